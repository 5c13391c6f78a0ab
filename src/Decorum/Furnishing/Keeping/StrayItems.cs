namespace Decorum.Furnishing;

/// <summary>Finds the items that someone has moved into another room in the scene's file.</summary>
internal static class StrayItems
{
    /// <summary>How far an item may be sunk into a floor, in metres, and still be on that storey.</summary>
    const double FloorTolerance = 0.1;

    /// <summary>The scene's items, each in the room where it stands, and with what rested on it.</summary>
    public static IReadOnlyList<Item> Rehomed(Scene scene)
    {
        Dictionary<string, Room> rooms = scene.Rooms.ToDictionary(room => room.Room.Id, room => room.Room);
        Dictionary<string, (string Room, MadeItem Item)> made = [];
        foreach (SceneRoom room in scene.Rooms)
        {
            foreach (MadeItem item in room.Made ?? [])
                made[item.Id] = (room.Room.Id, item);
        }

        // What has left its room, as it was there and as it is now.
        Dictionary<string, (Item Was, Item Now)> departed = [];
        List<Item> items = [];
        foreach (Item given in scene.Items)
        {
            Item item = InItsRoom(given, rooms[given.Room!], scene);
            if (IsLeftBehind(item, departed))
            {
                item = Carried(item, departed[item.Parent!].Was, departed[item.Parent!].Now);
                departed[item.Id] = (given, item);
            }
            else if (made.TryGetValue(item.Id, out var first) && first.Room != item.Room)
            {
                Item was = item with { Position = first.Item.Position, Rotation = first.Item.Rotation };
                departed[item.Id] = (was with { Room = first.Room }, item);
            }
            items.Add(item);
        }
        return items;
    }

    static Item InItsRoom(Item item, Room own, Scene scene)
    {
        Vec3 foot = item.ToWorld(default);
        Room? found = Holds(own, foot) ? null : scene.Rooms.FirstOrDefault(room => Holds(room.Room, foot))?.Room;
        return found is null ? item : item with { Room = found.Id, IsPlacedByHand = true };
    }

    static bool Holds(Room room, Vec3 foot) =>
        foot.Y >= room.Floor - FloorTolerance
        && foot.Y < room.Floor + room.Height
        && Rings.Contains(room.Outline, foot.Flat);

    static bool IsLeftBehind(Item item, Dictionary<string, (Item Was, Item Now)> departed) =>
        item is { Mount: Mount.Surface, Parent: { } parent }
        && departed.TryGetValue(parent, out var host)
        && host.Was.Room == item.Room;

    static Item Carried(Item item, Item hostWas, Item host)
    {
        Quat turn = host.Rotation * hostWas.Rotation.Inverse;
        return item with
        {
            Room = host.Room,
            Position = (host.Position + turn.Rotate(item.Position - hostWas.Position)).Rounded,
            Rotation = (turn * item.Rotation).Rounded,
        };
    }
}
