namespace Decorum.Spaces;

/// <summary>Counts why the poses of something were refused, and puts that into words.</summary>
internal sealed class RefusalTally
{
    readonly SortedDictionary<Refusal, int> counts = [];

    /// <summary>The first refusal of each kind, whose cause stands for the rest.</summary>
    readonly Dictionary<Refusal, Verdict> firsts = [];

    public bool IsEmpty => counts.Count == 0;

    public void Count(in Verdict verdict)
    {
        if (verdict.Accepted)
            return;
        counts[verdict.Refusal] = counts.GetValueOrDefault(verdict.Refusal) + 1;
        firsts.TryAdd(verdict.Refusal, verdict);
    }

    /// <summary>How many poses were refused, and why, commonest first.</summary>
    public override string ToString()
    {
        int total = counts.Values.Sum();
        IEnumerable<string> reasons = counts
            .OrderByDescending(count => count.Value)
            .Select(count => Invariant($"{count.Value} {firsts[count.Key].InWords()}"));
        return Invariant($"{total} {(total == 1 ? "pose" : "poses")} tried; {string.Join(", ", reasons)}");
    }
}
