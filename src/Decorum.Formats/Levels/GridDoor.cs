namespace Decorum.Formats.Levels;

/// <summary>A door in a cell of a grid. It stands on the edge that it faces.</summary>
/// <param name="Facing">The step across that edge.</param>
/// <param name="Kind">A door, or a passage where there is no leaf.</param>
/// <param name="IsEntrance">It is the way in, if it leads outside.</param>
internal readonly record struct GridDoor(GridCell Facing, OpeningKind Kind, bool IsEntrance = false);
