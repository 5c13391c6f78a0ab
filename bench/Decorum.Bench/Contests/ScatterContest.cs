using System.Text.Json.Nodes;
using Decorum.Formats.Documents;
using Decorum.Formats.Landscapes;

namespace Decorum.Bench;

/// <summary>A world's scatter module on level ground, tile by tile through the blackboard, beside Poisson disk sampling of as many points.</summary>
internal static class ScatterContest
{
    const int Points = 200_000,
        Side = 3136;
    const double Spacing = 4;

    public static void Run(Contest contest)
    {
        Console.WriteLine($"Scatter {Points} points at a least distance, one thread");
        WorldDesign design = WorldReader.Read(
            Document.Parse(
                $"size: [{Side}, {Side}]\nlayers: {{trees: {{spacing: {Spacing}, clump: 0}}}}\nbiomes: {{even: {{colour: '#000000', trees: {{what: tree, density: 1}}}}}}",
                "even.yaml"
            ),
            "even.yaml"
        );
        int across = (int)(Side / design.TileSize);
        Ground[] tiles =
        [
            .. Enumerable
                .Range(0, across * across)
                .Select(i => new Ground(
                    new Tile(i % across, i / across),
                    design.Cell,
                    new float[Ground.Corners * Ground.Corners],
                    new byte[Ground.Cells * Ground.Cells]
                )),
        ];
        double time = Clock.InTurns(9, () => Sow())[0];
        Vec2[] ours = [.. Sow().All<Sprouts>().SelectMany(tile => tile.Spots).Select(spot => spot.At)];
        JsonNode answer = JsonNode.Parse(
            Contest.Start("node", Contest.Peer("scatter.mjs"), $"{ours.Length}", $"{Spacing}")
        )!;
        Vec2[] theirs =
        [
            .. answer["points"]!.AsArray().Select(point => new Vec2((double)point![0]!, (double)point[1]!)),
        ];
        double rate = ours.Length / time / 1000,
            theirRate = theirs.Length / (double)answer["milliseconds"]! / 1000;
        contest.SameWork(
            ours.Length >= Points
                && Math.Abs((double)theirs.Length / ours.Length - 1) < 0.05
                && KeepApart(ours)
                && KeepApart(theirs),
            $"{ours.Length} points beside {theirs.Length}, none nearer than {Spacing} m, at {rate:0.00} beside {theirRate:0.00} million a second"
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

    static double Density(Vec2[] points) =>
        Rect.Of(points) is var (min, max) ? points.Length * Spacing * Spacing / ((max - min).X * (max - min).Z) : 0;

    static bool KeepApart(Vec2[] points)
    {
        ILookup<(int X, int Z), Vec2> cells = points.ToLookup(point =>
            ((int)(point.X / Spacing), (int)(point.Z / Spacing))
        );
        return cells.All(cell =>
            cell.All(point =>
                Enumerable
                    .Range(0, 9)
                    .Sum(i =>
                        cells[(cell.Key.X + i % 3 - 1, cell.Key.Z + i / 3 - 1)]
                            .Count(other => (other - point).Length < Spacing - 1e-4)
                    ) == 1
            )
        );
    }
}
