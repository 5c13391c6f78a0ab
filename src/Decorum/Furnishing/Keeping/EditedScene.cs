namespace Decorum.Furnishing;

/// <summary>Writes one edit into a copy of a scene.</summary>
internal sealed class EditedScene(Scene scene, RecipeBook book)
{
    const string Reason = "the designer placed it";

    /// <summary>The items of each room that the edit touches.</summary>
    readonly Dictionary<string, List<Item>> items = [];

    readonly Dictionary<string, SceneRoom> rooms = [];

    /// <summary>The scene less an item and what rests on it.</summary>
    public Edit Without(KeptItem item, EditedRoom room)
    {
        if (item.Item.Opens is { } opens)
            return Edit.Refused($"{item.Name} is the key to \"{opens}\". Move it, or take the lock out of the plan.");
        TakeOut(item, room, item.Pile);
        return Finish(item.Item.Id);
    }

    /// <summary>The scene with an item, and what rests on it, where they now stand in a room's space.</summary>
    /// <param name="item">The item.</param>
    /// <param name="from">The room that it was in; null if it is new, or a copy.</param>
    /// <param name="to">The room that has taken it.</param>
    public Edit With(KeptItem item, EditedRoom? from, EditedRoom to)
    {
        List<Item> placed = Placed(item, keepsIds: from == to, to, isNew: from is null);
        if (from != to)
        {
            if (from is not null)
                TakeOut(item, from, item.Pile);
            rooms[to.Id] = to.Earlier.Furnished;
            items[to.Id] = [.. to.Others(item), .. placed];
            return Finish(placed[0].Id);
        }

        // A rule still counts what has become another prop, has left its parent, or has been shed.
        bool isAnother = placed[0].Prop.FullName != item.Item.Prop.FullName || placed[0].Parent != item.Item.Parent;
        Remember(to, item.Pile.Where(one => one.Index < 0 || (one == item && isAnother)));
        Dictionary<string, Item> now = to.Others(item).Concat(placed).ToDictionary(one => one.Id);
        items[to.Id] = [.. to.Items.Select(one => now.GetValueOrDefault(one.Item.Id)).OfType<Item>()];
        return Finish(placed[0].Id);
    }

    /// <summary>Keeps the order, but for an item whose new parent comes after it.</summary>
    static List<Item> ParentsFirst(List<Item> unordered)
    {
        Dictionary<string, Item> waiting = unordered.ToDictionary(item => item.Id);
        HashSet<string> ids = [.. waiting.Keys];
        List<Item> ordered = [];
        foreach (Item item in unordered)
            Add(item);
        return ordered;

        void Add(Item item)
        {
            if (!waiting.Remove(item.Id))
                return;
            if (item.Parent is not null && waiting.TryGetValue(item.Parent, out Item? parent))
                Add(parent);
            ordered.Add(item.Parent is null || ids.Contains(item.Parent) ? item : item with { Parent = null });
        }
    }

    List<Item> Placed(KeptItem bottom, bool keepsIds, EditedRoom room, bool isNew)
    {
        Space space = room.Space;
        HashSet<string> taken =
        [
            .. scene.Items.Select(item => item.Id),
            .. room.Earlier.Furnished.Deleted.Select(gone => gone.Id),
            .. room.Earlier.Room.Removals.Select(id => $"{room.Id}/{id}"),
        ];
        Dictionary<KeptItem, string> ids = [];
        List<Item> placed = [];
        foreach (KeptItem item in bottom.Pile.Where(item => item.Index >= 0))
        {
            ref readonly Placement placement = ref space.Items[item.Index];
            string? parent = item == bottom ? ParentOf(bottom, placement, room, keepsIds) : ParentInPile(item);
            ids[item] = keepsIds ? item.Item.Id : ItemIds.Free($"{parent ?? room.Id}/{item.Name}", taken);
            Item made = room.ItemAt(placement);
            Prop today = room.Setting.Catalogue.FormLike(made.Prop)?.Prop ?? item.Item.Prop;
            placed.Add(
                MendedRoom.Joined(item.Item, made, today, isUntouched: false) with
                {
                    Id = ids[item],
                    Parent = parent,
                    Opens = isNew ? null : item.Item.Opens,
                    IsPlacedByHand = (item == bottom && placement.IsByHand) || item.Item.IsPlacedByHand,
                    Why = item == bottom && placement.IsByHand ? Reason : item.Item.Why,
                }
            );
        }
        return placed;

        string ParentInPile(KeptItem item) =>
            item.Parent is not null && ids.TryGetValue(item.Parent, out string? id) ? id : ids[item.Host!];
    }

    static string? ParentOf(KeptItem item, in Placement placement, EditedRoom room, bool staysInRoom)
    {
        if (placement.Host >= 0)
            return room.Space.Items[placement.Host].Id;
        return staysInRoom && item.Host is null ? item.Item.Parent : null;
    }

    void TakeOut(KeptItem item, EditedRoom room, IEnumerable<KeptItem> gone)
    {
        Remember(room, [item]);
        HashSet<string?> ids = [.. gone.Select(one => one.Item.Id)];
        // Its companions pass to its own parent.
        items[room.Id] =
        [
            .. room
                .Earlier.Items.Where(other => !ids.Contains(other.Id))
                .Select(other => ids.Contains(other.Parent) ? other with { Parent = item.Item.Parent } : other),
        ];
    }

    void Remember(EditedRoom room, IEnumerable<KeptItem> gone)
    {
        SceneRoom before = rooms.GetValueOrDefault(room.Id) ?? room.Earlier.Furnished;
        rooms[room.Id] = before with
        {
            Deleted = [.. before.Deleted.Union(gone.Select(item => DeletedItem.Of(item.Item)))],
        };
    }

    Edit Finish(string id)
    {
        ILookup<string?, Item> before = scene.Items.ToLookup(item => item.Room);
        List<SceneRoom> allRooms = [];
        List<Item> allItems = [];
        foreach (SceneRoom room in scene.Rooms)
        {
            List<Item>? edited = items.TryGetValue(room.Room.Id, out List<Item>? found) ? ParentsFirst(found) : null;
            allRooms.Add(
                edited is null ? room : rooms[room.Room.Id] with { Made = book.RequiredThings.MadeOf(edited) }
            );
            allItems.AddRange(edited ?? before[room.Room.Id]);
        }
        Scene result = scene with { Rooms = allRooms, Items = [.. allItems, .. before[null]], Changes = [] };

        // A key must not be carried behind its own door.
        Fault? shut = LockCheck.Faults(result).Except(LockCheck.Faults(scene)).FirstOrDefault();
        return shut is null ? new Edit(result, id, Refusal: null) : Edit.Refused($"{shut.Message}.");
    }
}
