namespace Decorum.Geometry;

/// <summary>A point or a direction on the plan, in metres.</summary>
public readonly record struct Vec2(double X, double Z)
{
    /// <summary>Distance from the origin.</summary>
    public double Length => Math.Sqrt(X * X + Z * Z);

    internal double LengthSquared => X * X + Z * Z;

    /// <summary>Of length 1. A vector of no length gives +Z, so that it is still a direction.</summary>
    internal Vec2 Unit
    {
        get
        {
            double length = Length;
            return length > 0 ? this / length : new Vec2(0, 1);
        }
    }

    /// <summary>A quarter turn that takes +X to +Z: along an outline, the way into the room.</summary>
    internal Vec2 Inward => new(-Z, X);

    /// <summary>The +X axis of a thing whose front, its +Z axis, points this way.</summary>
    internal Vec2 Right => new(Z, -X);

    /// <summary>Degrees about +Y that turn +Z to this direction.</summary>
    internal double Heading => Portable.Atan2(X, Z) / Portable.Degree;

    /// <summary>The sum.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vec2 operator +(Vec2 a, Vec2 b) => new(a.X + b.X, a.Z + b.Z);

    /// <summary>The difference.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vec2 operator -(Vec2 a, Vec2 b) => new(a.X - b.X, a.Z - b.Z);

    /// <summary>The opposite direction.</summary>
    public static Vec2 operator -(Vec2 a) => new(-a.X, -a.Z);

    /// <summary>Scaled up.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vec2 operator *(Vec2 a, double k) => new(a.X * k, a.Z * k);

    /// <summary>Scaled down.</summary>
    public static Vec2 operator /(Vec2 a, double k) => new(a.X / k, a.Z / k);

    /// <summary>The point as it is written in a plan.</summary>
    public override string ToString()
    {
        // Adding zero turns minus zero into zero.
        return Invariant($"[{X + 0.0:0.###}, {Z + 0.0:0.###}]");
    }

    /// <summary>The unit direction that has a <see cref="Heading"/>.</summary>
    internal static Vec2 Toward(double heading) => new(Portable.SinDegrees(heading), Portable.SinDegrees(heading + 90));

    internal static Vec2 Min(Vec2 a, Vec2 b) => new(a.X < b.X ? a.X : b.X, a.Z < b.Z ? a.Z : b.Z);

    internal static Vec2 Max(Vec2 a, Vec2 b) => new(a.X > b.X ? a.X : b.X, a.Z > b.Z ? a.Z : b.Z);

    [MethodImpl(AggressiveInlining)]
    internal double Dot(Vec2 b) => X * b.X + Z * b.Z;

    /// <summary>Positive when the other vector points to the <see cref="Inward"/> side of this one.</summary>
    [MethodImpl(AggressiveInlining)]
    internal double Cross(Vec2 b) => X * b.Z - Z * b.X;

    /// <summary>
    /// This vector, given in the frame of a thing that faces <paramref name="forward"/>, in the frame around that
    /// thing.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    internal Vec2 Turned(Vec2 forward) => new(X * forward.Z + Z * forward.X, Z * forward.Z - X * forward.X);

    /// <summary>The reverse of <see cref="Turned"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    internal Vec2 Unturned(Vec2 forward) => new(X * forward.Z - Z * forward.X, X * forward.X + Z * forward.Z);

    /// <summary>As a file stores it.</summary>
    internal Vec2 Rounded => new(Portable.Round(X), Portable.Round(Z));

    internal Vec3 AtHeight(double y) => new(X, y, Z);
}
