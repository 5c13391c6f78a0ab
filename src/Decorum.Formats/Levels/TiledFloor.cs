namespace Decorum.Formats.Levels;

/// <summary>Finds the rooms of a Tiled map whose floor, walls and doors are painted on tile layers.</summary>
internal static class TiledFloor
{
    /// <summary>The rooms, and those of the map's opening objects that are still to be put in their walls.</summary>
    public static (List<Room> Rooms, List<TiledObject> OpeningsLeft) Read(
        TiledMap map,
        List<TiledObject> openings,
        double metresPerTile
    )
    {
        var level = new GridLevel(metresPerTile, map.Node.Source);
        HashSet<GridCell> floor = level.Floor;
        floor.UnionWith(FloorCells(map));
        if (floor.Count == 0)
        {
            throw map.Node.Error(
                "this map has no rooms. Draw each as an object of class \"room\", "
                    + "or paint them on a tile layer named \"floor\"."
            );
        }

        // Walls may be painted over the floor, and doors over the walls.
        HashSet<GridCell> doors = [.. CellsOn(map, name => name.Contains("door"))];
        floor.ExceptWith(CellsOn(map, name => name is "wall" or "walls"));
        floor.UnionWith(doors);

        // A door object in a doorway counts as a painted door, which parts the rooms there.
        var openingsLeft = new List<TiledObject>();
        foreach (TiledObject opening in openings)
        {
            var cell = GridCell.Around(opening.Middle);
            if (opening.Opens == OpeningKind.Door && IsDoorway(cell, floor))
            {
                doors.Add(cell);
                floor.Add(cell);
                level.Identities[cell] = opening.Identity;
            }
            else
            {
                openingsLeft.Add(opening);
            }
        }

        foreach (GridCell door in doors)
            level.Doors[door] = new GridDoor(FacingOf(door, floor, doors), OpeningKind.Door, IsEntrance: true);
        level.FindRooms();
        return (level.Finish(), openingsLeft);
    }

    /// <summary>A map's only tile layer is its floor, whatever it is called.</summary>
    static IEnumerable<GridCell> FloorCells(TiledMap map) =>
        map.TileLayers is [var only] ? only.Cells() : CellsOn(map, name => name.Contains("floor"));

    static IEnumerable<GridCell> CellsOn(TiledMap map, Func<string, bool> isWantedName) =>
        map.TileLayers.Where(layer => isWantedName(layer.Name)).SelectMany(layer => layer.Cells());

    /// <summary>Whether a cell has floor on two opposite sides, and on neither of the others.</summary>
    static bool IsDoorway(GridCell cell, HashSet<GridCell> floor)
    {
        int alongX = SidesWithFloor(new GridCell(1, 0));
        int alongZ = SidesWithFloor(new GridCell(0, 1));
        return (alongX, alongZ) is (2, 0) or (0, 2);

        int SidesWithFloor(GridCell step) => new[] { cell - step, cell + step }.Count(floor.Contains);
    }

    /// <summary>A door faces plain floor, and if it can, has that behind it too.</summary>
    static GridCell FacingOf(GridCell door, HashSet<GridCell> floor, HashSet<GridCell> doors)
    {
        return GridCell
            .Steps.OrderByDescending(step => IsPlainFloor(door + step))
            .ThenByDescending(step => IsPlainFloor(door - step))
            .First();

        bool IsPlainFloor(GridCell cell) => floor.Contains(cell) && !doors.Contains(cell);
    }
}
