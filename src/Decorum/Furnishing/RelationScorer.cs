namespace Decorum.Furnishing;

/// <summary>
/// Ranks poses by a rule's relations, before they are put to the space. It finds the targets once for them all.
/// </summary>
internal sealed class RelationScorer(Space space)
{
    readonly RefList<RelationTarget> targets = new();

    /// <summary>For each relation, the index after its last target.</summary>
    readonly RefList<int> ends = new();
    Relation[] relations = [];

    public Span<RelationTarget> Targets => targets.Span;

    public void Prepare(PropRule rule)
    {
        relations = rule.Relations;
        targets.Count = 0;
        ends.Count = 0;
        foreach (Relation relation in relations)
        {
            relation.AddTargets(space, owner: -1, targets);
            ends.Add(targets.Count);
        }
    }

    public Rating Rate(Body body, in Pose pose)
    {
        if (relations.Length == 0)
            return default;

        var item = new Footprint(space.Site, pose.Place(body.Bounds), body.Prop);
        double merit = 0;
        int start = 0;
        for (int index = 0; index < relations.Length; index++)
        {
            Relation relation = relations[index];
            Relation.Reading reading = relation.Measure(item, targets.Span[start..ends[index]]);
            start = ends[index];
            if (relation.Must && !reading.Holds)
                return new Rating(merit, relation);
            merit += relation.Weight * reading.Degree;
        }
        return new Rating(merit, Broken: null);
    }

    /// <summary>What the relations say of a pose.</summary>
    /// <param name="Merit">The weighted sum of how well each is met.</param>
    /// <param name="Broken">One that must hold and does not, so that the space would refuse the pose.</param>
    internal readonly record struct Rating(double Merit, Relation? Broken);
}
