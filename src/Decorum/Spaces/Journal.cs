namespace Decorum.Spaces;

/// <summary>A pose that a space would not take.</summary>
internal readonly record struct Rejection(Box Box, Refusal Why);

/// <summary>The state of a net after a step.</summary>
/// <param name="Transition">What fired, or -1 for the start.</param>
/// <param name="Tokens">For each place, the anchor names of its tokens, with null for a plain one.</param>
/// <param name="Items">How many items the room then held.</param>
internal sealed record Firing(int Transition, string?[][] Tokens, int Items);

/// <summary>One run of a net, on an item or, for -1, on the room.</summary>
internal sealed record NetRun(string Net, int Owner, List<Firing> Firings);

/// <summary>What a debugger needs to know of how a room came to be. A space keeps one only when asked.</summary>
internal sealed class Journal
{
    /// <summary>In the order in which they were tried.</summary>
    public List<Rejection> Rejected { get; } = [];

    /// <summary>The runs of nets whose items are still in the room.</summary>
    public List<NetRun> Runs { get; } = [];

    /// <summary>Forgets the runs that made or dressed an item that is being taken back.</summary>
    public void CutBack(int items) => Runs.RemoveAll(run => run.Owner >= items || run.Firings[^1].Items > items);
}
