namespace Decorum.Plans;

/// <summary>Checks the stairs of a plan, and tells each room of those that are in it.</summary>
internal static class Stairs
{
    /// <summary>Metres of floor before each end that are kept free: enough to step off and to turn.</summary>
    public const double LandingDepth = 0.9;

    /// <summary>A landing may lose the rest of its area to a wall's set-back or a pillar.</summary>
    const double LeastLandingShare = 0.8;

    /// <summary>A hole that a stair covers this much of was drawn as its well.</summary>
    const double WellShare = 0.5;

    // Nobody climbs what is narrower or shorter, in metres, and a wider one was given in centimetres.
    const double LeastSpan = 0.4;
    const double MostWidth = 20;

    /// <summary>The most rise for each metre of run, about 60 degrees. What is steeper is a ladder.</summary>
    const double SteepestStairs = 1.75;

    /// <summary>Metres that a way out of the level goes down, unless it says.</summary>
    const double UsualDescent = 2.8;

    /// <summary>Metres by which a written rise may differ from that of the floors, through rounding.</summary>
    const double RiseSlack = 0.01;

    /// <summary>Square metres that a stair and a room may seem to share through rounding.</summary>
    const double AreaSlack = 0.01;

    /// <summary>The stairs with their ids and heights.</summary>
    public static Stair[] Resolve(IReadOnlyList<Stair> stairs, IReadOnlyList<Room> rooms)
    {
        if (stairs.Count == 0)
            return [];
        Dictionary<string, Room> byId = rooms.GroupBy(room => room.Id).ToDictionary(same => same.Key, Enumerable.First);
        return [.. stairs.Select((stair, index) => Resolve(stair, index, byId))];
    }

    /// <summary>A room as drawn, less any hole that stands for the well of one of some resolved stairs.</summary>
    public static Room WithoutWells(Room room, Stair[] stairs)
    {
        if (stairs.Length == 0 || room.Holes.Count == 0)
            return room;
        Stair[] own = [.. stairs.Where(stair => stair.Lower == room.Id || stair.Upper == room.Id)];
        return room with { Holes = [.. room.Holes.Where(hole => !own.Any(stair => IsWell(hole, stair)))] };
    }

    /// <summary>A resolved room, with those of some resolved stairs that are in it.</summary>
    public static Room Attach(Room room, Stair[] stairs)
    {
        if (stairs.Length == 0)
            return room;

        List<StairInRoom> inRoom = [];
        foreach (Stair stair in stairs)
        {
            if (stair.Lower == room.Id || stair.Upper == room.Id)
                inRoom.Add(new StairInRoom(stair, LandingOf(stair, room, stairs)));
            else if (PassesThrough(stair, room))
                inRoom.Add(new StairInRoom(stair, Landing: null));
        }
        return room with { Stairs = inRoom };
    }

    /// <summary>The corners of the floor that is kept free before an edge of a stair.</summary>
    public static Vec2[] LandingBefore((Vec2 From, Vec2 To) edge)
    {
        Vec2 away = (edge.To - edge.From).Unit.Inward * LandingDepth;
        return [edge.From, edge.To, edge.To + away, edge.From + away];
    }

    static Stair Resolve(Stair stair, int index, Dictionary<string, Room> rooms)
    {
        Room? lower = Find(stair, stair.Lower, rooms);
        Room? upper = Find(stair, stair.Upper, rooms);
        if (lower is null && upper is null)
            throw stair.Error("it joins no room. Give \"rooms\" as the lower room and then the upper.");
        CheckSize(stair);

        double rise = RiseOf(stair, lower, upper);
        if (stair.Kind == StairKind.Stairs && rise > SteepestStairs * stair.Run)
        {
            throw stair.Error(
                Invariant($"it climbs {rise:0.##} m in {stair.Run:0.##} m, which is too steep for steps. ")
                    + Invariant($"Make it {rise / SteepestStairs:0.0#} m long at least, or write \"kind: ladder\".")
            );
        }
        return stair with
        {
            Id = stair.Id ?? Invariant($"{stair.Kind.ToString().ToLowerInvariant()}-{index + 1}"),
            Bottom = lower?.Floor ?? upper!.Floor - rise,
            Rise = rise,
        };
    }

    static double RiseOf(Stair stair, Room? lower, Room? upper)
    {
        if (lower is null || upper is null)
        {
            double rise = stair.Rise ?? lower?.Height ?? UsualDescent;
            return rise is > 0 and < Limits.RoomSpan ? rise : throw stair.Error("its rise must be above 0.");
        }
        double apart = upper.Floor - lower.Floor;
        if (apart > 0 && Math.Abs(apart - (stair.Rise ?? apart)) > RiseSlack)
            throw stair.Error(
                Invariant($"its floors are {apart:0.##} m apart, which decides its rise. Remove \"rise\".")
            );
        if (apart > 0)
            return apart;
        throw stair.Error(
            Invariant($"the floor of \"{upper.Id}\" is at {upper.Floor} m, and not above that of \"{lower.Id}\" ")
                + Invariant($"at {lower.Floor} m. Name the lower room first, or give the upper one a \"floor\".")
        );
    }

