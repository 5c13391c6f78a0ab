namespace Decorum.Scanning;

/// <summary>The rooms of a level, found by place.</summary>
internal sealed class RoomIndex
{
    readonly PlanIndex<FoundRoom> index = new(CutFinder.WidestCut);

    public RoomIndex(IEnumerable<FoundRoom> rooms)
    {
        foreach (FoundRoom room in rooms)
            index.Add(room, room.Chamber.Bounds);
    }

    /// <summary>
    /// Those whose bounds are within some metres of a point, and whose floors are in a range of heights.
    /// </summary>
    public List<FoundRoom> Near(Vec2 point, double within, Interval levels) =>
        index.Near(Rect.Around(point, within)).FindAll(room => levels.Holds(room.Chamber.Level));

    /// <summary>The nearest of those, if its floor too is that near.</summary>
    public FoundRoom? Nearest(Vec2 point, double within, Interval levels) =>
        Near(point, within, levels)
            .Where(room => Distance(room, point) <= within)
            .OrderBy(room => Distance(room, point))
            .FirstOrDefault();

    /// <summary>The heights within a step of a floor's.</summary>
    public static Interval AStepFrom(double level) =>
        new(level - WallPatch.HighestThreshold, level + WallPatch.HighestThreshold);

    static double Distance(FoundRoom room, Vec2 point) =>
        room.Chamber.Part.Contains(point) ? 0 : room.Edges.Min(edge => Rings.Distance(edge.From, edge.To, point));
}
