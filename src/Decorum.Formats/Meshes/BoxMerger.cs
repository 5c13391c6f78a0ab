namespace Decorum.Formats.Meshes;

/// <summary>Covers many boxes with a few, always joining the two that add the least empty space.</summary>
internal static class BoxMerger
{
    const int Most = 7;

    /// <summary>A join is free when it adds less than this share of the whole.</summary>
    const double Negligible = 0.025;

    /// <summary>The few boxes; none when one box around everything is as good.</summary>
    public static Bounds[] Merge(IEnumerable<Bounds> parts)
    {
        Bounds[] boxes = [.. parts];
        Bounds all = boxes.Aggregate((a, b) => a.With(b));
        (double whole, double height) = (all.Volume, all.Size.Y);
        int count = boxes.Length;
        var nearest = new (int Other, double Cost)[count];
        for (int i = 0; i < count; i++)
            nearest[i] = Nearest(i);
        while (count > 1)
        {
            int best = 0;
            for (int i = 1; i < count; i++)
                best = nearest[i].Cost < nearest[best].Cost ? i : best;
            if (count <= Most && nearest[best].Cost > Negligible * whole)
                break;
            int kept = Math.Min(best, nearest[best].Other),
                gone = Math.Max(best, nearest[best].Other);
            boxes[kept] = boxes[kept].With(boxes[gone]);
            (boxes[gone], nearest[gone]) = (boxes[--count], nearest[count]);
            for (int i = 0; i < count; i++)
            {
                int other = nearest[i].Other;
                nearest[i] =
                    i == kept || other == kept || other == gone ? Nearest(i)
                    : Cost(boxes[i], boxes[kept], height) is var cost && cost < nearest[i].Cost ? (kept, cost)
                    : (other == count ? gone : other, nearest[i].Cost);
            }
        }
        return count == 1 ? [] : boxes[..count];

        (int, double) Nearest(int to)
        {
            (int Other, double Cost) found = (-1, double.MaxValue);
            for (int i = 0; i < count; i++)
            {
                if (i != to && Cost(boxes[to], boxes[i], height) is var cost && cost < found.Cost)
                    found = (i, cost);
            }
            return found;
        }
    }

    /// <summary>Floor that a join takes counts extra, so that thin cushions do not fill in the L of a sofa.</summary>
    static double Cost(in Bounds a, in Bounds b, double height) =>
        Added(a, b) + Added(Upright(a, height), Upright(b, height)) / 3;

    static double Added(in Bounds a, in Bounds b) => a.With(b).Volume - a.Volume - b.Volume + a.Within(b).Volume;

    static Bounds Upright(in Bounds box, double height) => new(box.Min with { Y = 0 }, box.Max with { Y = height });
}
