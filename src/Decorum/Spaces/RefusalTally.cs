namespace Decorum.Spaces;

/// <summary>Counts why the poses of something were refused, and puts that into words.</summary>
internal sealed class RefusalTally
{
    readonly SortedDictionary<Refusal, int> counts = [];

    /// <summary>For each kind, the refusal whose cause stands for the rest: the one that got furthest.</summary>
    readonly Dictionary<Refusal, Verdict> telling = [];

    public bool IsEmpty => counts.Count == 0;

    public void Count(in Verdict verdict)
    {
        if (verdict.Accepted)
            return;
        counts[verdict.Refusal] = counts.GetValueOrDefault(verdict.Refusal) + 1;
        if (!telling.TryGetValue(verdict.Refusal, out Verdict earlier) || StepsIn(verdict) > StepsIn(earlier))
            telling[verdict.Refusal] = verdict;
    }

    /// <summary>How many poses were refused, and why, commonest first.</summary>
    public override string ToString()
    {
        int total = counts.Values.Sum();
        IEnumerable<string> reasons = counts
            .OrderByDescending(count => count.Value)
            .Select(count => Invariant($"{count.Value} {telling[count.Key].InWords()}"));
        return Invariant($"{total} {(total == 1 ? "pose" : "poses")} tried; {string.Join(", ", reasons)}");
    }

    /// <summary>The reason of a companion or a fill has each deeper cause in brackets.</summary>
    static int StepsIn(in Verdict verdict) =>
        verdict.Cause is string reason ? reason.Count(letter => letter == '(') : 0;
}
