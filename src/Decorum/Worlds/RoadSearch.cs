namespace Decorum.Worlds;

/// <summary>
/// Finds the cheapest dry way between two points, by A* on a square grid that is laid along the line between them. A
/// node is its index in that grid, a row at a time. Costs are in metres of level road.
/// </summary>
internal sealed class RoadSearch
{
    // The grid's nodes are about this many metres apart, or farther on a long road, which bounds the time of a search.
    const double UsualStep = 16;
    const int FewestSteps = 2;
    const int MostSteps = 36;

    /// <summary>The least steps by which the grid reaches past the ends, so that a short road can go round.</summary>
    const int LeastMargin = 12;

    /// <summary>
    /// The search overrates what is left by this much. It then looks at far less ground, for a way at most that much
    /// dearer.
    /// </summary>
    const double HeuristicWeight = 1.2;

    /// <summary>What a right angle costs, in steps. Without it, a climb would be a zigzag of single steps.</summary>
    const double TurnCost = 4;

    // Ground within this height of the water costs this much more for each metre, since smoothing cuts corners.
    const double ShoreHeight = 2;
    const double ShoreToll = 3;

    /// <summary>Water between two nodes is looked for only if a fall at this grade could reach it.</summary>
    const double SteepestHiddenDip = 0.25;

    // It is looked for about this many metres apart, in a limited number of parts.
    const double WaterSampleSpacing = 25;
    const int MostWaterSampleParts = 12;

    /// <summary>A node on the world's very edge is still inside it after rounding.</summary>
    const double EdgeTolerance = 0.001;

    static readonly Move[] Moves = [.. AllMoves()];

    readonly WorldDesign design;
    readonly Terrain terrain;
    readonly Vec2 from;

    /// <summary>From one node to the next in its row, and the length of that.</summary>
    readonly Vec2 step;
    readonly double stepLength;

    /// <summary>The columns before the start, and all the columns or rows.</summary>
    readonly int margin;
    readonly int side;

    readonly int start;
    readonly int goal;

    /// <summary>NaN until a node is first looked at, since most never are.</summary>
    readonly double[] heights;

    /// <summary>
    /// For each node, the cost of the cheapest way yet found to it, and the node before it on that way.
    /// </summary>
    readonly double[] costs;
    readonly int[] parents;

    readonly bool[] closed;
    readonly Heap open = new();

    RoadSearch(WorldDesign design, Terrain terrain, Vec2 from, Vec2 to)
    {
        this.design = design;
        this.terrain = terrain;
        this.from = from;

        int steps = Math.Clamp((int)((to - from).Length / UsualStep), FewestSteps, MostSteps);
        step = (to - from) / steps;
        stepLength = step.Length;
        margin = Math.Max(steps, LeastMargin);
        side = steps + 2 * margin + 1;
        start = side / 2 * side + margin;
        goal = start + steps;

        int nodes = side * side;
        heights = new double[nodes];
        costs = new double[nodes];
        parents = new int[nodes];
        closed = new bool[nodes];
        Array.Fill(heights, double.NaN);
        Array.Fill(costs, double.MaxValue);
    }

    /// <summary>The corners of the way, its ends included, or null if none is dry.</summary>
    public static List<Vec2>? Find(WorldDesign design, Terrain terrain, Vec2 from, Vec2 to) =>
        new RoadSearch(design, terrain, from, to).Search();

    /// <summary>The moves of a king and of a knight, which give a road sixteen headings.</summary>
    static IEnumerable<Move> AllMoves()
    {
        for (int rows = -2; rows <= 2; rows++)
        {
            for (int columns = -2; columns <= 2; columns++)
            {
                var offset = new Vec2(columns, rows);
                if (Math.Abs(columns) == 1 || Math.Abs(rows) == 1)
                    yield return new Move(columns, rows, offset.Length, offset.Unit);
            }
        }
    }

