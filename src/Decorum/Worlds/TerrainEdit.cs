namespace Decorum.Worlds;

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
    /// <summary>The most metres across a brush stroke.</summary>
    const double SmallSpan = 150;

    /// <summary>However large an edit is, its outline strays by no more than this many metres.</summary>
    const double MostWander = 250;

    /// <summary>The other end, for a ridge or a trench.</summary>
    public Vec2? To { get; init; }

    /// <summary>
    /// From 0, for an exact shape, to 1, for one that wanders and keeps some of the land's own relief.
    /// </summary>
    public double Rough { get; init; }

    /// <inheritdoc/>
    public Rect Area => new Rect(Vec2.Min(At, End), Vec2.Max(At, End)).Grown(Radius + Wander);

    /// <summary>The most metres by which its outline strays.</summary>
    internal double Wander => Rough * Math.Min(Radius, MostWander);

    /// <summary>It is a brush stroke, which roads bend round, and not a landform, which decides their route.</summary>
    internal bool IsSmall => 2 * Radius + (End - At).Length <= SmallSpan;

    Vec2 End => To ?? At;
}
