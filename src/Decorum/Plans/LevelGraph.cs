namespace Decorum.Plans;

/// <summary>The resolved rooms of a level, joined by their doors and stairs.</summary>
internal sealed class LevelGraph
{
    readonly List<Connection> links = [];
    readonly List<Connection>[] linksOfRoom;

    /// <param name="rooms">Resolved, with their stairs attached.</param>
    /// <param name="wall">The thickness of a wall.</param>
    public LevelGraph(IReadOnlyList<Room> rooms, double wall)
    {
        Rooms = rooms;
        linksOfRoom = [.. rooms.Select(_ => new List<Connection>())];
        Dictionary<string, int> indexOf = [];
        for (int room = 0; room < rooms.Count; room++)
            indexOf.TryAdd(rooms[room].Id, room);
        AddOpenings(indexOf, across: wall + Openings.Snap);
        AddStairs(indexOf);

        Entrance = FindEntrance();
        Start = Entrance?.First ?? 0;
        Steps = CountSteps();
    }

    public IReadOnlyList<Room> Rooms { get; }

    /// <summary>Each once. An opening that leads into several rooms has one for each.</summary>
    public IReadOnlyList<Connection> Links => links;

    /// <summary>The way that the level marks, or else the first to the outside; null if there is neither.</summary>
    public Connection? Entrance { get; }

    /// <summary>The room in which players start.</summary>
    public int Start { get; }

    /// <summary>For each room, how many ways lie between it and the start; null if none leads there.</summary>
    public int?[] Steps { get; }

    public IReadOnlyList<Connection> LinksOf(int room) => linksOfRoom[room];

    /// <summary>For each room, its steps as a share of the most. One that cannot be reached is deepest.</summary>
    /// <param name="counts">
    /// The rooms among which the most is sought; by default all. Any beyond those are at 1.
    /// </param>
    public double[] Depths(Func<Room, bool>? counts = null)
    {
        double most = Math.Max(1, Steps.Where((_, room) => counts?.Invoke(Rooms[room]) != false).Max() ?? 0);
        return [.. Steps.Select(steps => Math.Min(1, steps / most ?? 1))];
    }

    static bool LeadsTo(Opening opening, Room other, double across) =>
        other.Openings.Any(theirs => theirs.IsWay && AreSidesOfOneWay(opening, theirs, across));

    static bool AreSidesOfOneWay(Opening mine, Opening theirs, double across)
    {
        // Every room is wound the same way, so the two sides of a wall run opposite ways.
        bool areOpposed = (mine.To - mine.From).Dot(theirs.To - theirs.From) < 0;
        return areOpposed
            && (
                Rings.Distance(theirs.From, theirs.To, mine.Middle) < across
                || Rings.Distance(mine.From, mine.To, theirs.Middle) < across
            );
    }

    void AddOpenings(Dictionary<string, int> indexOf, double across)
    {
        List<Room>[] neighbours = PlanResolver.Neighbours(Rooms, across);
        var sides = new DoorSides(Rooms);
        for (int room = 0; room < Rooms.Count; room++)
        {
            foreach (Opening way in Rooms[room].Openings.Where(opening => opening.IsWay))
            {
                int[] beyond =
                [
                    .. neighbours[room].Where(other => LeadsTo(way, other, across)).Select(o => indexOf[o.Id]),
                ];
                DoorSides.Side[] farSides = [.. sides.Beyond(room, way).Where(side => !beyond.Contains(side.Room))];
                if (beyond.Length + farSides.Length == 0)
                    Add(new Connection(room, Connection.Outside) { Opening = way });
                foreach (int other in beyond.Where(other => other > room))
                    Add(new Connection(room, other) { Opening = way });
                foreach (DoorSides.Side side in farSides.Where(side => side.Room > room))
                    Add(new Connection(room, side.Room) { Opening = way, FarSide = side.Way });
            }
        }
    }

    void AddStairs(Dictionary<string, int> indexOf)
    {
        for (int room = 0; room < Rooms.Count; room++)
        {
            foreach (var (stair, _) in Rooms[room].Stairs)
            {
                // A stair is added from its lower room, or from its only one.
                if ((stair.Lower ?? stair.Upper) != Rooms[room].Id)
                    continue;
                bool joinsTwo = stair.Lower is not null && stair.Upper is not null;
                Add(new Connection(room, joinsTwo ? indexOf[stair.Upper!] : Connection.Outside) { Stair = stair });
            }
        }
    }

    void Add(Connection link)
    {
        links.Add(link);
        linksOfRoom[link.First].Add(link);
        if (!link.LeadsOutside)
            linksOfRoom[link.Second].Add(link);
    }

    /// <summary>Unless the level says, nobody comes in by the exit, or by a way that is hidden or shut.</summary>
    Connection? FindEntrance() =>
        links.Find(link => link.Has(WayTags.Entrance))
        ?? links.Find(link => link.LeadsOutside && IsPlain(link))
        ?? links.Find(link => link.LeadsOutside && link.Lock is null && !link.Has(WayTags.Exit));

    static bool IsPlain(Connection link) =>
        link.Lock is null && !link.Has(WayTags.Exit) && !link.Has(WayTags.Secret) && !link.Has(WayTags.Barred);

    /// <summary>
    /// Breadth first. A secret or barred way is no short cut, and counts only where there is no other.
    /// </summary>
    int?[] CountSteps()
    {
        var steps = new int?[Rooms.Count];
        var waiting = new Queue<(int Room, int Steps)>();
        var behindShutWays = new Queue<(int Room, int Steps)>();
        if (Rooms.Count > 0)
            waiting.Enqueue((Start, 0));
        while (waiting.TryDequeue(out var next) || behindShutWays.TryDequeue(out next))
        {
            if (steps[next.Room] is not null)
                continue;
            steps[next.Room] = next.Steps;
            foreach (Connection link in linksOfRoom[next.Room].Where(link => !link.LeadsOutside))
            {
                bool isShut = link.Has(WayTags.Secret) || link.Has(WayTags.Barred);
                (isShut ? behindShutWays : waiting).Enqueue((link.Beyond(next.Room), next.Steps + 1));
            }
        }
        return steps;
    }
}
