namespace Decorum.Furnishing;

/// <summary>A purpose that can be dealt to a room, and the rooms that it suits.</summary>
internal sealed record PurposeCard(string Purpose, Source Source)
{
    /// <summary>How many rooms get it.</summary>
    public Interval Count { get; init; } = new(0, Limits.Count);

    /// <summary>In place of the recipe's own.</summary>
    public Interval? Area { get; init; }

    public Interval Doors { get; init; } = Interval.Any;

    /// <summary>From 0 at the entrance to 1 at the room farthest from it.</summary>
    public Interval Depth { get; init; } = Interval.Any;

    /// <summary>Length over width.</summary>
    public Interval Shape { get; init; } = Interval.Any;

    /// <summary>Its odds for a room that is left when every purpose has its least count.</summary>
    public double Weight { get; init; } = 1;
}

/// <summary>The purposes of one kind of building, in order of importance, and the one for its corridors.</summary>
internal sealed record PurposeSet(IReadOnlyList<PurposeCard> Cards, string? Corridor, IReadOnlyList<string> Style);
