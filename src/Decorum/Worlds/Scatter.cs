namespace Decorum.Worlds;

/// <summary>
/// Finds where things grow. Each layer has a grid with one candidate in each cell, which depends on the seed alone, and
/// a candidate gives way to any luckier one that is too near. So no spot depends on whether another is taken: tiles
/// need no neighbours, and clearing one spot moves nothing else.
/// </summary>
internal sealed class Scatter(WorldDesign design, Draws draws)
{
    /// <summary>How far above the water things grow.</summary>
    const double ShoreHeight = 0.3;

    /// <summary>
    /// The side of a cell, in spacings. Above 1, a candidate's rivals are all in the cells round its own.
    /// </summary>
    const double SpacingsPerCell = 1.35;

    // Clumps multiply a layer's density by from 0.06 in a glade to 1.94 in a grove, which leaves its mean as it was.
    const double GladeFactor = 0.06;
    const double GroveGain = 1.88;

    /// <summary>More than any clump's factor, so that most candidates can be refused before noise is sampled.</summary>
    const double ClumpFactorBound = 2;

    // Clumps are coarse noise, with finer noise at this frequency to fray their edges.
    const double CoarseClumpWeight = 1.5;
    const double FineClumpWeight = 0.7;
    const double FineClumpFrequency = 3.1;

    /// <summary>Drops the low bits of a key, which leaves those of <see cref="Draws.Unit"/>.</summary>
    const int LuckShift = 11;

    readonly Draws[] layerDraws = [.. design.Layers.Select(layer => draws.For("scatter").For(layer.Name))];

    public Module Module => Module.Converter<Ground, Sprouts>("scatter", Sow);

    /// <summary>The draws of one cell of a layer.</summary>
    public Draws Luck(int layer, int x, int z) => layerDraws[layer].For(((ulong)(uint)x << 32) | (uint)z);

    /// <summary>Where the candidate of a cell is, whether or not anything grows there.</summary>
    public Vec2 SpotIn(int layer, int x, int z) => SpotIn(Luck(layer, x, z), x, z, CellSize(design.Layers[layer]));

    [MethodImpl(AggressiveInlining)]
    static Vec2 SpotIn(Draws luck, int x, int z, double cellSize) =>
        new Vec2(x + luck.For(SpotDraw.X).Unit, z + luck.For(SpotDraw.Z).Unit) * cellSize;

    static double CellSize(ScatterLayer layer) => layer.Spacing * SpacingsPerCell;

    Sprouts Sow(Ground ground, Work work)
    {
        var obstacles = new ScatterObstacles(ground.Area, design.Layers, work);
        var spots = new List<Sprout>();
        for (int layer = 0; layer < design.Layers.Length; layer++)
            SowLayer(layer, ground, obstacles, spots);
        return new Sprouts(new ValueList<Sprout>([.. spots]));
    }

    /// <summary>Adds the spots of one layer, a row of cells at a time. The cheapest tests come first.</summary>
    void SowLayer(int layerIndex, Ground ground, ScatterObstacles obstacles, List<Sprout> spots)
    {
        ScatterLayer layer = design.Layers[layerIndex];
        var clumps = new Noise(layerDraws[layerIndex]);
        double steepest = Terrain.Gradient(layer.Slope);
        double bestOdds = BestOdds(layerIndex);
        Rect area = ground.Area;
        Rect owned = area with { Max = Vec2.Min(area.Max, design.Size) };

        // Each row has a spare cell at both ends, to hold the rivals of those in the tile.
        double cellSize = CellSize(layer);
        int firstColumn = (int)(area.Min.X / cellSize) - 1;
        int columns = (int)(area.Max.X / cellSize) + 2 - firstColumn;
        int firstRow = (int)(area.Min.Z / cellSize);
        int lastRow = (int)(area.Max.Z / cellSize);

        // Three rows of candidates are at hand: the one being sown, and those on each side of it.
        var behind = new Candidate[columns];
        var row = new Candidate[columns];
        var ahead = new Candidate[columns];
        FillRow(row, layerIndex, firstColumn, firstRow - 1);
        FillRow(ahead, layerIndex, firstColumn, firstRow);
        for (int z = firstRow; z <= lastRow; z++)
        {
            // The row that falls out of use lends its array to the new one.
            Candidate[] spare = behind;
            behind = row;
            row = ahead;
            ahead = spare;
            FillRow(ahead, layerIndex, firstColumn, z + 1);
            for (int i = 1; i < columns - 1; i++)
            {
                Vec2 at = row[i].At;
                double odds = row[i].Luck.For(SpotDraw.Odds).Unit;
                if (odds >= bestOdds || !IsInside(at, owned) || IsCrowdedOut(behind, row, ahead, i, layer.Spacing))
                    continue;

                GroundSample sample = ground.At(at);
                double density = design.Biomes[sample.Biome].Layers[layerIndex]?.Density ?? 0;
                if (odds >= ClumpFactorBound * density || !IsFirm(sample, steepest))
                    continue;
                if (odds >= density * ClumpFactor(layer, clumps, at))
                    continue;
                if (!IsNearEarlierLayer(layerIndex, at) && !obstacles.Block(at, layer.Room))
                    spots.Add(new Sprout(layerIndex, firstColumn + i, z, sample.Biome, at));
            }
        }
    }

