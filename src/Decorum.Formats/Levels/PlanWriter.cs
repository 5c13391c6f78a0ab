using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Levels;

/// <summary>Writes the rooms and openings of a drawn plan, as YAML or as JSON.</summary>
internal static class PlanWriter
{
    public static string Write(Plan plan, bool asJson) => asJson
        ? Block(0, ("format", Quote(OwnPlan.Format)), ("version", Number(OwnPlan.Version)), ("rooms", Lines(1, plan.Rooms.Select(room => Block(2, Fields(room, Lines(3, room.Openings.Select(Opening)))))))) + "\n"
        : Invariant($"format: {OwnPlan.Format}\nversion: {OwnPlan.Version}\nrooms:\n") + string.Concat(plan.Rooms.Select(room =>
            "  - " + string.Join("\n    ", Fields(room, string.Concat(room.Openings.Select(gap => $"\n      - {Opening(gap).Replace("\"", "")}"))).Select(field => $"{field.Key}: {field.Value}".Replace(": \n", ":\n"))) + "\n"));

    static (string Key, string? Value)[] Fields(Room room, string openings) =>
        [("id", Quote(room.Id)), ("purpose", Quote(room.Purpose)), ("height", Number(room.Height)), ("outline", List(room.Outline, Point)), ("openings", openings)];

    static string Opening(Opening gap) => Map(("kind", Quote(gap.Kind.ToString().ToLowerInvariant())), ("from", Point(gap.From)), ("to", Point(gap.To)), ("sill", gap.IsWay ? null : Number(gap.Sill)), ("entrance", gap.IsEntrance ? "true" : null));
}
