namespace Decorum.Formats.Landscapes;

/// <summary>Reads a world file. Its layers, biomes, houses and species are laid over those that ship.</summary>
internal static class WorldReader
{
    public const string Format = "decorum-world";
    const double MostTiles = 40_000,
        MostSpots = 200_000_000;
    static readonly Lazy<Node> Shipped = new(() => Content.Read("content/worlds.yaml"));

    public static IEnumerable<(string Owner, Want Want)> ShippedWants =>
        Shipped
            .Value.Need("biomes")
            .Entries.SelectMany(biome =>
                Biome(biome.Key, biome.Value, Layers(null), false)
                    .Layers.OfType<Growth>()
                    .Select(growth => ($"biome {biome.Key}", growth.Want))
            );

    public static WorldDesign Read(Node root, string path)
    {
        root.CheckFormat(Format, 1);
        root.Allow(
            "format version size cell water terrain sculpt layers biomes paint roads places houses furnish trees species clearings edits"
        );
        Vec2 size = root.Need("size").Point is { X: >= 1, Z: >= 1 } given
            ? given
            : throw root.Need("size").Expected("a width and a depth of at least 1 m");
        double cell = root["cell"]?.Within(0.5, 100) ?? 4;
        ScatterLayer[] layers = Layers(root["layers"]);
        if (
            Math.Ceiling(size.X / cell / Ground.Cells) * Math.Ceiling(size.Z / cell / Ground.Cells) > MostTiles
            || layers.Sum(layer => size.X * size.Z / layer.Spacing / layer.Spacing) > MostSpots
        )
            throw root.Need("size")
                .Error(
                    Invariant(
                        $"a world has at most {MostTiles} tiles of {Ground.Cells} cells a side, and {MostSpots:0} spots to scatter on. Make it smaller, or its \"cell\" and \"spacing\" larger."
                    )
                );
        Node known = Merged("biomes", root["biomes"]);
        string[] listed = [.. root["biomes"]?.Entries.Select(entry => Spelling.Plain(entry.Key)) ?? ["forest"]];
        string[] names =
        [
            .. root.All("paint")
                .Select(paint => paint.Need("biome"))
                .Select(name =>
                    known.Has(name.Text)
                        ? name.Word
                        : throw name.Error(
                            $"no biome is named \"{name.Text}\".{Spelling.DidYouMean(name.Text, known.Entries.Select(entry => entry.Key))}"
                        )
                )
                .Except(listed)
                .Concat(listed),
        ];
        Relief relief = Relief(root["terrain"] ?? new Node(root.Source), size, path);
        Node roads = (root["roads"] ?? new Node(root.Source)).Allow("route width grade");
        return new WorldDesign
        {
            Size = size,
            Cell = cell,
            Water = root["water"]?.Within(-20_000, 20_000) ?? double.NegativeInfinity,
            Relief = relief,
            Layers = layers,
            Biomes = names.Length is > 0 and < 250
                ?
                [
                    .. names.Select(name =>
                        Biome(name, known[name] ?? new Node(root.Source), layers, !listed.Contains(name))
                    ),
                ]
                : throw root.Need("biomes").Expected("1 to 250 biomes"),
            Paintings = [.. root.All("paint").Select(paint => Painting(paint, names, size, path))],
            Roads = new RoadRules(
                roads["route"]?.Choice<Routing>() == Routing.Straight,
                roads["width"]?.Within(1, 40) ?? 5,
                roads["grade"]?.Within(0.005, 1) ?? 0.09
            ),
            Houses = Houses(root),
            Species = [.. Merged("species", root["species"]).Entries.Select(Species)],
            GrowTrees = root["trees"]?.Choice<Trees>() == Trees.Grown,
            Furnish = root["furnish"]?.Flag ?? false,
            Places =
            [
                .. Unique(root["places"]?.Entries ?? [], entry => entry.Key, entry => entry.At)
                    .Select(entry => Place(entry, size)),
            ],
            TerrainEdits = [.. root.All("sculpt").Select(TerrainEdit)],
            Clearings =
            [
                .. root.All("clearings")
                    .Select(
                        (node, i) =>
                            new Clearing(
                                Invariant($"clearing-{i + 1}"),
                                Point(node.Allow("at radius").Need("at")),
                                node.Need("radius").Within(0.01, 100_000)
                            )
                    ),
            ],
            HandEdits =
            [
                .. Unique(
                        root.All("edits").Select(node => (Edit: HandEdit(node), node.Source)),
                        entry => entry.Edit.Id,
                        entry => entry.Source
                    )
                    .Select(entry => entry.Edit),
            ],
        };
    }

