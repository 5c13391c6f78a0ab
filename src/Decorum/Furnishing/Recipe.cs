namespace Decorum.Furnishing;

/// <summary>How one kind of room is furnished.</summary>
internal sealed record Recipe(string Name, Rule[] Rules, Source Source)
{
    /// <summary>More than this and a home feels like a furniture shop.</summary>
    public const double UsualFull = 0.4;

    /// <summary>That of a room which is left alone.</summary>
    public static Recipe None { get; } = new("left-alone", [], default);

    readonly Rule[] rulesWithQuotas = [.. Rules.Where(rule => rule.HasQuotas())];

    /// <summary>Its own name, then the purposes whose affinities it borrows.</summary>
    public IReadOnlyList<string> Purposes { get; init; } = [Name];

    /// <summary>The areas that suit it, when purposes are dealt.</summary>
    public Interval Area { get; init; } = Interval.Any;

    /// <summary>The share of the floor at which it stops adding optional furniture.</summary>
    public double Full { get; init; } = UsualFull;

    public IReadOnlyList<string> Style { get; init; } = [];

    /// <summary>Its style gives way to that of a kit which is all on the other side.</summary>
    public bool StyleYields { get; init; }

    /// <summary>Which pickups come back. The first that matches counts.</summary>
    public Restock[] Restocks { get; init; } = [];

    public AnchorSpacing Spacing { get; init; } = AnchorSpacing.Usual;

    public Scorecard Scorecard { get; init; } = Scorecard.Usual;

    /// <summary>Its rules and those inside them, at any depth.</summary>
    public IEnumerable<Rule> AllRules => Rules.SelectMany(rule => rule.AllRules);

    /// <summary>The quotas of the rules that are for a room of this size and style.</summary>
    public List<Quota> QuotasFor(Site site, Setting setting)
    {
        List<Quota> quotas = [];
        foreach (Rule rule in rulesWithQuotas)
            rule.ListQuotas(site, setting, quotas);
        return quotas;
    }
}
