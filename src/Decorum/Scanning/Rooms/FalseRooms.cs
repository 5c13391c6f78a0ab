namespace Decorum.Scanning;

/// <summary>Weeds out what has a floor and some walls, and is still no room.</summary>
internal static class FalseRooms
{
    /// <summary>A room with no door is believed only if this share of it is walled.</summary>
    const double WalledShare = 0.7;

    /// <summary>Square metres of the largest ledge, and of the largest scrap of floor that a slope cuts off.</summary>
    const double LargestLedge = 12;

    const double LargestScrap = 4;

    /// <summary>In metres.</summary>
    const double NarrowestDoor = 0.65;

    const double LowestDoor = 1.8;

    /// <param name="rooms">With their openings.</param>
    /// <param name="isSure">Whether one is known to be a room, by its stairs or by a mark.</param>
    public static void Remove(List<FoundRoom> rooms, Func<FoundRoom, bool> isSure)
    {
        var doorways = new Doorways(rooms);
        HashSet<FoundRoom> unlikely =
        [
            .. rooms.Where(room => !isSure(room) && (IsVoid(room, doorways) || IsLedge(room, doorways))),
        ];

        // A lone box is a room, whichever way its faces look.
        if (unlikely.Count < rooms.Count)
            rooms.RemoveAll(unlikely.Contains);
    }

    /// <summary>The inside of a solid block, or the loft between a ceiling and a roof.</summary>
    static bool IsVoid(FoundRoom room, Doorways doorways)
    {
        if (room.IsInsideOut)
            return !room.Sightings.Exists(way =>
                way.LeafDepth is null && (IsTrueDoor(way.Opening) || doorways.OtherSides(room, way).Any())
            );
        bool isLoft = room.Chamber is { IsRoofed: true, HasCeiling: false };
        return room.Sightings.Count == 0 && (isLoft || room.Chamber.WalledShare < WalledShare);
    }

    /// <summary>Where boxes overlap, their insides have holes too, of any shape.</summary>
    static bool IsTrueDoor(Opening way) =>
        way is { Kind: OpeningKind.Door, Width: >= NarrowestDoor, Top: >= LowestDoor };

    /// <summary>It is small and has no door, and either lacks walls or leads nowhere.</summary>
    static bool IsLedge(FoundRoom room, Doorways doorways)
    {
        double area = room.Chamber.Part.Area;
        if (area > LargestLedge || room.Sightings.Exists(way => way.Opening.Kind == OpeningKind.Door))
            return false;
        int neighbours = room
            .Sightings.SelectMany(way => doorways.OtherSides(room, way))
            .Select(side => side.Room)
            .Distinct()
            .Count();
        bool isDeadEnd = neighbours < 2 && room.Sightings.Exists(way => way.Opening.IsWay);
        bool isScrap = area <= LargestScrap || room.Chamber is { IsRoofed: true, HasCeiling: false };
        return room.Chamber.WalledShare < WalledShare || (isDeadEnd && isScrap);
    }
}
