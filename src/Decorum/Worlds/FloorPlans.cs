namespace Decorum.Worlds;

/// <summary>
/// Draws floor plans: a rectangle cut again and again, until every room is within its limits and can be reached.
/// </summary>
internal static class FloorPlans
{
    const int MostAttempts = 3000;

    /// <summary>
    /// Rooms are chosen afresh only now and then, or houses with few rooms, which fit soonest, would win.
    /// </summary>
    const int AttemptsPerRoomList = 60;

    /// <summary>Most lists of rooms cannot fill a given footprint at all, so more of them are tried.</summary>
    const int AttemptsPerRoomListInFootprint = 6;

    // A room aims for the middle 80% of its range of areas, so that it is still in range once its walls are snapped.
    const double AreaMargin = 0.1;
    const double AreaSpread = 0.8;

    // A house is from 1.05 to 1.6 times as wide as it is deep.
    const double LeastAspect = 1.05;
    const double AspectSpread = 0.55;

    // A box is cut across X if its width over its depth is above a number from 0.7 to 1.4. So a long box is cut short,
    // and a squarish one either way.
    const double LeastCutAspect = 0.7;
    const double CutAspectSpread = 0.7;

    /// <summary>A room that is not walked through is at most this many times as long as it is wide.</summary>
    const double MostElongation = 2;

    /// <summary>A plan that is centred on the origin, with its front door facing +Z.</summary>
    public static (Plan Plan, Vec2 Size) Draw(HouseProgram program, Draws draws, Vec2? footprint = null)
    {
        int attemptsPerList = footprint is null ? AttemptsPerRoomList : AttemptsPerRoomListInFootprint;
        for (int attempt = 0; attempt < MostAttempts; attempt++)
        {
            PlannedRoom[] rooms = ChooseRooms(program, draws.For("rooms").For(attempt / attemptsPerList));
            Draws layoutDraws = draws.For(attempt);
            Vec2 size = footprint ?? ChooseSize(rooms, layoutDraws);
            if (TryLayOut(rooms, size, layoutDraws))
                return (ToPlan(rooms, program), size);
        }
        throw NoPlan(program, footprint);
    }

    static PlannedRoom[] ChooseRooms(HouseProgram program, Draws draws)
    {
        var rooms = new List<PlannedRoom>();
        foreach (RoomProgram kind in program.Rooms)
        {
            Draws kindDraws = draws.For(kind.Purpose);
            int count = kindDraws.Whole(kind.Count);
            for (int i = 0; i < count; i++)
                rooms.Add(new PlannedRoom(kind, kind.Area.At(AreaMargin + AreaSpread * kindDraws.For(i).Unit)));
        }
        return [.. rooms];
    }

    static Vec2 ChooseSize(PlannedRoom[] rooms, Draws draws)
    {
        double area = TotalArea(rooms);
        double aspect = LeastAspect + AspectSpread * draws.For("shape").Unit;
        double width = Snap(Math.Sqrt(area * aspect));
        return new Vec2(width, Snap(area / width));
    }

    /// <summary>Gives each room its box and its openings, and says whether that makes a usable house.</summary>
    static bool TryLayOut(PlannedRoom[] rooms, Vec2 size, Draws draws)
    {
        IEnumerable<int> shuffled = Enumerable.Range(0, rooms.Length).OrderBy(i => draws.For(i).Unit);
        Divide(new Rect(size / -2, size / 2), [.. shuffled.Select(i => rooms[i])], draws);
        return rooms.All(IsWithinLimits) && FloorPlanOpenings.TryAdd(rooms, size, draws);
    }

    /// <summary>Cuts a box in two in proportion to the rooms on each side, until each room has a box.</summary>
    static void Divide(Rect box, PlannedRoom[] rooms, Draws draws)
    {
        if (rooms.Length == 1)
        {
            rooms[0].Box = new Rect(box.Min.Rounded, box.Max.Rounded);
            return;
        }
        int split = 1 + draws.Below(rooms.Length - 1);
        PlannedRoom[] firstRooms = rooms[..split];
        double share = TotalArea(firstRooms) / TotalArea(rooms);
        var (first, second) = Cut(box, share, draws);
        Divide(first, firstRooms, draws.For("first"));
        Divide(second, rooms[split..], draws.For("second"));
    }

    static (Rect First, Rect Second) Cut(Rect box, double share, Draws draws)
    {
        Vec2 size = box.Max - box.Min;
        if (size.X > size.Z * (LeastCutAspect + CutAspectSpread * draws.For("way").Unit))
        {
            double x = box.Min.X + Snap(size.X * share);
            return (new Rect(box.Min, new Vec2(x, box.Max.Z)), new Rect(new Vec2(x, box.Min.Z), box.Max));
        }
        double z = box.Min.Z + Snap(size.Z * share);
        return (new Rect(box.Min, new Vec2(box.Max.X, z)), new Rect(new Vec2(box.Min.X, z), box.Max));
    }

    public static bool IsWithinLimits(PlannedRoom room)
    {
        Vec2 size = room.Size;
        double width = Math.Min(size.X, size.Z);
        double length = Math.Max(size.X, size.Z);
        bool hasGoodShape = room.Kind.Through || length <= MostElongation * width;
        return room.Kind.Area.Holds(size.X * size.Z) && width >= room.Kind.Width && hasGoodShape;
    }

    public static Plan ToPlan(PlannedRoom[] planned, HouseProgram program)
    {
        var rooms = new Room[planned.Length];
        for (int i = 0; i < planned.Length; i++)
        {
            PlannedRoom room = planned[i];
            string purpose = room.Kind.Purpose;
            int number = 1 + planned.Take(i).Count(earlier => earlier.Kind.Purpose == purpose);
            string id = number == 1 ? purpose : Invariant($"{purpose}-{number}");
            rooms[i] = new Room(id, purpose, room.Outline)
            {
                Height = program.Height,
                Openings = room.Openings,
                Source = program.Source,
            };
        }
        return new Plan(rooms);
    }

    static DecorumException NoPlan(HouseProgram program, Vec2? footprint)
    {
        string ofSize = footprint is { } size ? Invariant($" that is {size.X} by {size.Z} m") : "";
        double leastArea = program.Rooms.Sum(kind => kind.Count.Min * kind.Area.Min);
        double mostArea = program.Rooms.Sum(kind => kind.Count.Max * kind.Area.Max);
        return new DecorumException(
            program.Source,
            $"no plan of the house \"{program.Name}\"{ofSize} keeps every room within its limits and in reach. "
                + Invariant($"Its rooms need {leastArea:0} to {mostArea:0} m². ")
                + "Widen their areas, or let more be walked through."
        );
    }

    static double TotalArea(PlannedRoom[] rooms) => rooms.Sum(room => room.WantedArea);

    /// <summary>To a tenth of a metre.</summary>
    public static double Snap(double metres) => Math.Floor(metres * 10 + 0.5) / 10;
}
