namespace Decorum.Formats.Levels;

/// <summary>The objects and tiles of a Tiled map, the same whether it was saved as .tmx or as .tmj.</summary>
internal sealed class TiledMap
{
    /// <summary>The most that a size or a coordinate may be, which keeps sums of them from overflowing.</summary>
    public const int LargestSize = 1_000_000;

    const int EllipseCorners = 32;

    /// <summary>JSON lists all layers under one key, and XML has an element for each kind.</summary>
    static readonly string[] LayerKeys = ["layers", "layer", "objectgroup", "group"];

    readonly Vec2 pixelsPerTile;

    public TiledMap(Node root)
    {
        Node = root["map"] ?? root;
        if (Node["orientation"] is { Word: not "orthogonal" } orientation)
        {
            throw orientation.Error(
                $"this map is {orientation.Text}, and only orthogonal maps can be read. "
                    + "Change it under Map > Map Properties."
            );
        }
        double tileWidth = Node.Need("tilewidth").Within(1, LargestSize);
        double tileHeight = Node.Need("tileheight").Within(1, LargestSize);
        pixelsPerTile = new Vec2(tileWidth, tileHeight);
        AddLayers(Node, groupOffset: default);
    }

    public Node Node { get; }

    public List<TiledObject> Objects { get; } = [];

    public List<TileLayer> TileLayers { get; } = [];

    /// <summary>The value of a custom property of a map or an object.</summary>
    public static Node? Property(Node owner, string name)
    {
        // JSON lists the properties themselves, and XML wraps them in an element.
        IEnumerable<Node> properties = owner
            .All("properties")
            .SelectMany(entry => entry.Has("name") ? [entry] : entry.All("property"));
        Node? property = properties.FirstOrDefault(other => Node.SameKey(other.Need("name").Text, name));

        // In XML a value of several lines is the element's text.
        return property?["value"] ?? property?["#text"];
    }

    /// <summary>Two numbers of a node, each of which Tiled leaves out when it is 0.</summary>
    static Vec2 ReadPair(Node node, string xKey, string zKey) => new(node[xKey]?.Number ?? 0, node[zKey]?.Number ?? 0);

    /// <summary>An object's corners in pixels from its own position, before it is turned.</summary>
    static Vec2[] ReadShape(Node node)
    {
        Vec2 size = ReadPair(node, "width", "height");
        if ((node["polygon"] ?? node["polyline"]) is { } line)
            return ReadPoints(line);
        if (size == default)
            return [default];
        if (node.Has("ellipse"))
            return Rings.Ellipse(size / 2, size / 2, EllipseCorners);

        // A tile object hangs from its bottom-left corner, and everything else from its top-left.
        bool isTile = node.Has("gid");
        return Rings.Rectangle(default, isTile ? size with { Z = -size.Z } : size);
    }

    /// <summary>JSON has a list of points, and XML one text, as in "0,0 16,0 16,8".</summary>
    static Vec2[] ReadPoints(Node line)
    {
        if (line.Items is not [var element] || element["points"] is not { } text)
            return [.. line.Items.Select(point => point.Point)];

        string[] pairs = text.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return [.. pairs.Select(pair => ParsePoint(pair, text.Source))];
    }

    /// <summary>It goes by way of a node, so that a mistake has the usual message.</summary>
    static Vec2 ParsePoint(string pair, Source source)
    {
        Node[] numbers = [.. pair.Split(',').Select(number => new Node(source, number))];
        return new Node(source, items: numbers).Point;
    }

    /// <summary>Takes in the layers of the map or of a group, and those of the groups among them.</summary>
    void AddLayers(Node group, Vec2 groupOffset)
    {
        foreach (Node layer in LayerKeys.SelectMany(group.All))
        {
            Vec2 offset = groupOffset + ReadPair(layer, "offsetx", "offsety");
            string name = layer["name"]?.Word ?? "";
            foreach (Node node in layer.All("objects").Concat(layer.All("object")))
                Objects.Add(ReadObject(node, name, offset));
            if (layer.Has("data") || layer.Has("chunks"))
                TileLayers.Add(new TileLayer(name, layer));
            AddLayers(layer, offset);
        }
    }

    TiledObject ReadObject(Node node, string layer, Vec2 layerOffset)
    {
        Vec2 position = ReadPair(node, "x", "y");
        Vec2[] shape = ReadShape(node);
        // Tiled turns clockwise, which is against Decorum's headings.
        double clockwise = node["rotation"]?.Within(-3600, 3600) ?? 0;
        Vec2 turn = Vec2.Toward(-clockwise);
        if (shape.Length == 0)
            throw node.Error("this object has no points. Delete it.");

        Vec2[] corners = [.. shape.Select(corner => InTiles(corner.Turned(turn) + position + layerOffset))];
        return new TiledObject(node, layer, corners, Closed: corners.Length > 2 && !node.Has("polyline"));
    }

    Vec2 InTiles(Vec2 pixel) => new(pixel.X / pixelsPerTile.X, pixel.Z / pixelsPerTile.Z);
}
