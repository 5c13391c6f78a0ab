namespace Decorum.Furnishing;

/// <summary>A prop that looks for a pose of its own, in the room or by a parent. A unit of a run does not.</summary>
internal abstract record SinglePropRule(string Name, ulong Key, Source Source, Want Want)
    : PropRule(Name, Key, Source, Want)
{
    public Where[] At { get; init; } = [];

    /// <summary>The name of the anchors that <see cref="Where.Anchor"/> stands for.</summary>
    public string? Anchor { get; init; }

    public Jitter Jitter { get; init; } = Jitter.Usual;

    public Align Align { get; init; }

    public Facing Facing { get; init; }

    /// <summary>Metres to the right and forward.</summary>
    public Vec2 Shift { get; init; }

    /// <summary>Degrees.</summary>
    public double Turn { get; init; }

    protected override Outcome PlaceCopy(Solver solver, in Request request) =>
        solver.Props.Place(this, request.AfterRerolls(solver.Space));
}
