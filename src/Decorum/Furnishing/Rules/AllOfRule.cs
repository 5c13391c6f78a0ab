namespace Decorum.Furnishing;

/// <summary><c>place</c>: each of several rules, in order, but for one that waits for what another brings.</summary>
internal sealed record AllOfRule(string Name, ulong Key, Source Source, Rule[] Parts)
    : CompoundRule(Name, Key, Source, Parts)
{
    /// <summary>
    /// It is required, and has no parent to move and no other choice to give way to. A required part that fails is then
    /// unmet by itself. Anywhere else, such a part undoes them all.
    /// </summary>
    public bool StandsAlone { get; init; }

    /// <summary>It waits for whatever any part needs from outside it.</summary>
    public override Query? Awaited(Space space, Setting setting)
    {
        foreach (Rule part in Parts)
        {
            if (part.Awaited(space, setting) is { } target && !Supplies(target, setting))
                return target;
        }
        return null;
    }

    protected override Outcome PlaceCopy(Solver solver, in Request request)
    {
        bool partsStandAlone = StandsAlone && request.Essential;
        Outcome total = default;
        foreach (Rule part in Turns.InOrder(Parts, solver.Space, request.Setting))
        {
            Outcome outcome = partsStandAlone ? solver.Insist(part, request) : part.Apply(solver, request);
            total = total.Plus(outcome);
            if (outcome.Failed && !partsStandAlone)
                return Outcome.Failure(solver.Space.Tracing ? $"{part.Name}: {outcome.Reason}" : null, total.Hints);
        }

        if (total.Placed == 0 && !Required)
            return Outcome.Failure(total.Reason, total.Hints);
        return total.AsOneCopy();
    }
}
