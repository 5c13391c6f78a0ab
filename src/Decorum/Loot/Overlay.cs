namespace Decorum.Loot;

/// <summary>
/// Who sees each spot of a level, on a grid. Paths are laid on one at a time, and each splits the labels that it
/// covers, so the work grows with the number of paths and not with the number of their subsets.
/// </summary>
internal sealed class Overlay
{
    /// <summary>In metres. An item is larger than this, so finer cells would show no new place for one.</summary>
    const double FinestCell = 0.1;

    /// <summary>A large level gets coarser cells, which bounds time and memory.</summary>
    const double MostCells = 1_500_000;

    /// <summary>So does a long, thin one, whose area alone would not.</summary>
    const double MostCellsAcross = 20_000;

    /// <summary>
    /// The cells before the level starts. A border of unused cells spares every neighbour a test, and the odd fraction
    /// keeps the middles of cells off walls at round coordinates.
    /// </summary>
    const double Border = 1.4871;

    /// <summary>The cells that a row or a column needs for its borders and for rounding.</summary>
    const int SpareCells = 4;

    /// <summary>A path looks again after this many metres.</summary>
    const double MetresPerLook = 0.25;

    /// <summary>
    /// On a coarse grid it looks again after this many cells, as more looks would mark the same ones.
    /// </summary>
    const double CellsPerLook = 1.5;

    /// <summary>What the path that is being added sees. It is all clear between paths.</summary>
    readonly bool[] seen;

    public Overlay(Triangulation sight)
    {
        Vec2 span = sight.Max - sight.Min;
        double cellForArea = Math.Sqrt(span.X * span.Z / MostCells);
        double cellForLength = Math.Max(span.X, span.Z) / MostCellsAcross;
        CellSize = Math.Max(FinestCell, Math.Max(cellForArea, cellForLength));

        Origin = sight.Min - new Vec2(CellSize, CellSize) * Border;
        Columns = (int)(span.X / CellSize) + SpareCells;
        Rows = (int)(span.Z / CellSize) + SpareCells;
        Labels = new int[Columns * Rows];
        seen = new bool[Columns * Rows];
        Open = Cover(sight, _ => true);

        // Every cell starts with label 0, which no path sees.
        Viewers.Add([]);
    }

    /// <summary>The side of a cell, in metres.</summary>
    public double CellSize { get; }

    /// <summary>The middle of the first cell.</summary>
    public Vec2 Origin { get; }

    public int Columns { get; }

    public int Rows { get; }

    /// <summary>The cells that sight can pass through.</summary>
    public bool[] Open { get; }

    /// <summary>For each cell, an index into <see cref="Viewers"/>.</summary>
    public int[] Labels { get; }

    /// <summary>For each label, the paths that see it.</summary>
    public List<int[]> Viewers { get; } = [];

    /// <summary>The middle of a cell.</summary>
    public Vec2 Point(int cell) => Origin + new Vec2(cell % Columns, cell / Columns) * CellSize;

    /// <summary>The cell nearest to a point.</summary>
    public int CellAt(Vec2 point)
    {
        Vec2 at = InCells(point);
        int row = Math.Clamp(Portable.Floor(at.Z + 0.5), 0, Rows - 1);
        int column = Math.Clamp(Portable.Floor(at.X + 0.5), 0, Columns - 1);
        return row * Columns + column;
    }

    /// <summary>The cells in some triangles of a mesh.</summary>
    public bool[] Cover(Triangulation mesh, Func<int, bool> wanted)
    {
        var cells = new bool[Labels.Length];
        foreach (int triangle in Enumerable.Range(0, mesh.Count).Where(wanted))
        {
            var (a, b, c) = mesh.CornersOf(triangle);
            Fill(cells, a, b, c, double.PositiveInfinity);
        }
        return cells;
    }

    /// <summary>Adds what a path sees.</summary>
    public void Add(int path, Walk walk, Visibility visibility, double fov, double range)
    {
        foreach (Vec2[] piece in walk.Pieces)
            MarkSeen(piece, visibility, fov, range);
        RelabelSeen(path);
    }

