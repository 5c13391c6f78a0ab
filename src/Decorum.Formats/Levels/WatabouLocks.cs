namespace Decorum.Formats.Levels;

/// <summary>Locks the doors that the notes of a Watabou dungeon say are locked. No type of door is so itself.</summary>
internal static class WatabouLocks
{
    public static void Apply(
        RoomNote[] notes,
        Dictionary<GridCell, WatabouDoor> doors,
        HashSet<GridCell> floor,
        double cellSize
    )
    {
        foreach (RoomNote note in notes)
        {
            foreach (var (doorLock, side) in DoorNotes.Shipped.LocksIn(note.Text))
            {
                Vec2 at = note.At / cellSize;
                Way? meant = WaysAround(GridCell.Around(at), doors, floor)
                    .Where(way => way.Door is { HasLeaf: true, Locked: null } && (side is null || way.Side == side))
                    .OrderBy(Unlikeliness)
                    .ThenBy(way => (way.Door.Cell.Middle - at).Length)
                    .FirstOrDefault();
                meant?.Door.Locked = (doorLock, -meant.Side);
            }
        }
    }

    /// <summary>A note is likeliest about the great door, and hardly about a hidden one or the way back.</summary>
    static (bool Lesser, bool Hidden, bool LeadsBack) Unlikeliness(Way way) =>
        (way.Door.Type != WatabouDoorType.Double, way.Door.Type == WatabouDoorType.Secret, way.Side != way.Door.Onward);

    /// <summary>The doors to which one can walk from a cell without passing another.</summary>
    static IEnumerable<Way> WaysAround(GridCell start, Dictionary<GridCell, WatabouDoor> doors, HashSet<GridCell> floor)
    {
        HashSet<GridCell> seen = [start];
        var waiting = new Queue<GridCell>(seen);
        while (waiting.TryDequeue(out GridCell cell))
        {
            foreach (GridCell step in GridCell.Steps.Where(step => floor.Contains(cell + step)))
            {
                if (!doors.TryGetValue(cell + step, out WatabouDoor? door))
                {
                    if (seen.Add(cell + step))
                        waiting.Enqueue(cell + step);
                }
                else if (step == door.Onward || step == -door.Onward)
                {
                    yield return new Way(door, step);
                }
            }
        }
    }

    /// <summary>A door of a room, and the step from the room into its cell.</summary>
    sealed record Way(WatabouDoor Door, GridCell Side);
}
