namespace Decorum.Loot;

/// <summary>Chooses paths on a roadmap: all if they are few, and otherwise the shortest that really differ.</summary>
/// <param name="level">The level that they cross.</param>
/// <param name="most">The number of paths that the request sets, if it does.</param>
/// <param name="eachIsARoute">Among furniture it is false: going round a stool the other way is no new route.</param>
internal sealed class RoadmapPaths(Level level, int? most, bool eachIsARoute)
{
    /// <summary>Unless the request sets a number, up to this many paths are all kept.</summary>
    const int Few = 12;

    /// <summary>Up to this many simple paths are listed, since most of them may turn out to be zigzags.</summary>
    const int Listed = 100;

    /// <summary>Tolls find this many candidates for each path that is wanted, since most will be too alike.</summary>
    const int CandidatesPerPath = 4;

    /// <summary>A line is away from another when it is over this many metres from it.</summary>
    const double LeastApart = 2;

    /// <summary>In a large level, it must be farther: this share of the shortest path's length.</summary>
    const double ApartShare = 0.04;

    /// <summary>A line is compared with another at this many points.</summary>
    const int Samples = 40;

    /// <summary>It really differs if a fifth of them are away.</summary>
    const int SamplesAway = Samples / 5;

    /// <summary>Among furniture, a line that is this many times as long as another needs a reason.</summary>
    const double LongWayRound = 1.25;

    int Wanted => most ?? ChosenPaths.UsualCount;

    /// <summary>Shortest first, with how they were chosen in words.</summary>
    /// <param name="trips">The errands of each. Every one must have a way.</param>
    public (Walk[] Walks, string Note) Choose(Errand[][] trips)
    {
        Candidates[] byTrip = [.. trips.Select(CandidatesFor)];
        bool complete = byTrip.All(trip => trip.AreAll);
        List<Walk> all = [.. byTrip.SelectMany(trip => trip.Walks)];
        bool fetchesKeys = trips.Any(errands => errands.Length > 1);
        if (complete && eachIsARoute && !fetchesKeys && all.Count <= (most ?? Few))
        {
            int zigzags = byTrip.Sum(trip => trip.Zigzags);
            string but = zigzags == 0 ? "" : " that do not zigzag through each other";
            return (ShortestFirst(all), Invariant($"all {all.Count} simple paths{but}"));
        }

        double apart = Apart(byTrip);
        Walk[] kept = ThoseThatDiffer(byTrip);
        if (kept.Length == 1 && most != 1)
            return (kept, "the shortest; no other was found that really differs");
        string why = complete ? "" : "there are too many simple paths to list, so ";
        string which = Invariant($"these are the {kept.Length} shortest that really differ");
        string how = Invariant($"each spends a fifth of its length over {apart:0.#} m from each shorter one");
        return (kept, $"{why}{which}: {how}");
    }

    /// <summary>The shortest way of every errand, that with another way for one, and other ways for all.</summary>
    Candidates CandidatesFor(Errand[] errands)
    {
        Candidates[] byErrand = [.. errands.Select(CandidatesFor)];
        if (byErrand is [var only])
            return only;

        Walk[][] ways = [.. byErrand.Select(errand => ThoseThatDiffer([errand]))];
        List<Walk> walks = [];
        for (int choice = 0; choice < ways.Max(some => some.Length); choice++)
        {
            walks.Add(Joined(ways.Select(some => some[choice % some.Length])));
            foreach (Walk[] varied in ways.Where(some => choice > 0 && choice < some.Length))
                walks.Add(Joined(ways.Select(some => some == varied ? some[choice] : some[0])));
        }
        return new Candidates(ShortestFirst(walks), byErrand.All(errand => errand.AreAll), Zigzags: 0);

        Walk Joined(IEnumerable<Walk> parts) =>
            new(parts.SelectMany(part => part.Legs)) { Keys = [.. errands.Select(one => one.Key).OfType<string>()] };
    }

    Candidates CandidatesFor(Errand errand)
    {
        var (map, from, to, _) = errand;
        var chains = new Chains(map, map.NodeAt(from), map.NodeAt(to));
        List<List<int>>? all = chains.All(Math.Max(Listed, most ?? 0));
        List<List<int>> found = all ?? [.. chains.Detours(), .. chains.Spread(CandidatesPerPath * Wanted)];

        var zigzags = new Zigzags(map, chains, to);
        List<Walk> routes = [];
        var lines = found.Select(chain => (Chain: chain, Walk: map.Line(from, chain, to)));
        foreach (var (chain, walk) in lines.OrderBy(line => line.Walk.Length))
        {
            // Of a great many, most are alike, and only those that may be kept are worth the test.
            if (all is null && routes.Count >= Wanted)
                break;
            bool isWorthTesting =
                all is not null || routes.Count == 0 || Differs(walk, routes, Apart(routes[0].Length));
            if (isWorthTesting && zigzags.TryAddRoute(chain))
                routes.Add(walk);
        }
        return new Candidates([.. routes], AreAll: all is not null, all?.Count - routes.Count ?? 0);
    }

    /// <summary>The shortest line of each trip, and then the shortest that differ from all those kept.</summary>
    Walk[] ThoseThatDiffer(Candidates[] byTrip)
    {
        List<Walk> kept = [.. byTrip.Select(trip => trip.Walks[0])];
        double apart = Apart(byTrip);
        foreach (Walk walk in ShortestFirst(byTrip.SelectMany(trip => trip.Walks.Skip(1))))
        {
            if (kept.Count >= Wanted)
                break;
            if (Differs(walk, kept, apart))
                kept.Add(walk);
        }
        return ShortestFirst(kept);
    }

    /// <summary>Nobody takes a long way round some tables, so that is a route only where it is out of sight.</summary>
    bool Differs(Walk walk, List<Walk> shorter, double apart)
    {
        Vec2[] samples = walk.Resample(Samples);
        return shorter.TrueForAll(other => samples.Count(spot => IsAway(spot, other)) >= SamplesAway);

        bool IsAway(Vec2 spot, Walk other)
        {
            bool mustBeHidden = !eachIsARoute && walk.Length > LongWayRound * other.Length;
            return other.Distance(spot) > apart && !(mustBeHidden && level.Sight.IsClear(spot, other.Nearest(spot)));
        }
    }

    static double Apart(Candidates[] byTrip) => Apart(byTrip.Min(trip => trip.Walks[0].Length));

    static double Apart(double shortest) => Math.Max(LeastApart, ApartShare * shortest);

    static Walk[] ShortestFirst(IEnumerable<Walk> walks) => [.. walks.OrderBy(walk => walk.Length)];

    /// <summary>The routes of one trip, shortest first, and whether they are all that there are.</summary>
    sealed record Candidates(Walk[] Walks, bool AreAll, int Zigzags);
}
