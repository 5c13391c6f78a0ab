namespace Decorum.Loot;

/// <summary>A graph that players follow, and the line that a chain of its nodes stands for.</summary>
internal abstract class Roadmap
{
    public List<(int To, double Length)>[] Links { get; protected set; } = [];

    public abstract int NodeAt(Vec2 point);

    public abstract Vec2[] Line(Vec2 from, List<int> nodes, Vec2 to);
}

/// <summary>Triangles are nodes, so two chains differ when they pass an obstacle on different sides. A line is the chain pulled taut.</summary>
internal sealed class MeshRoadmap : Roadmap
{
    readonly Triangulation mesh;

    public MeshRoadmap(Triangulation mesh)
    {
        this.mesh = mesh;
        Links =
        [
            .. Enumerable
                .Range(0, mesh.Count)
                .Select(t =>
                    Enumerable
                        .Range(3 * t, 3)
                        .Where(edge => mesh.Twins[edge] >= 0)
                        .Select(edge =>
                            (mesh.Twins[edge] / 3, (mesh.Middle(t) - mesh.Middle(mesh.Twins[edge] / 3)).Length)
                        )
                        .ToList()
                ),
        ];
    }

    public override int NodeAt(Vec2 point) => mesh.Locate(point);

    /// <summary>The funnel algorithm.</summary>
    public override Vec2[] Line(Vec2 from, List<int> nodes, Vec2 to)
    {
        (Vec2 Right, Vec2 Left)[] gates = [.. nodes.Skip(1).Select((next, i) => Gate(nodes[i], next)), (to, to)];
        List<Vec2> line = [from];
        Vec2 right = from,
            left = from;
        for (int i = 0, rightAt = -1, leftAt = -1; i < gates.Length; i++)
        {
            Vec2 apex = line[^1];
            if (Triangulation.Side(apex, right, gates[i].Right) >= 0)
            {
                if (apex != left && Triangulation.Side(apex, left, gates[i].Right) > 0)
                {
                    line.Add(right = left);
                    i = rightAt = leftAt;
                    continue;
                }
                (right, rightAt) = (gates[i].Right, i);
            }
            if (Triangulation.Side(apex, left, gates[i].Left) > 0)
                continue;
            if (apex != right && Triangulation.Side(apex, right, gates[i].Left) < 0)
            {
                line.Add(left = right);
                i = leftAt = rightAt;
                continue;
            }
            (left, leftAt) = (gates[i].Left, i);
        }
        return Polylines.Tidy(line.Append(to));
    }

    (Vec2, Vec2) Gate(int from, int to)
    {
        int edge = 3 * from;
        while (mesh.Twins[edge] < 0 || mesh.Twins[edge] / 3 != to)
            edge++;
        return (mesh.Corners[edge], mesh.Corners[Triangulation.Next(edge)]);
    }
}

/// <summary>The user's own lines, joined where they share a point.</summary>
internal sealed class DrawnRoadmap : Roadmap
{
    readonly List<Vec2> points = [];
    readonly Triangulation walk;

    public DrawnRoadmap(IEnumerable<IReadOnlyList<Vec2>> lines, Triangulation walk, double radius)
    {
        this.walk = walk;
        var numbers = new Dictionary<Vec2, int>();
        (int A, int B)[] edges =
        [
            .. lines
                .Select(Polylines.Tidy)
                .SelectMany(line => line.Skip(1).Select((to, i) => (A: Number(line[i]), B: Number(to))))
                .Select(edge => (Math.Min(edge.A, edge.B), Math.Max(edge.A, edge.B)))
                .Distinct(),
        ];
        Links = [.. points.Select(_ => new List<(int, double)>())];
        foreach (var (a, b) in edges)
        {
            if (!walk.IsClear(points[a], points[b]))
                throw new DecorumException(
                    Invariant(
                        $"the roadmap's line from {points[a]} to {points[b]} comes within {radius} m of a wall, or goes through one. Move it, or lower --radius."
                    )
                );
            Links[a].Add((b, (points[a] - points[b]).Length));
            Links[b].Add((a, (points[a] - points[b]).Length));
        }

        int Number(Vec2 point)
        {
            if (numbers.TryAdd(point, points.Count))
                points.Add(point);
            return numbers[point];
        }
    }

    public override int NodeAt(Vec2 point) =>
        Enumerable
            .Range(0, points.Count)
            .OrderBy(i => (points[i] - point).Length)
            .Where(i => walk.IsClear(point, points[i]))
            .DefaultIfEmpty(-1)
            .First()
            is >= 0
                and var node
            ? node
            : throw new DecorumException(
                $"no point of the roadmap can be walked to in a straight line from {point}. Add one near there."
            );

    public override Vec2[] Line(Vec2 from, List<int> nodes, Vec2 to) =>
        Polylines.Tidy([from, .. nodes.Select(node => points[node]), to]);
}
