namespace Decorum.Spaces;

/// <summary>The air that must be clear for one thing to be seen from another.</summary>
internal static class SightLine
{
    /// <summary>It is clear from this height up, so a low table may stand in it.</summary>
    const double Bottom = 0.75;

    /// <summary>It is clear up to eye level.</summary>
    const double Top = 1.6;

    /// <summary>Its width, as a share of the narrower of its two ends.</summary>
    const double WidthShare = 0.7;

    /// <summary>It stops this short of each of them.</summary>
    const double EndGap = 0.02;

    /// <summary>Half the width of a line to a mere point, such as a corner.</summary>
    const double LeastHalfWidth = 0.01;

    /// <summary>Null if the two are so close that there is no air between them.</summary>
    public static Box? Between(in Box viewer, in Box target)
    {
        Vec2 apart = target.Centre - viewer.Centre;
        if (apart.LengthSquared == 0)
            return null;
        Vec2 direction = apart.Unit;
        Vec2 start = viewer.Centre + direction * (viewer.Reach(direction) + EndGap);
        Vec2 end = target.Centre - direction * (target.Reach(direction) + EndGap);
        if ((end - start).Dot(direction) <= 0)
            return null;

        double halfWidth = Math.Min(viewer.HalfWidth, target.HalfWidth) * WidthShare;
        return Box.Along(start, end, Math.Max(halfWidth, LeastHalfWidth), Bottom, Top);
    }

    /// <summary>The thin line down the middle of it.</summary>
    public static Box MiddleOf(in Box sight) => sight with { HalfDepth = LeastHalfWidth };
}
