namespace Decorum.Furnishing;

/// <summary>The units that one run could have, in order, and which of them are waiting to be laid.</summary>
internal sealed class RunUnits(Solver solver)
{
    /// <summary>Metres between neighbours: too little to see, and enough that rounding cannot make them overlap.</summary>
    public const double Seam = 0.002;

    readonly Space space = solver.Space;
    readonly RefList<Unit> units = new();

    public int Count => units.Count;

    public ref Unit this[int index] => ref units[index];

    /// <summary>The lowest unit, by which stretches of wall are measured: a tall one can wait for a window to pass.</summary>
    public Body Lowest
    {
        get
        {
            Body lowest = units[0].Body;
            foreach (ref readonly Unit unit in units.Span)
            {
                if (unit.Body.Size.Y < lowest.Size.Y)
                    lowest = unit.Body;
            }
            return lowest;
        }
    }

    /// <summary>The metres of wall that the units take without which there is no run.</summary>
    public double NeededLength => units.Span.ToArray().Where(unit => unit.Needed).Sum(unit => unit.Body.Size.X);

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

    /// <summary>Picks a prop for every unit that the run could have. It fails if the kit lacks one that is needed.</summary>
    /// <param name="run">The rule.</param>
    /// <param name="request">The request for the whole run.</param>
    /// <param name="narrowest">Takes the narrowest prop for each unit, and not the one that luck puts first.</param>
    public Outcome Choose(RunRule run, in Request request, bool narrowest)
    {
        units.Count = 0;
        foreach (Rule part in run.Parts)
        {
            var rule = (UnitRule)part;
            bool comesUp = rule.Required || rule.ComesUp(request.Fate);
            if (!comesUp || !rule.AppliesIn(space, request.Setting) || IsPinned(rule))
                continue;

            for (int copy = 0; copy < (rule.Count?.Max ?? 1); copy++)
            {
                Body? body = Pick(rule, rule.RequestFor(space, request, copy), narrowest);
                bool needed = rule.Required && copy < (rule.Count?.Min ?? 1);
                if (body is null && needed)
                    return Outcome.Failure($"the kit has no prop for \"{rule.Want}\" that suits this room");
                if (body is null)
                    break;
                units.Add(new Unit(rule, body, copy, needed));
            }
        }
        return units.Count > 0 ? Outcome.One(lacking: 0) : Outcome.Failure("the kit has none of its units");
    }

    /// <summary>
    /// Marks as waiting the needed units, then one of each other kind, then a second, while a length lasts. Returns the
    /// metres that they take.
    /// </summary>
    public double Allot(double length)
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
                if (unit.Waiting || unit.Copy != copy || total + unit.Body.Size.X + Seam > length)
                    continue;
                unit.Waiting = true;
                total += unit.WaitingWidth;
            }
        }
        return total;
    }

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
    bool IsPinned(UnitRule rule)
    {
        foreach (int pin in solver.Pins.Adopted)
        {
            if (rule.Count is null && rule.Want.Matches(space.Items[pin].Body.Prop))
                return true;
        }
        return false;
    }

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
