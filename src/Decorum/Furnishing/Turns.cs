namespace Decorum.Furnishing;

/// <summary>
/// Says whose turn it is among some rules. A rule that must stand in relation to something waits until the room holds
/// it, and then comes at once.
/// </summary>
internal sealed class Turns(Space space)
{
    readonly List<Rule> waiting = [];

    /// <summary>The rules that came before their stage, for the sake of a required one that waited for them.</summary>
    readonly List<Rule> early = [];

    Setting setting = null!;

    /// <summary>Some rules as they are written, but for those that have to wait.</summary>
    public static IEnumerable<Rule> InOrder(Rule[] rules, Space space, Setting setting)
    {
        foreach (Rule rule in rules)
        {
            if (rule.Awaited(space, setting) is not null)
                return new Turns(space).WithWaiting(rules, setting);
        }
        return rules;
    }

    public void Reset(Setting ofRoom)
    {
        setting = ofRoom;
        waiting.Clear();
        early.Clear();
    }

    /// <summary>The rules of one stage, with any that waited for them.</summary>
    public IEnumerable<Rule> OfStage(Rule[] rules, Stage stage)
    {
        foreach (Rule rule in rules)
        {
            if (rule.Stage != stage || IsAmong(early, rule))
                continue;
            if (rule.Awaited(space, setting) is not null)
                waiting.Add(rule);
            else
                yield return rule;
            while (waiting.Count > 0 && TakeReady() is { } ready)
                yield return ready;
        }

        // What a required rule waits for comes next, before optional furniture can take the room that it needs.
        while (stage == Stage.Essential && NextSupplier(rules) is { } supplier)
        {
            early.Add(supplier);
            waiting.Add(supplier);
            while (TakeReady() is { } ready)
                yield return ready;
        }
    }

    /// <summary>The rules that have waited in vain. They are followed so that they are reported.</summary>
    public IEnumerable<Rule> Rest()
    {
        while (waiting.Count > 0)
            yield return TakeReady() ?? Take(0);
    }

    /// <summary>Rules are records, and two lines may be equal.</summary>
    static bool IsAmong(List<Rule> rules, Rule sought)
    {
        foreach (Rule rule in rules)
        {
            if (ReferenceEquals(rule, sought))
                return true;
        }
        return false;
    }

    IEnumerable<Rule> WithWaiting(Rule[] rules, Setting ofRules)
    {
        Reset(ofRules);
        waiting.AddRange(rules);
        return Rest();
    }

    /// <summary>The first rule of a later stage that could bring what one of those waiting needs.</summary>
    Rule? NextSupplier(Rule[] rules)
    {
        foreach (Rule patient in waiting)
        {
            if (patient.Awaited(space, setting) is not { } target)
                continue;
            foreach (Rule rule in rules)
            {
                if (rule.Stage != Stage.Essential && !IsAmong(early, rule) && rule.Supplies(target, setting))
                    return rule;
            }
        }
        return null;
    }

    Rule? TakeReady()
    {
        for (int index = 0; index < waiting.Count; index++)
        {
            if (waiting[index].Awaited(space, setting) is null)
                return Take(index);
        }
        return null;
    }

    Rule Take(int index)
    {
        Rule rule = waiting[index];
        waiting.RemoveAt(index);
        return rule;
    }
}
