namespace Decorum.Scanning;

/// <summary>How much a thing that bounds a floor counts towards parting it, from the most to the least.</summary>
internal enum Bulk
{
    Wall,

    /// <summary>
    /// A stout island, such as a kiosk or a tomb. A doorway may end at it, but the floor beside it is no neck.
    /// </summary>
    Block,

    /// <summary>An island that is too small to part rooms, unless it is the pier between two doors.</summary>
    Pillar,
}

/// <summary>An edge of a floor, which lies on its inward side.</summary>
/// <param name="From">Where it starts.</param>
/// <param name="To">Where it ends.</param>
/// <param name="Of">What it goes round.</param>
internal readonly record struct FloorEdge(Vec2 From, Vec2 To, Bulk Of = Bulk.Wall)
{
    /// <summary>A ray does not meet what is this near to its start, such as the edges of its own corner.</summary>
    const double Start = 0.003;

    /// <summary>
    /// An edge that spans fewer metres across a ray runs along it, and rounding would decide where they meet.
    /// </summary>
    const double Parallel = 1e-7;

    public Rect Bounds => new(Vec2.Min(From, To), Vec2.Max(From, To));

    /// <summary>The metres that a ray goes before it meets one of some edges, up to a limit.</summary>
    public static double Cast(List<FloorEdge> edges, Vec2 from, Vec2 direction, double limit)
    {
        foreach (FloorEdge edge in edges)
        {
            Vec2 run = edge.To - edge.From;
            double across = direction.Cross(run);
            if (Math.Abs(across) < Parallel)
                continue;
            Vec2 toEdge = edge.From - from;
            double distance = toEdge.Cross(run) / across;
            double share = toEdge.Cross(direction) / across;
            if (distance > Start && distance < limit && share is >= 0 and <= 1)
                limit = distance;
        }
        return limit;
    }
}
