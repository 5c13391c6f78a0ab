namespace Decorum.Geometry;

/// <summary>A box with its sides along the axes.</summary>
public readonly record struct Bounds(Vec3 Min, Vec3 Max)
{
    internal static Bounds Empty => new(new(1e300, 1e300, 1e300), new(-1e300, -1e300, -1e300));

    /// <summary>Width, height and depth.</summary>
    public Vec3 Size => Max - Min;

    /// <summary>The middle.</summary>
    public Vec3 Centre => (Min + Max) * 0.5;

    internal double Volume => Math.Max(0, Max.X - Min.X) * Math.Max(0, Max.Y - Min.Y) * Math.Max(0, Max.Z - Min.Z);

    /// <summary>The middle of the underside.</summary>
    internal Vec3 Foot => Centre with { Y = Min.Y };

    internal static Bounds Standing(Vec3 size) =>
        new(new(-size.X / 2, 0, -size.Z / 2), new(size.X / 2, size.Y, size.Z / 2));

    internal Bounds With(Vec3 point) => new(Vec3.Min(Min, point), Vec3.Max(Max, point));

    internal Bounds With(Bounds other) => new(Vec3.Min(Min, other.Min), Vec3.Max(Max, other.Max));

    internal Bounds Within(Bounds other) => new(Vec3.Max(Min, other.Min), Vec3.Min(Max, other.Max));

    internal Bounds Moved(Vec3 by) => new(Min + by, Max + by);

    internal Vec3 Corner(int index) =>
        new((index & 1) == 0 ? Min.X : Max.X, (index & 2) == 0 ? Min.Y : Max.Y, (index & 4) == 0 ? Min.Z : Max.Z);

    /// <summary>The bounds of this box's corners after a change of frame.</summary>
    internal Bounds Map(Func<Vec3, Vec3> change)
    {
        Bounds mapped = Empty;
        for (int corner = 0; corner < 8; corner++)
            mapped = mapped.With(change(Corner(corner)));
        return mapped;
    }
}
