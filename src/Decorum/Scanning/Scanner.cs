namespace Decorum.Scanning;

/// <summary>Finds the rooms of a level in its triangles.</summary>
public static class Scanner
{
    /// <summary>The rooms, doors, windows, stairs and fixtures of a level, in the level's own coordinates.</summary>
    /// <param name="corners">Three for each triangle, in metres, with Y up.</param>
    /// <param name="options">The designer's marks, and an earlier plan.</param>
    /// <exception cref="DecorumException">The level has no room, or is over a limit.</exception>
    public static Plan Scan(IReadOnlyList<Vec3> corners, ScanOptions? options = null) =>
        new LevelScan(corners as Vec3[] ?? [.. corners], options ?? new ScanOptions()).Run();
}
