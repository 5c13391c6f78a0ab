namespace Decorum.Kits;

/// <summary>What a request will make do with when the kit has nothing for it.</summary>
/// <param name="Kinds">The words of its queries for which something may stand in.</param>
/// <param name="StretchesSizes">Its widths and heights are only those of usual furniture, and may give.</param>
internal sealed record Fallback((string Word, NearKind Near)[] Kinds, bool StretchesSizes)
{
    // A stylised pack's furniture is up to half as large again as the real thing, and seldom much smaller.
    const double LargestShare = 1.5;
    const double SmallestShare = 0.8;

    /// <summary>How many steps of nearness there are to try.</summary>
    public int Ranks { get; } = Kinds.Select(kind => kind.Near.Queries.Length).DefaultIfEmpty().Max();

    /// <summary>The sizes that will do in place of some that were asked for.</summary>
    public Interval Stretched(Interval sizes) =>
        StretchesSizes ? new Interval(sizes.Min * SmallestShare, sizes.Max * LargestShare) : sizes;

    /// <summary>
    /// The index of the kind that a prop stands in for at one rank of nearness, or -1. The query must be true of the
    /// prop once that has the kind's tag too, so all else that the query asks for or rules out still holds.
    /// </summary>
    public int KindFor(Prop prop, Query query, int rank)
    {
        if (query.Names.Count > 0 || query.Matches(prop))
            return -1;
        return Array.FindIndex(Kinds, kind => kind.Near.Takes(prop, rank) && query.Matches([.. prop.Tags, kind.Word]));
    }
}
