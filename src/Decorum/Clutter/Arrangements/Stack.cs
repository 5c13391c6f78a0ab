namespace Decorum.Clutter;

/// <summary>Things one on another, as plates or books.</summary>
internal static class Stack
{
    /// <summary>The most degrees by which the usual disorder turns each tier.</summary>
    const double Twist = 7;

    /// <summary>Metres by which a tier may reach beyond the surface, for rounding.</summary>
    const double EdgeSlack = 0.001;

    /// <summary>Returns how many things were placed.</summary>
    public static int Lay(in SurfaceJob job, int count)
    {
        Space space = job.Space;
        int lower = space.Items.Count;
        if (Strewing.Lay(job, count: 1, density: null) == 0)
            return 0;
        if (space.Items[lower].Host != job.Host)
            return 1;

        double ceiling = space.Items[lower].Pose.Y + job.Surface.Headroom;
        int placed = 1;
        while (placed < count)
        {
            int upper = space.Items.Count;
            if (!TryTier(job, lower, placed, ceiling))
                break;
            space.Items[lower].Fill = null;
            lower = upper;
            placed++;
        }
        return placed;
    }

    static bool TryTier(in SurfaceJob job, int lower, int tier, double ceiling)
    {
        Placement under = job.Space.Items[lower];
        if (!Stacking.IsLevelOnTop(under.Body))
            return false;

        var sameAgain = new SurfaceJob.Thing(under.Body, under.Origin);
        SurfaceJob.Thing thing = job.Pick(tier, Stacking.MostCarried(under.Body)) ?? sameAgain;
        if (Stacking.OnTop(under, thing.Body) is not { } square || square.Y + thing.Body.Size.Y > ceiling)
            return false;

        // Every tier keeps within the surface, so that none pokes through the side of a bookcase.
        Draws draws = job.Draws.For("stack").For(tier);
        Pose twisted = square.Turned(draws.Signed * Twist * job.Dials.Skew);
        Pose pose = IsOverSurface(job, thing.Body, twisted) ? twisted : square;
        if (!IsOverSurface(job, thing.Body, pose))
            return false;
        return job.TryPlace(job.Proposal(thing, pose, draws) with { Host = lower, Surface = null }).Accepted;
    }

    static bool IsOverSurface(in SurfaceJob job, Body body, in Pose pose)
    {
        Box box = pose.Place(body.Bounds);
        Pose host = job.Space.Items[job.Host].Pose;
        for (int corner = 0; corner < 4; corner++)
        {
            if (!job.Surface.Holds(host.Local(box.Corner(corner)), EdgeSlack))
                return false;
        }
        return true;
    }
}
