namespace Decorum.Furnishing;

/// <summary>Gives each room that repeats another all that decides that one's layout.</summary>
internal static class Repeats
{
    /// <param name="rooms">Those that repeat another may have no purpose yet.</param>
    public static Room[] TakeModels(Room[] rooms)
    {
        if (rooms.All(room => room.Repeats is null))
            return rooms;
        Dictionary<string, Room> byId = rooms.ToDictionary(room => room.Id);
        return [.. rooms.Select(room => room.Repeats is null ? room : Like(room, ModelOf(room, byId)))];
    }

    static Room Like(Room room, Room model) =>
        room with
        {
            Model = model,
            Purpose = room.Purpose ?? model.Purpose,
            IsLeftAlone = room.IsLeftAlone || (model.IsLeftAlone && room.Purpose is null),
            Style = [.. model.Style.Union(room.Style)],
            Clutter = room.Clutter ?? model.Clutter,
            Disorder = room.Disorder ?? model.Disorder,
            Seed = room.Seed ?? model.Seed,
            Variant = room.Variant == 0 ? model.Variant : room.Variant,
            Depth = model.Depth,
        };

    /// <summary>The room at the end of the chain, which repeats none.</summary>
    static Room ModelOf(Room room, Dictionary<string, Room> byId)
    {
        Room model = room;
        for (int steps = 0; model.Repeats is { } id; steps++)
        {
            if (steps > byId.Count)
                throw room.Error("it repeats itself, or a room that does. Name one that repeats no other.");
            if (!byId.TryGetValue(id, out Room? next))
                throw model.Error($"it repeats \"{id}\", and no room has that id.{Spelling.DidYouMean(id, byId.Keys)}");
            model = next;
        }
        return model;
    }
}
