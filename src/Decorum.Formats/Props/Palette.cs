namespace Decorum.Formats.Props;

/// <summary>The named colours of props built from primitives, and the finishes that repaint them.</summary>
internal sealed class Palette(IReadOnlyDictionary<string, Paint> paints)
{
    static readonly Lazy<Palette> LazyShipped = new(() =>
    {
        var empty = new Palette(new Dictionary<string, Paint>());
        return empty.With(ShippedDocument["colours"]);
    });

    public static Palette Shipped => LazyShipped.Value;

    public static Finish[] ShippedFinishes => ReadFinishes(ShippedDocument["finishes"]);

    public IReadOnlyDictionary<string, Paint> Paints { get; } = paints;

    static Node ShippedDocument => Content.Read("content/palette.yaml");

    /// <summary>Reads a map of finishes by name.</summary>
    public static Finish[] ReadFinishes(Node? finishes) =>
        finishes is null ? [] : [.. finishes.Entries.Select(ReadFinish)];

    /// <summary>
    /// This palette, with each name set to a colour, to another name's paint, or to a map of colour, glows and opacity.
    /// </summary>
    public Palette With(Node? colours)
    {
        if (colours is null)
            return this;

        Dictionary<string, Paint> combined = Paints.ToDictionary(pair => pair.Key, pair => pair.Value);
        foreach (Entry entry in colours.Entries)
        {
            string name = entry.Key.ToLowerInvariant();
            combined[name] = ReadPaint(name, entry.Value);
        }
        return new Palette(combined);
    }

    /// <summary>Every key of a finish but "style" names a paint, and gives its new colour.</summary>
    static Finish ReadFinish(Entry finish)
    {
        string[] styles = finish.Value["style"]?.Words ?? [];
        // Of two spellings of one name, the later counts.
        var repaints = finish.Value.Without("style").Entries.GroupBy(paint => Spelling.Plain(paint.Key));
        var colours = repaints.ToDictionary(same => same.Key, same => Rgb.Read(same.Last().Value).ToString());
        return new Finish(finish.Key, styles, colours);
    }

    Paint ReadPaint(string name, Node node)
    {
        if (node.IsText && Paints.TryGetValue(node.Word, out Paint? other))
            return other;
        if (!node.IsMap)
            return new Paint(name, Rgb.Read(node));

        node.Allow("colour glows opacity");
        return new Paint(name, Rgb.Read(node.Need("colour")))
        {
            Glows = node["glows"]?.Flag ?? false,
            Opacity = node["opacity"]?.Within(0, 1) ?? 1,
        };
    }
}
