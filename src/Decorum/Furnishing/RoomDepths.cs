namespace Decorum.Furnishing;

/// <summary>Measures how deep in a building each room is.</summary>
internal static class RoomDepths
{
    /// <summary>
    /// How many doors each room is from the entrance, as a share of the most. One that cannot be reached is deepest.
    /// </summary>
    public static double[] Of(Room[] rooms, double wall)
    {
        // How far apart the two sides of one doorway may be.
        double across = wall + Openings.Snap;
        List<Room>[] neighbours = PlanResolver.Neighbours(rooms, across);
        int entrance = Entrance(rooms, neighbours, across);

        // Breadth first, so that each room is reached by the fewest doors.
        Dictionary<string, int> indexOf = Enumerable.Range(0, rooms.Length).ToDictionary(i => rooms[i].Id);
        var doorsTo = new Dictionary<int, int> { [entrance] = 0 };
        var waiting = new Queue<int>([entrance]);
        while (waiting.TryDequeue(out int at))
        {
            foreach (Room neighbour in neighbours[at])
            {
                int next = indexOf[neighbour.Id];
                if (doorsTo.ContainsKey(next) || !rooms[at].Openings.Any(way => LeadsTo(way, neighbour, across)))
                    continue;
                doorsTo[next] = doorsTo[at] + 1;
                waiting.Enqueue(next);
            }
        }

        double most = Math.Max(1, doorsTo.Values.Max());
        return [.. rooms.Select((_, i) => doorsTo.TryGetValue(i, out int doors) ? doors / most : 1)];
    }

    /// <summary>The room that the level marks, or else the first with a door to outside, or else the first.</summary>
    static int Entrance(Room[] rooms, List<Room>[] neighbours, double across)
    {
        int marked = Array.FindIndex(rooms, room => room.Openings.Any(opening => opening.IsEntrance));
        if (marked >= 0)
            return marked;

        for (int i = 0; i < rooms.Length; i++)
        {
            foreach (Opening way in rooms[i].Openings.Where(opening => opening.IsWay))
            {
                if (!neighbours[i].Any(neighbour => LeadsTo(way, neighbour, across)))
                    return i;
            }
        }
        return 0;
    }

    static bool LeadsTo(Opening opening, Room other, double across) =>
        opening.IsWay
        && other.Openings.Any(theirs =>
            theirs.IsWay && Rings.Distance(theirs.From, theirs.To, opening.Middle) < across
        );
}
