using Decorum.Formats.Levels;
using Decorum.Formats.Pictures;
using Decorum.Formats.Recipes;
using Decorum.Formats.SceneJson;

namespace Decorum.Formats;

/// <summary>Reads what loot is placed from, and writes where it goes.</summary>
public static class LootFile
{
    /// <summary>A GeoJSON polygon, a Moving AI map, any plan or mesh, or a scene.json.</summary>
    /// <param name="path">The file.</param>
    /// <param name="floor">
    /// For a plan or a scene, the height of the one storey to use. By default it is all if stairs join any, and else
    /// the lowest.
    /// </param>
    /// <exception cref="DecorumException">The file cannot be read, or is none of these.</exception>
    public static Level ReadLevel(string path, double? floor = null) =>
        ReadLevel(
            PlanFile.Single(path, units: null),
            path,
            plan => Level.Of(plan, floor),
            root => Level.Of(SceneReader.Read(root), floor)
        );

    /// <summary>The same, with the caller's own ways to make a level of a plan and of a scene.json.</summary>
    internal static Level ReadLevel(PlanSource source, string path, Func<Plan, Level> ofPlan, Func<Node, Level> ofScene)
    {
        if (!source.IsMesh && MovingAiMap.Is(path))
            return MovingAiMap.Read(path);
        if (source.Document is not { } root)
            return ofPlan(source.Read());
        if (GeoJson.Is(root))
            return GeoJson.Level(root);
        bool isScene = root.IsMap && root["format"]?.Text == SceneWriter.Format;
        return isScene ? ofScene(root) : ofPlan(source.Read());
    }

    /// <summary>The settings of a level, if it is a plan that has any.</summary>
    internal static PlanSettings SettingsOf(PlanSource source, string path) =>
        source.IsMesh || MovingAiMap.Is(path) ? PlanSettings.None : PlanSettings.Read(source.Document);

    /// <summary>A loot table in YAML or JSON, for <see cref="LootRequest.Table"/>.</summary>
    /// <exception cref="DecorumException">The file cannot be read, or is no loot table.</exception>
    public static IReadOnlyList<LootEntry> ReadTable(string path) => LootTableReader.Read(Document.Read(path));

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
        if (layout.Scene is { } scene)
            SceneFile.WriteJson(scene, Path.Combine(folder, "scene-with-loot.json"));
    }
}
