namespace Decorum.Formats.Meshes;

/// <summary>A change of frame in doubles: where the three axes go, and where the origin does.</summary>
internal readonly record struct Affine(Vec3 X, Vec3 Y, Vec3 Z, Vec3 Origin)
{
    public static Affine Identity => new(new(1, 0, 0), new(0, 1, 0), new(0, 0, 1), default);

    /// <summary>It turns triangles inside out.</summary>
    public bool IsMirrored => X.Cross(Y).Dot(Z) < 0;

    /// <summary>Scales, then rotates, then moves.</summary>
    public static Affine Of(Vec3 translation, Quat rotation, Vec3 scale)
    {
        // A file's quaternion is rounded, and one that is all zeros stands for no rotation.
        Quat unit = rotation.Length > 0 ? rotation.Unit : Quat.Identity;
        return new Affine(
            unit.Rotate(new Vec3(scale.X, 0, 0)),
            unit.Rotate(new Vec3(0, scale.Y, 0)),
            unit.Rotate(new Vec3(0, 0, scale.Z)),
            translation
        );
    }

    /// <summary>The change <paramref name="inner"/>, and then <paramref name="outer"/>.</summary>
    public static Affine operator *(Affine outer, Affine inner) =>
        new(outer.Direction(inner.X), outer.Direction(inner.Y), outer.Direction(inner.Z), outer.Point(inner.Origin));

    [MethodImpl(AggressiveInlining)]
    public Vec3 Point(Vec3 point) => Direction(point) + Origin;

    [MethodImpl(AggressiveInlining)]
    public Vec3 Direction(Vec3 direction) => X * direction.X + Y * direction.Y + Z * direction.Z;

    /// <summary>Under an uneven scale, normals stay square to their faces only by the inverse transpose.</summary>
    public Vec3 Normal(Vec3 normal)
    {
        Vec3 turned = Y.Cross(Z) * normal.X + Z.Cross(X) * normal.Y + X.Cross(Y) * normal.Z;
        double length = turned.Length;
        return length > 0 ? turned * ((IsMirrored ? -1 : 1) / length) : default;
    }
}
