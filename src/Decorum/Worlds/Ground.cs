namespace Decorum.Worlds;

/// <summary>A square of the world, by its column and row.</summary>
public sealed record Tile(int X, int Z)
{
    /// <summary>Its id on the board, which its ground and its plants share.</summary>
    public string Id => Invariant($"{X}_{Z}");
}

/// <summary>The finished terrain of a tile. Each cell is two triangles, which meet on the diagonal from its least corner.</summary>
public sealed record Ground : IPlaced
{
    /// <summary>How many cells a tile has along a side.</summary>
    public const int Cells = 32;
    internal const int Corners = Cells + 1;
    readonly Values<float> heights;

    internal Ground(Tile tile, double cell, float[] heights, byte[] biomes) =>
        (Tile, Cell, this.heights, Biomes) = (tile, cell, new(heights), new(biomes));

    /// <summary>Which tile it is.</summary>
    public Tile Tile { get; }

    /// <summary>The heights of the cells' corners, a row at a time.</summary>
    public IReadOnlyList<float> Heights => heights;

    /// <inheritdoc/>
    public Rect Area => new(Corner(0, 0), Corner(Cells, Cells));

    internal double Cell { get; }

    /// <summary>For each cell.</summary>
    internal Values<byte> Biomes { get; }

    /// <summary>The height of the mesh at a point of the tile.</summary>
    public double HeightAt(Vec2 point) => At(point).Height;

    internal Vec2 Corner(int column, int row) => new Vec2(Tile.X * Cells + column, Tile.Z * Cells + row) * Cell;

    /// <summary>The height, the rise for each metre along X and Z, and the biome.</summary>
    internal (double Height, Vec2 Rise, int Biome) At(Vec2 point)
    {
        Vec2 within = (point - Corner(0, 0)) / Cell;
        int column = Math.Clamp((int)within.X, 0, Cells - 1),
            row = Math.Clamp((int)within.Z, 0, Cells - 1),
            first = row * Corners + column;
        float[] h = heights.Items;
        double u = within.X - column,
            v = within.Z - row;
        Vec2 rise =
            u > v
                ? new((double)h[first + 1] - h[first], (double)h[first + Corners + 1] - h[first + 1])
                : new((double)h[first + Corners + 1] - h[first + Corners], (double)h[first + Corners] - h[first]);
        return (h[first] + rise.X * u + rise.Z * v, rise / Cell, Biomes[row * Cells + column]);
    }
}
