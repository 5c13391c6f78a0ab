namespace Decorum.Loot;

/// <summary>
/// Triangles are nodes, so two chains differ when they pass an obstacle on different sides. A line is the chain pulled
/// taut. After the triangles comes a node for each crossing that is open.
/// </summary>
internal sealed class MeshRoadmap : Roadmap
{
    readonly Triangulation mesh;
    readonly Crossing[] crossings;

    public MeshRoadmap(Triangulation mesh, Crossing[] open)
    {
        this.mesh = mesh;
        crossings = [.. open.Where(crossing => NodeAt(crossing.From) != NodeAt(crossing.To))];
        Links =
        [
            .. Enumerable.Range(0, mesh.Count).Select(LinksOf),
            .. crossings.Select(_ => new List<(int, double)>()),
        ];
        for (int i = 0; i < crossings.Length; i++)
        {
            double half = crossings[i].Legs.Sum(leg => leg.Length) / 2;
            foreach (Vec2 end in new[] { crossings[i].From, crossings[i].To })
            {
                int triangle = NodeAt(end);
                double length = half + (mesh.Middle(triangle) - end).Length;
                Links[triangle].Add((mesh.Count + i, length));
                Links[mesh.Count + i].Add((triangle, length));
            }
        }
    }

    public override List<(int To, double Length)>[] Links { get; }

    public override int NodeAt(Vec2 point) => mesh.Locate(point)!.Value;

    public override Walk Line(Vec2 from, List<int> nodes, Vec2 to)
    {
        List<Leg> legs = [];
        int first = 0;
        for (int i = 0; i < nodes.Count; i++)
        {
            if (nodes[i] < mesh.Count)
                continue;
            Crossing crossing = crossings[nodes[i] - mesh.Count];
            bool isForward = NodeAt(crossing.From) == nodes[i - 1];
            legs.Add(Leg.Free(Taut(from, nodes.GetRange(first, i - first), isForward ? crossing.From : crossing.To)));
            legs.AddRange(isForward ? crossing.Legs : Enumerable.Reverse(crossing.Legs).Select(leg => leg.Reversed()));
            from = isForward ? crossing.To : crossing.From;
            first = i + 1;
        }
        return new Walk([.. legs, Leg.Free(Taut(from, nodes.GetRange(first, nodes.Count - first), to))]);
    }

    public override (int Node, Vec2 Point) Border(int node, int neighbour)
    {
        if (Math.Max(node, neighbour) < mesh.Count)
        {
            var (right, left) = Gate(node, neighbour);
            return (node, (right + left) / 2);
        }
        int triangle = Math.Min(node, neighbour);
        Crossing crossing = crossings[Math.Max(node, neighbour) - mesh.Count];
        return (triangle, NodeAt(crossing.From) == triangle ? crossing.From : crossing.To);
    }

    /// <summary>
    /// The funnel algorithm. From the last corner of the line, a funnel is narrowed by each gate in turn. When one of
    /// its sides would cross the other, the line turns a corner at the end of that other side, and starts again there.
    /// </summary>
    Vec2[] Taut(Vec2 from, List<int> nodes, Vec2 to)
    {
        List<(Vec2 Right, Vec2 Left)> gates = [];
        for (int i = 1; i < nodes.Count; i++)
            gates.Add(Gate(nodes[i - 1], nodes[i]));
        gates.Add((to, to));

        List<Vec2> line = [from];

        // Each side of the funnel ends at a post of some gate. The start comes before the first gate.
        (Vec2 Post, int Gate) right = (from, -1);
        (Vec2 Post, int Gate) left = right;
        for (int gate = 0; gate < gates.Count; gate++)
        {
            Vec2 apex = line[^1];
            var (rightPost, leftPost) = gates[gate];

            bool narrowsRight = Turns.Side(apex, right.Post, rightPost) >= 0;
            if (narrowsRight && apex != left.Post && Turns.Side(apex, left.Post, rightPost) > 0)
            {
                line.Add(left.Post);
                right = left;
                gate = left.Gate;
                continue;
            }
            if (narrowsRight)
                right = (rightPost, gate);

            bool narrowsLeft = Turns.Side(apex, left.Post, leftPost) <= 0;
            if (narrowsLeft && apex != right.Post && Turns.Side(apex, right.Post, leftPost) < 0)
            {
                line.Add(right.Post);
                left = right;
                gate = right.Gate;
                continue;
            }
            if (narrowsLeft)
                left = (leftPost, gate);
        }
        return Polylines.Tidy(line.Append(to));
    }

    List<(int To, double Length)> LinksOf(int triangle)
    {
        var links = new List<(int To, double Length)>();
        for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
        {
            if (mesh.Beyond(edge) is { } neighbour)
                links.Add((neighbour, (mesh.Middle(triangle) - mesh.Middle(neighbour)).Length));
        }
        return links;
    }

    /// <summary>The ends of the edge that leads from one triangle into another.</summary>
    (Vec2 Right, Vec2 Left) Gate(int from, int to)
    {
        int edge = 3 * from;
        while (mesh.Beyond(edge) != to)
            edge++;
        return (mesh.Start(edge), mesh.End(edge));
    }
}
