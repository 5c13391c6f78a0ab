namespace Decorum.Geometry;

/// <summary>A rotation as a unit quaternion, in glTF's order and axes.</summary>
public readonly record struct Quat(double X, double Y, double Z, double W)
{
    /// <summary>A file stores each part to a millionth.</summary>
    const double StepsPerUnit = 1e6;

    /// <summary>No rotation.</summary>
    public static Quat Identity => new(0, 0, 0, 1);

    internal Quat Inverse => new(-X, -Y, -Z, W);

    /// <summary>As a file stores it. Its negative is the same rotation, so the one with W positive is chosen.</summary>
    internal Quat Rounded => W < 0 ? new Quat(-X, -Y, -Z, -W).Rounded : new(Tidy(X), Tidy(Y), Tidy(Z), Tidy(W));

    internal double Length => Math.Sqrt(X * X + Y * Y + Z * Z + W * W);

    internal Quat Unit => new(X / Length, Y / Length, Z / Length, W / Length);

    /// <summary>The rotation <paramref name="b"/>, then <paramref name="a"/>.</summary>
    public static Quat operator *(Quat a, Quat b) =>
        new(
            a.W * b.X + a.X * b.W + a.Y * b.Z - a.Z * b.Y,
            a.W * b.Y - a.X * b.Z + a.Y * b.W + a.Z * b.X,
            a.W * b.Z + a.X * b.Y - a.Y * b.X + a.Z * b.W,
            a.W * b.W - a.X * b.X - a.Y * b.Y - a.Z * b.Z
        );

    /// <summary>Rotates a vector.</summary>
    public Vec3 Rotate(Vec3 v)
    {
        var axis = new Vec3(X, Y, Z);
        Vec3 twice = axis.Cross(v) * 2;
        return v + twice * W + axis.Cross(twice);
    }

    /// <summary>A turn about a unit axis.</summary>
    internal static Quat About(Vec3 axis, double degrees)
    {
        var (sin, cos) = Vec2.Toward(degrees / 2);
        return new(axis.X * sin, axis.Y * sin, axis.Z * sin, cos);
    }

    internal static Quat Yaw(double degrees) => About(new Vec3(0, 1, 0), degrees);

    /// <summary>The turn about Y that takes +Z to a unit direction.</summary>
    internal static Quat Facing(Vec2 forward)
    {
        // The two forms are in proportion. Each shrinks to nothing at one heading, so it is used far from there.
        Quat turn =
            forward.Z >= 0 ? new Quat(0, forward.X, 0, 1 + forward.Z) : new Quat(0, 1 - forward.Z, 0, forward.X);
        return turn.Unit;
    }

    static double Tidy(double value) => Math.Floor(value * StepsPerUnit + 0.5) / StepsPerUnit;
}
