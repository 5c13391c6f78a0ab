namespace Decorum.Formats.Meshes;

/// <summary>Finds the level areas of a model on which things can be put, shelves inside it included.</summary>
internal static class Ledges
{
    const int N = Columns.Across,
        FewestCells = 30;

    public static List<Surface> Find(MeshPart[] parts, Columns columns)
    {
        double same = columns.Bounds.Size.Longest * 0.002,
            cell = columns.Step.X * columns.Step.Z;
        List<(double Y, MeshPart Part, int First, double Area)> level = [];
        foreach (MeshPart part in parts)
        {
            for (int i = 0; i < part.Corners.Length; i += 3)
            {
                Vec3[] c = part.Corners;
                if (
                    part.Face(i) is { Y: > 0 } face
                    && Math.Abs(c[i].Y - c[i + 1].Y) < same
                    && Math.Abs(c[i].Y - c[i + 2].Y) < same
                )
                    level.Add((Math.Max(c[i].Y, Math.Max(c[i + 1].Y, c[i + 2].Y)), part, i, face.Y / 2));
            }
        }
        level = [.. level.OrderByDescending(triangle => triangle.Y)];
        var surfaces = new List<Surface>();
        for (int start = 0, end; start < level.Count; start = end)
        {
            double y = level[start].Y,
                area = 0;
            for (end = start; end < level.Count && level[end].Y > y - same; end++)
                area += level[end].Area;
            if (area < FewestCells * cell)
                continue;
            double[] headroom = new double[N * N];
            foreach (var triangle in level.GetRange(start, end - start))
                Cover(triangle.Part.Corners.AsSpan(triangle.First, 3), columns, headroom, y + same, y);
            surfaces.AddRange(
                Areas(headroom, columns, y).Where(surface => surface.IsOpen || CanBeReached(surface, columns))
            );
        }
        return surfaces;
    }

    /// <summary>Gives each column whose middle is on a triangle its clear height, which is none inside a solid.</summary>
    static void Cover(Span<Vec3> triangle, Columns columns, double[] headroom, double above, double y)
    {
        Vec2 a = triangle[0].Flat,
            b = triangle[1].Flat,
            c = triangle[2].Flat,
            min = Vec2.Min(a, Vec2.Min(b, c)),
            max = Vec2.Max(a, Vec2.Max(b, c));
        double hair = columns.Step.X * columns.Step.Z * 1e-6;
        for (int row = columns.Row(min.Z); row <= columns.Row(max.Z); row++)
        {
            for (int column = columns.Column(min.X); column <= columns.Column(max.X); column++)
            {
                Vec2 p = columns.Middle(column, row);
                if ((b - a).Cross(p - a) > hair || (c - b).Cross(p - b) > hair || (a - c).Cross(p - c) > hair)
                    continue;
                var lowest = new Columns.Piece(double.PositiveInfinity, 0, -1);
                foreach (Columns.Piece piece in columns.In(row * N + column))
                    lowest =
                        piece.High > above
                        && (piece.Low < lowest.Low || (piece.Low == lowest.Low && piece.Upward < lowest.Upward))
                            ? piece
                            : lowest;
                headroom[row * N + column] = lowest.Upward > 0.5 ? 0 : Math.Max(0, lowest.Low - y);
            }
        }
    }

    /// <summary>The largest area first, and then what is left beside it: the two wings of a corner desk, or the bays of a shelf.</summary>
    static IEnumerable<Surface> Areas(double[] headroom, Columns columns, double y)
    {
        double least = columns.Bounds.Size.Y * 0.06;
        for (int found = 0; found < 4; found++)
        {
            double[] heights = [.. headroom.Where(height => height > least).OrderBy(height => height)];
            if (heights.Length < FewestCells)
                yield break;
            // A lip or a handle over a few columns should trim the area, and not lower all of it.
            double clear = heights[heights.Length / 4];
            bool[] open = Array.ConvertAll(headroom, height => height >= clear);
            var (left, top, right, bottom) = LargestRectangle(open);
            int cells = (right - left + 1) * (bottom - top + 1);
            if (
                found == 0
                && LargestEllipse(open, columns, y, clear) is { } round
                && round.Area > 1.15 * cells * columns.Step.X * columns.Step.Z
            )
            {
                yield return round;
                yield break;
            }
            if (cells < FewestCells * (found == 0 ? 1 : 3))
                yield break;
            yield return new Surface(
                columns.Middle((left + right) / 2.0, (top + bottom) / 2.0).AtHeight(y),
                new((right - left) * columns.Step.X, (bottom - top) * columns.Step.Z),
                clear
            );
            for (int row = top; row <= bottom; row++)
                Array.Clear(headroom, row * N + left, right - left + 1);
        }
    }

    static (int Left, int Top, int Right, int Bottom) LargestRectangle(bool[] open)
    {
        int[] run = new int[N];
        (int, int, int, int) best = default;
        for (int row = 0, most = 0; row < N; row++)
        {
            for (int right = 0; right < N; right++)
            {
                run[right] = open[row * N + right] ? run[right] + 1 : 0;
                for (int left = right, rows = run[right]; left >= 0 && (rows = Math.Min(rows, run[left])) > 0; left--)
                {
                    if (rows * (right - left + 1) > most)
                        (most, best) = (rows * (right - left + 1), (left, row - rows + 1, right, row));
                }
            }
        }
        return best;
    }

    /// <summary>The largest ellipse that has the middle and the proportions of the open cells, and holds no other cell.</summary>
    static Surface? LargestEllipse(bool[] open, Columns columns, double y, double clear)
    {
        var (min, max) = Rings.Extent(
            Enumerable.Range(0, N * N).Where(cell => open[cell]).Select(cell => new Vec2(cell % N, cell / N))
        );
        Vec2 middle = (min + max) / 2,
            half = Vec2.Max((max - min) / 2, new(1, 1));
        double share = Enumerable
            .Range(0, N * N)
            .Where(cell => !open[cell])
            .Select(cell =>
                new Vec2((cell % N - middle.X) / half.X, (cell / N - middle.Z) / half.Z).Length
                - 0.5 / Math.Min(half.X, half.Z)
            )
            .Append(1)
            .Min();
        return share <= 0
            ? null
            : new Surface(
                columns.Middle(middle.X, middle.Z).AtHeight(y),
                new Vec2(half.X * columns.Step.X, half.Z * columns.Step.Z) * (2 * share),
                clear,
                Round: true
            );
    }

    /// <summary>A shelf behind a closed door is of no use: a hand must get in from some side.</summary>
    static bool CanBeReached(Surface surface, Columns columns)
    {
        double y = surface.Centre.Y + surface.Headroom / 2;
        foreach (var (dx, dz) in new[] { (1, 0), (-1, 0), (0, 1), (0, -1) })
        {
            int column = columns.Column(surface.Centre.X),
                row = columns.Row(surface.Centre.Z);
            while (
                column is >= 0 and < N
                && row is >= 0 and < N
                && !columns.In(row * N + column).Any(piece => piece.Low <= y && piece.High >= y)
            )
                (column, row) = (column + dx, row + dz);
            if (column is < 0 or >= N || row is < 0 or >= N)
                return true;
        }
        return false;
    }
}
