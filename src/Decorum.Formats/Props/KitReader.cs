namespace Decorum.Formats.Props;

/// <summary>Reads the props of one kit document.</summary>
internal sealed class KitReader
{
    public const string Format = "decorum-kit";
    public const int Version = 1;
    const string FormKeys =
        "tags model size scale front pivot parts add stretch colours boxes surfaces anchors " + Vocabulary.TraitKeys;
    readonly Node root;
    readonly ModelFolder models;
    readonly Palette palette;
    readonly Dictionary<string, Node> entries = [];

    public KitReader(Node root, ModelFolder models)
    {
        root.CheckFormat(Format, Version);
        (this.root, this.models) = (
            root.Allow("format version name models scale front tags colours finishes props"),
            models
        );
        palette = Palette.Shipped.With(root["colours"]);
        if (!root.Has("props"))
            throw root.Error(
                "a kit needs \"props\". To make a kit from a folder of models, run \"decorum kit import\"."
            );
        foreach (var (name, entry, at) in root["props"]?.Entries ?? [])
        {
            if (!entries.TryAdd(name, Inherit(entry.Allow(FormKeys + " like variations"))))
                throw new DecorumException(at, $"another prop is named \"{name}\". Rename one.");
        }
    }

    /// <summary>The props in order. They are measured on all cores, and the first error in the file is the one thrown.</summary>
    /// <param name="kit">The kit's name.</param>
    /// <param name="failed">Is told of a prop that cannot be read, which is then left out.</param>
    public Prop[] Props(string kit, Action<DecorumException>? failed = null)
    {
        string[] names = [.. (root["props"]?.Entries ?? []).Select(entry => entry.Key)];
        var read = new (Prop? Prop, DecorumException? Error)[names.Length];
        Parallel.For(0, names.Length, i =>
        {
            try
            {
                read[i].Prop = Read(names[i], kit);
            }
            catch (DecorumException error)
            {
                read[i].Error = error;
            }
        });
        foreach (DecorumException error in read.Select(result => result.Error).OfType<DecorumException>())
            (failed ?? throw error)(error);
        return [.. read.Select(result => result.Prop).OfType<Prop>()];
    }

    /// <summary>The model file of a prop that has one on disk.</summary>
    public string? ModelOf(string name, Node entry) =>
        entry["parts"] is not null ? null
        : entry["model"] is { } model ? models.Find(model.Text)
        : entry["size"] is null ? models.Find(name)
        : null;

    /// <summary>Every model file that the kit uses.</summary>
    public IEnumerable<string> ModelsInUse =>
        entries.SelectMany(prop => Forms(prop.Value).Select(form => ModelOf(prop.Key, form.Entry))).OfType<string>();

    /// <summary>The tags of which the vocabulary knows no level.</summary>
    public IEnumerable<(string Word, Source At)> OwnTags =>
        entries
            .Values.SelectMany(Forms)
            .Select(form => form.Entry)
            .Append(root)
            .SelectMany(entry => entry.All("tags"))
            .SelectMany(node => node.Words.Select(word => (word, node.Source)))
            .Where(tag => !tag.word.Split('.').Any(Vocabulary.Shipped.Knows))
            .Distinct();

    static IEnumerable<(string? Variation, Node Entry)> Forms(Node entry) =>
        (entry["variations"]?.Entries ?? [])
            .Select(form => ((string?)form.Key, form.Value.Allow(FormKeys).Over(entry)))
            .Prepend((null, entry));

    Node Inherit(Node entry) =>
        entry["like"] is not { } like ? entry
        : entries.TryGetValue(like.Text, out Node? earlier) ? entry.Over(earlier.Without("variations"))
        : throw like.Error($"no earlier prop is named \"{like.Text}\".{Spelling.DidYouMean(like.Text, entries.Keys)}");

