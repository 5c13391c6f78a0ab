namespace Decorum.Furnishing;

/// <summary>Knows a room that has another id by its place.</summary>
internal static class Renames
{
    /// <summary>Rooms whose floors differ by less than this many metres are on one storey.</summary>
    const double SameStorey = 0.5;

    /// <summary>The share of the larger of two rooms that they must have in common.</summary>
    const double LeastOverlap = 0.5;

    /// <summary>Outlines that differ by less than this many metres differ by a wall's set-back.</summary>
    const double SetBack = 0.3;

    /// <summary>Pairs rooms whose ids are gone with rooms whose ids are new, the likeliest first.</summary>
    /// <param name="gone">The earlier rooms that the plan does not name.</param>
    /// <param name="added">The plan's rooms that were not there before.</param>
    /// <param name="isSamePlan">
    /// Another room has kept its id. Otherwise this may be any plan, unless some room is just as it was.
    /// </param>
    public static List<(Room Was, Room Now)> Match(IEnumerable<Room> gone, IReadOnlyList<Room> added, bool isSamePlan)
    {
        (Room Was, Room Now)[] overlapping =
        [
            .. gone.SelectMany(was => added.Select(now => (Was: was, Now: now)))
                .Where(pair => Overlap(pair.Was, pair.Now) >= LeastOverlap)
                .OrderByDescending(pair => HaveSamePurpose(pair.Was, pair.Now))
                .ThenByDescending(pair => Overlap(pair.Was, pair.Now)),
        ];
        if (!isSamePlan && !overlapping.Any(pair => IsUnchanged(pair.Was, pair.Now)))
            return [];

        List<(Room Was, Room Now)> matched = [];
        foreach (var (was, now) in overlapping)
        {
            if (matched.TrueForAll(other => other.Was.Id != was.Id && other.Now.Id != now.Id))
                matched.Add((was, now));
        }
        return matched;
    }

    static bool HaveSamePurpose(Room was, Room now) =>
        now.Purpose is null || now.IsPurposeDealt || Spelling.Plain(now.Purpose) == was.Purpose;

    static bool IsUnchanged(Room was, Room now)
    {
        Rect before = Rect.Of(was.Outline);
        Rect after = Rect.Of(now.Outline);
        bool isThere = (after.Min - before.Min).Length <= SetBack && (after.Max - before.Max).Length <= SetBack;
        return isThere && now.Outline.Count == was.Outline.Count && HaveSamePurpose(was, now);
    }

    /// <summary>The share of the larger room's bounding rectangle that the other's covers.</summary>
    static double Overlap(Room was, Room now)
    {
        if (Math.Abs(now.Floor - was.Floor) > SameStorey || now.Outline.Count == 0)
            return 0;
        Rect one = Rect.Of(was.Outline);
        Rect other = Rect.Of(now.Outline);
        double width = Math.Min(one.Max.X, other.Max.X) - Math.Max(one.Min.X, other.Min.X);
        double depth = Math.Min(one.Max.Z, other.Max.Z) - Math.Max(one.Min.Z, other.Min.Z);
        return width > 0 && depth > 0 ? width * depth / Math.Max(AreaOf(one), AreaOf(other)) : 0;
    }

    static double AreaOf(Rect rect) => (rect.Max.X - rect.Min.X) * (rect.Max.Z - rect.Min.Z);
}
