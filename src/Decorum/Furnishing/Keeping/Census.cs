namespace Decorum.Furnishing;

/// <summary>
/// Lets each rule count the kept items that it made. A rule knows its own by their names and their props, so the scene
/// of any release, seed or recipe can be counted.
/// </summary>
internal sealed class Census(Solver solver, Setting setting)
{
    readonly Space space = solver.Space;
    readonly PinnedItems pins = solver.Pins;

    /// <summary>Whether a rule would give an item a name.</summary>
    public static bool Names(PropRule rule, string name, Body? body)
    {
        if (ItemIds.Plain(rule.Name) == name)
            return true;
        return body is null
            ? rule.Want.Queries.Any(query => query.Words.Contains(name))
            : rule.Unnamed && rule.Want.WordFor(body.Prop) == name;
    }

    /// <summary>
    /// Whether the room has the least that a rule requires. What makes that up is adopted by the rule.
    /// </summary>
    public bool IsMet(Rule rule, int parent = -1)
    {
        // The dice were thrown when the room was first made, and are not thrown again.
        bool isCertain = rule.Required && rule.Chance.At(space.Site.Room.Depth) >= 1;
        if (!isCertain || !rule.AppliesIn(space, setting))
            return true;

        int least = Math.Min((int)(rule.Count?.Min ?? 1), rule.Quota?.Most ?? int.MaxValue);
        if (rule is { Per: not null, Promoted: true, Count: null })
            return true;
        for (int copy = 0; copy < least; copy++)
        {
            if (!HasCopy(rule, parent))
                return false;
        }
        return true;
    }

    /// <summary>
    /// The rules that could have made each kept item; none for what a fill, a net or the designer put there.
    /// </summary>
    public List<PropRule>[] Makers(Rule[] rules)
    {
        var makers = new List<PropRule>[space.Items.Count];
        PropRule[] ofRoom = [.. rules.SelectMany(PropRules)];
        for (int index = 0; index < makers.Length; index++)
        {
            ref readonly Placement item = ref space.Items[index];
            makers[index] = [];
            IEnumerable<PropRule> candidates =
                item.Parent < 0 ? ofRoom : makers[item.Parent].SelectMany(maker => maker.With.SelectMany(PropRules));
            foreach (PropRule rule in candidates)
            {
                bool answers = rule.Want.Matches(item.Body) || setting.MakesDoWith(rule.Want, item.Body);
                if (answers && Names(rule, item.Name, item.Body))
                    makers[index].Add(rule);
            }
        }
        return makers;
    }

    /// <summary>The rules with a "what" that a rule comes down to, but not their companions.</summary>
    public static IEnumerable<PropRule> PropRules(Rule rule) =>
        rule is PropRule own ? [own] : rule.Inner.SelectMany(PropRules);

    bool HasCopy(Rule rule, int parent) =>
        rule switch
        {
            PropRule prop => HasItem(prop, parent),
            ChoiceRule choice => HasChoice(choice, parent),
            CompoundRule all => all.Parts.All(part => IsMet(part, parent)),
            _ => rule.Promoted || rule.Leads.Any(pins.IsAnswered),
        };

    bool HasItem(PropRule rule, int parent)
    {
        if (pins.FindFor(rule, parent) is not { } found)
            return false;
        pins.Adopt(found, rule);
        // What the designer has placed or deleted is owed no companions.
        return found < 0 || space.Items[found].IsByHand || rule.With.All(companion => IsMet(companion, found));
    }

    bool HasChoice(ChoiceRule rule, int parent)
    {
        foreach (Rule choice in rule.Parts)
        {
            int before = pins.AdoptedCount;
            bool isThere = choice is NetRule || PropRules(choice).Any(lead => pins.FindFor(lead, parent) is not null);
            if (isThere && HasCopy(choice, parent))
                return true;
            pins.AdoptedCount = before;
        }
        // Only some of its choices are required, and another may have been drawn.
        return rule.Promoted;
    }
}
