using Decorum.Formats.Landscapes;
using Request = (string Owner, Decorum.Kits.Want Want);

namespace Decorum.Formats.Reports;

/// <summary>How a kit and a book of recipes meet: what is asked for in vain, and what is never asked for.</summary>
internal static class KitReport
{
    public static IEnumerable<string> Lines(Kit kit, RecipeBook book)
    {
        List<Request> requests = [.. book.Wants.Where(request => request.Want.Queries.Length > 0)];
        // Only a kit with outdoor props is meant for worlds.
        if (kit.Props.Any(prop => prop.Mount == Mount.Ground))
            requests.AddRange(WorldReader.ShippedWants);
        return UnansweredQueries(kit, requests).Concat(UnusedProps(kit, book, requests));
    }

    static IEnumerable<string> UnansweredQueries(Kit kit, List<Request> requests)
    {
        var byQuery = requests
            .Where(request => !kit.Props.Any(prop => Answers(prop, request.Want)))
            .GroupBy(request => request.Want.ToString())
            .OrderBy(same => same.Key, StringComparer.Ordinal)
            .ToList();

        yield return Invariant($"Queries that match nothing in {kit.Name}: {byQuery.Count}");
        foreach (IGrouping<string, Request> same in byQuery)
        {
            string required = same.Any(request => request.Want.Insists) ? " (required)" : "";
            string owners = string.Join(", ", same.Select(request => request.Owner).Distinct());
            yield return $"  {same.Key}{required}: asked by {owners}{NearMiss(same.First().Want, kit)}";
        }
    }

    static IEnumerable<string> UnusedProps(Kit kit, RecipeBook book, List<Request> requests)
    {
        // A rule with no query takes any prop that has an affinity for the room.
        Want[] openWants = [.. book.Wants.Select(request => request.Want).Where(want => want.Queries.Length == 0)];

        // A marker is there for a level's own quotas and pins, which a kit is checked without.
        IEnumerable<Prop> furnishings = kit.Props.Where(prop => !prop.IsMarker);
        Prop[] unused =
        [
            .. furnishings.Where(prop => !IsAskedFor(prop, requests) && !IsPlacedByAffinity(prop, openWants)),
        ];

        yield return Invariant($"Props that no recipe uses: {unused.Length} of {kit.Props.Count}");
        foreach (Prop prop in unused)
        {
            string tags = prop.Tags.Count == 0 ? "no tags" : string.Join(", ", prop.Tags);
            yield return $"  {prop.Name}: {tags}";
        }
    }

    static bool IsAskedFor(Prop prop, List<Request> requests) => requests.Any(request => Answers(prop, request.Want));

    /// <summary>A full affinity places a prop with no rule at all. A lesser one needs a rule that admits it.</summary>
    static bool IsPlacedByAffinity(Prop prop, Want[] openWants)
    {
        if (prop.Affinity.Values.Any(affinity => affinity >= 1))
            return true;
        return prop.Affinity.Values.Any(affinity => affinity > 0) && openWants.Any(want => want.Admits(prop));
    }

    static bool Answers(Prop prop, Want want) => prop.Forms.Any(form => want.Matches(form) && want.Admits(form));

    /// <summary>The end of a line that names a prop which nearly answers; empty if none does.</summary>
    static string NearMiss(Want want, Kit kit)
    {
        Prop? tagged = kit.Props.FirstOrDefault(prop => prop.Forms.Any(want.Matches));
        return tagged is null ? "" : $". {tagged.Name} has the tags, but not the mount or the size.";
    }
}
