namespace Decorum.Furnishing;

/// <summary>One of several rules. If a choice does not fit, the next is tried.</summary>
internal abstract record ChoiceRule(string Name, ulong Key, Source Source, Rule[] Parts)
    : CompoundRule(Name, Key, Source, Parts)
{
    /// <summary>The choices that have been tried are kept as the bits of one word.</summary>
    public const int MostChoices = 64;

    /// <summary>More reasons than this make a message that nobody reads.</summary>
    const int MostReasons = 3;

    /// <summary>Puts a choice that makes use of a pinned item ahead of every other.</summary>
    const double PinHeadStart = 1e6;

    /// <summary>Choices are tried from the lowest rank up.</summary>
    protected abstract double RankOf(int index, Draws fate, double depth);

    /// <summary>One reason from those of the choices that failed, in the order in which they were tried.</summary>
    protected virtual string Summarise(List<string> reasons) =>
        string.Join(". Or ", reasons.Distinct().Take(MostReasons));

    protected override Outcome PlaceCopy(Solver solver, in Request request)
    {
        List<string>? reasons = solver.Space.Tracing ? [] : null;
        Hints hints = default;
        bool anyFailed = false;
        ulong tried = Matching ? AllButMatching(solver.Space, request.MatchFrom!.Value) : 0;
        while (Next(solver, request, tried) is { } index)
        {
            Rule choice = Parts[index];
            Solver.Mark before = solver.Now;
            Outcome outcome = choice.Apply(solver, request);
            hints = hints.Then(outcome.Hints);
            if (!outcome.Failed && solver.HasAddedSince(before))
                return outcome.AsOneCopy() with { Hints = hints };

            solver.Rollback(before);
            tried |= 1UL << index;
            anyFailed |= outcome.Failed;
            reasons?.Add(WhyNot(choice, outcome, solver.Space, request.Setting));
        }

        // Only a choice made it required, and that choice did not apply.
        if (Promoted && !anyFailed)
            return Outcome.One(lacking: 0, hints);
        bool anyReason = reasons is { Count: > 0 };
        return Outcome.Failure(anyReason ? Summarise(reasons!) : "none of its choices applies here", hints);
    }

    string WhyNot(Rule choice, in Outcome outcome, Space space, Setting setting)
    {
        if (outcome.Reason is { } reason)
            return choice.Name == Name ? reason : $"{choice.Name}: {reason}";
        return choice.AppliesIn(space, setting)
            ? $"the chance of {choice.Name} did not come up"
            : $"{choice.Name} does not apply here";
    }

    /// <summary>A bit for every choice but the one that an earlier copy took; none if there is no such copy.</summary>
    ulong AllButMatching(Space space, int firstItem)
    {
        for (int index = 0; index < Parts.Length; index++)
        {
            foreach (Want lead in Parts[index].Leads)
            {
                if (space.FirstFor(lead, firstItem) is not null)
                    return ~(1UL << index);
            }
        }
        return 0;
    }

    /// <summary>The choice to try next, if any is left.</summary>
    int? Next(Solver solver, in Request request, ulong tried)
    {
        int? next = null;
        double lowest = double.PositiveInfinity;
        for (int index = 0; index < Parts.Length; index++)
        {
            bool wasTried = (tried >> index & 1) != 0;
            if (wasTried || !Parts[index].Area.Holds(solver.Space.Site.Area))
                continue;

            double rank = RankOf(index, request.Fate, solver.Space.Site.Room.Depth);
            if (!request.HasParent && Parts[index].HasPin(solver))
                rank -= PinHeadStart;
            if (rank < lowest)
            {
                next = index;
                lowest = rank;
            }
        }
        return next;
    }
}
