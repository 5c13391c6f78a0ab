namespace Decorum.Loot;

/// <summary>
/// Where a character of some radius can go: islands of walkable ground, and the crossings between them.
/// </summary>
internal sealed class WalkMap
{
    /// <summary>A place to stand is sought on rings this many metres apart.</summary>
    const double RingStep = 0.1;

    /// <summary>Each ring is tried in this many directions.</summary>
    const int Directions = 24;

    /// <summary>
    /// The nearest place may be a pocket behind furniture, so those this much farther are weighed too.
    /// </summary>
    const double PocketDepth = 0.6;

    /// <summary>A character stands this far from a door or a stair, besides its radius.</summary>
    const double StandOff = 0.05;

    /// <summary>A door or a stair with nowhere to stand within this many metres is blocked.</summary>
    const double WayReach = 0.5;

    /// <summary>A built stair may end close under a wall, and be left sideways.</summary>
    const double BuiltWayReach = 1.2;

    readonly Level level;
    readonly double radius;
    readonly int[] islands;
    readonly List<double> areas = [];

    public WalkMap(Level level, double radius)
    {
        this.level = level;
        this.radius = radius;
        Mesh = level.Walkable(radius);
        islands = FindIslands();
        Crossings = [.. (level.Graph?.Links ?? []).Select(CrossingOf).OfType<Crossing>()];
    }

    public Triangulation Mesh { get; }

    public Crossing[] Crossings { get; }

    public int IslandOf(int triangle) => islands[triangle];

    /// <summary>The spot must be on the ground.</summary>
    public int IslandAt(Vec2 spot) => islands[Mesh.Locate(spot)!.Value];

    /// <summary>For each island, whether some crossings lead to it from any of some spots on the ground.</summary>
    public bool[] Reached(IEnumerable<Vec2> starts, IEnumerable<Crossing> open)
    {
        var reached = new bool[areas.Count];
        foreach (Vec2 start in starts)
            reached[IslandAt(start)] = true;

        List<(int From, int To)> bridges = [.. open.Select(way => (IslandAt(way.From), IslandAt(way.To)))];
        int next;
        while ((next = bridges.FindIndex(bridge => reached[bridge.From] != reached[bridge.To])) >= 0)
        {
            reached[bridges[next].From] = true;
            reached[bridges[next].To] = true;
        }
        return reached;
    }

    /// <summary>The spot of the sheet where a character stands in a room, to be near a point of the plan.</summary>
    /// <returns>Null if there is none within some metres, or the room is on no storey of the level.</returns>
    public Vec2? Stance(Room room, Vec2 point, double within)
    {
        if (level.StoreyOf(room) is not { } storey)
            return null;

        Vec2? best = null;
        for (int ring = 0; ring * RingStep <= within; ring++)
        {
            double distance = ring * RingStep;
            foreach (Vec2 near in Rings.Ellipse(point, new Vec2(distance, distance), Directions))
            {
                Vec2 spot = (near + storey.Shift).Rounded;
                if (!Mesh.Contains(spot) || !room.Contains(near))
                    continue;
                if (best is not { } rival || areas[IslandAt(spot)] > areas[IslandAt(rival)])
                    best = spot;
                within = Math.Min(within, distance + PocketDepth);
            }
        }
        return best;
    }

    /// <summary>Where a character stands to take a door or a stair from one of its rooms; null if it cannot.</summary>
    public Vec2? StanceBefore(Connection way, int room)
    {
        var (middle, inward) = Threshold(way, room);
        Room inRoom = level.Graph!.Rooms[room];
        return Stance(inRoom, middle + inward * (radius + StandOff), inRoom.IsBuilt ? BuiltWayReach : WayReach);
    }

    /// <summary>The middle of the edge by which a way is left into a room, and the direction of the room.</summary>
    (Vec2 Middle, Vec2 Inward) Threshold(Connection way, int room)
    {
        if (room == way.Second && way.FarSide is { } far)
            return (far.Middle, (far.To - far.From).Unit.Inward);
        if (way.Opening is { } door)
        {
            Vec2 inward = (door.To - door.From).Unit.Inward;
            return room == way.First ? (door.Middle, inward) : (door.Middle - inward * level.Wall, -inward);
        }
        var (from, to) = level.Graph!.Rooms[room].Stairs.First(own => own.Stair.Id == way.Id).Landing!.Value;
        return ((from + to) / 2, (to - from).Unit.Inward);
    }

    /// <summary>Null for a way that is part of the ground, or that the character cannot take.</summary>
    Crossing? CrossingOf(Connection way)
    {
        if (way.LeadsOutside || (way.Opening?.Width ?? way.Stair!.Width) < 2 * radius)
            return null;
        Storey? near = level.StoreyOf(level.Graph!.Rooms[way.First]);
        Storey? far = level.StoreyOf(level.Graph.Rooms[way.Second]);
        bool isLevelDoor = way.Opening is not null && ReferenceEquals(near, far);
        if (near is null || far is null || (isLevelDoor && !Crossing.Shuts(way.Lock, way.Opening!.Tags)))
            return null;
        if (StanceBefore(way, way.First) is not { } from || StanceBefore(way, way.Second) is not { } to)
            return null;

        Vec2 nearEdge = Threshold(way, way.First).Middle;
        Vec2 farEdge = Threshold(way, way.Second).Middle;
        IReadOnlyList<Vec2> bends = way.Stair?.Bends ?? [];
        Vec2[] between = [nearEdge + near.Shift, .. near.ToSheet(bends), farEdge + far.Shift];
        double length = Polylines.Length([nearEdge, .. bends, farEdge]);
        var through = new Leg(between, length, isLevelDoor ? LegKind.Fixed : LegKind.Climb);
        return new Crossing(way, from, to, [Leg.Fixed(from, between[0]), through, Leg.Fixed(between[^1], to)]);
    }

    int[] FindIslands()
    {
        const int None = -1;
        int[] found = [.. Enumerable.Repeat(None, Mesh.Count)];
        var waiting = new Stack<int>();
        for (int seed = 0; seed < found.Length; seed++)
        {
            if (found[seed] != None)
                continue;
            double area = 0;
            waiting.Push(seed);
            while (waiting.TryPop(out int triangle))
            {
                if (found[triangle] != None)
                    continue;
                found[triangle] = areas.Count;
                area += Mesh.Area(triangle);
                for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
                {
                    if (Mesh.Beyond(edge) is { } neighbour)
                        waiting.Push(neighbour);
                }
            }
            areas.Add(area);
        }
        return found;
    }
}
