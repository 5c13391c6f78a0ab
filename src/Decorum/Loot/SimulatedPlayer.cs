namespace Decorum.Loot;

/// <summary>Finds a way to a goal as one who does not know the level: by a rapidly exploring random tree.</summary>
internal sealed class SimulatedPlayer
{
    /// <summary>A player gives up after trying this many steps.</summary>
    const int MostTries = 60_000;

    /// <summary>A level is this many strides across, so that players explore large and small ones alike.</summary>
    const double StridesAcross = 25;

    /// <summary>One try in this many heads for the goal. More would make players who know the way.</summary>
    const int GoalEvery = 60;

    /// <summary>
    /// For this many tries, a player is drawn to a part of the level of their own, or nearly all would take the
    /// straightest way.
    /// </summary>
    const int LuredTries = 300;

    /// <summary>Such a try heads for the nearest to the lure of this many random points.</summary>
    const int LuredChoices = 4;

    /// <summary>A step that meets a wall goes this share of the way to it, which leaves room for the next.</summary>
    const double ShareToWall = 0.7;

    /// <summary>A step this many times shorter than a stride would only crowd the tree.</summary>
    const double ShortStepDivisor = 40;

    /// <summary>A player goes straight to a goal that is in the clear within this many strides.</summary>
    const double StridesToGoal = 2;

    /// <summary>A player cuts corners over this many points. More would hide where they wandered.</summary>
    const int Lookahead = 8;

    /// <summary>One who follows a line strays from it only where it runs straight for this many strides.</summary>
    const double StridesToStray = 4;

    readonly Triangulation walk;
    readonly ExploredTree tree;
    readonly double stride;

    /// <summary>Those of the island that the player is on.</summary>
    readonly int[] triangles;

    /// <summary>For each of them, the area of it and of all before it.</summary>
    readonly double[] areaUpTo;

    public SimulatedPlayer(Triangulation walk, int[] triangles)
    {
        this.walk = walk;
        this.triangles = triangles;
        Rect extent = Rect.Of(triangles.SelectMany(triangle => Enumerable.Range(3 * triangle, 3)).Select(walk.Start));
        Vec2 size = extent.Max - extent.Min;
        double span = Math.Max(size.X, size.Z);
        stride = span / StridesAcross;
        tree = new ExploredTree(extent.Min, span);

        areaUpTo = new double[triangles.Length];
        double total = 0;
        for (int i = 0; i < triangles.Length; i++)
        {
            total += walk.Area(triangles[i]);
            areaUpTo[i] = total;
        }
    }

    /// <summary>The trace of one who knows a line, and strays from it by up to a stride between its corners.</summary>
    public Vec2[] Follow(Vec2[] line, Draws draws)
    {
        List<Vec2> trace = [line[0]];
        for (int i = 1; i < line.Length; i++)
        {
            Vec2 run = line[i] - line[i - 1];
            Vec2 astray = (line[i - 1] + run / 2 + run.Unit.Inward * (stride * draws.For(i).Signed)).Rounded;
            bool hasRoom = run.Length > StridesToStray * stride;
            if (hasRoom && walk.IsClear(astray, line[i - 1]) && walk.IsClear(astray, line[i]))
                trace.Add(astray);
            trace.Add(line[i]);
        }
        return [.. trace];
    }

    /// <summary>The trace, or null if the player gave up.</summary>
    public Vec2[]? Play(Vec2 start, Vec2 goal, Draws draws)
    {
        tree.Reset(start);
        Vec2 lure = RandomPoint(draws.For("lure"));
        for (int i = 0; i < MostTries; i++)
        {
            bool seeksGoal = i % GoalEvery == GoalEvery - 1;
            int choices = i < LuredTries ? LuredChoices : 1;
            Vec2 target = seeksGoal ? goal : RandomPointNear(lure, choices, draws.For(i));

            int parent = tree.Nearest(target);
            if (Step(tree.PointOf(parent), target) is not { } reached)
                continue;
            int node = tree.Add(reached, parent);
            if ((goal - reached).Length < StridesToGoal * stride && walk.IsClear(reached, goal))
                return Smoothed([.. tree.WayTo(node), goal]);
        }
        return null;
    }

    /// <summary>Where a step towards a target ends, or null if it gets nowhere.</summary>
    Vec2? Step(Vec2 from, Vec2 target)
    {
        Vec2 step = (target - from).Unit * Math.Min(stride, (target - from).Length);
        double clear = walk.ClearShare(walk.Locate(from)!.Value, from, from + step);
        double taken = clear == 1 ? 1 : clear * ShareToWall;
        Vec2 to = (from + step * taken).Rounded;

        // Rounding may have put a corner in the way.
        if ((to - from).Length < stride / ShortStepDivisor || !walk.IsClear(from, to))
            return null;
        return to;
    }

    Vec2 RandomPointNear(Vec2 lure, int choices, Draws draws) =>
        Enumerable
            .Range(0, choices)
            .Select(choice => RandomPoint(draws.For(choice)))
            .OrderBy(point => (point - lure).Length)
            .First();

    /// <summary>Every spot of the walkable ground is as likely as any other.</summary>
    Vec2 RandomPoint(Draws draws)
    {
        int found = Array.BinarySearch(areaUpTo, draws.Unit * areaUpTo[^1]);
        int triangle = triangles[Math.Min(triangles.Length - 1, found < 0 ? ~found : found)];
        var (a, b, c) = walk.CornersOf(triangle);

        // These pick a point of a parallelogram, whose far half is folded back on to the triangle.
        double u = draws.For(1).Unit;
        double v = draws.For(2).Unit;
        if (u + v > 1)
        {
            u = 1 - u;
            v = 1 - v;
        }
        return a * (1 - u - v) + b * u + c * v;
    }

    /// <summary>A player heads for the farthest of the next few points that is in the clear.</summary>
    Vec2[] Smoothed(Vec2[] way)
    {
        List<Vec2> line = [way[0]];
        int at = 0;
        while (at < way.Length - 1)
        {
            int next = Math.Min(at + Lookahead, way.Length - 1);
            while (next > at + 1 && !walk.IsClear(way[at], way[next]))
                next--;
            line.Add(way[next]);
            at = next;
        }
        return Polylines.Tidy(line);
    }
}
