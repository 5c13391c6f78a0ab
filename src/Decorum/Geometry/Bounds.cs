namespace Decorum.Geometry;

/// <summary>A box with its sides along the axes.</summary>
public readonly record struct Bounds(Vec3 Min, Vec3 Max)
{
    /// <summary>Beyond any point, yet finite, so that sums of it are still numbers.</summary>
    const double Huge = 1e300;

    /// <summary>Inside out, so that adding anything to it gives that thing's bounds.</summary>
    internal static Bounds Empty => new(new(Huge, Huge, Huge), new(-Huge, -Huge, -Huge));

    /// <summary>Width, height and depth.</summary>
    public Vec3 Size => Max - Min;

    /// <summary>The middle.</summary>
    public Vec3 Centre => (Min + Max) * 0.5;

    internal double Volume => Math.Max(0, Max.X - Min.X) * Math.Max(0, Max.Y - Min.Y) * Math.Max(0, Max.Z - Min.Z);

    /// <summary>The middle of the underside.</summary>
    internal Vec3 Foot => Centre with { Y = Min.Y };

    /// <summary>A box with the middle of its underside at the origin.</summary>
    internal static Bounds Standing(Vec3 size) =>
        new(new(-size.X / 2, 0, -size.Z / 2), new(size.X / 2, size.Y, size.Z / 2));

    /// <summary>Grown to hold a point.</summary>
    internal Bounds With(Vec3 point) => new(Vec3.Min(Min, point), Vec3.Max(Max, point));

    /// <summary>Grown to hold another box.</summary>
    internal Bounds With(Bounds other) => new(Vec3.Min(Min, other.Min), Vec3.Max(Max, other.Max));

    /// <summary>The part that is in another box too. It is inside out if there is none.</summary>
    internal Bounds Within(Bounds other) => new(Vec3.Max(Min, other.Min), Vec3.Min(Max, other.Max));

    internal Bounds Moved(Vec3 by) => new(Min + by, Max + by);

    /// <summary>One of eight. The three bits of the index, lowest first, choose the far side in X, Y and Z.</summary>
    internal Vec3 Corner(int index)
    {
        double x = (index & 1) == 0 ? Min.X : Max.X;
        double y = (index & 2) == 0 ? Min.Y : Max.Y;
        double z = (index & 4) == 0 ? Min.Z : Max.Z;
        return new Vec3(x, y, z);
    }

    /// <summary>The bounds of this box's corners after a change of frame.</summary>
    internal Bounds Map(Func<Vec3, Vec3> change)
    {
        Bounds mapped = Empty;
        for (int corner = 0; corner < 8; corner++)
            mapped = mapped.With(change(Corner(corner)));
        return mapped;
    }
}
