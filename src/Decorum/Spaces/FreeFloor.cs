namespace Decorum.Spaces;

/// <summary>Works out where in the open a thing can go.</summary>
internal sealed class FreeFloor(Space space)
{
    /// <summary>The result of the last call, which the caller may erode.</summary>
    public BitGrid Cells { get; } = new();

    /// <summary>
    /// Finds the cells at which a thing square to the site fits. A cell is the middle of the padded rectangle; the thing's
    /// own middle is the returned offset away from it.
    /// </summary>
    public Vec2 Find(Vec3 size, double low, Padding padding, Vec2 forward, bool isRug)
    {
        Box body = new Pose(default, low, forward).Place(Bounds.Standing(size)), padded = new Pose(default, low, forward).Place(padding.Around(size, 0, size.Y));
        Vec2 bodyHalf = body.Extent, paddedHalf = padded.Extent;
        Cells.CopyFrom(space.Site.Floor);
        foreach (ref readonly Wall wall in space.Site.Walls.AsSpan())
            Cells.ClearSwept(wall.From, wall.To, paddedHalf);
        for (int i = 0; i < space.Claims.Count; i++)
        {
            ref readonly Claim claim = ref space.Claims[i];
            if (claim.Box.Low >= body.High || claim.Box.High <= body.Low || claim.Kind == ClaimKind.Pane || (claim.Kind == ClaimKind.Rug && !isRug) || (isRug && claim.Kind == ClaimKind.Padding))
                continue;
            Vec2 centre = claim.Box.Centre + (claim.Kind == ClaimKind.Solid ? default : padded.Centre);
            Vec2 half = claim.Box.Extent + (claim.Kind == ClaimKind.Solid ? paddedHalf : bodyHalf);
            Cells.ClearRectangle(centre - half, centre + half);
        }
        return -padded.Centre;
    }
}
