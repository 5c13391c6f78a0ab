namespace Decorum.Spaces;

/// <summary>
/// An edge of a room that has no wall, as a balcony or a yard has. A tall thing there would show its back to the world.
/// </summary>
internal static class OpenEdge
{
    /// <summary>What is no higher than this may stand at one, as at a rail. A higher parapet is a wall.</summary>
    public const double TallestThing = 1.3;

    /// <summary>A narrower gap is a slit in a wall.</summary>
    const double LeastWidth = 1;

    /// <summary>Metres by which a gap may lie off its wall, end below the ceiling, or part from the next.</summary>
    const double Slack = 0.1;

    /// <summary>A thing whose back is this near to the edge stands at it, also when a parapet is between.</summary>
    const double Reach = 0.3;

    /// <summary>The cosine of the most, 60 degrees, by which a thing with its back to the edge is turned.</summary>
    const double BackCosine = 0.5;

    /// <summary>The strips of floor along the open parts of one edge, facing into the room.</summary>
    public static IEnumerable<Box> Along(Wall wall, SiteFixture[] fixtures, double height)
    {
        var open = new RefList<Interval>();
        foreach (SiteFixture gap in fixtures)
        {
            bool isTall = gap.Box.Low < TallestThing && gap.Box.High > height - Slack;
            if (!gap.IsSolid && isTall && wall.Shadow(gap.Box, -Slack, Slack) is { } along)
                open.Add(along);
        }
        Interval.Join(open, Slack);

        var whole = new Interval(0, wall.Length);
        foreach (Interval along in open.Span.ToArray())
        {
            double start = whole.Clamp(along.Min);
            double end = whole.Clamp(along.Max);
            if (end - start >= LeastWidth - Box.Touch)
                yield return Box.Along(wall.Point(start, Reach / 2), wall.Point(end, Reach / 2), Reach / 2, 0, height);
        }
    }

    /// <summary>Whether a thing that faces some way would have its back to the edge of a strip.</summary>
    public static bool IsBehind(in Box strip, Vec2 forward) => strip.Forward.Dot(forward) > BackCosine;
}
