namespace Decorum.Plans;

/// <summary>Checks the stairs of a plan, and tells each room of those that are in it.</summary>
internal static class Stairs
{
    /// <summary>Metres of floor before each end that are kept free: enough to step off and to turn.</summary>
    public const double LandingDepth = 0.9;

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
    public const double AreaSlack = 0.01;

    /// <summary>In a level that is built, a stair may be as short as this.</summary>
    const double LeastBuiltRun = 0.01;

    /// <summary>The most metres from a ceiling to the floor of the storey that lies on it.</summary>
    const double ThickestFloor = 1;

    /// <summary>The stairs of a plan, with their ids and heights.</summary>
    public static Stair[] Resolve(Plan plan) => Resolve(plan.Stairs, plan.Rooms, plan.IsBuilt);

    /// <summary>The same, for stairs between rooms that are resolved already.</summary>
    public static Stair[] Resolve(IReadOnlyList<Stair> stairs, IReadOnlyList<Room> rooms) =>
        Resolve(stairs, rooms, rooms.Any(room => room.IsBuilt));

    static Stair[] Resolve(IReadOnlyList<Stair> stairs, IReadOnlyList<Room> rooms, bool isBuilt)
    {
        if (stairs.Count == 0)
            return [];
        Dictionary<string, Room> byId = rooms.GroupBy(room => room.Id).ToDictionary(same => same.Key, Enumerable.First);
        return [.. stairs.Select((stair, index) => Resolve(stair, index, byId, isBuilt))];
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
                inRoom.Add(new StairInRoom(stair, Landings.Of(stair, room, stairs)));
            else if (PassesThrough(stair, room))
                inRoom.Add(new StairInRoom(stair, Landing: null));
        }
        return room with { Stairs = inRoom, StoreyHeight = StoreyHeightOf(room, stairs) };
    }

    /// <summary>The corners of the floor that is kept free before an edge of a stair.</summary>
    public static Vec2[] LandingBefore((Vec2 From, Vec2 To) edge)
    {
        Vec2 away = (edge.To - edge.From).Unit.Inward * LandingDepth;
        return [edge.From, edge.To, edge.To + away, edge.From + away];
    }

    static Stair Resolve(Stair stair, int index, Dictionary<string, Room> rooms, bool isBuilt)
    {
        Room? lower = Find(stair, stair.Lower, rooms);
        Room? upper = Find(stair, stair.Upper, rooms);
        if (lower is null && upper is null)
            throw stair.Error("it joins no room. Give \"rooms\" as the lower room and then the upper.");
        CheckBends(stair);
        CheckSize(stair, isBuilt);

        // The floors of a built level are measured, and so is a rise: the two may differ a little.
        bool floorsDecide = isBuilt && lower is not null && upper is not null;
        double rise = RiseOf(floorsDecide ? stair with { Rise = null } : stair, lower, upper);
        if (!isBuilt && stair.IsFlight && rise > SteepestStairs * stair.Run)
        {
            string how = stair.Kind == StairKind.Ramp ? "for a ramp" : "for steps";
            throw stair.Error(
                Invariant($"it climbs {rise:0.##} m in {stair.Run:0.##} m, which is too steep {how}. ")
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

    static double? StoreyHeightOf(Room room, Stair[] stairs) =>
        stairs
            .Where(stair => stair.Upper is not null && stair.Bottom < room.Floor + room.Height)
            .Select(stair => (double?)(stair.Top - room.Floor))
            .Where(height => height > room.Height && height <= room.Height + ThickestFloor)
            .Min();

    static void CheckBends(Stair stair)
    {
        if (stair.Bends.Count > 0 && !stair.IsFlight)
            throw stair.Error("it goes straight up, and cannot have \"bends\". Remove them, or make it stairs.");
        if (stair.Bends.Count > Limits.Bends)
            throw stair.Error(Invariant($"it has over {Limits.Bends} bends. Simplify its curve."));
    }

    static void CheckSize(Stair stair, bool isBuilt)
    {
        if (stair.Width is not (>= LeastSpan and <= MostWidth))
            throw stair.Error(Invariant($"its width must be from {LeastSpan} to {MostWidth} m, not {stair.Width}."));
        double leastRun = isBuilt ? LeastBuiltRun : LeastSpan;
        if (!new Interval(leastRun, Limits.RoomSpan).Holds(stair.Run))
        {
            string byBends = stair.Bends.Count == 0 ? "" : ", by way of its bends";
            throw stair.Error(
                Invariant($"\"from\" and \"to\" must be {leastRun} to {Limits.RoomSpan} m apart{byBends}. ")
                    + "Give the middles of its lowest and its highest edge."
            );
        }
    }

    static bool IsWell(IReadOnlyList<Vec2> hole, Stair stair) =>
        Outlines.SharedArea([hole], [stair.Footprint]) > WellShare * Math.Abs(Rings.SignedArea(hole));

    /// <summary>In a built level, whatever of a stair is in another room is among that room's fixtures.</summary>
    public static bool PassesThrough(Stair stair, Room room) =>
        !room.IsBuilt
        && stair.Bottom < room.Floor + room.Height
        && room.Floor < stair.Top
        && Rect.Of(stair.Footprint).Meets(Rect.Of(room.Outline))
        && Outlines.SharedArea(room.AllRings, [stair.Footprint]) > AreaSlack;
}
