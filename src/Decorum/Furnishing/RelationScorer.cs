namespace Decorum.Furnishing;

/// <summary>Scores poses by a rule's relations. It finds their targets once for all the poses.</summary>
internal sealed class RelationScorer(Space space)
{
    /// <summary>A relation holds from this degree up.</summary>
    const double Holds = 0.5;

    readonly RefList<Target> targets = new();
    Relation[] relations = [];

    public Span<Target> Targets => targets.Span;

    /// <param name="rule">Whose relations to score by.</param>
    /// <param name="self">The item being scored, if it is placed already.</param>
    public void Prepare(PropRule rule, int self = -1)
    {
        relations = rule.Relations;
        targets.Count = 0;
        foreach (Relation relation in relations)
            AddTargets(relation, self);
    }

    /// <summary>The weighted sum of how well each relation is met, or null when one that must hold does not.</summary>
    public double? Merit(in Box thing)
    {
        double merit = 0;
        foreach (Relation relation in relations)
        {
            double degree = Degree(relation, thing, out _);
            if (relation.Must && degree < Holds)
                return null;
            merit += relation.Weight * degree;
        }
        return merit;
    }

    /// <summary>Claims the lines of sight that the relations of a placed item ask for.</summary>
    public bool TryKeepSights(PropRule rule, int item)
    {
        foreach (Relation relation in rule.Relations)
        {
            if (!relation.Sight)
                continue;
            Prepare(rule, item);
            bool holds = Degree(relation, space.Items[item].Bounds, out int target) >= Holds;
            if (holds && target >= 0 && !space.TryKeepSight(item, target))
                return false;
        }
        return true;
    }

    /// <summary>The relations that hold of a placed item, and have something to hold to.</summary>
    public List<Relation> Met(PropRule rule, int item)
    {
        Prepare(rule, item);
        Box bounds = space.Items[item].Bounds;
        Relation[] withTargets = [.. targets.Span.ToArray().Select(target => target.Relation)];
        return
        [
            .. relations.Where(relation => withTargets.Contains(relation) && Degree(relation, bounds, out _) >= Holds),
        ];
    }

    void AddTargets(Relation relation, int self)
    {
        Site site = space.Site;
        switch (relation.Landmark)
        {
            case Landmark.Items:
                for (int item = 0; item < space.Items.Count; item++)
                {
                    if (item != self && relation.Query!.Matches(space.Items[item].Body.Prop))
                        targets.Add(new Target(relation, space.Items[item].Bounds, item));
                }
                break;
            case Landmark.Door or Landmark.Window:
                for (int opening = 0; opening < site.Openings.Length; opening++)
                {
                    if (site.Room.Openings[opening].IsWay == (relation.Landmark == Landmark.Door))
                        targets.Add(new Target(relation, site.Openings[opening], -1));
                }
                break;
            case Landmark.Corner:
                for (int wall = 0; wall < site.Walls.Length; wall++)
                {
                    if (site.EndsInCorner(wall))
                        targets.Add(
                            new Target(relation, new Box(site.Walls[wall].To, site.Walls[wall].Normal, 0, 0, 0, 0), -1)
                        );
                }
                break;
            default:
                targets.Add(new Target(relation, new Box(site.Centre, new Vec2(0, 1), 0, 0, 0, 0), -1));
                break;
        }
    }

    /// <summary>Far from means far from all of the targets; the others need only one.</summary>
    double Degree(Relation relation, in Box thing, out int item)
    {
        bool toAll = relation.Kind == RelationKind.FarFrom;
        double result = toAll ? 1 : 0;
        item = -1;
        foreach (ref readonly Target target in targets.Span)
        {
            if (!ReferenceEquals(target.Relation, relation))
                continue;
            double degree = relation.Degree(thing, target.Box);
            if (toAll ? degree < result : degree > result)
            {
                result = degree;
                item = target.Item;
            }
        }
        return result;
    }

    /// <summary>Something that a relation is to: an item, or for -1 a part of the room.</summary>
    internal readonly record struct Target(Relation Relation, Box Box, int Item);
}