    List<Vec2>? Search()
    {
        if (!IsDry(HeightOf(start)) || !IsDry(HeightOf(goal)))
            return null;
        costs[start] = 0;
        open.Add(start, 0);
        while (open.TryTake(out int node, out _))
        {
            if (node == goal)
                return TraceBack();
            if (closed[node])
                continue;
            closed[node] = true;
            Expand(node);
        }
        return null;
    }

    /// <summary>Opens each neighbour to which this node gives a cheaper way.</summary>
    void Expand(int node)
    {
        int column = node % side;
        int row = node / side;
        Vec2 heading = node == start ? default : Offset(parents[node], column, row).Unit;
        foreach (Move move in Moves)
        {
            int nextColumn = column + move.Columns;
            int nextRow = row + move.Rows;
            if (nextColumn < 0 || nextRow < 0 || nextColumn >= side || nextRow >= side)
                continue;
            int next = nextRow * side + nextColumn;
            if (closed[next] || !IsDry(HeightOf(next)))
                continue;

            double length = move.Steps * stepLength;
            double turning = TurnCost * stepLength * (1 - heading.Dot(move.Direction));
            double cost = costs[node] + length * CostPerMetre(node, next, length) + turning;
            // Water last: it is the dearest test.
            if (cost >= costs[next] || HasWaterBetween(node, next, length))
                continue;

            costs[next] = cost;
            parents[next] = node;
            double remaining = HeuristicWeight * stepLength * Offset(goal, nextColumn, nextRow).Length;
            open.Add(next, cost + remaining);
        }
    }

    List<Vec2> TraceBack()
    {
        List<Vec2> corners = [PointOf(goal)];
        for (int node = goal; node != start; node = parents[node])
            corners.Add(PointOf(parents[node]));
        corners.Reverse();
        return corners;
    }

    /// <summary>From a node to a column and a row, in steps.</summary>
    Vec2 Offset(int node, int column, int row) => new(column - node % side, row - node / side);

    Vec2 PointOf(int node) => from + step * (node % side - margin) + step.Inward * (node / side - side / 2);

    /// <summary>Half the freeboard will do, since a road is raised to the whole of it.</summary>
    bool IsDry(double height) => height > design.Water + Road.Freeboard / 2;

    double HeightOf(int node)
    {
        if (double.IsNaN(heights[node]))
            heights[node] = SampleHeight(PointOf(node));
        return heights[node];
    }

    /// <summary>Outside the world it is as if under water.</summary>
    double SampleHeight(Vec2 point) =>
        design.Area.Grown(EdgeTolerance).Holds(point) ? terrain.At(point) : double.NegativeInfinity;

    /// <summary>A climb at the usual grade costs twice its length.</summary>
    double CostPerMetre(int node, int next, double length)
    {
        double climb = HeightOf(next) - HeightOf(node);
        double steepness = design.Roads.Straight ? 0 : climb / length / design.Roads.Grade;
        bool isShore = HeightOf(next) < design.Water + ShoreHeight;
        return 1 + steepness * steepness + (isShore ? ShoreToll : 0);
    }

    /// <summary>Whether there is water between two dry nodes.</summary>
    bool HasWaterBetween(int node, int next, double length)
    {
        double lower = Math.Min(HeightOf(node), HeightOf(next));
        if (lower >= design.Water + SteepestHiddenDip * length)
            return false;

        int parts = Math.Min(MostWaterSampleParts, (int)(length / WaterSampleSpacing) + 2);
        Vec2 first = PointOf(node);
        Vec2 line = PointOf(next) - first;
        for (int i = 1; i < parts; i++)
        {
            if (!IsDry(terrain.At(first + line * ((double)i / parts))))
                return true;
        }
        return false;
    }

    /// <summary>From a node to a neighbour, with its length in steps and its direction on the grid.</summary>
    readonly record struct Move(int Columns, int Rows, double Steps, Vec2 Direction);
}
