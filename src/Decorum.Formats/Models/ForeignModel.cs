using Decorum.Formats.Converters;
using Decorum.Formats.Gltf;

namespace Decorum.Formats.Models;

/// <summary>Reads FBX, Collada and Blender files, as the glTF that Assimp or Blender makes of them.</summary>
internal static class ForeignModel
{
    /// <param name="path">The file.</param>
    /// <param name="warn">Is told of each texture that is missing.</param>
    public static List<ModelNode> Read(string path, Action<Remark> warn)
    {
        byte[] content = SideFiles.ReadFetched(path);
        var (glb, by) = ConversionOf(path, content).Run();
        GltfFile file = GltfFile.Converted(path, glb, warn);
        bool needsAxes = by == Converter.Assimp && ModelReader.EndingOf(path) == ".fbx";
        return GltfNodes.Read(file, rootFrame: needsAxes ? new FbxAxes(content).ToGltf() : null);
    }

    static Conversion ConversionOf(string path, byte[] content)
    {
        string glb = Path.ChangeExtension(path, ".glb");
        string ending = ModelReader.EndingOf(path);
        if (ending == ".blend")
        {
            const string Export =
                "import bpy, sys; bpy.ops.export_scene.gltf(filepath=sys.argv[-1], export_apply=True)";
            return new Conversion(path, content, [Converter.Blender])
            {
                Need = "it is a .blend file",
                ByHand =
                    $"blender --background --disable-autoexec \"{path}\" --python-expr \"{Export}\" "
                    + $"-- \"{Path.GetFullPath(glb)}\"",
            };
        }

        // Assimp comes first, since Blender takes a second to start for each file.
        return new Conversion(path, content, [Converter.Assimp, Converter.Blender])
        {
            Need = ending == ".fbx" ? "it is an FBX file" : "it is a Collada file",
            ByHand = $"assimp export \"{path}\" \"{glb}\" -fglb2 --triangulate --embed-textures",
        };
    }
}
