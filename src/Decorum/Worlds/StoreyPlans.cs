namespace Decorum.Worlds;

/// <summary>
/// Draws a house of several storeys. Each has a hall from front to back, with the stairs along its west wall, and a
/// wing of rooms at each side. The rooms that are walked through are downstairs, and the private ones above.
/// </summary>
/// <param name="program">The kinds of room.</param>
/// <param name="storeys">How many.</param>
/// <param name="hallPurpose">That of the halls.</param>
internal sealed class StoreyPlans(HouseProgram program, int storeys, string hallPurpose)
{
    public const int MostStoreys = 3;

    const int MostAttempts = 3000;
    const int AttemptsPerWing = 12;

    /// <summary>A flight, and a corridor past it.</summary>
    const double HallWidth = 2.4;

    const double StairWidth = 0.95;

    /// <summary>From the middle of the hall's wall to the flight: half the wall, and the rail.</summary>
    const double StairOffWall = 0.11;

    /// <summary>Metres of run for each metre of rise, which makes about 40 degrees.</summary>
    const double RunPerRise = 1.2;

    /// <summary>Between a ceiling and the floor above it.</summary>
    const double FloorThickness = 0.2;

    /// <summary>Each end of the hall has room for a landing, and for a door beside it.</summary>
    const double HallEnd = FloorPlanOpenings.DoorWidth + 2 * FloorPlanOpenings.Jamb;

    /// <summary>A house may be this much deeper than its stairs need.</summary>
    const double DepthSpread = 1.6;

    /// <summary>From a small bedroom's to a living room's.</summary>
    static readonly Interval WingWidths = new(2.7, 4.8);

    /// <summary>The hall takes the place of any that the program has.</summary>
    readonly RoomProgram[] kinds = [.. program.Rooms.Where(kind => kind.Purpose != hallPurpose)];

    double Rise => program.Height + FloorThickness;

    double Run => FloorPlans.Snap(Rise * RunPerRise);

    double LeastDepth => Run + 2 * HallEnd;

    /// <summary>A plan that is centred on the origin, with its front door facing +Z.</summary>
    public (Plan Plan, Vec2 Size) Draw(Draws draws, Vec2? footprint)
    {
        for (int attempt = 0; attempt < MostAttempts && !(footprint?.Z < LeastDepth); attempt++)
        {
            Frame frame = ChooseFrame(draws.For(attempt), footprint);
            if (TryStoreys(frame, draws.For(attempt)) is { } planned)
                return (ToPlan(planned, frame), frame.Size);
        }

        string ofSize = footprint is { } size ? Invariant($" that is {size.X} by {size.Z} m") : "";
        throw new DecorumException(
            program.Source,
            Invariant($"no plan of the house \"{program.Name}\"{ofSize} fills {storeys} storeys with its rooms. ")
                + Invariant($"It must be {LeastDepth:0.0} m deep, and have rooms enough for two wings on each. ")
                + (
                    footprint is null
                        ? "Choose a larger kind of house, or fewer storeys."
                        : "Give another size, or none."
                )
        );
    }

    Frame ChooseFrame(Draws draws, Vec2? footprint)
    {
        double west = FloorPlans.Snap(draws.For("west").In(WingWidths));
        double east = FloorPlans.Snap(draws.For("east").In(WingWidths));
        double depth = FloorPlans.Snap(LeastDepth + DepthSpread * draws.For("depth").Unit);
        Vec2 size = footprint ?? new Vec2(west + HallWidth + east, depth).Rounded;
        return new Frame(size, HallWest: Portable.Round(west - size.X / 2));
    }

    /// <summary>The rooms of each storey, with its hall first; null if they do not make a house.</summary>
    List<PlannedRoom[]>? TryStoreys(Frame frame, Draws draws)
    {
        List<PlannedRoom[]> planned = [];
        for (int storey = 0; storey < storeys; storey++)
        {
            var hall = new PlannedRoom(program.Rooms[0] with { Purpose = hallPurpose }, 0) { Box = frame.Hall };
            List<PlannedRoom> rooms = [hall];
            if (!TryWing(frame, isWest: true, storey, rooms, draws.For(storey).For("west")))
                return null;
            if (!TryWing(frame, isWest: false, storey, rooms, draws.For(storey).For("east")))
                return null;
            planned.Add([.. rooms]);
        }

        PlannedRoom[] all = [.. planned.SelectMany(rooms => rooms)];
        return kinds.All(kind => all.Count(room => room.Kind == kind) >= kind.Count.Min) ? planned : null;
    }

