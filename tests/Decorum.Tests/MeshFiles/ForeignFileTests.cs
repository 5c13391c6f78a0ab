using System.Text;

namespace Decorum.Tests;

public sealed class ForeignFileTests : IDisposable
{
    const string Noise = "\0\u0001\u0002\u00ff\0\0\u0003\u0090";

    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("level", "Kaydara FBX Binary  " + Noise, "an FBX file")]
    [InlineData("level", "; FBX 7.4.0 project file\nFBXHeaderExtension:  {", "an FBX file")]
    [InlineData("level", "BLENDER-v304" + Noise, "a Blender file")]
    [InlineData("level.blend", "(\u00b5/\u00fd" + Noise, "a Blender file")]
    [InlineData("level", "<?xml version=\"1.0\"?>\n<COLLADA><asset/></COLLADA>", "a Collada file")]
    [InlineData("level", "#usda 1.0\ndef Xform \"a\" {\n}", "a USD file")]
    [InlineData("level.usdz", "PK\u0003\u0004" + Noise, "a USDZ package")]
    [InlineData("level", "solid a\n facet normal 0 0 1\n", "an STL file")]
    [InlineData("level.STL", Noise, "an STL file")]
    [InlineData("level", "ply\nformat ascii 1.0\nend_header", "a PLY file")]
    [InlineData("level", "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));", "an IFC building model")]
    [InlineData("level", "  0\r\nSECTION\r\n  2\r\nHEADER", "a DXF drawing")]
    [InlineData("level", "[gd_scene format=3]\n\n[node name=\"A\"]", "a Godot scene")]
    [InlineData(
        "level",
        "%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n--- !u!29 &1\nA:\n  b: 0",
        "a Unity scene or prefab"
    )]
    [InlineData("level.map", "// Game: Quake\n{\n\"classname\" \"worldspawn\"\n}", "a Quake map")]
    [InlineData("level", "versioninfo\n{\n\"editorversion\" \"400\"\n}", "a Hammer map")]
    [InlineData("level", "{\"header\": {\"creation_build\": \"1.0\"}, \"world\": {}}", "a Dungeondraft map")]
    [InlineData("level.glb", "\u0089PNG\r\n\u001a\n" + Noise, "a PNG picture")]
    [InlineData("level", "<svg xmlns=\"http://www.w3.org/2000/svg\"/>", "an SVG drawing")]
    [InlineData("level", "%PDF-1.7\n%\u00e2\u00e3", "a PDF document")]
    [InlineData("level", "PK\u0003\u0004" + Noise, "a ZIP archive")]
    [InlineData("level.glb", "version https://git-lfs.github.com/spec/v1\noid sha256:1\n", "a Git LFS pointer")]
    [InlineData("level", Noise, "a binary file")]
    public void A_file_that_is_not_read_is_called_by_its_name(string name, string bytes, string kind)
    {
        string path = folder.Write(name, Encoding.Latin1.GetBytes(bytes));
        Assert.All(["furnish", "loot", "scan"], command =>
        {
            var (code, _, error) = Folder.Run(command, path, "--out", folder["out.yaml"]);
            Assert.Equal(2, code);
            Assert.StartsWith($"{path}: this is {kind}", error);
            Assert.DoesNotContain("UTF-8", error);
        });
    }

    [Fact]
    public void A_plan_is_read_whatever_it_is_named() =>
        Assert.Single(PlanFile.Read(folder.Write("level.fbx", "rooms: [{size: [3, 3]}]")).Rooms);

    [Fact]
    public void A_mesh_in_place_of_a_scene_is_named()
    {
        string path = folder.Write("level.glb", new GltfText().ToGlb());
        Assert.Contains("this is a glTF model, and a text file is needed here", Folder.Run("check", path).Error);
    }
}
