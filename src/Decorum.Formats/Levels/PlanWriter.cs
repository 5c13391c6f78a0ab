using System.Text;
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
        return Block(depth: 0, [("format", Quote(OwnPlan.Format)), .. PlanFields(plan), ("rooms", rooms)]) + "\n";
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
        return yaml.ToString();
    }

    static List<string> RoomYamlLines(Room room)
    {
        List<string> lines = [.. YamlLines(RoomFields(room))];
        if (room.Openings.Count > 0)
            lines.Add("openings:");

        // An opening holds only plain words and numbers, so it needs no quotation marks.
        foreach (Opening opening in room.Openings)
            lines.Add("  - " + OpeningJson(opening).Replace("\"", ""));
        return lines;
    }

    static IEnumerable<string> YamlLines(Field[] fields) =>
        fields.Where(field => field.Value is not null).Select(field => $"{field.Key}: {field.Value}");

    static Field[] PlanFields(Plan plan)
    {
        bool hasUsualWalls = plan.WallThickness == OwnPlan.UsualWallThickness;
        return
        [
            ("version", Number(OwnPlan.Version)),
            ("wall-thickness", hasUsualWalls ? null : Number(plan.WallThickness)),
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
        ];

    static string RingJson(IReadOnlyList<Vec2> ring) => List(ring, Point);

    static string OpeningJson(Opening opening)
    {
        var usual = new Opening(opening.Kind, default, default);
        return Map(
            ("kind", Quote(opening.Kind.ToString().ToLowerInvariant())),
            ("from", Point(opening.From)),
            ("to", Point(opening.To)),
            ("sill", opening.IsWay && opening.Sill == 0 ? null : Number(opening.Sill)),
            ("top", opening.Top == usual.Top ? null : Number(opening.Top)),
            ("entrance", opening.IsEntrance ? "true" : null)
        );
    }
}
