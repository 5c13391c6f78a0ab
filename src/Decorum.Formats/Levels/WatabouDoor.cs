namespace Decorum.Formats.Levels;

/// <summary>Watabou's numbers for what stands in a door's cell.</summary>
internal enum WatabouDoorType
{
    Open,
    Door,
    Archway,

    /// <summary>The way in from above: the main one at the origin, and any rear one elsewhere.</summary>
    StairsIn,
    Portcullis,

    /// <summary>The great door before the last rooms. It is locked only if a note says so.</summary>
    Double,
    Secret,
    Barred,

    /// <summary>The way on, out of this dungeon.</summary>
    StairsDown,

    /// <summary>A few steps between two rooms, whose heights the format does not give.</summary>
    Steps,
}

/// <summary>A cell of a Watabou dungeon that joins two rooms, or a room and the outside.</summary>
/// <param name="Cell">Where it is.</param>
/// <param name="Onward">The step by which the dungeon grew through it, away from the entrance.</param>
/// <param name="Type">What stands in it.</param>
/// <param name="Source">Where it was written.</param>
internal sealed record WatabouDoor(GridCell Cell, GridCell Onward, WatabouDoorType Type, Source Source)
{
    /// <summary>Its lock, and the step from its cell to the room whose note tells of that.</summary>
    public (DoorLock Lock, GridCell SeenFrom)? Locked { get; set; }

    public bool HasSteps => Type is WatabouDoorType.StairsIn or WatabouDoorType.StairsDown or WatabouDoorType.Steps;

    public bool HasLeaf => !HasSteps && Type is not (WatabouDoorType.Open or WatabouDoorType.Archway);

    /// <summary>A dungeon grows from its way in, which is at the origin.</summary>
    public bool IsEntrance => Type == WatabouDoorType.StairsIn && Cell == default;

    public string[] Tags =>
        Type switch
        {
            WatabouDoorType.StairsIn => [IsEntrance ? WayTags.Entrance : "rear-entrance"],
            WatabouDoorType.Portcullis => ["portcullis", WayTags.Barred],
            WatabouDoorType.Double => [WayTags.Double],
            WatabouDoorType.Secret => [WayTags.Secret],
            WatabouDoorType.Barred => [WayTags.Barred],
            WatabouDoorType.StairsDown => [WayTags.Exit],
            WatabouDoorType.Steps => ["steps"],
            _ => [],
        };

    /// <summary>
    /// The edge of its cell on which it stands. A secret door is flush with the wall in which it hides, since a niche
    /// would give it away, and a locked one is in the wall that its note names.
    /// </summary>
    public GridCell Edge => Locked?.SeenFrom ?? (Type == WatabouDoorType.Secret ? -Onward : Onward);
}
