namespace Decorum.Formats.Levels;

/// <summary>The tilesets of a Tiled map or template, which may be in files of their own.</summary>
internal sealed class TiledTiles
{
    /// <summary>The four highest bits of a global id say how the tile is flipped and turned.</summary>
    const uint IdBits = 0x0FFF_FFFF;

    /// <summary>The share of a tile that its collision shapes must cover to make it a wall.</summary>
    const double SolidShare = 0.2;

    /// <summary>The highest first.</summary>
    readonly Tileset[] tilesets;

    /// <param name="owner">A map or a template.</param>
    /// <param name="open">Reads the file that a node names; null if that is missing.</param>
    public TiledTiles(Node owner, Func<Node, Node?> open)
    {
        IEnumerable<Node> listed = owner.All("tilesets").Concat(owner.All("tileset"));
        tilesets = [.. listed.Select(one => ReadTileset(one, open)).OrderByDescending(one => one.FirstId)];
    }

    public static int WithoutFlips(uint globalId) => (int)(globalId & IdBits);

    /// <summary>0 for no tile.</summary>
    public static int IdOf(Node? globalId) => WithoutFlips((uint)(globalId?.Within(0, uint.MaxValue) ?? 0));

    /// <summary>Whether a property such as "collides" is true, or one such as "walkable" is false.</summary>
    public static bool IsFlaggedSolid(Node owner) =>
        TiledNodes.Properties(owner).Any(property => SaysSolid(property.Name, property.Value));

    public Node? TilesetOf(int id) => Holding(id)?.Node;

    /// <summary>The number of a tile within its tileset.</summary>
    public int IndexOf(int id) => id - (Holding(id)?.FirstId ?? 0);

    /// <summary>Null for a tile that has no class, property or shape.</summary>
    public Node? TileOf(int id) => Holding(id)?.Tiles.GetValueOrDefault(IndexOf(id));

    /// <summary>By its property "decorum", or that of its tileset.</summary>
    public MapRole? GivenRole(int id)
    {
        IEnumerable<Node> owners = new[] { TileOf(id), TilesetOf(id) }.OfType<Node>();
        return owners
            .Select(owner => TiledNodes.GivenRole(TiledNodes.Property(owner, "decorum")))
            .FirstOrDefault(IsKnown);

        static bool IsKnown(MapRole? role) => role is not null;
    }

    /// <summary>By its class, its flags or its collision shapes. A shut door collides, and is still a door.</summary>
    public MapRole? UsualRole(int id)
    {
        if (TileOf(id) is not { } tile)
            return null;
        MapRole? byClass = MapWords.RoleOf(TiledNodes.ClassOf(tile));
        if (MapWords.KindOf(byClass) is not null || byClass == MapRole.Water)
            return byClass;
        return IsFlaggedSolid(tile) || HasSolidShape(tile, TilesetOf(id)!) ? MapRole.Wall : byClass;
    }

    /// <summary>By the name of its tileset. Unless the floor has a tileset of its own, any other may hold it.</summary>
    public MapRole? TilesetRole(int id) =>
        tilesets.Any(tileset => RoleByName(tileset.Node) == MapRole.Floor) ? RoleByName(TilesetOf(id)) : null;

    /// <summary>A name such as "walls and floors" has two roles, and so says nothing.</summary>
    static MapRole? RoleByName(Node? tileset)
    {
        string[] words = (tileset?["name"]?.Word ?? "").Split('-');
        MapRole[] roles = [.. words.Select(MapWords.RoleOf).OfType<MapRole>().Distinct()];
        return roles is [var only] ? only : null;
    }

    static bool SaysSolid(string name, Node? value)
    {
        string word = value is { IsText: true } ? value.Word : "";
        if (MapWords.Has("unseen", name))
            return word is "true" or "1" or "yes";
        return MapWords.Has("walkable", name) && word is "false" or "0" or "no";
    }

    static bool HasSolidShape(Node tile, Node tileset)
    {
        IEnumerable<Node> shapes = tile.All("objectgroup").SelectMany(TiledMap.ObjectsOf);
        Vec2 size = TiledNodes.Pair(tileset, "tilewidth", "tileheight");
        double covered = shapes.Sum(shape => Math.Abs(Rings.SignedArea(TiledShapes.Outline(shape))));
        return covered > SolidShare * size.X * size.Z;
    }

    static Tileset ReadTileset(Node listed, Func<Node, Node?> open)
    {
        Node? node = listed["source"] is { } path ? open(path) : listed;
        node = node?["tileset"] ?? node;
        var tileset = new Tileset(listed["firstgid"]?.Whole(0, int.MaxValue) ?? 1, node, Tiles: []);
        foreach (var (id, tile) in node is null ? [] : TilesOf(node))
            tileset.Tiles[id.Whole(0, int.MaxValue)] = tile;
        return tileset;
    }

    static IEnumerable<(Node Id, Node Tile)> TilesOf(Node tileset)
    {
        if (tileset["tiles"] is not { IsMap: true } && !tileset.Has("tileproperties"))
            return tileset.All("tiles").Concat(tileset.All("tile")).Select(tile => (tile.Need("id"), tile));

        // Before version 1.2, JSON had one map of tiles by their ids, and another of their properties.
        Node? properties = tileset["tileproperties"];
        IEnumerable<Entry> entries = [.. tileset["tiles"]?.Entries ?? [], .. properties?.Entries ?? []];
        return entries.Select(entry => (new Node(entry.At, entry.Key), Joined(entry)));

        Node Joined(Entry entry)
        {
            var own = new Entry("properties", properties?[entry.Key] ?? new Node(entry.At), entry.At);
            return new Node(entry.At, entries: [own, .. tileset["tiles"]?[entry.Key]?.Entries ?? []]);
        }
    }

    Tileset? Holding(int id) => id == 0 ? null : Array.Find(tilesets, tileset => tileset.FirstId <= id);

    /// <summary>Its node is null if its file is missing.</summary>
    sealed record Tileset(int FirstId, Node? Node, Dictionary<int, Node> Tiles);
}
