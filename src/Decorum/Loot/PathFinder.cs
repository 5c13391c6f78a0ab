namespace Decorum.Loot;

/// <summary>Finds the paths of a request, from a roadmap or from traces.</summary>
internal sealed class PathFinder(Level level, Triangulation walk, LootRequest request)
{
    /// <summary>A start or a goal may move this far besides the character's radius: out of a bed or a table.</summary>
    const double MostMove = 1.5;

    /// <summary>Farther than any two points of a level are from each other.</summary>
    const double Anywhere = 4 * Limits.Coordinate;

    /// <summary>
    /// Rounding can take a point off the ground, so these are tried: none, then a millimetre each way.
    /// </summary>
    static readonly Vec2[] Nudges = [default, .. Rings.Ellipse(default, new Vec2(0.001, 0.001), 8)];

    public ChosenPaths Find(Draws draws)
    {
        if (request.Traces.Count > 0)
            return Clustered([.. request.Traces.Select(Polylines.Tidy).Where(trace => trace.Length > 1)], "traces");

        (Vec2 From, Vec2 To)[] trips = Trips();
        Roadmap map =
            request.Roadmap.Count > 0
                ? new DrawnRoadmap(request.Roadmap, walk, request.CharacterRadius)
                : new MeshRoadmap(walk);

        // Simulated players need this too: it tells at once of a goal that they would seek in vain.
        ChosenPaths onRoadmap = new RoadmapPaths(map, level, request).Choose(trips);
        return request.Simulate == 0 ? onRoadmap : Clustered(Simulate(trips, draws), "simulated players");
    }

    /// <summary>From every entrance to every exit.</summary>
    (Vec2 From, Vec2 To)[] Trips()
    {
        var trips = new List<(Vec2 From, Vec2 To)>();
        foreach (Vec2 entrance in request.From)
        {
            Vec2 from = Standing(entrance, "start");
            foreach (Vec2 exit in request.To)
            {
                Vec2 to = Standing(exit, "goal");
                if (from != to)
                    trips.Add((from, to));
            }
        }
        if (trips.Count == 0)
            throw new DecorumException("the start and the goal are the same point. Move one.");
        return [.. trips.Distinct()];
    }

    /// <summary>A point by a wall or in furniture is moved to where the character can stand.</summary>
    Vec2 Standing(Vec2 point, string what)
    {
        double radius = request.CharacterRadius;
        if (walk.Nearest(point, radius + MostMove) is { } near)
        {
            foreach (Vec2 nudge in Nudges)
            {
                Vec2 rounded = (near + nudge).Rounded;
                if (walk.Contains(rounded))
                    return rounded;
            }
        }

        string advice = walk.Nearest(point, Anywhere) is { } nearest
            ? $"The nearest such point is {nearest}."
            : "There is none; lower --radius.";
        throw new DecorumException(
            Invariant($"the {what} {point} is not on ground where a character of radius {radius} m can stand. {advice}")
        );
    }

    /// <summary>The traces of the players who found their goal. They take the trips in turn.</summary>
    Vec2[][] Simulate((Vec2 From, Vec2 To)[] trips, Draws draws)
    {
        var player = new SimulatedPlayer(walk);
        var traces = new List<Vec2[]>();
        for (int i = 0; i < request.Simulate; i++)
        {
            var (from, to) = trips[i % trips.Length];
            if (player.Play(from, to, draws.For(i)) is { } trace)
                traces.Add(trace);
        }
        if (traces.Count == 0)
        {
            throw new DecorumException(
                "no simulated player found the goal: the level is too much of a maze for them. Leave out --simulate."
            );
        }
        return [.. traces];
    }

    /// <summary>The most typical trace of each cluster.</summary>
    ChosenPaths Clustered(Vec2[][] traces, string what)
    {
        CheckInsideLevel(traces);
        var paths = new List<Route>();
        foreach (var (typical, size) in TraceClusters.Of(traces, level.Sight, request.Paths ?? ChosenPaths.UsualCount))
            paths.Add(new Route(ChosenPaths.IdOf(paths.Count), traces[typical]) { Players = size });
        string note = Invariant($"the most typical of each of {paths.Count} clusters of {traces.Length} {what}");
        return new ChosenPaths([.. paths], note, traces);
    }

    /// <summary>Real players stray outside now and then, but traces in the wrong units are mostly outside.</summary>
    void CheckInsideLevel(Vec2[][] traces)
    {
        int points = traces.Sum(trace => trace.Length);
        int inside = traces.Sum(trace => trace.Count(level.Sight.Contains));
        if (inside > points / 2.0)
            return;
        throw new DecorumException(
            $"most points of the traces are outside the level, which spans {level.Sight.Min} to {level.Sight.Max}, "
                + "or no trace has two points. Check their units and axes."
        );
    }
}
