namespace Decorum.Clutter;

/// <summary>Makes the anchors of a room and of the items in it.</summary>
internal static class Anchors
{
    /// <summary>Of the anchors that are always there.</summary>
    public static IEnumerable<string> Names => [.. RoomAnchors.Names, .. ItemAnchors.Names];

    /// <summary>
    /// The designer's anchors, those along the walls, the head, the centre, and a grid over the floor.
    /// </summary>
    public static void OfRoom(Site site, AnchorSpacing spacing, RefList<AnchorPoint> into) =>
        new RoomAnchors(site, spacing, into).AddAll();

    /// <summary>
    /// The prop's own anchors, one at each side, some on each surface, and a place before each companion drawn up to
    /// it.
    /// </summary>
    public static void OfItem(Space space, int index, RefList<AnchorPoint> into) =>
        new ItemAnchors(space, index, into).AddAll();
}
