using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Levels;

/// <summary>Writes a plan that was drawn by Decorum or read from another editor's file, as YAML or as JSON.</summary>
internal static class PlanWriter
{
    public static string Write(Plan plan, bool asJson)
    {
        (string Key, string? Value)[] head =
        [
            ("format", asJson ? Quote(OwnPlan.Format) : OwnPlan.Format),
            ("version", Number(OwnPlan.Version)),
            ("wall-thickness", plan.WallThickness == new Plan([]).WallThickness ? null : Number(plan.WallThickness)),
        ];
        return asJson
            ? Block(
                0,
                [
                    .. head,
                    (
                        "rooms",
                        Lines(
                            1,
                            plan.Rooms.Select(room => Block(2, Fields(room, Lines(3, room.Openings.Select(Opening)))))
                        )
                    ),
                ]
            ) + "\n"
            : Yaml(head, "\n")
                + "\nrooms:\n"
                + string.Concat(
                    plan.Rooms.Select(room =>
                        $"  - {Yaml(Fields(room, string.Concat(room.Openings.Select(gap => $"\n      - {Opening(gap).Replace("\"", "")}"))), "\n    ")}\n"
                    )
                );
    }

    static string Yaml((string Key, string? Value)[] fields, string between) =>
        string.Join(
            between,
            fields
                .Where(field => field.Value is not (null or ""))
                .Select(field => $"{field.Key}:{(field.Value![0] == '\n' ? "" : " ")}{field.Value}")
        );

    static (string Key, string? Value)[] Fields(Room room, string openings) =>
        [
            ("id", Quote(room.Id)),
            ("purpose", room.Purpose is null ? null : Quote(room.Purpose)),
            ("height", Number(room.Height)),
            ("floor", room.Floor == 0 ? null : Number(room.Floor)),
            ("style", Some(room.Style, Quote)),
            ("clutter", room.Clutter is { } clutter ? Number(clutter) : null),
            ("disorder", room.Disorder is { } disorder ? Number(disorder) : null),
            ("outline", Ring(room.Outline)),
            ("holes", Some(room.Holes, Ring)),
            ("keep-clear", Some(room.KeepClear, Ring)),
            ("openings", openings),
        ];

    static string Ring(IReadOnlyList<Vec2> ring) => List(ring, Point);

    static string Opening(Opening gap) =>
        new Opening(gap.Kind, default, default) is var usual
            ? Map(
                ("kind", Quote(gap.Kind.ToString().ToLowerInvariant())),
                ("from", Point(gap.From)),
                ("to", Point(gap.To)),
                ("sill", gap.IsWay && gap.Sill == 0 ? null : Number(gap.Sill)),
                ("top", gap.Top == usual.Top ? null : Number(gap.Top)),
                ("entrance", gap.IsEntrance ? "true" : null)
            )
            : "";
}
