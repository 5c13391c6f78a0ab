namespace Decorum.Spaces;

/// <summary>Takes a pose to where a mount puts it.</summary>
internal static class Hanging
{
    /// <summary>Under the ceiling, or flat against the wall behind at the prop's usual height. Other mounts stay as they are.</summary>
    public static Pose At(Site site, Body body, Pose pose, Mount mount, Vec2 forward)
    {
        if (mount == Mount.Ceiling)
            return pose with { Y = site.Height - body.Size.Y };
        if (mount != Mount.Wall)
            return pose;
        double y = pose.Y > 0 ? pose.Y : Math.Max(0, body.Prop.HangHeight - body.Size.Y / 2);
        return OnWallBehind(site, body, new Pose(pose.At, y, forward), 1) ?? pose with { Y = y };
    }

    /// <summary>The pose slid back until it meets a wall that is square to it and within some distance.</summary>
    public static Pose? OnWallBehind(Site site, Body body, in Pose pose, double within)
    {
        int wall = site.Cast(pose.At, -pose.Forward, out double distance);
        if (wall < 0 || distance > within || site.Walls[wall].Normal.Dot(pose.Forward) < 0.995)
            return null;
        Vec2 normal = site.Walls[wall].Normal;
        return new Pose(
            pose.At - pose.Forward * distance + normal * (body.Size.Z / 2 + FreeWall.HungGap),
            pose.Y,
            normal
        );
    }
}
