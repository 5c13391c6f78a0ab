namespace Decorum.Worlds;

/// <summary>Makes the ground of a tile: the terrain, levelled under roads and houses, and its biomes.</summary>
internal sealed class GroundBuilder(WorldDesign design, Draws draws)
{
    /// <summary>The least metres over which levelled ground eases back to the terrain.</summary>
    const double LeastBank = 10;

    /// <summary>Just over a cell's diagonal, in cells. Ground is flat this far round a house.</summary>
    const double HouseMarginCells = 1.42;

    /// <summary>At least the flat margin of a house, and that of a road, which is one cell.</summary>
    const double WidestMarginCells = 1.5;

    /// <summary>
    /// The weight that a level gains for each metre inside its flat part, so that the nearest one wins.
    /// </summary>
    const double InsideWeight = 4;

    readonly BiomeMap biomeMap = new(design, draws);
    readonly double bank = Math.Max(LeastBank, design.Cell);

    public Module Module => Module.Converter<Tile, Ground>("ground", Build);

    /// <summary>How far from a road's edge or a house the ground is changed.</summary>
    double Reach => WidestMarginCells * design.Cell + bank;

    Ground Build(Tile tile, Work work)
    {
        float[] heights = new float[Ground.Corners * Ground.Corners];
        byte[] biomes = new byte[Ground.Cells * Ground.Cells];
        var ground = new Ground(tile, design.Cell, heights, biomes);
        FillHeights(heights, ground, work);
        FillBiomes(biomes, heights, ground);
        return ground;
    }

    void FillHeights(float[] heights, Ground ground, Work work)
    {
        var terrain = new Terrain(design, draws, work);
        TerrainEdit[] edits = [.. work.Within<TerrainEdit>(ground.Area)];
        RoadPiece[] roads = [.. work.Within<RoadPiece>(ground.Area.Grown(Reach))];
        House[] houses = [.. work.Within<House>(ground.Area.Grown(Reach))];
        bool isBuiltOn = roads.Length > 0 || houses.Length > 0;
        for (int i = 0; i < heights.Length; i++)
        {
            Vec2 point = ground.Corner(i % Ground.Corners, i / Ground.Corners);
            double height = terrain.At(point, edits);
            heights[i] = (float)(isBuiltOn ? Levelled(point, height, roads, houses) : height);
        }
    }

    /// <summary>Each cell has the biome of its middle.</summary>
    void FillBiomes(byte[] biomes, float[] heights, Ground ground)
    {
        Painting[] paintings = biomeMap.PaintingsNear(ground.Area);
        for (int i = 0; i < biomes.Length; i++)
        {
            int column = i % Ground.Cells;
            int row = i / Ground.Cells;

            // The cell's corners are named by their steps along X and then Z.
            int first = row * Ground.Corners + column;
            double h00 = heights[first];
            double h10 = heights[first + 1];
            double h01 = heights[first + Ground.Corners];
            double h11 = heights[first + Ground.Corners + 1];

            Vec2 middle = ground.Corner(column, row) + new Vec2(design.Cell, design.Cell) / 2;
            double height = (h00 + h10 + h01 + h11) / 4;
            double gradient = new Vec2(h10 + h11 - h00 - h01, h01 + h11 - h00 - h10).Length / (2 * design.Cell);
            biomes[i] = (byte)biomeMap.BiomeAt(middle, height, gradient, paintings);
        }
    }

    /// <summary>The terrain's height at a point, drawn towards the levels of the houses and roads near it.</summary>
    double Levelled(Vec2 point, double height, RoadPiece[] roads, House[] houses)
    {
        var blend = new LevelBlend(bank);
        double ceiling = double.MaxValue;
        double houseMargin = HouseMarginCells * design.Cell;
        foreach (House house in houses)
        {
            double level = house.Floor - House.Step;
            double gap = house.Distance(point);
            blend.Add(level, beyond: gap - houseMargin);
            // No corner of a cell that a house stands on may be above its floor.
            if (gap <= houseMargin)
                ceiling = Math.Min(ceiling, level);
        }
        double reach = Reach;
        foreach (RoadPiece road in roads)
        {
            if (road.Area.Distance(point) >= reach)
                continue;
            var (gap, level) = road.Nearest(point);
            blend.Add(level, beyond: gap - road.Width / 2 - design.Cell);
        }
        return Math.Min(ceiling, blend.Apply(height));
    }

    /// <summary>A weighted mean of levels, and how strongly the ground at one point is pulled to it.</summary>
    struct LevelBlend(double bank)
    {
        double strongestPull;
        double weightedSum;
        double totalWeight;

        /// <summary>Adds a level whose flat part ends some metres short of the point, or below 0, past it.</summary>
        public void Add(double level, double beyond)
        {
            double pull = Noise.Ease(1 - beyond / bank);
            // The fourth power keeps a far level from tilting the ground beside a near one.
            double weight = pull * pull * pull * pull * (1 + Math.Max(0, -beyond) * InsideWeight);
            strongestPull = Math.Max(strongestPull, pull);
            weightedSum += level * weight;
            totalWeight += weight;
        }

        public readonly double Apply(double height) =>
            totalWeight == 0 ? height : height + (weightedSum / totalWeight - height) * strongestPull;
    }
}
