namespace Decorum.Formats.Levels;

/// <summary>
/// Joins the rooms that a level of square cells gives. Floor that is in no room becomes corridors, which end at
/// doors.
/// </summary>
internal sealed class GridLevel(double cellSize, Source source)
{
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

    /// <summary>How wide an opening is that has some metres of wall to itself.</summary>
    public static double WidthOf(Opening opening, double wall)
    {
        bool hasOneLeaf = opening.Kind == OpeningKind.Door && !opening.Tags.Contains(WayTags.Double);
        double jambs = hasOneLeaf ? DoorJambs : PassageJambs;
        double leastWidth = Math.Min(wall - ThinnestJambs, WalkableWidth);
        return Math.Max(wall / 2, Math.Max(leastWidth, wall - jambs));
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
        Room room = Shapes.Room(id, GridOutline.Trace(cells, cellSize), source);
        FloorParts.CheckSize(room);
        return room;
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

        var plain = new Opening(way.Kind, middle, middle)
        {
            Top = FloorParts.WayHeight,
            IsEntrance = way.IsEntrance,
            Source = source,
        };
        Opening opening = IdentityOf(row, way).GivenTo(plain);

        var alongWall = new Vec2(way.Facing.Z, way.Facing.X);
        Vec2 half = alongWall * (WidthOf(opening, wall: row.Count * cellSize) / 2);
        return opening with { From = middle - half, To = middle + half };
    }

    /// <summary>A door's identity is that of the edge which it faces, and not of the back of its cell.</summary>
    WayIdentity IdentityOf(List<GridCell> row, GridDoor way) =>
        row.Where(cell => Identities.ContainsKey(cell) && Doors[cell].Facing == way.Facing)
            .Aggregate(WayIdentity.None, (whole, cell) => whole.With(Identities[cell]));
}
