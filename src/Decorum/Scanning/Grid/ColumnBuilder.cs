namespace Decorum.Scanning;

/// <summary>How a face lies, from the worst to stand on to the best.</summary>
internal enum Lie : byte
{
    Steep,
    Sloping,
    Level,
}

/// <summary>A stretch of a column that the level's faces pass through.</summary>
/// <param name="Low">Its underside. Heights are floats, which halves the memory of a large level.</param>
/// <param name="High">Its top.</param>
/// <param name="Lie">That of its top.</param>
internal readonly record struct Slab(float Low, float High, Lie Lie);

/// <summary>Works out the slabs of one tile's columns from the triangles in it.</summary>
internal sealed class ColumnBuilder
{
    /// <summary>
    /// Slabs that are no more metres apart are one, which closes the cracks between a level's pieces.
    /// </summary>
    const float Crack = 0.04f;

    /// <summary>Faces whose tops are within these metres share a slab's top.</summary>
    const float SameTop = 0.02f;

    readonly Lattice cells;
    readonly double datum;
    readonly Chopper chopper = new();
    readonly PieceTaker take;
    readonly Vec3[] face = new Vec3[3];

    /// <summary>For each cell of the tile, its slabs from the lowest up.</summary>
    readonly RefList<Slab>[] columns =
    [
        .. Enumerable.Range(0, Heightfield.TileCells * Heightfield.TileCells).Select(_ => new RefList<Slab>()),
    ];

    CellRange tile;
    Lie lie;

    /// <param name="cells">The grid.</param>
    /// <param name="datum">The height from which slabs are measured.</param>
    public ColumnBuilder(Lattice cells, double datum)
    {
        this.cells = cells;
        this.datum = datum;
        take = Add;
    }

    /// <summary>The columns of a tile, row by row. They last until the next call.</summary>
    public RefList<Slab>[] Build(Cell which, TriangleBins bins)
    {
        Cell first = which * Heightfield.TileCells;
        tile = new CellRange(first, first + new Cell(1, 1) * (Heightfield.TileCells - 1));
        foreach (RefList<Slab> column in columns)
            column.Count = 0;

        foreach (int number in bins.In(which))
        {
            Triangle triangle = bins[number];
            lie = LieOf(triangle);
            if (triangle.Normal == default)
                continue;
            face[0] = cells.InCells(triangle.A);
            face[1] = cells.InCells(triangle.B);
            face[2] = cells.InCells(triangle.C);
            chopper.Chop(face, tile, take);
        }
        return columns;
    }

    static Slab Merged(Slab a, Slab b)
    {
        float high = Math.Max(a.High, b.High);
        Lie first = a.High >= high - SameTop ? a.Lie : Lie.Steep;
        Lie second = b.High >= high - SameTop ? b.Lie : Lie.Steep;
        return new Slab(Math.Min(a.Low, b.Low), high, first > second ? first : second);
    }

    static Lie LieOf(in Triangle face)
    {
        if (!face.IsWalkable)
            return Lie.Steep;
        return face.IsLevel ? Lie.Level : Lie.Sloping;
    }

    void Add(Cell cell, Span<Vec3> piece)
    {
        Interval heights = Chopper.Reach(piece, Chopper.Up);
        var slab = new Slab((float)(heights.Min - datum), (float)(heights.Max - datum), lie);
        RefList<Slab> column = columns[tile.IndexOf(cell)];

        // The slabs from first up to end touch the new one, and give way to it.
        int first = 0;
        while (first < column.Count && slab.Low - column[first].High > Crack)
            first++;
        int end = first;
        for (; end < column.Count && column[end].Low - slab.High <= Crack; end++)
            slab = Merged(slab, column[end]);

        int above = column.Count - end;
        if (end == first)
            column.Add(default);
        if (end != first + 1)
            column.Span.Slice(end, above).CopyTo(column.Span[(first + 1)..]);
        column.Count = first + 1 + above;
        column[first] = slab;
    }
}
