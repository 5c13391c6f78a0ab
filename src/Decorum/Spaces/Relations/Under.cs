namespace Decorum.Spaces;

/// <summary><c>under</c>: the item is below a window or something that hangs.</summary>
internal sealed class Under : IRelation
{
    /// <summary>The cosine above which two things back on the same wall.</summary>
    const double SameWall = 0.9;

    /// <summary>Metres that the item may stand out from that wall.</summary>
    const double OffWall = 0.3;

    /// <summary>Metres from the item's edge at which the middle of a lamp is still over it.</summary>
    const double LampLeeway = 0.1;

    public bool ToEveryTarget => false;

    public double Degree(in Footprint item, in Footprint target, double distance)
    {
        Box below = item.Box;
        Box above = target.Box;
        // Furniture may hide the foot of a window, but an item that is not higher up is not over anything.
        if (target.Prop is not null && above.Low < below.High - Box.Touch)
            return 0;
        if (target.Prop?.Mount == Mount.Ceiling)
            return LampLeeway / (LampLeeway + Math.Sqrt(below.DistanceSquared(above.Centre)));

        Vec2 apart = above.Centre - below.Centre;
        bool atSameWall =
            !item.HasFallen
            && above.Forward.Dot(below.Forward) > SameWall
            && Math.Abs(apart.Dot(below.Forward)) < below.HalfDepth + OffWall;
        if (!atSameWall)
            return 0;
        double aside = Math.Abs(apart.Cross(below.Forward));
        return Math.Max(0, 1 - aside / (2 * above.HalfWidth));
    }
}
