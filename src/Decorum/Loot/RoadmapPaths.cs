namespace Decorum.Loot;

/// <summary>Chooses paths on a roadmap: all if they are few, and otherwise the shortest that really differ.</summary>
internal sealed class RoadmapPaths(Roadmap map, Level level, LootRequest request)
{
    /// <summary>Unless the request sets a number, up to this many paths are all kept.</summary>
    const int Few = 12;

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

    int Wanted => request.Paths ?? ChosenPaths.UsualCount;

    public ChosenPaths Choose((Vec2 From, Vec2 To)[] trips)
    {
        Candidates[] byTrip = [.. trips.Select(trip => CandidatesFor(trip.From, trip.To))];
        for (int i = 0; i < trips.Length; i++)
        {
            if (byTrip[i].Lines.Length == 0)
                throw NotJoined(trips[i].From, trips[i].To);
        }

        bool complete = byTrip.All(trip => trip.AreAll);
        List<Vec2[]> all = [.. byTrip.SelectMany(trip => trip.Lines)];

        // Among furniture, going round a stool the other way is no new route.
        bool eachIsARoute = level.Scene is null || map is DrawnRoadmap;
        if (complete && eachIsARoute && all.Count <= (request.Paths ?? Few))
            return ShortestFirst(all, Invariant($"all {all.Count} simple paths"));
        return ThoseThatDiffer(byTrip, complete);
    }

    Candidates CandidatesFor(Vec2 from, Vec2 to)
    {
        var chains = new Chains(map, map.NodeAt(from), map.NodeAt(to));
        List<List<int>>? all = chains.All(Math.Max(Few, request.Paths ?? 0));
        IEnumerable<List<int>> found = all ?? chains.Detours().Concat(chains.Spread(CandidatesPerPath * Wanted));
        Vec2[][] lines = [.. found.Select(chain => map.Line(from, chain, to)).OrderBy(Polylines.Length)];
        return new Candidates(lines, AreAll: all is not null);
    }

    /// <summary>The shortest line of each trip, and then the shortest that differ from all those kept.</summary>
    ChosenPaths ThoseThatDiffer(Candidates[] byTrip, bool complete)
    {
        List<Vec2[]> kept = [.. byTrip.Select(trip => trip.Lines[0])];
        double apart = Math.Max(LeastApart, ApartShare * kept.Min(Polylines.Length));
        foreach (Vec2[] line in byTrip.SelectMany(trip => trip.Lines.Skip(1)).OrderBy(Polylines.Length))
        {
            if (kept.Count >= Wanted)
                break;
            Vec2[] samples = Polylines.Resample(line, Samples);
            if (kept.TrueForAll(other => Differs(samples, other, apart)))
                kept.Add(line);
        }

        string why = complete ? "" : "there are too many simple paths to list, so ";
        string which = Invariant($"these are the {kept.Count} shortest that really differ");
        string how = Invariant($"each spends a fifth of its length over {apart:0.#} m from each shorter one");
        return ShortestFirst(kept, $"{why}{which}: {how}");
    }

    static bool Differs(Vec2[] samples, Vec2[] other, double apart) =>
        samples.Count(point => Polylines.Distance(other, point) > apart) >= SamplesAway;

    static ChosenPaths ShortestFirst(List<Vec2[]> lines, string note)
    {
        Route[] paths = [.. lines.OrderBy(Polylines.Length).Select((line, i) => new Route(ChosenPaths.IdOf(i), line))];
        return new ChosenPaths(paths, note, Traces: []);
    }

    DecorumException NotJoined(Vec2 from, Vec2 to)
    {
        string how = map is DrawnRoadmap ? " by this roadmap" : "";
        return new DecorumException(
            Invariant($"a character of radius {request.CharacterRadius} m cannot walk from {from} to {to}{how}. ")
                + "Pick points that are joined, or lower --radius."
        );
    }

    /// <summary>Lines for one trip, shortest first, and whether they are all that there are.</summary>
    sealed record Candidates(Vec2[][] Lines, bool AreAll);
}
