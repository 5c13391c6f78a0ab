namespace Decorum.Loot;

/// <summary>
/// Says exactly which paths see a point. Sight is mutual, so one look from the point gives every stretch of every path
/// that has a clear line to it, and the cone and the range then cut those stretches.
/// </summary>
internal sealed class Sighting(Triangulation sight, double fov, double range)
{
    /// <summary>By how much a point, a range and an angle may be off, and how coarsely a path may be sampled, without changing who sees an item.</summary>
    const double Play = 0.12,
        Degrees = 3,
        Glimpse = 0.5;
    readonly Visibility visibility = new(sight);

    /// <summary>The heading halfway through the short turn from one direction to another, and the degrees turned.</summary>
    public static (Vec2 Middle, double Degrees) Turn(Vec2 from, Vec2 to) =>
        to.Unturned(from.Unit).Heading is var turn
            ? (Vec2.Toward(turn / 2).Turned(from.Unit), Math.Abs(turn))
            : default;

    public double Share(Vec2 point, IReadOnlyList<IReadOnlyList<Vec2>> lines)
    {
        visibility.Look(point, range);
        return lines.Count(line => Seen(point, line, fov, range) > 0) / (double)lines.Count;
    }

    /// <summary>Whether these paths and no others see a point, with room to spare either way.</summary>
    public bool IsSure(Vec2 point, int[] viewers, IReadOnlyList<Route> paths)
    {
        foreach (
            Vec2 near in Rings
                .Ellipse(point, new Vec2(Play, Play), 6)
                .Prepend(point)
                .Where(near => near == point || sight.IsClear(point, near))
        )
        {
            visibility.Look(near, range + Play);
            for (int path = 0; path < paths.Count; path++)
            {
                if (
                    Array.IndexOf(viewers, path) >= 0
                        ? Seen(near, paths[path].Points, fov < 360 ? fov - Degrees : fov, range - Play) < Glimpse
                        : Seen(near, paths[path].Points, fov + Degrees, range + Play) > 0
                )
                    return false;
            }
        }
        return true;
    }

    /// <summary>The metres of a line from which the last point looked from is seen. A corner that turns to see it counts as a glimpse.</summary>
    double Seen(Vec2 point, IReadOnlyList<Vec2> line, double degrees, double within)
    {
        double seen = 0;
        Vec2 edge = Vec2.Toward(degrees / 2);
        for (int i = 1; i < line.Count; i++)
        {
            Vec2 start = line[i - 1] - point,
                way = (line[i] - line[i - 1]).Unit;
            double along = -start.Dot(way),
                aside = Math.Abs(start.Cross(way)),
                reach = Math.Sqrt(Math.Max(0, within * within - aside * aside));
            double first = Math.Max(0, along - reach),
                last = Math.Min(
                    Math.Min((line[i] - line[i - 1]).Length, along + reach),
                    degrees >= 360 ? double.MaxValue : along - aside * edge.Z / edge.X
                );
            foreach (var (right, left) in first < last ? visibility.Fan : [])
            {
                double from = first,
                    to = last;
                Clip(right - point, start, way, ref from, ref to);
                Clip(point - left, start, way, ref from, ref to);
                Clip(left - right, line[i - 1] - right, way, ref from, ref to);
                seen += Math.Max(0, to - from);
            }
            if (
                i + 1 < line.Count
                && (point - line[i]).Length <= within
                && Turn(way, line[i + 1] - line[i]) is var (middle, turn)
                && Math.Abs((point - line[i]).Unturned(middle).Heading) <= (degrees + turn) / 2
                && visibility.Covers(point, line[i])
            )
            {
                seen += Glimpse;
            }
        }
        return seen;
    }

    /// <summary>Keeps the stretch of a line that lies on the positive side of an edge.</summary>
    static void Clip(Vec2 edge, Vec2 start, Vec2 way, ref double from, ref double to)
    {
        double at = edge.Cross(start),
            rate = edge.Cross(way);
        if (rate > 0)
            from = Math.Max(from, -at / rate);
        else
            to =
                rate < 0 ? Math.Min(to, -at / rate)
                : at < 0 ? double.MinValue
                : to;
    }
}
