namespace Decorum.Furnishing;

/// <summary>The circumstances in which a rule is asked for something. They are handed down from rule to rule.</summary>
/// <param name="Setting">Which props there are.</param>
/// <param name="Draws">Keys poses and companions. Each attempt at a room has its own.</param>
internal readonly record struct Request(Setting Setting, Draws Draws)
{
    /// <summary>Keys the choice of prop. Matching items share it.</summary>
    public Draws Choosing { get; init; } = Draws;

    /// <summary>
    /// Keys chances, counts and choices. Every attempt shares it, or the fullest attempt would turn each chance into a
    /// certainty.
    /// </summary>
    public Draws Fate { get; init; }

    /// <summary>The item that it is for, or -1.</summary>
    public int Parent { get; init; } = -1;

    /// <summary>The place by that item.</summary>
    public Slot Slot { get; init; }

    /// <summary>The first of the items that a matching one must be like.</summary>
    public int? MatchFrom { get; init; }

    /// <summary>The group to join, or -1.</summary>
    public int Group { get; init; } = -1;

    /// <summary>How many parents are above it.</summary>
    public int Depth { get; init; }

    /// <summary>The room cannot do without it.</summary>
    public bool Essential { get; init; }

    /// <summary>How much of their padding props insist on.</summary>
    public double PaddingShare { get; init; } = 1;

    /// <summary>Nothing else has served, so the edges that have no wall are tried too.</summary>
    public bool IsLastResort { get; init; }

    /// <inheritdoc cref="Placement.MayBackOnOpenEdge"/>
    public bool MayBackOnOpenEdge => IsLastResort && Essential;

    public bool HasParent => Parent >= 0;

    /// <summary>The request for one of a rule's copies.</summary>
    public Request ForCopy(int index, bool matching)
    {
        Draws own = Draws.For(index);
        return this with { Draws = own, Choosing = matching ? Draws : own, Fate = Fate.For(index) };
    }

    /// <summary>The request for the companions of an item that this request has placed.</summary>
    public Request ForCompanionsOf(int item, Space space) =>
        this with
        {
            Parent = item,
            Group = space.Items[item].Group,
            Depth = Depth + 1,
            MatchFrom = null,
        };

    /// <summary>The request with fresh draws, if the designer has asked for its item to be drawn again.</summary>
    public Request AfterRerolls(Space space)
    {
        Draws rolled = space.Rolled(Draws);
        if (rolled.Key == Draws.Key)
            return this;
        return this with { Draws = rolled, Choosing = rolled, Fate = Fate.For(rolled.Key), MatchFrom = null };
    }
}
