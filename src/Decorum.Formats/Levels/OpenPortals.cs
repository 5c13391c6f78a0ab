namespace Decorum.Formats.Levels;

/// <summary>
/// Universal VTT has one kind of portal. A closed one is a door, and an open one is a door or a window.
/// </summary>
internal static class OpenPortals
{
    /// <summary>A narrower portal cannot be the way in.</summary>
    const double NarrowestDoor = 0.65;

    /// <summary>The rooms, with doors in place of those windows that prove to be doors.</summary>
    public static List<Room> Settle(List<Room> rooms, MapReading reading)
    {
        HashSet<Opening> doors = OpenDoors(rooms, reading);
        return rooms.ConvertAll(room => room with { Openings = [.. room.Openings.Select(Settled)] });

        Opening Settled(Opening opening) =>
            doors.Contains(opening) ? opening with { Kind = OpeningKind.Door, Sill = 0 } : opening;
    }

    static bool Share(Room one, Room other) =>
        one.Openings.Any(way => other.Openings.Any(theirs => AreOne(way, theirs)));

    static bool AreOne(Opening one, Opening other) => one == other || (one.Id is not null && one.Id == other.Id);

    /// <summary>
    /// The open portals that are no windows, but doors that were left open: those with a room on each side, and one of
    /// each building that has no other way in.
    /// </summary>
    static HashSet<Opening> OpenDoors(List<Room> rooms, MapReading reading)
    {
        Opening[] all = [.. rooms.SelectMany(room => room.Openings)];
        HashSet<Opening> inner = [.. all.Where(opening => all.Count(other => AreOne(opening, other)) > 1)];
        HashSet<Opening> doors = [.. inner.Where(opening => !opening.IsWay)];

        List<Room> left = [.. rooms];
        while (left.Count > 0)
        {
            List<Room> building = TakeBuilding(left);
            Opening[] outer =
            [
                .. building.SelectMany(room => room.Openings).Where(opening => !inner.Contains(opening)),
            ];
            Opening? widest = outer.OrderByDescending(opening => Portable.Round(opening.Width)).FirstOrDefault();
            if (widest is not { Width: >= NarrowestDoor } || outer.Any(opening => opening.IsWay))
                continue;
            doors.Add(widest);
            if (outer.Length > 1)
                reading.Warn(
                    $"the open portal at {widest.Middle} was taken for the door. Close the one that is.",
                    widest.Source
                );
        }
        return doors;
    }

    /// <summary>Takes the first room out of a list, with all that it leads to.</summary>
    static List<Room> TakeBuilding(List<Room> left)
    {
        List<Room> building = [left[0]];
        left.RemoveAt(0);
        for (int i = 0; i < building.Count; i++)
        {
            Room reached = building[i];
            building.AddRange(left.Where(other => Share(reached, other)));
            left.RemoveAll(other => Share(reached, other));
        }
        return building;
    }
}
