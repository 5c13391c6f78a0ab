using Decorum.Formats.Gltf;
using Decorum.Formats.Importing;
using ModelRoot = SharpGLTF.Schema2.ModelRoot;

namespace Decorum.Tests;

public sealed class ImportTests : IDisposable
{
    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    /// <summary>A starter prop as a stranger's model: in centimetres, facing +X, with its pivot away from it.</summary>
    ModelRoot Export(string prop, string file)
    {
        ModelRoot model = ModelRoot.ParseGLB(
            GlbWriter.Write(Starter.Kit.Props.Single(known => known.Name == prop), null)
        );
        model.LogicalNodes[0].LocalMatrix =
            System.Numerics.Matrix4x4.CreateScale(100)
            * System.Numerics.Matrix4x4.CreateRotationY(MathF.PI / 2)
            * System.Numerics.Matrix4x4.CreateTranslation(30, 0, -70);
        Directory.CreateDirectory(folder["models"]);
        model.Save(folder[$"models/{file}"]);
        return model;
    }

    KitImport Import() => KitImport.Run(folder["models"], folder["kit.yaml"]);

    void ExportPack()
    {
        foreach (
            var (prop, file) in new[]
            {
                ("sofa", "Couch_01.glb"),
                ("dining-chair", "chair.gltf.glb"),
                ("dining-table", "SM_TableDining.gltf"),
                ("bookcase", "bookshelf.glb"),
                ("double-bed", "bedDouble.glb"),
                ("mug", "mug.glb"),
                ("print", "wall_painting.glb"),
            }
        )
            Export(prop, file);
    }

    [Fact]
    public void Scale_front_tags_and_mounts_are_proposed_and_the_kit_furnishes_unedited()
    {
        ExportPack();
        Kit kit = Import().Kit;
        Assert.All(kit.Props, prop => Assert.Equal((0.01, 90.0), (prop.Scale, prop.Front)));
        Assert.Equal(
            [
                "bed",
                "hanging.picture",
                "seat.chair",
                "seat.sofa",
                "small.crockery.cup",
                "stand.table",
                "storage.bookcase",
            ],
            kit.Props.Select(prop => prop.Tags[0]).Order()
        );
        Assert.Equal(
            [Mount.Surface, Mount.Wall],
            kit.Props.Select(prop => prop.Mount).Where(mount => mount != Mount.Floor).Order()
        );
        Assert.Contains("# guessed", File.ReadAllText(folder["kit.yaml"]));
        Scene scene = new Furnisher(KitFile.Read(folder["kit.yaml"]), Starter.Recipes).Furnish(
            Sample.Room("bedroom", 5, 5)
        );
        Assert.Single(scene.Tagged("bed"));
        Assert.Empty(Oracle.Faults(scene));
    }

    [Fact]
    public void Sizes_pivots_leg_room_and_shelves_are_measured()
    {
        ExportPack();
        Prop table = Import().Kit.Props.Single(prop => prop.Name == "SM_TableDining");
        Prop shelves = KitFile.Read(folder["kit.yaml"]).Props.Single(prop => prop.Name == "bookshelf");
        Assert.Equal(new Vec3(1.6, 0.75, 0.9), table.Size);
        // The model's origin is at (-0.3, 0.7) from its middle, which is (-0.7, -0.3) once +X is turned to +Z.
        Assert.Equal(new Vec3(-0.7, 0, -0.3), table.Pivot);
        Assert.DoesNotContain(table.Boxes, box => box.With(new Vec3(0.2, 0.45, 0.3)) == box);
        Assert.Equal(0.75, Assert.Single(table.Surfaces, surface => surface.Area > 0.5).Centre.Y);
        Assert.Equal(
            [0.085, 0.442, 0.804, 1.166, 1.528, 1.9],
            shelves.Surfaces.Select(surface => Math.Round(surface.Centre.Y, 3)).Order()
        );
        Assert.Equal(0.34, shelves.Surfaces.Single(surface => Math.Round(surface.Centre.Y, 3) == 0.804).Headroom, 3);
    }

    [Fact]
    public void Importing_again_keeps_edits_comments_and_deletions_and_adds_what_is_new()
    {
        ExportPack();
        Import();
        string edited =
            string.Join("\n", File.ReadAllLines(folder["kit.yaml"]).Where(line => !line.Contains("mug")))
                .Replace("tags: [sofa]}", "tags: [bench, mine]}  # my note") + "\nname: mine\n";
        folder.Write("kit.yaml", edited);
        Export("toilet", "toilet.glb");
        KitImport again = Import();
        Assert.Equal(1, again.Added);
        Assert.Equal(
            edited,
            string.Join("\n", File.ReadAllLines(folder["kit.yaml"]).Where(line => !line.Contains("toilet"))) + "\n"
        );
        Assert.Contains(again.Kit.Props, prop => prop.Tags.Contains("toilet") && prop.Front == 90);
    }

