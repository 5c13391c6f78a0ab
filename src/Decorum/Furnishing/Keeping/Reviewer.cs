namespace Decorum.Furnishing;

/// <summary>Bars the kept items that the recipe or the level no longer allows.</summary>
internal sealed class Reviewer(KeptRoom kept, RoomJob job, Space space)
{
    /// <summary>The names of the items that have just been barred, whose rules may place them again.</summary>
    readonly HashSet<string> toReplace = [];

    readonly List<KeptItem> barred = [];

    /// <summary>The attempt has found items that must go, and is to be made again without them.</summary>
    public bool HasBarred { get; set; }

    public bool IsToReplace(PropRule rule) =>
        toReplace.Count > 0 && toReplace.Any(name => Census.Names(rule, name, null));

    /// <summary>Takes back what reviews have barred, since the items are to be tried in other places.</summary>
    /// <returns>Whether there was any.</returns>
    public bool Pardon()
    {
        bool wereAny = barred.Count > 0;
        foreach (KeptItem item in barred)
            item.Barred = null;
        barred.Clear();
        toReplace.Clear();
        return wereAny;
    }

    /// <summary>
    /// Holds each kept item to its rule as that is now, and to the quotas.
    /// </summary>
    public void Review(List<PropRule>[] makers)
    {
        foreach (KeptItem item in kept.Items.Where(item => item is { Index: >= 0, Rank: not Rank.Given }))
        {
            List<PropRule> rules = makers[item.Index];
            bool isErrand = space.Items[item.Index].Role is not null;
            if (rules.Count > 0)
                HoldToRule(item, rules);
            else if (item.HasLostPin)
                Bar(item, "its pin has left the plan");
            else if (kept.HasNewClutter && item.Item.Mount == Mount.Surface && !isErrand)
                Bar(item, "the room has another amount of clutter");
        }
        // In a scene that does not say what was made, one too many may be the designer's.
        bool knowsOwnWork = kept.Earlier.Furnished.Made is not null;
        foreach (Quota quota in job.Quotas)
        {
            IEnumerable<KeptItem> counted = kept.Items.Where(item =>
                item is { Index: >= 0, Barred: null, Item.IsPlacedByHand: false }
                && quota.Counts(space.Items[item.Index])
            );
            foreach (KeptItem item in counted.OrderBy(item => item.Rank).Skip(quota.Most).Where(item => !item.IsGiven))
                Challenge(
                    item,
                    $"is one too many for {quota}",
                    mustGo: job.Brief.Limits.Contains(quota) || knowsOwnWork
                );
        }
    }

    void HoldToRule(KeptItem item, List<PropRule> rules)
    {
        int index = item.Index;
        if (rules.Find(rule => rule.Conditions.All(condition => condition.Holds(space, index))) is { } maker)
        {
            space.Items[index].Fill = maker.Fill ?? space.Items[index].Fill;
            space.Conditions.Hold(index, maker.Conditions);
            return;
        }
        Condition broken = rules[0].Conditions.First(condition => !condition.Holds(space, index));
        // A new condition takes nothing out of a room that has not changed.
        Challenge(item, $"breaks {broken}", mustGo: !kept.IsSameShape);
        if (item.Barred is not null)
            toReplace.Add(item.Name);
    }

    void Challenge(KeptItem item, string fault, bool mustGo)
    {
        if (mustGo)
        {
            Bar(item, $"it {fault}");
            return;
        }
        space.Warn(space.Site.Room.Source, $"{item.Item.Id} is kept, though it {fault}. Move it, or delete it.");
    }

    void Bar(KeptItem item, string reason)
    {
        item.Barred = reason;
        barred.Add(item);
        HasBarred = true;
    }
}
