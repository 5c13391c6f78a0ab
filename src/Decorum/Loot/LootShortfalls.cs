namespace Decorum.Loot;

/// <summary>Says what part of a request was not met, and what would do.</summary>
/// <param name="layout">The paths and the request.</param>
/// <param name="asked">The leeway that the request gave.</param>
/// <param name="placeAll">Places everything afresh, to try a looser overlap or spacing before it is advised.</param>
/// <param name="isLimited">Whether the table or a lock keeps a kind of item out of some rooms.</param>
internal sealed class LootShortfalls(
    LootLayout layout,
    LootLeeway asked,
    Func<LootLeeway, List<LootItem>> placeAll,
    Func<LootKind, bool> isLimited
)
{
    /// <summary>One closer spacing is tried, so it is a bold one: this many times closer.</summary>
    const double SpacingDivisor = 4;

    readonly LootRequest request = layout.Request;
    readonly IReadOnlyList<Route> paths = layout.Paths;

    /// <summary>A sentence for each kind of which too few were placed.</summary>
    public string[] Explain(List<LootItem> items)
    {
        string?[] sentences =
        [
            WithLimit(ExplainShared(items), LootKind.Shared),
            WithLimit(ExplainUnique(items), LootKind.Unique),
            WithLimit(ExplainUnseen(items), LootKind.Unseen),
        ];
        return [.. sentences.OfType<string>()];
    }

    /// <summary>A sentence for each lock of a scene that the paths pass without its keys.</summary>
    public IEnumerable<string> Explain(Connection[] forced) =>
        forced
            .Where(_ => layout.Level.Scene is not null)
            .Select(way =>
                $"the only way to the goal is {way.Label}, and its keys cannot be fetched first; "
                + $"start on their side of it, or add an item with \"opens\": \"{way.Id}\" on this side"
            );

    string? WithLimit(string? sentence, LootKind kind)
    {
        if (sentence is null || !isLimited(kind))
            return sentence;
        return $"{sentence}. That counts only rooms where such loot may lie: at a depth that the table gives it, "
            + "and before any lock that it could be a key of. Allow it more depths, or name other props";
    }

    string? ExplainShared(List<LootItem> items)
    {
        int placed = Count(items, "shared");
        if (placed >= request.Shared)
            return null;
        string problem =
            placed == 0
                ? "no region is seen from every path"
                : Invariant($"only {placed} of {request.Shared} shared items fit");
        string remedy = Remedy("shared", placed, request.Shared, "a wider --fov, a longer --range or fewer --paths");
        return $"{problem}; {remedy}";
    }

    string? ExplainUnique(List<LootItem> items)
    {
        string[] lacking = [.. paths.Where(path => PlacedFor(path) < request.Unique).Select(path => path.Id)];
        if (lacking.Length == 0)
            return null;

        int fewest = paths.Min(PlacedFor);
        string lack = fewest == 0 ? "no region" : "too little room";
        string problem =
            lacking.Length == 1
                ? $"{lacking[0]} has {lack} of its own"
                : $"{string.Join(", ", lacking)} have {lack} of their own";
        int wanted = paths.Count * request.Unique;
        string remedy = OverlapRemedy(wanted) ?? Remedy("unique", fewest, wanted, "fewer --paths");
        return $"{problem}; {remedy}";

        int PlacedFor(Route path) => Count(items, $"unique-{path.Id}");
    }

    string? ExplainUnseen(List<LootItem> items)
    {
        int placed = Count(items, "unseen");
        if (placed >= request.Unseen)
            return null;
        string problem =
            placed == 0
                ? "every region that can be reached is seen from some path"
                : Invariant($"only {placed} of {request.Unseen} unseen items fit");
        string remedy = Remedy(
            "unseen",
            placed,
            request.Unseen,
            "a narrower --fov, a shorter --range or fewer --paths"
        );
        return $"{problem}; {remedy}";
    }

    /// <summary>Names the least overlap with which every unique item fits, if there is one.</summary>
    string? OverlapRemedy(int wanted)
    {
        for (int viewers = asked.OtherViewers + 1; viewers < paths.Count; viewers++)
        {
            if (Count(placeAll(asked with { OtherViewers = viewers }), "unique") == wanted)
                return Invariant($"--overlap {OverlapFor(viewers)} would do");
        }
        return null;
    }

    /// <summary>A short decimal that gives a number of other viewers. It is rounded down, as they are up.</summary>
    double OverlapFor(int otherViewers)
    {
        // Hundredths cannot tell apart the shares of over a hundred paths.
        double parts = paths.Count > 100 ? 1000 : 100;
        return Math.Floor(otherViewers * parts / (paths.Count - 1)) / parts;
    }

    /// <summary>A closer spacing if that works, or else a lower count, or else some general advice.</summary>
    string Remedy(string kind, int placed, int wanted, string advice)
    {
        LootLeeway closer = asked with { Spacing = asked.Spacing / SpacingDivisor };
        if (Count(placeAll(closer), kind) == wanted)
            return Invariant($"--spacing {closer.Spacing} would do");
        return placed > 0 ? Invariant($"--{kind} {placed} would do") : $"try {advice}";
    }

    /// <summary>How many items have an id that starts with a name, such as "unique" or "unique-p1".</summary>
    static int Count(List<LootItem> items, string name)
    {
        string prefix = name + "-";
        return items.Count(item => item.Id.StartsWith(prefix, StringComparison.Ordinal));
    }
}
