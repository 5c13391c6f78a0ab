namespace Decorum.Loot;

/// <summary>The places of a level where no loot lies: stairs, landings, water, markers and rooms left alone.</summary>
internal static class OffLimits
{
    /// <summary>The middle of an item keeps this far from such a place, so that all of a small one is off it.</summary>
    const double Margin = 0.15;

    /// <summary>Clears the cells of such places.</summary>
    public static void Remove(bool[] cells, Level level, Overlay overlay)
    {
        foreach (Storey storey in level.Storeys)
        {
            foreach (IReadOnlyList<Vec2> area in storey.Rooms.SelectMany(AreasOf))
                Remove(cells, storey.ToSheet(area), overlay);
        }
    }

    /// <summary>Where characters stand in a room: to use its furniture, or on its markers.</summary>
    public static Vec2[] StandingPlaces(IEnumerable<Item> items) =>
        [.. items.SelectMany(item => item.Prop.IsMarker ? [item.ToWorld(default).Flat] : item.Use)];

    /// <summary>Whether a round thing on the plan is clear of a room's stairs, landings and water.</summary>
    public static bool IsClear(Room room, Vec2 middle, double radius) =>
        !AreasOf(room).Any(area => Touches(area, middle, radius));

    static IEnumerable<IReadOnlyList<Vec2>> AreasOf(Room room)
    {
        if (room.IsLeftAlone)
            yield return room.Outline;
        foreach (IReadOnlyList<Vec2> pool in room.Water)
            yield return pool;
        foreach (var (stair, landing) in room.Stairs)
        {
            yield return stair.Footprint;
            if (landing is { } edge)
                yield return Stairs.LandingBefore(edge);
        }
    }

    static void Remove(bool[] cells, Vec2[] area, Overlay overlay)
    {
        Rect extent = Rect.Of(area).Grown(Margin);
        int first = overlay.CellAt(extent.Min);
        int last = overlay.CellAt(extent.Max);
        int across = (last - first) % overlay.Columns;
        for (int rowStart = first; rowStart <= last; rowStart += overlay.Columns)
        {
            for (int cell = rowStart; cell <= rowStart + across; cell++)
                cells[cell] = cells[cell] && !Touches(area, overlay.Point(cell), Margin);
        }
    }

    static bool Touches(IReadOnlyList<Vec2> area, Vec2 middle, double radius) =>
        Rings.Contains(area, middle)
        || Rings.Edges(area).Any(edge => Rings.Distance(edge.From, edge.To, middle) < radius);
}
