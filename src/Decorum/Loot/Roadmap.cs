namespace Decorum.Loot;

/// <summary>A graph that players follow, and the line that a chain of its nodes stands for.</summary>
internal abstract class Roadmap
{
    /// <summary>For each node, the nodes that it is joined to.</summary>
    public abstract List<(int To, double Length)>[] Links { get; }

    /// <summary>Where a character who stands at a point joins the graph.</summary>
    public abstract int NodeAt(Vec2 point);

    /// <summary>The line from one point to another by way of a chain of nodes.</summary>
    public abstract Walk Line(Vec2 from, List<int> nodes, Vec2 to);

    /// <summary>Where the step from a node to a neighbour starts, and which of the two holds that point.</summary>
    public abstract (int Node, Vec2 Point) Border(int node, int neighbour);
}
