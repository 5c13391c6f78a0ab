using Decorum.Formats.Landscapes;
using Request = (string Owner, Decorum.Kits.Want Want);

namespace Decorum.Formats.Reports;

/// <summary>How a kit and a book of recipes meet: what it can furnish, what it lacks, and what is unused.</summary>
internal static class KitReport
{
    /// <summary>The summary names no more kinds or props than this in a line.</summary>
    const int MostNamed = 8;

    /// <summary>A few lines, from furnishing some rooms of each purpose.</summary>
    public static IEnumerable<string> Summary(Kit kit, RecipeBook book)
    {
        var furnisher = new Furnisher(kit, book);
        ILookup<Fitness, KitTrial> trials = book
            .Purposes.Select(purpose => KitTrial.Run(furnisher, book.Recipes[purpose]))
            .ToLookup(trial => trial.Fitness);
        yield return $"Furnishes well: {Purposes(trials[Fitness.Well])}";
        if (trials.Contains(Fitness.Poorly))
            yield return $"Furnishes poorly: {Purposes(trials[Fitness.Poorly])}";
        if (trials.Contains(Fitness.NotAtAll))
            yield return $"Cannot furnish: {Purposes(trials[Fitness.NotAtAll])}";

        // A dungeon pack is not told to get a television.
        KitTrial[] inReach = [.. trials[Fitness.Well], .. trials[Fitness.Poorly]];
        string[] lacking = [.. KitLacks.MostAsked(inReach.Select(trial => book.Recipes[trial.Purpose]), kit)];
        if (lacking.Length > 0)
            yield return $"The rooms that it furnishes most lack: {string.Join(", ", lacking.Take(MostNamed))}";

        string[] unused = [.. Unused(kit, book).Where(prop => !IsStructure(prop)).Select(prop => prop.Name)];
        string count = Invariant($"{unused.Length} of {kit.Props.Count(prop => !IsStructure(prop))}");
        string names = unused.Length == 0 ? "" : $", such as {string.Join(", ", unused.Take(MostNamed))}";
        yield return $"Props that no recipe uses, structure aside: {count}{names}";
    }

    /// <summary>Every query that matches nothing, and every prop that is never asked for.</summary>
    public static IEnumerable<string> Lines(Kit kit, RecipeBook book) =>
        UnansweredQueries(kit, RequestsOf(kit, book)).Concat(UnusedProps(kit, book));

    static bool IsStructure(Prop prop) => Query.Has(prop.Tags, "structure");

    /// <summary>Those with one cause are named together, before it.</summary>
    static string Purposes(IEnumerable<KitTrial> trials)
    {
        string[] byCause =
        [
            .. trials
                .GroupBy(trial => trial.Cause, trial => trial.Purpose)
                .Select(same => string.Join(", ", same) + (same.Key == "" ? "" : $" ({same.Key})")),
        ];
        return byCause.Length == 0 ? "nothing" : string.Join("; ", byCause);
    }

    static List<Request> RequestsOf(Kit kit, RecipeBook book)
    {
        List<Request> requests = [.. book.Wants.Where(request => request.Want.Queries.Length > 0)];
        // Only a kit with outdoor props is meant for worlds.
        if (kit.Props.Any(prop => prop.Mount == Mount.Ground))
            requests.AddRange(WorldReader.ShippedWants);
        return requests;
    }

    static IEnumerable<string> UnansweredQueries(Kit kit, List<Request> requests)
    {
        // A request by purpose is an offer to take what a kit happens to have.
        var byQuery = requests
            .Where(request => !request.Want.OnlyByPurpose)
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

    static Prop[] Unused(Kit kit, RecipeBook book)
    {
        Catalogue catalogue = new Furnisher(kit, book).Catalogue;
        List<Request> requests = RequestsOf(kit, book);

        // A rule with no query takes any prop that has an affinity for the room.
        Want[] openWants = [.. book.Wants.Select(request => request.Want).Where(want => want.Queries.Length == 0)];

        // A marker is there for a level's own quotas and pins, which a kit is checked without.
        IEnumerable<Prop> furnishings = kit.Props.Where(prop => !prop.IsMarker);
        Prop[] unasked =
        [
            .. furnishings.Where(prop => !IsAskedFor(prop, requests) && !IsPlacedByAffinity(prop, openWants)),
        ];
        return unasked.Length == 0 ? [] : [.. unasked.Except(StandIns(catalogue, requests))];
    }

    /// <summary>The props that requests take in a room of no purpose or style, for want of better.</summary>
    static IEnumerable<Prop> StandIns(Catalogue catalogue, List<Request> requests)
    {
        Setting anywhere = catalogue.SettingFor([], [], []);
        return requests
            .Where(request => request.Want.Fallback is not null)
            .SelectMany(request => anywhere.Choices(request.Want))
            .Select(choice => catalogue.Kit.Props[choice.Family]);
    }

    static IEnumerable<string> UnusedProps(Kit kit, RecipeBook book)
    {
        Prop[] unused = Unused(kit, book);
        yield return Invariant($"Props that no recipe uses: {unused.Length} of {kit.Props.Count}");
        foreach (Prop prop in unused)
        {
            string tags = prop.Tags.Count == 0 ? "no tags" : string.Join(", ", prop.Tags);
            yield return $"  {prop.Name}: {tags}";
        }
    }

    static bool IsAskedFor(Prop prop, List<Request> requests) =>
        requests.Any(request => Answers(prop, request.Want) && (!request.Want.OnlyByPurpose || SuitsSomeRoom(prop)));

    static bool SuitsSomeRoom(Prop prop) => prop.Affinity.Values.Any(affinity => affinity > 0);

    /// <summary>A full affinity places a prop with no rule at all. A lesser one needs a rule that admits it.</summary>
    static bool IsPlacedByAffinity(Prop prop, Want[] openWants)
    {
        if (prop.Affinity.Values.Any(affinity => affinity >= 1))
            return true;
        return SuitsSomeRoom(prop) && openWants.Any(want => want.Admits(prop));
    }

    static bool Answers(Prop prop, Want want) => prop.Forms.Any(form => want.Matches(form) && want.Admits(form));

    /// <summary>The end of a line that names a prop which nearly answers; empty if none does.</summary>
    static string NearMiss(Want want, Kit kit)
    {
        Prop? tagged = kit.Props.FirstOrDefault(prop => prop.Forms.Any(want.Matches));
        return tagged is null ? "" : $". {tagged.Name} has the tags, but not the mount or the size.";
    }
}
