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
        byte[] content = SideFiles.ReadModel(path);
        var (glb, by) = ConversionOf(path, content).Run();
        GltfFile file = GltfFile.Converted(path, glb, warn);
        bool needsAxes = by == Converter.Assimp && ModelReader.EndingOf(path) == ".fbx";
        return GltfNodes.Read(file, rootFrame: needsAxes ? new FbxAxes(content).ToGltf() : null);
    }

    /// <summary>The command by which a user converts a file.</summary>
    public static string AssimpCommand(string path, string glb) =>
        $"assimp export \"{path}\" \"{glb}\" -fglb2 --triangulate --embed-textures";

    /// <summary>Blender saves a file plain, or compressed with gzip or Zstandard.</summary>
    static bool StartsAsBlend(byte[] content) =>
        content.AsSpan().StartsWith("BLENDER"u8) || content is [0x1f, 0x8b, ..] or [0x28, 0xb5, 0x2f, 0xfd, ..];

    static Conversion ConversionOf(string path, byte[] content)
    {
        string glb = Path.ChangeExtension(path, ".glb");
        string ending = ModelReader.EndingOf(path);
        if (ending == ".blend")
        {
            if (!StartsAsBlend(content))
                throw new DecorumException(new Source(path), "it is not a Blender file. Copy or save it again.");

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
            ByHand = AssimpCommand(path, glb),
        };
    }
}
