namespace Decorum.Furnishing;

/// <summary>What came of a rule, of one copy of it, or of one pose.</summary>
internal readonly record struct Outcome
{
    /// <summary>How many copies were placed.</summary>
    public int Placed { get; init; }

    /// <summary>How many companions were wanted and not placed, at any depth.</summary>
    public int Lacking { get; init; }

    /// <summary>A copy or a pose did not fit; or a rule is required, and placed fewer than its least count.</summary>
    public bool Failed { get; init; }

    /// <summary>How well what was placed meets its relations, with its companions.</summary>
    public double Merit { get; init; }

    /// <summary>Why a single pose failed.</summary>
    public Verdict Verdict { get; init; }

    /// <summary>Why the last thing that was not placed was not. It may be null unless the space is tracing.</summary>
    public string? Reason { get; init; }

    /// <summary>The poses of the journal that were tried for that thing.</summary>
    public Range Rejected { get; init; }

    public Hints Hints { get; init; }

    public static Outcome One(int lacking, Hints hints = default) =>
        new()
        {
            Placed = 1,
            Lacking = lacking,
            Hints = hints,
        };

    public static Outcome Failure(string? reason, Hints hints = default) =>
        new()
        {
            Failed = true,
            Reason = reason,
            Hints = hints,
        };

    public static Outcome Refused(Verdict verdict, Hints hints = default) =>
        new()
        {
            Failed = true,
            Verdict = verdict,
            Hints = hints,
        };

    /// <summary>Nothing was placed, and nothing had to be.</summary>
    public static Outcome Nothing(string? reason) => new() { Reason = reason };

    /// <summary>All that was placed, as one copy of the rule that holds it.</summary>
    public Outcome AsOneCopy() => One(Lacking, Hints) with { Merit = Merit };

    /// <summary>A running total with one more outcome in it. The caller decides whether the total has failed.</summary>
    public Outcome Plus(in Outcome next)
    {
        bool explains = next.Placed == 0 && next.Reason is not null;
        return new Outcome
        {
            Placed = Placed + next.Placed,
            Lacking = Lacking + next.Lacking,
            Merit = Merit + next.Merit,
            Reason = explains ? next.Reason : Reason,
            Rejected = explains ? next.Rejected : Rejected,
            Hints = Hints.Then(next.Hints),
        };
    }
}
