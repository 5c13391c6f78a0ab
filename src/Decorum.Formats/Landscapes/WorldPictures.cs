using Decorum.Formats.Pictures;

namespace Decorum.Formats.Landscapes;

/// <summary>Pictures of a world.</summary>
internal sealed class WorldPictures(World world, Scenery scenery)
{
    const int Side = 1600;
    static readonly Vec3 Sun = new Vec3(-0.6, 0.65, -0.5).Unit,
        Ahead = new(-0.45, -0.62, -1);

    /// <summary>From above, with -Z at the top and the hills lit from the top left.</summary>
    public byte[] Map()
    {
        Vec2 size = world.Design.Size;
        double metres = Math.Max(size.X, size.Z) / Side;
        int width = Math.Max(1, (int)(size.X / metres)),
            height = Math.Max(1, (int)(size.Z / metres));
        var pixels = new Rgb[width * height];
        Parallel.For(0, pixels.Length, i =>
        {
            Vec2 point = new Vec2(i % width + 0.5, i / width + 0.5) * metres,
                rise = scenery.Rise(point, Math.Max(metres, world.Design.Cell));
            double depth = world.Design.Water - scenery.At(point).Height;
            pixels[i] =
                depth > 0
                    ? Scenery.Mix(Scenery.Water.Colour * 1.2f, Scenery.Water.Colour * 0.8f, depth / 25)
                    : scenery.ColourAt(point, rise)
                        * (float)(0.48 + 0.72 * Math.Max(0, (-rise).AtHeight(1).Unit.Dot(Sun)));
        });
        foreach (
            Plant plant in world
                .Board.All<Planting>()
                .SelectMany(planting => planting.Plants)
                .Where(plant => plant.Body.Size.Y * plant.Scale > 1.5)
        )
            Dot(plant.Foot.Flat, plant.Body.Size.X * plant.Scale * 0.7, Scenery.PaintOf(plant.Body.Prop).Colour * 0.8f);
        foreach (
            var (grown, colour) in new[] { (1.0, Scenery.Track.Colour * 0.55f), (0, Scenery.Track.Colour * 1.25f) }
        )
        {
            foreach (Road road in world.Board.All<Road>())
            {
                Vec2[] line = [.. road.Points.Select(point => point.Flat)];
                Array.ForEach(Polylines.Resample(line, 2 + (int)(Polylines.Length(line) / metres)), point =>
                    Dot(point, Math.Max(road.Width / 2, 1.1 * metres) + grown * metres, colour)
                );
            }
        }
        foreach (House house in world.Board.All<House>())
            Cover(house.Area, point => house.Distance(point) < metres / 3 ? 1 : 0, Scenery.RoofOf(house).Colour);
        return PngFile.Of(PngFile.Pixels(width, height, (x, y) => pixels[y * width + x]), width, height);

        void Dot(Vec2 at, double radius, Rgb colour) =>
            Cover(
                Rect.Around(at, radius + metres),
                point => Math.Min(3 * radius * radius / metres / metres, 0.5 + (radius - (point - at).Length) / metres),
                colour
            );

        void Cover(Rect area, Func<Vec2, double> share, Rgb colour)
        {
            for (
                int y = Math.Max(0, (int)(area.Min.Z / metres));
                y <= Math.Min(height - 1, (int)(area.Max.Z / metres));
                y++
            )
            {
                for (
                    int x = Math.Max(0, (int)(area.Min.X / metres));
                    x <= Math.Min(width - 1, (int)(area.Max.X / metres));
                    x++
                )
                    pixels[y * width + x] = Scenery.Mix(
                        pixels[y * width + x],
                        colour,
                        share(new Vec2(x + 0.5, y + 0.5) * metres)
                    );
            }
        }
    }

    /// <summary>The whole world at a slant. Its plants are drawn as simple spires, and only some of them when there are very many.</summary>
    public byte[] Overview()
    {
        var all = new Rect(default, world.Design.Size);
        double span = Math.Max(all.Max.X, all.Max.Z);
        if (span < 600)
            return Near(all);
        Renderer renderer = Land(all, Math.Max(world.Design.Cell, span / 380), span / 1500, span / 600);
        Plant[] tall =
        [
            .. world
                .Board.All<Planting>()
                .SelectMany(planting => planting.Plants)
                .Where(plant => plant.Body.Size.Y * plant.Scale > 2.5),
        ];
        Vec3[] spire =
        [
            .. Triangles(Loft.Box(new Vec3(1, 1, 1), 0, new Vec2(0, 0)).Triangles())
                .Where(triangle => triangle.Any(corner => corner.Y > 0))
                .SelectMany(triangle => triangle),
        ];
        foreach (Plant plant in tall.Where((_, i) => i % (1 + tall.Length / 120_000) == 0))
            renderer.Add(
                new MeshPart(Scenery.PaintOf(plant.Body.Prop), spire),
                Scenery.PaintOf(plant.Body.Prop),
                corner => plant.Foot + corner.Times(plant.Body.Size) * (plant.Scale * Math.Max(1.2, span / 3500)),
                castsShadow: true
            );
        return renderer.Png(Lens.Around(renderer.Corners, Ahead, 1e6, Side, 16), Renderer.Paper);
    }

    /// <summary>A few hundred metres in full detail.</summary>
    public byte[] Near(Rect area)
    {
        Vec2 cell = new(world.Design.Cell, world.Design.Cell),
            min = Vec2.Max(default, area.Min);
        area = new Rect(
            new Vec2(Math.Floor(min.X / cell.X), Math.Floor(min.Z / cell.X)) * cell.X,
            Vec2.Min(area.Max, world.Design.Size)
        );
        Renderer renderer = Land(area, cell.X, 0.12, 0);
        foreach (
            Item item in world
                .Board.Within<Ground>(area)
                .SelectMany(ground => world.Board.Find<Planting>(ground.Tile.Id)?.Items ?? [])
                .Where(item => area.Holds(item.Position.Flat))
                .Take(20_000)
        )
            renderer.Add(item, null, default);
        return renderer.Png(Lens.Around(renderer.Corners, Ahead, 1e6, Side, 16), Renderer.Paper);
    }

    Renderer Land(Rect area, double step, double lift, double leastWidth)
    {
        var renderer = new Renderer { Coarseness = (area.Max - area.Min).Length / 16 };
        MeshPart terrain = scenery.Terrain(area, step, default);
        Add(terrain, default, true);
        if (terrain.Corners.Any(corner => corner.Y < world.Design.Water))
            Add(
                new MeshPart(
                    Scenery.Water,
                    [
                        .. Triangles(terrain.Corners)
                            .Where(triangle => triangle.Any(corner => corner.Y < world.Design.Water))
                            .SelectMany(triangle => triangle)
                            .Select(corner => corner with { Y = world.Design.Water }),
                    ]
                ),
                default,
                false
            );
        Add(scenery.Roads(area, default, lift, leastWidth), default, false);
        foreach (House house in world.HousesIn(area))
        {
            foreach (MeshPart part in scenery.Building(house))
                Add(part, house.At, true);
        }
        return renderer;

        void Add(MeshPart part, Vec2 origin, bool castsShadow) =>
            renderer.Add(part, part.Paint, corner => corner + origin.AtHeight(0), castsShadow);
    }

    static IEnumerable<Vec3[]> Triangles(IReadOnlyList<Vec3> corners) =>
        Enumerable
            .Range(0, corners.Count / 3)
            .Select(i => new[] { corners[3 * i], corners[3 * i + 1], corners[3 * i + 2] });
}
