namespace Decorum.Runtime;

/// <summary>Moves the record of a room that a patch has renamed to its new id. Its items keep theirs.</summary>
internal sealed class RenamedRooms(SaveGame save)
{
    /// <summary>The ids of the rooms that were saved before this game began, by their houses.</summary>
    readonly ILookup<string, string> savedByHouse = save.Histories.Keys.ToLookup(HouseOf);

    /// <param name="parts">All the rooms of one plan, or the parts of any other group.</param>
    public void Follow(IEnumerable<Streamable> parts)
    {
        Streamable[] places = [.. parts.Where(part => part.Room is not null)];
        Room[] added = [.. places.Where(place => !save.Records.ContainsKey(place.Id)).Select(place => place.Room!)];
        if (added.Length == 0)
            return;

        IEnumerable<Room> gone = added
            .Select(room => HouseOf(room.Id))
            .Distinct()
            .SelectMany(house => savedByHouse[house])
            .Except(places.Select(place => place.Id))
            .Where(save.Histories.ContainsKey)
            .Select(id => RoomCodec.Read(save.Histories[id].Plan, added[0]) with { Id = id });
        foreach (var (was, now) in Renames.Match(gone, added, isSamePlan: added.Length < places.Length))
            Rename(was.Id, places.First(place => place.Id == now.Id));
    }

    static string HouseOf(string room) => room[..(room.LastIndexOf('/') + 1)];

    /// <summary>A record tells its items' ids by that of its room, so it is written anew.</summary>
    void Rename(string id, Streamable place)
    {
        save.Records[place.Id] = ContentsCodec.Write(save.ContentsOf(id), save, place);
        save.Histories[place.Id] = save.Histories[id];
        save.Records.Remove(id);
        save.Histories.Remove(id);
    }
}
