namespace Decorum.Worlds;

/// <summary>Somewhere that roads lead to. With houses, it is a village.</summary>
/// <param name="Id">Its name.</param>
/// <param name="At">Its middle.</param>
/// <param name="Houses">How many houses it should have.</param>
public sealed record Place(string Id, Vec2 At, int Houses = 0)
{
    /// <summary>Style words for its houses.</summary>
    public string Style { get; init; } = "";
}

/// <summary>What a <see cref="TerrainEdit"/> does.</summary>
public enum Sculpt
{
    /// <summary>Lifts the ground by the amount.</summary>
    Raise,

    /// <summary>Sinks the ground by the amount.</summary>
    Lower,

    /// <summary>Levels the inner half at the amount, as a height.</summary>
    Flatten,
}

/// <summary>A change to the ground, which fades out towards its radius. Edits apply in order of id.</summary>
public sealed record TerrainEdit(string Id, Sculpt Kind, Vec2 At, double Radius, double Amount) : IPlaced
{
    /// <summary>The other end, for a ridge or a trench.</summary>
    public Vec2? To { get; init; }

    /// <summary>From 0, for an exact shape, to 1, for one that wanders and keeps some of the land's own relief.</summary>
    public double Rough { get; init; }

    /// <summary>Whether it is a brush stroke, which roads bend round, and not a landform, which decides their route.</summary>
    internal bool IsSmall => 2 * Radius + ((To ?? At) - At).Length <= 150;

    /// <inheritdoc/>
    public Rect Area => new Rect(Vec2.Min(At, To ?? At), Vec2.Max(At, To ?? At)).Grown(Radius + Wander);

    /// <summary>The most metres by which its outline strays.</summary>
    internal double Wander => Rough * Math.Min(Radius, 250);
}

/// <summary>A circle in which nothing is scattered.</summary>
public sealed record Clearing(string Id, Vec2 At, double Radius) : IPlaced
{
    /// <inheritdoc/>
    public Rect Area => Rect.Around(At, Radius);
}

/// <summary>What a <see cref="HandEdit"/> does.</summary>
public enum Handling
{
    /// <summary>Puts its target elsewhere, for as long as the world has that target.</summary>
    Move,

    /// <summary>Leaves its target out.</summary>
    Delete,

    /// <summary>Keeps its target as described, even when the world would no longer have it.</summary>
    Pin,

    /// <summary>Makes a new item.</summary>
    Add,
}

/// <summary>A designer's change to one plant, rock or house. Its height always follows the ground.</summary>
/// <param name="Id">The id of its target, or of the new item.</param>
/// <param name="Kind">What it does.</param>
/// <param name="At">Where the item goes.</param>
public sealed record HandEdit(string Id, Handling Kind, Vec2 At = default) : IPlaced
{
    /// <summary>For a pinned or added plant or rock, the name of its prop.</summary>
    public string? Prop { get; init; }

    /// <summary>Degrees about Y; by default as it was.</summary>
    public double? Facing { get; init; }

    /// <summary>As a share of its prop's size; by default as it was.</summary>
    public double? Scale { get; init; }

    /// <inheritdoc/>
    public Rect Area => new(At, At);
}

/// <summary>Something that a world could not do, such as an edit that has lost its target.</summary>
internal sealed record Problem(string Message);
