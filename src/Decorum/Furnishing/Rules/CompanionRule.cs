namespace Decorum.Furnishing;

/// <summary>A prop that is placed by its parent. Each of its places gets a share of the copies.</summary>
internal sealed record CompanionRule(string Name, ulong Key, Source Source, Want Want)
    : SinglePropRule(Name, Key, Source, Want)
{
    /// <summary>The edge of a table that one diner takes, in metres.</summary>
    public const double UsualSpacing = 0.62;

    /// <summary>A table with a single seat does not look like one that people sit around.</summary>
    const int FewestAround = 2;

    /// <summary>Metres by which a flush prop may be narrower than its parent, and still look fitted.</summary>
    const double FlushNarrower = 0.09;

    /// <summary>Metres by which it may be wider: no more than the seam between two units of a run.</summary>
    const double FlushWider = 0.002;

    /// <summary>Metres from the parent. Below zero, it tucks under.</summary>
    public Interval? Gap { get; init; }

    /// <summary>Metres of the parent's edge for each thing around it.</summary>
    public double Spacing { get; init; } = UsualSpacing;

    /// <summary>It is as wide as its parent, as a wall cupboard is over its counter.</summary>
    public bool Flush { get; init; }

    /// <summary>If it does not fit, it might with a larger parent.</summary>
    public bool DependsOnParentSize => At[0] is Where.On or Where.Around or Where.Anchor or Where.Above;

    protected override Interval WidthFor(Space space, in Request request)
    {
        if (!Flush)
            return Interval.Any;
        double width = space.Items[request.Parent].Body.Size.X;
        return new Interval(width - FlushNarrower, width + FlushWider);
    }

    /// <summary>Tries each slot by the parent once, until there are enough copies.</summary>
    protected override Outcome PlaceCopies(Solver solver, in Request request)
    {
        int? asked = DrawCount(solver.Space.Site, request.Fate);
        using CompanionSlots.Listing slots = solver.Slots.List(this, request, asked);
        int wanted = asked ?? Math.Min(Math.Max(slots.Count, 1), Quota?.Most ?? int.MaxValue);
        if (Relations.Length > 0 && wanted < slots.Count)
            RankByMerit(solver, request, slots);

        Outcome total = AdoptPins(solver, request, wanted);
        for (int index = 0; index < slots.Count && total.Placed < wanted; index++)
            total = total.Plus(TryCopy(solver, ForSlot(request, slots[index], index)));
        if (total.Reason is null && total.Placed < wanted && solver.Space.Tracing)
            total = total with { Reason = WhyNoSlot(slots.Count) };

        // What no other pose of the parent could bring is not counted as lacking.
        bool couldHaveMore = request.Setting.Choices(Want).Length > 0 && !IsAtLimit(solver.Space);
        int missing = Math.Max(0, Math.Min(wanted, Math.Max(slots.Count, 1)) - total.Placed);
        total = total with { Lacking = couldHaveMore ? total.Lacking + missing : 0 };
        return Conclude(solver, request, total, wanted, LeastOf(wanted));
    }

    Request ForSlot(in Request request, Slot slot, int index) => request.ForCopy(index, Matching) with { Slot = slot };

    /// <summary>Tries a copy in each slot, to put first those in which it best meets its relations.</summary>
    void RankByMerit(Solver solver, in Request request, CompanionSlots.Listing slots)
    {
        var merits = new double[slots.Count];
        for (int index = 0; index < slots.Count; index++)
        {
            Solver.Mark before = solver.Now;
            Outcome trial = TryCopy(solver, ForSlot(request, slots[index], index));
            merits[index] = trial.Failed ? double.MinValue : trial.Merit;
            solver.Rollback(before);
        }
        slots.SortByFalling(merits);
    }

    string WhyNoSlot(int slots)
    {
        string places = At.Contains(Where.Anchor) ? $"\"{Anchor}\" anchor" : "such place";
        return slots == 0 ? $"its parent has no {places}" : Invariant($"its parent has only {slots} of them");
    }

    Outcome AdoptPins(Solver solver, in Request request, int wanted)
    {
        Outcome total = default;
        while (total.Placed < wanted && solver.Pins.FindFor(this, request.Parent) is { } pin)
            total = total.Plus(solver.Props.Adopt(this, request, pin));
        return total;
    }

    int LeastOf(int wanted)
    {
        if (Count is { } count)
            return (int)count.Min;
        return At[0] == Where.Around && Per is null ? Math.Min(FewestAround, Quota?.Most ?? FewestAround) : wanted;
    }
}
