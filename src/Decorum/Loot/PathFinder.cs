namespace Decorum.Loot;

/// <summary>Chooses the paths of a request, from a roadmap or from traces.</summary>
internal sealed class PathFinder(Level level, Triangulation walk, LootRequest request)
{
    const int Few = 12,
        Usual = 8;

    /// <summary>Where the real or simulated players went.</summary>
    public IReadOnlyList<Vec2[]> Traces { get; private set; } = [];

    public string Note { get; private set; } = "";

    public Route[] Find(Draws draws)
    {
        if (request.Traces.Count > 0)
            return Clustered([.. request.Traces.Select(Polylines.Tidy).Where(trace => trace.Length > 1)], "traces");
        (Vec2 From, Vec2 To)[] trips =
        [
            .. request
                .From.Select(point => Standing(point, "start"))
                .SelectMany(from => request.To.Select(point => (From: from, To: Standing(point, "goal"))))
                .Where(trip => trip.From != trip.To)
                .Distinct(),
        ];
        if (trips.Length == 0)
            throw new DecorumException("the start and the goal are the same point. Move one.");
        Roadmap map =
            request.Roadmap.Count > 0
                ? new DrawnRoadmap(request.Roadmap, walk, request.CharacterRadius)
                : new MeshRoadmap(walk);
        Route[] paths = OnRoadmap(map, trips);
        if (request.Simulate == 0)
            return paths;
        var player = new SimulatedPlayer(walk);
        Vec2[][] traces =
        [
            .. Enumerable
                .Range(0, request.Simulate)
                .Select(i => player.Play(trips[i % trips.Length].From, trips[i % trips.Length].To, draws.For(i)))
                .OfType<Vec2[]>(),
        ];
        return traces.Length > 0
            ? Clustered(traces, "simulated players")
            : throw new DecorumException(
                "no simulated player found the goal: the level is too much of a maze for them. Leave out --simulate."
            );
    }

    /// <summary>A point by a wall or in furniture is moved to where the character can stand.</summary>
    Vec2 Standing(Vec2 point, string what)
    {
        Vec2? near = walk.Nearest(point, request.CharacterRadius + 1.5);
        // Rounded, and still inside.
        foreach (Vec2 nudge in near is null ? [] : Rings.Ellipse(default, new Vec2(0.001, 0.001), 8).Prepend(default))
        {
            if (walk.Locate((near!.Value + nudge).Rounded) >= 0)
                return (near.Value + nudge).Rounded;
        }
        throw new DecorumException(
            Invariant(
                $"the {what} {point} is not on ground where a character of radius {request.CharacterRadius} m can stand. "
            )
                + (
                    walk.Nearest(point, 4 * Limits.Coordinate) is { } nearest
                        ? $"The nearest such point is {nearest}."
                        : "There is none; lower --radius."
                )
        );
    }

    Route[] OnRoadmap(Roadmap map, (Vec2 From, Vec2 To)[] trips)
    {
        Chains[] chains = [.. trips.Select(trip => new Chains(map, map.NodeAt(trip.From), map.NodeAt(trip.To)))];
        List<List<int>>?[] all = [.. chains.Select(chain => chain.All(Math.Max(Few, request.Paths ?? 0)))];
        Vec2[][][] lines =
        [
            .. trips.Select(
                (trip, i) =>
                    (all[i] ?? chains[i].Detours().Concat(chains[i].Spread(4 * (request.Paths ?? Usual))))
                        .Select(chain => map.Line(trip.From, chain, trip.To))
                        .OrderBy(Polylines.Length)
                        .ToArray()
            ),
        ];
        if (Array.FindIndex(lines, found => found.Length == 0) is >= 0 and var cut)
            throw new DecorumException(
                Invariant(
                    $"a character of radius {request.CharacterRadius} m cannot walk from {trips[cut].From} to {trips[cut].To}{(map is DrawnRoadmap ? " by this roadmap" : "")}. Pick points that are joined, or lower --radius."
                )
            );
        // Going round a stool the other way is no new route.
        bool every =
            all.All(found => found is not null)
            && lines.Sum(found => found.Length) <= (request.Paths ?? Few)
            && (level.Scene is null || map is DrawnRoadmap);
        List<Vec2[]> kept = [.. every ? lines.SelectMany(found => found) : lines.Select(found => found[0])];
        double apart = Math.Max(2, 0.04 * kept.Min(Polylines.Length));
        foreach (
            Vec2[] line in every
                ? []
                : lines
                    .SelectMany(found => found.Skip(1))
                    .OrderBy(Polylines.Length)
                    .TakeWhile(_ => kept.Count < (request.Paths ?? Usual))
        )
        {
            Vec2[] samples = Polylines.Resample(line, 40);
            if (kept.TrueForAll(other => samples.Count(point => Polylines.Distance(other, point) > apart) >= 8))
                kept.Add(line);
        }
        Note = every
            ? Invariant($"all {kept.Count} simple paths")
            : Invariant(
                $"{(all.Any(found => found is null) ? "there are too many simple paths to list, so " : "")}these are the {kept.Count} shortest that really differ: each spends a fifth of its length over {apart:0.#} m from each shorter one"
            );
        return [.. kept.OrderBy(Polylines.Length).Select((line, i) => new Route(Invariant($"p{i}"), line))];
    }

    Route[] Clustered(Vec2[][] traces, string what)
    {
        if (traces.Sum(trace => trace.Count(point => level.Sight.Locate(point) >= 0) - trace.Length / 2.0) <= 0)
            throw new DecorumException(
                $"most points of the traces are outside the level, which spans {level.Sight.Min} to {level.Sight.Max}, or no trace has two points. Check their units and axes."
            );
        Traces = traces;
        Route[] paths =
        [
            .. Clusters
                .Of(traces, level.Sight, request.Paths ?? Usual)
                .Select(
                    (cluster, i) => new Route(Invariant($"p{i}"), traces[cluster.Typical]) { Players = cluster.Size }
                ),
        ];
        Note = Invariant($"the most typical of each of {paths.Length} clusters of {traces.Length} {what}");
        return paths;
    }
}
