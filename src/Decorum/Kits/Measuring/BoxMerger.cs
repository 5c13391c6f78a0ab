namespace Decorum.Kits;

/// <summary>Covers many boxes with a few, always joining the two that add the least empty space.</summary>
internal sealed class BoxMerger
{
    /// <summary>The most that are left, since each is tested whenever the prop is placed.</summary>
    const int MostBoxes = 7;

    /// <summary>A join is free when it adds less than this share of the whole.</summary>
    const double NegligibleShare = 0.025;

    /// <summary>Floor that a join takes costs as if it were filled to the full height, divided by this.</summary>
    const double FloorDiscount = 3;

    /// <summary>The first <see cref="count"/> are in use, here and in <see cref="cheapestJoins"/>.</summary>
    readonly Bounds[] boxes;
    readonly Join[] cheapestJoins;
    readonly double height;
    readonly double negligibleVolume;
    int count;

    BoxMerger(Bounds[] boxes)
    {
        this.boxes = boxes;
        count = boxes.Length;
        Bounds whole = boxes.Aggregate((a, b) => a.With(b));
        height = whole.Size.Y;
        negligibleVolume = NegligibleShare * whole.Volume;
        cheapestJoins = new Join[count];
        for (int i = 0; i < count; i++)
            cheapestJoins[i] = FindCheapestJoin(i);
    }

    /// <summary>The few boxes; none when one box around everything is as good.</summary>
    public static Bounds[] Merge(IEnumerable<Bounds> parts) => new BoxMerger([.. parts]).MergeAll();

    Bounds[] MergeAll()
    {
        while (count > 1)
        {
            int box = BoxWithCheapestJoin();
            Join join = cheapestJoins[box];
            if (count <= MostBoxes && join.Cost > negligibleVolume)
                return boxes[..count];
            JoinPair(kept: Math.Min(box, join.Other), removed: Math.Max(box, join.Other));
        }
        return [];
    }

    int BoxWithCheapestJoin()
    {
        int best = 0;
        for (int i = 1; i < count; i++)
        {
            if (cheapestJoins[i].Cost < cheapestJoins[best].Cost)
                best = i;
        }
        return best;
    }

    void JoinPair(int kept, int removed)
    {
        boxes[kept] = boxes[kept].With(boxes[removed]);

        // The last box moves into the gap.
        int last = count - 1;
        boxes[removed] = boxes[last];
        cheapestJoins[removed] = cheapestJoins[last];
        count--;

        for (int i = 0; i < count; i++)
        {
            Join known = cheapestJoins[i];
            if (i == kept || known.Other == kept || known.Other == removed)
            {
                cheapestJoins[i] = FindCheapestJoin(i);
                continue;
            }

            // For any other box, only the join with the grown one can have changed.
            double cost = Cost(boxes[i], boxes[kept]);
            if (cost < known.Cost)
                cheapestJoins[i] = new Join(kept, cost);
            else if (known.Other == last)
                cheapestJoins[i] = known with { Other = removed };
        }
    }

    Join FindCheapestJoin(int box)
    {
        var cheapest = new Join(Other: -1, double.MaxValue);
        for (int other = 0; other < count; other++)
        {
            if (other == box)
                continue;
            double cost = Cost(boxes[box], boxes[other]);
            if (cost < cheapest.Cost)
                cheapest = new Join(other, cost);
        }
        return cheapest;
    }

    /// <summary>Floor that a join takes counts extra, so that thin cushions do not fill in the L of a sofa.</summary>
    double Cost(in Bounds a, in Bounds b) =>
        AddedVolume(a, b) + AddedVolume(AtFullHeight(a), AtFullHeight(b)) / FloorDiscount;

    /// <summary>The volume of the box round two that is in neither.</summary>
    static double AddedVolume(in Bounds a, in Bounds b) => a.With(b).Volume - a.Volume - b.Volume + a.Within(b).Volume;

    Bounds AtFullHeight(in Bounds box) => new(box.Min with { Y = 0 }, box.Max with { Y = height });

    /// <summary>The index of a box to join with, and what that would cost.</summary>
    readonly record struct Join(int Other, double Cost);
}
