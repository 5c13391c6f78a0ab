namespace Decorum.Plans;

/// <summary>Empty rooms to furnish.</summary>
/// <param name="Rooms">The rooms. Two that share an edge are each set back by half a wall's thickness.</param>
public sealed record Plan(IReadOnlyList<Room> Rooms)
{
    /// <summary>In metres.</summary>
    public double WallThickness { get; init; } = 0.12;

    /// <summary>Style words for every room, after the room's own.</summary>
    public IReadOnlyList<string> Style { get; init; } = [];

    /// <summary>From 0 (bare surfaces) to 1 (crowded), for rooms that set none.</summary>
    public double? Clutter { get; init; }

    /// <summary>From 0 (squared up) to 1 (ransacked), for rooms that set none.</summary>
    public double? Disorder { get; init; }

    /// <summary>The stairs, ladders and trapdoors that join its storeys.</summary>
    public IReadOnlyList<Stair> Stairs { get; init; } = [];

    /// <summary>In metres, as the game's navmesh has it. It goes before the furnisher's option.</summary>
    public double? CharacterRadius { get; init; }

    /// <summary>In metres, as the game's navmesh has it. It goes before the headroom that recipes set.</summary>
    public double? CharacterHeight { get; init; }

    /// <summary>The camera of rooms that name none.</summary>
    public Camera? Camera { get; init; }

    /// <summary>The game has the level's floors, walls and stairs already, so exports add none.</summary>
    public bool IsBuilt { get; init; }

    /// <summary>What was in doubt or was left out when it was read from a mesh or a map.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    internal Origin? Origin { get; init; }
}
