namespace Decorum.Furnishing;

/// <summary><c>net</c>: a net over the anchors of the room, and of everything in it so far.</summary>
internal sealed record NetRule(string Name, ulong Key, Source Source, string Net) : Rule(Name, Key, Source)
{
    public override bool HasPin(Solver solver) => false;

    protected override Outcome PlaceCopy(Solver solver, in Request request)
    {
        bool complete = solver.Dresser.RunOnRoom(Net, solver.Recipe.Spacing, request.Setting, request.Draws);
        return complete ? Outcome.One(lacking: 0) : Outcome.Failure(solver.Dresser.Missed);
    }
}
