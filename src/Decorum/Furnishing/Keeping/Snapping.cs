namespace Decorum.Furnishing;

/// <summary>Takes a pose that a designer points at to where the prop would rest.</summary>
internal static class Snapping
{
    /// <summary>A standing thing whose back comes within this many metres of a wall is drawn to it.</summary>
    const double WallPull = 0.25;

    /// <summary>A small thing for which no height is given seeks this one, and so finds the highest surface.</summary>
    const double AboveEverything = 100;

    /// <param name="space">The room, without the item.</param>
    /// <param name="item">The item at the pose that is pointed at.</param>
    /// <param name="aim">What the designer has said of it.</param>
    public static Placement Snap(Space space, Placement item, Aim aim)
    {
        Site site = space.Site;
        Body body = item.Body;
        double? height = aim.Height - site.Room.Floor;
        bool isStacked = item.Mount == Mount.Surface && body.Prop.Mount != Mount.Surface && height is null;
        item.Host = -1;
        item.Mount = body.Prop.Mount == Mount.Ground ? Mount.Floor : body.Prop.Mount;
        if (item.Mount == Mount.Surface || isStacked)
            return OnSurface(space, item, height ?? AboveEverything);

        item.Pose = item.Pose with { Y = UndersideOf(item, height, site) };
        bool hangs = item.Mount == Mount.Wall;
        bool isDrawn = aim.Snaps && item.Stands && body.Upright;
        if ((hangs || isDrawn) && AtNearestWall(site, item, hangs ? double.MaxValue : WallPull) is { } backed)
        {
            // A heading that was asked for is kept, unless the thing cannot hang that way.
            bool keepsHeading = aim.Heading is null || backed.Forward.Dot(item.Pose.Forward) > Hanging.SquareCosine;
            if (hangs || keepsHeading)
                item.Pose = backed;
        }
        Flush.SlideOut(space, ref item);
        return item;
    }

    static double UndersideOf(in Placement item, double? height, Site site)
    {
        double highest = Math.Max(0, site.Height - item.Body.Size.Y);
        return item.Mount switch
        {
            Mount.Ceiling => highest,
            Mount.Wall => Math.Clamp(height ?? item.Pose.Y, 0, highest),
            _ => 0,
        };
    }

    static Placement OnSurface(Space space, Placement item, double height)
    {
        item.Mount = Mount.Surface;
        item.Pose = item.Pose with { Y = 0 };
        item.Parent = -1;
        Surfaces.RestOn(space, ref item, height);
        if (item.Surface is not { } surface)
            return item;

        // A thing that overhangs is drawn towards the middle until it is on.
        const int Steps = 10;
        Pose host = space.Items[item.Host].Pose;
        Vec2 inward = host.Point(surface.Centre.Flat) - item.Pose.At;
        for (int step = 0; step <= Steps; step++)
        {
            Pose pose = item.Pose.Moved(inward * step / Steps);
            Box bounds = pose.Place(item.Body.Bounds);
            if (Enumerable.Range(0, 4).All(corner => surface.Holds(host.Local(bounds.Corner(corner)), 0)))
                return item with { Pose = pose };
        }
        return item;
    }

    static Pose? AtNearestWall(Site site, in Placement item, double within)
    {
        Vec3 size = item.Body.Size;
        double away = WallPoses.GapBehind(item.Body, site) + size.Z / 2;
        double margin = size.X / 2 + FreeWall.Gap;
        Pose? nearest = null;
        double least = within;
        foreach (Wall wall in site.Walls.Where(wall => wall.Length >= 2 * margin))
        {
            double gap = Rings.Distance(wall.From, wall.To, item.Pose.At) - away;
            // In a corner it stays with the wall that it has its back to.
            if (wall.Normal.Dot(item.Pose.Forward) > Hanging.SquareCosine && gap < WallPull)
                gap -= WallPull;
            if (gap >= least || (item.Pose.At - wall.From).Dot(wall.Normal) < -Restorer.AtWall)
                continue;
            double along = Math.Clamp((item.Pose.At - wall.From).Dot(wall.Along), margin, wall.Length - margin);
            nearest = new Pose(wall.Point(along, away), item.Pose.Y, wall.Normal);
            least = gap;
        }
        return nearest;
    }
}
