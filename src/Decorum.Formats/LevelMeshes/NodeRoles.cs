namespace Decorum.Formats.LevelMeshes;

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
    public static NodeRole[] Of(IReadOnlyList<ModelNode> nodes, NodeName[] names)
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
            roles[i] = MarkExtras.Says(nodes[i], MarkExtras.Solid)
                ? NodeRole.Shown
                : (NodeRole)Math.Max((int)own, (int)inherited);
        }
        return roles;
    }

    static NodeRole RoleOf(ModelNode node, NodeName name)
    {
        if (name.IsIgnored || MarkExtras.Says(node, MarkExtras.Ignore))
            return NodeRole.LeftOut;
        return name.IsCollision ? NodeRole.Collision : NodeRole.Shown;
    }
}
