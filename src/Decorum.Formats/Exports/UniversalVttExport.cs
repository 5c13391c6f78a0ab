using Decorum.Formats.Pictures;
using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Exports;

/// <summary>Writes a Universal VTT map: a picture from above, walls, doors, windows, and a light for each prop that gives one.</summary>
internal static class UniversalVttExport
{
    const double Cell = Levels.UniversalVttPlan.Cell;

    public static string Write(Scene scene)
    {
        Dictionary<string, Vec2> offsets = Storeys.Spread(scene, new Vec2(1, 0));
        var (min, max) = Rings.Extent(
            scene
                .Rooms.SelectMany(room => room.Room.Outline.Select(corner => corner + offsets[room.Room.Id]))
                .DefaultIfEmpty()
        );
        // On whole cells, so that a dungeon drawn on the grid stays on it.
        Vec2 origin = new Vec2(Math.Floor(min.X / Cell - 0.2), Math.Floor(min.Z / Cell - 0.2)) * Cell;
        int columns = (int)Math.Ceiling((max.X - origin.X) / Cell + 0.2),
            rows = (int)Math.Ceiling((max.Z - origin.Z) / Cell + 0.2),
            pixels = Math.Clamp(4096 / Math.Max(columns, rows), 1, 128);
        Room[] rooms = [.. scene.Rooms.Select(room => room.Room)];
        var (walls, portals) = (new List<string>(), new List<string>());
        List<Room>[] near = PlanResolver.Neighbours(rooms, scene.WallThickness + Openings.Snap);
        for (int i = 0; i < rooms.Length; i++)
        {
            Room room = rooms[i];
            walls.AddRange(
                room.AllRings.SelectMany(Rings.Edges)
                    .SelectMany(edge => Solid(edge.From, edge.To, room))
                    .Select(wall => List([wall.From, wall.To], point => At(point, room.Id)))
            );
            foreach (Opening gap in room.Openings)
            {
                // Two rooms each have the opening between them. The first draws it, and the jambs that close the wall's hollow.
                var twin = near[i]
                    .SelectMany(other => other.Openings.Select(theirs => (Room: other, Gap: theirs)))
                    .FirstOrDefault(other =>
                        (other.Gap.Middle - gap.Middle).Length < scene.WallThickness + 0.1
                        && other.Gap.IsWay == gap.IsWay
                    );
                if (twin.Room is not null && Array.IndexOf(rooms, twin.Room) < i)
                    continue;
                if (twin.Room is not null)
                    walls.AddRange([
                        List([gap.From, twin.Gap.To], point => At(point, room.Id)),
                        List([gap.To, twin.Gap.From], point => At(point, room.Id)),
                    ]);
                if (gap.Kind != OpeningKind.Passage)
                {
                    portals.Add(
                        Map(
                            ("position", At(gap.Middle, room.Id)),
                            ("bounds", List([gap.From, gap.To], point => At(point, room.Id))),
                            ("rotation", Number(Portable.Atan2((gap.To - gap.From).Z, (gap.To - gap.From).X))),
                            ("closed", Flag(gap.IsWay)),
                            ("freestanding", "false")
                        )
                    );
                }
            }
        }
        return Block(
                0,
                ("format", "0.3"),
                (
                    "resolution",
                    Map(
                        ("map_origin", Map(("x", "0"), ("y", "0"))),
                        ("map_size", Map(("x", Number(columns)), ("y", Number(rows)))),
                        ("pixels_per_grid", Number(pixels))
                    )
                ),
                ("line_of_sight", Lines(1, walls)),
                ("objects_line_of_sight", "[]"),
                ("portals", Lines(1, portals)),
                ("environment", Map(("baked_lighting", "false"), ("ambient_light", Quote("ffffffff")))),
                (
                    "lights",
                    Lines(
                        1,
                        scene
                            .Items.Where(item => Query.Has(item.Prop.Tags, "light"))
                            .Select(item =>
                                Map(
                                    ("position", At(item.WorldBounds.Centre.Flat, item.Room)),
                                    ("range", item.Mount == Mount.Surface ? "2" : "4"),
                                    ("intensity", "1"),
                                    ("color", Quote("ffffd9a0")),
                                    ("shadows", "true")
                                )
                            )
                    )
                ),
                (
                    "image",
                    $"\"{Convert.ToBase64String(SceneView.FromAbove(scene, offsets, origin, columns * pixels, rows * pixels, pixels / Cell))}\""
                )
            ) + "\n";

        string At(Vec2 point, string? room) =>
            (point + offsets.GetValueOrDefault(room ?? "") - origin) / Cell is var cell
                ? Map(("x", Number(cell.X)), ("y", Number(cell.Z)))
                : "";
    }

    /// <summary>What is left of a wall between its openings.</summary>
    static IEnumerable<(Vec2 From, Vec2 To)> Solid(Vec2 from, Vec2 to, Room room)
    {
        Vec2 start = from;
        foreach (
            Opening gap in room
                .Openings.Where(gap =>
                    Rings.Distance(from, to, gap.From) < 0.01 && Rings.Distance(from, to, gap.To) < 0.01
                )
                .OrderBy(gap => (gap.From - from).Length)
        )
        {
            if ((gap.From - start).Dot(to - from) > 0.001)
                yield return (start, gap.From);
            start = (gap.To - start).Dot(to - from) > 0 ? gap.To : start;
        }
        if ((to - start).Length > 0.001)
            yield return (start, to);
    }
}
