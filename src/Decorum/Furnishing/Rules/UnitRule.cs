namespace Decorum.Furnishing;

/// <summary>A prop of a run. The run decides how many there are, and where each goes.</summary>
internal sealed record UnitRule(string Name, ulong Key, Source Source, Want Want) : PropRule(Name, Key, Source, Want)
{
    /// <summary>The request for one copy, made from the request for the whole run.</summary>
    public Request RequestFor(Space space, in Request run, int copy)
    {
        Draws draws = space.Rolled(run.Draws.For(Key).For(copy));
        return run with
        {
            Setting = run.Setting.With(Change),
            Draws = draws,
            Choosing = draws,
            Fate = run.Fate.For(Key).For(copy),
            Essential = run.Essential && Required,
        };
    }

    /// <summary>How many the run has, if it is long enough.</summary>
    public int MostCopies(Site site, in Request run)
    {
        int most = Per is null ? (int)(Count?.Max ?? 1) : DrawCount(site, run.Fate.For(Key))!.Value;
        return Required ? most : Math.Min(most, Quota?.Most ?? most);
    }

    protected override Outcome PlaceCopy(Solver solver, in Request request) =>
        throw new InvalidOperationException("Only its run places a unit.");
}
