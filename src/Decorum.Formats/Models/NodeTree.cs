namespace Decorum.Formats.Models;

/// <summary>
/// The nodes of a model file by their indices: which are shown, what they hold and how a kit names them.
/// </summary>
internal sealed class NodeTree
{
    const int NoParent = -1;

    readonly List<ModelNode> nodes;
    readonly NodeName[] names;
    readonly NodeRole[] roles;
    readonly ILookup<int, int> childrenByParent;
    readonly bool[] holdsTriangles;
    readonly string[] labels;

    /// <param name="nodes">Each after its parent.</param>
    public NodeTree(List<ModelNode> nodes)
    {
        this.nodes = nodes;
        names = NodeName.Of(nodes);
        roles = NodeRoles.InModel(nodes, names);
        int[] indices = [.. Enumerable.Range(0, nodes.Count)];
        childrenByParent = indices.ToLookup(index => nodes[index].Parent);
        labels = LabelsOf(nodes);

        holdsTriangles = new bool[nodes.Count];
        for (int index = nodes.Count - 1; index >= 0; index--)
        {
            holdsTriangles[index] |= HasOwnTriangles(index);
            if (nodes[index].Parent != NoParent)
                holdsTriangles[nodes[index].Parent] |= holdsTriangles[index];
        }
    }

    public IEnumerable<int> Roots => childrenByParent[NoParent];

    /// <summary>The name of each node. The second of one name is "name[2]".</summary>
    public IReadOnlyList<string> Labels => labels;

    /// <summary>Whether it has meshes that are not shown.</summary>
    public bool HasHelpers => nodes.Where((node, index) => node.Triangles > 0 && !HasOwnTriangles(index)).Any();

    public ModelNode this[int index] => nodes[index];

    public NodeName NameOf(int index) => names[index];

    public IEnumerable<int> ChildrenOf(int index) => childrenByParent[index];

    public bool HasOwnTriangles(int index) => roles[index] == NodeRole.Shown && nodes[index].Triangles > 0;

    /// <summary>Whether it or any node under it is drawn.</summary>
    public bool HoldsTriangles(int index) => holdsTriangles[index];

    /// <summary>The node that has a label, or else has it in another case.</summary>
    public int? Find(string label)
    {
        int index = Array.IndexOf(labels, label);
        if (index < 0)
            index = Array.FindIndex(labels, other => other.Equals(label, StringComparison.OrdinalIgnoreCase));
        return index < 0 ? null : index;
    }

    /// <summary>Some nodes and all that are under them, depth first, less those that are not shown.</summary>
    public IEnumerable<ModelNode> Shown(IEnumerable<int> tops)
    {
        var waiting = new Stack<int>(tops.Reverse());
        HashSet<int> seen = [];
        while (waiting.TryPop(out int index))
        {
            if (!seen.Add(index))
                continue;
            if (roles[index] == NodeRole.Shown)
                yield return nodes[index];
            foreach (int child in childrenByParent[index].Reverse())
                waiting.Push(child);
        }
    }

    /// <summary>Around what a node holds, in the file's frame.</summary>
    public Bounds BoundsOf(int top)
    {
        Bounds all = Bounds.Empty;
        foreach (ModelNode node in Shown([top]).Where(node => node.Triangles > 0))
        {
            foreach (Bounds placed in node.Placements(Affine.Identity).Select(at => node.Shape!.Bounds.Map(at.Point)))
                all = all.With(placed.Min).With(placed.Max);
        }
        return all;
    }

    static string[] LabelsOf(List<ModelNode> nodes)
    {
        Dictionary<string, int> countsByName = [];
        string[] labels = new string[nodes.Count];
        for (int index = 0; index < labels.Length; index++)
        {
            string name = nodes[index].Name == "" ? nodes[index].Shape?.Name ?? "" : nodes[index].Name;
            int count = countsByName.GetValueOrDefault(name) + 1;
            countsByName[name] = count;
            labels[index] = count == 1 && name != "" ? name : Invariant($"{name}[{count}]");
        }
        return labels;
    }
}
