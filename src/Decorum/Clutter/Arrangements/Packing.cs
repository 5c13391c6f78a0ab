namespace Decorum.Clutter;

/// <summary>
/// Things in ranks from the back of a surface to its front, for more than chance would find room for.
/// </summary>
internal static class Packing
{
    /// <summary>About the share that close ranks of mixed things cover. For less, they stand further apart.</summary>
    const double CloseShare = 0.72;

    /// <summary>Metres between neighbours in close ranks.</summary>
    const double Seam = 0.002;

    /// <summary>Metres that the search moves on when something is in the way.</summary>
    const double Skip = 0.025;

    /// <summary>Returns how many things were placed.</summary>
    /// <param name="job">The layer and the surface.</param>
    /// <param name="count">The most things.</param>
    /// <param name="share">About how much of the surface they are to cover, which sets their spacing.</param>
    /// <param name="stopsAtShare">No more are laid once they cover that much.</param>
    public static int Lay(in SurfaceJob job, int count, double share, bool stopsAtShare)
    {
        var ranks = new Ranks
        {
            Half = job.Surface.Size / 2 - new Vec2(SurfaceJob.Rim, SurfaceJob.Rim),
            Spread = Math.Max(1, Math.Sqrt(CloseShare / share)),
            ThingsLeft = count,
            AreaLeft = stopsAtShare ? share * job.Surface.Area : double.PositiveInfinity,
        };
        double back = -ranks.Half.Z;
        while (back < ranks.Half.Z && !ranks.AreDone)
            back += LayRank(job, back, ref ranks);
        return count - ranks.ThingsLeft;
    }

    /// <summary>Lays one rank from left to right, and returns its depth.</summary>
    static double LayRank(in SurfaceJob job, double back, ref Ranks ranks)
    {
        double depth = 0;
        double left = -ranks.Half.X;
        while (left < ranks.Half.X && !ranks.AreDone)
        {
            var corner = new Vec2(left, back);
            Vec2 room = ranks.Half - corner;
            int index = ranks.Tried++;
            if (job.Pick(index, room) is not { } thing)
                break;

            // Each thing lies anywhere in a cell of its own, so that loose ranks do not look like a grid.
            Draws draws = job.Draws.For("packed").For(index);
            Vec2 size = thing.Body.Size.Flat;
            Vec2 cell = Vec2.Min(room, size * ranks.Spread);
            var within = new Vec2((cell.X - size.X) * draws.For("x").Unit, (cell.Z - size.Z) * draws.For("z").Unit);
            if (!job.TryPut(thing, corner + within + size / 2, turn: 0, draws).Accepted)
            {
                left += Skip;
                continue;
            }
            left += cell.X + Seam;
            depth = Math.Max(depth, cell.Z + Seam);
            ranks.ThingsLeft--;
            ranks.AreaLeft -= thing.Body.Area;
        }
        return depth > 0 ? depth : Skip;
    }

    /// <summary>How the ranks are spaced, and how much is still to be laid.</summary>
    struct Ranks
    {
        /// <summary>Half the size of the part of the surface that is used.</summary>
        public Vec2 Half;

        /// <summary>How many times its own size the cell of each thing is.</summary>
        public double Spread;
        public int ThingsLeft;
        public double AreaLeft;
        public int Tried;

        /// <summary>A vast surface on which nothing may lie is not searched for ever.</summary>
        public readonly bool AreDone => ThingsLeft <= 0 || AreaLeft <= 0 || Tried >= Limits.ItemsInRoom;
    }
}
