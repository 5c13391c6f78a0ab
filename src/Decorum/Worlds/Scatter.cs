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

    public Vec2 Candidate(int layer, int x, int z) => Candidate(Luck(layer, x, z), x, z, Pitch(design.Layers[layer]));

    [MethodImpl(AggressiveInlining)]
    static Vec2 Candidate(Draws luck, int x, int z, double pitch) =>
        new Vec2(x + luck.For(1).Unit, z + luck.For(2).Unit) * pitch;

    Sprouts Sow(Ground ground, Work work)
    {
        Rect area = ground.Area,
            near = area.Grown(design.Layers.Select(layer => layer.Room).DefaultIfEmpty().Max() + 2);
        RoadPiece[] roads = [.. work.Within<RoadPiece>(near)];
        House[] houses = [.. work.Within<House>(near)];
        Clearing[] clearings = [.. work.Within<Clearing>(area)];
        var spots = new List<Sprout>();
        Vec2 end = Vec2.Min(area.Max, design.Size);
        for (int index = 0; index < design.Layers.Length; index++)
        {
            ScatterLayer layer = design.Layers[index];
            var clumps = new Noise(keys[index]);
            double pitch = Pitch(layer),
                steepest = Grounds.Rise(layer.Slope),
                densest = Math.Min(1, 2 * design.Biomes.Max(biome => biome.Layers[index]?.Density ?? 0));
            (int left, int top, int across) = (
                (int)(area.Min.X / pitch) - 1,
                (int)(area.Min.Z / pitch),
                (int)(area.Max.X / pitch) - (int)(area.Min.X / pitch) + 3
            );
            // Three rows of candidates are at hand: the one being sown, and those on each side of it.
            (Draws Luck, Vec2 At)[] behind = new (Draws, Vec2)[across],
                row = Row(new (Draws, Vec2)[across], index, left, top - 1),
                ahead = Row(new (Draws, Vec2)[across], index, left, top);
            for (int z = top; z <= (int)(area.Max.Z / pitch); z++)
            {
                (behind, row, ahead) = (row, ahead, Row(behind, index, left, z + 1));
                for (int i = 1; i < across - 1; i++)
                {
                    var (luck, at) = row[i];
                    double odds = luck.For(3).Unit;
                    if (
                        odds >= densest
                        || at.X < area.Min.X
                        || at.Z < area.Min.Z
                        || at.X >= end.X
                        || at.Z >= end.Z
                        || Rivals(behind, i, row[i], layer.Spacing)
                            + Rivals(row, i, row[i], layer.Spacing)
                            + Rivals(ahead, i, row[i], layer.Spacing)
                            > 1
                    )
                        continue;
                    var (height, rise, biome) = ground.At(at);
                    if (
                        design.Biomes[biome].Layers[index] is not { } growth
                        || odds >= 2 * growth.Density
                        || height < design.Water + Shore
                        || rise.Length > steepest
                    )
                        continue;
                    double thick =
                        layer.Clump == 0
                            ? 1
                            : 0.06
                                + 1.88
                                    * Noise.Ease(
                                        0.5
                                            + 1.5 * clumps.At(at / layer.Clump)
                                            + 0.7 * clumps.At(at * (3.1 / layer.Clump))
                                    );
                    if (
                        odds < growth.Density * thick
                        && !IsOvershadowed(index, at)
                        && !IsTaken(at, layer.Room, roads, houses, clearings)
                    )
                        spots.Add(new Sprout(index, left + i, z, biome, at));
                }
            }
        }
        return new Sprouts(new([.. spots]));
    }

    (Draws Luck, Vec2 At)[] Row((Draws Luck, Vec2 At)[] row, int layer, int left, int z)
    {
        double pitch = Pitch(design.Layers[layer]);
        for (int i = 0; i < row.Length; i++)
            row[i] = Luck(layer, left + i, z) is var luck ? (luck, Candidate(luck, left + i, z, pitch)) : default;
        return row;
    }

    /// <summary>How many of three candidates are too near one and at least as lucky. It has no branches, since they could not be predicted.</summary>
    [MethodImpl(AggressiveInlining)]
    static int Rivals((Draws Luck, Vec2 At)[] row, int middle, in (Draws Luck, Vec2 At) own, double spacing)
    {
        int rivals = 0;
        foreach (ref readonly var other in row.AsSpan(middle - 1, 3))
            rivals +=
                other.Luck.Key >> 11 >= own.Luck.Key >> 11 & (other.At - own.At).LengthSquared < spacing * spacing
                    ? 1
                    : 0;
        return rivals;
    }

    bool IsOvershadowed(int layer, Vec2 at)
    {
        for (int above = 0; above < layer; above++)
        {
            double room = design.Layers[above].Room,
                pitch = Pitch(design.Layers[above]);
            for (int row = Portable.Floor((at.Z - room) / pitch); row <= Portable.Floor((at.Z + room) / pitch); row++)
            {
                for (
                    int column = Portable.Floor((at.X - room) / pitch);
                    column <= Portable.Floor((at.X + room) / pitch);
                    column++
                )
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
