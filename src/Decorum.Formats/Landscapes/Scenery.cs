namespace Decorum.Formats.Landscapes;

/// <summary>The meshes of a world that are not items: terrain, water, roads, and the outsides of houses.</summary>
internal sealed class Scenery(World world)
{
    static readonly Rgb Sand = Colour("#cfc196"),
        Bed = Colour("#6f8f86");
    static readonly Paint Land = new("terrain", Rgb.White),
        Plinth = new("plinth", Colour("#8d8983"));
    static readonly Paint[] Roofs =
    [
        new("tiles", Colour("#a5533c")),
        new("old-tiles", Colour("#8a4a38")),
        new("slate", Colour("#5d6470")),
        new("shingles", Colour("#8a6f4c")),
    ];
    static readonly System.Runtime.CompilerServices.ConditionalWeakTable<Prop, Paint> MainPaints = new();

    readonly (Rgb Flat, Rgb Cliff)[] biomes =
    [
        .. world.Design.Biomes.Select(biome => (Colour(biome.Colour), Colour(biome.Cliff))),
    ];
    readonly Dictionary<(int, int), Ground> grounds = world
        .Board.All<Ground>()
        .ToDictionary(ground => (ground.Tile.X, ground.Tile.Z));
    readonly Noise patches = new(Draws.Seeded(world.Seed));

    public static Paint Water { get; } = new("water", Colour("#5b9cc0")) { Opacity = 0.85 };

    public static Paint Track { get; } = new("road", Colour("#b9a47e"));

    public static Paint Plaster { get; } = new("plaster", Colour("#e9dfc8"));

    public static Paint RoofOf(House house) => Roofs[Draws.Seeded(0).For(house.Id).Below(Roofs.Length)];

    /// <summary>The ground at a point. Past the loaded tiles, that of the nearest edge of the world, or none.</summary>
    public GroundSample At(Vec2 point)
    {
        point = Vec2.Max(default, Vec2.Min(point, world.Design.Size - new Vec2(1e-6, 1e-6)));
        return grounds.TryGetValue(
            ((int)(point.X / world.Design.TileSize), (int)(point.Z / world.Design.TileSize)),
            out Ground? ground
        )
            ? ground.At(point)
            : default;
    }

    /// <summary>The slope across some metres, which hides the facets of the mesh.</summary>
    public Vec2 Rise(Vec2 point, double across) =>
        new Vec2(
            At(point + new Vec2(across, 0)).Height - At(point - new Vec2(across, 0)).Height,
            At(point + new Vec2(0, across)).Height - At(point - new Vec2(0, across)).Height
        ) / (2 * across);

    /// <summary>That of its biome, with bare rock where it is steep and sand by the water.</summary>
    public Rgb ColourAt(Vec2 point, Vec2 rise)
    {
        var (height, _, biome) = At(point);
        Rgb colour = Mix(
            biomes[biome].Flat * (float)(1 + 0.06 * patches.At(point / 140) + 0.03 * patches.At(point / 23)),
            biomes[biome].Cliff,
            (rise.Length - 0.5) / 0.35
        );
        return Mix(Mix(colour, Sand, 1.3 - (height - world.Design.Water)), Bed, (world.Design.Water - height) / 3);
    }

    public static Rgb Mix(Rgb from, Rgb to, double share) =>
        (float)Noise.Ease(share) is var t ? from * (1 - t) + to * t : default;

    /// <summary>The terrain of a rectangle, with corners about a step apart, measured from an origin.</summary>
    public MeshPart Terrain(Rect area, double step, Vec2 origin)
    {
        int across = Math.Max(1, Portable.Ceiling((area.Max - area.Min).X / step - 1e-9)),
            down = Math.Max(1, Portable.Ceiling((area.Max - area.Min).Z / step - 1e-9));
        var corners = Enumerable
            .Range(0, (across + 1) * (down + 1))
            .Select(i => Vec2.Min(area.Max, area.Min + new Vec2(i % (across + 1), i / (across + 1)) * step))
            .Select(point =>
                Rise(point, step) is var rise
                    ? (
                        At: (point - origin).AtHeight(At(point).Height),
                        Normal: (-rise).AtHeight(1).Unit,
                        Tint: Vec3.Min(ColourAt(point, rise).Linear, new(1, 1, 1))
                    )
                    : default
            )
            .ToArray();
        int[] offsets = [0, across + 2, 1, 0, across + 1, across + 2],
            order =

            [
                .. Enumerable
                    .Range(0, across * down)
                    .SelectMany(cell => offsets.Select(offset => cell + cell / across + offset)),
            ];
        return new MeshPart(Land, Array.ConvertAll(order, i => corners[i].At))
        {
            Normals = Array.ConvertAll(order, i => corners[i].Normal),
            Tints = Array.ConvertAll(order, i => corners[i].Tint),
        };
    }

