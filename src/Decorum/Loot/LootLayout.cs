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

/// <summary>A way through a level.</summary>
/// <param name="Id">p0, p1 and so on.</param>
/// <param name="Points">Its corners.</param>
public sealed record Route(string Id, IReadOnlyList<Vec2> Points)
{
    /// <summary>How many traces it stands for; 0 for a path of a roadmap.</summary>
    public int Players { get; init; }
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
}

/// <summary>The paths through a level, and the loot placed by what they see.</summary>
public sealed class LootLayout
{
    internal LootLayout(Level level, LootRequest request, Overlay overlay, Route[] paths, string note) =>
        (Level, Request, Overlay, Paths, Note) = (level, request, overlay, paths, note);

    /// <summary>Shortest first, or for traces, most travelled first.</summary>
    public IReadOnlyList<Route> Paths { get; }

    /// <summary>How the paths were chosen, in words.</summary>
    public string Note { get; }

    /// <summary>What could be placed.</summary>
    public IReadOnlyList<LootItem> Items { get; internal set; } = [];

    /// <summary>What could not, each with what would do.</summary>
    public IReadOnlyList<string> Unmet { get; internal set; } = [];

    internal Level Level { get; }

    internal LootRequest Request { get; }

    internal Overlay Overlay { get; }

    /// <summary>The region that a path sees, by its place in <see cref="Paths"/>: outlines and holes, to be filled even-odd. It is as fine as the overlay's grid.</summary>
    public IReadOnlyList<IReadOnlyList<Vec2>> SeenFrom(int path) =>
        Overlay.Outline(viewers => Array.IndexOf(viewers, path) >= 0);
}
