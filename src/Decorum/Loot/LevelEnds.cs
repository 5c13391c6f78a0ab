namespace Decorum.Loot;

/// <summary>Where players start and end in a level of rooms, when the request does not say.</summary>
internal sealed class LevelEnds(Level level, LevelGraph graph, WalkMap map)
{
    /// <summary>In square metres. The middle of a smaller triangle is too near a wall to be a goal.</summary>
    const double SliverArea = 0.02;

    /// <summary>
    /// Just inside the entrance. On a storey that has none, it is where players first arrive on that storey.
    /// </summary>
    public Vec2 Start()
    {
        foreach (int room in Enumerable.Range(0, graph.Rooms.Count).OrderBy(room => graph.Steps[room] ?? int.MaxValue))
        {
            Connection? wayIn = room == graph.Start ? graph.Entrance : WayInto(room);
            Vec2? inside = wayIn is null ? null : map.StanceBefore(wayIn, room);
            if ((inside ?? MiddleOf(room)) is { } start)
                return start;
        }
        throw new DecorumException("a character can stand in no room of this level. Lower --radius.");
    }

    /// <summary>To each exit, or else to the deepest room that can be walked to.</summary>
    public Trip[] TripsFrom(Vec2 start)
    {
        bool[] reached = map.Reached([start], map.Crossings);
        List<Trip> trips = [];
        foreach (Connection exit in graph.Links.Where(way => way.Has(WayTags.Exit)))
        {
            bool secondIsDeeper = !exit.LeadsOutside && graph.Steps[exit.Second] > graph.Steps[exit.First];
            if (map.StanceBefore(exit, secondIsDeeper ? exit.Second : exit.First) is { } goal && IsGoal(goal))
                trips.Add(new Trip(start, goal, exit is { LeadsOutside: true, Lock: not null } ? exit : null));
        }
        if (trips.Count > 0)
            return [.. trips];

        Room? startRoom = level.StoreyAt(start).RoomAt(start);
        foreach (int room in Enumerable.Range(0, graph.Rooms.Count).OrderByDescending(room => graph.Steps[room] ?? -1))
        {
            if (graph.Rooms[room].Id != startRoom?.Id && MiddleOf(room) is { } goal && IsGoal(goal))
                return [new Trip(start, goal)];
        }
        return [new Trip(start, FarthestFrom(start))];

        bool IsGoal(Vec2 goal) => goal != start && reached[map.IslandAt(goal)];
    }

    Connection? WayInto(int room) =>
        graph
            .LinksOf(room)
            .FirstOrDefault(way => way.LeadsOutside || graph.Steps[way.Beyond(room)] < graph.Steps[room]);

    Vec2? MiddleOf(int index)
    {
        Room room = graph.Rooms[index];
        Vec2 middle = Rings.Centroid(room.Outline);
        return map.Stance(room, middle, room.Outline.Max(corner => (corner - middle).Length));
    }

    /// <summary>A level of one room is crossed to its far side.</summary>
    Vec2 FarthestFrom(Vec2 start)
    {
        int island = map.IslandAt(start);
        return Enumerable
            .Range(0, map.Mesh.Count)
            .Where(triangle => map.IslandOf(triangle) == island && map.Mesh.Area(triangle) > SliverArea)
            .Select(triangle => map.Mesh.Middle(triangle).Rounded)
            .Where(map.Mesh.Contains)
            .OrderByDescending(spot => (spot - start).Length)
            .DefaultIfEmpty(start)
            .First();
    }
}
