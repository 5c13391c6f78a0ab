namespace Decorum.Formats.Levels;

/// <summary>
/// Makes rooms of a level that is drawn in square cells. Floor that is in no room becomes corridors, which end at
/// doors.
/// </summary>
internal sealed class GridLevel(double cellSize, Source source)
{
    const double OpeningHeight = 2.2;

    // The wall that is left at the two sides of an opening, in all. A single door has more, for its frame.
    const double DoorJambs = 0.45;
    const double PassageJambs = 0.25;

    // In small cells the jambs shrink, as far as the thinnest, to keep an opening wide enough to walk through.
    const double WalkableWidth = 0.85;
    const double ThinnestJambs = 0.14;

    /// <summary>For each cell that is in a room, the index of that room.</summary>
    readonly Dictionary<GridCell, int> owners = [];

    /// <summary>The chambers, which are the rooms proper, and after them the corridors.</summary>
    readonly List<Room> rooms = [];

    public HashSet<GridCell> Floor { get; } = [];

    public Dictionary<GridCell, GridDoor> Doors { get; } = [];

    /// <summary>The ids, tags and locks of those doors that have any.</summary>
    public Dictionary<GridCell, WayIdentity> Identities { get; } = [];

    /// <summary>
    /// The cells of stairs that lead out, each with the step from it to its landing. They are walled on other sides.
    /// </summary>
    public Dictionary<GridCell, GridCell> Stairs { get; } = [];

    /// <summary>The index of a cell's room. That of a corridor is known once the level is finished.</summary>
    public int? OwnerOf(GridCell cell) => owners.TryGetValue(cell, out int owner) ? owner : null;

    public void AddRoom(IEnumerable<GridCell> cells, Room room)
    {
        foreach (GridCell cell in cells)
            owners[cell] = rooms.Count;
        rooms.Add(room);
    }

    /// <summary>Makes a room of each stretch of floor that is at least two cells wide.</summary>
    public void FindRooms()
    {
        IEnumerable<GridCell[]> clearBlocks = Floor.Select(TwoByTwo).Where(block => block.All(IsPlainFloor));
        IEnumerable<GridCell> wideFloor = clearBlocks.SelectMany(block => block);
        foreach (List<GridCell> cells in GridCell.Regions(wideFloor, (_, _) => true))
            AddRoom(cells, TraceRoom(Invariant($"room-{rooms.Count + 1}"), cells));
    }

    /// <summary>Makes corridors of the rest of the floor, and returns all the rooms.</summary>
    public List<Room> Finish()
    {
        int chambers = rooms.Count;
        IEnumerable<GridCell> spareFloor = Floor.Where(cell => !owners.ContainsKey(cell));
        List<List<GridCell>> corridors = GridCell.Regions(spareFloor, IsUnwalled);
        for (int i = 0; i < corridors.Count; i++)
        {
            Room corridor = TraceRoom(Invariant($"corridor-{i + 1}"), corridors[i]);
            AddRoom(corridors[i], corridor with { IsCorridor = true });
        }

        // An opening depends on what is beyond it, so every cell must have its room first.
        for (int i = 0; i < corridors.Count; i++)
        {
            Opening[] openings = [.. GridCell.Steps.SelectMany(side => OpeningsOn(corridors[i], side, chambers))];
            rooms[chambers + i] = rooms[chambers + i] with { Openings = openings };
        }
        return rooms;
    }

    static GridCell[] TwoByTwo(GridCell cell) =>
        [cell, new(cell.X + 1, cell.Z), new(cell.X, cell.Z + 1), new(cell.X + 1, cell.Z + 1)];

    bool IsPlainFloor(GridCell cell) => Floor.Contains(cell) && !Doors.ContainsKey(cell);

    bool IsUnwalled(GridCell cell, GridCell step) => IsOpenTowards(cell, step) && IsOpenTowards(cell + step, -step);

