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

    /// <summary>
    /// What the file has been scaled by already, on which any scale that a message suggests must build.
    /// </summary>
    internal double Scale { get; init; } = 1;

    /// <summary>The file that messages name.</summary>
    internal Source Source { get; init; }
}
