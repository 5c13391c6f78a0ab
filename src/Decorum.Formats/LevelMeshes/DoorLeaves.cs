namespace Decorum.Formats.LevelMeshes;

/// <summary>Guesses which meshes are the leaves of doors. Lengths are in metres.</summary>
internal static class DoorLeaves
{
    /// <summary>A leaf without a name. A face of no thickness is a piece of wall.</summary>
    static readonly Bounds SlabSizes = new(new Vec3(0.6, 1.8, 0.01), new Vec3(2.6, 2.6, 0.12));

    /// <summary>A mesh that is named as a door may have its handles and its frame, or be a gate.</summary>
    static readonly Bounds NamedSizes = new(new Vec3(0.4, 1.5, 0), new Vec3(5, 5, 0.6));

    /// <summary>Covers the rounding of single precision.</summary>
    const double Slack = 0.001;

    /// <summary>The box of one copy of a mesh, if it is a leaf.</summary>
    /// <param name="corners">In the world.</param>
    /// <param name="isNamed">Its name says that it is a door.</param>
    public static Box? BoxOf(ArraySegment<Vec3> corners, bool isNamed)
    {
        Bounds sizes = isNamed ? NamedSizes : SlabSizes;
        if (!MayFit(corners, sizes))
            return null;
        Box box = NodeBoxes.Around(corners);
        bool fits =
            IsWithin(2 * box.HalfWidth, sizes.Min.X, sizes.Max.X)
            && IsWithin(2 * box.HalfDepth, sizes.Min.Z, sizes.Max.Z);
        return fits ? box : null;
    }

    static bool IsWithin(double length, double least, double most) => length >= least - Slack && length <= most + Slack;

    /// <summary>A quick test, which spares nearly every mesh of a large level the exact one.</summary>
    static bool MayFit(ArraySegment<Vec3> corners, Bounds sizes)
    {
        Vec3 first = corners[0];
        Vec2 farthest = default;
        double low = first.Y;
        double high = first.Y;
        foreach (Vec3 corner in corners)
        {
            low = Math.Min(low, corner.Y);
            high = Math.Max(high, corner.Y);
            Vec2 offset = corner.Flat - first.Flat;
            if (offset.LengthSquared > farthest.LengthSquared)
                farthest = offset;
        }
        if (!IsWithin(high - low, sizes.Min.Y, sizes.Max.Y) || farthest.Length > sizes.Max.X + sizes.Max.Z)
            return false;

        // The line to the farthest corner spans half of a slab or more, so no corner strays far from it.
        Vec2 along = farthest.Unit;
        double reach = 2 * sizes.Max.Z + Slack;
        return corners.All(corner => Math.Abs(along.Cross(corner.Flat - first.Flat)) <= reach);
    }
}
