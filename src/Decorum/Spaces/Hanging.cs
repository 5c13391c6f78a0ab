namespace Decorum.Spaces;

/// <summary>Takes a pose to where a mount puts it.</summary>
internal static class Hanging
{
    /// <summary>How far behind a pose a wall is looked for. One further off is not the wall that was meant.</summary>
    public const double WallSearch = 1;

    /// <summary>The cosine of the angle, about 6 degrees, within which a wall is square to a pose.</summary>
    public const double SquareCosine = 0.995;

    /// <summary>The most metres that a thing is hung higher than usual, to clear a plinth.</summary>
    const double MostLift = 0.5;

    /// <summary>The strip of wall that shows between a plinth and what hangs over it.</summary>
    const double OverPlinthGap = 0.04;

    /// <summary>The height of a hung thing's underside, raised over the room's plinth if that takes little.</summary>
    public static double OverPlinth(Site site, double underside, double highest)
    {
        double clear = site.Fixtures.PlinthHeight + OverPlinthGap;
        bool isInPlinth = underside < site.Fixtures.PlinthHeight;
        return isInPlinth && clear <= Math.Min(highest, underside + MostLift) ? clear : underside;
    }

    /// <summary>
    /// Under the ceiling, or flat against the wall behind at the prop's usual height. Other mounts stay as they are.
    /// </summary>
    public static Pose At(Site site, Body body, Pose pose, Mount mount, Vec2 forward)
    {
        if (mount == Mount.Ceiling)
            return pose with { Y = site.Height - body.Size.Y };
        if (mount != Mount.Wall)
            return pose;
        double y = pose.Y > 0 ? pose.Y : Math.Max(0, body.Prop.HangHeight - body.Size.Y / 2);
        return OnWallBehind(site, body, new Pose(pose.At, y, forward), WallSearch) ?? pose with { Y = y };
    }

    /// <summary>The pose slid back until it meets a wall that is square to it and within some distance.</summary>
    public static Pose? OnWallBehind(Site site, Body body, in Pose pose, double within)
    {
        int wall = site.Cast(pose.At, -pose.Forward, out double distance);
        if (wall < 0 || distance > within)
            return null;
        Vec2 normal = site.Walls[wall].Normal;
        if (normal.Dot(pose.Forward) < SquareCosine)
            return null;
        Vec2 onWall = pose.At - pose.Forward * distance;
        return new Pose(onWall + normal * (body.Size.Z / 2 + site.HungGap(body.Size.Z)), pose.Y, normal);
    }
}
