namespace Decorum.Geometry;

/// <summary>Questions about closed rings of points. The last point joins the first.</summary>
internal static class Rings
{
    /// <summary>A corner that changes an outline by less than a millimetre is a slip in drawing it.</summary>
    const double UsualTolerance = 0.001;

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
        // The middles of a fan of triangles from the first corner, each weighted by its area.
        Vec2 sum = default;
        for (int i = 2; i < ring.Count; i++)
        {
            Vec2 a = ring[i - 1] - ring[0];
            Vec2 b = ring[i] - ring[0];
            sum += (a + b) * a.Cross(b);
        }

        // Each term is three times a middle by twice an area.
        return ring[0] + sum / (6 * SignedArea(ring));
    }

    public static IEnumerable<(Vec2 From, Vec2 To)> Edges(IReadOnlyList<Vec2> ring)
    {
        for (int i = 0; i < ring.Count; i++)
            yield return (ring[i], ring[(i + 1) % ring.Count]);
    }

    /// <summary>The corners of the least rectangle that holds some points.</summary>
    public static (Vec2 Min, Vec2 Max) Extent(IEnumerable<Vec2> points)
    {
        Vec2 min = new(double.MaxValue, double.MaxValue);
        Vec2 max = -min;
        foreach (Vec2 point in points)
        {
            min = Vec2.Min(min, point);
            max = Vec2.Max(max, point);
        }
        return (min, max);
    }

    /// <summary>A point is inside if a ray from it meets an odd number of edges.</summary>
    public static bool Contains(IReadOnlyList<Vec2> ring, Vec2 point)
    {
        bool inside = false;
        int previous = ring.Count - 1;
        for (int i = 0; i < ring.Count; i++)
        {
            inside ^= PassesRightOf(ring[previous], ring[i], point);
            previous = i;
        }
        return inside;
    }

    /// <summary>Whether a ray from the point along +X meets the edge.</summary>
    public static bool PassesRightOf(Vec2 a, Vec2 b, Vec2 point)
    {
        bool straddles = (a.Z > point.Z) != (b.Z > point.Z);
        if (!straddles)
            return false;
        bool pointIsInward = (b - a).Cross(point - a) > 0;
        bool rises = b.Z > a.Z;
        return pointIsInward == rises;
    }

    /// <summary>The point of an edge that is nearest to another point.</summary>
    public static Vec2 Nearest(Vec2 from, Vec2 to, Vec2 point)
    {
        Vec2 run = to - from;
        if (run.LengthSquared == 0)
            return from;
        double share = (point - from).Dot(run) / run.LengthSquared;
        return from + run * Math.Clamp(share, 0, 1);
    }

    /// <summary>From an edge to a point.</summary>
    public static double Distance(Vec2 from, Vec2 to, Vec2 point) => (Nearest(from, to, point) - point).Length;

    /// <summary>Where the edge from a to b meets that from c to d, ends included. Parallel edges never meet.</summary>
    public static Vec2? Meeting(Vec2 a, Vec2 b, Vec2 c, Vec2 d)
    {
        double across = (b - a).Cross(d - c);
        if (across == 0)
            return null;
        double alongFirst = (c - a).Cross(d - c) / across;
        double alongSecond = (c - a).Cross(b - a) / across;
        bool onBoth = alongFirst is >= 0 and <= 1 && alongSecond is >= 0 and <= 1;
        return onBoth ? a + (b - a) * alongFirst : null;
    }

    /// <summary>A point where the ring crosses or touches itself, if there is one.</summary>
    public static Vec2? SelfCrossing(IReadOnlyList<Vec2> ring)
    {
        int count = ring.Count;
        for (int i = 0; i < count; i++)
        {
            // Edges that are neighbours always meet, and the last is a neighbour of the first.
            int end = i == 0 ? count - 1 : count;
            for (int j = i + 2; j < end; j++)
            {
                if (Meeting(ring[i], ring[i + 1], ring[j], ring[(j + 1) % count]) is { } point)
                    return point;
            }
        }
        return null;
    }

    /// <summary>The ring without repeated corners, corners on a straight line, or spikes of no width.</summary>
    public static List<Vec2> Tidy(IEnumerable<Vec2> points, double tolerance = UsualTolerance)
    {
        // Taking a corner out can make its neighbours needless, so this goes round until a whole lap takes none.
        List<Vec2> ring = [.. points];
        int corner = 0;
        int keptInARow = 0;
        while (ring.Count > 2 && keptInARow < ring.Count)
        {
            if (IsNeedless(ring, corner, tolerance))
            {
                ring.RemoveAt(corner);
                keptInARow = 0;
            }
            else
            {
                corner++;
                keptInARow++;
            }
            corner %= ring.Count;
        }
        return ring;
    }

    public static Vec2[] Rectangle(Vec2 min, Vec2 max) => [min, new(max.X, min.Z), max, new(min.X, max.Z)];

    /// <summary>
    /// Corners on an ellipse. The first is half a step from +Z, so that an edge lies square across it.
    /// </summary>
    public static Vec2[] Ellipse(Vec2 centre, Vec2 radii, int corners)
    {
        var ring = new Vec2[corners];
        for (int i = 0; i < corners; i++)
        {
            Vec2 direction = Vec2.Toward(-360.0 * (i + 0.5) / corners);
            ring[i] = centre + new Vec2(direction.X * radii.X, direction.Z * radii.Z);
        }
        return ring;
    }

    /// <summary>Of several corners at one spot, only the first is needless, until it has gone.</summary>
    static bool IsNeedless(List<Vec2> ring, int corner, double tolerance)
    {
        Vec2 back = ring[(corner + ring.Count - 1) % ring.Count] - ring[corner];
        Vec2 ahead = ring[(corner + 1) % ring.Count] - ring[corner];
        bool repeated = ahead.Length < tolerance;
        bool inLine = Math.Abs(back.Cross(ahead)) < tolerance * Math.Max(back.Length, ahead.Length);
        return (repeated || inLine) && back.Length >= tolerance;
    }
}
