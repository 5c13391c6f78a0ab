namespace Decorum.Kits;

/// <summary>What a program has set on a prop, which wins over what its kind implies. Null is not set.</summary>
internal sealed record Stated
{
    public static Stated Nothing { get; } = new();

    /// <summary>As they were written. A kit takes them from here, and gives the prop their traits.</summary>
    public IReadOnlyList<string>? Tags { get; init; }

    public Mount? Mount { get; init; }

    public IReadOnlyList<UseSpot>? Uses { get; init; }

    public Padding? Padding { get; init; }

    public IReadOnlyDictionary<string, double>? Affinity { get; init; }

    public bool? Unique { get; init; }

    public bool? CompanionOnly { get; init; }

    public Looseness? Looseness { get; init; }

    /// <summary>Null is a fill that can be set, so it cannot also mean that none was.</summary>
    public bool HasFill { get; init; }

    public string? Fill { get; init; }

    public double? HangHeight { get; init; }

    /// <summary>These, with what they lack from others.</summary>
    public Stated Over(Stated under) =>
        new()
        {
            Tags = Tags ?? under.Tags,
            Mount = Mount ?? under.Mount,
            Uses = Uses ?? under.Uses,
            Padding = Padding ?? under.Padding,
            Affinity = Affinity ?? under.Affinity,
            Unique = Unique ?? under.Unique,
            CompanionOnly = CompanionOnly ?? under.CompanionOnly,
            Looseness = Looseness ?? under.Looseness,
            HasFill = HasFill || under.HasFill,
            Fill = HasFill ? Fill : under.Fill,
            HangHeight = HangHeight ?? under.HangHeight,
        };

    /// <summary>With the fill and the purposes spelt as recipes spell them.</summary>
    public Stated InPlainSpelling() =>
        this with
        {
            Fill = Fill is null ? null : Spelling.Plain(Fill),
            Affinity = Affinity is null ? null : PropTraits.ByPlainPurpose(Affinity),
        };
}