    Prop Read(string name, string kit)
    {
        Prop[] forms =
        [
            .. Forms(entries[name])
                .Select(form =>
                    Form(new Prop(name, default) { Variation = form.Variation, KitName = kit }, form.Entry)
                ),
        ];
        return forms[0] with { Variations = forms[1..] };
    }

    Prop Form(Prop prop, Node entry)
    {
        string[] tags = [.. entry["tags"]?.Words ?? [], .. root["tags"]?.Words ?? []];
        Node traits = entry.Over(Vocabulary.Shipped.Traits(tags));
        prop = prop with
        {
            Tags = Vocabulary.Shipped.Expand(tags),
            Mount = traits["mount"]?.Choice<Mount>() ?? Mount.Floor,
        };
        prop = entry["parts"] is { } parts ? Built(prop, parts, entry) : Modelled(prop, entry);
        return PropTraits.Apply(
            prop with
            {
                Boxes = entry.Has("boxes") ? [.. entry.All("boxes").Select(PropShapes.ReadBox)] : prop.Boxes,
                Surfaces = entry.Has("surfaces")
                    ? [.. entry.All("surfaces").Select(surface => Surface(surface, prop.Size))]
                    : prop.Surfaces,
                Anchors = [.. entry.All("anchors").Select(PropShapes.ReadAnchor)],
            },
            traits
        );
    }

    static Surface Surface(Node node, Vec3 size) =>
        !node.IsText ? PropShapes.ReadSurface(node)
        : node.Word == "top" ? new Surface(new Vec3(0, size.Y, 0), size.Flat)
        : throw node.Expected("\"top\", or a centre and a size");

    Prop Built(Prop prop, Node parts, Node entry)
    {
        List<Solid> solids = [.. PartLine.Read(parts), .. entry["add"] is { } more ? PartLine.Read(more) : []];
        IReadOnlyDictionary<string, Paint> paints = palette.With(entry["colours"]).Paints;
        if (solids.Count == 0)
            throw parts.Expected("at least one part");
        if (solids.FirstOrDefault(solid => !paints.ContainsKey(solid.Colour)) is { Colour: var unknown })
            throw parts.Error(
                $"no colour is named \"{unknown}\".{Spelling.DidYouMean(unknown, paints.Keys)} Add it under \"colours\"."
            );
        var (measured, placed) = Primitives.Measure(
            prop,
            solids,
            entry["stretch"] is { } stretch ? Positive(stretch) : new Vec3(1, 1, 1)
        );
        return measured with { Look = Primitives.Paint(placed, paints) };
    }

    Prop Modelled(Prop prop, Node entry)
    {
        prop = prop with
        {
            Scale = (entry["scale"] ?? root["scale"])?.Within(0.00001, 10_000) ?? 1,
            Front = PropShapes.ReadHeading(entry["front"] ?? root["front"]),
        };
        string? file = ModelOf(prop.Name, entry);
        if (entry["size"] is { } size && file is null)
            return prop with
            {
                Size = Positive(size),
                Model = entry["model"]?.Text,
                Pivot = entry["pivot"]?.Triple ?? default,
            };
        if (file is null)
        {
            string wanted = entry["model"]?.Text ?? prop.Name;
            throw entry.Error(
                $"there is no model \"{wanted}\" in {models}.{Spelling.DidYouMean(wanted, models.All.Select(Gltf.ModelReader.Stem))} Correct \"models\" or \"model\", give the prop a \"size\", or remove it."
            );
        }
        var (mesh, measurement) = models.Open(file);
        if (entry["size"] is { } given)
            return prop with
            {
                Size = Positive(given),
                Model = file,
                Look = mesh,
                Pivot = entry["pivot"]?.Triple ?? measurement.Apply(prop).Pivot,
            };
        return measurement.Apply(prop with { Model = file, Look = mesh });
    }

    static Vec3 Positive(Node node) =>
        node.Triple is { X: > 0, Y: > 0, Z: > 0, Longest: < 1000 } value
            ? value
            : throw node.Expected("three numbers above 0 and below 1000");
}
