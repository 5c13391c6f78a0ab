namespace Decorum.Worlds;

/// <summary>Makes the ground of a tile: the terrain, levelled under roads and houses, and its biomes.</summary>
internal sealed class Grounds(WorldDesign design, Draws draws)
{
    readonly Noise ragged = new(draws.For("biomes"));
    readonly Interval[] rises =
    [
        .. design.Biomes.Select(biome => new Interval(Rise(biome.Slopes.Min), Rise(biome.Slopes.Max))),
    ];

    /// <summary>How far from a road's edge or a house the ground is changed.</summary>
    public static double Reach(WorldDesign design) => 1.5 * design.Cell + Bank(design);

    public static double Rise(double degrees) =>
        degrees <= 0 ? 0
        : degrees >= 90 ? double.MaxValue
        : Vec2.Toward(degrees).X / Vec2.Toward(degrees).Z;

    public Module Module => Module.Converter<Tile, Ground>("ground", Make);

    static double Bank(WorldDesign design) => Math.Max(10, design.Cell);

    Ground Make(Tile tile, Work work)
    {
        var ground = new Ground(
            tile,
            design.Cell,
            new float[Ground.Corners * Ground.Corners],
            new byte[Ground.Cells * Ground.Cells]
        );
        var terrain = new Terrain(design, draws, work);
        TerrainEdit[] edits = [.. work.Within<TerrainEdit>(ground.Area)];
        RoadPiece[] roads = [.. work.Within<RoadPiece>(ground.Area.Grown(Reach(design)))];
        House[] houses = [.. work.Within<House>(ground.Area.Grown(Reach(design)))];
        float[] heights = new float[ground.Heights.Count];
        for (int i = 0; i < heights.Length; i++)
        {
            Vec2 point = ground.Corner(i % Ground.Corners, i / Ground.Corners);
            double height = terrain.At(point, edits);
            heights[i] = (float)(roads.Length + houses.Length == 0 ? height : Levelled(point, height, roads, houses));
        }
        Painting[] paintings = [.. design.Paintings.Where(painting => painting.Area.Grown(60).Meets(ground.Area))];
        for (int i = 0; i < ground.Biomes.Count; i++)
        {
            int first = i / Ground.Cells * Ground.Corners + i % Ground.Cells;
            double a = heights[first],
                b = heights[first + 1],
                c = heights[first + Ground.Corners],
                d = heights[first + Ground.Corners + 1];
            ground.Biomes.Items[i] = (byte)BiomeAt(
                ground.Corner(i % Ground.Cells, i / Ground.Cells) + new Vec2(design.Cell, design.Cell) / 2,
                (a + b + c + d) / 4,
                new Vec2(b + d - a - c, c + d - a - b).Length / (2 * design.Cell),
                paintings
            );
        }
        return new Ground(tile, design.Cell, heights, ground.Biomes.Items);
    }

    double Levelled(Vec2 point, double height, RoadPiece[] roads, House[] houses)
    {
        double pull = 0,
            sum = 0,
            total = 0,
            under = double.MaxValue,
            flat = 1.42 * design.Cell;
        foreach (House house in houses)
        {
            double gap = house.Distance(point);
            Draw(house.Floor - House.Step, gap - flat);
            under = gap <= flat ? Math.Min(under, house.Floor - House.Step) : under;
        }
        foreach (RoadPiece road in roads)
        {
            if (road.Area.Distance(point) < Reach(design) && road.Nearest(point) is var (gap, level))
                Draw(level, gap - road.Width / 2 - design.Cell);
        }
        // No corner of a cell that a house stands on may be above its floor.
        return Math.Min(under, total == 0 ? height : height + (sum / total - height) * pull);

        void Draw(double level, double beyond)
        {
            double share = Noise.Ease(1 - beyond / Bank(design)),
                weight = share * share * share * share * (1 + Math.Max(0, -beyond) * 4);
            (pull, sum, total) = (Math.Max(pull, share), sum + level * weight, total + weight);
        }
    }

    /// <summary>Borders wander, as they do in nature.</summary>
    int BiomeAt(Vec2 point, double height, double rise, Painting[] paintings)
    {
        double wander = ragged.At(point / 90);
        for (int i = paintings.Length - 1; i >= 0; i--)
        {
            if (
                paintings[i].Mask?.At(point) > 0.5 + 0.2 * wander
                || (
                    paintings[i].Outline is { } outline
                    && Rings.Contains(
                        outline,
                        point
                            + new Vec2(wander, ragged.At(point / 70))
                                * Math.Min(35, (paintings[i].Area.Max - paintings[i].Area.Min).Length / 30)
                    )
                )
            )
                return paintings[i].Biome;
        }
        height += wander * design.Relief.Heights.Length * 0.02;
        for (int i = 0; i < rises.Length; i++)
        {
            if (!design.Biomes[i].PaintedOnly && design.Biomes[i].Heights.Holds(height) && rises[i].Holds(rise))
                return i;
        }
        return rises.Length - 1;
    }
}
