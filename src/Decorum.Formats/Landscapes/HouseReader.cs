namespace Decorum.Formats.Landscapes;

/// <summary>Reads a kind of house from a world file.</summary>
internal static class HouseReader
{
    /// <summary>It bounds the search for a floor plan.</summary>
    const int MostRooms = 24;

    /// <summary>Kinds are drawn by a race that divides by their weights, so a weight of 0 becomes this.</summary>
    const double LeastWeight = 1e-12;

    public static HouseProgram Read(Entry entry)
    {
        Node node = entry.Value.Allow("rooms height weight");
        RoomProgram[] rooms = [.. node.Need("rooms").Entries.Select(ReadRoom)];
        bool alwaysHasFirstRoom = rooms is [{ Count.Min: >= 1 }, ..];
        if (!alwaysHasFirstRoom || rooms.Sum(room => room.Count.Max) > MostRooms)
        {
            throw node.Error(
                Invariant($"a house has at most {MostRooms} rooms, ")
                    + "and always has its first, which holds the front door."
            );
        }

        double height = node["height"]?.Within(2, 20) ?? 2.7;
        double weight = node["weight"]?.Within(0, 1000) ?? 1;
        return new HouseProgram(Spelling.Plain(entry.Key), rooms, height, Math.Max(LeastWeight, weight), entry.At);
    }

    static RoomProgram ReadRoom(Entry entry)
    {
        Node node = entry.Value.Allow("count area width through");
        return new RoomProgram(
            Purpose: Spelling.Plain(entry.Key),
            Count: node["count"]?.Counts() ?? new Interval(1, 1),
            Area: node.Need("area").Range(1, 1000),
            Width: node["width"]?.Within(1, 30) ?? 2.4,
            Through: node["through"]?.Flag ?? false
        );
    }
}
