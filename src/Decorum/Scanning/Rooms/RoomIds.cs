namespace Decorum.Scanning;

/// <summary>Gives rooms ids that outlast small edits of the level.</summary>
internal static class RoomIds
{
    /// <summary>A point in each square metre of the world, away from the round numbers on which walls stand.</summary>
    static readonly Lattice Posts = new(new Vec2(-0.13, -0.13), side: 1);

    /// <summary>
    /// A room is an earlier one if they share this much of the smaller, and their floors are this near.
    /// </summary>
    const double SameRoomShare = 0.5;

    const double SameFloor = 1;

    /// <param name="rooms">Those that have ids, from the designer's marks, keep them.</param>
    /// <param name="earlier">The plan of an earlier scan, if there is one.</param>
    public static void Give(List<FoundRoom> rooms, Plan? earlier)
    {
        HashSet<string> taken = [.. rooms.Select(room => room.Id)];
        var index = new RoomIndex(rooms);
        var matches = (earlier?.Rooms ?? [])
            .SelectMany(old => Matches(old, index))
            .OrderByDescending(match => match.Shared);
        foreach (var (room, id, _) in matches)
        {
            if (room.Id == "" && taken.Add(id))
                room.Id = id;
        }
        foreach (FoundRoom room in rooms.Where(room => room.Id == ""))
            room.Id = Unused(ByPlace(room.Chamber), taken);
    }

    /// <summary>An id, with a number after it if it has been taken already. It is then taken.</summary>
    public static string Unused(string id, HashSet<string> taken)
    {
        string unused = id;
        for (int number = 2; !taken.Add(unused); number++)
            unused = Invariant($"{id}-{number}");
        return unused;
    }

    static IEnumerable<(FoundRoom Room, string Id, double Shared)> Matches(Room old, RoomIndex index)
    {
        Rect bounds = Rect.Of(old.Outline);
        double radius = Math.Min((bounds.Max - bounds.Min).Length, Limits.RoomSpan) / 2;
        foreach (
            FoundRoom room in index.Near(
                (bounds.Min + bounds.Max) / 2,
                radius,
                new Interval(old.Floor - SameFloor, old.Floor + SameFloor)
            )
        )
        {
            double shared = Outlines.SharedArea(old.AllRings, room.Chamber.Part.AllRings);
            if (shared >= SameRoomShare * Math.Min(old.Area, room.Chamber.Part.Area))
                yield return (room, old.Id, shared);
        }
    }

    /// <summary>
    /// Every post has a rank, and a room is named after the first-ranked one in it. So the id changes only if a wall is
    /// moved over that post or a better one, and rooms that are added elsewhere change nothing.
    /// </summary>
    static string ByPlace(Chamber chamber)
    {
        Cell post = Posts
            .Inside(chamber.Part.AllRings)
            .DefaultIfEmpty(Posts.CellAt(Rings.Centroid(chamber.Part.Outline)))
            .OrderBy(cell => new Draws(0).For(cell.X).For(cell.Z).Key)
            .First();
        int height = Portable.Floor(chamber.Level + 0.5);
        return height == 0 ? Invariant($"room-x{post.X}z{post.Z}") : Invariant($"room-x{post.X}y{height}z{post.Z}");
    }
}
