namespace Decorum.Geometry;

/// <summary>A rectangle of the plan, square to its axes.</summary>
public readonly record struct Rect(Vec2 Min, Vec2 Max)
{
    /// <summary>The square that holds a circle.</summary>
    public static Rect Around(Vec2 centre, double radius) => new Rect(centre, centre).Grown(radius);

    /// <summary>With each side moved out by some metres.</summary>
    public Rect Grown(double by) => new(Min - new Vec2(by, by), Max + new Vec2(by, by));

    /// <summary>Whether the two overlap or touch.</summary>
    public bool Meets(Rect other) =>
        Min.X <= other.Max.X && other.Min.X <= Max.X && Min.Z <= other.Max.Z && other.Min.Z <= Max.Z;

    /// <summary>The least that holds some points.</summary>
    internal static Rect Of(IEnumerable<Vec2> points)
    {
        var (min, max) = Rings.Extent(points);
        return new Rect(min, max);
    }

    internal bool Holds(Vec2 point) => Meets(new Rect(point, point));

    /// <summary>Zero inside.</summary>
    internal double Distance(Vec2 point)
    {
        Vec2 nearest = Vec2.Max(Min, Vec2.Min(Max, point));
        return (point - nearest).Length;
    }
}
