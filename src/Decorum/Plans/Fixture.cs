namespace Decorum.Plans;

/// <summary>What a fixture does to the things around it.</summary>
public enum FixtureKind
{
    /// <summary>Nothing passes through it: a pillar, a plinth, a beam, or part of a sloping ceiling.</summary>
    Solid,

    /// <summary>A solid whose top is level and takes clutter, as a table's does.</summary>
    Top,

    /// <summary>A piece of wall or ceiling is missing here, so nothing is hung in it.</summary>
    Gap,
}

/// <summary>A part of the level itself that is inside a room, as an upright box.</summary>
/// <param name="At">Its middle on the plan.</param>
/// <param name="Size">Its width and its depth.</param>
/// <param name="Low">The height of its underside above the room's floor.</param>
/// <param name="High">The height of its top above the room's floor.</param>
public sealed record Fixture(Vec2 At, Vec2 Size, double Low, double High)
{
    /// <summary>The direction of its depth, in degrees about Y: 0 is +Z and 90 is +X.</summary>
    public double Facing { get; init; }

    /// <summary>Solid, unless this says otherwise.</summary>
    public FixtureKind Kind { get; init; }

    internal Source Source { get; init; }

    /// <summary>How a message names it.</summary>
    internal string Label => $"the {(Kind == FixtureKind.Gap ? "gap" : "fixture")} at {At}";

    /// <summary>Its corners on the plan, wound as an outline.</summary>
    internal Vec2[] Footprint => [.. Enumerable.Range(0, 4).Select(Box.Corner)];

    /// <summary>On the plan, with heights from the room's floor.</summary>
    internal Box Box => new(At, Vec2.Toward(Facing), Size.X / 2, Size.Z / 2, Low, High);
}
