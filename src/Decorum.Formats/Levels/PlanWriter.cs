using System.Text;
using System.Text.RegularExpressions;
using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Levels;

using Field = (string Key, string? Value);

/// <summary>
/// Writes a plan that was drawn by Decorum or read from another editor's file, as YAML or as JSON. A field whose value
/// is null is left out.
/// </summary>
internal static class PlanWriter
{
    public static string Write(Plan plan, bool asJson) => asJson ? ToJson(plan) : ToYaml(plan);

    static string ToJson(Plan plan)
    {
        string rooms = Lines(depth: 1, plan.Rooms.Select(RoomJson));
        string? stairs = plan.Stairs.Count == 0 ? null : Lines(depth: 1, plan.Stairs.Select(OwnWays.Write));
        Field[] fields = [("format", Quote(OwnPlan.Format)), .. PlanFields(plan), ("rooms", rooms), ("stairs", stairs)];
        return Block(depth: 0, fields) + "\n";
    }

    static string RoomJson(Room room)
    {
        string openings = Lines(depth: 3, room.Openings.Select(OpeningJson));
        return Block(depth: 2, [.. RoomFields(room), ("openings", openings)]);
    }

    /// <summary>Its values are written as JSON, which YAML reads too.</summary>
    static string ToYaml(Plan plan)
    {
        var yaml = new StringBuilder();
        foreach (string line in YamlLines([("format", OwnPlan.Format), .. PlanFields(plan)]))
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

    static List<string> RoomYamlLines(Room room)
    {
        List<string> lines = [.. YamlLines(RoomFields(room))];
        if (room.Openings.Count > 0)
            lines.Add("openings:");
        foreach (Opening opening in room.Openings)
            lines.Add("  - " + WithPlainWords(OpeningJson(opening)));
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

    static Field[] PlanFields(Plan plan)
    {
        bool hasUsualWalls = plan.WallThickness == OwnPlan.UsualWallThickness;
        bool hasCharacter = plan.CharacterRadius is not null || plan.CharacterHeight is not null;
        return
        [
            ("version", Number(OwnPlan.Version)),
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
        ];
    }

    /// <summary>All but its openings, which each format lays out in its own way.</summary>
    static Field[] RoomFields(Room room) =>
        [
            ("id", Quote(room.Id)),
            ("purpose", QuoteIfGiven(room.Purpose)),
            ("height", Number(room.Height)),
            ("floor", room.Floor == 0 ? null : Number(room.Floor)),
            ("style", Some(room.Style, Quote)),
            ("clutter", NumberIfGiven(room.Clutter)),
            ("disorder", NumberIfGiven(room.Disorder)),
            ("outline", RingJson(room.Outline)),
            ("holes", Some(room.Holes, RingJson)),
            ("keep-clear", Some(room.KeepClear, RingJson)),
            ("reach", Some(room.Reach, RingJson)),
            ("water", Some(room.Water, RingJson)),
            ("notes", Some(room.Notes, NoteJson)),
        ];

    public static string NoteJson(RoomNote note) => Map(("text", Quote(note.Text)), ("at", Point(note.At)));

    static string RingJson(IReadOnlyList<Vec2> ring) => List(ring, Point);

    static string OpeningJson(Opening opening)
    {
        var usual = new Opening(opening.Kind, default, default);
        return Map([
            ("kind", Quote(opening.Kind.ToString().ToLowerInvariant())),
            ("from", Point(opening.From)),
            ("to", Point(opening.To)),
            ("sill", opening.IsWay && opening.Sill == 0 ? null : Number(opening.Sill)),
            ("top", opening.Top == usual.Top ? null : Number(opening.Top)),
            ("entrance", opening.IsEntrance ? "true" : null),
            .. OwnWays.Identity(opening.Id, opening.Tags.Except([WayTags.Entrance]), opening.Lock),
        ]);
    }
}
