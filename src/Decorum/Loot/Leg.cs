namespace Decorum.Loot;

/// <summary>A part of a <see cref="Walk"/>.</summary>
/// <param name="Line">Its corners, on the sheet.</param>
/// <param name="Length">In metres on the plan.</param>
/// <param name="Kind">How it is walked.</param>
internal sealed record Leg(Vec2[] Line, double Length, LegKind Kind)
{
    public static Leg Free(Vec2[] line) => new(line, Polylines.Length(line), LegKind.Free);

    public static Leg Fixed(Vec2 from, Vec2 to) => new([from, to], (to - from).Length, LegKind.Fixed);

    public Leg Reversed() => this with { Line = [.. Enumerable.Reverse(Line)] };
}

internal enum LegKind
{
    /// <summary>Over open floor, where each player goes their own way.</summary>
    Free,

    /// <summary>Through a doorway or on to a stair, where all go the same way.</summary>
    Fixed,

    /// <summary>From one storey to another. Nothing is seen on the way.</summary>
    Climb,
}
