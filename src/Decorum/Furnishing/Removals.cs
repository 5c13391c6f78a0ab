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
            item.Removed = IsNamed(index) || (item.Host >= 0 && space.Items[item.Host].Removed);
        }
        for (int index = 0; index < ids.Length; index++)
        {
            bool isMissed = space.Items[index].Removed && IsMissed(space, space.Items[index]);
            if (IsNamed(index) || isMissed)
                space.Note(
                    new Note(-1, ItemIds.Within(room, ids[index]), isMissed, IsNamed(index) ? Reason : WithHost)
                );
        }
        ReportBrokenMusts(space, ids);
        space.Rugs.LowerOffRemoved();

        bool IsNamed(int index) => room.Removals.Contains(ItemIds.Within(room, ids[index]));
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

    /// <summary>A removed item was required, and its rule placed no other that can stand for it.</summary>
    static bool IsMissed(Space space, Placement item)
    {
        if (!item.Essential || item.Pinned)
            return false;
        Placement[] copies =
        [
            .. space.Items.Span.ToArray().Where(other => other.Want == item.Want && other.Parent == item.Parent),
        ];
        return copies.Count(copy => !copy.Removed) < copies.Count(copy => copy.Essential);
    }

    /// <summary>The item stays, as the designer has not removed it.</summary>
    static void ReportBrokenMusts(Space space, string[] ids)
    {
        foreach (var (owner, condition) in space.Conditions.All)
        {
            if (condition is not Relation || space.Items[owner].Removed || condition.Holds(space, owner))
                continue;
            string loss = $"the designer removed what it needs for {condition}";
            if (space.Items[owner].Essential)
                space.Note(new Note(owner, "must", Unmet: true, loss));
            else
                space.Warn(space.Site.Room.Source, $"{ids[owner]} stays, though {loss}.");
        }
    }
}
