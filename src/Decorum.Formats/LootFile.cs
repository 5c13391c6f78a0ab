using Decorum.Formats.Levels;
using Decorum.Formats.Pictures;
using Decorum.Formats.SceneJson;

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
        if (PlanFile.HasPlanOnEachLine(path))
            return Level.Of(PlanFile.Read(path), floor);

        Node root = Document.Read(path);
        if (GeoJson.Is(root))
            return GeoJson.Level(root);
        if (root.IsMap && root["format"]?.Text == SceneWriter.Format)
            return Level.Of(SceneReader.Read(root), floor);
        return Level.Of(PlanFile.From(root), floor);
    }

    /// <summary>
    /// Player traces or the lines of a roadmap: CSV with the columns id, x and z, JSON lists of points, or GeoJSON
    /// lines.
    /// </summary>
    /// <exception cref="DecorumException">The file cannot be read, or has no line.</exception>
    public static IReadOnlyList<IReadOnlyList<Vec2>> ReadLines(string path)
    {
        List<Vec2[]> lines = LineFile.Read(path);
        if (lines.Count == 0)
        {
            throw new DecorumException(
                new Source(path),
                "this file has no line of two or more points. "
                    + "Give a row for each point, with the same id for all of one player's."
            );
        }
        return lines;
    }

    /// <summary>Writes a loot.json.</summary>
    /// <exception cref="DecorumException">The file cannot be written.</exception>
    public static void WriteJson(LootLayout layout, string path) => Files.Write(path, LootWriter.Write(layout));

    /// <summary>Writes a map of the paths, what each sees, how many see each spot, and the items.</summary>
    /// <exception cref="DecorumException">The file cannot be written.</exception>
    public static void WriteSvg(LootLayout layout, string path) => Files.Write(path, LootSvg.Write(layout));

    /// <summary>Writes both into a folder, and for a furnished level the scene with its loot.</summary>
    internal static void Write(LootLayout layout, string folder)
    {
        WriteJson(layout, Path.Combine(folder, "loot.json"));
        WriteSvg(layout, Path.Combine(folder, "loot.svg"));
        if (layout.Level.Scene is not { } scene)
            return;

        IEnumerable<Item> lootItems = layout.Items.Select(loot => loot.Item!);
        Scene withLoot = scene with { Items = [.. scene.Items, .. lootItems] };
        SceneFile.WriteJson(withLoot, Path.Combine(folder, "scene-with-loot.json"));
    }
}
