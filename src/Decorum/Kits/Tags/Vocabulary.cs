namespace Decorum.Kits;

/// <summary>
/// The one list of tags that the shipped recipes ask for, with their synonyms and what each implies for a prop.
/// </summary>
internal sealed class Vocabulary
{
    /// <summary>The keys that say how a prop behaves, which a kind may imply and a kit may set.</summary>
    public const string TraitKeys =
        "mount use reach padding affinity fill loose free-standing unique companion-only hang";

    const string KindKeys = TraitKeys + " also with";

    /// <summary>It is embedded in this assembly, under this name.</summary>
    const string ShippedFile = "content/vocabulary.yaml";

    static readonly Lazy<Vocabulary> LazyShipped = new(ReadShipped);

    readonly List<Kind> kinds = [];

    // Both are keyed by every synonym too.
    readonly Dictionary<string, Kind> kindsByName = [];
    readonly Dictionary<string, string> qualitiesByName = [];

    Vocabulary(Node root)
    {
        root.Allow("format version kinds qualities").CheckFormat("decorum-vocabulary", 1);
        foreach (Entry kind in root.Need("kinds").Entries)
            AddKind(kind);
        foreach (var (quality, synonyms, _) in root.Need("qualities").Entries)
        {
            foreach (string name in synonyms.Words.Prepend(quality))
                qualitiesByName.Add(name, quality);
        }
    }

    public static Vocabulary Shipped => LazyShipped.Value;

    public IReadOnlyList<Kind> Kinds => kinds;

    /// <summary>Every word that it knows.</summary>
    public IEnumerable<string> Words => kindsByName.Keys.Concat(qualitiesByName.Keys);

    public bool Knows(string word) => kindsByName.ContainsKey(word) || qualitiesByName.ContainsKey(word);

    /// <summary>The quality, such as "corner" or "rich", that a word stands for.</summary>
    public string? Quality(string word) => qualitiesByName.GetValueOrDefault(word);

    /// <summary>The word that a synonym stands for. Any other word is the user's own, and stays.</summary>
    public string Spell(string word)
    {
        if (kindsByName.TryGetValue(word, out Kind? kind))
            return kind.Name;
        return Quality(word) ?? word;
    }

    /// <summary>
    /// Tags in full: "couch" is "seat.sofa", and the user's own "sofa.chesterfield" is "seat.sofa.chesterfield".
    /// </summary>
    public string[] Expand(IEnumerable<string> tags) => [.. tags.SelectMany(ExpandTag).Distinct()];

    /// <summary>What the kinds among some tags imply. Where they disagree, the first tag wins.</summary>
    public Node Traits(IEnumerable<string> tags)
    {
        var traits = new Node(default, entries: []);
        foreach (string tag in tags)
        {
            string? narrowestKind = tag.Split('.').LastOrDefault(kindsByName.ContainsKey);
            if (narrowestKind is not null)
                traits = traits.Over(kindsByName[narrowestKind].Traits);
        }
        return traits;
    }

    static Vocabulary ReadShipped()
    {
        using var reader = new StreamReader(typeof(Vocabulary).Assembly.GetManifestResourceStream(ShippedFile)!);
        return new Vocabulary(FlowYaml.Parse(reader.ReadToEnd(), ShippedFile));
    }

    /// <summary>Adds a kind, whose parent must have been added before it.</summary>
    void AddKind(Entry entry)
    {
        string[] levels = entry.Key.Split('.');
        Node traits = entry.Value.Allow(KindKeys).Without("also");
        if (levels.Length > 1)
            traits = traits.Over(kindsByName[levels[^2]].Traits);

        string[] synonyms = entry.Value["also"]?.Words ?? [];
        var kind = new Kind(entry.Key, [levels[^1], .. synonyms], traits);
        kinds.Add(kind);
        foreach (string name in kind.Names)
        {
            if (!kindsByName.TryAdd(name, kind))
                throw new DecorumException(entry.At, $"\"{name}\" already names {kindsByName[name].Path}.");
        }
    }

    /// <summary>One tag in full, and those that come with it.</summary>
    List<string> ExpandTag(string tag)
    {
        string[] levels = tag.Split('.');
        int kindLevel = Array.FindLastIndex(levels, kindsByName.ContainsKey);
        if (kindLevel < 0)
            return [Spell(tag)];

        Kind kind = kindsByName[levels[kindLevel]];
        string[] levelsAbove = levels[..kindLevel];
        string[] levelsBelow = levels[(kindLevel + 1)..];
        List<string> expanded = [string.Join(".", [kind.Path, .. levelsBelow])];
        // If the user filed the kind under a word that its full path lacks, the tag stays as written too.
        if (levelsAbove.Any(level => !Query.Has([kind.Path], Spell(level))))
            expanded.Add(tag);
        expanded.AddRange(kind.With);
        return expanded;
    }
}
