namespace Decorum.Formats.Props;

/// <summary>
/// Reads the props of one kit document. Each prop has one or more forms: its own entry, and each of its variations laid
/// over that. A <see cref="FormReader"/> reads each form.
/// </summary>
internal sealed class KitReader
{
    public const string Format = "decorum-kit";
    public const int Version = 1;

    const string KitKeys = "format version name models scale up front tags colours finishes props";
    const string FormKeys =
        "tags model size scale up front pivot parts add stretch colours boxes surfaces anchors properties "
        + Vocabulary.TraitKeys;
    const string PropKeys = FormKeys + " like variations";

    readonly Node root;
    readonly FormReader formReader;

    /// <summary>The entry of each prop, with what it inherits through "like".</summary>
    readonly Dictionary<string, Node> entriesByName = [];

    public KitReader(Node root, ModelFolder models)
    {
        root.CheckFormat(Format, Version);
        this.root = root.Allow(KitKeys);
        formReader = new FormReader(root, models);
        if (!root.Has("props"))
        {
            throw root.Error(
                "a kit needs \"props\". To make a kit from a folder of models, run \"decorum kit import\"."
            );
        }

        foreach (var (name, written, at) in WrittenProps)
        {
            Node entry = WithInherited(written.Allow(PropKeys));
            if (!entriesByName.TryAdd(name, entry))
                throw new DecorumException(at, $"another prop is named \"{name}\". Rename one.");
        }
    }

    /// <summary>Every model file that the kit uses.</summary>
    public IEnumerable<string> ModelsInUse => entriesByName.Keys.SelectMany(ModelsOf);

    IReadOnlyList<Entry> WrittenProps => root["props"]?.Entries ?? [];

    /// <summary>
    /// The props in order. They are measured on all cores, and the first error in the file is the one thrown.
    /// </summary>
    /// <param name="kit">The kit's name.</param>
    /// <param name="failed">Is told of a prop that cannot be read, which is then left out.</param>
    public Prop[] Props(string kit, Action<DecorumException>? failed = null)
    {
        IReadOnlyList<Entry> written = WrittenProps;
        var props = new Prop?[written.Count];
        var errors = new DecorumException?[written.Count];
        Parallel.For(0, written.Count, i =>
        {
            try
            {
                props[i] = ReadProp(written[i].Key, kit);
            }
            catch (DecorumException error)
            {
                errors[i] = error;
            }
        });

        foreach (DecorumException error in errors.OfType<DecorumException>())
        {
            if (failed is null)
                throw error;
            failed(error);
        }
        return [.. props.OfType<Prop>()];
    }

    /// <summary>The tags of which the vocabulary knows no level.</summary>
    public IEnumerable<(string Word, Source At)> OwnTags()
    {
        IEnumerable<Node> forms = entriesByName.Values.SelectMany(Forms).Select(form => form.Entry);
        IEnumerable<Node> tagLists = forms.Append(root).SelectMany(entry => entry.All("tags"));
        return tagLists
            .SelectMany(tags => tags.Words.Select(word => (Word: word, At: tags.Source)))
            .Where(tag => !tag.Word.Split('.').Any(Vocabulary.Shipped.Knows))
            .Distinct();
    }

    /// <summary>The prop's own form, whose variation is null, and then the others.</summary>
    static IEnumerable<(string? Variation, Node Entry)> Forms(Node entry)
    {
        IReadOnlyList<Entry> variations = entry["variations"]?.Entries ?? [];
        yield return (null, entry);
        foreach (Entry variation in variations)
            yield return (variation.Key, variation.Value.Allow(FormKeys).Over(entry));
    }

    IEnumerable<string> ModelsOf(string name) =>
        Forms(entriesByName[name]).Select(form => formReader.FindModel(name, form.Entry)).OfType<string>();

    /// <summary>An entry that is "like" an earlier one takes all that it lacks from it, but its variations.</summary>
    Node WithInherited(Node entry)
    {
        if (entry["like"] is not { } like)
            return entry;
        if (!entriesByName.TryGetValue(like.Text, out Node? earlier))
        {
            string hint = Spelling.DidYouMean(like.Text, entriesByName.Keys);
            throw like.Error($"no earlier prop is named \"{like.Text}\".{hint}");
        }
        return entry.Over(earlier.Without("variations"));
    }

    Prop ReadProp(string name, string kit)
    {
        var forms = new List<Prop>();
        foreach (var (variation, entry) in Forms(entriesByName[name]))
        {
            var named = new Prop(name, default) { Variation = variation, KitName = kit };
            forms.Add(formReader.Read(named, entry));
        }
        return forms[0] with { Variations = forms.Skip(1).ToArray() };
    }
}
