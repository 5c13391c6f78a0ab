namespace Decorum.Scanning;

/// <summary>Some triangles of a level, sorted into the cells that their bounds cover.</summary>
internal sealed class TriangleBins
{
    readonly Vec3[] corners;
    readonly Diagnosis diagnosis;
    readonly Lattice lattice;
    readonly CellRange range;

    /// <summary>
    /// For each cell, where its triangles start in <see cref="members"/>; and then where the last ends.
    /// </summary>
    readonly int[] starts;
    readonly int[] members;

    /// <param name="corners">Three for each triangle of the level.</param>
    /// <param name="triangles">The numbers of those to sort.</param>
    /// <param name="lattice">A grid that is square to the plan.</param>
    /// <param name="range">The cells to fill.</param>
    /// <param name="diagnosis">Words the error if they are too many.</param>
    public TriangleBins(
        Vec3[] corners,
        IReadOnlyList<int> triangles,
        Lattice lattice,
        CellRange range,
        Diagnosis diagnosis
    )
    {
        this.diagnosis = diagnosis;
        this.corners = corners;
        this.lattice = lattice;
        this.range = range;

        starts = new int[range.Count + 1];
        long total = 0;
        foreach (int triangle in triangles)
        {
            foreach (Cell cell in CellsUnder(this[triangle].OnPlan))
            {
                starts[range.IndexOf(cell)]++;
                if (++total > Limits.BinnedTriangles)
                    throw diagnosis.TooDense();
            }
        }

        // Each start becomes an end, and falls back as its cell is filled from the back.
        for (int cell = 1; cell < starts.Length; cell++)
            starts[cell] += starts[cell - 1];
        members = new int[total];
        for (int index = triangles.Count - 1; index >= 0; index--)
        {
            foreach (Cell cell in CellsUnder(this[triangles[index]].OnPlan))
                members[--starts[range.IndexOf(cell)]] = triangles[index];
        }
    }

    public Triangle this[int triangle] => Of(corners, triangle);

    public static Triangle Of(Vec3[] corners, int triangle) =>
        new(corners[3 * triangle], corners[3 * triangle + 1], corners[3 * triangle + 2]);

    public Span<int> In(Cell cell)
    {
        int index = range.IndexOf(cell);
        return members.AsSpan(starts[index], starts[index + 1] - starts[index]);
    }

    /// <summary>The numbers of those whose bounds meet an area within some heights, each once.</summary>
    public List<int> Meeting(Rect area, Interval heights)
    {
        List<int> found = [];
        CellRange cells = CellsUnder(area);
        foreach (Cell cell in cells)
        {
            foreach (int number in In(cell))
            {
                Triangle triangle = this[number];
                if (triangle.High < heights.Min || triangle.Low > heights.Max)
                    continue;
                Rect bounds = triangle.OnPlan;

                // A triangle is in many cells, and is taken from the first.
                if (bounds.Meets(area) && CellsUnder(bounds).Within(cells).First == cell)
                    found.Add(number);
            }
        }
        return found;
    }

    /// <summary>Finer bins of those that meet an area within some heights.</summary>
    public TriangleBins Finer(Rect area, Interval heights, double side)
    {
        var fine = new Lattice(area.Min, side);
        return new TriangleBins(corners, Meeting(area, heights), fine, fine.Under(area), diagnosis);
    }

    public CellRange CellsUnder(Rect area) => lattice.Under(area).Within(range);
}
