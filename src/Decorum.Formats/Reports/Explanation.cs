using System.Text.RegularExpressions;

namespace Decorum.Formats.Reports;

/// <summary>Says why the items of a scene are there, and why others are missing.</summary>
internal static class Explanation
{
    const string Indent = "  ";

    /// <summary>A whole tag of a query, unless it has the "!" that rules it out.</summary>
    const string WantedTagPattern = @"(?<![!\w.-])[\w.-]+";

    /// <param name="scene">A scene made with explanations.</param>
    /// <param name="subject">
    /// An item's id, a room's id, a rule's name or a tag query; null for a summary of every room.
    /// </param>
    public static List<string> Lines(Scene scene, string? subject)
    {
        if (scene.Items.FirstOrDefault(item => item.Id == subject) is { } named)
            return ExplainItem(scene, named);
        if (subject is null)
            return
            [
                .. scene.Unmet.Select(unmet => $"{unmet.What} (unmet): {unmet.Reason}"),
                .. ExplainRooms(scene, scene.Rooms),
                .. Changes(scene.Changes),
            ];

        List<SceneRoom> namedRooms = [.. scene.Rooms.Where(room => room.Room.Id == subject)];
        if (namedRooms.Count > 0)
            return
            [
                .. ExplainRooms(scene, namedRooms),
                .. Changes([.. scene.Changes.Where(change => IsUnder(change.Id, subject))]),
            ];

        List<string> matches = ExplainMatches(scene, subject);
        return matches.Count > 0 ? matches : [NothingMatches(scene, subject)];
    }

    /// <summary>
    /// A line for each change of a mend, but that those which only went along with another are counted.
    /// </summary>
    public static IEnumerable<string> Changes(IReadOnlyList<SceneChange> changes)
    {
        ILookup<string?, SceneChange> along = changes.ToLookup(change => change.With);
        HashSet<string> listed = [];
        HashSet<string> changed = [.. changes.Select(change => change.Id)];
        foreach (SceneChange change in changes.Where(change => change.With is null || !changed.Contains(change.With)))
        {
            int others = CountWith(change.Id);
            yield return others == 0 ? change.ToString() : Invariant($"{change}; {others} more went with it");
        }

        int CountWith(string id) => listed.Add(id) ? along[id].Sum(change => 1 + CountWith(change.Id)) : 0;
    }

    static bool IsUnder(string id, string above) => id == above || id.StartsWith(above + "/", StringComparison.Ordinal);

    /// <summary>
    /// What a mend did to the items that a subject names, and which of them the designer has deleted.
    /// </summary>
    static IEnumerable<string> History(Scene scene, string subject)
    {
        IEnumerable<string> changed = scene
            .Changes.Where(change => IsNamed(change.Id, subject))
            .Select(change => change.ToString());
        IEnumerable<string> deleted = scene
            .Rooms.SelectMany(room => room.Deleted)
            .Where(gone => IsNamed(gone.Id, subject) && scene.Items.All(item => item.Id != gone.Id))
            .Select(gone => $"{gone.Id} (deleted): the designer took it away");
        return changed.Concat(deleted);
    }

    /// <summary>The item, and those of its companions that are missing.</summary>
    static List<string> ExplainItem(Scene scene, Item item)
    {
        IEnumerable<SceneRoom> itsRoom = scene.Rooms.Where(room => room.Room.Id == item.Room);
        IEnumerable<Missing> companions = itsRoom
            .SelectMany(MissingFrom)
            .Where(missing => missing.Id.StartsWith(item.Id + "/", StringComparison.Ordinal));
        return [Describe(item), .. History(scene, item.Id), .. Describe(companions)];
    }

    /// <summary>For each room, a heading, its items but for those on surfaces, and all that it is missing.</summary>
    static List<string> ExplainRooms(Scene scene, IEnumerable<SceneRoom> rooms)
    {
        var lines = new List<string>();
        foreach (SceneRoom furnished in rooms)
        {
            Room room = furnished.Room;
            List<Item> items = [.. scene.Items.Where(item => item.Room == room.Id)];
            lines.Add(Invariant($"{room.Id}: {room.Purpose}, {room.Area:0.#} m², {items.Count} items"));
            foreach (Item item in items.Where(item => item.Mount != Mount.Surface))
                lines.Add(Indent + Describe(item));
            foreach (string line in Describe(MissingFrom(furnished)))
                lines.Add(Indent + line);
        }
        return lines;
    }

    /// <summary>All that is there or missing, and that the subject names or matches as a query.</summary>
    static List<string> ExplainMatches(Scene scene, string subject)
    {
        // With a slash it is the end of an id, and no query.
        Query? query = subject.Contains('/') ? null : new Query(subject, default, Vocabulary.Shipped.Spell);
        IEnumerable<Item> items = scene.Items.Where(item =>
            query?.Matches(item.Prop) == true || IsNamed(item.Prop.Name, subject) || IsNamed(item.Id, subject)
        );
        IEnumerable<Missing> omitted = scene
            .Rooms.SelectMany(MissingFrom)
            .Where(missing => IsNamed(missing.Id, subject) || query?.Matches(WantedTags(missing.Omission)) == true);
        return [.. items.Select(Describe), .. History(scene, subject), .. Describe(omitted)];
    }

    static string NothingMatches(Scene scene, string subject)
    {
        IEnumerable<string> ofItems = scene.Items.SelectMany(item => item.Prop.TagWords.Append(item.Id));
        IEnumerable<string> ofOmissions = scene.Rooms.SelectMany(MissingFrom).Select(missing => missing.Omission.What);
        string hint = Spelling.DidYouMean(subject, ofItems.Concat(ofOmissions).Distinct());
        return $"{subject}: nothing here matches, and no rule that was tried asked for it.{hint}";
    }

    /// <summary>Whether a name is the whole of an id, or its last parts.</summary>
    static bool IsNamed(string id, string name) =>
        id.Equals(name, StringComparison.OrdinalIgnoreCase)
        || id.EndsWith("/" + name, StringComparison.OrdinalIgnoreCase);

    /// <summary>The tags that an omitted rule asked for, by its name or in its query.</summary>
    static string[] WantedTags(Omission omission)
    {
        string ruleName = omission.What.Split('/')[^1];
        MatchCollection tags = Regex.Matches($"{ruleName} {omission.Query}", WantedTagPattern);
        return Vocabulary.Shipped.Expand(tags.Select(tag => tag.Value));
    }

    static IEnumerable<Missing> MissingFrom(SceneRoom room)
    {
        foreach (Omission omission in room.Unmet)
            yield return new Missing($"{room.Room.Id}/{omission.What}", "unmet", omission);
        foreach (Omission omission in room.Skipped)
            yield return new Missing($"{room.Room.Id}/{omission.What}", "left out", omission);
    }

    static string Describe(Item item)
    {
        string reason = item.Why ?? "no reason is recorded; it was added by hand, or made without explanations";
        return $"{item.Id} ({item.Prop}): {(item.IsPlacedByHand ? "the designer placed it" : reason)}";
    }

    static IEnumerable<string> Describe(IEnumerable<Missing> omitted) =>
        omitted.Select(missing => $"{missing.Id} ({missing.State}): {missing.Omission.Reason}").Distinct();

    /// <summary>Something that a room lacks.</summary>
    /// <param name="Id">The id that it would have had.</param>
    /// <param name="State">"unmet" if it was required, and otherwise "left out".</param>
    /// <param name="Omission">What the scene records of it.</param>
    sealed record Missing(string Id, string State, Omission Omission);
}
