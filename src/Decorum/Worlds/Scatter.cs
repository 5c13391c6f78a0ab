namespace Decorum.Worlds;

/// <summary>A spot where something of a layer grows, named by its cell of that layer's grid.</summary>
internal readonly record struct Sprout(int Layer, int X, int Z, int Biome, Vec2 At);

/// <summary>The spots of a tile.</summary>
internal sealed record Sprouts(Values<Sprout> Spots);

/// <summary>
/// Finds where things grow. Each layer has a grid with one candidate in each cell, which depends on the seed alone, and a
/// candidate gives way to any luckier one that is too near. So no spot depends on whether another is taken: tiles need no
/// neighbours, and clearing one spot moves nothing else.
/// </summary>
internal sealed class Scatter(WorldDesign design, Draws draws)
{
    /// <summary>How far above the water things grow.</summary>
    const double Shore = 0.3;
    readonly Draws[] keys = [.. design.Layers.Select(layer => draws.For("scatter").For(layer.Name))];

    public Module Module => Module.Converter<Ground, Sprouts>("scatter", Sow);

    public static double Pitch(ScatterLayer layer) => layer.Spacing * 1.35;

    public Draws Luck(int layer, int x, int z) => keys[layer].For((ulong)(uint)x << 32 | (uint)z);

    public Vec2 Candidate(int layer, int x, int z) => Luck(layer, x, z) is var luck ? new Vec2(x + luck.For(1).Unit, z + luck.For(2).Unit) * Pitch(design.Layers[layer]) : default;

    Sprouts Sow(Ground ground, Work work)
    {
        Rect area = ground.Area, near = area.Grown(design.Layers.Select(layer => layer.Room).DefaultIfEmpty().Max() + 2);
        RoadPiece[] roads = [.. work.Within<RoadPiece>(near)];
        House[] houses = [.. work.Within<House>(near)];
        Clearing[] clearings = [.. work.Within<Clearing>(area)];
        var spots = new List<Sprout>();
        for (int index = 0; index < design.Layers.Length; index++)
        {
            ScatterLayer layer = design.Layers[index];
            var clumps = new Noise(keys[index]);
            double pitch = Pitch(layer), steepest = Grounds.Rise(layer.Slope), densest = Math.Min(1, 2 * design.Biomes.Max(biome => biome.Layers[index]?.Density ?? 0));
            for (int z = (int)(area.Min.Z / pitch); z <= (int)(area.Max.Z / pitch); z++)
            {
                for (int x = (int)(area.Min.X / pitch); x <= (int)(area.Max.X / pitch); x++)
                {
                    double odds = Luck(index, x, z).For(3).Unit;
                    if (odds >= densest || Candidate(index, x, z) is var at && (at.X < area.Min.X || at.Z < area.Min.Z || at.X >= Math.Min(area.Max.X, design.Size.X) || at.Z >= Math.Min(area.Max.Z, design.Size.Z)))
                        continue;
                    var (height, rise, biome) = ground.At(at);
                    if (design.Biomes[biome].Layers[index] is not { } growth || odds >= 2 * growth.Density || height < design.Water + Shore || rise.Length > steepest)
                        continue;
                    double thick = layer.Clump == 0 ? 1 : 0.06 + 1.88 * Noise.Ease(0.5 + 1.5 * clumps.At(at / layer.Clump) + 0.7 * clumps.At(at * (3.1 / layer.Clump)));
                    if (odds < growth.Density * thick && !IsCrowded(index, x, z, at) && !IsTaken(at, layer.Room, roads, houses, clearings))
                        spots.Add(new Sprout(index, x, z, biome, at));
                }
            }
        }
        return new Sprouts(new([.. spots]));
    }

    bool IsCrowded(int layer, int x, int z, Vec2 at)
    {
        double spacing = design.Layers[layer].Spacing, luck = Luck(layer, x, z).Unit;
        for (int i = 0; i < 9; i++)
        {
            if (i != 4 && Luck(layer, x + i % 3 - 1, z + i / 3 - 1).Unit >= luck && (Candidate(layer, x + i % 3 - 1, z + i / 3 - 1) - at).LengthSquared < spacing * spacing)
                return true;
        }
        for (int above = 0; above < layer; above++)
        {
            double room = design.Layers[above].Room, pitch = Pitch(design.Layers[above]);
            for (int row = Portable.Floor((at.Z - room) / pitch); row <= Portable.Floor((at.Z + room) / pitch); row++)
            {
                for (int column = Portable.Floor((at.X - room) / pitch); column <= Portable.Floor((at.X + room) / pitch); column++)
                {
                    if ((Candidate(above, column, row) - at).LengthSquared < room * room)
                        return true;
                }
            }
        }
        return false;
    }

    static bool IsTaken(Vec2 at, double room, RoadPiece[] roads, House[] houses, Clearing[] clearings)
    {
        foreach (RoadPiece road in roads)
        {
            if (road.Area.Distance(at) < room && road.Nearest(at).Gap < road.Width / 2 + room)
                return true;
        }
        foreach (House house in houses)
        {
            if (house.Distance(at) < room + 2)
                return true;
        }
        foreach (Clearing clearing in clearings)
        {
            if ((clearing.At - at).Length < clearing.Radius)
                return true;
        }
        return false;
    }
}
