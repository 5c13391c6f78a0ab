namespace Decorum.Spaces;

/// <summary>
/// One edge of a room. An item with its back to it faces <see cref="Normal"/>, and its +X runs <see cref="Along"/>.
/// </summary>
/// <param name="From">Where it starts.</param>
/// <param name="To">Where it ends.</param>
/// <param name="Along">The unit direction from its start to its end.</param>
/// <param name="Length">In metres.</param>
/// <param name="Previous">The index of the wall that ends where it starts.</param>
/// <param name="Next">The index of the wall that starts where it ends.</param>
internal readonly record struct Wall(Vec2 From, Vec2 To, Vec2 Along, double Length, int Previous, int Next)
{
    /// <summary>The unit direction into the room.</summary>
    public Vec2 Normal => Along.Inward;

    /// <summary>The point some way along the wall from its start, and some way out into the room.</summary>
    public Vec2 Point(double along, double away) => From + Along * along + Normal * away;

    /// <summary>How far out from the wall's line the nearest and the farthest points of a box are.</summary>
    public Interval Away(in Box box)
    {
        double middle = (box.Centre - From).Dot(Normal);
        double reach = box.Reach(Normal);
        return new Interval(middle - reach, middle + reach);
    }

    /// <summary>The stretch of the wall's line before which a box comes between two distances, if it does.</summary>
    public Interval? Shadow(in Box box, double near, double far)
    {
        Interval away = Away(box);
        if (away.Max <= near || away.Min >= far)
            return null;

        double min = double.MaxValue;
        double max = double.MinValue;
        for (int corner = 0; corner < 4; corner++)
        {
            if (Shadow(box.Corner(corner), box.Corner((corner + 1) % 4), near, far) is not { } side)
                continue;
            min = Math.Min(min, side.Min);
            max = Math.Max(max, side.Max);
        }
        return min <= max ? new Interval(min, max) : null;
    }

    /// <summary>The same for a line.</summary>
    /// <param name="from">One end of the line.</param>
    /// <param name="to">The other.</param>
    /// <param name="near">The least distance from the wall's line.</param>
    /// <param name="far">The greatest.</param>
    /// <param name="flush">A line that comes no further than this beyond the least distance does not count.</param>
    [MethodImpl(AggressiveInlining)]
    public Interval? Shadow(Vec2 from, Vec2 to, double near, double far, double flush = 0)
    {
        double fromAway = (from - From).Dot(Normal);
        double toAway = (to - From).Dot(Normal);
        if ((fromAway <= near + flush && toAway <= near + flush) || (fromAway >= far && toAway >= far))
            return null;

        double start = (from - From).Dot(Along);
        double end = (to - From).Dot(Along);
        if (fromAway != toAway)
        {
            // Only the part of the line that is between the distances counts.
            double run = end - start;
            double rise = toAway - fromAway;
            end = start + run * (Math.Clamp(toAway, near, far) - fromAway) / rise;
            start += run * (Math.Clamp(fromAway, near, far) - fromAway) / rise;
        }
        return new Interval(Math.Min(start, end), Math.Max(start, end));
    }
}
