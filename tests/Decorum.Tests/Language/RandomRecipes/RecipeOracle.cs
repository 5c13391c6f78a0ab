namespace Decorum.Tests.RandomRecipes;

/// <summary>Checks each clause of a random recipe against the finished room, with none of the solver.</summary>
sealed class RecipeOracle(RandomRecipe recipe, Scene scene)
{
    readonly RelationOracle relations = new(scene);

    public IEnumerable<string> Faults() =>
        recipe.Rules.SelectMany(rule => rule.All).SelectMany(FaultsOf).Concat(recipe.Rules.SelectMany(Lacking));

    /// <summary>What a clause has placed itself.</summary>
    public Item[] ItemsOf(Clause leaf) =>
        [.. scene.Tagged(leaf.Tag).Where(item => !item.Id.Contains(RandomRecipe.Intruder, StringComparison.Ordinal))];

    static bool IsOwed(Clause clause) => clause.Required && !clause.Uncertain && !clause.Never;

    /// <summary>Runs and nets are not named after what they ask for.</summary>
    static bool Names(Omission omission, Clause rule) =>
        rule.All.Any(inner => omission.What == inner.Tag || inner.Kind is Kind.Run or Kind.Net);

    IEnumerable<string> FaultsOf(Clause clause)
    {
        if (IsOverItsLimit(clause))
            yield return $"over the limit of {clause.Text}";
        if (clause.Tag is null)
            yield break;

        Item[] items = ItemsOf(clause);
        long most = clause.Path.Aggregate(1L, (product, outer) => product * outer.MostCount);
        if (items.Length > most || (items.Length > 0 && clause.Path.Any(outer => outer.Never)))
            yield return $"too many of {clause.Text}";

        bool isAskedOnce = clause.Path.Skip(1).All(outer => outer.MostCount == 1);
        bool mustMatch = isAskedOnce && clause.Lineage.Any(outer => outer.Matching);
        if (mustMatch && items.DistinctBy(item => item.Prop).Count() > 1)
            yield return $"unlike props for {clause.Text}";

        foreach (Item item in items)
        {
            foreach (string fault in FaultsOf(item, clause))
                yield return $"{item.Id} {fault}";
        }
    }

    /// <summary>A limit on a group of several things counts its copies, which the items do not show.</summary>
    bool IsOverItsLimit(Clause clause)
    {
        if (clause.Most is not { } most || clause.Path.Any(outer => outer.Never))
            return false;
        bool holdsGroup = clause.All.Any(inner =>
            inner.Kind is Kind.Place or Kind.Run or Kind.Net && inner.Lineage.Contains(clause)
        );
        if (holdsGroup && clause.Kind != Kind.Net)
            return false;
        return clause.Leaves.Sum(leaf => scene.Tagged(leaf.Tag).Length) > most;
    }

    IEnumerable<string> FaultsOf(Item item, Clause leaf)
    {
        foreach (Clause clause in leaf.Lineage)
        {
            if (item.Prop.Size.X < clause.LeastWidth || item.Prop.Size.Y > clause.MostHeight)
                yield return "is of the wrong size";
            foreach (Must must in clause.Musts.Where(must => !relations.Holds(item, must)))
                yield return $"breaks {must}";
        }
        if (leaf.Clear > 0 && IntrudesBefore(item, leaf) is { } other)
            yield return $"has {other.Id} in its clear floor";
        foreach (Clause attached in leaf.Inner.Where(inner => inner.Tag is not null && IsOwed(inner)))
        {
            if (ItemsOf(attached).Count(own => own.Parent == item.Id) < attached.LeastCount && !IsReportedFor(item))
                yield return $"lacks {attached.Text}";
        }
    }

    /// <summary>A required rule of the recipe itself has placed something, or the room reports it.</summary>
    IEnumerable<string> Lacking(Clause rule)
    {
        bool holdsImportantEdge = rule.Kind == Kind.Net && rule.Inner[0].Required && !rule.Uncertain && !rule.Never;
        if (!IsOwed(rule) && !holdsImportantEdge)
            return [];

        // The parts of a compound may each have a chance of their own.
        if (rule.Kind != Kind.Prop && rule.All.Any(inner => inner.Uncertain || inner.Never))
            return [];
        int least = rule.Kind == Kind.Prop ? rule.LeastCount : 1;
        bool isThere = rule.Leaves.Sum(leaf => ItemsOf(leaf).Length) >= least;
        bool isReported = scene.Unmet().Any(omission => Names(omission, rule));
        return isThere || isReported ? [] : [$"neither placed nor unmet: {rule.Text}"];
    }

    bool IsReportedFor(Item parent) =>
        scene.Unmet().Any(omission => $"r/{omission.What}".StartsWith(parent.Id + "/", StringComparison.Ordinal));

    /// <summary>Furniture of another group that stands on the middle line of the floor before an item.</summary>
    Item IntrudesBefore(Item item, Clause leaf)
    {
        // The units of a run are one group.
        Clause[] ofRun = [.. leaf.Path.Where(outer => outer.Kind == Kind.Run).SelectMany(run => run.All)];
        Vec2 start = item.Middle() + item.Forward() * (item.Prop.Size.Z / 2);
        var line = Shapes.Line(start, start + item.Forward() * leaf.Clear);
        return scene.Items.FirstOrDefault(other =>
            other.Mount == Mount.Floor
            && other.Id.Split('/')[1] != item.Id.Split('/')[1]
            && !ofRun.Any(unit => unit.Tag is not null && ItemsOf(unit).Contains(other))
            && Oracle.Footprint(other).Buffer(-0.01).Intersects(line)
        );
    }
}
