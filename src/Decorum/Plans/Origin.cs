namespace Decorum.Plans;

/// <summary>The user's own file that a plan was found in, for pictures and exports to show.</summary>
/// <param name="File">A mesh or a map, by a path that can be opened.</param>
internal sealed record Origin(string File)
{
    /// <summary>Metres to each unit of a mesh.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>A mesh has Z up, and not Y.</summary>
    public bool IsZUp { get; init; }

    /// <summary>Of a mesh's file as it was scanned, by which a plan knows that it is out of date.</summary>
    public string? Checksum { get; init; }
}
