namespace Decorum.Scanning;

/// <summary>How a grid lies on the plan.</summary>
/// <param name="Origin">The corner of its cell 0, 0.</param>
/// <param name="Forward">The direction of its Z.</param>
/// <param name="Side">Of a cell, in metres.</param>
internal readonly record struct Lattice(Vec2 Origin, Vec2 Forward, double Side)
{
    public Lattice(Vec2 origin, double side)
        : this(origin, new Vec2(0, 1), side) { }

    /// <summary>A point of the plan, measured in cells.</summary>
    public Vec2 InCells(Vec2 point) => (point - Origin).Unturned(Forward) / Side;

    /// <summary>The same, with its height left in metres.</summary>
    public Vec3 InCells(Vec3 point) => InCells(point.Flat).AtHeight(point.Y);

    public Vec2 OnPlan(Vec2 inCells) => Origin + (inCells * Side).Turned(Forward);

    public Cell CellAt(Vec2 point) => Cell.At(InCells(point));

    public Vec2 MiddleOf(Cell cell) => OnPlan(cell.Middle);

    /// <summary>The least range that holds some points of the plan.</summary>
    public CellRange Around(IEnumerable<Vec2> points) => CellRange.Of(points.Select(CellAt));

    /// <summary>The cells under a rectangle, for a grid that is square to the plan.</summary>
    public CellRange Under(Rect area) => new(CellAt(area.Min), CellAt(area.Max));

    /// <summary>The cells whose middles are inside an outline and outside its holes, row by row.</summary>
    public List<Cell> Inside(IEnumerable<IReadOnlyList<Vec2>> rings)
    {
        List<(int Row, double X)> crossings = [];
        foreach (var (start, end) in rings.SelectMany(Rings.Edges))
        {
            Vec2 from = InCells(start);
            Vec2 to = InCells(end);
            int endRow = FirstMiddleFrom(Math.Max(from.Z, to.Z));
            for (int row = FirstMiddleFrom(Math.Min(from.Z, to.Z)); row < endRow; row++)
                crossings.Add((row, from.X + (to.X - from.X) * (row + 0.5 - from.Z) / (to.Z - from.Z)));
        }
        crossings.Sort();

        // Each row has an even number of crossings, and is inside between those of a pair.
        List<Cell> cells = [];
        for (int pair = 0; pair + 1 < crossings.Count; pair += 2)
        {
            int end = FirstMiddleFrom(crossings[pair + 1].X);
            for (int x = FirstMiddleFrom(crossings[pair].X); x < end; x++)
                cells.Add(new Cell(x, crossings[pair].Row));
        }
        return cells;
    }

    static int FirstMiddleFrom(double position) => Portable.Ceiling(position - 0.5);
}
