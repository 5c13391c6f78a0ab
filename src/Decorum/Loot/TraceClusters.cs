namespace Decorum.Loot;

/// <summary>
/// Groups traces that take the same route, by discrete Fréchet distance: the shortest leash with which two walkers can
/// each follow one of them. Here the leash does not pass through walls.
/// </summary>
internal sealed class TraceClusters
{
    /// <summary>Traces are resampled to this many points. A distance costs the square of it.</summary>
    const int Points = 28;

    /// <summary>A cluster's typical trace is sought among at most this many, as each is compared with each.</summary>
    const int MedoidSample = 24;

    /// <summary>Traces that stay this many metres from each other take the same route in any level.</summary>
    const double LeastSameRoute = 3;

    /// <summary>In a large level, so do those within this share of the median trace's length.</summary>
    const double SameRouteShare = 0.18;

    /// <summary>More centres are sown than are wanted, because the farthest traces are often stragglers.</summary>
    const int SownPerCluster = 3;

    /// <summary>How often the centres move to the middle of their clusters.</summary>
    const int Rounds = 2;

    /// <summary>A cluster with no more than one trace in this many is a handful of stragglers, not a route.</summary>
    const int StragglersOneIn = 30;

    /// <summary>
    /// Traces that cut a corner differently lose sight of each other briefly, so a wall does not count against a leash
    /// that is this many times shorter than <see cref="sameRoute"/>.
    /// </summary>
    const double ShortLeashDivisor = 5;

    readonly Triangulation sight;
    readonly Vec2[][] lines;

    /// <summary>For each point of each line, the triangle that holds it, if it is in the level.</summary>
    readonly int?[][] triangles;

    /// <summary>Traces nearer to each other than this take the same route.</summary>
    readonly double sameRoute;

    TraceClusters(Walk[] traces, Triangulation sight)
    {
        this.sight = sight;
        lines = [.. traces.Select(trace => trace.Resample(Points))];
        triangles = [.. lines.Select(line => Array.ConvertAll(line, sight.Locate))];
        double medianLength = traces
            .Select(trace => trace.Length)
            .OrderBy(length => length)
            .ElementAt(traces.Length / 2);
        sameRoute = Math.Max(LeastSameRoute, SameRouteShare * medianLength);
    }

    /// <summary>The largest clusters first, each with its most typical trace. Stragglers join the nearest.</summary>
    public static List<(int Typical, int Size)> Of(Walk[] traces, Triangulation sight, int most)
    {
        var clusters = new TraceClusters(traces, sight);
        List<int> centres = clusters.Sow(SownPerCluster * most);
        for (int round = 0; round < Rounds; round++)
            centres = clusters.Recentre(centres, most);
        return [.. clusters.GroupAround(centres).Select(group => (clusters.Medoid(group), group.Count))];
    }

    /// <summary>The same, where the first traces are known to take one route each, and every route is kept.</summary>
    public static List<(int Typical, int Size)> AroundFirst(int routes, Walk[] traces, Triangulation sight)
    {
        var clusters = new TraceClusters(traces, sight);
        List<(int, int)> found = [];
        foreach (List<int> group in clusters.GroupAround([.. Enumerable.Range(0, routes)]))
        {
            // A player who went some way of their own counts for the nearest route, and is not typical of it.
            List<int> faithful = group.FindAll(trace => clusters.Distance(group[0], trace) <= clusters.sameRoute);
            found.Add((clusters.Medoid(faithful), group.Count));
        }
        return found;
    }

    /// <summary>Each new centre is the trace farthest from those so far.</summary>
    List<int> Sow(int most)
    {
        List<int> centres = [0];
        double[] toNearestCentre = [.. lines.Select((_, trace) => Distance(0, trace))];
        while (centres.Count < most && toNearestCentre.Max() > sameRoute)
        {
            int farthest = Array.IndexOf(toNearestCentre, toNearestCentre.Max());
            centres.Add(farthest);
            for (int trace = 0; trace < lines.Length; trace++)
            {
                // A trace this near to a centre will never be the farthest, so it need not be measured again.
                if (toNearestCentre[trace] <= sameRoute / 2)
                    continue;
                toNearestCentre[trace] = Math.Min(toNearestCentre[trace], Distance(farthest, trace));
            }
        }
        return centres;
    }

    /// <summary>The medoids of the largest groups, less any that takes the same route as a larger group's.</summary>
    List<int> Recentre(List<int> centres, int most)
    {
        List<int> medoids = [];
        foreach (List<int> group in GroupAround(centres))
        {
            bool stragglers = medoids.Count > 0 && group.Count <= lines.Length / StragglersOneIn;
            if (stragglers || medoids.Count >= most)
                break;
            int medoid = Medoid(group);
            if (medoids.TrueForAll(other => Distance(other, medoid) > sameRoute))
                medoids.Add(medoid);
        }
        return medoids;
    }

    /// <summary>The traces by their nearest centre, largest group first.</summary>
    IEnumerable<List<int>> GroupAround(List<int> centres) =>
        Enumerable
            .Range(0, lines.Length)
            .GroupBy(trace => centres.OrderBy(centre => Distance(centre, trace)).First())
            .Select(group => group.ToList())
            .OrderByDescending(group => group.Count);

    /// <summary>The trace of a group that is nearest to the rest.</summary>
    int Medoid(List<int> group)
    {
        int stride = 1 + group.Count / MedoidSample;
        int[] sample = [.. group.Where((_, i) => i % stride == 0)];
        return sample.OrderBy(candidate => sample.Sum(other => Distance(candidate, other))).First();
    }

    double Distance(int a, int b)
    {
        if (a == b)
            return 0;

        // Entry j of row i is the shortest leash that gets one walker to point i and the other to point j. Each row
        // overwrites the last.
        Span<double> row = stackalloc double[Points];
        row.Fill(double.MaxValue);
        for (int i = 0; i < Points; i++)
        {
            double diagonal = i == 0 ? 0 : double.MaxValue;
            double before = double.MaxValue;
            for (int j = 0; j < Points; j++)
            {
                double above = row[j];
                double soFar = Math.Min(diagonal, Math.Min(above, before));
                double leash = (lines[a][i] - lines[b][j]).Length;

                // Looking for a wall is dear, so it is done only where it could part the two traces.
                bool wallMatters = soFar <= sameRoute && leash <= sameRoute && leash > sameRoute / ShortLeashDivisor;
                if (wallMatters && IsWallBetween(a, i, b, j))
                    leash += sameRoute;

                row[j] = Math.Max(soFar, leash);
                before = row[j];
                diagonal = above;
            }
        }
        return row[Points - 1];
    }

    /// <summary>Between point i of trace a and point j of trace b. Outside the level there are no walls.</summary>
    bool IsWallBetween(int a, int i, int b, int j) =>
        triangles[a][i] is { } triangle
        && triangles[b][j] is not null
        && sight.ClearShare(triangle, lines[a][i], lines[b][j]) < 1;
}
