namespace Decorum.Furnishing;

/// <summary>Draws single items again, as the designer asked. What was placed before such an item stays as it was.</summary>
internal static class Rerolls
{
    /// <summary>How often one item is drawn again in search of something different. Each try rebuilds the room.</summary>
    const int Tries = 16;

    /// <summary>The same prop must move this far, in metres, for the designer to see that something happened.</summary>
    const double VisibleMove = 0.2;

    /// <summary>Leaves in <see cref="Space.Rerolled"/> the decisions to draw again.</summary>
    /// <param name="space">The room.</param>
    /// <param name="build">Furnishes it afresh, clutter and all.</param>
    public static void Settle(Space space, Action build)
    {
        Room room = space.Site.Room;
        build();
        foreach (string id in room.Rerolls)
        {
            int index = Array.IndexOf(RoomResult.Ids(space), $"{room.Id}/{id}");
            if (index >= 0 && !space.Items[index].Pinned)
                Reroll(space, space.Items[index], build);
        }
    }

    /// <summary>Draws until the item differs and the room lacks no more than it did; or else leaves the room be.</summary>
    static void Reroll(Space space, Placement was, Action build)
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
                return;
        }
        space.Rerolled.ExceptWith(added);
        build();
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
