namespace Decorum.Furnishing;

/// <summary>Lists the poses near to one that an item cannot have, nearest first.</summary>
internal static class Nudges
{
    /// <summary>Metres between the poses along a wall, and between rings on the floor.</summary>
    const double Step = 0.1;

    /// <summary>A move to a wall that faces another way counts as this many metres more.</summary>
    const double TurnCost = 0.8;

    /// <summary>
    /// The same for each metre of a move across a wall's line, which is what following that wall takes.
    /// </summary>
    const double FollowCost = 0.1;

    /// <summary>Beyond the first few, each ring is this many times as wide as the last.</summary>
    const double RingGrowth = 1.25;

    const int PosesInRing = 8;

    /// <summary>Along each side of a surface.</summary>
    const int SpotsOnSurface = 7;

    /// <summary>Poses with the back to a wall.</summary>
    public static IEnumerable<Pose> AlongWalls(Site site, Body body, Pose from, double reach)
    {
        double away = WallPoses.GapBehind(body, site) + body.Size.Z / 2;
        double margin = body.Size.X / 2 + FreeWall.Gap;
        List<(Pose Pose, double Cost)> found = [];
        foreach (Wall wall in site.Walls.Where(wall => wall.Length >= 2 * margin))
        {
            bool isParallel = wall.Normal.Dot(from.Forward) > 0.9;
            double level = (from.At - wall.From).Dot(wall.Along);
            double across = Math.Abs((from.At - wall.From).Dot(wall.Normal) - away);
            double toWall = isParallel ? FollowCost * across : TurnCost + across;
            var span = new Interval(margin, wall.Length - margin);
            double last = double.NaN;
            int steps = Portable.Ceiling(Math.Max(0, reach - toWall) / Step);
            for (int step = -steps; step <= steps; step++)
            {
                double along = span.Clamp(level + step * Step);
                double cost = toWall + Math.Abs(along - level);
                if (along != last && cost <= reach)
                    found.Add((new Pose(wall.Point(along, away), from.Y, wall.Normal), cost));
                last = along;
            }
        }
        return found.OrderBy(one => one.Cost).Select(one => one.Pose);
    }

    /// <summary>Poses in rings around one, all facing as it does.</summary>
    public static IEnumerable<Pose> Around(Pose from, double reach)
    {
        yield return from;
        for (double radius = Step / 2; radius <= reach; radius = Math.Max(radius + Step / 2, radius * RingGrowth))
        {
            for (int turn = 0; turn < PosesInRing; turn++)
                yield return from.Moved(Vec2.Toward(360.0 * turn / PosesInRing).Turned(from.Forward) * radius);
        }
    }

    /// <summary>
    /// Poses on the surfaces of a host. The seat is the pose that is wished for, in the host's frame.
    /// </summary>
    public static IEnumerable<(Pose Pose, Surface Surface)> OnSurfaces(Body host, Pose at, Pose seat)
    {
        foreach (Surface surface in host.Surfaces.OrderBy(surface => Math.Abs(surface.Centre.Y - seat.Y)))
        {
            foreach (Vec2 spot in SpotsOn(surface).OrderBy(spot => (spot - seat.At).LengthSquared).Prepend(seat.At))
                yield return (at.Then(spot, surface.Centre.Y, seat.Forward), surface);
        }
    }

    static IEnumerable<Vec2> SpotsOn(Surface surface)
    {
        for (int spot = 0; spot < SpotsOnSurface * SpotsOnSurface; spot++)
        {
            int row = spot / SpotsOnSurface;
            double x = (spot % SpotsOnSurface + 0.5) / SpotsOnSurface - 0.5;
            double z = (row + 0.5) / SpotsOnSurface - 0.5;
            yield return surface.Centre.Flat + new Vec2(x * surface.Size.X, z * surface.Size.Z);
        }
    }
}
