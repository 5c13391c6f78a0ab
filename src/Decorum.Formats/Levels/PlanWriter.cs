using System.Text;
using System.Text.RegularExpressions;
using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Levels;

using Field = (string Key, string? Value);

/// <summary>
/// Writes a plan as YAML or as JSON, with all that furnishing it depends on. A field whose value is null is left out.
/// </summary>
/// <param name="plan">The plan.</param>
/// <param name="folder">Where its file will be, from which the path of its level starts.</param>
internal sealed class PlanWriter(Plan plan, string folder)
{
    /// <summary>Most maps salt all their rooms alike, so the first room's stands for the plan.</summary>
    readonly ulong salt = plan.Rooms.Count == 0 ? 0 : plan.Rooms[0].Salt;

    public static string Write(Plan plan, bool asJson, string folder = "")
    {
        var writer = new PlanWriter(plan, folder);
        return asJson ? writer.ToJson() : writer.ToYaml();
    }

    /// <summary>The text for a file, which is JSON if its name says so.</summary>
    public static string TextFor(Plan plan, string path) =>
        Write(plan, path.EndsWith(".json", StringComparison.OrdinalIgnoreCase), Path.GetDirectoryName(path) ?? "");

    public static string NoteJson(RoomNote note) => Map(("text", Quote(note.Text)), ("at", Point(note.At)));

    public static string PinJson(Pin pin) =>
        Map(
            ("prop", Quote(pin.Prop)),
            ("id", QuoteIfGiven(pin.Id)),
            ("for", QuoteIfGiven(pin.For)),
            ("at", Point(pin.At)),
            ("facing", Number(pin.Facing)),
            ("height", NumberIfGiven(pin.Height)),
            ("opens", QuoteIfGiven(pin.Opens)),
            ("properties", Properties.Write(pin.Properties))
        );

    public static string RingJson(IReadOnlyList<Vec2> ring) => List(ring, Point);

    /// <summary>How a room is to be drawn and dressed, which a scene repeats.</summary>
    public static Field[] Choices(Room room) =>
        [
            // A seed has more digits than a double keeps.
            ("seed", room.Seed is { } seed ? Invariant($"{seed}") : null),
            ("variant", room.Variant == 0 ? null : Number(room.Variant)),
            ("reroll", Some(room.Rerolls, Quote)),
            ("remove", Some(room.Removals, Quote)),
            ("anchors", Some(room.Anchors, PropShapes.Write)),
        ];

    public static string? CameraJson(Camera? camera) =>
        camera is null ? null : Map(("at", Point(camera.At)), ("keep", QuoteIfGiven(camera.Keep)));

    string ToJson()
    {
        string rooms = Lines(depth: 1, plan.Rooms.Select(RoomJson));
        string? stairs = plan.Stairs.Count == 0 ? null : Lines(depth: 1, plan.Stairs.Select(OwnWays.Write));
        Field[] fields = [("format", Quote(OwnPlan.Format)), .. PlanFields(), ("rooms", rooms), ("stairs", stairs)];
        return Block(depth: 0, fields) + "\n";
    }

    string RoomJson(Room room)
    {
        IEnumerable<Field> lists = RoomLists(room, json => json)
            .Where(list => list.Key == "openings" || list.Lines.Length > 0)
            .Select(list => (list.Key, (string?)Lines(depth: 3, list.Lines)));
        return Block(depth: 2, [.. RoomFields(room), .. lists]);
    }

    /// <summary>Its values are written as JSON, which YAML reads too.</summary>
    string ToYaml()
    {
        var yaml = new StringBuilder();
        foreach (string line in YamlLines([("format", OwnPlan.Format), .. PlanFields()]))
            yaml.Append(line).Append('\n');
        yaml.Append("rooms:\n");
        foreach (Room room in plan.Rooms)
            yaml.Append("  - ").AppendJoin("\n    ", RoomYamlLines(room)).Append('\n');
        if (plan.Stairs.Count > 0)
            yaml.Append("stairs:\n");
        foreach (Stair stair in plan.Stairs)
            yaml.Append("  - ").Append(WithPlainWords(OwnWays.Write(stair))).Append('\n');
        return yaml.ToString();
    }

    List<string> RoomYamlLines(Room room)
    {
        List<string> lines = [.. YamlLines(RoomFields(room))];
        foreach (var (key, entries) in RoomLists(room, WithPlainWords).Where(list => list.Lines.Length > 0))
        {
            lines.Add($"{key}:");
            lines.AddRange(entries.Select(entry => "  - " + entry));
        }
        return lines;
    }

