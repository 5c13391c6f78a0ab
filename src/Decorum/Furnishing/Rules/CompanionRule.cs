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

    /// <summary>Nothing may come between it and its parent.</summary>
    public bool Sight { get; init; }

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
        using CompanionSlots.Listing slots = solver.Slots.List(this, request, asked ?? At.Length);
        int wanted = Math.Min(asked ?? slots.Count, Math.Max(slots.Count, 1));

        Outcome total = AdoptPins(solver, request, wanted, out Body? same);
        total = total with { Reason = "its parent has no such place" };
        for (int index = 0; index < slots.Count && total.Placed < wanted; index++)
        {
            int first = solver.Space.Items.Count;
            Outcome copy = TryCopy(solver, request.ForCopy(index, Matching, same) with { Slot = slots[index] });
            total = total.Plus(copy);
            if (Matching && !copy.Failed)
                same ??= solver.Space.Items[first].Body;
        }

        // No other pose of the parent will find what the kit does not have, so that is not counted as lacking.
        bool kitHasIt = request.Setting.Choices(Want).Length > 0;
        total = total with { Lacking = kitHasIt ? total.Lacking + wanted - total.Placed : 0 };
        return Conclude(solver, request, total, wanted, LeastOf(wanted));
    }

    Outcome AdoptPins(Solver solver, in Request request, int wanted, out Body? same)
    {
        Outcome total = default;
        same = null;
        while (total.Placed < wanted)
        {
            int pin = solver.Pins.FindFor(this, request.Parent);
            if (pin < 0)
                break;
            total = total.Plus(solver.Props.Adopt(this, request, pin));
            same = Matching ? solver.Space.Items[pin].Body : null;
        }
        return total;
    }

    int LeastOf(int wanted)
    {
        if (Count is { } count)
            return (int)count.Min;
        return At[0] == Where.Around ? FewestAround : Math.Max(1, wanted);
    }
}
