namespace Decorum.Furnishing;

/// <summary>Scores poses by a rule's relations. It finds their targets once for all the poses.</summary>
internal sealed class Judge(Space space)
{
    readonly RefList<(int Relation, Box Box, int Item)> targets = new();
    Relation[] relations = [];

    public Span<(int Relation, Box Box, int Item)> Targets => targets.Span;

    /// <param name="rule">Whose relations to judge by.</param>
    /// <param name="self">The item being judged, if it is placed already.</param>
    public void Prepare(Rule rule, int self = -1)
    {
        (relations, targets.Count) = (rule.Relations, 0);
        Site site = space.Site;
        for (int r = 0; r < relations.Length; r++)
        {
            Landmark landmark = relations[r].Landmark;
            for (int i = 0; landmark == Landmark.Items && i < space.Items.Count; i++)
            {
                if (i != self && relations[r].Query!.Matches(space.Items[i].Body.Prop))
                    targets.Add((r, space.Items[i].Bounds, i));
            }
            for (int i = 0; landmark is Landmark.Door or Landmark.Window && i < site.Openings.Length; i++)
            {
                if (site.Room.Openings[i].IsWay == (landmark == Landmark.Door))
                    targets.Add((r, site.Openings[i], -1));
            }
            for (int i = 0; landmark == Landmark.Corner && i < site.Walls.Length; i++)
            {
                if (site.EndsInCorner(i))
                    targets.Add((r, new Box(site.Walls[i].To, site.Walls[i].Normal, 0, 0, 0, 0), -1));
            }
            if (landmark == Landmark.Centre)
                targets.Add((r, new Box(site.Centre, new Vec2(0, 1), 0, 0, 0, 0), -1));
        }
    }

    /// <summary>The weighted sum of how well each relation is met, or NaN when one that must hold does not.</summary>
    public double Merit(in Box thing)
    {
        double merit = 0;
        for (int r = 0; r < relations.Length; r++)
        {
            double degree = Degree(r, thing, out _);
            if (relations[r].Must && degree < 0.5)
                return double.NaN;
            merit += relations[r].Weight * degree;
        }
        return merit;
    }

    /// <summary>Claims the lines of sight that the relations of a placed item ask for.</summary>
    public bool TryKeepSights(Rule rule, int item)
    {
        for (int r = 0; r < rule.Relations.Length; r++)
        {
            if (!rule.Relations[r].Sight)
                continue;
            Prepare(rule, item);
            if (
                Degree(r, space.Items[item].Bounds, out int target) >= 0.5
                && target >= 0
                && !space.TryKeepSight(item, target)
            )
                return false;
        }
        return true;
    }

    public IEnumerable<Relation> Met(Rule rule, int item)
    {
        Prepare(rule, item);
        Box bounds = space.Items[item].Bounds;
        return
        [
            .. relations.Where(
                (_, r) =>
                    Degree(r, bounds, out int _) >= 0.5 && targets.Span.ToArray().Any(target => target.Relation == r)
            ),
        ];
    }

    /// <summary>Far from means far from all of the targets; the others need only one.</summary>
    double Degree(int relation, in Box thing, out int item)
    {
        bool all = relations[relation].Kind == RelationKind.FarFrom;
        double result = all ? 1 : 0;
        item = -1;
        foreach (ref readonly var target in targets.Span)
        {
            if (
                target.Relation == relation
                && relations[relation].Degree(thing, target.Box) is var degree
                && (all ? degree < result : degree > result)
            )
                (result, item) = (degree, target.Item);
        }
        return result;
    }
}
