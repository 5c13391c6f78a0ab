using static Decorum.Formats.Landscapes.WorldNodes;

namespace Decorum.Formats.Landscapes;

/// <summary>Reads a world file. Its layers, biomes, houses and species are laid over those that ship.</summary>
internal static class WorldReader
{
    public const string Format = "decorum-world";
    const int Version = 1;

    // These bound the memory and the time that a few lines of a file can ask for.
    const double MostTiles = 40_000;
    const double MostSpots = 200_000_000;

    /// <summary>The words for "route".</summary>
    enum Routing
    {
        Easiest,
        Straight,
    }

    /// <summary>The words for "trees".</summary>
    enum Trees
    {
        Kit,
        Grown,
    }

    /// <summary>What the shipped biomes ask of a kit.</summary>
    public static IEnumerable<(string Owner, Want Want)> ShippedWants => BiomeReader.ShippedWants();

    public static WorldDesign Read(Node root, string path)
    {
        root.CheckFormat(Format, Version);
        root.Allow(
            "format version size cell water terrain sculpt layers biomes paint "
                + "roads places houses furnish trees species clearings edits"
        );
        Vec2 size = ReadSize(root.Need("size"));
        double cell = root["cell"]?.Within(0.5, 100) ?? 4;
        ScatterLayer[] layers = BiomeReader.ReadLayers(root);
        CheckExtent(root.Need("size"), size, cell, layers);

        var biomes = new BiomeReader(root);
        Relief relief = ReadRelief(SectionOrEmpty(root, "terrain"), size, path);
        Node roads = SectionOrEmpty(root, "roads").Allow("route width grade");
        return new WorldDesign
        {
            Size = size,
            Cell = cell,
            Water = root["water"]?.Within(-MostHeight, MostHeight) ?? double.NegativeInfinity,
            Relief = relief,
            Layers = layers,
            Biomes = biomes.ReadBiomes(layers),
            Paintings = biomes.ReadPaintings(size, path),
            Roads = ReadRoadRules(roads),
            Houses = Houses(root),
            Species = [.. OverShipped("species", root).Entries.Select(SpeciesReader.Read)],
            GrowTrees = root["trees"]?.Choice<Trees>() == Trees.Grown,
            Furnish = root["furnish"]?.Flag ?? false,
            Places = [.. UniqueEntries(root, "places").Select(entry => ReadPlace(entry, size))],
            TerrainEdits = WorldEditReader.ReadTerrainEdits(root),
            Clearings = WorldEditReader.ReadClearings(root),
            HandEdits = WorldEditReader.ReadHandEdits(root),
        };
    }

    /// <summary>The kinds of house of a world file, or with null those that ship.</summary>
    public static Dictionary<string, HouseProgram> Houses(Node? root)
    {
        IEnumerable<HouseProgram> houses = OverShipped("houses", root).Entries.Select(HouseReader.Read);
        return houses.OrderBy(house => house.Name, StringComparer.Ordinal).ToDictionary(house => house.Name);
    }

    static Vec2 ReadSize(Node node)
    {
        if (node.Point is not { X: >= 1, Z: >= 1 } size)
            throw node.Expected("a width and a depth of at least 1 m");
        return size;
    }

    static void CheckExtent(Node sizeNode, Vec2 size, double cell, ScatterLayer[] layers)
    {
        double tiles = Math.Ceiling(size.X / cell / Ground.Cells) * Math.Ceiling(size.Z / cell / Ground.Cells);
        double spots = layers.Sum(layer => size.X * size.Z / layer.Spacing / layer.Spacing);
        if (tiles > MostTiles || spots > MostSpots)
        {
            throw sizeNode.Error(
                Invariant($"a world has at most {MostTiles} tiles of {Ground.Cells} cells a side, ")
                    + Invariant($"and {MostSpots:0} spots to scatter on. ")
                    + "Make it smaller, or its \"cell\" and \"spacing\" larger."
            );
        }
    }

    static Relief ReadRelief(Node node, Vec2 size, string path)
    {
        node.Allow("heights scale octaves ridges map pixels bits metres-per-pixel origin");
        Interval? heights = node["heights"]?.Range(-MostHeight, MostHeight);
        Node? map = node["map"];
        if (map is not null && heights is null)
            throw node.Error("a height map needs \"heights\": the metres of its black and its white, as in 0..300.");

        return new Relief(
            Heights: heights ?? new Interval(0, 120),
            Map: map is null ? null : RasterFile.Read(node, map, size, path),
            Scale: node["scale"]?.Within(10, 1_000_000) ?? 1200,
            Octaves: node["octaves"]?.Whole(1, 12) ?? 6,
            Ridges: node["ridges"]?.Within(0, 1) ?? 0.5
        );
    }

    static RoadRules ReadRoadRules(Node node) =>
        new(
            Straight: node["route"]?.Choice<Routing>() == Routing.Straight,
            Width: node["width"]?.Within(1, 40) ?? 5,
            Grade: node["grade"]?.Within(0.005, 1) ?? 0.09
        );

    static Place ReadPlace(Entry entry, Vec2 worldSize)
    {
        Node node = entry.Value.Allow("at houses style");
        Node position = node.Need("at");
        Vec2 at = position.Point;
        if (!new Rect(default, worldSize).Holds(at))
            throw position.Error($"{at} is outside the world, which runs from [0, 0] to {worldSize}. Move it in.");

        int houses = node["houses"]?.Whole(0, Limits.Count) ?? 0;
        return new Place(entry.Key, at, houses) { Style = string.Join(" ", node["style"]?.Words ?? []) };
    }
}
