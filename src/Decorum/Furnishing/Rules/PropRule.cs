namespace Decorum.Furnishing;

/// <summary>
/// A rule with <c>what</c>: one prop and its companions. The kinds differ in where they look for poses.
/// </summary>
internal abstract record PropRule(string Name, ulong Key, Source Source, Want Want) : Rule(Name, Key, Source)
{
    // Hashed once, since they key a draw for every prop and every pose that is tried.
    static readonly ulong WhatKey = Draws.Hash("what");
    static readonly ulong OnItKey = Draws.Hash("on it");

    /// <summary>Its name is only the first word of its query, so each item is named by the word it answers.</summary>
    public bool Unnamed { get; init; }

    public Rule[] With { get; init; } = [];

    /// <summary>A companion at some depth has a relation, which the pose of this item may make or break.</summary>
    public bool CompanionsHaveRelations { get; init; }

    /// <summary>
    /// In place of the prop's padding. Unlike that, it is never given up to make a required item fit.
    /// </summary>
    public Padding? Clear { get; init; }

    /// <summary>Degrees by which it may stand askew.</summary>
    public double Deviation { get; init; }

    /// <summary>The height of a hung thing's middle.</summary>
    public double? Hang { get; init; }

    /// <summary>By which its poses are ranked: those that it prefers, and those that must hold.</summary>
    public Relation[] Relations { get; init; } = [];

    /// <summary>What the space keeps true of each of its items.</summary>
    public Condition[] Conditions { get; init; } = [];

    /// <summary>One of those is a game's own constraint, of which the solver knows only yes or no.</summary>
    public bool HasOwnConstraint { get; init; }

    /// <summary>The name of the fill for its surfaces, in place of the prop's own.</summary>
    public string? Fill { get; init; }

    /// <summary>What its items are to the game, if anything.</summary>
    public Role? Role { get; init; }

    /// <summary>The quotas of that fill.</summary>
    public Quota[] FillQuotas { get; init; } = [];

    public override IEnumerable<Rule> Inner => With;

    public override Want Asks => Want;

    public override IEnumerable<Want> Leads => [Want];

    protected override IEnumerable<Quota> NamedQuotas => FillQuotas;

    /// <summary>It also waits for what a companion needs, unless it brings that itself.</summary>
    public override Query? Awaited(Space space, Setting setting)
    {
        foreach (Relation relation in Relations)
        {
            if (relation is { NeedsTarget: true, Query: { } target } && !relation.HasTarget(space))
                return target;
        }
        for (int index = 0; CompanionsHaveRelations && index < With.Length; index++)
        {
            if (With[index].Awaited(space, setting) is { } target && !Supplies(target, setting))
                return target;
        }
        return null;
    }

    public override bool HasPin(Solver solver) => solver.Pins.HasOwn(this);

    /// <summary>The floor that a prop keeps free around it.</summary>
    public Padding PaddingOf(Body body, in Request request) => Clear ?? body.Prop.Padding.Times(request.PaddingShare);

    /// <summary>The height of a prop's underside, where its mount puts it.</summary>
    public double UndersideOf(Body body, Site site)
    {
        // A picture that would touch the ceiling comes down, to leave a strip of wall above it.
        const double BelowCeiling = 0.05;
        if (body.Prop.Mount == Mount.Ceiling)
            return site.Height - body.Size.Y;
        if (body.Prop.Mount != Mount.Wall)
            return 0;

        double asked = (Hang ?? body.Prop.HangHeight) - body.Size.Y / 2;
        double highest = site.Height - body.Size.Y - BelowCeiling;
        double underside = Math.Max(0, Math.Min(asked, highest));
        return Hang is null && underside > 0 ? Hanging.OverPlinth(site, underside, highest) : underside;
    }

    /// <summary>The props that could answer a request, in the order in which to try them.</summary>
    public Picks PicksFor(Space space, in Request request) =>
        new(request.Setting.Choices(Want), request.Choosing.For(WhatKey), space.Used)
        {
            Varied = !Matching,
            Alone = !request.HasParent,
            Width = WidthFor(space, request),
        };

    /// <summary>The prop that an earlier copy has settled on, if its copies must match.</summary>
    public Body? MatchFor(Solver solver, in Request request)
    {
        if (!Matching || request.MatchFrom is not { } first)
            return null;
        return solver.Space.FirstFor(Want, first) ?? solver.Pins.AdoptedBy(this, request.Parent);
    }

    /// <summary>An item of this rule at a pose, as it is put to the space.</summary>
    public Placement Proposal(in Request request, Body body, in Candidate candidate)
    {
        var item = new Placement(body, candidate.Pose, Name, request.Setting)
        {
            Want = Want,
            NamedByWant = Unnamed,
            Conditions = Conditions,
            Parent = request.Parent,
            Host = candidate.Host,
            Surface = candidate.Surface,
            Group = request.Group,
            Padding = PaddingOf(body, request),
            KeepsClear = Clear is not null,
            Essential = request.Essential,
            MayBackOnOpenEdge = request.MayBackOnOpenEdge,
            Deviation = Deviation,
            Origin = request.Draws,
            Draws = request.Draws.For(OnItKey),
            Merit = candidate.Merit,
            Role = Role,
            Fill = Fill ?? Want.FillOf(body),
        };
        if (candidate.Host >= 0)
            item.Mount = Mount.Surface;
        else if (item.Mount == Mount.Surface)
            item.Mount = Mount.Floor;

        // A wall is behind it, where its padding would be.
        if (item.Mount == Mount.Wall || candidate.Where is Where.Wall or Where.Corner or Where.Opposite)
            item.Padding = item.Padding with { Back = 0 };
        return item;
    }

    /// <summary>The widths that the parent allows.</summary>
    protected virtual Interval WidthFor(Space space, in Request request) => Interval.Any;
}
