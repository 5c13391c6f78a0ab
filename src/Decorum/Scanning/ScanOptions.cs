namespace Decorum.Scanning;

/// <summary>What a scan is told besides the triangles.</summary>
public sealed record ScanOptions
{
    /// <summary>The designer's points and boxes.</summary>
    public IReadOnlyList<LevelMark> Marks { get; init; } = [];

    /// <summary>
    /// A plan of the level before it was edited. A room that is still much where it was keeps its id.
    /// </summary>
    public Plan? Earlier { get; init; }

    /// <summary>The file that messages name.</summary>
    internal Source Source { get; init; }
}
