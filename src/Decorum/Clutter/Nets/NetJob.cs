namespace Decorum.Clutter;

/// <summary>One run of a net.</summary>
/// <param name="Net">The net.</param>
/// <param name="Setting">Which props there are.</param>
/// <param name="Skew">What the jitter of its edges is multiplied by.</param>
/// <param name="Draws">Keys its decisions.</param>
internal readonly record struct NetJob(Net Net, Setting Setting, double Skew, Draws Draws)
{
    /// <summary>The item that it dresses, or -1 for the room.</summary>
    public int Owner { get; init; } = -1;

    /// <summary>It fails if it creates nothing at all.</summary>
    public bool MustCreate { get; init; }

    /// <summary>The room cannot do without its important items.</summary>
    public bool Essential { get; init; }

    /// <summary>The first of the items that a matching one must be like, if that is before this run.</summary>
    public int? MatchFrom { get; init; }
}
