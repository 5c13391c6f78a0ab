namespace Decorum.Worlds;

/// <summary>
/// The finished terrain of a tile. Each cell is two triangles, which meet on the diagonal from its least corner.
/// </summary>
public sealed record Ground : IPlaced
{
    /// <summary>How many cells a tile has along a side.</summary>
    public const int Cells = 32;

    /// <summary>How many corners of cells a tile has along a side.</summary>
    internal const int Corners = Cells + 1;

    readonly ValueList<float> heights;

    internal Ground(Tile tile, double cell, float[] heights, byte[] biomes)
    {
        Tile = tile;
        Cell = cell;
        this.heights = new ValueList<float>(heights);
        Biomes = new ValueList<byte>(biomes);
    }

    /// <summary>Which tile it is.</summary>
    public Tile Tile { get; }

    /// <summary>The heights of the cells' corners, a row at a time.</summary>
    public IReadOnlyList<float> Heights => heights;

    /// <inheritdoc/>
    public Rect Area => new(Corner(0, 0), Corner(Cells, Cells));

    /// <summary>The side of a cell, in metres.</summary>
    internal double Cell { get; }

    /// <summary>For each cell, a row at a time, an index into the design's biomes.</summary>
    internal ValueList<byte> Biomes { get; }

    /// <summary>The height of the mesh at a point of the tile.</summary>
    public double HeightAt(Vec2 point) => At(point).Height;

    /// <summary>Where a corner of a cell is in the world.</summary>
    internal Vec2 Corner(int column, int row) => new Vec2(Tile.X * Cells + column, Tile.Z * Cells + row) * Cell;

    internal GroundSample At(Vec2 point)
    {
        Vec2 inCells = (point - Corner(0, 0)) / Cell;
        int column = Math.Clamp((int)inCells.X, 0, Cells - 1);
        int row = Math.Clamp((int)inCells.Z, 0, Cells - 1);
        double u = inCells.X - column;
        double v = inCells.Z - row;

        // The cell's corners are named by their steps along X and then Z.
        int first = row * Corners + column;
        double h00 = heights[first];
        double h10 = heights[first + 1];
        double h01 = heights[first + Corners];
        double h11 = heights[first + Corners + 1];

        // The rise over a whole cell, on the triangle that the point is in.
        Vec2 rise = u > v ? new Vec2(h10 - h00, h11 - h10) : new Vec2(h11 - h01, h01 - h00);
        double height = h00 + rise.X * u + rise.Z * v;
        return new GroundSample(height, rise / Cell, Biomes[row * Cells + column]);
    }
}

/// <summary>The ground at one point.</summary>
/// <param name="Height">In metres.</param>
/// <param name="Rise">How much it rises for each metre along X and Z.</param>
/// <param name="Biome">An index into the design's biomes.</param>
internal readonly record struct GroundSample(double Height, Vec2 Rise, int Biome);
