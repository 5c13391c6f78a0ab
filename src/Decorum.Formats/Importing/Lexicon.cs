namespace Decorum.Formats.Importing;

/// <summary>How firmly a phrase names a sense.</summary>
internal enum Firmness
{
    /// <summary>It is what people call such a thing.</summary>
    Usual,

    /// <summary>It usually means something else, but may mean this if the size says so.</summary>
    Maybe,

    /// <summary>It means this where the model is off the floor.</summary>
    Hung,
}

/// <summary>Some words that, in any order, name a sense.</summary>
internal sealed record Phrase(string[] Words, Sense Sense, Firmness Firmness);

/// <summary>All that the import knows of the names of models: the files of content/import.</summary>
internal sealed class Lexicon
{
    const string WordsFile = "content/import/words.yaml";

    static readonly Lazy<Lexicon> LazyShipped = new(() => new Lexicon());

    readonly List<Sense> senses = [];
    readonly List<Phrase> phrases = [];
    readonly HashSet<string> prefixes;
    readonly HashSet<string> prepositions;
    readonly HashSet<string> modifiers;
    readonly Dictionary<string, string> qualities = [];
    readonly Dictionary<string, Mount> mounts = [];
    readonly HashSet<string> known;
    readonly ILookup<string, Phrase> phrasesByFirstWord;
    readonly ILookup<string, Phrase> phrasesByLetters;

    Lexicon()
    {
        Node words = Content
            .Read(WordsFile)
            .Allow("format version prefixes noise prepositions modifiers qualities mounts general");
        prefixes = [.. words.Need("prefixes").Words];
        prepositions = [.. words.Need("prepositions").Words];
        modifiers = [.. words.Need("modifiers").Words];
        GeneralKinds = words.Need("general").Words;
        ReadQualitiesAndMounts(words);

        IEnumerable<Node> files = Content.In("import").Where(path => path != WordsFile).Select(Content.Read);
        Entry[] entries = [.. files.SelectMany(file => file.Need("senses").Entries)];
        foreach (Entry entry in entries)
            AddSense(entry);
        AddNamesOfVocabulary();
        phrases.AddRange([.. entries.SelectMany(DerivedPhrases)]);

        phrasesByFirstWord = phrases.ToLookup(phrase => phrase.Words[0]);
        phrasesByLetters = phrases.ToLookup(phrase => string.Concat(phrase.Words));
        IEnumerable<string> namingWords = phrases.SelectMany(phrase => phrase.Words);
        known =
        [
            .. namingWords,
            .. prefixes,
            .. words.Need("noise").Words,
            .. modifiers,
            .. qualities.Keys,
            .. mounts.Keys,
        ];
    }

    public static Lexicon Shipped => LazyShipped.Value;

    public IReadOnlyList<Sense> Senses => senses;

    /// <summary>The kinds that are too wide to have a sense.</summary>
    public string[] GeneralKinds { get; }

    /// <summary>Every word that it knows.</summary>
    public IEnumerable<string> Words => known;

    public Sense this[string name] => senses.First(sense => sense.Name == name);

    public bool Knows(string word) => known.Contains(word) || Quality(word) is not null;

    /// <summary>Whether a word belongs to a scheme of naming, and says nothing of the model.</summary>
    public bool IsPrefix(string word) => prefixes.Contains(word);

    /// <summary>What follows such a word is not the thing named.</summary>
    public bool IsPreposition(string word) => prepositions.Contains(word);

    /// <summary>Whether a word is mostly a colour, a stuff or a place.</summary>
    public bool IsModifier(string word) => modifiers.Contains(word);

    public string? Quality(string word) => qualities.GetValueOrDefault(word) ?? Vocabulary.Shipped.Quality(word);

    public Mount? MountToldBy(string word) => mounts.TryGetValue(word, out Mount mount) ? mount : null;

    public IEnumerable<Phrase> PhrasesStartingWith(string word) => phrasesByFirstWord[word];

    /// <summary>A phrase whose words, run together, are some letters.</summary>
    public Phrase? PhraseSpelt(string letters) => phrasesByLetters[letters].FirstOrDefault();

    void ReadQualitiesAndMounts(Node words)
    {
        foreach (var (quality, synonyms, _) in words.Need("qualities").Entries)
        {
            foreach (string word in synonyms.Words)
                qualities.Add(word, quality);
        }
        foreach (Mount mount in new[] { Mount.Wall, Mount.Ceiling })
        {
            foreach (string word in words.Need("mounts").Need(mount.ToString().ToLowerInvariant()).Words)
                mounts.Add(word, mount);
        }
    }

    void AddSense(Entry entry)
    {
        var sense = new Sense(entry);
        senses.Add(sense);
        AddPhrases(entry.Value["words"]?.Words ?? [], sense, Firmness.Usual);
        AddPhrases(entry.Value["maybe"]?.Words ?? [], sense, Firmness.Maybe);
        AddPhrases(entry.Value["hung"]?.Words ?? [], sense, Firmness.Hung);
    }

    /// <summary>A kind's name and its synonyms name its own sense, unless another sense has taken them.</summary>
    void AddNamesOfVocabulary()
    {
        IEnumerable<Phrase> usual = phrases.Where(phrase => phrase.Firmness == Firmness.Usual);
        HashSet<string> taken = [.. usual.Select(phrase => string.Join("-", phrase.Words))];
        foreach (Sense sense in senses.Where(sense => sense.Name == sense.Kind.Name))
            AddPhrases(sense.Kind.Names.Where(name => !taken.Contains(name)), sense, Firmness.Usual);
    }

    /// <summary>
    /// A word may turn the name of one sense into that of another, as "empty" makes leftovers of food.
    /// </summary>
    IEnumerable<Phrase> DerivedPhrases(Entry entry)
    {
        if (entry.Value["made"] is not { } made)
            return [];
        Sense sense = this[entry.Key];
        Sense[] sources = [.. made.Allow("of by").Need("of").Words.Select(name => this[name])];
        var names = phrases.Where(phrase => phrase.Firmness == Firmness.Usual && sources.Contains(phrase.Sense));
        return made.Need("by")
            .Words.SelectMany(word => names.Select(name => new Phrase([word, .. name.Words], sense, Firmness.Usual)));
    }

    void AddPhrases(IEnumerable<string> names, Sense sense, Firmness firmness) =>
        phrases.AddRange(names.Select(name => new Phrase(name.Split('-'), sense, firmness)));
}
