namespace Decorum.Furnishing;

/// <summary>The units that one run could have, in order, and which of them are waiting to be laid.</summary>
internal sealed class RunUnits(Solver solver)
{
    /// <summary>
    /// Metres between neighbours: too little to see, and enough that rounding cannot make them overlap.
    /// </summary>
    public const double Seam = 0.002;

    readonly Space space = solver.Space;
    readonly RefList<Unit> units = new();

    public int Count => units.Count;

    public ref Unit this[int index] => ref units[index];

    /// <summary>
    /// The lowest unit, by which stretches of wall are measured: a tall one can wait for a window to pass.
    /// </summary>
    public Unit Lowest
    {
        get
        {
            Unit lowest = units[0];
            foreach (ref readonly Unit unit in units.Span)
            {
                if (unit.Body.Size.Y < lowest.Body.Size.Y)
                    lowest = unit;
            }
            return lowest;
        }
    }

    /// <summary>A unit has a condition, or an earlier item's condition bars it from some places.</summary>
    public bool AreConstrained
    {
        get
        {
            foreach (ref readonly Unit unit in units.Span)
            {
                if (unit.Rule.Conditions.Length > 0 || space.Conditions.Watch(unit.Body))
                    return true;
            }
            return false;
        }
    }

    /// <summary>The metres of wall that the units take without which there is no run.</summary>
    public double NeededLength => units.Span.ToArray().Where(unit => unit.Needed).Sum(unit => unit.Body.Size.X);

    /// <summary>The metres of wall that all the units would take.</summary>
    public double WholeLength => units.Span.ToArray().Sum(unit => unit.Body.Size.X + Seam);

    public bool AnyNeededIsWaiting
    {
        get
        {
            foreach (ref readonly Unit unit in units.Span)
            {
                if (unit.Needed && unit.Waiting)
                    return true;
            }
            return false;
        }
    }

    /// <summary>
    /// Picks a prop for every unit that the run could have. It fails if the kit lacks one that is needed.
    /// </summary>
    /// <param name="run">The rule.</param>
    /// <param name="request">The request for the whole run.</param>
    /// <param name="narrowest">Takes the narrowest prop for each unit, and not the one that luck puts first.</param>
    public Outcome Choose(RunRule run, in Request request, bool narrowest)
    {
        units.Count = 0;
        foreach (Rule part in run.Parts)
        {
            var rule = (UnitRule)part;
            if (
                !rule.ComesUp(request.Fate, space.Site.Room.Depth)
                || !rule.AppliesIn(space, request.Setting)
                || IsPinned(rule)
            )
                continue;
            if (!TryAddCopies(rule, request, narrowest))
                return Outcome.Failure(WhyNoProp(rule, request));
        }
        if (units.Count > 0)
            return Outcome.One(lacking: 0);

        var first = (UnitRule)run.Parts[0];
        bool kitHasIt = request.Setting.With(first.Change).Choices(first.Want).Length > 0;
        return Outcome.Failure(kitHasIt ? "none of its units applies here" : WhyNoProp(first, request));
    }

    /// <summary>
    /// Marks as waiting the needed units, then one of each other kind, then a second, while a length lasts. Returns the
    /// metres that they take.
    /// </summary>
    /// <param name="length">The metres to fill.</param>
    /// <param name="allowed">A run that would fall short of this may go over that length, to get within it.</param>
    public double Allot(double length, Interval allowed)
    {
        double total = 0;
        int lastCopy = 0;
        foreach (ref Unit unit in units.Span)
        {
            unit.Waiting = unit.Needed;
            total += unit.WaitingWidth;
            lastCopy = Math.Max(lastCopy, unit.Copy);
        }

        for (int copy = 0; copy <= lastCopy; copy++)
        {
            foreach (ref Unit unit in units.Span)
            {
                double most = total < allowed.Min ? Math.Max(length, allowed.Max) : length;
                if (unit.Waiting || unit.Copy != copy || total + unit.Body.Size.X + Seam > most)
                    continue;
                unit.Waiting = true;
                total += unit.WaitingWidth;
            }
        }
        return total;
    }

    /// <summary>False if the kit has no prop for a copy that is needed.</summary>
    bool TryAddCopies(UnitRule rule, in Request run, bool narrowest)
    {
        Body? same = rule.MatchFor(solver, run);
        int most = rule.MostCopies(space.Site, run);
        for (int copy = 0; copy < most; copy++)
        {
            bool needed = rule.Required && copy < (rule.Count?.Min ?? 1);
            if ((same ?? Pick(rule, rule.RequestFor(space, run, copy), narrowest)) is not { } body)
                return !needed;
            units.Add(new Unit(rule, body, copy, needed));
            same = rule.Matching ? body : null;
        }
        return true;
    }

    string? WhyNoProp(UnitRule rule, in Request run) =>
        space.Tracing ? EmptyAnswer.Why(run.Setting.With(rule.Change), rule.Want) : null;

    Body? Pick(UnitRule rule, in Request request, bool narrowest)
    {
        // The units of a kitchen look best alike, so a prop's odds do not fall with use.
        Picks picks = rule.PicksFor(space, request) with { Varied = false };
        Body? body = picks.Next();
        while (narrowest && picks.Next() is { } other)
        {
            if (other.Size.X < body!.Size.X)
                body = other;
        }
        return body;
    }

    /// <summary>The run wants one of this unit, and a pinned item stands for it.</summary>
    bool IsPinned(UnitRule rule) => rule.Count is null && solver.Pins.AnyAdopted(rule.Want);

    /// <summary>One prop that the run could have.</summary>
    /// <param name="Rule">Its line of the run.</param>
    /// <param name="Body">The prop.</param>
    /// <param name="Copy">Which of that line's copies it is.</param>
    /// <param name="Needed">There is no run without it.</param>
    internal record struct Unit(UnitRule Rule, Body Body, int Copy, bool Needed)
    {
        /// <summary>It has a share of the length, and has not been laid yet.</summary>
        public bool Waiting { get; set; }

        public readonly double WaitingWidth => Waiting ? Body.Size.X + Seam : 0;
    }
}
