namespace Decorum.Furnishing;

/// <summary>
/// Draws single items again, as the designer asked. What was placed before such an item stays as it was.
/// </summary>
internal static class Rerolls
{
    /// <summary>
    /// How often one item is drawn again in search of something different. Each try rebuilds the room.
    /// </summary>
    const int Tries = 16;

    /// <summary>The same prop must move this far, in metres, for the designer to see that something happened.</summary>
    const double VisibleMove = 0.2;

    /// <summary>
    /// Leaves in <see cref="Space.Rerolled"/> the decisions to draw again, and tells of those it could not.
    /// </summary>
    /// <param name="space">The room.</param>
    /// <param name="build">Furnishes it afresh, clutter and all.</param>
    public static List<Remark> Settle(Space space, Action build)
    {
        Room room = space.Site.Room;
        List<Remark> remarks = [];
        build();
        foreach (string id in room.Rerolls)
        {
            string[] ids = ItemIds.Of(space);
            int index = Array.IndexOf(ids, $"{room.Id}/{id}");
            string start = $"room \"{room.Id}\": \"reroll\" leaves \"{id}\" as it is";
            if (index < 0)
                remarks.Add(ItemIds.Unknown(room, "reroll", id, ids));
            else if (space.Items[index].Pinned)
                remarks.Add(new Remark(room.Source, $"{start}, since it is pinned."));
            else if (!TryReroll(space, space.Items[index], build))
                remarks.Add(new Remark(room.Source, $"{start}, since no other prop or place was found for it."));
        }
        return remarks;
    }

    /// <summary>
    /// Draws until the item differs and the room lacks no more than it did; or else leaves the room be.
    /// </summary>
    static bool TryReroll(Space space, Placement was, Action build)
    {
        int unmet = space.Unmet;
        List<ulong> added = [];
        for (int tried = 0; tried < Tries; tried++)
        {
            ulong decision = space.Rolled(was.Origin).Key;
            added.Add(decision);
            space.Rerolled.Add(decision);
            build();
            if (space.Unmet <= unmet && HasChanged(space, was))
                return true;
        }
        space.Rerolled.ExceptWith(added);
        build();
        return false;
    }

    static bool HasChanged(Space space, in Placement was)
    {
        ulong decision = space.Rolled(was.Origin).Key;
        foreach (ref readonly Placement now in space.Items.Span)
        {
            if (
                now.Origin.Key == decision
                && (now.Body != was.Body || (now.Home.At - was.Home.At).Length > VisibleMove)
            )
                return true;
        }
        return false;
    }
}
