namespace Decorum.Studio.Views;

/// <summary>Changes to what a scene records of its items and rooms. None of them moves anything.</summary>
internal static class SceneRecords
{
    /// <summary>The scene with an item marked as the designer's, or with that mark taken off.</summary>
    public static Scene WithPinSwitched(Scene scene, string id)
    {
        return scene with { Items = [.. scene.Items.Select(item => item.Id == id ? Switched(item) : item)] };

        static Item Switched(Item item) => item with { IsPlacedByHand = !item.IsPlacedByHand };
    }

    /// <summary>The scene as if nobody had placed or deleted anything in one room.</summary>
    public static Scene WithoutEditsIn(Scene scene, string id) =>
        scene with
        {
            Rooms = [.. scene.Rooms.Select(room => room.Room.Id == id ? room with { Deleted = [] } : room)],
            Items = [.. scene.Items.Select(item => item.Room == id ? item with { IsPlacedByHand = false } : item)],
        };

    /// <summary>The scene with no memory of the pins that a plan no longer has.</summary>
    public static Scene WithPinsOf(Plan plan, Scene scene)
    {
        return scene with { Rooms = [.. scene.Rooms.Zip(plan.Rooms, Unpinned)] };

        static string NameOf(Pin pin) => pin.Id ?? pin.Prop;

        static SceneRoom Unpinned(SceneRoom room, Room planned)
        {
            HashSet<string> gone = [.. room.Room.Pins.Select(NameOf).Except(planned.Pins.Select(NameOf))];
            return room with
            {
                Room = room.Room with { Pins = [.. room.Room.Pins.Where(pin => !gone.Contains(NameOf(pin)))] },
                Unmet = [.. room.Unmet.Where(unmet => !gone.Contains(unmet.What))],
            };
        }
    }

    /// <summary>The scene with another id for a room, and for all that is in it.</summary>
    public static Scene Renamed(Scene scene, string old, string name)
    {
        return scene with
        {
            Rooms = [.. scene.Rooms.Select(room => room.Room.Id == old ? RenamedRoom(room) : room)],
            Items = [.. scene.Items.Select(item => item.Room == old ? RenamedItem(item) : item)],
            Stairs = [.. scene.Stairs.Select(stair => stair with { Lower = Id(stair.Lower), Upper = Id(stair.Upper) })],
        };

        string? Id(string? id) =>
            $"{id}/".StartsWith($"{old}/", StringComparison.Ordinal) ? name + id![old.Length..] : id;

        Item RenamedItem(Item item) => item with { Id = Id(item.Id)!, Parent = Id(item.Parent), Room = name };

        SceneRoom RenamedRoom(SceneRoom room) =>
            room with
            {
                Room = room.Room with { Id = name },
                Deleted = [.. room.Deleted.Select(gone => gone with { Id = Id(gone.Id)!, Parent = Id(gone.Parent) })],
                Made = room.Made?.Select(made => made with { Id = Id(made.Id)!, Parent = Id(made.Parent) }).ToArray(),
            };
    }
}
