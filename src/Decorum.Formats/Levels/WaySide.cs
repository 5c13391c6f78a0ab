namespace Decorum.Formats.Levels;

/// <summary>One end of a doorway.</summary>
/// <param name="Room">The index of the room in whose wall it is.</param>
/// <param name="Opening">As that room has it.</param>
internal sealed record WaySide(int Room, Opening Opening);
