namespace Decorum.Scanning;

/// <summary>
/// Finds the level tops in a room that can take clutter: those of the designer's tables, counters and crates.
/// </summary>
internal sealed class TopFinder(Structure structure, Chamber chamber, TriangleBins triangles)
{
    /// <summary>Metres above the floor.</summary>
    static readonly Interval Heights = new(0.3, 1.6);

    /// <summary>
    /// A top that is lower than these metres and has more square metres than this is a bed or a dais.
    /// </summary>
    const double TableHeight = 0.62;

    const double LargestLowTop = 1.5;

    /// <summary>
    /// At any height, one of more square metres, or with a face of more metres, is a stage or the ground.
    /// </summary>
    const double LargestTop = 30;

    const double LongestTop = 20;

    /// <summary>The least metres across a top, and of air over it.</summary>
    const double LeastSide = 0.3;

    const double LeastAir = 0.25;

    /// <summary>A low one that is no longer than these metres is a seat.</summary>
    const double LongestSeat = 0.65;

    /// <summary>Faces within these metres of one height are one top.</summary>
    public const double SameHeight = 0.004;

    /// <summary>Metres between the points at which a top is tried.</summary>
    const double Step = 0.04;

    /// <summary>A counter that turns corners is covered by up to this many rectangles.</summary>
    const int MostRectangles = 4;

    public IEnumerable<Fixture> Find()
    {
        var heights = new Interval(chamber.Level + Heights.Min, chamber.Level + Heights.Max);
        IEnumerable<Triangle> faces = triangles
            .Meeting(chamber.Bounds, heights)
            .Select(number => triangles[number])
            .Where(face => face.IsLevel && (face.OnPlan.Max - face.OnPlan.Min).Length <= LongestTop);
        return faces
            .GroupBy(face => Math.Floor(face.High / SameHeight + 0.5))
            .Where(level => AreaOf(level) >= LeastSide * LeastSide)
            .SelectMany(level => Touching([.. level]))
            .Where(group => AreaOf(group) <= LargestTop)
            .SelectMany(TopsOf);
    }

    static double AreaOf(IEnumerable<Triangle> faces) => faces.Sum(face => face.Normal.Length) / 2;

    /// <summary>The faces in groups whose bounds touch.</summary>
    static IEnumerable<Triangle[]> Touching(Triangle[] faces)
    {
        var groups = new Unions(faces.Length);
        var index = new PlanIndex<int>(LeastSide);
        for (int face = 0; face < faces.Length; face++)
        {
            foreach (int other in index.Near(faces[face].OnPlan.Grown(SameHeight)))
                groups.Join(face, other);
            index.Add(face, faces[face].OnPlan);
        }
        return Enumerable
            .Range(0, faces.Length)
            .GroupBy(groups.GroupOf)
            .Select(group => group.Select(face => faces[face]).ToArray());
    }

    IEnumerable<Fixture> TopsOf(Triangle[] faces)
    {
        double height = faces.Max(face => face.High);
        Lattice lattice = LatticeFor(faces);
        CellRange inRoom = lattice.Around(chamber.Part.Outline);
        CellRange range = lattice.Around(faces.SelectMany(face => face.Corners)).Within(inRoom);
        if (Math.Min(range.Width, range.Depth) * Step < LeastSide)
            yield break;

        var isFree = new bool[range.Count];
        foreach (Cell cell in faces.SelectMany(face => lattice.Inside([face.Corners])).Where(range.Holds))
            isFree[range.IndexOf(cell)] = IsFree(lattice.MiddleOf(cell), height);

        for (int count = 0; count < MostRectangles && LargestRectangle(range, isFree) is { } cells; count++)
        {
            var bounds = new Bounds(cells.First.Middle.AtHeight(0), cells.Last.Middle.AtHeight(height - chamber.Level));
            Fixture top = FixtureBoxes.OnGrid(lattice, bounds, FixtureKind.Top);
            if (
                top.High < TableHeight
                && (top.Size.X * top.Size.Z > LargestLowTop || Math.Max(top.Size.X, top.Size.Z) <= LongestSeat)
            )
                yield break;
            yield return top;
            foreach (Cell cell in cells)
                isFree[range.IndexOf(cell)] = false;
        }
    }

    /// <summary>A grid along that side of the largest face which gives the faces their tightest bounds.</summary>
    static Lattice LatticeFor(Triangle[] faces)
    {
        Triangle largest = faces.OrderByDescending(face => face.Normal.Length).First();
        return Rings
            .Edges(largest.Corners)
            .Select(edge => new Lattice(edge.From, (edge.To - edge.From).Unit, Step))
            .OrderBy(lattice => lattice.Around(faces.SelectMany(face => face.Corners)).Count)
            .First();
    }

    /// <summary>The point is in the room, has air over it, and is on no stair.</summary>
    bool IsFree(Vec2 point, double height) =>
        structure.Columns.Under(structure.CellAt(point), height + LeastAir) is { } spot
        && structure.Columns.Top(spot.Slab) <= height + SameHeight
        && structure.Flights.Of(spot) is null
        && chamber.Part.Contains(point);

    /// <summary>The largest rectangle of free cells that is wide enough each way.</summary>
    static CellRange? LargestRectangle(CellRange range, bool[] isFree)
    {
        int leastCells = Portable.Ceiling(LeastSide / Step);
        CellRange? largest = null;

        // For each column, how many cells are free from this row back.
        var depths = new int[range.Width];
        foreach (Cell cell in range)
        {
            int column = cell.X - range.First.X;
            depths[column] = isFree[range.IndexOf(cell)] ? depths[column] + 1 : 0;
            int depth = depths[column];
            for (int width = 1; width <= column + 1 && depth >= leastCells; width++)
            {
                depth = Math.Min(depth, depths[column + 1 - width]);
                if (Math.Min(width, depth) >= leastCells && width * depth > (largest?.Count ?? 0))
                    largest = new CellRange(cell + new Cell(1 - width, 1 - depth), cell);
            }
        }
        return largest;
    }
}
