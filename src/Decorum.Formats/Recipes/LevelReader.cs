namespace Decorum.Formats.Recipes;

/// <summary>Reads "level": what is asked of a level as a whole.</summary>
internal sealed class LevelReader(Definitions definitions, RuleReader rules)
{
    public const string Keys = "quotas budget notes secret-doors";

    const int LargestBudget = 100_000_000;

    /// <summary>Some level rules, with those of one more file over them. Quotas add up.</summary>
    public LevelRules Read(Node node, LevelRules before)
    {
        node.Allow(Keys);
        Budget[] budgets = [.. (node["budget"]?.Entries ?? []).Select(ReadBudget)];
        return before with
        {
            Quotas =
            [
                .. before.Quotas,
                .. node.All("quotas").Select((quota, i) => ReadQuota(quota, before.Quotas.Length + i)),
            ],
            Budgets = [.. before.Budgets.Where(old => !budgets.Any(given => AreOfOneKind(old, given))), .. budgets],
            NoteWords = ReadNoteWords(node["notes"], before.NoteWords),
            Concealer = node["secret-doors"] is { } secret ? WantOrNone(secret) : before.Concealer,
        };
    }

    static bool AreOfOneKind(Budget first, Budget second) => first.Kind?.ToString() == second.Kind?.ToString();

    static Want? WantOrNone(Node what) =>
        what.IsText && what.Word == "none" ? null : new Want(Requests.Queries(what), what.Source) { Insists = true };

    /// <summary>Its key is "items", "lights", or any query.</summary>
    static Budget ReadBudget(Entry entry)
    {
        int most = entry.Value.Whole(0, LargestBudget);
        string hint = Spelling.DidYouMean(entry.Key, ["items"]);
        if (hint != "" && Spelling.Plain(entry.Key) != "items")
            throw new DecorumException(entry.At, $"a budget cannot count \"{entry.Key}\".{hint}");
        Want? kind = Spelling.Plain(entry.Key) switch
        {
            "items" => null,
            "lights" => WantOrNone(new Node(entry.At, "light")),
            _ => WantOrNone(new Node(entry.At, entry.Key)),
        };
        return new Budget(kind, most, entry.At);
    }

    static NoteWord[] ReadNoteWords(Node? node, NoteWord[] before)
    {
        List<NoteWord> words = [.. before];
        foreach (Entry entry in node?.Entries ?? [])
        {
            string word = Spelling.Plain(entry.Key);
            words.RemoveAll(old => old.Word == word);
            if (WantOrNone(entry.Value) is { } want)
                words.Add(new NoteWord(word, want));
        }
        return [.. words];
    }

    /// <summary>A quota is a rule, whose "count" is for the whole level, and which may say "in" what rooms.</summary>
    LevelQuota ReadQuota(Node written, int index)
    {
        Node node = Line.AsMap(written);
        foreach (string key in (string[])["per", "required", "important", "stage"])
        {
            if (node[key] is { } given)
                throw given.Error(
                    $"a quota has a \"count\" and is always required, so it takes no \"{key}\". Remove it."
                );
        }

        Node asRule = node.Without("in", "count").Over(Line.Single("required", new Node(node.Source, "true")));
        Rule rule = rules.Read([asRule], new RuleContext { Stage = Stage.Essential })[0];
        return new LevelQuota(
            rule with
            {
                Key = Draws.Hash(Invariant($"quota {rule.Name} {index}")),
                Count = null,
                Per = null,
            },
            node["count"]?.Counts() ?? new Interval(1, 1),
            [.. node.All("in").Select(purpose => definitions.Known("recipes", purpose))],
            [.. RuleReader.CountedKinds(rule)]
        );
    }
}
