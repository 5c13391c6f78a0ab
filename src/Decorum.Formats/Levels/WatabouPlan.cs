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

    /// <summary>Metres that a stair climbs within its one cell, at a slope that a navmesh takes.</summary>
    const double StairRise = 1;

    public static Plan Read(Node root)
    {
        var level = new GridLevel(CellSize, root.Source);
        Chamber[] chambers = ReadFloor(root, level.Floor);
        Dictionary<GridCell, WatabouDoor> doors = [];
        foreach (WatabouDoor door in root.All("doors").Select(ReadDoor))
            doors[door.Cell] = door;
        RoomNote[] notes = [.. root.All("notes").Select(ReadNote)];

        WatabouLocks.Apply(notes, doors, level.Floor, CellSize);
        foreach (WatabouDoor door in doors.Values)
            AddDoor(level, door, doors);
        AddChambers(level, chambers, [.. root.All("columns").Select(column => column.Point * CellSize)]);
        List<Room> rooms = level.Finish();

        IEnumerable<GridCell> steps = doors.Values.Where(door => door.HasSteps).Select(door => door.Cell);
        var stepsOf = steps.Where(cell => !level.Stairs.ContainsKey(cell)).ToLookup(level.OwnerOf);
        var waterOf = root.All("water").Select(ReadCell).Except(level.Stairs.Keys).ToLookup(level.OwnerOf);
        var notesOf = notes.ToLookup(note => level.OwnerOf(GridCell.Around(note.At / CellSize)));

        // Every dungeon numbers its rooms alike, so the title is what keeps them from being furnished alike.
        ulong salt = Draws.Hash(root["title"]?.Text ?? "");
        return new Plan([.. rooms.Select(Filled)])
        {
            WallThickness = WallThickness,
            Stairs = [.. level.Stairs.Keys.Select(cell => StairIn(doors[cell], level, rooms))],
        };

        Room Filled(Room room, int index) =>
            room with
            {
                Height = RoomHeight,
                Salt = salt,
                KeepClear = [.. stepsOf[index].Select(cell => cell.Square(CellSize))],
                Water = [.. GridPools.Trace(waterOf[index], CellSize, room)],
                Notes = [.. notesOf[index]],
            };
    }

    /// <summary>
    /// Every rectangle is floor. Those that are one cell wide are corridors or doors, and the rest are returned.
    /// </summary>
    static Chamber[] ReadFloor(Node root, HashSet<GridCell> floor)
    {
        List<Chamber> chambers = [];
        foreach (Node rect in root.All("rects"))
        {
            var size = new GridCell(rect.Need("w").Whole(1, LongestSide), rect.Need("h").Whole(1, LongestSide));
            GridCell corner = ReadCell(rect);
            if (floor.Count >= MostCells)
                throw rect.Error(Invariant($"the dungeon has over {MostCells} cells. Split it."));
            floor.UnionWith(CellsOf(corner, size));
            if (size.X > 1 && size.Z > 1)
                chambers.Add(new Chamber(corner, size, IsRound: rect["rotunda"]?.Flag ?? false, rect.Source));
        }
        if (floor.Count == 0)
            throw root.Error("this dungeon has no \"rects\". Export it again as JSON.");
        return [.. chambers];
    }

    static WatabouDoor ReadDoor(Node door)
    {
        var type = (WatabouDoorType?)door["type"]?.Whole(0, 99) ?? WatabouDoorType.Door;
        Node direction = door.Need("dir");
        var onward = new GridCell(direction.Need("x").Whole(-1, 1), direction.Need("y").Whole(-1, 1));
        GridCell cell = ReadCell(door);
        if (!GridCell.Steps.Contains(onward))
            throw direction.Expected("a step of one cell along x or y");
        return new WatabouDoor(cell, onward, type, door.Source);
    }

    static RoomNote ReadNote(Node note)
    {
        Node place = note.Need("pos");
        double x = place.Need("x").Within(-FarthestCell, FarthestCell);
        double z = place.Need("y").Within(-FarthestCell, FarthestCell);
        return new RoomNote(note.Need("text").Text, new Vec2(x, z) * CellSize);
    }

    static void AddDoor(GridLevel level, WatabouDoor door, Dictionary<GridCell, WatabouDoor> doors)
    {
        GridCell[] sides = [door.Onward, -door.Onward];
        GridCell[] toFloor = [.. sides.Where(step => level.Floor.Contains(door.Cell + step))];
        bool isStairOut = door.HasSteps && toFloor.Length == 1 && level.Floor.Contains(door.Cell);

        // A stair needs plain floor for its landing. With a door there, its cell is a porch that is kept clear.
        if (isStairOut && !doors.ContainsKey(door.Cell + toFloor[0]))
        {
            level.Stairs[door.Cell] = toFloor[0];
            return;
        }

        OpeningKind kind = door.HasLeaf ? OpeningKind.Door : OpeningKind.Passage;
        level.Doors[door.Cell] = new GridDoor(door.Edge, kind, door.IsEntrance);
        string[] tags = door.Type == WatabouDoorType.StairsIn ? [] : door.Tags;
        level.Identities[door.Cell] = new WayIdentity(Id: null, tags, door.Locked?.Lock);
    }

    /// <summary>It fills its cell. The way in comes down from above, and any other goes further down.</summary>
    static Stair StairIn(WatabouDoor door, GridLevel level, List<Room> rooms)
    {
        Vec2 toLanding = level.Stairs[door.Cell].ToVec2() / 2;
        Vec2 inner = (door.Cell.Middle + toLanding) * CellSize;
        Vec2 outer = (door.Cell.Middle - toLanding) * CellSize;
        string room = rooms[level.OwnerOf(door.Cell)!.Value].Id;
        Stair stair =
            door.Type == WatabouDoorType.StairsIn
                ? new Stair(inner, outer, Lower: room, Upper: null)
                : new Stair(outer, inner, Lower: null, Upper: room);
        return stair with
        {
            Width = CellSize - WallThickness,
            Rise = StairRise,
            Tags = door.Tags,
            Source = door.Source,
        };
    }

    /// <summary>A stair that leads out of a chamber is in a niche of it, so that its landing is on its floor.</summary>
    static void AddChambers(GridLevel level, Chamber[] chambers, Vec2[] columns)
    {
        ILookup<GridCell, GridCell> stairsAt = level.Stairs.ToLookup(pair => pair.Key + pair.Value, pair => pair.Key);
        for (int index = 0; index < chambers.Length; index++)
        {
            var (corner, size, isRound, source) = chambers[index];
            GridCell[] cells = CellsOf(corner, size);
            GridCell[] niches = [.. cells.SelectMany(cell => stairsAt[cell]).Except(cells)];

            Vec2 min = corner.ToVec2() * CellSize;
            Vec2 max = (corner + size).ToVec2() * CellSize;
            Vec2[] outline = isRound ? Rotunda(min, max, level.Doors.Keys.Concat(niches)) : Rings.Rectangle(min, max);
            var room = new Room(Invariant($"room-{index + 1}"), null, WithNiches(outline, niches))
            {
                Source = source,
                Holes = [.. ColumnsIn(outline, columns)],
            };
            level.AddRoom(cells.Concat(niches), room);
        }
    }

    static Vec2[] WithNiches(Vec2[] outline, GridCell[] niches)
    {
        if (niches.Length == 0)
            return outline;

        // Rounded, the corners of a niche are exactly those of its flat in a round wall.
        IEnumerable<Vec2[]> parts = niches.Select(cell => cell.Square(CellSize)).Prepend(outline);
        var whole = Shapes.Union(parts.Select(ring => Shapes.Polygon([.. ring.Select(corner => corner.Rounded)])));
        return [.. Shapes.Corners(Shapes.Polygons(whole).OrderByDescending(part => part.Area).First().ExteriorRing)];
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

    /// <summary>A rectangle that is a room proper, in cells.</summary>
    sealed record Chamber(GridCell Corner, GridCell Size, bool IsRound, Source Source);
}
