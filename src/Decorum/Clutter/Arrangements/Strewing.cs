namespace Decorum.Clutter;

/// <summary>Things put down anywhere: scattered over a surface, or in a cluster round the first of them.</summary>
internal static class Strewing
{
    /// <summary>
    /// Things dropped at random jam before they cover much more than this share, so more must be packed.
    /// </summary>
    const double JammingShare = 0.35;

    /// <summary>Fewer things than this find their own places, however large they are.</summary>
    const int FewestToPack = 8;

    /// <summary>After this many things have found no place, the surface counts as full.</summary>
    const int Patience = 3;

    /// <summary>Degrees by which things lie askew at the usual disorder.</summary>
    const double Askew = 10;

    // A thing of a cluster lies this far from the first: some metres, a share of its width, and more for each try.
    const double ClusterGap = 0.06;
    const double ClusterWidthShare = 0.6;
    const double ClusterStep = 0.025;

    /// <summary>Returns how many things were placed.</summary>
    /// <param name="job">The layer and the surface.</param>
    /// <param name="count">The most things.</param>
    /// <param name="density">The share of the surface to cover; null to go by the count alone.</param>
    public static int Lay(in SurfaceJob job, int count, double? density)
    {
        bool goesAnywhere = job.Layer.Align == Align.Any && job.Layer.Arrange != Arrangement.Cluster;
        double share = density ?? ShareOfMany(job, count);
        if (goesAnywhere && share > JammingShare)
            return Packing.Lay(job, count, share, stopsAtShare: density is not null);

        int placed = Drop(job, count, density * job.Surface.Area, heart: null, firstIndex: 0);

        // What is required must not depend on luck, so every gap is searched.
        int needed = density is null ? count : 1;
        if (goesAnywhere && job.Layer.Required && placed < needed)
            placed += Packing.Lay(job, needed - placed, share: 1, stopsAtShare: false);
        return placed;
    }

    /// <summary>Lays a cluster round a thing that is there already, and returns how many more were placed.</summary>
    public static int Around(in SurfaceJob job, int count, Vec2 heart) => Drop(job, count, null, heart, firstIndex: 1);

    /// <summary>About how much of the surface a large count would cover.</summary>
    static double ShareOfMany(in SurfaceJob job, int count)
    {
        if (count < FewestToPack || job.Pick(0, job.Room) is not { } sample)
            return 0;
        return count * sample.Body.Area / job.Surface.Area;
    }

    static int Drop(in SurfaceJob job, int count, double? area, Vec2? heart, int firstIndex)
    {
        double covered = 0;
        int placed = 0;
        int misses = 0;
        // The more there are, the more often one lands on another by mere bad luck.
        for (int index = firstIndex; placed < count && misses < Patience + placed / Patience; index++)
        {
            if (job.Pick(index, job.Room) is not { } thing)
                break;

            // A thing larger than what is left of the share still goes in at odds, or small surfaces would be bare.
            Draws draws = job.Draws.For(index);
            if (area is { } most && draws.For("slack").Unit * thing.Body.Area > most - covered)
                break;

            if (TryDrop(job, thing, heart, draws) is not { } at)
            {
                misses++;
                continue;
            }
            placed++;
            covered += thing.Body.Area;
            if (job.Layer.Arrange == Arrangement.Cluster)
                heart ??= at;
        }
        return placed;
    }

    /// <summary>Where the thing came to lie, if anywhere.</summary>
    static Vec2? TryDrop(in SurfaceJob job, in SurfaceJob.Thing thing, Vec2? heart, Draws draws)
    {
        for (int attempt = 0; attempt < Jitter.Tries; attempt++)
        {
            Draws one = draws.For(attempt);
            Vec2 at = heart is { } centre
                ? Beside(job, thing.Body, centre, attempt, one)
                : job.Spot(thing.Body, job.Layer.Align, one);

            // The last try is square to the surface, where a snug fit has its best chance.
            double turn = attempt < Jitter.Tries - 1 ? job.Askew(thing.Body, one, Askew) : 0;
            if (job.TryPut(thing, at, turn, one).Accepted)
                return at;
        }
        return null;
    }

    static Vec2 Beside(in SurfaceJob job, Body body, Vec2 heart, int attempt, Draws draws)
    {
        double distance = ClusterGap + body.Size.X * ClusterWidthShare + ClusterStep * attempt;
        Vec2 at = heart + Vec2.Toward(360 * draws.Unit) * distance;
        Vec2 play = job.Play(body);
        return Vec2.Max(-play, Vec2.Min(play, at));
    }
}