    /// <summary>
    /// JSON less the quotation marks that YAML does not need. Any text of the user's with more in it keeps them.
    /// </summary>
    static string WithPlainWords(string json) =>
        Regex.Replace(json, @"""(?:[^""\\]|\\.)*""", text =>
            IsPlain(text.Value[1..^1]) ? text.Value[1..^1] : text.Value
        );

    static bool IsPlain(string word) =>
        Regex.IsMatch(word, @"\A[a-z][a-z0-9-]*\z") && word is not ("null" or "true" or "false");

    static IEnumerable<string> YamlLines(Field[] fields) =>
        fields.Where(field => field.Value is not null).Select(field => $"{field.Key}: {field.Value}");

    Field[] PlanFields()
    {
        bool hasUsualWalls = plan.WallThickness == OwnPlan.UsualWallThickness;
        bool hasCharacter = plan.CharacterRadius is not null || plan.CharacterHeight is not null;
        return
        [
            ("version", Number(OwnPlan.Version)),
            .. OwnLevel.Fields(plan.Origin, plan.IsBuilt, folder),
            ("wall-thickness", hasUsualWalls ? null : Number(plan.WallThickness)),
            (
                "character",
                hasCharacter
                    ? Map(
                        ("radius", NumberIfGiven(plan.CharacterRadius)),
                        ("height", NumberIfGiven(plan.CharacterHeight))
                    )
                    : null
            ),
            ("style", Some(plan.Style, Quote)),
            ("clutter", NumberIfGiven(plan.Clutter)),
            ("disorder", NumberIfGiven(plan.Disorder)),
            ("camera", CameraJson(plan.Camera)),
            ("salt", salt == 0 ? null : SaltJson(salt)),
        ];
    }

    /// <summary>All but its long lists, which each format lays out in its own way.</summary>
    Field[] RoomFields(Room room) =>
        [
            ("id", Quote(room.Id)),
            ("purpose", QuoteIfGiven(room.Purpose)),
            ("height", Number(room.Height)),
            ("floor", room.Floor == 0 ? null : Number(room.Floor)),
            .. OwnLevel.Flags(room),
            ("style", Some(room.Style, Quote)),
            ("clutter", NumberIfGiven(room.Clutter)),
            ("disorder", NumberIfGiven(room.Disorder)),
            ("outline", RingJson(room.Outline)),
            ("holes", Some(room.Holes, RingJson)),
            ("keep-clear", Some(room.KeepClear, RingJson)),
            ("reach", Some(room.Reach, RingJson)),
            ("water", Some(room.Water, RingJson)),
            ("notes", Some(room.Notes, NoteJson)),
            ("repeat", QuoteIfGiven(room.Repeats)),
            ("turned", room.Turn == 0 ? null : Number(room.Turn)),
            .. Choices(room),
            ("camera", CameraJson(room.Camera)),
            ("salt", room.Salt == salt ? null : SaltJson(room.Salt)),
        ];

    /// <summary>The lists of a room that have one entry to a line.</summary>
    /// <param name="room">The room.</param>
    /// <param name="tidy">Makes an entry easier to read. A pin is left as it is, since quotes type its data.</param>
    static (string Key, string[] Lines)[] RoomLists(Room room, Func<string, string> tidy) =>
        [
            ("openings", [.. room.Openings.Select(OpeningJson).Select(tidy)]),
            ("fixtures", [.. room.Fixtures.Select(OwnLevel.Write).Select(tidy)]),
            ("items", [.. room.Pins.Select(PinJson)]),
        ];

    static string SaltJson(ulong salt) => Invariant($"{unchecked((long)salt)}");

    static string OpeningJson(Opening opening)
    {
        var usual = new Opening(opening.Kind, default, default);
        // The reader puts this tag last, so it is listed only to keep another place.
        bool endsInEntrance = opening.Tags is [.., WayTags.Entrance];
        IEnumerable<string> tags = endsInEntrance ? opening.Tags.SkipLast(1) : opening.Tags;
        return Map([
            ("kind", Quote(opening.Kind.ToString().ToLowerInvariant())),
            ("from", Point(opening.From)),
            ("to", Point(opening.To)),
            ("sill", opening.IsWay && opening.Sill == 0 ? null : Number(opening.Sill)),
            ("top", opening.Top == usual.Top ? null : Number(opening.Top)),
            ("entrance", opening.IsEntrance ? "true" : null),
            .. OwnWays.Identity(opening.Id, tags, opening.Lock),
        ]);
    }
}
