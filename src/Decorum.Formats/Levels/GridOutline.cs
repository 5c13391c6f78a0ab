using NetTopologySuite.Geometries;

namespace Decorum.Formats.Levels;

/// <summary>Traces the outline and the holes of a stretch of square cells.</summary>
internal static class GridOutline
{
    /// <summary>
    /// Where two cells touch only at a corner, the outline would pinch. A nick of this many metres out of each keeps
    /// it simple.
    /// </summary>
    const double Nick = 0.1;

    /// <summary>The cells must hang together by their sides.</summary>
    public static Polygon Trace(List<GridCell> cells, double cellSize)
    {
        HashSet<GridCell> region = [.. cells];
        return Shapes.Polygons(Shapes.Union(cells.Select(Square))).First();

        Polygon Square(GridCell cell) =>
            Shapes.Polygon([.. GridCell.Steps.SelectMany(step => Corner(cell, step, region, cellSize))]);
    }

    /// <summary>The corner of a cell between one step and the next: one point, or two if it is nicked.</summary>
    static Vec2[] Corner(GridCell cell, GridCell step, HashSet<GridCell> region, double cellSize)
    {
        GridCell turn = step.QuarterTurned;
        Vec2 ahead = step.ToVec2();
        Vec2 aside = turn.ToVec2();
        Vec2 corner = (cell.Middle + (ahead + aside) / 2) * cellSize;

        bool hasDiagonal = region.Contains(cell + step + turn);
        bool pinches = hasDiagonal && !region.Contains(cell + step) && !region.Contains(cell + turn);
        return pinches ? [corner - aside * Nick, corner - ahead * Nick] : [corner];
    }
}
