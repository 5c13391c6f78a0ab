namespace Decorum.Furnishing;

/// <summary>Draws single items again, as the designer asked. Whatever was placed before such an item stays as it was.</summary>
internal static class Rerolls
{
    const int Tries = 16;

    /// <summary>Leaves in <see cref="Space.Rerolled"/> the decisions to draw again.</summary>
    /// <param name="space">The room.</param>
    /// <param name="build">Furnishes it afresh, clutter and all.</param>
    public static void Settle(Space space, Action build)
    {
        build();
        foreach (string id in space.Site.Room.Rerolls)
        {
            int index = Array.IndexOf(RoomResult.Ids(space), $"{space.Site.Room.Id}/{id}");
            if (index >= 0 && !space.Items[index].Pinned)
                Reroll(space, space.Items[index], build);
        }
    }

    /// <summary>Draws until the item differs and the room lacks no more than it did. If that never comes, the room stays.</summary>
    static void Reroll(Space space, Placement was, Action build)
    {
        int unmet = space.Unmet;
        List<ulong> added = [];
        for (int i = 0; i < Tries; i++)
        {
            added.Add(space.Rolled(was.Origin).Key);
            space.Rerolled.Add(added[^1]);
            build();
            ulong origin = space.Rolled(was.Origin).Key;
            foreach (ref readonly Placement now in space.Items.Span)
            {
                if (
                    now.Origin.Key == origin
                    && space.Unmet <= unmet
                    && (now.Body != was.Body || (now.Home.At - was.Home.At).Length > 0.2)
                )
                    return;
            }
        }
        space.Rerolled.ExceptWith(added);
        build();
    }
}
