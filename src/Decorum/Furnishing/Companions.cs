namespace Decorum.Furnishing;

/// <summary>Places what goes with an item: its rule's companions, and then what its fill requires.</summary>
internal sealed class Companions(Solver solver)
{
    readonly Space space = solver.Space;

    /// <summary>It fails if something required does not fit, and the caller then takes the item back.</summary>
    public Outcome Place(PropRule rule, in Request request, int item)
    {
        Outcome total = default;
        foreach (Rule companion in rule.With)
        {
            Outcome outcome = Apply(companion, request, item);
            total = total.Plus(outcome);
            if (!outcome.Failed)
                continue;

            bool outgrown = companion is not CompanionRule { DependsOnParentSize: false };
            string? reason = space.Tracing ? $"{companion.Name}: {outcome.Reason}" : null;
            return Outcome.Refused(new Verdict(Refusal.Companion, reason), total.Hints.Then(new Hints(null, outgrown)));
        }

        Laid laid = solver.Dresser.LayRequired(item);
        if (laid.Failed)
            return Outcome.Refused(new Verdict(Refusal.Fill, laid.Reason), total.Hints with { Outgrown = true });
        return total.AsOneCopy();
    }

    /// <summary>A pin stays whatever becomes of its companions, so one that is required can only be reported.</summary>
    public Outcome PlaceByPin(PropRule rule, in Request request, int pin)
    {
        int lacking = 0;
        foreach (Rule companion in rule.With)
        {
            Outcome outcome = Apply(companion, request, pin);
            lacking += outcome.Lacking;
            if (outcome.Failed)
                solver.NoteUnmet(companion, pin, outcome);
        }
        solver.LayRequiredOnPin(pin);
        return Outcome.One(lacking);
    }

    Outcome Apply(Rule companion, in Request request, int parent)
    {
        if (request.Depth < solver.MaxDepth)
            return companion.Apply(solver, request.ForCompanionsOf(parent, space));
        if (companion.AppliesIn(space, request.Setting) && companion.ComesUp(request.Fate, space.Site.Room.Depth))
            ReportTooDeep(companion, parent);
        return Outcome.Nothing(reason: null);
    }

    /// <summary>No other pose would help, so the parent stays.</summary>
    void ReportTooDeep(Rule companion, int parent)
    {
        string cause = Invariant($"is too deep: companions nest {solver.MaxDepth} deep, unless the depth is raised");
        if (companion.Required)
            solver.NoteUnmet(companion, parent, Outcome.Failure($"it {cause}"));
        else
            space.Warn(companion.Source, $"\"{companion.Name}\" {cause}.");
    }
}
