namespace Decorum.Furnishing;

/// <summary><c>net</c>: a net over the anchors of the room, and of everything in it so far.</summary>
internal sealed record NetRule(string Name, ulong Key, Source Source, Net Net) : Rule(Name, Key, Source)
{
    public override IEnumerable<Want> Leads => Net.Wants;

    protected override IEnumerable<Quota> NamedQuotas => Net.Quotas;

    public override bool HasPin(Solver solver) => false;

    protected override Outcome PlaceCopy(Solver solver, in Request request)
    {
        // A net cannot take up where it left off, so a kept room that has anything of it has it all.
        if (solver.Mender is { Kept.Afresh: null } && (!Required || Leads.Any(solver.Pins.IsAnswered)))
            return Outcome.One(lacking: 0);

        // Furniture that a net places is never more askew than usual: disorder moves it afterwards.
        double skew = Math.Min(1, solver.Dresser.Dials.Skew);
        var job = new NetJob(Net, request.Setting, skew, request.Draws)
        {
            MustCreate = Required && !Promoted,
            Essential = request.Essential,
            MatchFrom = request.MatchFrom,
        };
        Laid laid = solver.Dresser.RunOnRoom(job, solver.Recipe.Spacing);
        return laid.Failed ? Outcome.Failure(laid.Reason) : Outcome.One(lacking: 0);
    }
}
