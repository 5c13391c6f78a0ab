namespace Decorum.Formats.Props;

/// <summary>A kind of prop, such as "seat.sofa".</summary>
/// <param name="Path">Its tag.</param>
/// <param name="Names">Its own name and its synonyms.</param>
/// <param name="Traits">What props of the kind are like, with what it inherits from the kinds above it.</param>
internal sealed record Kind(string Path, string[] Names, Node Traits)
{
    public string Name => Names[0];

    /// <summary>The tags that come with it.</summary>
    public string[] With => Traits["with"]?.Words ?? [];
}

/// <summary>The one list of tags that the shipped recipes ask for, with their synonyms and what each implies for a prop.</summary>
internal sealed class Vocabulary
{
    public const string TraitKeys =
        "mount use reach padding affinity fill loose free-standing unique companion-only hang";
    static readonly Lazy<Vocabulary> Loaded = new(() => new Vocabulary(Content.Read("content/vocabulary.yaml")));
    readonly Dictionary<string, Kind> byName = [];
    readonly Dictionary<string, string> qualities = [];

    Vocabulary(Node root)
    {
        root.Allow("format version kinds qualities").CheckFormat("decorum-vocabulary", 1);
        var kinds = new List<Kind>();
        foreach (var (path, node, at) in root.Need("kinds").Entries)
        {
            string[] levels = path.Split('.');
            Node traits = node.Allow(TraitKeys + " also with face height across weak").Without("also");
            // A size is typical of one kind alone, and says nothing of the kinds below it.
            var kind = new Kind(
                path,
                [levels[^1], .. node["also"]?.Words ?? []],
                levels.Length == 1 ? traits : traits.Over(byName[levels[^2]].Traits.Without("height", "across", "weak"))
            );
            kinds.Add(kind);
            foreach (string name in kind.Names.Where(name => !byName.TryAdd(name, kind)))
                throw new DecorumException(at, $"\"{name}\" already names {byName[name].Path}.");
        }
        foreach (var (word, synonyms, _) in root.Need("qualities").Entries)
        {
            foreach (string name in synonyms.Words.Prepend(word))
                qualities.Add(name, word);
        }
        Kinds = kinds;
    }

    public static Vocabulary Shipped => Loaded.Value;

    public IReadOnlyList<Kind> Kinds { get; }

    /// <summary>Every word that it knows.</summary>
    public IEnumerable<string> Words => byName.Keys.Concat(qualities.Keys);

    public bool Knows(string word) => byName.ContainsKey(word) || qualities.ContainsKey(word);

    /// <summary>The quality, such as "corner" or "rich", that a word stands for.</summary>
    public string? Quality(string word) => qualities.GetValueOrDefault(word);

    /// <summary>The word that a synonym stands for. Any other word is the user's own, and stays.</summary>
    public string Spell(string word) => byName.TryGetValue(word, out Kind? kind) ? kind.Name : Quality(word) ?? word;

    /// <summary>Tags in full: "couch" is "seat.sofa", and the user's own "sofa.chesterfield" is "seat.sofa.chesterfield".</summary>
    public string[] Expand(IEnumerable<string> tags) =>
        [
            .. tags.SelectMany(tag =>
                {
                    string[] levels = tag.Split('.');
                    int known = Array.FindLastIndex(levels, byName.ContainsKey);
                    if (known < 0)
                        return [Spell(tag)];
                    Kind kind = byName[levels[known]];
                    string[] above = [.. levels[..known].Where(level => !Query.Has([kind.Path], Spell(level)))];
                    return (string[])
                        [
                            string.Join(".", [kind.Path, .. levels[(known + 1)..]]),
                            .. above.Length > 0 ? [tag] : Array.Empty<string>(),
                            .. kind.With,
                        ];
                })
                .Distinct(),
        ];

    /// <summary>What the kinds among some tags imply. The first tag has the last word.</summary>
    public Node Traits(IEnumerable<string> tags) =>
        tags.Select(tag => tag.Split('.').LastOrDefault(byName.ContainsKey))
            .OfType<string>()
            .Aggregate(new Node(default, entries: []), (traits, name) => traits.Over(byName[name].Traits));
}
