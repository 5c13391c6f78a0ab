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
            Draws = draws,
            Choosing = draws,
            Fate = run.Fate.For(Key).For(copy),
            Same = null,
            Essential = run.Essential && Required,
        };
    }

    protected override Outcome PlaceCopy(Solver solver, in Request request) =>
        throw new InvalidOperationException("Only its run places a unit.");
}