    /// <summary>The kinds of house of a world file, or of none.</summary>
    public static Dictionary<string, HouseProgram> Houses(Node? root) =>
        Merged("houses", root?["houses"])
            .Entries.Select(House)
            .OrderBy(house => house.Name, StringComparer.Ordinal)
            .ToDictionary(house => house.Name);

    /// <summary>The shipped entries of a section, each under the user's of that name, and then the user's others.</summary>
    static Node Merged(string section, Node? own) =>
        Shipped.Value.Need(section) is var shipped && own is null
            ? shipped
            : new Node(
                own!.Source,
                entries:
                [
                    .. shipped.Entries.Select(entry =>
                        own[entry.Key] is { } over ? new Entry(entry.Key, over.Over(entry.Value), over.Source) : entry
                    ),
                    .. Unique(own.Entries, entry => Spelling.Plain(entry.Key), entry => entry.At)
                        .Where(entry => !shipped.Has(entry.Key)),
                ]
            );

    static IEnumerable<T> Unique<T>(IEnumerable<T> all, Func<T, string> name, Func<T, Source> at) =>
        all.GroupBy(name)
            .Select(same =>
                same.Count() == 1
                    ? same.First()
                    : throw new DecorumException(at(same.Last()), $"\"{same.Key}\" is given twice. Remove one.")
            );

    static Vec2 Point(Node node) =>
        node.Point is { Length: < 1_000_000 } point
            ? point
            : throw node.Expected("a point within 1000 km of the origin");

    static Relief Relief(Node node, Vec2 size, string path)
    {
        node.Allow("heights scale octaves ridges map pixels bits metres-per-pixel origin");
        Interval heights = node["heights"]?.Range(-20_000, 20_000)
            ?? (
                node["map"] is null
                    ? new Interval(0, 120)
                    : throw node.Error(
                        "a height map needs \"heights\": the metres of its black and its white, as in 0..300."
                    )
            );
        return new Relief(
            heights,
            node["map"] is null ? null : RasterFile.Read(node, node.Need("map"), size, path),
            node["scale"]?.Within(10, 1_000_000) ?? 1200,
            node["octaves"]?.Whole(1, 12) ?? 6,
            node["ridges"]?.Within(0, 1) ?? 0.5
        );
    }

    static ScatterLayer[] Layers(Node? own) =>
        [
            .. Merged("layers", own)
                .Entries.Select(entry =>
                    entry.Value.Allow("spacing room clump slope lean scale") is var node
                        ? new ScatterLayer(
                            Spelling.Plain(entry.Key).Replace('/', '-'),
                            node.Need("spacing").Within(0.2, 1000),
                            node["room"]?.Within(0, 30) ?? 0.5,
                            node["clump"]?.Within(0, 100_000) ?? 0,
                            node["slope"]?.Within(0, 90) ?? 40,
                            node["lean"]?.Within(0, 1) ?? 0,
                            node["scale"]?.Range(0.01, 100) ?? new Interval(1, 1)
                        )
                        : null!
                ),
        ];

    static Biome Biome(string name, Node node, ScatterLayer[] layers, bool paintedOnly)
    {
        node.Allow(string.Join(" ", ["height slope colour cliff", .. layers.Select(layer => layer.Name)]));
        Rgb colour = Rgb.Read(node.Need("colour"));
        return new Biome(
            name,
            node["height"]?.Range(-100_000, 100_000) ?? new Interval(double.MinValue, double.MaxValue),
            node["slope"]?.Range(0, 90) ?? new Interval(0, 90),
            paintedOnly,
            colour.ToString(),
            (node["cliff"] is { } cliff ? Rgb.Read(cliff) : colour * 0.8f).ToString(),
            [
                .. layers.Select(layer =>
                    node[layer.Name]?.Allow("what density") is { } growth
                    && growth.Need("density").Within(0, 1) is > 0 and var density
                        ? new Growth(
                            Recipes.Requests.Want(growth.Need("what"), growth, Want.Bit(Mount.Ground), insists: false),
                            density
                        )
                        : null
                ),
            ]
        );
    }

    static Painting Painting(Node node, string[] biomes, Vec2 size, string path)
    {
        int biome = Array.IndexOf(
            biomes,
            node.Allow("biome outline mask pixels bits metres-per-pixel origin").Need("biome").Word
        );
        if (node["mask"] is { } mask)
            return new Painting(biome, null, RasterFile.Read(node, mask, size, path), new Rect(default, size));
        Vec2[] outline = node.Need("outline").Items is { Count: > 2 and <= Limits.RoomCorners } corners
            ? [.. corners.Select(Point)]
            : throw node.Need("outline").Expected(Invariant($"3 to {Limits.RoomCorners} corners"));
        return new Painting(biome, outline, null, Rect.Of(outline));
    }

