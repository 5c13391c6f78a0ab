namespace Decorum.Loot;

/// <summary>Finds a way to a goal as one who does not know the level: by a rapidly exploring random tree.</summary>
internal sealed class SimulatedPlayer
{
    const int Patience = 60_000,
        Across = 48;
    readonly Triangulation walk;
    readonly double[] areaUpTo;
    readonly double stride,
        bucket;
    readonly List<(Vec2 At, int Parent)> tree = [];
    readonly List<int>[] buckets = [.. Enumerable.Range(0, Across * Across).Select(_ => new List<int>())];

    public SimulatedPlayer(Triangulation walk)
    {
        double total = 0,
            span = Math.Max((walk.Max - walk.Min).X, (walk.Max - walk.Min).Z);
        (this.walk, stride, bucket) = (walk, span / 25, span / Across * 1.0001);
        areaUpTo = [.. Enumerable.Range(0, walk.Count).Select(t => total += walk.Area(t))];
    }

    /// <summary>The trace, or null if the player gave up.</summary>
    public Vec2[]? Play(Vec2 from, Vec2 to, Draws draws)
    {
        tree.Clear();
        Array.ForEach(buckets, nodes => nodes.Clear());
        Grow(from, -1);
        Vec2 lure = Anywhere(draws.For("lure"));
        for (int i = 0; i < Patience; i++)
        {
            // Each player is drawn to a part of the level of their own, or nearly all would take the straightest way.
            Vec2 target =
                i % 60 == 59
                    ? to
                    : Enumerable
                        .Range(0, i < 300 ? 4 : 1)
                        .Select(k => Anywhere(draws.For(i).For(k)))
                        .OrderBy(point => (point - lure).Length)
                        .First();
            int parent = Nearest(target);
            Vec2 at = tree[parent].At,
                step = (target - at).Unit * Math.Min(stride, (target - at).Length);
            double clear = walk.Walk(walk.Locate(at), at, at + step);
            Vec2 next = (at + step * (clear == 1 ? 1 : clear * 0.7)).Rounded;
            if ((next - at).Length < stride / 40 || !walk.IsClear(at, next))
                continue;
            Grow(next, parent);
            if ((to - next).Length < 2 * stride && walk.IsClear(next, to))
                return Smoothed(to);
        }
        return null;
    }

    Vec2 Anywhere(Draws draws)
    {
        int found = Array.BinarySearch(areaUpTo, draws.Unit * areaUpTo[^1]),
            first = 3 * Math.Min(walk.Count - 1, found < 0 ? ~found : found);
        double u = draws.For(1).Unit,
            v = draws.For(2).Unit;
        (u, v) = u + v > 1 ? (1 - u, 1 - v) : (u, v);
        return walk.Corners[first] * (1 - u - v) + walk.Corners[first + 1] * u + walk.Corners[first + 2] * v;
    }

    (int X, int Z) Bucket(Vec2 point) =>
        (
            Math.Clamp((int)((point - walk.Min).X / bucket), 0, Across - 1),
            Math.Clamp((int)((point - walk.Min).Z / bucket), 0, Across - 1)
        );

    void Grow(Vec2 at, int parent)
    {
        buckets[Bucket(at).Z * Across + Bucket(at).X].Add(tree.Count);
        tree.Add((at, parent));
    }

    int Nearest(Vec2 point)
    {
        var ((x, z), best, least) = (Bucket(point), 0, double.MaxValue);
        for (int ring = 0; ring < Across && (ring - 1) * bucket < least; ring++)
        {
            for (int row = Math.Max(0, z - ring); row <= Math.Min(Across - 1, z + ring); row++)
            {
                for (int column = x - ring; column <= x + ring; column += Math.Abs(row - z) == ring ? 1 : 2 * ring)
                {
                    for (int i = 0; column is >= 0 and < Across && i < buckets[row * Across + column].Count; i++)
                    {
                        if (
                            buckets[row * Across + column][i] is var node
                            && (tree[node].At - point).Length is var distance
                            && distance < least
                        )
                            (best, least) = (node, distance);
                    }
                }
            }
        }
        return best;
    }

    /// <summary>A player heads for the farthest of the next few points that is in the clear.</summary>
    Vec2[] Smoothed(Vec2 goal)
    {
        List<Vec2> back = [goal];
        for (int node = tree.Count - 1; node >= 0; node = tree[node].Parent)
            back.Add(tree[node].At);
        List<Vec2> line = [back[^1]];
        for (int at = back.Count - 1; at > 0; line.Add(back[at]))
            at = Enumerable
                .Range(Math.Max(0, at - 8), Math.Min(8, at))
                .First(next => next == at - 1 || walk.IsClear(line[^1], back[next]));
        return Polylines.Tidy(line);
    }
}
