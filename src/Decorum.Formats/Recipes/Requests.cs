namespace Decorum.Formats.Recipes;

/// <summary>Reads the keys that rules, fills and nets have in common.</summary>
internal static class Requests
{
    public const string Keys =
        "what by stand-ins width height purpose style kit must most unique required important matching";

    /// <summary>Metres: beyond any prop, and any shift of one.</summary>
    public const double LargestSize = 1000;

    const double MostJitter = 10;

    // Weights outside these would make a race overflow.
    const double LeastWeight = 0.000001;
    const double MostWeight = 1_000_000;

    /// <summary>A query, or a list of them in order of preference. "anything" leaves the choice to affinity.</summary>
    public static Want Want(Node what, Line line, MountSet mounts, bool insists, NearKinds nearKinds)
    {
        Node? by = line["by"];
        if (by is not null && by.Word is not ("affinity" or "purpose"))
            throw by.Expected("\"affinity\" or \"purpose\"");

        Query[] queries = Queries(what);
        return new Want(queries, what.Source)
        {
            Fallback = nearKinds.For(what, queries, line),
            Width = Sizes(line, "width"),
            Height = Sizes(line, "height"),
            BySuitability = by?.Word == "affinity",
            OnlyByPurpose = by?.Word == "purpose",
            Insists = insists,
            Mounts = mounts.Usual,
            SpareMounts = mounts.Spare,
        };
    }

    public static Query[] Queries(Node what) => IsAnything(what) ? [] : [.. what.Items.Select(Query)];

    public static bool IsAnything(Node what) => what.IsText && what.Text.Trim() == "anything";

    public static Query Query(Node text) => new(text.Text, text.Source, Vocabulary.Shipped.Spell);

    public static SettingChange? Change(Line line)
    {
        Node? purpose = line["purpose"];
        Node? style = line["style"];
        Node? kit = line["kit"];
        if (purpose is null && style is null && kit is null)
            return null;
        return new SettingChange(purpose?.Word, style?.Words ?? [], kit?.Word);
    }

    /// <summary>What "required" or "important" says; null if neither is given.</summary>
    public static bool? Required(Line line)
    {
        if (line.Nearer("required", "important") is not { } key)
            return null;
        bool required = line[key]!.Flag;

        // To say the same under both keys is no fault.
        string other = key == "required" ? "important" : "required";
        line.TakeIf(line.Peek(other)?.Flag == required, other);
        return required;
    }

    /// <summary>The limit that "most" and "unique" set, here or on a line around. The lowest holds.</summary>
    /// <param name="line">Where they are written.</param>
    /// <param name="name">Of the items to count, or null to count those that answer the requests.</param>
    /// <param name="kinds">The requests.</param>
    public static Quota? Quota(Line line, string? name, IEnumerable<Want> kinds)
    {
        List<(int Most, Source At)> limits = [];
        limits.AddRange(line.TakeEvery("unique").Where(unique => unique.Flag).Select(unique => (1, unique.Source)));
        limits.AddRange(line.TakeEvery("most").Select(most => (most.Whole(0, Limits.Count), most.Source)));
        if (limits.Count == 0)
            return null;
        var (lowest, at) = limits.OrderBy(limit => limit.Most).First();
        return new Quota(lowest, name, [.. kinds], at);
    }

    public static double Weight(Node? node) => node?.Within(LeastWeight, MostWeight) ?? 1;

    public static ByDepth Chance(Node? node) => ReadByDepth(node, end => end.Within(0, 1));

    /// <summary>
    /// At one end of the level it may be 0, for what is never found there while there is another choice.
    /// </summary>
    public static ByDepth WeightByDepth(Node? node) =>
        node is { IsMap: true }
            ? ReadByDepth(node, end => Math.Max(LeastWeight, end.Within(0, MostWeight)))
            : ReadByDepth(node, Weight);

    public static double Turn(Node? node) => node?.Within(-360, 360) ?? 0;

    /// <summary>Standard deviations as [metres, degrees], or 0 for none.</summary>
    public static Jitter Jitter(Node? node)
    {
        if (node is null)
            return Clutter.Jitter.Usual;
        if (node.IsText && !node.Text.Contains(','))
            return new Jitter(node.Within(0, MostJitter), 0);
        Vec2 pair = Pair(node);
        return pair is { X: >= 0, Z: >= 0 } ? new Jitter(pair.X, pair.Z) : throw node.Expected("numbers from 0 up");
    }

    /// <summary>Two numbers, which XML gives in one text.</summary>
    public static Vec2 Pair(Node? node)
    {
        if (node is null)
            return default;
        Vec2 pair = (node.IsText ? AsList(node) : node).Point;
        return pair.Length < LargestSize ? pair : throw node.Expected(Invariant($"numbers below {LargestSize}"));
    }

    /// <summary>
    /// A key for each name, which differs for namesakes and does not change when lines of other names come and go.
    /// </summary>
    public static ulong Key(string name, Dictionary<string, int> siblings)
    {
        int nth = siblings.GetValueOrDefault(name) + 1;
        siblings[name] = nth;
        return Draws.Hash(nth == 1 ? name : Invariant($"{name}#{nth}"));
    }

    /// <summary>The sizes that a line and those around it all allow.</summary>
    static Interval Sizes(Line line, string key)
    {
        Interval common = Interval.Any;
        foreach (Node given in line.TakeEvery(key))
        {
            Interval range = given.Range(0, LargestSize);
            common = new Interval(Math.Max(common.Min, range.Min), Math.Min(common.Max, range.Max));
        }
        return common;
    }

    /// <summary>One number, or one for the entrance and one for the deepest room.</summary>
    static ByDepth ReadByDepth(Node? node, Func<Node, double> read)
    {
        if (node is null)
            return ByDepth.One;
        if (!node.IsMap)
            return new ByDepth(read(node), read(node));
        node.Allow("entrance deepest");
        return new ByDepth(read(node.Need("entrance")), read(node.Need("deepest")));
    }

    static Node AsList(Node text)
    {
        string[] words = text.Text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
        return new Node(text.Source, items: [.. words.Select(word => new Node(text.Source, word))]);
    }
}
