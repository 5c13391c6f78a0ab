namespace Decorum.Loot;

/// <summary>
/// Who sees each spot of a level, on a grid. Paths are laid on one at a time, and each splits the labels that it covers,
/// so the work grows with the number of paths and not with the number of their subsets.
/// </summary>
internal sealed class Overlay
{
    const double MostCells = 1_500_000;
    readonly bool[] marked;

    public Overlay(Triangulation sight)
    {
        Vec2 span = sight.Max - sight.Min;
        Cell = Math.Max(0.1, Math.Max(Math.Sqrt(span.X * span.Z / MostCells), Math.Max(span.X, span.Z) / 20_000));
        // A border of unused cells spares every neighbour a test.
        (Origin, Columns, Rows) = (
            sight.Min - new Vec2(Cell, Cell) * 1.4871,
            (int)(span.X / Cell) + 4,
            (int)(span.Z / Cell) + 4
        );
        (Labels, marked) = (new int[Columns * Rows], new bool[Columns * Rows]);
        Open = Cover(sight, _ => true);
    }

    public double Cell { get; }

    /// <summary>The middle of the first cell.</summary>
    public Vec2 Origin { get; }

    public int Columns { get; }

    public int Rows { get; }

    /// <summary>The cells that sight can pass through.</summary>
    public bool[] Open { get; }

    /// <summary>For each cell, an index into <see cref="Viewers"/>.</summary>
    public int[] Labels { get; }

    /// <summary>For each label, the paths that see it.</summary>
    public List<int[]> Viewers { get; } =
    [
        [],
    ];

    public Vec2 Point(int cell) => Origin + new Vec2(cell % Columns, cell / Columns) * Cell;

    public int CellAt(Vec2 point) =>
        Math.Clamp(Portable.Floor((point - Origin).Z / Cell + 0.5), 0, Rows - 1) * Columns
        + Math.Clamp(Portable.Floor((point - Origin).X / Cell + 0.5), 0, Columns - 1);

    /// <summary>The cells in some triangles of a mesh.</summary>
    public bool[] Cover(Triangulation mesh, Func<int, bool> wanted)
    {
        var cells = new bool[Labels.Length];
        foreach (int t in Enumerable.Range(0, mesh.Count).Where(wanted))
            Fill(cells, mesh.Corners[3 * t], mesh.Corners[3 * t + 1], mesh.Corners[3 * t + 2], double.PositiveInfinity);
        return cells;
    }

    /// <summary>Adds what a path sees: a cone every few cells along it, and the whole sweep of the turn at each corner.</summary>
    public void Add(int path, IReadOnlyList<Vec2> line, Visibility visibility, double fov, double range)
    {
        for (int i = 1; i < line.Count; i++)
        {
            Vec2 run = line[i] - line[i - 1];
            for (int step = 0, steps = Portable.Ceiling(run.Length / Math.Max(0.25, 1.5 * Cell)); step <= steps; step++)
                Look(line[i - 1] + run * ((double)step / steps), run.Unit, fov);
            if (i + 1 < line.Count && Sighting.Turn(run, line[i + 1] - line[i]) is var (middle, turn))
                Look(line[i], middle, fov + turn);
        }
        int[] split = new int[Viewers.Count];
        for (int cell = 0; cell < marked.Length; cell++)
        {
            if (!marked[cell])
                continue;
            if (split[Labels[cell]] == 0)
            {
                split[Labels[cell]] = Viewers.Count;
                Viewers.Add([.. Viewers[Labels[cell]], path]);
            }
            (Labels[cell], marked[cell]) = (split[Labels[cell]], false);
        }

        void Look(Vec2 eye, Vec2 forward, double degrees)
        {
            visibility.Look(eye, forward, degrees, range);
            foreach (var (right, left) in visibility.Fan)
                Fill(marked, eye, right, left, range);
        }
    }

    /// <summary>The rings around the cells whose viewers pass a test.</summary>
    public Vec2[][] Outline(Func<int[], bool> test)
    {
        bool[] passes = [.. Viewers.Select(test)],
            traced = new bool[Labels.Length];
        int[] steps = [1, Columns, -1, -Columns];
        Vec2[] outward = [new(0, -0.5), new(0.5, 0), new(0, 0.5), new(-0.5, 0)];
        var rings = new List<Vec2[]>();
        for (int first = Columns; first < Labels.Length; first++)
        {
            if (!Inside(first) || Inside(first - Columns) || traced[first])
                continue;
            // Along the edge with the inside on one hand, by the middles of the cells' sides.
            var ring = new List<Vec2>();
            (int cell, int way) = (first, 0);
            do
            {
                traced[cell] |= way == 0;
                ring.Add(Point(cell) + outward[way] * Cell);
                int ahead = cell + steps[way],
                    aside = ahead + steps[(way + 3) % 4];
                (cell, way) =
                    !Inside(ahead) ? (cell, (way + 1) % 4)
                    : Inside(aside) ? (aside, (way + 3) % 4)
                    : (ahead, way);
            } while (cell != first || way != 0);
            Clipper2Lib.PathD path = Clipper2Lib.Clipper.RamerDouglasPeucker(
                new Clipper2Lib.PathD(ring.Select(point => new Clipper2Lib.PointD(point.X, point.Z))),
                Cell * 0.6
            );
            if (path.Count > 2)
                rings.Add([.. path.Select(point => new Vec2(point.x, point.y))]);
        }
        return [.. rings];

        bool Inside(int cell) => Open[cell] && passes[Labels[cell]];
    }

    /// <summary>Marks the cells of a triangle that are within a range of its first corner.</summary>
    void Fill(bool[] cells, Vec2 eye, Vec2 b, Vec2 c, double range)
    {
        (eye, b, c, range) = ((eye - Origin) / Cell, (b - Origin) / Cell, (c - Origin) / Cell, range / Cell);
        int last = (int)Math.Min(Math.Max(eye.Z, Math.Max(b.Z, c.Z)), eye.Z + range);
        for (
            int row = Portable.Ceiling(Math.Max(Math.Min(eye.Z, Math.Min(b.Z, c.Z)), eye.Z - range));
            row <= last;
            row++
        )
        {
            double left = double.MaxValue,
                right = double.MinValue,
                reach = Math.Sqrt(Math.Max(0, range * range - (row - eye.Z) * (row - eye.Z)));
            Cross(eye, b, row, ref left, ref right);
            Cross(b, c, row, ref left, ref right);
            Cross(c, eye, row, ref left, ref right);
            (left, right) = (Math.Max(left, eye.X - reach), Math.Min(right, eye.X + reach));
            if (left <= right && Portable.Ceiling(left) is var start && start <= (int)right)
                cells.AsSpan(row * Columns + start, (int)right - start + 1).Fill(true);
        }
    }

    static void Cross(Vec2 from, Vec2 to, int row, ref double left, ref double right)
    {
        if (from.Z == to.Z || (from.Z - row) * (to.Z - row) > 0)
            return;
        double x = from.X + (to.X - from.X) * (row - from.Z) / (to.Z - from.Z);
        (left, right) = (x < left ? x : left, x > right ? x : right);
    }
}
