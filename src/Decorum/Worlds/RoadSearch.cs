namespace Decorum.Worlds;

/// <summary>Finds the cheapest dry way between two points, by A* on a grid that is laid along the line between them.</summary>
internal sealed class RoadSearch
{
    const int MostSteps = 36;

    /// <summary>The search overrates what is left by this much. It then looks at far less ground, for a way at most that much dearer.</summary>
    const double Haste = 1.2;
    static readonly (int X, int Z, double Steps, Vec2 Way)[] Moves =
    [
        .. Enumerable
            .Range(0, 25)
            .Select(i => new Vec2(i % 5 - 2, i / 5 - 2))
            .Where(move => Math.Abs(move.X) == 1 || Math.Abs(move.Z) == 1)
            .Select(move => ((int)move.X, (int)move.Z, move.Length, move.Unit)),
    ];
    readonly WorldDesign design;
    readonly Terrain terrain;
    readonly Vec2 from,
        along;
    readonly int steps,
        margin,
        side;
    readonly double[] heights;

    public RoadSearch(WorldDesign design, Terrain terrain, Vec2 from, Vec2 to)
    {
        (this.design, this.terrain, this.from) = (design, terrain, from);
        steps = Math.Clamp((int)((to - from).Length / 16), 2, MostSteps);
        (along, margin) = ((to - from) / steps, Math.Max(steps, 12));
        side = steps + 2 * margin + 1;
        heights = new double[side * side];
        Array.Fill(heights, double.NaN);
    }

    public List<Vec2>? Find()
    {
        int start = side / 2 * side + margin,
            goal = start + steps;
        double[] costs = new double[heights.Length];
        int[] parents = new int[heights.Length];
        bool[] done = new bool[heights.Length];
        double step = along.Length;
        Array.Fill(costs, double.MaxValue);
        var heap = new Heap();
        heap.Add(start, costs[start] = 0);
        while (IsDry(Height(start)) && IsDry(Height(goal)) && heap.TryTake(out int node, out _))
        {
            if (node == goal)
            {
                List<Vec2> corners = [Point(goal)];
                for (; node != start; node = parents[node])
                    corners.Insert(0, Point(parents[node]));
                return corners;
            }
            if (done[node])
                continue;
            done[node] = true;
            int column = node % side,
                row = node / side;
            Vec2 heading =
                node == start ? default : new Vec2(column - parents[node] % side, row - parents[node] / side).Unit;
            foreach (var (dx, dz, many, way) in Moves)
            {
                int x = column + dx,
                    z = row + dz,
                    next = z * side + x;
                if (x < 0 || z < 0 || x >= side || z >= side || done[next] || !IsDry(Height(next)))
                    continue;
                double length = many * step,
                    cost = costs[node] + length * Toll(node, next, length);
                // A hairpin costs as much as several steps, or a climb would be a zigzag of single ones.
                cost += 4 * step * (1 - heading.Dot(way));
                if (cost >= costs[next] || IsForded(node, next, length))
                    continue;
                (costs[next], parents[next]) = (cost, node);
                heap.Add(next, cost + Haste * step * new Vec2(x - goal % side, z - goal / side).Length);
            }
        }
        return null;
    }

    bool IsDry(double height) => height > design.Water + Roads.Freeboard / 2;

    Vec2 Point(int node) => from + along * (node % side - margin) + along.Inward * (node / side - side / 2);

    /// <summary>Outside the world it is as if under water.</summary>
    double Height(int node) =>
        !double.IsNaN(heights[node])
            ? heights[node]
            : heights[node] = new Rect(default, design.Size).Grown(0.001).Holds(Point(node))
                ? terrain.At(Point(node))
                : double.NegativeInfinity;

    /// <summary>A climb at the usual grade costs twice its length. The very shore is dear, since smoothing cuts corners.</summary>
    double Toll(int node, int next, double length) =>
        (design.Roads.Straight ? 0 : (Height(next) - Height(node)) / length / design.Roads.Grade) is var steep
            ? 1 + steep * steep + (Height(next) < design.Water + 2 ? 3 : 0)
            : 0;

    /// <summary>Whether there is water between two dry nodes. It is only looked for near the water's level.</summary>
    bool IsForded(int node, int next, double length)
    {
        for (
            int i = 1,
                samples = Math.Min(Height(node), Height(next)) < design.Water + 0.25 * length
                    ? Math.Min(12, (int)(length / 25) + 2)
                    : 0;
            i < samples;
            i++
        )
        {
            if (!IsDry(terrain.At(Point(node) + (Point(next) - Point(node)) * ((double)i / samples))))
                return true;
        }
        return false;
    }
}
