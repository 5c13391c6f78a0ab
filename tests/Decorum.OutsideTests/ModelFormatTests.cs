namespace Decorum.OutsideTests;

/// <summary>Models that Assimp or Blender has to convert, and exports of all that glTF can hold.</summary>
public class ModelFormatTests : Outside
{
    /// <summary>Three boxes in a row, with Z up, saved and exported in two conventions of FBX.</summary>
    const string MakePack = """
        import bpy, os
        bpy.ops.wm.read_factory_settings(use_empty=True)
        sizes = {'Wardrobe': (1, 0.5, 2), 'Table': (1.5, 1, 0.75), 'Stool': (0.5, 0.4, 0.6)}
        for place, (name, size) in enumerate(sizes.items()):
            bpy.ops.mesh.primitive_cube_add(size=1, location=(3 * place, 0, size[2] / 2))
            bpy.context.object.name = name
            bpy.context.object.scale = size
        shelf = bpy.data.collections.new('Shelf')
        bpy.context.scene.collection.children.link(shelf)
        for height in (0.5, 1.5):
            bpy.ops.mesh.primitive_cube_add(size=1, location=(9, 0, height))
            shelf.objects.link(bpy.context.object)
        script = bpy.data.texts.new('start.py')
        script.write(f'open({os.path.abspath("ran")!r}, "w")')
        script.use_module = True
        os.mkdir('models')
        bpy.ops.wm.save_as_mainfile(filepath=os.path.abspath("models/artist's.blend"))
        bpy.ops.export_scene.fbx(filepath='models/centimetres.fbx')
        bpy.ops.export_scene.fbx(filepath='models/z-up.fbx', apply_scale_options='FBX_SCALE_ALL', axis_up='Z',
                                 axis_forward='Y')
        """;

    /// <summary>What Draco's encoder makes of a wedge of 2 by 1 by 0.5 m, here with indices of 32 bits.</summary>
    const string DracoWedge = """
        {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0, "scale": [1, 1, 2]}],
         "extensionsUsed": ["KHR_draco_mesh_compression"], "extensionsRequired": ["KHR_draco_mesh_compression"],
         "accessors": [{"type": "SCALAR", "componentType": 5125, "count": 12},
                       {"type": "VEC3", "componentType": 5126, "count": 4, "min": [0, 0, 0], "max": [2, 1, 0.5]}],
         "meshes": [{"primitives": [{"attributes": {"POSITION": 1}, "indices": 0,
           "extensions": {"KHR_draco_mesh_compression": {"bufferView": 0, "attributes": {"POSITION": 0}}}}]}],
         "bufferViews": [{"buffer": 0, "byteLength": 90}], "buffers": [{"uri": "wedge.bin", "byteLength": 90}]}
        """;

    const string DracoBytes =
        "RFJBQ08CAgEBAAAABAQAAwAAAS8BARAB/wAAAQAJAwAAAgEBAQAPNwFAAQAA"
        + "AAAAAAIA////BwD8/wBAAPD/AwAAAAAA/z8AAAAAAAAAAAAAAAAAAAAAAEAO";

    static void AssertSize(Vec3 expected, Item item)
    {
        Vec3 error = item.Prop.Size - expected;
        Assert.All([error.X, error.Y, error.Z], part => Assert.InRange(part, -0.001, 0.001));
    }

    /// <summary>Furnishes a hall with one of each model, with a cache of this test's own.</summary>
    IReadOnlyList<Item> Furnish(string folder, params string[] models)
    {
        IEnumerable<string> props = models.Select((model, i) => $"p{i}: {{model: \"{model}\", tags: [thing{i}]}}");
        IEnumerable<string> rules = models.Select((_, i) => $"thing{i}");
        File.WriteAllText(In("kit.yaml"), $"models: {folder}\nprops: {{{string.Join(", ", props)}}}");
        File.WriteAllText(In("recipes.yaml"), $"hall: {{place: [{string.Join(", ", rules)}]}}");
        File.WriteAllText(In("plan.yaml"), "rooms: [{id: r, purpose: hall, size: [16, 16]}]");
        string[] furnish = ["furnish", "plan.yaml", "--kit=kit.yaml", "--recipes=recipes.yaml", "--out=out"];
        Run("env", [$"DECORUM_CACHE={In("cache")}", "dotnet", Tool, .. furnish, "--format=json,glb"]);
        AssertValid("out/scene.glb");

        IReadOnlyList<Item> items = Assert.Single(Scenes()).Items;
        Assert.Equal(models.Length, items.Count);
        return items;
    }

    [Fact]
    public void FBX_and_blend_files_come_in_metres_and_upright_and_no_script_of_theirs_is_run()
    {
        Run("blender", "--background", "--factory-startup", "--python-exit-code", "1", "--python-expr", MakePack);
        string[] files = ["artist's.blend", "centimetres.fbx", "z-up.fbx"];
        IReadOnlyList<Item> items = Furnish("models", [.. files.Select(file => file + "#Wardrobe")]);
        Assert.All(items, item => AssertSize(new Vec3(1, 2, 0.5), item));
        Assert.Equal(files, Directory.GetFileSystemEntries(In("models")).Select(Path.GetFileName).Order());
        Assert.Equal(files.Length, Directory.GetFileSystemEntries(In("cache")).Length);
        Assert.False(File.Exists(In("ran")));
        AssertSize(new Vec3(1, 2, 1), Furnish("models", "artist's.blend#Shelf")[0]);
    }

    [Fact]
    public void Draco_is_unpacked_under_the_file_s_own_nodes()
    {
        File.WriteAllText(In("wedge.gltf"), DracoWedge);
        File.WriteAllBytes(In("wedge.bin"), Convert.FromBase64String(DracoBytes));
        AssertSize(new Vec3(2, 1, 1), Assert.Single(Furnish(".", "wedge.gltf")));
    }

    [Fact]
    public void One_table_in_every_form_of_glTF_has_one_size_and_a_valid_export()
    {
        string folder = Shared("cases/models/features");
        IReadOnlyList<Item> items = Furnish(
            folder,
            [.. Directory.GetFiles(folder, "table_*").Select(Path.GetFileName)]
        );
        Vec3 plain = items.Single(item => item.Prop.Model == "table_plain.glb").Prop.Size;
        Assert.All(items, item => AssertSize(plain, item));
    }
}
