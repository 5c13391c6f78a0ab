namespace Decorum.Kits;

/// <summary>The props that a scene is made of.</summary>
public sealed class Kit
{
    /// <summary>In metres. A prop that is longer has been measured in the wrong unit.</summary>
    const double LongestSide = 1000;

    /// <summary>
    /// A kit of the given props, whose names must differ. Its <see cref="Props"/> are copies, with their tags in full
    /// and the defaults of their kinds, as in a kit file.
    /// </summary>
    public Kit(string name, IEnumerable<Prop> props)
        : this(name, props.Select(prop => AsPartOf(name, prop)), []) { }

    internal Kit(string name, IEnumerable<Prop> props, IReadOnlyList<Finish> finishes)
    {
        Name = name;
        Props = [.. props];
        Finishes = finishes;
        CheckNames();
        CheckSizes();
    }

    /// <summary>What a recipe calls this kit.</summary>
    public string Name { get; }

    /// <summary>Its props.</summary>
    public IReadOnlyList<Prop> Props { get; }

    internal IReadOnlyList<Finish> Finishes { get; }

    /// <summary>The tags of a kit file that are of the user's own coining, and where each was written.</summary>
    internal IReadOnlyList<(string Word, Source At)> OwnTags { get; init; } = [];

    /// <summary>What its user should be told of how it was read.</summary>
    internal IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>One kit with the props of all. A prop whose name an earlier kit has taken becomes "kit:name".</summary>
    public static Kit Combine(params Kit[] kits)
    {
        if (kits.Length == 1)
            return kits[0];

        var taken = new HashSet<string>();
        var props = new List<Prop>();
        foreach (Kit kit in kits)
        {
            foreach (Prop prop in kit.Props)
            {
                string name = prop.Name;
                while (!taken.Add(name))
                    name = $"{kit.Name}:{name}";
                props.Add(name == prop.Name ? prop : Renamed(prop, name));
            }
        }

        string combinedName = string.Join("+", kits.Select(kit => kit.Name));
        Finish[] finishes = [.. kits.SelectMany(kit => kit.Finishes)];
        return new Kit(combinedName, props, finishes)
        {
            OwnTags = [.. kits.SelectMany(kit => kit.OwnTags)],
            Warnings = [.. kits.SelectMany(kit => kit.Warnings)],
        };
    }

    static Prop Renamed(Prop prop, string name) =>
        prop with
        {
            Name = name,
            Variations = [.. prop.Variations.Select(form => form with { Name = name })],
        };

    /// <summary>
    /// The prop with its traits, marked with its kit. Its variations take its name, and a number if they have no label.
    /// </summary>
    static Prop AsPartOf(string kitName, Prop prop)
    {
        var variations = new List<Prop>();
        foreach (Prop form in prop.Variations)
        {
            string label = form.Variation ?? Invariant($"{variations.Count + 1}");
            variations.Add(
                WithTraits(AsVariationOf(prop, form)) with
                {
                    KitName = kitName,
                    Name = prop.Name,
                    Variation = label,
                }
            );
        }
        return WithTraits(prop) with { KitName = kitName, Variations = [.. variations] };
    }

    /// <summary>A new variation takes what it does not set from its prop, as one in a kit file does.</summary>
    static Prop AsVariationOf(Prop prop, Prop form)
    {
        bool hasBeenInAKit = form.Traits != PropTraits.None;
        return hasBeenInAKit ? form : form with { Traits = prop.Traits, Stated = form.Stated.Over(prop.Stated) };
    }

    /// <summary>A form whose tags have not been set since it was last in a kit keeps the traits that it has.</summary>
    static Prop WithTraits(Prop form)
    {
        PropTraits traits = form.Stated.Tags is { } tags ? form.Traits.Retagged(tags) : form.Traits;
        return form with { Traits = traits, Stated = form.Stated.InPlainSpelling() with { Tags = null } };
    }

    void CheckNames()
    {
        foreach (IGrouping<string, Prop> namesakes in Props.GroupBy(prop => prop.Name))
        {
            if (namesakes.Count() > 1)
                throw new DecorumException($"kit \"{Name}\" has two props named \"{namesakes.Key}\". Rename one.");
        }
    }

    void CheckSizes()
    {
        foreach (Prop form in Props.SelectMany(prop => prop.Forms))
        {
            if (form.Size is { X: > 0, Y: > 0, Z: > 0, Longest: < LongestSide })
                continue;
            throw new DecorumException(
                $"kit \"{Name}\": prop \"{form.FullName}\" measures {form.Size}. "
                    + Invariant($"Each side must be above 0 and below {LongestSide} metres.")
            );
        }
    }
}
