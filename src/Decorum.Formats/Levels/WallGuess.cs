namespace Decorum.Formats.Levels;

/// <summary>Tells walls from floor where nothing names them. Walls are what lies round the rest.</summary>
internal static class WallGuess
{
    /// <summary>The share of a floor's rim that a layer of walls covers or touches.</summary>
    const double LeastRimShare = 0.5;

    /// <summary>A layer that covers more of the floor within its rim is more floor.</summary>
    const double MostInnerShare = 0.6;

    /// <summary>A tile of floor is at least this many times as usual within the rim as on it.</summary>
    const double FloorRatio = 4;

    /// <summary>With less of this share of its tiles for floor, a layer has no walls that can be told apart.</summary>
    const double LeastFloorShare = 0.05;

    /// <summary>A tile with this share of its uses against a wall is the face of that wall.</summary>
    const double FaceShare = 0.85;

    /// <summary>The face of a wall is drawn up to this many tiles high.</summary>
    const int FaceRows = 2;

    /// <summary>
    /// The lines of walls enclose at least this many times their own area. Winding corridors seldom do.
    /// </summary>
    const double RoomToLines = 1.5;

    /// <summary>Lines have at least this share of their cells on their rim.</summary>
    const double LineShare = 0.9;

    /// <summary>Whether some cells are thin lines round empty rooms, which are larger than the lines are.</summary>
    public static bool IsOutline(HashSet<GridCell> cells)
    {
        if (cells.Count(cell => IsRim(cell, cells)) < LineShare * cells.Count)
            return false;

        // What is empty between the ends of the rows, and between those of the columns, is most likely enclosed.
        ILookup<int, int> rows = cells.ToLookup(cell => cell.Z, cell => cell.X);
        ILookup<int, int> columns = cells.ToLookup(cell => cell.X, cell => cell.Z);
        return Math.Min(rows.Sum(GapsIn), columns.Sum(GapsIn)) > RoomToLines * cells.Count;

        static double GapsIn(IEnumerable<int> line) => line.Max() - line.Min() + 1.0 - line.Count();
    }

    /// <summary>Whether the cells of a layer lie round a floor, and leave much of it open.</summary>
    public static bool Surrounds(HashSet<GridCell> layer, HashSet<GridCell> floor)
    {
        ILookup<bool, GridCell> byIsRim = floor.ToLookup(cell => IsRim(cell, floor));
        int touched = byIsRim[true].Count(cell => layer.Contains(cell) || Touches(cell, layer));
        int covered = byIsRim[false].Count(layer.Contains);
        return touched > LeastRimShare * byIsRim[true].Count() && covered < MostInnerShare * byIsRim[false].Count();
    }

    /// <summary>
    /// The ids of the walls in a layer that holds both them and the floor, in order. There may be none.
    /// </summary>
    public static int[] WallIds(List<(GridCell Cell, int Id)> tiles)
    {
        HashSet<GridCell> painted = [.. tiles.Select(tile => tile.Cell)];
        ILookup<int, GridCell> cellsOf = tiles.ToLookup(tile => tile.Id, tile => tile.Cell);
        HashSet<GridCell> rim = [.. painted.Where(cell => IsRim(cell, painted))];

        List<int> floorIds =
        [
            .. cellsOf.Where(IsSeldomOnRim).OrderByDescending(Enumerable.Count).Select(same => same.Key),
        ];
        if (floorIds.Sum(id => cellsOf[id].Count()) < LeastFloorShare * painted.Count)
            return [];

        for (int row = 0; row < FaceRows; row++)
        {
            HashSet<GridCell> walls = [.. painted.Except(floorIds.SelectMany(id => cellsOf[id]))];
            int commonest = floorIds[0];
            floorIds.RemoveAll(id => id != commonest && IsFace([.. cellsOf[id]], walls));
        }
        return [.. cellsOf.Select(same => same.Key).Except(floorIds).OrderBy(id => id)];

        bool IsSeldomOnRim(IEnumerable<GridCell> cells)
        {
            double onRim = cells.Count(rim.Contains);
            double within = cells.Count() - onRim;
            return FloorRatio * onRim / rim.Count < within / Math.Max(1, painted.Count - rim.Count);
        }
    }

    /// <summary>A face runs along its wall, where a threshold or a step is a tile or two.</summary>
    static bool IsFace(GridCell[] cells, HashSet<GridCell> walls) =>
        cells.Length > FaceRows && cells.Count(cell => Touches(cell, walls)) >= FaceShare * cells.Length;

    static bool Touches(GridCell cell, HashSet<GridCell> others) =>
        GridCell.Steps.Any(step => others.Contains(cell + step));

    static bool IsRim(GridCell cell, HashSet<GridCell> region) =>
        !GridCell.Steps.All(step => region.Contains(cell + step));
}
