using Decorum.Formats.Levels;
using Decorum.Formats.Pictures;
using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats;

/// <summary>Reads what loot is placed from, and writes where it goes.</summary>
public static class LootFile
{
    /// <summary>A GeoJSON polygon, a Moving AI map, any plan, or a scene.json.</summary>
    /// <param name="path">The file.</param>
    /// <param name="floor">For a plan or a scene, the height of the storey; by default the lowest.</param>
    /// <exception cref="DecorumException">The file cannot be read, or is none of these.</exception>
    public static Level ReadLevel(string path, double? floor = null)
    {
        if (MovingAiMap.Is(path))
            return MovingAiMap.Read(path);
        if (PlanFile.Entries(path).First().Line > 0)
            return Level.Of(PlanFile.Read(path), floor);
        Node root = Document.Read(path);
        return GeoJson.Is(root) ? GeoJson.Level(root)
            : root.IsMap && root["format"]?.Text == SceneJson.SceneWriter.Format
                ? Level.Of(SceneJson.SceneReader.Read(root), floor)
            : Level.Of(PlanFile.From(root), floor);
    }

    /// <summary>Player traces or the lines of a roadmap: CSV with the columns id, x and z, JSON lists of points, or GeoJSON lines.</summary>
    /// <exception cref="DecorumException">The file cannot be read, or has no line.</exception>
    public static IReadOnlyList<IReadOnlyList<Vec2>> ReadLines(string path) =>
        LineFile.Read(path) is { Count: > 0 } lines
            ? lines
            : throw new DecorumException(
                new Source(path),
                "this file has no line of two or more points. Give a row for each point, with the same id for all of one player's."
            );

    /// <summary>Writes a loot.json.</summary>
    /// <exception cref="DecorumException">The file cannot be written.</exception>
    public static void WriteJson(LootLayout layout, string path) =>
        Files.Write(
            path,
            Block(
                0,
                ("format", Quote("decorum-loot")),
                ("version", "1"),
                ("view", Map(("fov", Number(layout.Request.Fov)), ("range", Number(layout.Request.Range)))),
                ("characterRadius", Number(layout.Request.CharacterRadius)),
                ("note", Quote(layout.Note)),
                (
                    "paths",
                    Lines(
                        1,
                        layout.Paths.Select(route =>
                            Map(
                                ("id", Quote(route.Id)),
                                ("length", Number(Math.Round(Polylines.Length(route.Points), 2))),
                                ("players", route.Players > 0 ? Number(route.Players) : null),
                                ("points", List(route.Points, Point))
                            )
                        )
                    )
                ),
                (
                    "items",
                    Lines(
                        1,
                        layout.Items.Select(item =>
                            Map(
                                ("id", Quote(item.Id)),
                                ("kind", Quote(item.Kind.ToString().ToLowerInvariant())),
                                ("position", Point(item.Position)),
                                ("seenBy", List(item.SeenBy, Quote)),
                                ("seenByPlayers", item.SeenByPlayers is { } share ? Number(share) : null),
                                ("item", item.Item is null ? null : Quote(item.Item.Id)),
                                ("prop", item.Item is null ? null : Quote(item.Item.Prop.Name)),
                                ("restsOn", item.Item is null ? null : Quote(item.Item.Parent))
                            )
                        )
                    )
                ),
                ("unmet", Lines(1, layout.Unmet.Select(Quote)))
            ) + "\n"
        );

    /// <summary>Writes a map of the paths, what each sees, how many see each spot, and the items.</summary>
    /// <exception cref="DecorumException">The file cannot be written.</exception>
    public static void WriteSvg(LootLayout layout, string path) => Files.Write(path, LootSvg.Write(layout));

    /// <summary>Writes both into a folder, and for a furnished level the scene with its loot.</summary>
    internal static void Write(LootLayout layout, string folder)
    {
        WriteJson(layout, Path.Combine(folder, "loot.json"));
        WriteSvg(layout, Path.Combine(folder, "loot.svg"));
        if (layout.Level.Scene is { } scene)
            SceneFile.WriteJson(
                scene with
                {
                    Items = [.. scene.Items, .. layout.Items.Select(item => item.Item!)],
                },
                Path.Combine(folder, "scene-with-loot.json")
            );
    }
}
