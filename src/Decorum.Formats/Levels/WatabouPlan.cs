namespace Decorum.Formats.Levels;

/// <summary>Dungeons from Watabou's One Page Dungeon.</summary>
internal static class WatabouPlan
{
    /// <summary>Five feet, in metres.</summary>
    const double CellSize = 1.524;

    // The format has no sizes but those of its grid. These suit a dungeon of stone.
    const double RoomHeight = 3.2;
    const double WallThickness = 0.2;
    const double ColumnRadius = 0.25;
    const int ColumnCorners = 8;

    /// <summary>A column that is nearer to a wall is left out, since a hole may not touch its outline.</summary>
    const double ColumnToWall = 0.1;

    // A round room becomes a polygon, and a small one looks round with fewer corners.
    const double SmallRotundaRadius = 3;
    const int SmallRotundaCorners = 24;
    const int RotundaCorners = 32;

    /// <summary>A rotunda has no corner this near to the flat of a door, which would leave a sliver of wall.</summary>
    const double FlatMargin = 0.3;

    /// <summary>Lengths that differ by less are the same, apart from rounding.</summary>
    const double Tolerance = 0.01;

    // In cells. They are far beyond any real dungeon, and bound the memory that a file can ask for.
    const int FarthestCell = 10_000;
    const int LongestSide = 300;
    const int MostCells = 1_000_000;

    /// <summary>Watabou's numbers for what stands in a door's cell.</summary>
    enum DoorType
    {
        Open,
        Door,
        Narrow,
        Exit,
        Portcullis,
        Double,
        Secret,
        Barred,
        StairsDown,
        Stairwell,
    }

    public static Plan Read(Node root)
    {
        var level = new GridLevel(CellSize, root.Source);
        foreach (Node door in root.All("doors"))
            AddDoor(level, door);
        Vec2[] columns = [.. root.All("columns").Select(column => column.Point * CellSize)];
        AddFloors(level, root.All("rects"), columns);
        if (level.Floor.Count == 0)
            throw root.Error("this dungeon has no \"rects\". Export it again as JSON.");

        List<Room> rooms = level.Finish();
        // Every dungeon numbers its rooms alike, so the title is what keeps them from being furnished alike.
        ulong salt = Draws.Hash(root["title"]?.Text ?? "");
        return new Plan([.. rooms.Select(room => room with { Height = RoomHeight, Salt = salt })])
        {
            WallThickness = WallThickness,
        };
    }

    static void AddDoor(GridLevel level, Node door)
    {
        var type = (DoorType?)door["type"]?.Whole(0, 99) ?? DoorType.Door;
        Node direction = door.Need("dir");
        var facing = new GridCell(direction.Need("x").Whole(-1, 1), direction.Need("y").Whole(-1, 1));
        GridCell cell = ReadCell(door);
        if (!GridCell.Steps.Contains(facing))
            throw direction.Expected("a step of one cell along x or y");

        // A dungeon grows from its way in, which is the exit at the origin.
        bool isEntrance = type == DoorType.Exit && cell == default;
        level.Doors[cell] = new GridDoor(facing, KindOf(type), isEntrance);
    }

    /// <summary>Open, narrow and stair cells have no leaf.</summary>
    static OpeningKind KindOf(DoorType type) =>
        type switch
        {
            DoorType.Open or DoorType.Narrow => OpeningKind.Passage,
            DoorType.Exit or DoorType.StairsDown or DoorType.Stairwell => OpeningKind.Passage,
            _ => OpeningKind.Door,
        };

    /// <summary>
    /// Every rectangle is floor. Those that are one cell wide are corridors or doors, and the rest rooms.
    /// </summary>
    static void AddFloors(GridLevel level, IReadOnlyList<Node> rects, Vec2[] columns)
    {
        int roomCount = 0;
        foreach (Node rect in rects)
        {
            var size = new GridCell(rect.Need("w").Whole(1, LongestSide), rect.Need("h").Whole(1, LongestSide));
            GridCell corner = ReadCell(rect);
            if (level.Floor.Count >= MostCells)
                throw rect.Error(Invariant($"the dungeon has over {MostCells} cells. Split it."));
            GridCell[] cells = CellsOf(corner, size);
            level.Floor.UnionWith(cells);
            if (size.X < 2 || size.Z < 2)
                continue;

            Vec2 min = corner.ToVec2() * CellSize;
            Vec2 max = (corner + size).ToVec2() * CellSize;
            bool isRound = rect["rotunda"]?.Flag ?? false;
            Vec2[] outline = isRound ? Rotunda(min, max, level.Doors.Keys) : Rings.Rectangle(min, max);
            roomCount++;
            var room = new Room(Invariant($"room-{roomCount}"), null, outline)
            {
                Source = rect.Source,
                Holes = [.. ColumnsIn(outline, columns)],
            };
            level.AddRoom(cells, room);
        }
    }

    static GridCell ReadCell(Node node) =>
        new(node.Need("x").Whole(-FarthestCell, FarthestCell), node.Need("y").Whole(-FarthestCell, FarthestCell));

    static GridCell[] CellsOf(GridCell corner, GridCell size) =>
        [.. Enumerable.Range(0, size.X * size.Z).Select(i => corner + new GridCell(i % size.X, i / size.X))];

    /// <summary>The outline of each column that stands free in a room.</summary>
    static IEnumerable<Vec2[]> ColumnsIn(Vec2[] outline, Vec2[] columns)
    {
        var radii = new Vec2(ColumnRadius, ColumnRadius);
        return columns.Where(StandsFree).Distinct().Select(at => Rings.Ellipse(at, radii, ColumnCorners));

        bool StandsFree(Vec2 at) =>
            Rings.Contains(outline, at)
            && Rings.Edges(outline).All(wall => Rings.Distance(wall.From, wall.To, at) > ColumnRadius + ColumnToWall);
    }

    /// <summary>A circle in a box, with a flat where each door's cell meets it.</summary>
    static Vec2[] Rotunda(Vec2 min, Vec2 max, IEnumerable<GridCell> doors)
    {
        Vec2 centre = (min + max) / 2;
        Vec2 radii = (max - min) / 2;
        int cornerCount = radii.X < SmallRotundaRadius ? SmallRotundaCorners : RotundaCorners;
        List<Vec2> corners = [.. Rings.Ellipse(centre, radii, cornerCount)];
        foreach (GridCell door in doors)
        {
            Vec2 doorMiddle = door.Middle * CellSize;
            Vec2 threshold = Vec2.Max(min, Vec2.Min(max, doorMiddle));
            Vec2 outward = doorMiddle - threshold;

            // A door that is against the box has its middle half a cell out, which is also half of its flat.
            Vec2 halfFlat = outward.Right;
            if (Math.Abs(halfFlat.Length - CellSize / 2) > Tolerance)
                continue;
            corners.RemoveAll(IsCutOff);
            corners.Add(threshold + halfFlat);
            corners.Add(threshold - halfFlat);

            bool IsCutOff(Vec2 corner)
            {
                bool isOnDoorSide = (corner - centre).Dot(outward) > 0;
                double aside = Math.Abs((corner - threshold).Dot(halfFlat.Unit));
                return isOnDoorSide && aside < CellSize / 2 + FlatMargin;
            }
        }
        return [.. corners.OrderBy(corner => (corner - centre).Heading)];
    }
}
