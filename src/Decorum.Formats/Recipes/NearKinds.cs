namespace Decorum.Formats.Recipes;

/// <summary>
/// Reads "near-kinds" and "stand-ins": what may stand in for what, and which requests will have that.
/// </summary>
internal sealed class NearKinds(Definitions definitions)
{
    public const string TableKey = "near-kinds";
    public const string SwitchKey = "stand-ins";

    readonly Dictionary<string, Node> written = [];
    readonly Dictionary<string, NearKind> read = [];

    /// <summary>The files whose requests take stand-ins unless they say otherwise.</summary>
    readonly HashSet<string?> willingFiles = [];

    bool isOff;

    /// <summary>Every query of the table.</summary>
    public IEnumerable<Query> Queries => written.Keys.SelectMany(word => KindOf(word)!.Queries);

    /// <summary>Takes in a file's "stand-ins".</summary>
    public void AddSwitch(Node value)
    {
        if (value.Flag)
            willingFiles.Add(value.Source.File);
    }

    /// <summary>
    /// Takes in a file's "near-kinds". An entry replaces an earlier one, and "none" does away with all.
    /// </summary>
    public void AddTable(Node table)
    {
        isOff = IsNone(table);
        if (isOff)
        {
            written.Clear();
            return;
        }
        foreach (Entry entry in table.Entries)
        {
            string word = Vocabulary.Shipped.Spell(Spelling.Plain(entry.Key));
            if (IsNone(entry.Value))
                written.Remove(word);
            else
                written[word] = entry.Value;
        }
    }

    /// <summary>What a request will make do with; null if it takes no stand-ins.</summary>
    public Fallback? For(Node what, Query[] queries, Line line)
    {
        bool? ownSay = line[SwitchKey]?.Flag;
        if (isOff || !(ownSay ?? TakesStandIns(what)))
            return null;

        List<(string, NearKind)> kinds = [];
        foreach (string word in queries.SelectMany(query => query.Words).Distinct())
        {
            if (KindOf(word.Split('.')[^1]) is { } near)
                kinds.Add((word, near));
        }
        // A size that a user has laid over a shipped group is to be obeyed.
        IEnumerable<Node> sizes = line.TakeEvery("width").Concat(line.TakeEvery("height"));
        return new Fallback([.. kinds], StretchesSizes: ownSay ?? sizes.All(TakesStandIns));
    }

    /// <summary>Whether something was written in a file that takes stand-ins.</summary>
    public bool TakesStandIns(Node node) => !isOff && willingFiles.Contains(node.Source.File);

    static bool IsNone(Node node) => node.IsText && node.Word == "none";

    NearKind? KindOf(string word)
    {
        if (!read.ContainsKey(word) && written.TryGetValue(word, out Node? node))
            read[word] = Read(node.IsMap ? node : Line.Single("what", node));
        return read.GetValueOrDefault(word);
    }

    NearKind Read(Node node)
    {
        Node what = node.Allow("what width height fill").Need("what");
        return new NearKind(
            [.. what.Items.Select(Requests.Query)],
            node["width"]?.Range(0, Requests.LargestSize) ?? Interval.Any,
            node["height"]?.Range(0, Requests.LargestSize) ?? Interval.Any,
            definitions.Fill(node["fill"])
        );
    }
}
