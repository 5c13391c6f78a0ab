namespace Decorum.Formats.Recipes;

/// <summary>What recipe files define, by name and not yet read, so that a file may use or replace what another has.</summary>
internal sealed class Definitions
{
    public const string Format = "decorum-recipes";
    public const int Version = 1;
    static readonly string[] SectionNames = ["groups", "fills", "nets", "pages", "sets", "materials"];
    readonly Dictionary<string, SortedDictionary<string, Node>> sections = SectionNames
        .Append("recipes")
        .ToDictionary(name => name, _ => new SortedDictionary<string, Node>(StringComparer.Ordinal));

    public List<Node> Styles { get; } = [];

    public List<Mention> Mentions { get; } = [];

    public SortedDictionary<string, Node> this[string section] => sections[section];

    public void Add(Node document)
    {
        document = NetXml.IsXml(document) ? NetXml.ToDocument(document) : document;
        document.CheckFormat(Format, Version);
        if (!Content.Holds(document.Source))
            Mentions.AddRange(Mentioned.In(document, "style", "if", "anchor", "purpose", "kit"));
        var here = new HashSet<(string, string)>();
        foreach (Entry entry in document.Without("$schema", "format", "version").Entries)
        {
            string key = Spelling.Plain(entry.Key);
            if (key == "styles")
                Styles.Add(entry.Value);
            else if (!SectionNames.Contains(key))
                Define(
                    "recipes",
                    entry.Value.Has("place") || entry.Value.Has("like") || entry.Value.Has("decorate")
                        ? entry
                        : throw NoRecipe(entry)
                );
            else
                entry.Value.Entries.ToList().ForEach(definition => Define(key, definition));
        }

        void Define(string section, Entry entry) =>
            sections[section][Spelling.Plain(entry.Key)] = here.Add((section, Spelling.Plain(entry.Key)))
                ? entry.Value
                : throw new DecorumException(
                    entry.At,
                    $"\"{entry.Key}\" is defined twice in this file. Remove or rename one."
                );
    }

    /// <summary>The name that a node gives, which must be defined in a section.</summary>
    public string Known(string section, Node name) =>
        sections[section].ContainsKey(name.Word)
            ? name.Word
            : throw name.Error(
                $"no {section.TrimEnd('s')} is named \"{name.Text}\".{Spelling.DidYouMean(name.Word, sections[section].Keys)} The {section} are {Spelling.List(sections[section].Keys)}."
            );

    public Node Find(string section, Node name) => sections[section][Known(section, name)];

    /// <summary>The name of a fill, or "none".</summary>
    public string? Fill(Node? name) =>
        name is null ? null
        : name.Word == "none" ? "none"
        : Known("fills", name);

    static DecorumException NoRecipe(Entry entry) =>
        new(
            entry.At,
            $"\"{entry.Key}\" is not a recipe, for it has no \"place\".{Spelling.DidYouMean(entry.Key, SectionNames.Append("styles"))}"
                + (
                    entry.Value.IsMap
                        ? string.Concat(entry.Value.Entries.Select(inner => Spelling.DidYouMean(inner.Key, ["place"])))
                        : ""
                )
                + " List its rules under \"place\"."
        );
}
