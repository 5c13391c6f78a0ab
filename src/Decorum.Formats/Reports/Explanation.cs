namespace Decorum.Formats.Reports;

/// <summary>Says why the items of a scene are there, and why others are missing.</summary>
internal static class Explanation
{
    /// <param name="scene">A scene made with explanations.</param>
    /// <param name="subject">An item's id, a room's id, a rule's name or a tag query; null for a summary of every room.</param>
    public static List<string> Lines(Scene scene, string? subject)
    {
        if (scene.Items.FirstOrDefault(item => item.Id == subject) is { } one)
            return
            [
                Line(one),
                .. Omissions(scene.Rooms.Where(room => room.Room.Id == one.Room), (room, omission) =>
                    $"{room.Room.Id}/{omission.What}".StartsWith(one.Id + "/", StringComparison.Ordinal)
                ),
            ];
        if (subject is null || scene.Rooms.Any(room => room.Room.Id == subject))
        {
            return
            [
                .. scene
                    .Rooms.Where(room => subject is null || room.Room.Id == subject)
                    .SelectMany(room =>
                        (string[])
                            [
                                Invariant(
                                    $"{room.Room.Id}: {room.Room.Purpose}, {room.Room.Area:0.#} m², {scene.Items.Count(item => item.Room == room.Room.Id)} items"
                                ),
                                .. scene
                                    .Items.Where(item => item.Room == room.Room.Id && item.Mount != Mount.Surface)
                                    .Select(item => "  " + Line(item)),
                                .. Omissions([room], (_, _) => true).Select(line => "  " + line),
                            ]
                    ),
            ];
        }
        Query? query = subject.Contains('/') ? null : new Query(subject, default, Vocabulary.Shipped.Spell);
        List<string> lines =
        [
            .. scene
                .Items.Where(item => query?.Matches(item.Prop) == true || Named(item.Prop.Name) || Named(item.Id))
                .Select(Line),
            .. Omissions(scene.Rooms, (room, omission) =>
                Named($"{room.Room.Id}/{omission.What}") || query?.Matches(Asked(omission)) == true
            ),
        ];
        IEnumerable<string> known = scene
            .Items.SelectMany(item => item.Prop.TagWords.Append(item.Id))
            .Concat(scene.Rooms.SelectMany(room => room.Unmet.Concat(room.Skipped)).Select(omission => omission.What));
        return lines.Count > 0
            ? lines
            :
            [
                $"{subject}: nothing here matches, and no rule that was tried asked for it.{Spelling.DidYouMean(subject, known.Distinct())}",
            ];

        bool Named(string id) =>
            id.Equals(subject, StringComparison.OrdinalIgnoreCase)
            || id.EndsWith("/" + subject, StringComparison.OrdinalIgnoreCase);
    }

    static string Line(Item item) =>
        $"{item.Id} ({item.Prop}): {item.Why ?? "no reason is recorded; it was added by hand, or made without explanations"}";

    /// <summary>The tags that an omitted rule asked for.</summary>
    static string[] Asked(Omission omission) =>
        Vocabulary.Shipped.Expand(
            System
                .Text.RegularExpressions.Regex.Matches(
                    $"{omission.What.Split('/')[^1]} {omission.Query}",
                    @"(?<![!\w.-])[\w.-]+"
                )
                .Select(word => word.Value)
        );

    static IEnumerable<string> Omissions(IEnumerable<SceneRoom> rooms, Func<SceneRoom, Omission, bool> wanted) =>
        rooms
            .SelectMany(room =>
                room.Unmet.Select(omission => (omission, State: "unmet"))
                    .Concat(room.Skipped.Select(omission => (omission, State: "left out")))
                    .Where(entry => wanted(room, entry.omission))
                    .Select(entry => $"{room.Room.Id}/{entry.omission.What} ({entry.State}): {entry.omission.Reason}")
            )
            .Distinct();
}
