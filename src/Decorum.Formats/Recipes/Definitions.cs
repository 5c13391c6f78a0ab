namespace Decorum.Formats.Recipes;

/// <summary>
/// What recipe files define, by name and not yet read, so that a file may use or replace what another has.
/// </summary>
internal sealed class Definitions
{
    public const string Format = "decorum-recipes";
    public const int Version = 1;

    /// <summary>
    /// The sections that a file names. Every other key at its top, but those of settings, is a recipe.
    /// </summary>
    static readonly string[] SectionNames = ["groups", "fills", "nets", "pages", "sets", "materials"];

    static readonly string[] SettingNames = ["styles", "tuning", "level", NearKinds.TableKey, NearKinds.SwitchKey];

    readonly Dictionary<string, SortedDictionary<string, Node>> sections = SectionNames
        .Append("recipes")
        .ToDictionary(name => name, _ => new SortedDictionary<string, Node>(StringComparer.Ordinal));

    public Definitions(RecipeExtensions? extensions = null)
    {
        Extensions = extensions ?? new RecipeExtensions();
        Conditions = new ConditionReader(Audit, Extensions);
        NearKinds = new NearKinds(this);
    }

    public RecipeExtensions Extensions { get; }

    public KeyAudit Audit { get; } = new();

    public ConditionReader Conditions { get; }

    public NearKinds NearKinds { get; }

    /// <summary>The "tuning" of each file, in order.</summary>
    public List<Node> Tunings { get; } = [];

    /// <summary>The "level" of each file, in order.</summary>
    public List<Node> Levels { get; } = [];

    /// <summary>The "styles" of each file, in order.</summary>
    public List<Node> Styles { get; } = [];

    /// <summary>The free words in the user's own files, which can be checked for typos once the kit is known.</summary>
    public List<Mention> Mentions { get; } = [];

    /// <summary>The definitions of one section, by name.</summary>
    public SortedDictionary<string, Node> this[string section] => sections[section];

    /// <summary>Takes in a file. Its definitions replace earlier ones of the same name.</summary>
    public void Add(Node document)
    {
        if (NetXml.IsXml(document))
            document = NetXml.ToDocument(document);
        document.CheckFormat(Format, Version);
        if (!Content.Holds(document.Source))
            Mentions.AddRange(Mentioned.In(document, "style", "if", "anchor", "purpose", "kit"));

        var inThisFile = new HashSet<(string Section, string Name)>();
        foreach (Entry entry in document.Without("$schema", "format", "version").Entries)
        {
            string key = Spelling.Plain(entry.Key);
            if (key == "styles")
            {
                Styles.Add(entry.Value);
            }
            else if (key == "tuning" && !IsRecipe(entry.Value))
            {
                Tunings.Add(entry.Value);
            }
            else if (key == "level" && !IsRecipe(entry.Value))
            {
                Levels.Add(entry.Value);
            }
            else if (key == NearKinds.TableKey && !IsRecipe(entry.Value))
            {
                NearKinds.AddTable(entry.Value);
            }
            else if (key == NearKinds.SwitchKey && !IsRecipe(entry.Value))
            {
                NearKinds.AddSwitch(entry.Value);
            }
            else if (SectionNames.Contains(key))
            {
                foreach (Entry definition in entry.Value.Entries)
                    Define(key, definition, inThisFile);
            }
            else
            {
                CheckIsRecipe(entry);
                Define("recipes", entry, inThisFile);
            }
        }
    }

    /// <summary>The name that a node gives, which must be defined in a section.</summary>
    public string Known(string section, Node name)
    {
        SortedDictionary<string, Node> defined = sections[section];
        if (defined.ContainsKey(name.Word))
            return name.Word;
        string singular = section.TrimEnd('s');
        throw name.Error(
            $"no {singular} is named \"{name.Text}\".{Spelling.DidYouMean(name.Word, defined.Keys)} "
                + $"The {section} are {Spelling.List(defined.Keys)}."
        );
    }

    /// <summary>The definition that a node names.</summary>
    public Node Find(string section, Node name) => sections[section][Known(section, name)];

    /// <summary>The name of a fill, or "none".</summary>
    public string? Fill(Node? name)
    {
        if (name is null)
            return null;
        return name.Word == "none" ? "none" : Known("fills", name);
    }

    void Define(string section, Entry entry, HashSet<(string Section, string Name)> inThisFile)
    {
        string name = Spelling.Plain(entry.Key);
        if (!inThisFile.Add((section, name)))
            throw new DecorumException(
                entry.At,
                $"\"{entry.Key}\" is defined twice in this file. Remove or rename one."
            );
        sections[section][name] = entry.Value;
    }

    static bool IsRecipe(Node value) => value.Has("place") || value.Has("like") || value.Has("decorate");

    static void CheckIsRecipe(Entry entry)
    {
        Node value = entry.Value;
        if (IsRecipe(value))
            return;

        // It may be a section that is misspelt, or a recipe whose "place" is.
        string hints = Spelling.DidYouMean(entry.Key, [.. SectionNames, .. SettingNames]);
        if (value.IsMap)
            hints += string.Concat(value.Entries.Select(inner => Spelling.DidYouMean(inner.Key, ["place"])));
        throw new DecorumException(
            entry.At,
            $"\"{entry.Key}\" is not a recipe, for it has no \"place\".{hints} List its rules under \"place\"."
        );
    }
}
