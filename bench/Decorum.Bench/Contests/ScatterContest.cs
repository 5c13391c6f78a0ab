using System.Text.Json.Nodes;
using Decorum.Formats.Documents;
using Decorum.Formats.Landscapes;

namespace Decorum.Bench;

/// <summary>
/// A world's scatter module on level ground, tile by tile through the blackboard, beside Poisson disk sampling of as
/// many points.
/// </summary>
internal static class ScatterContest
{
    const int Points = 200_000;
    const int Side = 3136;
    const double Spacing = 4;

    /// <summary>Metres by which rounding may bring two points nearer than the spacing.</summary>
    const double Rounding = 1e-4;

    public static void Run(Contest contest)
    {
        Console.WriteLine($"Scatter {Points} points at a least distance, one thread");
        WorldDesign design = EvenForest();
        Ground[] tiles = LevelGround(design);
        double time = Clock.InTurns(9, () => Sow())[0];
        Vec2[] ours = [.. Sow().All<Sprouts>().SelectMany(tile => tile.Spots).Select(spot => spot.At)];
        string printed = Contest.Start("node", Contest.Peer("scatter.mjs"), $"{ours.Length}", $"{Spacing}");
        JsonNode answer = JsonNode.Parse(printed)!;
        Vec2[] theirs = Contest.Points(answer["points"]!);
        double rate = ours.Length / time / 1000;
        double theirRate = theirs.Length / (double)answer["milliseconds"]! / 1000;
        bool asMany = ours.Length >= Points && Math.Abs((double)theirs.Length / ours.Length - 1) < 0.05;
        contest.SameWork(
            asMany && KeepApart(ours) && KeepApart(theirs),
            $"{ours.Length} points beside {theirs.Length}, none nearer than {Spacing} m, "
                + $"at {rate:0.00} beside {theirRate:0.00} million a second"
        );
        Console.WriteLine($"  points in a square of that side: {Density(ours):0.00} beside {Density(theirs):0.00}");
        Contest.AtLeast("the rate of fast-2d-poisson-disk-sampling", rate / theirRate, 5);

        Board Sow()
        {
            var board = new Board([new Scatter(design, Draws.Seeded(1)).Module]);
            Array.ForEach(tiles, ground => board.Put(ground.Tile.Id, ground));
            board.Settle();
            return board;
        }
    }

    static WorldDesign EvenForest()
    {
        string text = $$$$"""
            size: [{{{{Side}}}}, {{{{Side}}}}]
            layers: {trees: {spacing: {{{{Spacing}}}}, clump: 0}}
            biomes: {even: {colour: '#000000', trees: {what: tree, density: 1}}}
            """;
        return WorldReader.Read(Document.Parse(text, "even.yaml"), "even.yaml");
    }

    static Ground[] LevelGround(WorldDesign design)
    {
        int across = (int)(Side / design.TileSize);
        var tiles = new Ground[across * across];
        for (int i = 0; i < tiles.Length; i++)
        {
            float[] heights = new float[Ground.Corners * Ground.Corners];
            byte[] biomes = new byte[Ground.Cells * Ground.Cells];
            tiles[i] = new Ground(new Tile(i % across, i / across), design.Cell, heights, biomes);
        }
        return tiles;
    }

    static double Density(Vec2[] points)
    {
        var (min, max) = Rect.Of(points);
        Vec2 size = max - min;
        return points.Length * Spacing * Spacing / (size.X * size.Z);
    }

    /// <summary>The only point within the spacing of each is itself.</summary>
    static bool KeepApart(Vec2[] points)
    {
        ILookup<(int X, int Z), Vec2> cells = points.ToLookup(CellOf);
        return points.All(point => CountNear(point) == 1);

        static (int X, int Z) CellOf(Vec2 point) => ((int)(point.X / Spacing), (int)(point.Z / Spacing));

        int CountNear(Vec2 point)
        {
            var (x, z) = CellOf(point);
            int near = 0;
            for (int dz = -1; dz <= 1; dz++)
            {
                for (int dx = -1; dx <= 1; dx++)
                    near += cells[(x + dx, z + dz)].Count(other => (other - point).Length < Spacing - Rounding);
            }
            return near;
        }
    }
}