    [Fact]
    public void A_changed_model_is_measured_afresh()
    {
        ExportPack();
        Import();
        Export("kitchen-table", "SM_TableDining.gltf");
        Assert.Equal(0.84, KitFile.Read(folder["kit.yaml"]).Props.Single(prop => prop.Name == "SM_TableDining").Size.X);
    }

    [Fact]
    public void Each_unreadable_model_is_named_with_its_cause_and_the_rest_import()
    {
        Export("sofa", "sofa.glb");
        Export("desk", "desk.gltf");
        File.Delete(folder["models/desk.bin"]);
        folder.Write("models/pointer.glb", "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n");
        folder.Write(
            "models/packed.gltf",
            """
            {"asset": {"version": "2.0"},
             "extensionsUsed": ["KHR_draco_mesh_compression"], "extensionsRequired": ["KHR_draco_mesh_compression"]}
            """
        );
        folder.Write("models/torn.glb", File.ReadAllBytes(folder["models/sofa.glb"])[..900]);
        KitImport import = Import();
        Assert.Equal("sofa", Assert.Single(import.Kit.Props).Name);
        Assert.Collection(
            import.Problems,
            problem => Assert.Matches("desk.gltf: its buffer \"desk.bin\" is missing", problem),
            problem => Assert.Matches("packed.gltf: it has no triangles", problem),
            problem => Assert.Matches("pointer.glb: .*Git LFS", problem),
            problem => Assert.Matches("torn.glb: it is not valid glTF", problem)
        );
    }

    [Fact]
    public void A_folder_of_an_unread_format_is_refused_with_the_command_that_converts_it()
    {
        folder.Write("models/chair.stl", "solid chair");
        Assert.Matches("no model.*\nLeft out chair.stl: .*assimp", Assert.Throws<DecorumException>(Import).Message);
    }

    [Fact]
    public void A_scene_root_that_an_exporter_left_under_another_node_is_read()
    {
        Export("sofa", "sofa.gltf");
        var json = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(folder["models/sofa.gltf"]));
        json["nodes"].AsArray().Add(System.Text.Json.Nodes.JsonNode.Parse("""{"name": "parent", "children": [0]}"""));
        Assert.NotEmpty(ModelReader.Read(folder.Write("models/sofa.gltf", json.ToJsonString())));
    }

    [Fact]
    public void An_external_texture_survives_into_the_scene()
    {
        Directory.CreateDirectory(folder["models"]);
        ModelRoot shell = ModelRoot.ParseGLB(
            GlbWriter.Write(Sample.Usual.Furnish(Sample.Room("cell", 3, 3)) with { Items = [] })
        );
        shell.SaveGLTF(folder["models/hut.gltf"]);
        Kit kit = KitFile.Read(folder.Write("kit.yaml", "models: models\nprops: {hut: {tags: crate, scale: 0.2}}"));
        Scene scene = new Furnisher(kit, Sample.Book("test: {place: crate}")).Furnish(Sample.Room("test", 4, 4));
        ModelRoot written = ModelRoot.ParseGLB(GlbWriter.Write(scene));
        Assert.Equal(
            shell.LogicalImages[0].Content.Content.ToArray(),
            written
                .LogicalNodes.Single(node => node.Name == "r/crate")
                .Mesh.Primitives[0]
                .Material.FindChannel("BaseColor")
                .Value.Texture.PrimaryImage.Content.Content.ToArray()
        );
    }

    [Theory]
    [InlineData("tableCoffeeGlass", "coffee-table")]
    [InlineData("glass_table", "table")]
    [InlineData("SM_Lamp_Floor_02", "floor-lamp")]
    [InlineData("wall-torch", "torch")]
    [InlineData("Book Case", "bookcase")]
    [InlineData("books", "books")]
    [InlineData("floor_tile_large", "structure")]
    [InlineData("thingamajig", null)]
    public void A_name_suggests_a_kind(string name, string? kind) =>
        Assert.Equal(kind, NameGuess.Of(name).Sense?.Kind.Name);

    [Fact]
    public void The_check_lists_unanswered_queries_and_unused_props()
    {
        var (code, output, _) = Folder.Run(
            "kit",
            "check",
            "--all",
            folder.Write(
                "kit.yaml",
                """
                props:
                  gizmo: {tags: gizmo, size: [1, 1, 1], model: "res://gizmo.tscn"}
                  cot: {tags: bed, size: [1, 0.5, 2]}
                """
            )
        );
        Assert.Equal(0, code);
        Assert.Contains("  toilet (required): asked by bathroom", output);
        Assert.EndsWith("Props that no recipe uses: 1 of 2\n  gizmo: gizmo\n", output.ReplaceLineEndings("\n"));
    }
}
