namespace Decorum.Loot;

/// <summary>Finds the paths of a request, from a roadmap or from traces.</summary>
internal sealed class PathFinder(Level level, WalkMap map, LootRequest request)
{
    /// <summary>A start or a goal may move this far besides the character's radius: out of a bed or a table.</summary>
    const double MostMove = 1.5;

    /// <summary>Farther than any two points of a level are from each other.</summary>
    const double Anywhere = 4 * Limits.Coordinate;

    /// <summary>
    /// Rounding can take a point off the ground, so these are tried: none, then a millimetre each way.
    /// </summary>
    static readonly Vec2[] Nudges = [default, .. Rings.Ellipse(default, new Vec2(0.001, 0.001), 8)];

    readonly Triangulation walk = map.Mesh;
    readonly List<Connection> forced = [];

    public ChosenPaths Find(Draws draws)
    {
        if (request.Traces.Count > 0)
            return Clustered([.. request.Traces.Select(Polylines.Tidy).Where(trace => trace.Length > 1)]);

        Trip[] trips = Trips();
        Roadmap? drawn =
            request.Roadmap.Count > 0 ? new DrawnRoadmap(request.Roadmap, walk, request.CharacterRadius) : null;
        Errand[][] errands = [.. trips.Select(trip => drawn is null ? ErrandsOf(trip) : ErrandsOn(drawn, trip))];
        bool eachIsARoute = level.Scene is null || drawn is not null;
        var (routes, note) = new RoadmapPaths(level, request.Paths, eachIsARoute).Choose(errands);

        ChosenPaths chosen =
            request.Simulate > 0
                ? Simulated(routes, draws)
                : new ChosenPaths([.. routes.Select(RouteOf)], note, Traces: []);
        return chosen with { Forced = [.. forced.Distinct()] };
    }

    /// <summary>From every entrance to every exit.</summary>
    Trip[] Trips()
    {
        LevelEnds? ends = level.Graph is { } graph ? new LevelEnds(level, graph, map) : null;
        if (ends is null && (request.From.Count == 0 || request.To.Count == 0))
        {
            throw new DecorumException(
                "paths need a start and a goal, and this level has no rooms or doors that say where they are. "
                    + "Give --from X,Z and --to X,Z, or --traces."
            );
        }

        Vec2[] starts = [.. request.From.Select(point => Standing(point, request.FromFloor, "start"))];
        Vec2[] goals = [.. request.To.Select(point => Standing(point, request.ToFloor, "goal"))];
        List<Trip> trips = [];
        foreach (Vec2 start in starts.Length > 0 ? starts : [ends!.Start()])
            trips.AddRange(goals.Length > 0 ? goals.Select(goal => new Trip(start, goal)) : ends!.TripsFrom(start));

        trips.RemoveAll(trip => trip.From == trip.To);
        if (trips.Count == 0)
            throw new DecorumException("the start and the goal are the same point. Move one.");
        return [.. trips.Distinct()];
    }

    /// <summary>
    /// A point by a wall or in furniture is moved to where the character can stand, on the lowest storey that will do.
    /// </summary>
    Vec2 Standing(Vec2 point, double? floor, string what)
    {
        double radius = request.CharacterRadius;
        Storey[] storeys = floor is { } height ? [level.StoreyAtHeight(height)] : level.Storeys;
        foreach (Storey storey in storeys)
        {
            if (walk.Nearest(point + storey.Shift, radius + MostMove) is not { } near || level.StoreyAt(near) != storey)
                continue;
            foreach (Vec2 nudge in Nudges)
            {
                Vec2 rounded = (near + nudge).Rounded;
                if (walk.Contains(rounded))
                    return rounded;
            }
        }

        string advice = walk.Nearest(point + storeys[0].Shift, Anywhere) is { } nearest
            ? $"The nearest such point is {level.Describe(nearest)}."
            : "There is none; lower --radius.";
        throw new DecorumException(
            Invariant($"the {what} {point} is not on ground where a character of radius {radius} m can stand. {advice}")
        );
    }

    Errand[] ErrandsOf(Trip trip)
    {
        var itinerary = new Itinerary(level, map, trip);
        if (!itinerary.ReachesGoal)
            throw NotJoined(trip, "");
        forced.AddRange(itinerary.Forced);
        return itinerary.Errands();
    }

    Errand[] ErrandsOn(Roadmap drawn, Trip trip)
    {
        int start = drawn.NodeAt(trip.From);
        int goal = drawn.NodeAt(trip.To);
        if (new Chains(drawn, start, goal).OnToGoal(start)[^1] != goal)
            throw NotJoined(trip, " by this roadmap");
        return [new Errand(drawn, trip.From, trip.To)];
    }

    DecorumException NotJoined(Trip trip, string how) =>
        new(
            Invariant($"a character of radius {request.CharacterRadius} m cannot walk ")
                + $"from {level.Describe(trip.From)} to {level.Describe(trip.To)}{how}. "
                + "Pick points that are joined, or lower --radius."
        );

    /// <summary>The most typical trace of the players who took each route, most travelled first.</summary>
    ChosenPaths Simulated(Walk[] routes, Draws draws)
    {
        routes = [.. routes.Take(request.Simulate)];
        Walk[] traces = new Playtest(map, routes).Run(request.Simulate, draws);
        return Typical(traces, TraceClusters.AroundFirst(routes.Length, traces, level.Sight), "simulated players");
    }

    /// <summary>The most typical trace of each cluster.</summary>
    ChosenPaths Clustered(Vec2[][] lines)
    {
        CheckInsideLevel(lines);
        Walk[] traces = [.. lines.Select(Walk.Along)];
        var clusters = TraceClusters.Of(traces, level.Sight, request.Paths ?? ChosenPaths.UsualCount);
        return Typical(traces, clusters, "traces");
    }

    ChosenPaths Typical(Walk[] traces, List<(int Typical, int Size)> clusters, string what)
    {
        Route[] paths = [.. clusters.Select((one, i) => RouteOf(traces[one.Typical], i) with { Players = one.Size })];
        string note = Invariant($"the most typical of each of {paths.Length} clusters of {traces.Length} {what}");
        return new ChosenPaths(paths, note, traces);
    }

    /// <summary>A walk over the sheet, as it lies on the plan.</summary>
    Route RouteOf(Walk way, int index)
    {
        List<Vec2> points = [];
        List<double> floors = [];
        foreach (Vec2[] piece in way.Pieces)
        {
            Storey storey = request.Traces.Count > 0 ? level.Storeys[0] : level.StoreyAt(piece[0]);
            points.AddRange(piece.Select(storey.ToPlan));
            floors.AddRange(piece.Select(_ => storey.Floor));
        }
        return new Route(ChosenPaths.IdOf(index), [.. points]) { Floors = floors, Walk = way };
    }

    /// <summary>Real players stray outside now and then, but traces in the wrong units are mostly outside.</summary>
    void CheckInsideLevel(Vec2[][] traces)
    {
        int points = traces.Sum(trace => trace.Length);
        int inside = traces.Sum(trace => trace.Count(level.LowestHolds));
        if (inside > points / 2.0)
            return;
        Rect span = level.Storeys.Length > 1 ? level.Storeys[0].Extent : new Rect(level.Sight.Min, level.Sight.Max);
        throw new DecorumException(
            $"most points of the traces are outside the level, which spans {span.Min} to {span.Max}, "
                + "or no trace has two points. Check their units and axes."
        );
    }
}
