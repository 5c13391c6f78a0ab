namespace Decorum.Scanning;

/// <summary>An edge of a floor, which lies on its inward side.</summary>
/// <param name="From">Where it starts.</param>
/// <param name="To">Where it ends.</param>
/// <param name="IsPillar">It goes round something too small to part rooms.</param>
internal readonly record struct FloorEdge(Vec2 From, Vec2 To, bool IsPillar = false)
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
