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

    /// <summary>Where a prop lands on an anchor, at one of its tries.</summary>
    public Pose Landing(Site site, in AnchorPoint anchor, Body body, int landing, Draws draws)
    {
        Pose pose = anchor.Shifted(Shift).Landing(body, Jitter.OnTry(landing), draws.For(landing)).Turned(Turn);
        if (Hang is not null && body.Prop.Mount == Mount.Wall)
            pose = pose with { Y = UndersideOf(body, site) };
        return Hanging.At(site, body, pose, body.Prop.Mount, anchor.Pose.Forward);
    }

    protected override Outcome PlaceCopy(Solver solver, in Request request) =>
        solver.Props.Place(this, request.AfterRerolls(solver.Space));
}
