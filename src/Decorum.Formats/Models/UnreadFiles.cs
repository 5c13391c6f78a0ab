namespace Decorum.Formats.Models;

/// <summary>Finds the models of a pack that are in formats which are not read, and says how to convert each.</summary>
internal static class UnreadFiles
{
    static readonly string[] ForAssimp = [".stl", ".3ds", ".ply"];
    static readonly string[] ForBlender = [".usd", ".usda", ".usdc", ".usdz"];
    static readonly string[] Endings = [.. ForAssimp, .. ForBlender, ".max"];

    /// <summary>Each as a path from the folder, but for those that the pack has in a format which is read.</summary>
    /// <param name="folder">The pack's.</param>
    /// <param name="readable">Its other model files.</param>
    public static IEnumerable<(string Model, string Reason)> Under(string folder, string[] readable)
    {
        if (!Directory.Exists(folder))
            return [];
        var known = new HashSet<string>(readable.Select(ModelReader.Stem), StringComparer.OrdinalIgnoreCase);
        return Files
            .Under(folder, Endings)
            .Where(path => !known.Contains(Path.GetFileNameWithoutExtension(path)))
            .Select(path => (Files.Relative(folder, path), $"this format is not read; {Remedy(path)}"));
    }

    static string Remedy(string path)
    {
        const string Script =
            "import bpy, sys; bpy.ops.wm.read_factory_settings(use_empty=True); "
            + "bpy.ops.wm.usd_import(filepath=sys.argv[-2]); bpy.ops.export_scene.gltf(filepath=sys.argv[-1])";
        string glb = Path.ChangeExtension(path, ".glb");
        string ending = ModelReader.EndingOf(path);
        if (ForAssimp.Contains(ending))
            return $"run: {ForeignModel.AssimpCommand(path, glb)}";
        if (!ForBlender.Contains(ending))
            return "only 3ds Max opens it, so export it from there as glTF or FBX";
        return $"run: blender --background --python-expr \"{Script}\" "
            + $"-- \"{Path.GetFullPath(path)}\" \"{Path.GetFullPath(glb)}\"";
    }
}