    /// <summary>Whether a corridor may go on out of one side of a cell.</summary>
    bool IsOpenTowards(GridCell cell, GridCell step)
    {
        if (Stairs.TryGetValue(cell, out GridCell toLanding))
            return step == toLanding;
        if (!Doors.TryGetValue(cell, out GridDoor door))
            return true;

        // A door's cell belongs to the corridor behind it.
        if (step == -door.Facing)
            return true;

        // An open arch ends no corridor.
        if (step == door.Facing)
            return door.Kind == OpeningKind.Passage;

        // The halves of a double door belong together.
        return Doors.TryGetValue(cell + step, out GridDoor beside) && beside.Facing == door.Facing;
    }

    Room TraceRoom(string id, List<GridCell> cells)
    {
        if (cells.Count * cellSize * cellSize > Limits.RoomArea)
        {
            throw new DecorumException(
                source,
                Invariant($"the floor at cell {cells[0]} covers over {Limits.RoomArea} m². ")
                    + "Part it with walls or doors, or make the cells smaller."
            );
        }
        return Shapes.Room(id, GridOutline.Trace(cells, cellSize), source);
    }

    /// <summary>The openings on one side of a corridor's cells. Those that are alike and in a row are one.</summary>
    IEnumerable<Opening> OpeningsOn(List<GridCell> corridor, GridCell side, int chambers)
    {
        foreach (var alike in corridor.GroupBy(cell => (Way: WayOut(cell, side, chambers), To: OwnerOf(cell + side))))
        {
            if (alike.Key.Way is not { } way)
                continue;
            foreach (List<GridCell> row in GridCell.Regions(alike, IsAlongWall))
                yield return OpeningAcross(row, way);
        }

        bool IsAlongWall(GridCell cell, GridCell step) => step != side && step != -side;
    }

    /// <summary>The way out of a corridor by one side of a cell; null where there is a wall or more corridor.</summary>
    GridDoor? WayOut(GridCell cell, GridCell side, int chambers)
    {
        int? beyond = OwnerOf(cell + side);
        if (beyond == owners[cell])
            return null;

        bool leadsOutside = beyond is null;
        if (Doors.TryGetValue(cell, out GridDoor door))
        {
            if (side == door.Facing)
                return door with { IsEntrance = door.IsEntrance && leadsOutside };

            // With no floor behind it, a door's cell is a porch, which is shut at the back too.
            if (side == -door.Facing && leadsOutside)
                return new GridDoor(side, OpeningKind.Door, door.IsEntrance);
        }

        bool leadsToChamber = beyond < chambers;
        return leadsToChamber && IsUnwalled(cell, side) ? new GridDoor(side, OpeningKind.Passage) : null;
    }

    Opening OpeningAcross(List<GridCell> row, GridDoor way)
    {
        var rowMiddle = new Vec2(row.Average(cell => cell.X) + 0.5, row.Average(cell => cell.Z) + 0.5);
        Vec2 middle = (rowMiddle + way.Facing.ToVec2() / 2) * cellSize;

        WayIdentity identity = IdentityOf(row, way);
        bool hasOneLeaf = way.Kind == OpeningKind.Door && !identity.Tags.Contains(WayTags.Double);
        double wall = row.Count * cellSize;
        double jambs = hasOneLeaf ? DoorJambs : PassageJambs;
        double leastWidth = Math.Min(wall - ThinnestJambs, WalkableWidth);
        double width = Math.Max(leastWidth, wall - jambs);

        var alongWall = new Vec2(way.Facing.Z, way.Facing.X);
        Vec2 half = alongWall * (width / 2);
        var opening = new Opening(way.Kind, middle - half, middle + half)
        {
            Top = OpeningHeight,
            IsEntrance = way.IsEntrance,
            Source = source,
        };
        return identity.GivenTo(opening);
    }

    /// <summary>A door's identity is that of the edge which it faces, and not of the back of its cell.</summary>
    WayIdentity IdentityOf(List<GridCell> row, GridDoor way) =>
        row.Where(cell => Identities.ContainsKey(cell) && Doors[cell].Facing == way.Facing)
            .Aggregate(WayIdentity.None, (whole, cell) => whole.With(Identities[cell]));
}