    /// <summary>At least the share of a layer's candidates that grow anywhere.</summary>
    double BestOdds(int layer)
    {
        double densest = design.Biomes.Max(biome => biome.Layers[layer]?.Density ?? 0);
        return Math.Min(1, ClumpFactorBound * densest);
    }

    void FillRow(Candidate[] row, int layer, int firstColumn, int z)
    {
        double cellSize = CellSize(design.Layers[layer]);
        for (int i = 0; i < row.Length; i++)
        {
            int x = firstColumn + i;
            Draws luck = Luck(layer, x, z);
            row[i] = new Candidate(luck, SpotIn(luck, x, z, cellSize));
        }
    }

    /// <summary>The far edges are left out, so that a spot on a border is in one tile alone.</summary>
    [MethodImpl(AggressiveInlining)]
    static bool IsInside(Vec2 at, in Rect area) =>
        at.X >= area.Min.X && at.Z >= area.Min.Z && at.X < area.Max.X && at.Z < area.Max.Z;

    [MethodImpl(AggressiveInlining)]
    static bool IsCrowdedOut(Candidate[] behind, Candidate[] row, Candidate[] ahead, int column, double spacing)
    {
        ref readonly Candidate own = ref row[column];
        int rivals = CountRivals(behind, column, own, spacing);
        rivals += CountRivals(row, column, own, spacing);
        rivals += CountRivals(ahead, column, own, spacing);
        // It has counted itself.
        return rivals > 1;
    }

    /// <summary>
    /// How many of three candidates are too near one and at least as lucky. It has no branches, since they could not be
    /// predicted.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    static int CountRivals(Candidate[] row, int middle, in Candidate own, double spacing)
    {
        int rivals = 0;
        foreach (ref readonly Candidate other in row.AsSpan(middle - 1, 3))
        {
            bool isAsLucky = other.Luck.Key >> LuckShift >= own.Luck.Key >> LuckShift;
            bool isTooNear = (other.At - own.At).LengthSquared < spacing * spacing;
            rivals += isAsLucky & isTooNear ? 1 : 0;
        }
        return rivals;
    }

    /// <summary>Whether ground is dry enough and level enough to grow on.</summary>
    [MethodImpl(AggressiveInlining)]
    bool IsFirm(in GroundSample sample, double steepest) =>
        sample.Height >= design.Water + ShoreHeight && sample.Rise.Length <= steepest;

    /// <summary>By how much groves and glades multiply a layer's density at a point.</summary>
    [MethodImpl(AggressiveInlining)]
    static double ClumpFactor(ScatterLayer layer, Noise clumps, Vec2 at)
    {
        if (layer.Clump == 0)
            return 1;
        double coarse = clumps.At(at / layer.Clump);
        double fine = clumps.At(at * (FineClumpFrequency / layer.Clump));
        return GladeFactor + GroveGain * Noise.Ease(0.5 + CoarseClumpWeight * coarse + FineClumpWeight * fine);
    }

    /// <summary>Whether a point is in the room of an earlier layer's candidate, grown or not.</summary>
    bool IsNearEarlierLayer(int layer, Vec2 at)
    {
        for (int earlier = 0; earlier < layer; earlier++)
        {
            double room = design.Layers[earlier].Room;
            double cellSize = CellSize(design.Layers[earlier]);
            int firstColumn = Portable.Floor((at.X - room) / cellSize);
            int lastColumn = Portable.Floor((at.X + room) / cellSize);
            int firstRow = Portable.Floor((at.Z - room) / cellSize);
            int lastRow = Portable.Floor((at.Z + room) / cellSize);
            for (int z = firstRow; z <= lastRow; z++)
            {
                for (int x = firstColumn; x <= lastColumn; x++)
                {
                    if ((SpotIn(earlier, x, z) - at).LengthSquared < room * room)
                        return true;
                }
            }
        }
        return false;
    }

    /// <summary>The one spot of a cell at which something might grow.</summary>
    readonly record struct Candidate(Draws Luck, Vec2 At);
}
