using Decorum.Formats.Pictures;

namespace Decorum.Formats.Landscapes;

/// <summary>Pictures of a world at a slant.</summary>
internal sealed class WorldPictures(World world, Scenery scenery)
{
    /// <summary>In pixels, of every picture of a world.</summary>
    public const int LongSide = 1600;

    const int MarginPixels = 16;

    /// <summary>
    /// A lens lowers its zoom until the picture fits, so this makes every picture as large as it may be.
    /// </summary>
    const double UnlimitedZoom = 1e6;

    /// <summary>A world of fewer metres across can be drawn in full detail.</summary>
    const double SmallWorldSpan = 600;

    // In an overview, sizes are shares of the world's span, so that they come to about the same pixels in any world.
    const double TerrainStepsPerSpan = 380;
    const double RoadLiftsPerSpan = 1500;
    const double RoadWidthsPerSpan = 600;

    // Spires are enlarged a little in any world, and in a vast one by its span over this, or woods would fade away.
    const double LeastSpireScale = 1.2;
    const double SpanPerSpireScale = 3500;

    /// <summary>Plants of no more metres are too small to see in an overview.</summary>
    const double LowPlantHeight = 2.5;

    // These bound the time and the memory that a picture takes.
    const int MostSpires = 120_000;
    const int MostCloseUpItems = 20_000;

    /// <summary>The renderer's creases and shadows are tuned for a scene of about this many metres across.</summary>
    const double RoomDiagonal = 16;

    static readonly Vec3 ViewDirection = new(-0.45, -0.62, -1);

    readonly LandMeshes land = new(world, scenery);

    public static IEnumerable<Plant> PlantsTallerThan(double metres, World world)
    {
        IEnumerable<Plant> plants = world.Board.All<Planting>().SelectMany(planting => planting.Plants);
        return plants.Where(plant => plant.Body.Size.Y * plant.Scale > metres);
    }

    /// <summary>
    /// The whole world. Its plants are simple spires, and only some of them when there are very many.
    /// </summary>
    public byte[] Overview()
    {
        WorldDesign design = world.Design;
        double span = Math.Max(design.Size.X, design.Size.Z);
        if (span < SmallWorldSpan)
            return CloseUp(design.Area);

        Renderer renderer = DrawLand(
            design.Area,
            terrainStep: Math.Max(design.Cell, span / TerrainStepsPerSpan),
            roadLift: span / RoadLiftsPerSpan,
            leastRoadWidth: span / RoadWidthsPerSpan
        );
        AddSpires(renderer, enlargement: Math.Max(LeastSpireScale, span / SpanPerSpireScale));
        return Png(renderer);
    }

    /// <summary>A few hundred metres in full detail.</summary>
    public byte[] CloseUp(Rect wanted)
    {
        Rect area = OnTerrainGrid(wanted);
        Renderer renderer = DrawLand(area, world.Design.Cell, LandMeshes.RoadLift, leastRoadWidth: 0);
        IEnumerable<Item> items = world
            .Board.Within<Ground>(area)
            .SelectMany(ground => world.Board.Find<Planting>(ground.Tile.Id)?.Items ?? [])
            .Where(item => area.Holds(item.Position.Flat));
        foreach (Item item in items.Take(MostCloseUpItems))
            renderer.Add(item, null, default);
        return Png(renderer);
    }

    static byte[] Png(Renderer renderer)
    {
        Lens lens = Lens.Around(renderer.Corners, ViewDirection, UnlimitedZoom, LongSide, MarginPixels);
        return renderer.Png(lens, Renderer.Paper);
    }

    /// <summary>Of a list of triangles, those with any corner that passes a test.</summary>
    static IEnumerable<Vec3> TrianglesWith(IReadOnlyList<Vec3> corners, Func<Vec3, bool> test)
    {
        for (int i = 0; i + 2 < corners.Count; i += 3)
        {
            if (!test(corners[i]) && !test(corners[i + 1]) && !test(corners[i + 2]))
                continue;
            yield return corners[i];
            yield return corners[i + 1];
            yield return corners[i + 2];
        }
    }

    /// <summary>
    /// An area cut to the world, and made to start at a corner of the terrain's own mesh, on which plants stand.
    /// </summary>
    Rect OnTerrainGrid(Rect area)
    {
        double cell = world.Design.Cell;
        Vec2 min = Vec2.Max(default, area.Min);
        Vec2 snappedMin = new Vec2(Math.Floor(min.X / cell), Math.Floor(min.Z / cell)) * cell;
        return new Rect(snappedMin, Vec2.Min(area.Max, world.Design.Size));
    }

    /// <summary>A renderer that holds the terrain, the water, the roads and the houses of an area.</summary>
    Renderer DrawLand(Rect area, double terrainStep, double roadLift, double leastRoadWidth)
    {
        var renderer = new Renderer { Coarseness = (area.Max - area.Min).Length / RoomDiagonal };
        MeshPart terrain = land.Terrain(area, terrainStep, origin: default);
        Add(terrain, castsShadow: true);

        MeshPart water = WaterOver(terrain);
        if (water.Corners.Length > 0)
            Add(water, castsShadow: false);
        Add(land.Roads(area, origin: default, roadLift, leastRoadWidth), castsShadow: false);

        foreach (House house in world.HousesIn(area))
        {
            foreach (MeshPart part in scenery.Building(house))
                Add(part, castsShadow: true, house.At);
        }
        return renderer;

        void Add(MeshPart part, bool castsShadow, Vec2 origin = default) =>
            renderer.Add(part, part.Paint, corner => corner + origin.AtHeight(0), castsShadow);
    }

    /// <summary>
    /// Only over terrain that dips under it, since a whole sheet would show beneath the edges of the land.
    /// </summary>
    MeshPart WaterOver(MeshPart terrain)
    {
        double level = world.Design.Water;
        IEnumerable<Vec3> flooded = TrianglesWith(terrain.Corners, corner => corner.Y < level);
        return new MeshPart(Scenery.Water, [.. flooded.Select(corner => corner with { Y = level })]);
    }

    void AddSpires(Renderer renderer, double enlargement)
    {
        // A pyramid with no base, which would never be seen.
        Loft pyramid = Loft.Box(new Vec3(1, 1, 1), bevel: 0, taper: new Vec2(0, 0));
        Vec3[] spire = [.. TrianglesWith(pyramid.Triangles(), corner => corner.Y > 0)];

        Plant[] plants = [.. PlantsTallerThan(LowPlantHeight, world)];
        int stride = 1 + plants.Length / MostSpires;
        for (int i = 0; i < plants.Length; i += stride)
        {
            Plant plant = plants[i];
            Paint paint = Scenery.PaintOf(plant.Body.Prop);
            double scale = plant.Scale * enlargement;
            renderer.Add(new MeshPart(paint, spire), paint, Place, castsShadow: true);

            Vec3 Place(Vec3 corner) => plant.Foot + corner.Times(plant.Body.Size) * scale;
        }
    }
}
