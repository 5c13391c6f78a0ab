namespace Decorum.Formats.Models;

/// <summary>What a node's triangles are to the level. A child has the later of its own and its parent's.</summary>
internal enum NodeRole
{
    /// <summary>Players see them.</summary>
    Shown,

    /// <summary>A copy for physics.</summary>
    Collision,

    /// <summary>A coarser level of detail, a sky, a navmesh or a trigger.</summary>
    LeftOut,

    /// <summary>They only show where a mark is.</summary>
    Mark,
}

/// <summary>
/// Tells the level itself from what engines keep beside it, by the names of nodes and of their parents.
/// </summary>
internal static class NodeRoles
{
    /// <param name="nodes">Each after its parent.</param>
    /// <param name="names">The name of each.</param>
    public static NodeRole[] Of(IReadOnlyList<ModelNode> nodes, NodeName[] names) =>
        Of(nodes, names, isIgnored: name => name.IsIgnored, isCollision: name => name.IsCollision);

    /// <summary>
    /// The same for the nodes of a prop, whose trigger is a part of it. If none of its meshes would be shown, all are.
    /// </summary>
    public static NodeRole[] InModel(IReadOnlyList<ModelNode> nodes, NodeName[] names)
    {
        HashSet<string> subjects =
        [
            .. names.Where(name => !name.IsCollision && !name.MayBeCollision).Select(name => name.Subject),
        ];
        NodeRole[] roles = Of(nodes, names, isIgnored: name => name.IsNeverDrawn, IsCollision);
        bool showsAny = nodes.Where((node, index) => node.Triangles > 0 && roles[index] == NodeRole.Shown).Any();
        return showsAny ? roles : Array.ConvertAll(roles, _ => NodeRole.Shown);

        // A bare "Hitbox" goes with whatever is beside it.
        bool IsCollision(NodeName name) =>
            name.IsCollision || (name.MayBeCollision && (name.Subject == "" || subjects.Contains(name.Subject)));
    }

    static NodeRole[] Of(
        IReadOnlyList<ModelNode> nodes,
        NodeName[] names,
        Func<NodeName, bool> isIgnored,
        Func<NodeName, bool> isCollision
    )
    {
        // A group that holds all the levels of a mesh has their stem too, and is none of them.
        Dictionary<string, int> finestByStem = [];
        foreach (
            NodeName name in names.Where(
                (_, index) => nodes[index].Shape is not null || names[index].DetailLevel is not null
            )
        )
            finestByStem[name.Stem] = Math.Min(
                name.DetailLevel ?? 0,
                finestByStem.GetValueOrDefault(name.Stem, int.MaxValue)
            );

        var roles = new NodeRole[nodes.Count];
        for (int i = 0; i < roles.Length; i++)
        {
            bool isCoarse = names[i].DetailLevel > finestByStem.GetValueOrDefault(names[i].Stem, int.MaxValue);
            NodeRole own = isCoarse ? NodeRole.LeftOut : RoleOf(nodes[i], names[i]);
            NodeRole inherited = nodes[i].Parent < 0 ? NodeRole.Shown : roles[nodes[i].Parent];
            roles[i] = NodeExtras.Says(nodes[i], NodeExtras.Solid)
                ? NodeRole.Shown
                : (NodeRole)Math.Max((int)own, (int)inherited);
        }
        return roles;

        NodeRole RoleOf(ModelNode node, NodeName name)
        {
            if (isIgnored(name) || NodeExtras.Says(node, NodeExtras.Ignore))
                return NodeRole.LeftOut;
            return isCollision(name) ? NodeRole.Collision : NodeRole.Shown;
        }
    }
}