    static Place Place(Entry entry, Vec2 size) =>
        new(
            entry.Key,
            entry.Value.Allow("at houses style").Need("at").Point is var at && new Rect(default, size).Holds(at)
                ? at
                : throw entry
                    .Value.Need("at")
                    .Error($"{at} is outside the world, which runs from [0, 0] to {size}. Move it in."),
            entry.Value["houses"]?.Whole(0, Limits.Count) ?? 0
        )
        {
            Style = string.Join(" ", entry.Value["style"]?.Words ?? []),
        };

    static TerrainEdit TerrainEdit(Node node, int index) =>
        One<Sculpt>(node.Allow("raise lower flatten at to radius rough")) is var (kind, amount)
            ? new TerrainEdit(
                Invariant($"{index + 1:00000}"),
                kind,
                Point(node.Need("at")),
                node.Need("radius").Within(0.1, 1_000_000),
                amount.Within(-20_000, 20_000)
            )
            {
                To = node["to"] is { } to ? Point(to) : null,
                Rough = node["rough"]?.Within(0, 1) ?? 0,
            }
            : null!;

    static HandEdit HandEdit(Node node)
    {
        var (kind, target) = One<Handling>(node.Allow("move delete pin add at prop facing scale"));
        return new HandEdit(target.Text, kind, kind == Handling.Delete ? default : Point(node.Need("at")))
        {
            Prop = (kind == Handling.Add ? node.Need("prop") : node["prop"])?.Text,
            Facing = node["facing"] is { } facing ? PropShapes.ReadHeading(facing) : null,
            Scale = node["scale"]?.Within(0.01, 100),
        };
    }

    /// <summary>The one key of a node that is a name of some kind.</summary>
    static (T Kind, Node Value) One<T>(Node node)
        where T : struct, Enum =>
        Enum.GetNames(typeof(T)).Where(kind => node[kind] is not null).ToArray() is [var only]
            ? (Enum.Parse<T>(only), node.Need(only))
            : throw node.Error(
                $"this needs exactly one of {Spelling.List(Enum.GetNames(typeof(T)).Select(Spelling.Plain))}."
            );

    static HouseProgram House(Entry entry)
    {
        RoomProgram[] rooms =
        [
            .. entry
                .Value.Allow("rooms height weight")
                .Need("rooms")
                .Entries.Select(room => new RoomProgram(
                    Spelling.Plain(room.Key),
                    room.Value.Allow("count area width through")["count"]?.Counts() ?? new Interval(1, 1),
                    room.Value.Need("area").Range(1, 1000),
                    room.Value["width"]?.Within(1, 30) ?? 2.4,
                    room.Value["through"]?.Flag ?? false
                )),
        ];
        return rooms is [{ Count.Min: >= 1 }, ..] && rooms.Sum(room => room.Count.Max) <= 24
            ? new HouseProgram(
                Spelling.Plain(entry.Key),
                rooms,
                entry.Value["height"]?.Within(2, 20) ?? 2.7,
                Math.Max(1e-12, entry.Value["weight"]?.Within(0, 1000) ?? 1),
                entry.At
            )
            : throw entry.Value.Error(
                "a house has at most 24 rooms, and always has its first, which holds the front door."
            );
    }

    static Species Species(Entry entry)
    {
        Node node = entry.Value.Allow("tags start rules steps angle roll shrink height trunk tuft bark leaf");
        return new Species(
            Spelling.Plain(entry.Key),
            Vocabulary.Shipped.Expand(node.Need("tags").Words),
            node.Need("start").Text,
            Unique(node["rules"]?.Entries ?? [], rule => rule.Key, rule => rule.At)
                .ToDictionary(
                    rule =>
                        rule.Key is [var letter]
                            ? letter
                            : throw new DecorumException(rule.At, "a rule is for one letter."),
                    rule => rule.Value.Text
                ),
            node["steps"]?.Whole(0, 30) ?? 3,
            entry.At
        )
        {
            Angle = node["angle"]?.Within(0, 180) ?? 30,
            Roll = node["roll"]?.Within(0, 360) ?? 120,
            Shrink = node["shrink"]?.Within(0.1, 1) ?? 0.7,
            Height = node.Need("height").Within(0.1, 200),
            Girth = (node["trunk"]?.Within(0.001, 10) ?? 0.1, node["tuft"]?.Within(0.001, 100) ?? 1),
            Colours = (Rgb.Read(node.Need("bark")).ToString(), Rgb.Read(node["leaf"] ?? node.Need("bark")).ToString()),
        };
    }

    enum Routing
    {
        Easiest,
        Straight,
    }

    enum Trees
    {
        Kit,
        Grown,
    }
}
