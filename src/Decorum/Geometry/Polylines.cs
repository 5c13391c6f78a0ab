namespace Decorum.Geometry;

/// <summary>Open lines through points.</summary>
internal static class Polylines
{
    public static double Length(IReadOnlyList<Vec2> line)
    {
        double length = 0;
        for (int i = 1; i < line.Count; i++)
            length += (line[i] - line[i - 1]).Length;
        return length;
    }

    public static double Distance(IReadOnlyList<Vec2> line, Vec2 point)
    {
        double least = (line[0] - point).Length;
        for (int i = 1; i < line.Count; i++)
            least = Math.Min(least, Rings.Distance(line[i - 1], line[i], point));
        return least;
    }

    /// <summary>At least two points, evenly spaced from end to end.</summary>
    public static Vec2[] Resample(IReadOnlyList<Vec2> line, int count)
    {
        var points = new Vec2[count];
        double step = Length(line) / (count - 1);

        // The corner at which the present leg ends, and the length of the legs before that one.
        int end = 1;
        double behind = 0;
        for (int i = 0; i < count - 1; i++)
        {
            double along = i * step;
            while (end < line.Count - 1 && behind + LegTo(end).Length < along)
            {
                behind += LegTo(end).Length;
                end++;
            }
            points[i] = step == 0 ? line[0] : line[end - 1] + LegTo(end).Unit * (along - behind);
        }
        points[^1] = line[^1];
        return points;

        Vec2 LegTo(int corner) => line[corner] - line[corner - 1];
    }

    /// <summary>Its ends, and only those corners without which it would stray by more than some metres.</summary>
    public static List<Vec2> Simplified(IReadOnlyList<Vec2> line, double tolerance)
    {
        List<Vec2> kept = [line[0]];
        var ends = new Stack<int>([line.Count - 1]);
        int start = 0;
        while (ends.TryPeek(out int end))
        {
            int farthest = start;
            double most = tolerance;
            for (int i = start + 1; i < end; i++)
            {
                double off = Rings.Distance(line[start], line[end], line[i]);
                if (off <= most)
                    continue;
                most = off;
                farthest = i;
            }
            if (farthest > start)
            {
                ends.Push(farthest);
                continue;
            }
            start = ends.Pop();
            kept.Add(line[start]);
        }
        return kept;
    }

    /// <summary>Rounded as a file stores it, with no point twice in a row.</summary>
    public static Vec2[] Tidy(IEnumerable<Vec2> line)
    {
        var points = new List<Vec2>();
        foreach (Vec2 point in line)
        {
            Vec2 rounded = point.Rounded;
            if (points.Count == 0 || rounded != points[^1])
                points.Add(rounded);
        }
        return [.. points];
    }
}
