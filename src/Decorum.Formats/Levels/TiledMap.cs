namespace Decorum.Formats.Levels;

/// <summary>The objects and tiles of a Tiled map, the same whether it was saved as .tmx or as .tmj.</summary>
internal sealed class TiledMap
{
    /// <summary>The most that a size or a coordinate may be, which keeps sums of them from overflowing.</summary>
    public const int LargestSize = 1_000_000;

    /// <summary>JSON lists all layers under one key, and XML has an element for each kind.</summary>
    static readonly string[] LayerKeys = ["layers", "layer", "objectgroup", "group"];

    /// <summary>Tilesets and templates by their paths. One that is missing is null.</summary>
    readonly Dictionary<string, Node?> files = [];
    readonly Dictionary<Node, TiledTiles> templateTiles = [];
    readonly Dictionary<string, MapRole> listedLayers = [];
    readonly List<TiledLayer> layers = [];

    public TiledMap(Node root)
    {
        Node = root["map"] ?? root;
        Reading = new MapReading(Node.Source);
        if (Node["orientation"] is { Word: not "orthogonal" } orientation)
        {
            throw orientation.Error(
                $"this map is {orientation.Text}, and only orthogonal maps can be read. "
                    + "Change it under Map > Map Properties."
            );
        }
        double tileWidth = Node.Need("tilewidth").Within(1, LargestSize);
        double tileHeight = Node.Need("tileheight").Within(1, LargestSize);
        PixelsPerTile = new Vec2(tileWidth, tileHeight);
        MetresPerTile = (Property("metres-per-tile") ?? Property("meters-per-tile"))?.Within(0.01, 100) ?? 1;
        Tiles = new TiledTiles(Node, Open);

        (MapRole Role, Node Name)[] listed = [.. Listed("layers")];
        foreach (var (role, name) in listed)
            listedLayers[name.Word] = role;
        AddLayers(Node, group: null);
        foreach (var (_, name) in listed)
            CheckIsLayer(name);
    }

    public Node Node { get; }

    public MapReading Reading { get; }

    public Vec2 PixelsPerTile { get; }

    public double MetresPerTile { get; }

    public TiledTiles Tiles { get; }

    /// <summary>Hidden ones too, and no text.</summary>
    public List<TiledObject> Objects { get; } = [];

    /// <summary>The lowest first.</summary>
    public IEnumerable<TiledLayer> TileLayers =>
        layers.Where(layer => layer.Node.Has("data") || layer.Node.Has("chunks"));

    public static IEnumerable<Node> ObjectsOf(Node layer) => layer.All("objects").Concat(layer.All("object"));

    public Node? Property(string name) => TiledNodes.Property(Node, name);

    /// <summary>What properties such as "wall-layers" or "door-tiles" list, with commas between.</summary>
    /// <param name="what">"layers" or "tiles".</param>
    public IEnumerable<(MapRole Role, Node Item)> Listed(string what)
    {
        foreach (string role in Enum.GetNames(typeof(MapRole)))
        {
            if (Property($"{role}-{what}") is not { } list)
                continue;
            foreach (string item in list.Text.Split(',', '\n').Select(item => item.Trim()).Where(item => item != ""))
                yield return (Enum.Parse<MapRole>(role), new Node(list.Source, item));
        }
    }

    public Vec2 InTiles(Vec2 pixel) => new(pixel.X / PixelsPerTile.X, pixel.Z / PixelsPerTile.Z);

    void CheckIsLayer(Node name)
    {
        if (layers.Exists(layer => Spelling.Plain(layer.Name) == name.Word))
            return;
        string[] names = [.. layers.Select(layer => layer.Name).Distinct()];
        string hint = Spelling.DidYouMean(name.Text, names);
        throw name.Error($"no layer is named \"{name.Text}\".{hint} The layers are {Spelling.List(names)}.");
    }

    /// <summary>
    /// A tileset or a template. Maps are often passed on without them, so one that is missing is no error.
    /// </summary>
    Node? Open(Node written)
    {
        string path = Files.Beside(written.Source.File ?? "", written.Text);
        if (files.TryGetValue(path, out Node? file))
            return file;
        if (File.Exists(path))
            return files[path] = Document.Read(path);

        Reading.Warn(
            $"\"{written.Text}\" is missing, so the classes, shapes and properties that it gives are unknown. "
                + "Put it where the map looks for it.",
            written.Source
        );
        return files[path] = null;
    }

    /// <summary>Takes in the layers of the map or of a group, and those of the groups among them.</summary>
    void AddLayers(Node owner, TiledLayer? group)
    {
        foreach (Node node in LayerKeys.SelectMany(owner.All).OrderBy(node => (node.Source.Line, node.Source.Column)))
        {
            var layer = new TiledLayer(node, group, listedLayers);
            layers.Add(layer);
            foreach (Node thing in ObjectsOf(node))
                AddObject(thing, layer);
            AddLayers(node, layer);
        }
    }

    /// <summary>An object has whatever its template has, and then its tile, unless it has its own.</summary>
    void AddObject(Node written, TiledLayer layer)
    {
        Node? file = written["template"] is { } path ? Open(path) : null;
        Node? template = file?["template"] is { IsMap: true } element ? element : file;
        Node? model = template is null ? null : TiledNodes.Child(template, "object");
        Node node = model is null ? written : written.Over(model);
        if (node.Has("text"))
            return;

        // A template numbers the tiles of its own tileset.
        TiledTiles tiles = model is null || written.Has("gid") ? Tiles : TilesOf(template!);
        int tileId = TiledTiles.IdOf(node["gid"]);
        Vec2[] shape =
            tileId == 0 ? TiledShapes.Outline(node) : TiledShapes.OfTile(node, tiles.TilesetOf(tileId), PixelsPerTile);
        if (shape.Length == 0)
            throw node.Error("this object has no points. Delete it.");

        // Tiled turns clockwise, which is against Decorum's headings.
        Vec2 turn = Vec2.Toward(-(node["rotation"]?.Within(-3600, 3600) ?? 0));
        Vec2 position = TiledNodes.Pair(node, "x", "y") + layer.Offset;
        Vec2[] corners = [.. shape.Select(corner => InTiles(corner.Turned(turn) + position))];
        Node[] givers = [.. new[] { written, model, tiles.TileOf(tileId) }.OfType<Node>()];
        Objects.Add(new TiledObject(node, layer, corners, givers) { TileRole = tiles.UsualRole(tileId) });
    }

    TiledTiles TilesOf(Node template)
    {
        if (!templateTiles.TryGetValue(template, out TiledTiles? tiles))
            templateTiles[template] = tiles = new TiledTiles(template, Open);
        return tiles;
    }
}
