namespace Decorum.Furnishing;

/// <summary>How a thing stands to others.</summary>
internal enum RelationKind
{
    Near,
    FarFrom,
    Facing,
    Opposite,
    Under,
}

/// <summary>What a relation is to.</summary>
internal enum Landmark
{
    Items,
    Door,
    Window,
    Corner,
    Centre,
}

/// <summary>A wish, or with <see cref="Must"/> a condition, about where a thing is.</summary>
internal sealed record Relation(RelationKind Kind, Landmark Landmark, Query? Query)
{
    public double Weight { get; init; } = 1;

    public bool Must { get; init; }

    /// <summary>In metres between the two: the most that is near, or the least that is far.</summary>
    public double Distance { get; init; } = Kind == RelationKind.FarFrom ? 2 : 1;

    /// <summary>Nothing may come between the two.</summary>
    public bool Sight { get; init; }

    /// <summary>From 0 to 1, where a half or more means that it holds for this target.</summary>
    public double Degree(in Box thing, in Box target)
    {
        Vec2 apart = target.Centre - thing.Centre;
        double length = apart.Length;
        Vec2 way = length > 0 ? apart / length : thing.Forward;
        switch (Kind)
        {
            case RelationKind.Near or RelationKind.FarFrom:
                double gap = Math.Max(0, length - thing.Reach(way) - target.Reach(way));
                return Kind == RelationKind.Near ? Distance / (Distance + gap) : gap / (Distance + gap);
            case RelationKind.Under:
                return
                    target.Forward.Dot(thing.Forward) > 0.9
                    && Math.Abs(apart.Dot(thing.Forward)) < thing.HalfDepth + 0.3
                    ? Math.Max(0, 1 - Math.Abs(apart.Cross(thing.Forward)) / (2 * target.HalfWidth))
                    : 0;
            default:
                double aim = Math.Max(0, way.Dot(thing.Forward));
                aim *= aim;
                aim *= aim;
                return Kind == RelationKind.Facing || target.Forward.Dot(thing.Forward) < -0.9 ? aim * aim : 0;
        }
    }

    public override string ToString() =>
        $"{(Kind == RelationKind.FarFrom ? "far from" : Kind.ToString().ToLowerInvariant())} the {Query?.Text ?? Landmark.ToString().ToLowerInvariant()}";
}