    /// <summary>Adds the rooms of one wing to those of its storey, each with a door to the hall.</summary>
    bool TryWing(Frame frame, bool isWest, int storey, List<PlannedRoom> ofStorey, Draws draws)
    {
        for (int attempt = 0; attempt < AttemptsPerWing; attempt++)
        {
            // The stairs leave the west wing a door at each end of the hall, and no more.
            int count = 1 + draws.For(attempt).Below(isWest ? 2 : 3);
            List<PlannedRoom> wing = ChooseRooms(count, storey, ofStorey, draws.For(attempt));
            Slice(isWest ? frame.West : frame.East, wing);
            if (wing.Count == 0 || !wing.All(FloorPlans.IsWithinLimits))
                continue;

            for (int index = 0; index < wing.Count; index++)
                wing[index].Openings.Add(DoorToHall(wing[index].Box, isWest, index, draws.For("door").For(index)));
            ofStorey.AddRange(wing);
            return true;
        }
        return false;
    }

    List<PlannedRoom> ChooseRooms(int count, int storey, List<PlannedRoom> ofStorey, Draws draws)
    {
        List<PlannedRoom> wing = [];
        for (int index = 0; index < count; index++)
        {
            RoomProgram[] open = [.. kinds.Where(kind => MayHave(kind, storey, [.. ofStorey, .. wing]))];
            if (open.Length == 0)
                break;
            RoomProgram kind = open[draws.For(index).Below(open.Length)];
            wing.Add(new PlannedRoom(kind, draws.For(index).For("area").In(kind.Area)));
        }
        return wing;
    }

    /// <summary>
    /// Upstairs, a kind of which a house may have several fills what is left. Downstairs has no such kind, but it may
    /// have one of those that come singly, such as a washroom.
    /// </summary>
    static bool MayHave(RoomProgram kind, int storey, PlannedRoom[] onStorey)
    {
        int held = onStorey.Count(room => room.Kind == kind);
        if (kind.Through)
            return storey == 0 && held < kind.Count.Max;
        return kind.Count.Max > 1 ? storey > 0 : held == 0;
    }

    /// <summary>Shares a wing's depth among its rooms, from back to front, by the areas that they want.</summary>
    static void Slice(Rect wing, List<PlannedRoom> rooms)
    {
        double total = rooms.Sum(room => room.WantedArea);
        double from = wing.Min.Z;
        for (int index = 0; index < rooms.Count; index++)
        {
            double depth = FloorPlans.Snap((wing.Max.Z - wing.Min.Z) * rooms[index].WantedArea / total);
            double to = index == rooms.Count - 1 ? wing.Max.Z : from + depth;
            rooms[index].Box = new Rect(new Vec2(wing.Min.X, from).Rounded, new Vec2(wing.Max.X, to).Rounded);
            from = to;
        }
    }

    static Opening DoorToHall(Rect room, bool isWest, int index, Draws draws)
    {
        double x = isWest ? room.Max.X : room.Min.X;
        var back = new Vec2(x, room.Min.Z);
        var front = new Vec2(x, room.Max.Z);
        if (!isWest)
            return FloorPlanOpenings.DoorIn(back, front, draws);
        return index == 0 ? FloorPlanOpenings.DoorAtStart(back, front) : FloorPlanOpenings.DoorAtStart(front, back);
    }

    Plan ToPlan(List<PlannedRoom[]> planned, Frame frame)
    {
        var frontLeft = new Vec2(frame.Hall.Min.X, frame.Hall.Max.Z);
        planned[0][0].Openings.Add(FloorPlanOpenings.DoorAtStart(frame.Hall.Max, frontLeft) with { IsEntrance = true });
        PlannedRoom[] all = [.. planned.SelectMany(rooms => rooms)];
        foreach (PlannedRoom room in all)
            FloorPlanOpenings.AddWindows(room, frame.Size);

        int[] storeyOf = [.. planned.SelectMany((rooms, storey) => rooms.Select(_ => storey))];
        Room[] rooms =
        [
            .. FloorPlans
                .ToPlan(all, program)
                .Rooms.Select((room, i) => room with { Floor = Portable.Round(storeyOf[i] * Rise) }),
        ];
        string[] halls = [.. planned.Select(storey => rooms[Array.IndexOf(all, storey[0])].Id)];

        // Each flight starts at the front, over the one below it.
        double x = frame.Hall.Min.X + StairOffWall + StairWidth / 2;
        Vec2 foot = new Vec2(x, Run / 2).Rounded;
        Vec2 head = new Vec2(x, -Run / 2).Rounded;
        IEnumerable<Stair> stairs = halls.Zip(halls.Skip(1), (lower, upper) =>
            new Stair(foot, head, lower, upper) { Width = StairWidth }
        );
        return new Plan(rooms) { Stairs = [.. stairs] };
    }

    /// <summary>What every storey shares: the footprint, and the X of the hall's west wall.</summary>
    readonly record struct Frame(Vec2 Size, double HallWest)
    {
        public Rect West => Between(-Size.X / 2, HallWest);

        public Rect Hall => Between(HallWest, HallWest + HallWidth);

        public Rect East => Between(HallWest + HallWidth, Size.X / 2);

        Rect Between(double west, double east) =>
            new(new Vec2(west, -Size.Z / 2).Rounded, new Vec2(east, Size.Z / 2).Rounded);
    }
}
