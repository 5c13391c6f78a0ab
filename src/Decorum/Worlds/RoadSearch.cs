namespace Decorum.Worlds;

/// <summary>Finds the cheapest dry way between two points, by A* on a grid that is laid along the line between them.</summary>
internal sealed class RoadSearch
{
    const int MostSteps = 56;
    static readonly (int X, int Z)[] Moves = [.. Enumerable.Range(0, 25).Select(i => (X: i % 5 - 2, Z: i / 5 - 2)).Where(move => Math.Abs(move.X) == 1 || Math.Abs(move.Z) == 1)];
    readonly WorldDesign design;
    readonly Terrain terrain;
    readonly Vec2 from, along;
    readonly int steps, margin, side;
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
        int start = side / 2 * side + margin, goal = start + steps;
        double[] costs = new double[heights.Length];
        int[] parents = new int[heights.Length];
        Array.Fill(costs, double.MaxValue);
        var heap = new Heap();
        heap.Add(start, costs[start] = 0);
        while (IsDry(Height(start)) && IsDry(Height(goal)) && heap.TryTake(out int node, out double estimate))
        {
            if (node == goal)
            {
                List<Vec2> way = [Point(goal)];
                for (; node != start; node = parents[node])
                    way.Insert(0, Point(parents[node]));
                return way;
            }
            if (estimate > costs[node] + Left(node, goal) + 1e-9)
                continue;
            foreach (var (dx, dz) in Moves)
            {
                int x = node % side + dx, z = node / side + dz, next = z * side + x;
                if (x < 0 || z < 0 || x >= side || z >= side || !IsDry(Height(next)))
                    continue;
                double length = Math.Sqrt(dx * dx + dz * dz) * along.Length, cost = costs[node] + length * Toll(node, next, length);
                // A hairpin costs as much as several steps, or a climb would be a zigzag of single ones.
                cost += node == start ? 0 : 4 * along.Length * (1 - new Vec2(node % side - parents[node] % side, node / side - parents[node] / side).Unit.Dot(new Vec2(dx, dz).Unit));
                if (cost >= costs[next] || IsForded(node, next, length))
                    continue;
                (costs[next], parents[next]) = (cost, node);
                heap.Add(next, cost + Left(next, goal));
            }
        }
        return null;
    }

    bool IsDry(double height) => height > design.Water + Roads.Freeboard / 2;

    Vec2 Point(int node) => from + along * (node % side - margin) + along.Inward * (node / side - side / 2);

    /// <summary>Outside the world it is as if under water.</summary>
    double Height(int node) => !double.IsNaN(heights[node]) ? heights[node]
        : heights[node] = new Rect(default, design.Size).Grown(0.001).Holds(Point(node)) ? terrain.At(Point(node)) : double.NegativeInfinity;

    double Left(int node, int goal) => new Vec2(node % side - goal % side, node / side - goal / side).Length * along.Length;

    /// <summary>A climb at the usual grade costs twice its length. The very shore is dear, since smoothing cuts corners.</summary>
    double Toll(int node, int next, double length) => (design.Roads.Straight ? 0 : (Height(next) - Height(node)) / length / design.Roads.Grade) is var steep
        ? 1 + steep * steep + (Height(next) < design.Water + 2 ? 3 : 0) : 0;

    /// <summary>Whether there is water between two dry nodes. It is only looked for near the water's level.</summary>
    bool IsForded(int node, int next, double length)
    {
        for (int i = 1, samples = Math.Min(Height(node), Height(next)) < design.Water + 0.5 * length ? Math.Min(16, (int)(length / 10) + 2) : 0; i < samples; i++)
        {
            if (!IsDry(terrain.At(Point(node) + (Point(next) - Point(node)) * ((double)i / samples))))
                return true;
        }
        return false;
    }
}
