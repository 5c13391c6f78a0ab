namespace Decorum.Worlds;

/// <summary>Gives the rooms of a floor plan their doors and windows.</summary>
internal static class FloorPlanOpenings
{
    public const double DoorWidth = 0.9;

    /// <summary>The least wall on each side of a door.</summary>
    public const double Jamb = 0.25;

    /// <summary>Walls nearer than this are the same wall, apart from rounding.</summary>
    const double SameWall = 0.001;

    /// <summary>A window takes a third of its wall, up to this width.</summary>
    const double WidestWindow = 1.4;

    const double WindowSill = 1;

    /// <summary>The least wall between a window and a door.</summary>
    const double WindowToDoor = 0.2;

    /// <summary>Only a room whose diagonal is longer than this has more than one window.</summary>
    const double LargeRoomDiagonal = 5;

    /// <summary>Fails if the first room is not at the front of the house, or some room cannot be reached.</summary>
    public static bool TryAdd(PlannedRoom[] rooms, Vec2 houseSize, Draws draws)
    {
        PlannedRoom entrance = rooms[0];
        double front = houseSize.Z / 2;
        bool isAtFront = Math.Abs(entrance.Box.Max.Z - front) < SameWall;
        if (!isAtFront)
            return false;

        var left = new Vec2(entrance.Box.Min.X, front);
        var right = new Vec2(entrance.Box.Max.X, front);
        entrance.Openings.Add(DoorIn(left, right, draws.For("front")) with { IsEntrance = true });
        if (!TryAddInnerDoors(rooms, draws))
            return false;
        foreach (PlannedRoom room in rooms)
            AddWindows(room, houseSize);
        return true;
    }

    /// <summary>Gives each room one door, breadth first from the entrance, through the rooms that allow it.</summary>
    static bool TryAddInnerDoors(PlannedRoom[] rooms, Draws draws)
    {
        List<PlannedRoom> reached = [rooms[0]];
        for (int i = 0; i < reached.Count; i++)
        {
            PlannedRoom from = reached[i];
            if (i > 0 && !from.Kind.Through)
                continue;
            for (int next = 0; next < rooms.Length; next++)
            {
                PlannedRoom room = rooms[next];
                if (reached.Contains(room) || WallForDoor(from.Box, room.Box) is not { } wall)
                    continue;
                room.Openings.Add(DoorIn(wall.From, wall.To, draws.For(next)));
                reached.Add(room);
            }
        }
        return reached.Count == rooms.Length;
    }

    /// <summary>The wall that two boxes share, if it is long enough for a door.</summary>
    static (Vec2 From, Vec2 To)? WallForDoor(Rect first, Rect second)
    {
        Vec2 from = Vec2.Max(first.Min, second.Min);
        Vec2 to = Vec2.Min(first.Max, second.Max);
        Vec2 overlap = to - from;
        bool areApart = Math.Min(overlap.X, overlap.Z) < -SameWall;
        return areApart || overlap.Length < DoorWidth + 2 * Jamb ? null : (from, to);
    }

    /// <summary>Near one end of a wall, which leaves the rest for furniture.</summary>
    public static Opening DoorIn(Vec2 from, Vec2 to, Draws draws) =>
        draws.Coin ? DoorAtStart(from, to) : DoorAtStart(to, from);

    public static Opening DoorAtStart(Vec2 from, Vec2 to)
    {
        Vec2 along = (to - from).Unit;
        Vec2 start = from + along * Jamb;
        Vec2 end = from + along * (Jamb + DoorWidth);
        return new Opening(OpeningKind.Door, start.Rounded, end.Rounded);
    }

    /// <summary>In the middle of each outer wall that has room for one.</summary>
    public static void AddWindows(PlannedRoom room, Vec2 houseSize)
    {
        foreach (var (from, to) in Rings.Edges(room.Outline))
        {
            Vec2 middle = (from + to) / 2;
            double toOutside = Math.Min(houseSize.X / 2 - Math.Abs(middle.X), houseSize.Z / 2 - Math.Abs(middle.Z));
            if (toOutside >= SameWall)
                continue;

            Vec2 wall = to - from;
            Vec2 half = wall.Unit * Math.Min(WidestWindow / 2, wall.Length / 6);
            if (!AllowsWindow(room, middle, half.Length))
                continue;
            var window = new Opening(OpeningKind.Window, (middle - half).Rounded, (middle + half).Rounded);
            room.Openings.Add(window with { Sill = WindowSill });
        }
    }

    static bool AllowsWindow(PlannedRoom room, Vec2 middle, double halfWidth)
    {
        bool hasWindow = room.Openings.Exists(opening => !opening.IsWay);
        if (hasWindow && room.Size.Length <= LargeRoomDiagonal)
            return false;
        IEnumerable<Opening> doors = room.Openings.Where(opening => opening.IsWay);
        return doors.All(door => Rings.Distance(door.From, door.To, middle) > halfWidth + WindowToDoor);
    }
}
