namespace Decorum.Formats.Levels;

using Cell = (int X, int Z);

/// <summary>A cell that holds a door, which stands on the edge that it faces.</summary>
internal readonly record struct GridDoor(Cell Facing, OpeningKind Kind, bool IsEntrance = false);

/// <summary>Makes rooms of a level that is drawn in square cells. Floor that is in no room becomes corridors, which end at doors.</summary>
internal sealed class GridLevel(double size, Source source)
{
    static readonly Cell[] Steps = [(1, 0), (0, 1), (-1, 0), (0, -1)];
    readonly Dictionary<Cell, int> owners = [];
    readonly List<Room> rooms = [];

    public HashSet<Cell> Floor { get; } = [];

    public Dictionary<Cell, GridDoor> Doors { get; } = [];

    public void AddRoom(IEnumerable<Cell> cells, Room room)
    {
        foreach (Cell cell in cells)
            owners[cell] = rooms.Count;
        rooms.Add(room);
    }

    /// <summary>Makes a room of each stretch of floor that is at least two cells wide.</summary>
    public void FindRooms()
    {
        HashSet<Cell> wide = [.. Floor.Where(cell => Block(cell).All(IsPlain)).SelectMany(Block)];
        foreach (List<Cell> cells in Parts(wide, (_, _) => true))
            AddRoom(cells, Traced(Invariant($"room-{rooms.Count + 1}"), cells));

        bool IsPlain(Cell cell) => Floor.Contains(cell) && !Doors.ContainsKey(cell);
        static Cell[] Block(Cell cell) => [cell, (cell.X + 1, cell.Z), (cell.X, cell.Z + 1), (cell.X + 1, cell.Z + 1)];
    }

    public List<Room> Finish()
    {
        int chambers = rooms.Count;
        List<List<Cell>> corridors = Parts([.. Floor.Where(cell => !owners.ContainsKey(cell))], (cell, step) =>
            Lets(cell, step) && Lets(Next(cell, step), Back(step))
        );
        foreach (List<Cell> cells in corridors)
            AddRoom(
                cells,
                Traced(Invariant($"corridor-{rooms.Count - chambers + 1}"), cells) with
                {
                    IsCorridor = true,
                }
            );
        for (int i = 0; i < corridors.Count; i++)
            rooms[chambers + i] = rooms[chambers + i] with
            {
                Openings = [.. Steps.SelectMany(step => Openings(corridors[i], step, chambers))],
            };
        return rooms;
    }

    static Cell Next(Cell cell, Cell step) => (cell.X + step.X, cell.Z + step.Z);

    static Cell Back(Cell step) => (-step.X, -step.Z);

    /// <summary>A door's cell belongs to the corridor behind it, and with the other half of a double door. An open arch ends no corridor.</summary>
    bool Lets(Cell cell, Cell step) =>
        !Doors.TryGetValue(cell, out GridDoor door)
        || step == Back(door.Facing)
        || (step == door.Facing && door.Kind == OpeningKind.Passage)
        || (
            step != door.Facing
            && Doors.TryGetValue(Next(cell, step), out GridDoor beside)
            && beside.Facing == door.Facing
        );

    static List<List<Cell>> Parts(HashSet<Cell> left, Func<Cell, Cell, bool> joined)
    {
        var parts = new List<List<Cell>>();
        foreach (Cell seed in left.OrderBy(cell => cell.Z).ThenBy(cell => cell.X).ToList().Where(left.Remove))
        {
            List<Cell> part = [seed];
            for (int i = 0; i < part.Count; i++)
                part.AddRange([
                    .. Steps
                        .Where(step => joined(part[i], step) && left.Remove(Next(part[i], step)))
                        .Select(step => Next(part[i], step)),
                ]);
            parts.Add(part);
        }
        return parts;
    }

    Room Traced(string id, List<Cell> cells)
    {
        if (cells.Count * size * size > Limits.RoomArea)
            throw new DecorumException(
                source,
                Invariant(
                    $"the floor at cell {cells[0].X}, {cells[0].Z} covers over {Limits.RoomArea} m². Part it with walls or doors, or make the cells smaller."
                )
            );
        // Where two cells touch only at a corner, the outline would pinch. A nick out of each keeps it simple.
        HashSet<Cell> all = [.. cells];
        return Shapes.Room(
            id,
            Shapes
                .Polygons(
                    Shapes.Union(
                        cells.Select(cell => Shapes.Polygon([.. Steps.SelectMany(step => Corner(cell, step, all))]))
                    )
                )
                .First(),
            source
        );
    }

    Vec2[] Corner(Cell cell, Cell step, HashSet<Cell> all)
    {
        Cell turn = (-step.Z, step.X);
        Vec2 ahead = new(step.X, step.Z),
            aside = new(turn.X, turn.Z),
            corner = (new Vec2(cell.X + 0.5, cell.Z + 0.5) + (ahead + aside) / 2) * size;
        return
            all.Contains(Next(Next(cell, step), turn))
            && !all.Contains(Next(cell, step))
            && !all.Contains(Next(cell, turn))
            ? [corner - aside * 0.1, corner - ahead * 0.1]
            : [corner];
    }

    /// <summary>The openings on one side of a corridor's cells. Those in a row are one.</summary>
    IEnumerable<Opening> Openings(List<Cell> cells, Cell step, int chambers)
    {
        foreach (
            var alike in cells
                .Where(cell => Gap(cell, step, chambers) is not null)
                .GroupBy(cell => (Gap(cell, step, chambers)!.Value, owners.GetValueOrDefault(Next(cell, step), -1)))
        )
        {
            foreach (List<Cell> row in Parts([.. alike], (_, along) => along != step && along != Back(step)))
            {
                GridDoor door = alike.Key.Value;
                Vec2 middle =
                    (
                        new Vec2(row.Average(cell => cell.X) + 0.5, row.Average(cell => cell.Z) + 0.5)
                        + new Vec2(step.X, step.Z) / 2
                    ) * size;
                double width = row.Count * size,
                    half =
                        Math.Max(Math.Min(width - 0.14, 0.85), width - (door.Kind == OpeningKind.Door ? 0.45 : 0.25))
                        / 2;
                var across = new Vec2(step.Z, step.X);
                yield return new Opening(door.Kind, middle - across * half, middle + across * half)
                {
                    Top = 2.2,
                    IsEntrance = door.IsEntrance,
                    Source = source,
                };
            }
        }
    }

    GridDoor? Gap(Cell cell, Cell step, int chambers)
    {
        int beyond = owners.GetValueOrDefault(Next(cell, step), -1);
        if (beyond == owners[cell])
            return null;
        if (
            Doors.TryGetValue(cell, out GridDoor door)
            && (step == door.Facing || (step == Back(door.Facing) && beyond < 0))
        )
            return new GridDoor(
                step,
                step == door.Facing ? door.Kind : OpeningKind.Door,
                door.IsEntrance && beyond < 0
            );
        return beyond >= 0 && beyond < chambers && Lets(cell, step) ? new GridDoor(step, OpeningKind.Passage) : null;
    }
}