    static Room? Find(Stair stair, string? id, Dictionary<string, Room> rooms)
    {
        if (id is null)
            return null;
        if (rooms.TryGetValue(id, out Room? room))
            return room;
        throw stair.Error($"no room has the id \"{id}\".{Spelling.DidYouMean(id, rooms.Keys)} Correct \"rooms\".");
    }

    static void CheckSize(Stair stair)
    {
        if (stair.Width is not (>= LeastSpan and <= MostWidth))
            throw stair.Error(Invariant($"its width must be from {LeastSpan} to {MostWidth} m, not {stair.Width}."));
        if (stair.Run is not (>= LeastSpan and <= Limits.RoomSpan))
        {
            throw stair.Error(
                Invariant($"\"from\" and \"to\" must be {LeastSpan} to {Limits.RoomSpan} m apart. ")
                    + "Give the middles of its lowest and its highest edge."
            );
        }
    }

    static bool IsWell(IReadOnlyList<Vec2> hole, Stair stair) =>
        Outlines.SharedArea([hole], [stair.Footprint]) > WellShare * Math.Abs(Rings.SignedArea(hole));

    static bool PassesThrough(Stair stair, Room room) =>
        stair.Bottom < room.Floor + room.Height
        && room.Floor < stair.Top
        && Rect.Of(stair.Footprint).Meets(Rect.Of(room.Outline))
        && Outlines.SharedArea(room.AllRings, [stair.Footprint]) > AreaSlack;

    /// <summary>Steps are left by their end. A ladder is left by whichever side of its hole has floor.</summary>
    static (Vec2 From, Vec2 To) LandingOf(Stair stair, Room room, Stair[] all)
    {
        // Each edge is turned round, so that its inward side is away from the stair.
        (Vec2 From, Vec2 To)[] edges = [.. Rings.Edges(stair.Footprint).Select(edge => (edge.To, edge.From))];
        bool atHead = stair.Upper == room.Id;
        int own = Array.FindIndex(edges, edge => IsMiddle(edge, atHead ? stair.To : stair.From));
        int sidesToTry = stair.Kind == StairKind.Stairs ? 1 : edges.Length;
        Stair[] others = [.. all.Where(other => !ReferenceEquals(other, stair) && TakesFloorOf(other, room))];

        string cause = "";
        for (int turn = 0; turn < sidesToTry; turn++)
        {
            var edge = WithinWall(edges[(own + turn) % edges.Length], room);
            if (WhyNoLanding(LandingBefore(edge), room, others) is not { } why)
                return edge;
            cause = turn == 0 ? why : cause;
        }

        string end = atHead ? $"head at {stair.To}" : $"foot at {stair.From}";
        throw stair.Error(
            Invariant($"its {end} needs {LandingDepth} m of the floor of \"{room.Id}\" before it, and {cause}. ")
                + "Its points are those of the plan, not measured from a room's \"at\". "
                + "Move it, or swap \"from\" and \"to\" if it climbs the other way."
        );
    }

    /// <summary>A flight that ends in the thickness of a wall is left at the wall's face.</summary>
    static (Vec2 From, Vec2 To) WithinWall((Vec2 From, Vec2 To) edge, Room room)
    {
        Vec2 middle = (edge.From + edge.To) / 2;
        if (room.Contains(middle))
            return edge;
        Vec2 beyond = middle + (edge.To - edge.From).Unit.Inward * Openings.Snap;
        foreach (var (from, to) in Rings.Edges(room.Outline))
        {
            if (Rings.Meeting(middle, beyond, from, to) is { } face)
                return (edge.From + face - middle, edge.To + face - middle);
        }
        return edge;
    }

    static bool IsMiddle((Vec2 From, Vec2 To) edge, Vec2 point) =>
        ((edge.From + edge.To) / 2 - point).Length < LeastSpan / 4;

    static bool TakesFloorOf(Stair stair, Room room) =>
        stair.Lower == room.Id || stair.Upper == room.Id || PassesThrough(stair, room);

    static string? WhyNoLanding(Vec2[] landing, Room room, Stair[] others)
    {
        double needed = LeastLandingShare * Math.Abs(Rings.SignedArea(landing));
        double inRoom = Outlines.SharedArea(room.AllRings, [landing]);
        if (inRoom < needed)
            return inRoom > AreaSlack ? "a wall is in the way" : "that lies outside the room";
        Stair? across = Array.Find(others, other =>
            inRoom - Outlines.SharedArea([other.Footprint], [landing]) < needed
        );
        return across is null ? null : $"{across.Label} is in the way";
    }
}
