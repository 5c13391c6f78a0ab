using static Decorum.Formats.Landscapes.WorldNodes;

namespace Decorum.Formats.Landscapes;

/// <summary>Reads the biomes of a world file, the layers that grow in them, and where they are painted.</summary>
internal sealed class BiomeReader
{
    /// <summary>The ground keeps the index of its biome in a byte.</summary>
    const int BiomeLimit = 250;

    /// <summary>With no colour of their own, cliffs are a darker shade of the ground.</summary>
    const float CliffBrightness = 0.8f;

    /// <summary>The one biome of a world that lists none.</summary>
    const string UsualBiome = "forest";

    readonly Node root;

    /// <summary>The biomes of the file and those that ship, whether or not the world has them.</summary>
    readonly Node known;

    /// <summary>The names under "biomes". The others that a world has are only where they are painted.</summary>
    readonly string[] listed;

    /// <summary>All that the world has. The listed ones are last, since ground that suits none has the last.</summary>
    readonly string[] names;

    public BiomeReader(Node root)
    {
        this.root = root;
        known = OverShipped("biomes", root);
        listed = [.. root["biomes"]?.Entries.Select(entry => Spelling.Plain(entry.Key)) ?? [UsualBiome]];
        IEnumerable<string> painted = root.All("paint").Select(paint => ReadKnownName(paint.Need("biome")));
        names = [.. painted.Except(listed), .. listed];
    }

    /// <summary>What each shipped biome asks of a kit.</summary>
    public static IEnumerable<(string Owner, Want Want)> ShippedWants()
    {
        ScatterLayer[] layers = ReadLayers(root: null);
        foreach (Entry entry in OverShipped("biomes", root: null).Entries)
        {
            Biome biome = ReadBiome(entry.Key, entry.Value, layers, paintedOnly: false);
            foreach (Growth growth in biome.Layers.OfType<Growth>())
                yield return ($"biome {biome.Name}", growth.Want);
        }
    }

    /// <summary>The layers of a world file, or with null those that ship.</summary>
    public static ScatterLayer[] ReadLayers(Node? root) => [.. OverShipped("layers", root).Entries.Select(ReadLayer)];

    public Biome[] ReadBiomes(ScatterLayer[] layers)
    {
        if (names.Length is 0 or >= BiomeLimit)
            throw root.Need("biomes").Expected(Invariant($"1 to {BiomeLimit - 1} biomes"));
        return [.. names.Select(Read)];

        Biome Read(string name)
        {
            Node node = known[name] ?? new Node(root.Source);
            return ReadBiome(name, node, layers, paintedOnly: !listed.Contains(name));
        }
    }

    public Painting[] ReadPaintings(Vec2 worldSize, string worldPath) =>
        [.. root.All("paint").Select(paint => ReadPainting(paint, worldSize, worldPath))];

    static ScatterLayer ReadLayer(Entry entry)
    {
        Node node = entry.Value.Allow("spacing room clump slope lean scale");
        // In the id of an item, a slash ends the name of its layer.
        return new ScatterLayer(
            Name: Spelling.Plain(entry.Key).Replace('/', '-'),
            Spacing: node.Need("spacing").Within(0.2, 1000),
            Room: node["room"]?.Within(0, 30) ?? 0.5,
            Clump: node["clump"]?.Within(0, 100_000) ?? 0,
            Slope: node["slope"]?.Within(0, 90) ?? 40,
            Lean: node["lean"]?.Within(0, 1) ?? 0,
            Scale: node["scale"]?.Range(0.01, 100) ?? new Interval(1, 1)
        );
    }

    static Biome ReadBiome(string name, Node node, ScatterLayer[] layers, bool paintedOnly)
    {
        node.Allow(string.Join(" ", ["height slope colour cliff", .. layers.Select(layer => layer.Name)]));
        Rgb colour = Rgb.Read(node.Need("colour"));
        Interval heights = node["height"]?.Range(-100_000, 100_000) ?? new Interval(double.MinValue, double.MaxValue);
        Interval slopes = node["slope"]?.Range(0, 90) ?? new Interval(0, 90);
        Rgb cliff = node["cliff"] is { } given ? Rgb.Read(given) : colour * CliffBrightness;
        Growth?[] growths = [.. layers.Select(layer => ReadGrowth(node[layer.Name]))];
        return new Biome(name, heights, slopes, paintedOnly, colour.ToString(), cliff.ToString(), growths);
    }

    /// <summary>Null where nothing grows. A density of 0 is how a file turns off a layer that ships.</summary>
    static Growth? ReadGrowth(Node? node)
    {
        if (node is null)
            return null;
        node.Allow("what density");
        double density = node.Need("density").Within(0, 1);
        if (density == 0)
            return null;
        Node what = node.Need("what");
        var want = new Want(Recipes.Requests.Queries(what), what.Source) { Mounts = Want.Bit(Mount.Ground) };
        return new Growth(want, density);
    }

    string ReadKnownName(Node name)
    {
        if (known.Has(name.Text))
            return name.Word;
        string hint = Spelling.DidYouMean(name.Text, known.Entries.Select(entry => entry.Key));
        throw name.Error($"no biome is named \"{name.Text}\".{hint}");
    }

    Painting ReadPainting(Node node, Vec2 worldSize, string worldPath)
    {
        node.Allow("biome outline mask pixels bits metres-per-pixel origin");
        int biome = Array.IndexOf(names, node.Need("biome").Word);
        if (node["mask"] is { } file)
        {
            Raster mask = RasterFile.Read(node, file, worldSize, worldPath);
            return new Painting(biome, Outline: null, mask, new Rect(default, worldSize));
        }

        Node corners = node.Need("outline");
        if (corners.Items.Count is < 3 or > Limits.RoomCorners)
            throw corners.Expected(Invariant($"3 to {Limits.RoomCorners} corners"));
        Vec2[] outline = [.. corners.Items.Select(ReadPoint)];
        return new Painting(biome, outline, Mask: null, Rect.Of(outline));
    }
}
