using CsCheck;

namespace Decorum.Tests;

/// <summary>The word-at-a-time grid code, beside plain loops over sets of cells.</summary>
public class GridTests
{
    static (BitGrid Grid, HashSet<(int X, int Z)> Cells) Blocky(Random random, int columns, int rows)
    {
        var grid = new BitGrid();
        grid.Reset(columns, rows);
        HashSet<(int X, int Z)> cells =
        [
            .. Enumerable.Range(0, columns * rows).Select(i => (i % columns, i / columns)),
        ];
        for (int blocks = random.Next(14); blocks > 0; blocks--)
        {
            int x = random.Next(columns);
            int z = random.Next(rows);
            int width = random.Next(1, columns);
            int depth = random.Next(1, 3);
            if (random.Next(2) != 0)
                (width, depth) = (depth, width);
            cells.RemoveWhere(cell => cell.X >= x && cell.X < x + width && cell.Z >= z && cell.Z < z + depth);
        }
        foreach (var (x, z) in cells)
            grid.Flip(z, x, x);
        return (grid, cells);
    }

    static int Cell(BitGrid grid, (int X, int Z) at) => (at.Z * grid.Stride << 6) + at.X;

    static HashSet<(int X, int Z)> Cells(BitGrid grid) =>
        [
            .. Enumerable
                .Range(0, grid.Length << 6)
                .Where(grid.Has)
                .Select(cell => (cell % (grid.Stride << 6), cell / (grid.Stride << 6))),
        ];

    static (int X, int Z)[] Around((int X, int Z) at) =>
        [(at.X - 1, at.Z), (at.X + 1, at.Z), (at.X, at.Z - 1), (at.X, at.Z + 1)];

    static HashSet<(int X, int Z)> Joined(HashSet<(int X, int Z)> cells, (int X, int Z) seed)
    {
        HashSet<(int X, int Z)> found = [seed];
        for (var open = new Stack<(int, int)>([seed]); open.TryPop(out var at); )
            Around(at).Where(next => cells.Contains(next) && found.Add(next)).ToList().ForEach(next => open.Push(next));
        return found;
    }

    [Fact]
    public void Eroding_keeps_the_cells_that_have_all_four_neighbours() => Gen.Int.Check(100, seed =>
        {
            var random = new Random(seed);
            var (grid, cells) = Blocky(random, random.Next(3, 200), random.Next(3, 30));
            HashSet<(int X, int Z)> inner = [.. cells.Where(cell => Around(cell).All(cells.Contains))];
            Assert.Equal(inner.Count > 0, grid.Erode());
            Assert.True(Cells(grid).SetEquals(inner.Count > 0 ? inner : cells));
        });

    [Fact]
    public void A_flood_reaches_the_cells_that_a_search_does() => Gen.Int.Check(150, seed =>
        {
            var random = new Random(seed);
            var (grid, cells) = Blocky(random, random.Next(3, random.Next(2) == 0 ? 64 : 200), random.Next(3, 30));
            if (cells.Count == 0)
                return;
            var filled = new BitGrid();
            HashSet<(int X, int Z)> joined = Joined(cells, cells.First());
            new Flood().Fill(grid, Cell(grid, cells.First()), filled);
            Assert.True(Cells(filled).SetEquals(joined));
            if (grid.Stride == 1)
                Assert.Equal(
                    joined.Count == cells.Count,
                    Flood.IsJoined(grid.Words.AsSpan(0, grid.Rows), new ulong[grid.Rows])
                );
        });

    [Fact]
    public void The_pockets_that_an_item_closes_off_are_what_a_whole_flood_misses()
    {
        int closed = 0;
        foreach (Random random in Enumerable.Range(0, 80).Select(seed => new Random(seed)))
        {
            var (grid, cells) = Blocky(random, 140, 90);
            (int X, int Z) root = cells.Max();
            (int X, int Z) corner = (random.Next(4, 12), random.Next(4, 12));
            cells = Joined(cells, root);
            cells.RemoveWhere(cell =>
                (cell.X == corner.X && cell.Z <= corner.Z) || (cell.Z == corner.Z && cell.X <= corner.X)
            );
            grid.Reset(140, 90);
            cells.ToList().ForEach(cell => grid.Flip(cell.Z, cell.X, cell.X));
            var pockets = new Pockets();
            if (!pockets.Find(grid, Cell(grid, root), new GridWindow(0, corner.Z + 1, 0, corner.X + 1)))
                continue;
            foreach (var (index, word) in pockets.Cells)
                grid.Words[index] &= ~word;
            Assert.True(Cells(grid).SetEquals(Joined(cells, root)));
            closed += pockets.Cells.Length > 0 ? 1 : 0;
        }
        Assert.InRange(closed, 30, 80);
    }

    [Fact]
    public void Another_decoder_reads_a_picture_back()
    {
        byte[] pixels = new byte[3 * 37 * 11];
        new Random(1).NextBytes(pixels);
        var read = StbImageSharp.ImageResult.FromMemory(PngFile.Of(pixels, 37, 11));
        Assert.Equal((37, 11), (read.Width, read.Height));
        Assert.Equal(pixels, read.Data);
    }
}
