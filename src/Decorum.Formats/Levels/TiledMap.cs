using System.IO.Compression;

namespace Decorum.Formats.Levels;

/// <summary>An object of a Tiled map, with its corners in tiles. A point has one, and a line is not closed.</summary>
internal sealed record TiledObject(Node Node, string Layer, Vec2[] Corners, bool Closed)
{
    public string Name => Node["name"]?.Text ?? "";

    public string Class => (Node["class"] ?? Node["type"])?.Word ?? "";

    public Vec2 Middle => Rings.Extent(Corners) is var (min, max) ? (min + max) / 2 : default;

    public Node? this[string property] => TiledMap.Property(Node, property);
}

/// <summary>The objects and tiles of a Tiled map, the same whether it was saved as .tmx or as .tmj.</summary>
internal sealed class TiledMap
{
    const int Far = 1_000_000,
        MostTiles = 4_000_000;
    readonly Vec2 tile;

    public TiledMap(Node root)
    {
        Node = root["map"] ?? root;
        if (Node["orientation"] is { Word: not "orthogonal" } orientation)
            throw orientation.Error(
                $"this map is {orientation.Text}, and only orthogonal maps can be read. Change it under Map > Map Properties."
            );
        tile = new Vec2(Node.Need("tilewidth").Within(1, Far), Node.Need("tileheight").Within(1, Far));
        Walk(Node, default);
    }

    public Node Node { get; }

    public List<TiledObject> Objects { get; } = [];

    /// <summary>Each tile layer's name, and the cells that hold a tile.</summary>
    public List<(string Name, IEnumerable<(int X, int Z)> Cells)> TileLayers { get; } = [];

    public static Node? Property(Node owner, string name) =>
        owner
            .All("properties")
            .SelectMany(entry => entry.Has("name") ? [entry] : entry.All("property"))
            .Where(property => Node.SameKey(property.Need("name").Text, name))
            .Select(property => property["value"] ?? property["#text"])
            .FirstOrDefault();

    void Walk(Node group, Vec2 offset)
    {
        foreach (
            Node layer in group
                .All("layers")
                .Concat(group.All("layer"))
                .Concat(group.All("objectgroup"))
                .Concat(group.All("group"))
        )
        {
            Vec2 moved = offset + new Vec2(layer["offsetx"]?.Number ?? 0, layer["offsety"]?.Number ?? 0);
            string name = layer["name"]?.Word ?? "";
            Objects.AddRange(layer.All("objects").Concat(layer.All("object")).Select(node => Read(node, name, moved)));
            if (layer.Has("data") || layer.Has("chunks"))
                TileLayers.Add((name, Cells(layer)));
            Walk(layer, moved);
        }
    }

    TiledObject Read(Node node, string layer, Vec2 offset)
    {
        Vec2 at = new(node["x"]?.Number ?? 0, node["y"]?.Number ?? 0),
            size = new(node["width"]?.Number ?? 0, node["height"]?.Number ?? 0);
        // A tile object hangs from its bottom-left corner, and everything else from its top-left.
        Vec2[] corners =
            (node["polygon"] ?? node["polyline"]) is { } line ? Points(line)
            : size == default ? [default]
            : node.Has("ellipse") ? Rings.Ellipse(size / 2, size / 2, 32)
            : Rings.Rectangle(default, node.Has("gid") ? size with { Z = -size.Z } : size);
        Vec2 turn = Vec2.Toward(-(node["rotation"]?.Within(-3600, 3600) ?? 0));
        return corners.Length == 0
            ? throw node.Error("this object has no points. Delete it.")
            : new TiledObject(
                node,
                layer,
                [
                    .. corners
                        .Select(corner => corner.Turned(turn) + at + offset)
                        .Select(pixel => new Vec2(pixel.X / tile.X, pixel.Z / tile.Z)),
                ],
                corners.Length > 2 && !node.Has("polyline")
            );
    }

    static Vec2[] Points(Node line) =>
        line.Items is [var only] && only["points"] is { } text
            ?
            [
                .. text
                    .Text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                    .Select(pair =>
                        new Node(
                            text.Source,
                            items: [.. pair.Split(',').Select(number => new Node(text.Source, number))]
                        ).Point
                    ),
            ]
            : [.. line.Items.Select(point => point.Point)];

    static IEnumerable<(int X, int Z)> Cells(Node layer)
    {
        // In XML the encoding and the chunks are inside a data element.
        Node holder = layer.All("data") is [{ IsMap: true } data] ? data : layer;
        bool chunked = holder.Has("chunk") || holder.Has("chunks");
        foreach (Node block in chunked ? holder.All("chunk").Concat(holder.All("chunks")) : [holder])
        {
            Node sized = chunked ? block : layer;
            int x = chunked ? block.Need("x").Whole(-Far, Far) : 0,
                z = chunked ? block.Need("y").Whole(-Far, Far) : 0,
                width = sized.Need("width").Whole(1, Far),
                height = sized.Need("height").Whole(1, Far);
            if ((long)width * height > MostTiles)
                throw sized.Error(Invariant($"this layer has over {MostTiles} tiles. Split the map."));
            bool[] tiles = Tiles(block, holder, width * height);
            if (tiles.Length != width * height && tiles.Length > 0)
                throw block.Error(
                    Invariant(
                        $"this layer is {width} by {height} and holds {tiles.Length} tiles. Save the map again in Tiled."
                    )
                );
            foreach (int i in Enumerable.Range(0, tiles.Length).Where(i => tiles[i]))
                yield return (x + i % width, z + i / width);
        }
    }

    static bool[] Tiles(Node block, Node holder, int expected)
    {
        if ((block["#text"] ?? block["data"]) is not { } data)
            return [.. block.All("tile").Select(node => node["gid"]?.Number > 0)];
        if (holder["encoding"]?.Word != "base64")
            return
            [
                .. (
                    data.IsList
                        ? data.Items
                        : data.Text.Split(',').Select(number => new Node(data.Source, number.Trim()))
                ).Select(gid => gid.Number > 0),
            ];
        try
        {
            byte[] packed = Convert.FromBase64String(data.Text);
            using Stream stream = holder["compression"]?.Word switch
            {
                null or "" => new MemoryStream(packed),
                "gzip" => new GZipStream(new MemoryStream(packed), CompressionMode.Decompress),
                "zlib" => new DeflateStream(new MemoryStream([.. packed.Skip(2)]), CompressionMode.Decompress),
                "zstd" => new ZstdSharp.DecompressionStream(new MemoryStream(packed)),
                _ => throw holder.Need("compression").Expected("gzip, zlib or zstd"),
            };
            byte[] bytes = new BinaryReader(stream).ReadBytes(4 * expected + 4);
            if (bytes.Length > 4 * expected)
                throw data.Error(
                    Invariant($"this layer unpacks to more than its {expected} tiles. Save the map again in Tiled.")
                );
            return [.. Enumerable.Range(0, bytes.Length / 4).Select(i => BitConverter.ToUInt32(bytes, 4 * i) != 0)];
        }
        catch (Exception error)
            when (error is FormatException or InvalidDataException or IOException or ZstdSharp.ZstdException)
        {
            throw data.Error("this layer's data is damaged. Save the map again in Tiled.");
        }
    }
}
