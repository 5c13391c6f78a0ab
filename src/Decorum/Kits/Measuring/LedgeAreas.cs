namespace Decorum.Kits;

/// <summary>Fits a few rectangles, or one ellipse, into the free part of one level of a model.</summary>
/// <param name="headroom">For each cell, the clear height above the level; 0 off it. Cells are zeroed as used.</param>
/// <param name="columns">The model's grid.</param>
/// <param name="y">The height of the level.</param>
internal sealed class LedgeAreas(double[] headroom, Columns columns, double y)
{
    /// <summary>An area of fewer cells is a detail of the model, and no surface.</summary>
    public const int FewestCells = 30;

    /// <summary>An area after the first must be larger, or the scraps round the first would count.</summary>
    const int FewestLaterCells = 3 * FewestCells;

    const int MostAreas = 4;
    const int Across = Columns.Across;

    /// <summary>As a share of the model's height. Less headroom is a joint between parts.</summary>
    const double LeastHeadroomShare = 0.06;

    /// <summary>A level is round if an ellipse covers this many times what the largest rectangle does.</summary>
    const double RoundAdvantage = 1.15;

    /// <summary>
    /// The largest area first, and then what is left beside it: the two wings of a corner desk, or the bays of a shelf.
    /// </summary>
    public List<Surface> Find()
    {
        var areas = new List<Surface>();
        while (areas.Count < MostAreas && UsualHeadroom() is { } clear)
        {
            bool isFirst = areas.Count == 0;
            bool[] open = Array.ConvertAll(headroom, height => height >= clear);
            CellRectangle rectangle = LargestRectangle(open);
            if (isFirst && LargestEllipse(open, clear) is { } ellipse && IsClearlyLarger(ellipse, rectangle))
                return [ellipse];
            if (rectangle.Cells < (isFirst ? FewestCells : FewestLaterCells))
                break;

            areas.Add(ToSurface(rectangle, clear));
            for (int row = rectangle.Top; row <= rectangle.Bottom; row++)
                Array.Clear(headroom, row * Across + rectangle.Left, rectangle.Width);
        }
        return areas;
    }

    /// <summary>The headroom that three quarters of the free cells have; null if too few are free.</summary>
    double? UsualHeadroom()
    {
        double least = columns.Bounds.Size.Y * LeastHeadroomShare;
        double[] heights = [.. headroom.Where(height => height > least).OrderBy(height => height)];
        if (heights.Length < FewestCells)
            return null;

        // A lip or a handle over a few cells should trim the area, and not lower all of it.
        // But the underside of a shelf is never quite level in a file's numbers, and all of it must count.
        double usual = heights[heights.Length / 4];
        return heights.First(height => height >= usual - Ledges.ToleranceOf(columns));
    }

    bool IsClearlyLarger(Surface ellipse, CellRectangle rectangle) =>
        ellipse.Area > RoundAdvantage * rectangle.Cells * columns.Step.X * columns.Step.Z;

    /// <summary>It reaches the middles of the outermost cells, since only their middles were tested.</summary>
    Surface ToSurface(CellRectangle rectangle, double clear)
    {
        var (left, top, right, bottom) = rectangle;
        Vec2 middle = columns.Middle((left + right) / 2.0, (top + bottom) / 2.0);
        var size = new Vec2((right - left) * columns.Step.X, (bottom - top) * columns.Step.Z);
        return new Surface(middle.AtHeight(y), size, clear);
    }

    /// <summary>Tries each cell as the bottom right corner, and widens to the left from it.</summary>
    static CellRectangle LargestRectangle(bool[] open)
    {
        // For each column, how many open cells end at the present row.
        int[] openRows = new int[Across];
        CellRectangle largest = default;
        int mostCells = 0;
        for (int bottom = 0; bottom < Across; bottom++)
        {
            for (int right = 0; right < Across; right++)
            {
                openRows[right] = open[bottom * Across + right] ? openRows[right] + 1 : 0;
                int rows = openRows[right];
                for (int left = right; left >= 0 && openRows[left] > 0; left--)
                {
                    rows = Math.Min(rows, openRows[left]);
                    int cells = rows * (right - left + 1);
                    if (cells <= mostCells)
                        continue;
                    mostCells = cells;
                    largest = new CellRectangle(left, bottom - rows + 1, right, bottom);
                }
            }
        }
        return largest;
    }

    /// <summary>
    /// The largest ellipse that has the middle and the proportions of the open cells, and holds no other cell.
    /// </summary>
    Surface? LargestEllipse(bool[] open, double clear)
    {
        IEnumerable<int> cells = Enumerable.Range(0, open.Length);
        var (min, max) = Rings.Extent(cells.Where(cell => open[cell]).Select(PositionOf));
        Vec2 middle = (min + max) / 2;
        Vec2 radii = Vec2.Max((max - min) / 2, new Vec2(1, 1));

        // It shrinks until it is half a cell clear of the nearest closed one.
        double halfCell = 0.5 / Math.Min(radii.X, radii.Z);
        double scale = 1;
        foreach (int cell in cells.Where(cell => !open[cell]))
        {
            Vec2 offset = PositionOf(cell) - middle;
            double distanceInRadii = new Vec2(offset.X / radii.X, offset.Z / radii.Z).Length;
            scale = Math.Min(scale, distanceInRadii - halfCell);
        }
        if (scale <= 0)
            return null;

        Vec2 size = new Vec2(radii.X * columns.Step.X, radii.Z * columns.Step.Z) * (2 * scale);
        return new Surface(columns.Middle(middle.X, middle.Z).AtHeight(y), size, clear, Round: true);
    }

    /// <summary>A cell's column and row.</summary>
    static Vec2 PositionOf(int cell) => new(cell % Across, cell / Across);

    /// <summary>Its first and last columns and rows.</summary>
    readonly record struct CellRectangle(int Left, int Top, int Right, int Bottom)
    {
        public int Width => Right - Left + 1;

        public int Cells => Width * (Bottom - Top + 1);
    }
}