    /// <summary>Marks a cone every few cells along a line, and the whole sweep of each turn.</summary>
    void MarkSeen(Vec2[] line, Visibility visibility, double fov, double range)
    {
        double stride = Math.Max(MetresPerLook, CellsPerLook * CellSize);
        for (int i = 1; i < line.Length; i++)
        {
            Vec2 run = line[i] - line[i - 1];
            int steps = Portable.Ceiling(run.Length / stride);
            for (int step = 0; step <= steps; step++)
                Look(line[i - 1] + run * ((double)step / steps), run.Unit, fov);

            if (i + 1 == line.Length)
                break;
            var (halfway, degrees) = SightCheck.Turn(run, line[i + 1] - line[i]);
            Look(line[i], halfway, fov + degrees);
        }

        void Look(Vec2 eye, Vec2 forward, double degrees)
        {
            visibility.Look(eye, forward, degrees, range);
            foreach (var (right, left) in visibility.Fan)
                Fill(seen, eye, right, left, range);
        }
    }

    /// <summary>The rings around the cells whose viewers pass a test.</summary>
    public Vec2[][] Outline(Func<int[], bool> test) => new OverlayTracer(this, test).TraceAll();

    /// <summary>Gives each seen cell a label with one more viewer. Cells that shared a label still do.</summary>
    void RelabelSeen(int path)
    {
        var newLabels = new int?[Viewers.Count];
        for (int cell = 0; cell < seen.Length; cell++)
        {
            if (!seen[cell])
                continue;
            int old = Labels[cell];
            if (newLabels[old] is not { } label)
            {
                label = Viewers.Count;
                newLabels[old] = label;
                Viewers.Add([.. Viewers[old], path]);
            }
            Labels[cell] = label;
            seen[cell] = false;
        }
    }

    /// <summary>A point in the grid's frame, where the middles of cells are at whole numbers.</summary>
    Vec2 InCells(Vec2 point) => (point - Origin) / CellSize;

    /// <summary>Marks the cells of a triangle that are within a range of its first corner, a row at a time.</summary>
    void Fill(bool[] cells, Vec2 eye, Vec2 b, Vec2 c, double range)
    {
        eye = InCells(eye);
        b = InCells(b);
        c = InCells(c);
        range /= CellSize;

        double minZ = Math.Min(eye.Z, Math.Min(b.Z, c.Z));
        double maxZ = Math.Max(eye.Z, Math.Max(b.Z, c.Z));
        int firstRow = Portable.Ceiling(Math.Max(minZ, eye.Z - range));
        int lastRow = (int)Math.Min(maxZ, eye.Z + range);
        for (int row = firstRow; row <= lastRow; row++)
        {
            double left = double.MaxValue;
            double right = double.MinValue;
            WidenToEdge(eye, b, row, ref left, ref right);
            WidenToEdge(b, c, row, ref left, ref right);
            WidenToEdge(c, eye, row, ref left, ref right);

            double aside = row - eye.Z;
            double halfChord = Math.Sqrt(Math.Max(0, range * range - aside * aside));
            left = Math.Max(left, eye.X - halfChord);
            right = Math.Min(right, eye.X + halfChord);
            if (!(left <= right))
                continue;

            int first = Portable.Ceiling(left);
            int last = (int)right;
            if (first <= last)
                cells.AsSpan(row * Columns + first, last - first + 1).Fill(true);
        }
    }

    /// <summary>Widens a stretch of a row to take in the place where an edge crosses it, if it does.</summary>
    static void WidenToEdge(Vec2 from, Vec2 to, int row, ref double left, ref double right)
    {
        if (from.Z == to.Z || (from.Z - row) * (to.Z - row) > 0)
            return;
        double x = from.X + (to.X - from.X) * (row - from.Z) / (to.Z - from.Z);
        if (x < left)
            left = x;
        if (x > right)
            right = x;
    }
}
