namespace Decorum.Formats.Reports;

/// <summary>How a kit and a book of recipes meet.</summary>
internal static class KitReport
{
    public static IEnumerable<string> Lines(Kit kit, RecipeBook book)
    {
        var requests = book
            .Wants.Where(request => request.Want.Queries.Count > 0)
            .Concat(kit.Props.Any(prop => prop.Mount == Mount.Ground) ? Landscapes.WorldReader.ShippedWants : [])
            .ToList();
        var unanswered = requests
            .Where(request => !kit.Props.Any(prop => Answers(prop, request.Want)))
            .GroupBy(request => request.Want.ToString())
            .OrderBy(same => same.Key, StringComparer.Ordinal)
            .ToList();
        yield return Invariant($"Queries that match nothing in {kit.Name}: {unanswered.Count}");
        foreach (var same in unanswered)
            yield return $"  {same.Key}{(same.Any(request => request.Want.Insists) ? " (required)" : "")}: asked by {string.Join(", ", same.Select(request => request.Owner).Distinct())}{Hint(same.First().Want, kit)}";
        Want[] byAffinity = [.. book.Wants.Select(request => request.Want).Where(want => want.Queries.Count == 0)];
        Prop[] unused =
        [
            .. kit.Props.Where(prop =>
                !requests.Any(request => Answers(prop, request.Want))
                && !prop.Affinity.Values.Any(value =>
                    value >= 1 || (value > 0 && byAffinity.Any(want => want.Admits(prop)))
                )
            ),
        ];
        yield return Invariant($"Props that no recipe uses: {unused.Length} of {kit.Props.Count}");
        foreach (Prop prop in unused)
            yield return $"  {prop.Name}: {(prop.Tags.Count == 0 ? "no tags" : string.Join(", ", prop.Tags))}";
    }

    static bool Answers(Prop prop, Want want) => prop.Forms.Any(form => want.Matches(form) && want.Admits(form));

    static string Hint(Want want, Kit kit) =>
        kit.Props.FirstOrDefault(prop => prop.Forms.Any(want.Matches)) is { } near
            ? $". {near.Name} has the tags, but not the mount or the size."
            : "";
}
