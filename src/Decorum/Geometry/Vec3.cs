namespace Decorum.Geometry;

/// <summary>A point or a size in metres, in glTF's axes: right-handed, Y up.</summary>
public readonly record struct Vec3(double X, double Y, double Z)
{
    /// <summary>As seen from above.</summary>
    internal Vec2 Flat => new(X, Z);

    internal double Length => Math.Sqrt(Dot(this));

    /// <summary>Of length 1. A vector of no length gives straight up, so that it is still a direction.</summary>
    internal Vec3 Unit
    {
        get
        {
            double length = Length;
            return length > 0 ? this * (1 / length) : new Vec3(0, 1, 0);
        }
    }

    /// <summary>As a file stores it.</summary>
    internal Vec3 Rounded => new(Portable.Round(X), Portable.Round(Y), Portable.Round(Z));

    internal double Longest => Math.Max(X, Math.Max(Y, Z));

    /// <summary>The sum.</summary>
    public static Vec3 operator +(Vec3 a, Vec3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    /// <summary>The difference.</summary>
    public static Vec3 operator -(Vec3 a, Vec3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    /// <summary>Scaled.</summary>
    public static Vec3 operator *(Vec3 a, double k) => new(a.X * k, a.Y * k, a.Z * k);

    /// <summary>The point as it is written in a file.</summary>
    public override string ToString()
    {
        // Adding zero turns minus zero into zero.
        return Invariant($"[{X + 0.0:0.###}, {Y + 0.0:0.###}, {Z + 0.0:0.###}]");
    }

    internal static Vec3 Min(Vec3 a, Vec3 b) => new(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Min(a.Z, b.Z));

    internal static Vec3 Max(Vec3 a, Vec3 b) => new(Math.Max(a.X, b.X), Math.Max(a.Y, b.Y), Math.Max(a.Z, b.Z));

    internal double Dot(Vec3 b) => X * b.X + Y * b.Y + Z * b.Z;

    internal Vec3 Cross(Vec3 b) => new(Y * b.Z - Z * b.Y, Z * b.X - X * b.Z, X * b.Y - Y * b.X);

    /// <summary>Scaled along each axis by its own factor.</summary>
    internal Vec3 Times(Vec3 b) => new(X * b.X, Y * b.Y, Z * b.Z);
}
