using Decorum.Formats.Exports;
using Decorum.Formats.Gltf;
using Decorum.Formats.Pictures;
using Decorum.Formats.SceneJson;

namespace Decorum.Formats;

/// <summary>Reads and writes scenes. Every file is written whole, and then renamed into place.</summary>
public static class SceneFile
{
    /// <summary>A scene.json, which needs no kit: it holds the measurements of its props.</summary>
    /// <exception cref="DecorumException">The file cannot be read, or is no scene.</exception>
    public static Scene Read(string path) => SceneReader.Read(Document.Read(path));

    /// <summary>Writes a scene.json.</summary>
    /// <exception cref="DecorumException">The file cannot be written.</exception>
    public static void WriteJson(Scene scene, string path) =>
        Files.Write(path, SceneWriter.Write(scene, folder: Path.GetDirectoryName(path) ?? ""));

    /// <summary>
    /// Writes a binary glTF file with every item, and the floors and walls unless the level is built.
    /// </summary>
    /// <exception cref="DecorumException">The file cannot be written, or a model cannot be read.</exception>
    public static void WriteGlb(Scene scene, string path) => Files.Write(path, GlbWriter.Write(scene));

    /// <summary>Writes a labelled floor plan.</summary>
    /// <exception cref="DecorumException">The file cannot be written.</exception>
    public static void WriteSvg(Scene scene, string path) => Files.Write(path, PlanSvg.Write(scene, debug: false));

    /// <summary>
    /// Writes a shaded isometric cutaway. A level that is a mesh is shown itself, or with plain walls if its file is
    /// gone.
    /// </summary>
    /// <exception cref="DecorumException">The file cannot be written, or a model cannot be read.</exception>
    public static void WritePng(Scene scene, string path) => Files.Write(path, SceneView.Isometric(scene));

    /// <summary>What --format takes.</summary>
    internal static string[] Formats { get; } = ["json", "glb", "svg", "png", "tscn", "tmj", "uvtt"];

    /// <summary>The usual name of a format's file.</summary>
    internal static string NameOf(string format) =>
        format switch
        {
            "svg" => "plan.svg",
            "png" => "view.png",
            _ => $"scene.{format}",
        };

    /// <summary>Writes one format into a folder, under its usual name.</summary>
    /// <param name="scene">The scene.</param>
    /// <param name="folder">Where it goes.</param>
    /// <param name="format">One of the <see cref="Formats"/>.</param>
    /// <param name="godotRoots">For "tscn", where the kits' models are in the Godot project.</param>
    /// <param name="debug">For "svg", whether to draw what the items claim.</param>
    /// <param name="warn">For "png", is told if the level's own mesh cannot be shown.</param>
    internal static void Write(
        Scene scene,
        string folder,
        string format,
        IReadOnlyList<string> godotRoots,
        bool debug,
        Action<string>? warn = null
    )
    {
        string path = Path.Combine(folder, NameOf(format));
        switch (format)
        {
            case "json":
                WriteJson(scene, path);
                break;
            case "glb":
                WriteGlb(scene, path);
                break;
            case "svg":
                Files.Write(path, PlanSvg.Write(scene, debug));
                break;
            case "png":
                Files.Write(path, SceneView.Isometric(scene, warn: warn));
                break;
            case "tscn":
                GodotScene.Write(scene, folder, godotRoots);
                break;
            case "tmj":
                Files.Write(path, TiledExport.Write(scene));
                break;
            case "uvtt":
            default:
                Files.Write(path, UniversalVttExport.Write(scene));
                break;
        }
    }
}
