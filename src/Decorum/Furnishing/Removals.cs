namespace Decorum.Furnishing;

/// <summary>
/// Takes out the items that the designer has removed, with what rests on them. That cannot make a room invalid, and
/// leaves the ids of the rest alone.
/// </summary>
internal static class Removals
{
    const string Reason = "the designer removed it";
    const string WithHost = "the designer removed what it rested on";

    /// <summary>Marks the items as removed, and notes what the room then lacks.</summary>
    public static void Mark(Space space, string[] ids)
    {
        Room room = space.Site.Room;
        foreach (string id in room.Removals.Where(id => !ids.Contains($"{room.Id}/{id}")))
            space.Warnings.Add(ItemIds.Unknown(room, "remove", id, ids));

        for (int index = 0; index < ids.Length; index++)
        {
            ref Placement item = ref space.Items[index];
            string id = ItemIds.Within(room, ids[index]);
            bool named = room.Removals.Contains(id);
            item.Removed = named || (item.Host >= 0 && space.Items[item.Host].Removed);
            bool wasRequired = item.Essential && !item.Pinned;
            if (named || (item.Removed && wasRequired))
                space.Note(new Note(-1, id, Unmet: wasRequired, named ? Reason : WithHost));
        }

        foreach (var (owner, condition) in space.Conditions.All)
        {
            if (condition is Relation && !space.Items[owner].Removed && !condition.Holds(space, owner))
                space.Note(new Note(owner, "must", Unmet: true, $"the designer removed what it needs for {condition}"));
        }
    }

    /// <summary>The items that are left. Companions pass to their parent's parent.</summary>
    public static Item[] Apply(Space space, Item[] items)
    {
        for (int index = 0; index < items.Length; index++)
        {
            int parent = space.Items[index].Parent;
            if (parent >= 0 && space.Items[parent].Removed)
                items[index] = items[index] with { Parent = items[parent].Parent };
        }
        return [.. items.Where((_, index) => !space.Items[index].Removed)];
    }
}
