namespace Decorum.Scenes;

/// <summary>Furnished rooms.</summary>
/// <param name="Seed">The seed that made it.</param>
/// <param name="Rooms">The rooms as they were resolved.</param>
/// <param name="Items">Everything placed, a parent before its companions.</param>
public sealed record Scene(long Seed, IReadOnlyList<SceneRoom> Rooms, IReadOnlyList<Item> Items)
{
    /// <summary>The radius of the character for whom walkways were kept.</summary>
    public double CharacterRadius { get; init; } = 0.3;

    /// <summary>The height of that character.</summary>
    public double CharacterHeight { get; init; } = Clearances.Usual.Headroom;

    /// <summary>The stairs, ladders and trapdoors, each with its id and its rise.</summary>
    public IReadOnlyList<Stair> Stairs { get; init; } = [];

    /// <summary>What was asked of the level as a whole, and could not be done.</summary>
    public IReadOnlyList<Omission> Unmet { get; init; } = [];

    /// <summary>In metres.</summary>
    public double WallThickness { get; init; } = 0.12;

    /// <summary>The game has the level's floors, walls and stairs already, so exports add none.</summary>
    public bool IsBuilt { get; init; }

    /// <summary>How it differs from the earlier scene, if it was mended from one.</summary>
    public IReadOnlyList<SceneChange> Changes { get; init; } = [];

    internal Origin? Origin { get; init; }
}

/// <summary>A room of a scene.</summary>
/// <param name="Room">Its final outline and openings, its purpose and its dials.</param>
public sealed record SceneRoom(Room Room)
{
    /// <summary>Requirements that could not be met. The room is valid all the same.</summary>
    public IReadOnlyList<Omission> Unmet { get; init; } = [];

    /// <summary>Optional things that were left out. Only listed when explanations are asked for.</summary>
    public IReadOnlyList<Omission> Skipped { get; init; } = [];

    /// <summary>
    /// What the plan or a recipe said of this room and was not obeyed, each with the place where it was said.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>What the floor is made of.</summary>
    public Material? FloorMaterial { get; init; }

    /// <summary>What the walls are made of.</summary>
    public Material? WallMaterial { get; init; }

    /// <summary>What the designer has deleted from it, which no mend puts back.</summary>
    public IReadOnlyList<DeletedItem> Deleted { get; init; } = [];

    /// <summary>Its furniture as Decorum last left it; null if that is not known.</summary>
    internal IReadOnlyList<MadeItem>? Made { get; init; }

    internal Finish? Finish { get; init; }

    /// <summary>What was kept clear, on the plan. Only listed when explanations are asked for.</summary>
    internal IReadOnlyList<Zone> Zones { get; init; } = [];
}

/// <summary>Something that a room lacks.</summary>
/// <param name="What">The name of the rule, or of the thing.</param>
/// <param name="Reason">Why, in words for a designer.</param>
public sealed record Omission(string What, string Reason)
{
    /// <summary>The query that was asked, if there was one.</summary>
    public string? Query { get; init; }
}

/// <summary>A floor or wall covering.</summary>
/// <param name="Name">For a game to map to a material of its own.</param>
/// <param name="Colour">As #rrggbb.</param>
/// <param name="Pattern">One of plain, planks, tiles, checks, bricks, flags and stripes.</param>
public sealed record Material(string Name, string Colour, string Pattern);

/// <summary>An area that the solver kept clear, and what for.</summary>
internal sealed record Zone(string Kind, Vec2[] Corners);
