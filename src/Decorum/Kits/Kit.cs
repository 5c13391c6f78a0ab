namespace Decorum.Kits;

/// <summary>The props that a scene is made of.</summary>
public sealed class Kit
{
    /// <summary>A kit of the given props, whose names must differ.</summary>
    public Kit(string name, IEnumerable<Prop> props)
        : this(name, props.Select(prop => Stamp(prop, name)), []) { }

    internal Kit(string name, IEnumerable<Prop> props, IReadOnlyList<Finish> finishes)
    {
        (Name, Props, Finishes) = (name, [.. props], finishes);
        if (Props.GroupBy(prop => prop.Name).FirstOrDefault(same => same.Count() > 1) is { } twice)
            throw new DecorumException($"kit \"{name}\" has two props named \"{twice.Key}\". Rename one.");
        if (
            Props
                .SelectMany(prop => prop.Forms)
                .FirstOrDefault(form => !(form.Size is { X: > 0, Y: > 0, Z: > 0, Longest: < 1000 })) is
            { } flat
        )
            throw new DecorumException(
                $"kit \"{name}\": prop \"{flat.FullName}\" measures {flat.Size}. Each side must be above 0 and below 1000 metres."
            );
    }

    /// <summary>What a recipe calls this kit.</summary>
    public string Name { get; }

    /// <summary>Its props.</summary>
    public IReadOnlyList<Prop> Props { get; }

    internal IReadOnlyList<Finish> Finishes { get; }

    /// <summary>The tags of a kit file that are of the user's own coining, and where each was written.</summary>
    internal IReadOnlyList<(string Word, Source At)> OwnTags { get; init; } = [];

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
                props.Add(
                    name == prop.Name
                        ? prop
                        : prop with
                        {
                            Name = name,
                            Variations = [.. prop.Variations.Select(form => form with { Name = name })],
                        }
                );
            }
        }
        return new Kit(string.Join("+", kits.Select(kit => kit.Name)), props, [.. kits.SelectMany(kit => kit.Finishes)])
        {
            OwnTags = [.. kits.SelectMany(kit => kit.OwnTags)],
        };
    }

    static Prop Stamp(Prop prop, string kit) =>
        prop with
        {
            KitName = kit,
            Variations =
            [
                .. prop.Variations.Select(
                    (form, i) =>
                        form with
                        {
                            KitName = kit,
                            Name = prop.Name,
                            Variation = form.Variation ?? Invariant($"{i + 1}"),
                        }
                ),
            ],
        };
}
