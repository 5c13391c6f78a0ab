namespace Decorum.Geometry;

/// <summary>Questions about closed rings of points. The last point joins the first.</summary>
internal static class Rings
{
    /// <summary>Positive when <see cref="Vec2.Inward"/> of each edge points into the ring.</summary>
    public static double SignedArea(IReadOnlyList<Vec2> ring)
    {
        double twice = 0;
        for (int i = 2; i < ring.Count; i++)
            twice += (ring[i - 1] - ring[0]).Cross(ring[i] - ring[0]);
        return twice / 2;
    }

    public static Vec2 Centroid(IReadOnlyList<Vec2> ring)
    {
        Vec2 sum = default;
        for (int i = 2; i < ring.Count; i++)
        {
            Vec2 a = ring[i - 1] - ring[0],
                b = ring[i] - ring[0];
            sum += (a + b) * a.Cross(b);
        }
        return ring[0] + sum / (6 * SignedArea(ring));
    }

    public static IEnumerable<(Vec2 From, Vec2 To)> Edges(IReadOnlyList<Vec2> ring)
    {
        for (int i = 0; i < ring.Count; i++)
            yield return (ring[i], ring[(i + 1) % ring.Count]);
    }

    public static (Vec2 Min, Vec2 Max) Extent(IEnumerable<Vec2> points)
    {
        Vec2 min = new(double.MaxValue, double.MaxValue),
            max = -min;
        foreach (Vec2 point in points)
            (min, max) = (Vec2.Min(min, point), Vec2.Max(max, point));
        return (min, max);
    }

    public static bool Contains(IReadOnlyList<Vec2> ring, Vec2 point)
    {
        bool inside = false;
        for (int i = 0, j = ring.Count - 1; i < ring.Count; j = i++)
            inside ^= PassesRightOf(ring[j], ring[i], point);
        return inside;
    }

    /// <summary>Whether a ray from the point along +X meets the edge.</summary>
    public static bool PassesRightOf(Vec2 a, Vec2 b, Vec2 point) =>
        a.Z > point.Z != b.Z > point.Z && (b - a).Cross(point - a) > 0 == b.Z > a.Z;

    public static Vec2 Nearest(Vec2 from, Vec2 to, Vec2 point)
    {
        Vec2 run = to - from;
        return run.LengthSquared == 0
            ? from
            : from + run * Math.Clamp((point - from).Dot(run) / run.LengthSquared, 0, 1);
    }

    public static double Distance(Vec2 from, Vec2 to, Vec2 point) => (Nearest(from, to, point) - point).Length;

    /// <summary>Where two lines meet, ends included, or null. Parallel lines never meet.</summary>
    public static Vec2? Meeting(Vec2 a, Vec2 b, Vec2 c, Vec2 d)
    {
        double across = (b - a).Cross(d - c);
        if (across == 0)
            return null;
        double s = (c - a).Cross(d - c) / across,
            t = (c - a).Cross(b - a) / across;
        return s is >= 0 and <= 1 && t is >= 0 and <= 1 ? a + (b - a) * s : null;
    }

    public static Vec2? SelfCrossing(IReadOnlyList<Vec2> ring)
    {
        int n = ring.Count;
        for (int i = 0; i < n; i++)
        {
            for (int j = i + 2; j < (i == 0 ? n - 1 : n); j++)
            {
                if (Meeting(ring[i], ring[i + 1], ring[j], ring[(j + 1) % n]) is { } point)
                    return point;
            }
        }
        return null;
    }

    /// <summary>The ring without repeated corners, corners on a straight line, or spikes of no width.</summary>
    public static List<Vec2> Tidy(IEnumerable<Vec2> points, double tolerance = 0.001)
    {
        List<Vec2> ring = [.. points];
        for (int i = 0, kept = 0; ring.Count > 2 && kept < ring.Count; i = i >= ring.Count ? 0 : i)
        {
            Vec2 before = ring[(i + ring.Count - 1) % ring.Count] - ring[i],
                after = ring[(i + 1) % ring.Count] - ring[i];
            bool idle =
                after.Length < tolerance
                || Math.Abs(before.Cross(after)) < tolerance * Math.Max(before.Length, after.Length);
            if (idle && before.Length >= tolerance)
            {
                ring.RemoveAt(i);
                kept = 0;
            }
            else
            {
                i++;
                kept++;
            }
        }
        return ring;
    }

    public static Vec2[] Rectangle(Vec2 min, Vec2 max) => [min, new(max.X, min.Z), max, new(min.X, max.Z)];

    public static Vec2[] Ellipse(Vec2 centre, Vec2 radii, int corners) =>
        [
            .. Enumerable
                .Range(0, corners)
                .Select(i => Vec2.Toward(-360.0 * (i + 0.5) / corners))
                .Select(d => centre + new Vec2(d.X * radii.X, d.Z * radii.Z)),
        ];
}
