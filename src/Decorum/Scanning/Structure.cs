namespace Decorum.Scanning;

/// <summary>
/// What is known of a level before it has rooms: its triangles, its columns, its floors and its flights.
/// </summary>
internal sealed class Structure
{
    public Structure(Vec3[] corners, ScanArea area, IReadOnlyList<LevelMark> marks, Diagnosis diagnosis)
    {
        Triangles = new TriangleBins(
            corners,
            [.. Enumerable.Range(0, corners.Length / 3)],
            area.Tiles,
            area.Range,
            diagnosis
        );
        Columns = new Heightfield(area, Triangles, diagnosis);
        Floors = new Floors(Columns);
        Surroundings = new Surroundings(Columns, Floors);
        Surroundings.Survey(marks);
        Flights = new FlightFinder(Columns, Floors);
    }

    public TriangleBins Triangles { get; }

    public Heightfield Columns { get; }

    public Floors Floors { get; }

    public Surroundings Surroundings { get; }

    public FlightFinder Flights { get; }

    /// <summary>
    /// The tops of furniture that some floor has taken for its own, so that no two rooms share a half wall.
    /// </summary>
    public HashSet<int> CoveredSlabs { get; } = [];

    /// <summary>Takes the low things round each floor for walls too. False if there are none.</summary>
    public bool TryLowerWalls()
    {
        List<Floor> lowered = Floors.All.FindAll(floor => floor.LowWallHeight < floor.WallHeight);
        foreach (Floor floor in lowered)
            floor.WallHeight = floor.LowWallHeight;
        CoveredSlabs.Clear();
        return lowered.Count > 0;
    }

    public Cell CellAt(Vec2 point) => Columns.Lattice.CellAt(point);
}
