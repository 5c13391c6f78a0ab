namespace Decorum.Scanning;

/// <summary>A square of a grid, or a step from one to another.</summary>
internal readonly record struct Cell(int X, int Z)
{
    /// <summary>The steps to the four neighbours. Each is on the inward side of the one before.</summary>
    public static Cell[] Steps { get; } = [new(1, 0), new(0, 1), new(-1, 0), new(0, -1)];

    public static Cell operator +(Cell a, Cell b) => new(a.X + b.X, a.Z + b.Z);

    public static Cell operator *(Cell a, int times) => new(a.X * times, a.Z * times);

    /// <summary>The cell that holds a point, which is given in cells.</summary>
    public static Cell At(Vec2 point) => new(Portable.Floor(point.X), Portable.Floor(point.Z));

    /// <summary>In cells.</summary>
    public Vec2 Middle => new(X + 0.5, Z + 0.5);

    public Vec2 Direction => new(X, Z);
}

/// <summary>The cells from one corner to another, both included.</summary>
internal readonly record struct CellRange(Cell First, Cell Last)
{
    public int Width => Last.X - First.X + 1;

    public int Depth => Last.Z - First.Z + 1;

    public int Count => Width * Depth;

    public static CellRange Of(IEnumerable<Cell> cells)
    {
        var (min, max) = Rings.Extent(cells.Select(cell => cell.Middle));
        return new CellRange(Cell.At(min), Cell.At(max));
    }

    public bool Holds(Cell cell) => cell.X >= First.X && cell.X <= Last.X && cell.Z >= First.Z && cell.Z <= Last.Z;

    /// <summary>Its place in an array of the range's cells, row by row.</summary>
    public int IndexOf(Cell cell) => (cell.Z - First.Z) * Width + cell.X - First.X;

    public Cell CellAt(int index) => new(First.X + index % Width, First.Z + index / Width);

    public CellRange Grown(int by) => new(First + new Cell(-by, -by), Last + new Cell(by, by));

    /// <summary>What it shares with another. With nothing shared, its last cell comes before its first.</summary>
    public CellRange Within(CellRange other) =>
        new(
            new Cell(Math.Max(First.X, other.First.X), Math.Max(First.Z, other.First.Z)),
            new Cell(Math.Min(Last.X, other.Last.X), Math.Min(Last.Z, other.Last.Z))
        );

    /// <summary>Row by row.</summary>
    public Cursor GetEnumerator() => new(this);

    /// <summary>Lets foreach go through a range without allocating.</summary>
    internal struct Cursor(CellRange range)
    {
        public Cell Current { get; private set; } = new(range.First.X - 1, range.First.Z);

        public bool MoveNext()
        {
            Current = Current.X < range.Last.X ? Current + new Cell(1, 0) : new Cell(range.First.X, Current.Z + 1);
            return range.Holds(Current);
        }
    }
}
