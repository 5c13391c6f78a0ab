namespace Decorum.Formats.Levels;

/// <summary>A square of a grid, or a step from one square to another.</summary>
internal readonly record struct GridCell(int X, int Z)
{
    /// <summary>The steps to the four cells beside one. Each is a quarter turn from the last.</summary>
    public static GridCell[] Steps { get; } = [new(1, 0), new(0, 1), new(-1, 0), new(0, -1)];

    /// <summary>In cells from the origin.</summary>
    public Vec2 Middle => new(X + 0.5, Z + 0.5);

    /// <summary>The step that follows this one in <see cref="Steps"/>.</summary>
    public GridCell QuarterTurned => new(-Z, X);

    public static GridCell operator +(GridCell cell, GridCell step) => new(cell.X + step.X, cell.Z + step.Z);

    public static GridCell operator -(GridCell cell, GridCell step) => new(cell.X - step.X, cell.Z - step.Z);

    public static GridCell operator -(GridCell step) => new(-step.X, -step.Z);

    /// <summary>The cell that a point is in, which is given in cells from the origin.</summary>
    public static GridCell Around(Vec2 point) => new(Portable.Floor(point.X), Portable.Floor(point.Z));

    /// <summary>Sorts cells into the groups that hang together, in reading order of their first cells.</summary>
    /// <param name="cells">In any order.</param>
    /// <param name="isJoined">Whether a cell is joined to the one that is a given step away.</param>
    public static List<List<GridCell>> Regions(IEnumerable<GridCell> cells, Func<GridCell, GridCell, bool> isJoined)
    {
        HashSet<GridCell> unvisited = [.. cells];
        GridCell[] inReadingOrder = [.. unvisited.OrderBy(cell => cell.Z).ThenBy(cell => cell.X)];
        var regions = new List<List<GridCell>>();
        foreach (GridCell first in inReadingOrder)
        {
            if (unvisited.Remove(first))
                regions.Add(Flood(first));
        }
        return regions;

        List<GridCell> Flood(GridCell first)
        {
            List<GridCell> region = [first];
            for (int i = 0; i < region.Count; i++)
            {
                GridCell cell = region[i];
                foreach (GridCell step in Steps)
                {
                    if (isJoined(cell, step) && unvisited.Remove(cell + step))
                        region.Add(cell + step);
                }
            }
            return region;
        }
    }

    public Vec2 ToVec2() => new(X, Z);

    /// <summary>Its corners, in a grid whose cells are of some size.</summary>
    public Vec2[] Square(double size) => Rings.Rectangle(ToVec2() * size, new Vec2(X + 1, Z + 1) * size);

    // A record would print its properties, and the quarter turn of each has another.
    public override string ToString() => Invariant($"{X}, {Z}");
}
