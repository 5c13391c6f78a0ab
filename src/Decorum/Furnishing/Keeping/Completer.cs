namespace Decorum.Furnishing;

/// <summary>Gives kept items the companions and the layers of fills that they are required to have, and lack.</summary>
internal sealed class Completer(KeptRoom kept, Solver solver, Census census)
{
    readonly Space space = solver.Space;

    /// <param name="makers">The rules that could have made each item.</param>
    /// <param name="room">The request that the lines of the recipe serve.</param>
    public void Run(List<PropRule>[] makers, in Request room)
    {
        // What the designer has placed is owed nothing.
        foreach (KeptItem item in kept.Items.Where(item => item is { Index: >= 0, Item.IsPlacedByHand: false }))
        {
            List<PropRule> rules = makers[item.Index];
            if (rules.Count > 0 && HasItsParent(item) && rules.TrueForAll(rule => FirstLacking(rule, item) is not null))
                AddCompanions(rules[0], item, room);
            AddLayers(item, rules);
        }
    }

    /// <summary>
    /// The nightstand of a bed that is gone was not made by a rule for nightstands, though it looks so.
    /// </summary>
    bool HasItsParent(KeptItem item) =>
        item.Item.Id[..Math.Max(0, item.Item.Id.LastIndexOf('/'))] == (item.Parent?.Item.Id ?? space.Site.Room.Id);

    Rule? FirstLacking(PropRule rule, KeptItem item) => Array.Find(rule.With, companion => Lacks(item, companion));

    bool Lacks(KeptItem item, Rule companion)
    {
        if (!companion.Required)
            return false;
        solver.Pins.AdoptedCount = 0;
        bool isMet = census.IsMet(companion, item.Index);
        solver.Pins.AdoptedCount = 0;
        return !isMet && !IsReported(item, companion.Name);
    }

    bool IsReported(KeptItem item, string name) =>
        kept.WasUnmet(name) || space.Notes.Span.ToArray().Any(note => note.Unmet && note.Parent == item.Index);

    void AddCompanions(PropRule rule, KeptItem item, in Request room)
    {
        Request request = room.ForCompanionsOf(item.Index, space) with
        {
            Setting = room.Setting.With(rule.Change),
            Draws = space.Items[item.Index].Draws,
        };
        foreach (Rule companion in rule.With.Where(companion => Lacks(item, companion)))
        {
            Solver.Mark before = solver.Now;
            Outcome outcome = companion.Apply(solver, request);
            if (!outcome.Failed)
                continue;
            solver.Rollback(before);
            Warn(item, $"{companion.Name}: {outcome.Reason}");
        }
    }

    void AddLayers(KeptItem item, List<PropRule> rules)
    {
        Body body = item.Body!;
        string? name = rules.Count == 0 ? body.Prop.Fill : rules[0].Fill ?? body.Prop.Fill;
        if (solver.Dresser.FillNamed(name) is not { Layers.HasRequired: true } fill || kept.WasUnmet("fill"))
            return;
        // Nothing tells which of several rules made it.
        if (rules.Exists(rule => rule.Fill != rules[0].Fill))
            return;

        Placement host = space.Items[item.Index];
        var job = new FillJob(
            solver.Dresser,
            fill,
            item.Index,
            host.Setting,
            solver.Dresser.Dials.ForRequired,
            host.Draws
        );
        foreach (Layer layer in RequiredThings.CertainLayers(fill.Layers).Where(layer => !HasLaid(layer, item)))
        {
            Space.Mark before = space.Now;
            Laid laid = layer.LayRequired(job);
            if (!laid.Failed)
                continue;
            space.Rollback(before);
            Warn(item, laid.Reason);
        }
    }

    /// <summary>Whether something of a layer is on an item, or was until the designer took it away.</summary>
    bool HasLaid(Layer layer, KeptItem item)
    {
        IEnumerable<Body?> present = Enumerable
            .Range(0, space.Items.Count)
            .Where(other => other != item.Index)
            .Where(other => space.RestsOn(other, item.Index) || space.BelongsTo(other, item.Index))
            .Select(other => space.Items[other].Body);
        DeletedItem[] deleted = [.. kept.Deleted.Where(gone => gone.Parent == item.Item.Id)];
        Catalogue catalogue = space.Items[item.Index].Setting.Catalogue;
        // A plan's "remove" does not say what the thing was.
        return deleted.Any(gone => gone.Prop is null)
            || present
                .Concat(deleted.Select(gone => catalogue.Find(gone.Prop!)))
                .Any(body => body is not null && layer.Wants.Any(want => want.Matches(body)));
    }

    void Warn(KeptItem item, string? reason) =>
        space.Warn(space.Site.Room.Source, $"{item.Item.Id} is kept, though it lacks what it requires ({reason}).");
}
