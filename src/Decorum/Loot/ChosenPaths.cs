namespace Decorum.Loot;

/// <summary>The paths for a request.</summary>
/// <param name="Paths">In the order of their ids.</param>
/// <param name="Note">How they were chosen, in words.</param>
/// <param name="Traces">Where the real or simulated players went, if the paths came from any.</param>
internal sealed record ChosenPaths(Route[] Paths, string Note, Walk[] Traces)
{
    /// <summary>How many to choose from many, when the request does not say. More are hard to tell apart.</summary>
    public const int UsualCount = 8;

    /// <summary>The locks that the paths pass without their keys, for want of any other way.</summary>
    public Connection[] Forced { get; init; } = [];

    public static string IdOf(int path) => Invariant($"p{path}");
}
