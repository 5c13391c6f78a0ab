namespace Decorum.Scanning;

/// <summary>
/// The tiles of the plan in which a room can be: near walls, between walls, or in a marked volume. The ground of a
/// level may run on for miles, and is not looked at.
/// </summary>
internal sealed class ScanArea
{
    /// <summary>In metres.</summary>
    public const double TileSide = Heightfield.CellSide * Heightfield.TileCells;

    /// <summary>How many tiles beyond a wall are looked at. That is enough to tell a way out from a recess.</summary>
    const int Margin = 2;

    /// <summary>A level of no more tiles, about 1,000 m², is looked at whole.</summary>
    const int FewTiles = 400;

    /// <summary>The most tiles between two walls of one room: about 110 m.</summary>
    const int WidestRoom = 70;

    /// <summary>Upright faces are a wall where they span this many metres of height.</summary>
    const double LowestWall = 0.8;

    /// <summary>A face that is lower than that and longer than this is the rim of the ground.</summary>
    const double LongestKerb = 8;

    /// <summary>
    /// Metres by which the grid is moved off round numbers, so that few walls lie on the lines between cells.
    /// </summary>
    const double OffGrid = 0.0371;

    const double DatumStep = 256;

    readonly bool[] isUsed;

    ScanArea(Vec3[] corners, List<int> uprights, Rect[] volumes, Rect bounds)
    {
        // The grid does not move with the level's bounds, so an edit leaves distant rooms as they were found.
        Cell origin = new Lattice(default, TileSide).CellAt(bounds.Min);
        Tiles = new Lattice(origin.Direction * TileSide + new Vec2(OffGrid, OffGrid), TileSide);
        Range = Tiles.Under(bounds).Grown(Margin);
        isUsed = new bool[Range.Count];
        Datum = Math.Floor(corners[uprights.Count > 0 ? 3 * uprights[0] : 0].Y / DatumStep + 0.5) * DatumStep;

        // A room that lacks its near walls has floor which is neither near any nor between two.
        if (Range.Count <= FewTiles)
            Use(Range);
        UseTilesNearWalls(corners, uprights);
        UseTilesBetweenWalls();
        foreach (Rect volume in volumes)
            Use(Tiles.Under(volume).Grown(1));
    }

    public Lattice Tiles { get; }

    public CellRange Range { get; }

    /// <summary>A round height that is near to the level.</summary>
    public double Datum { get; }

    public double SquareMetres => isUsed.Count(used => used) * TileSide * TileSide;

    /// <summary>Null if the level has neither walls nor volumes.</summary>
    /// <exception cref="DecorumException">It is over a limit.</exception>
    public static ScanArea? Of(Vec3[] corners, IEnumerable<LevelMark> marks, Diagnosis diagnosis)
    {
        List<int> uprights =
        [
            .. Enumerable.Range(0, corners.Length / 3).Where(n => MayBeWall(TriangleBins.Of(corners, n))),
        ];
        Rect[] volumes = [.. marks.Where(mark => mark.Kind == MarkKind.Volume).Select(mark => Rect.Of(mark.Footprint))];
        if (uprights.Count == 0 && volumes.Length == 0)
            return null;

        Rect bounds = uprights.Select(n => TriangleBins.Of(corners, n).OnPlan).Concat(volumes).Aggregate(Around);
        Vec2 size = bounds.Max - bounds.Min;
        if (Math.Max(size.X, size.Z) > Limits.LevelSpan)
            throw diagnosis.TooWide(size);
        var area = new ScanArea(corners, uprights, volumes, bounds);
        return area.SquareMetres <= Limits.LevelArea ? area : throw diagnosis.TooLarge(area.SquareMetres);
    }

    public bool Uses(Cell tile) => isUsed[Range.IndexOf(tile)];

    static Rect Around(Rect a, Rect b) => new(Vec2.Min(a.Min, b.Min), Vec2.Max(a.Max, b.Max));

    static bool MayBeWall(Triangle face) =>
        face.IsUpright
        && (face.High - face.Low >= LowestWall || (face.OnPlan.Max - face.OnPlan.Min).Length < LongestKerb);

    /// <summary>A wall may be made of tiny faces, so it is told by the heights that they span together.</summary>
    void UseTilesNearWalls(Vec3[] corners, List<int> uprights)
    {
        var spans = new Interval?[Range.Count];
        foreach (int number in uprights)
        {
            Triangle face = TriangleBins.Of(corners, number);
            foreach (Cell tile in Tiles.Under(face.OnPlan))
            {
                ref Interval? span = ref spans[Range.IndexOf(tile)];
                span = new Interval(
                    Math.Min(face.Low, span?.Min ?? face.Low),
                    Math.Max(face.High, span?.Max ?? face.High)
                );
            }
        }
        foreach (Cell tile in Range)
        {
            if (spans[Range.IndexOf(tile)]?.Length >= LowestWall)
                Use(new CellRange(tile, tile).Grown(Margin));
        }
    }

    void UseTilesBetweenWalls()
    {
        bool[] isNearWall = [.. isUsed];
        foreach (Cell step in new Cell[] { new(1, 0), new(0, 1) })
        {
            foreach (Cell tile in Range)
            {
                if (!isNearWall[Range.IndexOf(tile)])
                    continue;
                int gap = 1;
                while (
                    gap <= WidestRoom && Range.Holds(tile + step * gap) && !isNearWall[Range.IndexOf(tile + step * gap)]
                )
                    gap++;
                if (gap <= WidestRoom && Range.Holds(tile + step * gap))
                    Use(new CellRange(tile, tile + step * gap));
            }
        }
    }

    void Use(CellRange tiles)
    {
        foreach (Cell tile in tiles.Within(Range))
            isUsed[Range.IndexOf(tile)] = true;
    }
}
