namespace Decorum.Furnishing;

/// <summary>A rule with <c>what</c>: one prop and its companions. The kinds differ in where they look for poses.</summary>
internal abstract record PropRule(string Name, ulong Key, Source Source, Want Want) : Rule(Name, Key, Source)
{
    /// <summary>Its name is only the first word of its query, so each item is named by the word it answers.</summary>
    public bool Unnamed { get; init; }

    public Rule[] With { get; init; } = [];

    public bool Matching { get; init; }

    /// <summary>In place of the prop's padding.</summary>
    public Padding? Clear { get; init; }

    /// <summary>Degrees by which it may stand askew.</summary>
    public double Deviation { get; init; }

    /// <summary>The height of a hung thing's middle.</summary>
    public double? Hang { get; init; }

    public Relation[] Relations { get; init; } = [];

    /// <summary>The name of the fill for its surfaces, in place of the prop's own.</summary>
    public string? Fill { get; init; }

    public override IEnumerable<Rule> Inner => With;

    public override Want Asks => Want;

    protected override bool Matches => Matching;

    public override bool HasPin(Solver solver) => solver.Pins.FindFor(this, parent: -1) >= 0;

    /// <summary>The floor that a prop keeps free around it.</summary>
    public Padding PaddingOf(Body body, in Request request) => (Clear ?? body.Prop.Padding).Times(request.PaddingShare);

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
        return Math.Max(0, Math.Min(asked, highest));
    }

    /// <summary>The props that could answer a request, in the order in which to try them.</summary>
    public Picks PicksFor(Space space, in Request request) =>
        new(request.Setting.Choices(Want), request.Choosing.For("what"), space.Used)
        {
            Varied = !Matching,
            Alone = !request.HasParent,
            Width = WidthFor(space, request),
        };

    /// <summary>The widths that the parent allows.</summary>
    protected virtual Interval WidthFor(Space space, in Request request) => Interval.Any;
}
