namespace Decorum.Loot;

/// <summary>
/// Triangles are nodes, so two chains differ when they pass an obstacle on different sides. A line is the chain pulled
/// taut.
/// </summary>
internal sealed class MeshRoadmap : Roadmap
{
    readonly Triangulation mesh;

    public MeshRoadmap(Triangulation mesh)
    {
        this.mesh = mesh;
        Links = [.. Enumerable.Range(0, mesh.Count).Select(LinksOf)];
    }

    public override List<(int To, double Length)>[] Links { get; }

    public override int NodeAt(Vec2 point) => mesh.Locate(point)!.Value;

    /// <summary>
    /// The funnel algorithm. From the last corner of the line, a funnel is narrowed by each gate in turn. When one of
    /// its sides would cross the other, the line turns a corner at the end of that other side, and starts again there.
    /// </summary>
    public override Vec2[] Line(Vec2 from, List<int> nodes, Vec2 to)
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
