namespace Decorum.Furnishing;

/// <summary><c>place</c>: each of several rules, in order. A required one that fails undoes them all.</summary>
internal sealed record AllOfRule(string Name, ulong Key, Source Source, Rule[] Parts)
    : CompoundRule(Name, Key, Source, Parts)
{
    protected override Outcome PlaceCopy(Solver solver, in Request request)
    {
        Outcome total = default;
        foreach (Rule part in Parts)
        {
            Outcome outcome = part.Apply(solver, request);
            total = total.Plus(outcome);
            if (outcome.Failed)
                return Outcome.Failure(solver.Space.Tracing ? $"{part.Name}: {outcome.Reason}" : null, total.Hints);
        }

        if (total.Placed == 0 && !Required)
            return Outcome.Failure(total.Reason, total.Hints);
        return Outcome.One(total.Lacking, total.Hints);
    }
}
