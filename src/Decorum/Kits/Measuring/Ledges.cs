namespace Decorum.Kits;

/// <summary>Finds the level areas of a model on which things can be put, shelves inside it included.</summary>
internal static class Ledges
{
    const int Across = Columns.Across;

    /// <summary>Heights that differ by less than this share of the model's size are the same.</summary>
    const double SameHeightShare = 0.002;

    /// <summary>As a share of that tolerance: what single precision and a converter's turns do to a height.</summary>
    const double NoiseShare = 0.001;

    /// <summary>As a share of a cell's area. A point on the edge between two triangles is on both.</summary>
    const double OnEdgeShare = 1e-6;

    /// <summary>A face whose unit normal has a greater Y is the top of something.</summary>
    const double TopFaceUpward = 0.5;

    /// <summary>As a share of the model's size.</summary>
    const double DeepestGrooveShare = 0.02;

    static readonly (int Columns, int Rows)[] Directions = [(1, 0), (-1, 0), (0, 1), (0, -1)];

    /// <summary>Heights that differ by less are the same.</summary>
    public static double ToleranceOf(Columns columns) => columns.Bounds.Size.Longest * SameHeightShare;

    /// <summary>The surfaces, from the top down.</summary>
    public static List<Surface> Find(Vec3[] corners, Columns columns)
    {
        double tolerance = ToleranceOf(columns);
        List<List<LevelTriangle>> ledges = GroupByHeight(LevelTriangles(corners, tolerance), tolerance);
        return [.. ledges.SelectMany(ledge => SurfacesOn(ledge, corners, columns))];
    }

    /// <summary>The surfaces that some triangles make, at the height of the first, which is the highest.</summary>
    public static Surface[] SurfacesOn(List<LevelTriangle> ledge, Vec3[] corners, Columns columns)
    {
        if (ledge.Sum(triangle => triangle.Area) < LedgeAreas.FewestCells * columns.Step.X * columns.Step.Z)
            return [];

        double tolerance = ToleranceOf(columns);
        double y = ledge[0].Y;
        double[] headroom = new double[Across * Across];
        foreach (LevelTriangle triangle in ledge)
            MeasureHeadroom(corners.AsSpan(triangle.First, 3), columns, y, tolerance, headroom);
        new Grooves(headroom, (column, row) => HeadroomOverGroove(columns, column, row, y, tolerance)).Close();

        IEnumerable<Surface> areas = new LedgeAreas(headroom, columns, y).Find();
        return [.. areas.Where(surface => surface.IsOpen || CanBeReached(surface, columns))];
    }

    /// <summary>The triangles that look up, and are level within a tolerance.</summary>
    public static IEnumerable<LevelTriangle> LevelTriangles(Vec3[] corners, double tolerance)
    {
        for (int first = 0; first < corners.Length; first += 3)
        {
            double a = corners[first].Y;
            double b = corners[first + 1].Y;
            double c = corners[first + 2].Y;
            double areaFromAbove = TriangleList.Normal(corners, first).Y / 2;
            if (areaFromAbove > 0 && Math.Abs(a - b) < tolerance && Math.Abs(a - c) < tolerance)
            {
                double lowest = Math.Min(a, Math.Min(b, c));
                yield return new LevelTriangle(first, Math.Max(a, Math.Max(b, c)), lowest, areaFromAbove);
            }
        }
    }

    /// <summary>From the top down. Each group starts with its highest triangle.</summary>
    static List<List<LevelTriangle>> GroupByHeight(IEnumerable<LevelTriangle> triangles, double tolerance)
    {
        var groups = new List<List<LevelTriangle>>();
        foreach (LevelTriangle triangle in triangles.OrderByDescending(triangle => triangle.Y))
        {
            if (groups.Count > 0 && triangle.Y > groups[^1][0].Y - tolerance)
                groups[^1].Add(triangle);
            else
                groups.Add([triangle]);
        }
        return groups;
    }

    /// <summary>Gives each cell whose middle is on a triangle its clear height above it.</summary>
    static void MeasureHeadroom(Span<Vec3> triangle, Columns columns, double y, double tolerance, double[] headroom)
    {
        Vec2 a = triangle[0].Flat;
        Vec2 b = triangle[1].Flat;
        Vec2 c = triangle[2].Flat;
        Vec2 min = Vec2.Min(a, Vec2.Min(b, c));
        Vec2 max = Vec2.Max(a, Vec2.Max(b, c));
        double onEdge = columns.Step.X * columns.Step.Z * OnEdgeShare;
        for (int row = columns.Row(min.Z); row <= columns.Row(max.Z); row++)
        {
            for (int column = columns.Column(min.X); column <= columns.Column(max.X); column++)
            {
                Vec2 middle = columns.Middle(column, row);
                if (IsBeyond(a, b, middle) || IsBeyond(b, c, middle) || IsBeyond(c, a, middle))
                    continue;
                headroom[row * Across + column] = ClearHeight(columns.PiecesIn(column, row), y, tolerance);
            }
        }

        bool IsBeyond(Vec2 from, Vec2 to, Vec2 point) => (to - from).Cross(point - from) > onEdge;
    }

    /// <summary>0 unless some face of the column looks up from just under the level.</summary>
    static double HeadroomOverGroove(Columns columns, int column, int row, double y, double tolerance)
    {
        IReadOnlyList<Columns.Piece> pieces = columns.PiecesIn(column, row);
        double deepest = y - columns.Bounds.Size.Longest * DeepestGrooveShare;
        bool isShallow = pieces.Any(piece => piece.Upward > 0 && piece.High > deepest && piece.Low < y - tolerance);
        return isShallow ? ClearHeight(pieces, y, tolerance) : 0;
    }

    /// <summary>From a height up to the next piece of a column: infinite if there is none, and 0 in a solid.</summary>
    static double ClearHeight(IReadOnlyList<Columns.Piece> pieces, double y, double tolerance)
    {
        var lowest = new Columns.Piece(Low: double.PositiveInfinity, High: 0, Upward: -1);
        foreach (Columns.Piece piece in pieces)
        {
            // Of two at one height, an underside is met first.
            bool isAsLow = Math.Abs(piece.Low - lowest.Low) <= tolerance * NoiseShare;
            bool isLower = isAsLow ? piece.Upward < lowest.Upward : piece.Low < lowest.Low;
            if (piece.High > y + tolerance && isLower)
                lowest = piece;
        }

        // To meet a top from below is to be inside its solid.
        return lowest.Upward > TopFaceUpward ? 0 : Math.Max(0, lowest.Low - y);
    }

    /// <summary>A shelf behind a closed door is of no use: a hand must get in from some side.</summary>
    static bool CanBeReached(Surface surface, Columns columns)
    {
        Vec3 hand = surface.Centre with { Y = surface.Centre.Y + surface.Headroom / 2 };
        return Directions.Any(direction => IsClearToTheEdge(hand, direction, columns));
    }

    static bool IsClearToTheEdge(Vec3 from, (int Columns, int Rows) step, Columns columns)
    {
        int column = columns.Column(from.X);
        int row = columns.Row(from.Z);
        while (column is >= 0 and < Across && row is >= 0 and < Across)
        {
            if (columns.PiecesIn(column, row).Any(piece => piece.Low <= from.Y && piece.High >= from.Y))
                return false;
            column += step.Columns;
            row += step.Rows;
        }
        return true;
    }

    /// <summary>A triangle, by its first corner, with its greatest and least heights and its area.</summary>
    internal readonly record struct LevelTriangle(int First, double Y, double Low, double Area);
}
