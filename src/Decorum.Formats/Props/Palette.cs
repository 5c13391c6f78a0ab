namespace Decorum.Formats.Props;

/// <summary>The named colours of props built from primitives, and the finishes that repaint them.</summary>
internal sealed class Palette(IReadOnlyDictionary<string, Paint> paints)
{
    const string Path = "content/palette.yaml";
    static readonly Lazy<Node> File = new(() => Content.Read(Path));
    static readonly Lazy<Palette> Loaded = new(() =>
        new Palette(new Dictionary<string, Paint>()).With(File.Value["colours"])
    );

    public static Palette Shipped => Loaded.Value;

    public static Finish[] ShippedFinishes => Finishes(File.Value["finishes"]);

    public IReadOnlyDictionary<string, Paint> Paints { get; } = paints;

    public static Finish[] Finishes(Node? finishes) =>
        [
            .. (finishes?.Entries ?? []).Select(entry => new Finish(
                entry.Key,
                entry.Value["style"]?.Words ?? [],
                entry
                    .Value.Without("style")
                    .Entries.GroupBy(paint => Spelling.Plain(paint.Key))
                    .ToDictionary(same => same.Key, same => Rgb.Read(same.Last().Value).ToString())
            )),
        ];

    /// <summary>This palette, with each name set to a colour, to another name's paint, or to a map of colour, glows and opacity.</summary>
    public Palette With(Node? colours)
    {
        if (colours is null)
            return this;
        Dictionary<string, Paint> more = Paints.ToDictionary(pair => pair.Key, pair => pair.Value);
        foreach (var (key, node, _) in colours.Entries)
        {
            string name = key.ToLowerInvariant();
            more[name] =
                node.IsMap
                    ? new Paint(name, Rgb.Read(node.Allow("colour glows opacity").Need("colour")))
                    {
                        Glows = node["glows"]?.Flag ?? false,
                        Opacity = node["opacity"]?.Within(0, 1) ?? 1,
                    }
                : node.IsText && Paints.TryGetValue(node.Word, out Paint? other) ? other
                : new Paint(name, Rgb.Read(node));
        }
        return new Palette(more);
    }
}
