namespace Decorum.Formats.Landscapes;

/// <summary>Draws a world from above, with -Z at the top and the hills lit from the top left.</summary>
internal sealed class WorldMap
{
    // The light on ground that faces away from the sun, and what is added on ground that faces it.
    const double AmbientLight = 0.48;
    const double SunLight = 0.72;

    // Water darkens from the shore to this depth in metres.
    const float ShallowBrightness = 1.2f;
    const float DeepBrightness = 0.8f;
    const double DeepWater = 25;

    /// <summary>Plants of no more metres, such as grass, would only speckle the map.</summary>
    const double LowPlantHeight = 1.5;

    // A plant's dot is wider than its crown and darker than its paint, so that a wood stands out as one mass.
    const double PlantRadiusPerWidth = 0.7;
    const float PlantBrightness = 0.8f;

    // A road is a light line with a dark casing a pixel wide, and is never too thin to see.
    const float RoadBrightness = 1.25f;
    const float CasingBrightness = 0.55f;
    const double LeastRoadRadiusInPixels = 1.1;

    /// <summary>About pi. A dot that is smaller than a pixel tints it by no more than its area.</summary>
    const double DotAreaPerRadiusSquared = 3;

    static readonly Vec3 ToSun = new Vec3(-0.6, 0.65, -0.5).Unit;

    readonly World world;
    readonly Scenery scenery;
    readonly double metresPerPixel;
    readonly int width;
    readonly int height;
    readonly Rgb[] pixels;

    WorldMap(World world, Scenery scenery)
    {
        this.world = world;
        this.scenery = scenery;
        Vec2 size = world.Design.Size;
        metresPerPixel = Math.Max(size.X, size.Z) / WorldPictures.LongSide;
        width = Math.Max(1, (int)(size.X / metresPerPixel));
        height = Math.Max(1, (int)(size.Z / metresPerPixel));
        pixels = new Rgb[width * height];
    }

    public static byte[] Png(World world, Scenery scenery)
    {
        var map = new WorldMap(world, scenery);
        map.DrawGround();
        map.DrawPlants();
        // All the casings go first, or one would cut across a junction.
        map.DrawRoads(Scenery.Track.Colour * CasingBrightness, extraRadius: map.metresPerPixel);
        map.DrawRoads(Scenery.Track.Colour * RoadBrightness, extraRadius: 0);
        map.DrawHouses();
        return map.Encode();
    }

    byte[] Encode() => PngFile.Of(PngFile.Pixels(width, height, (x, y) => pixels[y * width + x]), width, height);

    Vec2 MiddleOfPixel(int x, int y) => new Vec2(x + 0.5, y + 0.5) * metresPerPixel;

    void DrawGround() =>
        Parallel.For(0, pixels.Length, i => pixels[i] = GroundColour(MiddleOfPixel(i % width, i / width)));

    Rgb GroundColour(Vec2 point)
    {
        double depth = world.Design.Water - scenery.At(point).Height;
        if (depth > 0)
        {
            Rgb water = Scenery.Water.Colour;
            return Scenery.Mix(water * ShallowBrightness, water * DeepBrightness, depth / DeepWater);
        }
        Vec2 rise = scenery.Rise(point, Math.Max(metresPerPixel, world.Design.Cell));
        double towardsSun = Math.Max(0, LandMeshes.NormalOf(rise).Dot(ToSun));
        return scenery.ColourAt(point, rise) * (float)(AmbientLight + SunLight * towardsSun);
    }

    void DrawPlants()
    {
        foreach (Plant plant in WorldPictures.PlantsTallerThan(LowPlantHeight, world))
        {
            double radius = plant.Body.Size.X * plant.Scale * PlantRadiusPerWidth;
            DrawDot(plant.Foot.Flat, radius, Scenery.PaintOf(plant.Body.Prop).Colour * PlantBrightness);
        }
    }

    /// <summary>Each as a row of dots, a pixel apart.</summary>
    void DrawRoads(Rgb colour, double extraRadius)
    {
        foreach (Road road in world.Board.All<Road>())
        {
            double radius = Math.Max(road.Width / 2, LeastRoadRadiusInPixels * metresPerPixel) + extraRadius;
            foreach (Vec2 point in LandMeshes.CentreLine(road, step: metresPerPixel))
                DrawDot(point, radius, colour);
        }
    }

    void DrawHouses()
    {
        // A pixel whose middle just misses a house is still filled, so that small houses show.
        double reach = metresPerPixel / 3;
        foreach (House house in world.Board.All<House>())
            Blend(house.Area, HouseMeshes.RoofOf(house).Colour, point => house.Distance(point) < reach ? 1 : 0);
    }

    /// <summary>A disc whose edge fades over one pixel.</summary>
    void DrawDot(Vec2 centre, double radius, Rgb colour)
    {
        double areaInPixels = DotAreaPerRadiusSquared * radius * radius / metresPerPixel / metresPerPixel;
        Blend(Rect.Around(centre, radius + metresPerPixel), colour, Coverage);

        double Coverage(Vec2 point)
        {
            double pixelsInside = (radius - (point - centre).Length) / metresPerPixel;
            return Math.Min(areaInPixels, 0.5 + pixelsInside);
        }
    }

    /// <summary>Mixes a colour into each pixel of an area, by a share that depends on where its middle is.</summary>
    void Blend(Rect area, Rgb colour, Func<Vec2, double> shareAt)
    {
        int left = Math.Max(0, (int)(area.Min.X / metresPerPixel));
        int right = Math.Min(width - 1, (int)(area.Max.X / metresPerPixel));
        int top = Math.Max(0, (int)(area.Min.Z / metresPerPixel));
        int bottom = Math.Min(height - 1, (int)(area.Max.Z / metresPerPixel));
        for (int y = top; y <= bottom; y++)
        {
            for (int x = left; x <= right; x++)
            {
                ref Rgb pixel = ref pixels[y * width + x];
                pixel = Scenery.Mix(pixel, colour, shareAt(MiddleOfPixel(x, y)));
            }
        }
    }
}
