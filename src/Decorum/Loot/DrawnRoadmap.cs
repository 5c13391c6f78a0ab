namespace Decorum.Loot;

/// <summary>The user's own lines, joined where they share a point.</summary>
internal sealed class DrawnRoadmap : Roadmap
{
    /// <summary>Where each node is.</summary>
    readonly List<Vec2> points = [];

    readonly Dictionary<Vec2, int> nodesByPoint = [];
    readonly Triangulation walk;

    public DrawnRoadmap(IEnumerable<IReadOnlyList<Vec2>> lines, Triangulation walk, double radius)
    {
        this.walk = walk;
        var edges = new List<(int, int)>();
        foreach (Vec2[] line in lines.Select(Polylines.Tidy))
        {
            for (int i = 1; i < line.Length; i++)
            {
                int from = AddNode(line[i - 1]);
                int to = AddNode(line[i]);
                // The lower node goes first, so that an edge drawn both ways counts once.
                edges.Add((Math.Min(from, to), Math.Max(from, to)));
            }
        }

        Links = [.. points.Select(_ => new List<(int, double)>())];
        foreach (var (a, b) in edges.Distinct())
        {
            CheckWalkable(points[a], points[b], radius);
            double length = (points[a] - points[b]).Length;
            Links[a].Add((b, length));
            Links[b].Add((a, length));
        }
    }

    public override List<(int To, double Length)>[] Links { get; }

    /// <summary>The nearest node that can be walked to in a straight line.</summary>
    public override int NodeAt(Vec2 point)
    {
        foreach (int node in Enumerable.Range(0, points.Count).OrderBy(node => (points[node] - point).Length))
        {
            if (walk.IsClear(point, points[node]))
                return node;
        }
        throw new DecorumException(
            $"no point of the roadmap can be walked to in a straight line from {point}. Add one near there."
        );
    }

    public override Walk Line(Vec2 from, List<int> nodes, Vec2 to) =>
        Walk.Along(Polylines.Tidy([from, .. nodes.Select(node => points[node]), to]));

    public override (int Node, Vec2 Point) Border(int node, int neighbour) => (node, points[node]);

    /// <summary>Returns the node at a point, which is new unless an earlier line has been there.</summary>
    int AddNode(Vec2 point)
    {
        if (nodesByPoint.TryAdd(point, points.Count))
            points.Add(point);
        return nodesByPoint[point];
    }

    void CheckWalkable(Vec2 from, Vec2 to, double radius)
    {
        if (walk.IsClear(from, to))
            return;
        throw new DecorumException(
            Invariant($"the roadmap's line from {from} to {to} comes within {radius} m of a wall, ")
                + "or goes through one. Move it, or lower --radius."
        );
    }
}
