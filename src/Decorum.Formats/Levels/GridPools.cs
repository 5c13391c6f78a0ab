using NetTopologySuite.Geometries;

namespace Decorum.Formats.Levels;

/// <summary>Merges the flooded cells of a room into a few polygons, which have no holes and do not overlap.</summary>
internal static class GridPools
{
    /// <summary>Square metres. Less is a sliver that a round wall has cut from a cell.</summary>
    const double LeastArea = 0.01;

    public static IEnumerable<IReadOnlyList<Vec2>> Trace(IEnumerable<GridCell> cells, double cellSize, Room room)
    {
        Polygon floor = Shapes.Polygon(room.Outline);
        return WithoutIslands(cells)
            .Select(pool => Shapes.Polygon([.. Shapes.Corners(pool.ExteriorRing).Select(corner => corner * cellSize)]))
            .SelectMany(pool => Shapes.Polygons(pool.Intersection(floor)))
            .Where(pool => pool.Area > LeastArea)
            .Select(pool => Shapes.Corners(pool.ExteriorRing));
    }

    /// <summary>In cells. A pool with an island is cut in two along the island's first row.</summary>
    static IEnumerable<Polygon> WithoutIslands(IEnumerable<GridCell> cells)
    {
        var waiting = new Queue<List<GridCell>>(Pools(cells));
        while (waiting.TryDequeue(out List<GridCell>? pool))
        {
            Polygon shape = Shapes.Polygons(Shapes.Union(pool.Select(Square))).First();
            if (shape.NumInteriorRings == 0)
            {
                yield return shape;
                continue;
            }

            // The middle island halves the work that is left.
            double[] rows = [.. shape.InteriorRings.Select(ring => ring.EnvelopeInternal.MinY).OrderBy(row => row)];
            double cut = rows[rows.Length / 2];
            foreach (List<GridCell> part in pool.GroupBy(cell => cell.Z < cut).SelectMany(Pools))
                waiting.Enqueue(part);
        }
    }

    static List<List<GridCell>> Pools(IEnumerable<GridCell> cells) => GridCell.Regions(cells, (_, _) => true);

    static Polygon Square(GridCell cell) => Shapes.Polygon(cell.Square(size: 1));
}