    public MeshPart Sea(Rect area, Vec2 origin) =>
        new(
            Water,
            double.IsInfinity(world.Design.Water)
                ? []
                :
                [
                    .. Quad(
                        Rings
                            .Rectangle(area.Min, area.Max)
                            .Select(corner => (corner - origin).AtHeight(world.Design.Water))
                    ),
                ]
        );

    /// <summary>The roads in a rectangle, as ribbons a little above the ground.</summary>
    public MeshPart Roads(Rect area, Vec2 origin, double lift = 0.12, double leastWidth = 0) =>
        new(
            Track,
            [
                .. world
                    .Board.Within<Road>(area)
                    .SelectMany(road =>
                    {
                        Vec2[] line = Polylines.Resample(
                            [.. road.Points.Select(point => point.Flat)],
                            2
                                + (int)(
                                    Polylines.Length([.. road.Points.Select(point => point.Flat)])
                                    / Math.Max(3, leastWidth)
                                )
                        );
                        Vec3 Edge(int i, int side) =>
                            line[i]
                                + (line[Math.Min(i + 1, line.Length - 1)] - line[Math.Max(i - 1, 0)]).Unit.Inward
                                    * (side * Math.Max(leastWidth, road.Width) / 2)
                                is var at
                                ? (at - origin).AtHeight(At(at).Height + lift)
                                : default;
                        return Enumerable
                            .Range(1, line.Length - 1)
                            .Where(i => area.Holds(line[i]))
                            .SelectMany(i => Quad([Edge(i - 1, -1), Edge(i, -1), Edge(i, 1), Edge(i - 1, 1)]));
                    }),
            ]
        );

    /// <summary>A gabled roof with a chimney, and a plinth that reaches down into the ground, measured from the house's middle.</summary>
    public static MeshPart[] Outside(House house, double walls)
    {
        bool wide = house.Size.X >= house.Size.Z;
        Vec2 span = wide ? house.Size : new Vec2(house.Size.Z, house.Size.X),
            forward = Vec2.Toward(house.Facing + (wide ? 0 : 90));
        double pitch = span.Z * 0.36;
        return
        [
            Part(Plinth, Loft.Box(new(span.X + 0.3, 4, span.Z + 0.3), 0, new(1, 1)), new(0, -4.02, 0)),
            Part(Plaster, Loft.Box(new(span.X + 0.12, pitch, span.Z + 0.12), 0, new(1, 0.001)), new(0, walls, 0)),
            Part(
                RoofOf(house),
                Loft.Box(new(span.X + 0.1, pitch * (1 + 1.2 / span.Z), span.Z + 1.2), 0, new(1, 0.001)),
                new(0, walls + 0.01, 0)
            ),
            Part(Plinth, Loft.Box(new(0.7, pitch + 0.9, 0.7), 0, new(1, 1)), new(span.X * 0.28, walls + 0.1, 0.8)),
        ];

        MeshPart Part(Paint paint, Loft shape, Vec3 at) =>
            new(
                paint,
                [
                    .. shape
                        .Triangles()
                        .Select(corner => (corner + at).Flat.Turned(forward).AtHeight(house.Floor + corner.Y + at.Y)),
                ]
            );
    }

    /// <summary>A house with its walls, measured from its middle.</summary>
    public IEnumerable<MeshPart> Building(House house) =>
        world.Interior(house) is var inside
            ? Outside(house, inside.Rooms[0].Room.Height)
                .Concat(
                    inside.Rooms.SelectMany(room => Shell.Walls(room, inside.WallThickness, house.At, null, Plaster))
                )
            : [];

    /// <summary>The paint that covers most of a prop.</summary>
    public static Paint PaintOf(Prop prop) =>
        MainPaints.GetValue(prop, _ =>
            Mesh.Of(prop)
                .Parts.OrderByDescending(part =>
                    Enumerable.Range(0, part.Corners.Length / 3).Sum(i => part.Face(3 * i).Length)
                )
                .First()
                .Paint with
            {
                Texture = null,
            }
        );

    static Vec3[] Quad(IEnumerable<Vec3> corners) =>
        corners.ToArray() is var c ? [c[0], c[2], c[1], c[0], c[3], c[2]] : [];

    static Rgb Colour(string text) => Rgb.Parse(text)!.Value;
}
