namespace Decorum.Loot;

/// <summary>Who is meant to see an item.</summary>
public enum LootKind
{
    /// <summary>Every path.</summary>
    Shared,

    /// <summary>One path, and as few others as the overlap allows.</summary>
    Unique,

    /// <summary>No path, though a character can walk to it.</summary>
    Unseen,
}

/// <summary>A place for loot.</summary>
/// <param name="Id">Such as shared-0, unique-p2-0 or unseen-1.</param>
/// <param name="Kind">Who is meant to see it.</param>
/// <param name="Position">Where it rests, in the world.</param>
/// <param name="SeenBy">The ids of the paths that see it.</param>
public sealed record LootItem(string Id, LootKind Kind, Vec3 Position, IReadOnlyList<string> SeenBy)
{
    /// <summary>The share of the traces that would have seen it, if there are any.</summary>
    public double? SeenByPlayers { get; init; }

    /// <summary>In a furnished scene, the prop as placed.</summary>
    public Item? Item { get; init; }

    /// <summary>Where it is on the level's sheet.</summary>
    internal Vec2 Spot { get; init; }
}
