using System.Text;
using System.Text.Json.Nodes;
using Decorum.Formats.Converters;
using Decorum.Formats.Props;

namespace Decorum.Tests;

/// <summary>What a model's file says of its shape and its looks, and how much of that reaches an export.</summary>
public sealed class ModelLookTests : IDisposable
{
    const int Corners = 36;
    const string Wedge = "v 0 0 0\nv 1 0 0\nv 0 2 0\nv 0 0 3\nvt 0 0\nvt 1 0\nvt 0 1\nvn 0 1 0\n";

    static readonly Vec3 Cube = new(1, 1, 1);
    static readonly byte[] BluePng = PngFile.Of([0, 0, 255], width: 1, height: 1);

    readonly Folder folder = new();
    readonly BoxModel model = new();

    JsonNode Primitive => model.Json["meshes"][0]["primitives"][0];

    public void Dispose() => folder.Dispose();

    static JsonNode JsonOf(byte[] glb) => JsonNode.Parse(glb.AsSpan(20, BitConverter.ToInt32(glb, 12)));

    static void AssertSame(string expected, JsonNode actual) =>
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(expected), actual), actual?.ToJsonString());

    Prop Read(string more = "")
    {
        folder.Write("thing.gltf", model.ToBytes());
        return KitFile.Read(folder.Write("kit.yaml", $"props: {{thing: {{tags: crate, {more}}}}}")).Props[0];
    }

    void AddUvSet(int set, double value) =>
        Primitive["attributes"][$"TEXCOORD_{set}"] = model.Floats(
            "VEC2",
            Corners,
            Enumerable.Repeat(value, 2 * Corners)
        );

    void AddImage(byte[] bytes, string type) =>
        model.Add("images", $$"""{"bufferView": {{model.View(bytes)}}, "mimeType": "image/{{type}}"}""");

    [Fact]
    public void A_skinned_mesh_follows_its_joints_and_not_its_node()
    {
        model.Node("thing", model.Mesh(Cube));
        model.Json["nodes"][0]["scale"] = JsonNode.Parse("[9, 9, 9]");
        model.Json["nodes"][0]["skin"] = model.Add("skins", $$"""{"joints": [{{model.Node("bone")}}]}""");
        model.Json["nodes"][1]["scale"] = JsonNode.Parse("[1, 2, 3]");
        Primitive["attributes"]["JOINTS_0"] = model.Accessor("VEC4", Corners, new byte[4 * Corners], component: 5121);
        double[] weights = [1, 0, 0, 0];
        Primitive["attributes"]["WEIGHTS_0"] = model.Floats(
            "VEC4",
            Corners,
            Enumerable.Repeat(weights, Corners).SelectMany(all => all)
        );
        Assert.Equal(new Vec3(1, 2, 3), Read().Size);
    }

    [Fact]
    public void Every_instance_is_measured()
    {
        model.Node("thing", model.Mesh(Cube));
        int places = model.Points(default, new Vec3(3, 0, 0), new Vec3(0, 1, 0));
        model.Json["nodes"][0]["extensions"] = JsonNode.Parse(
            $$"""{"EXT_mesh_gpu_instancing": {"attributes": {"TRANSLATION": {{places}} } } }"""
        );
        Assert.Equal(new Vec3(4, 2, 1), Read().Size);
    }

    [Fact]
    public void A_coarse_node_of_MSFT_lod_is_not_the_model()
    {
        model.With("near", Cube).With("far", Cube * 2);
        model.Json["nodes"][0]["extensions"] = JsonNode.Parse("""{"MSFT_lod": {"ids": [1]}}""");
        Assert.Equal(Cube, Read().Size);
    }

    [Fact]
    public void A_measurement_that_the_first_release_stored_of_a_collision_mesh_is_not_used()
    {
        string path = folder.Write("thing.gltf", model.With("thing", Cube).With("UCX_thing", Cube * 2).ToBytes());
        var wrong = new Measurement(Bounds.Standing(Cube * 2), [], []);
        MeasurementFile.Write(
            folder["kit.yaml"],
            seen: [],
            [(path, UpAxis.PlusY, wrong)],
            new MeasurementFile().Guessed
        );
        Assert.Equal(Cube * 2, Read().Size);
        File.WriteAllLines(
            folder["kit.measured.json"],
            [.. File.ReadAllLines(folder["kit.measured.json"]).Where(line => !line.Contains("\"reader\""))]
        );
        Assert.Equal(Cube, Read().Size);
    }

    [Fact]
    public void A_material_is_exported_with_its_extensions_textures_and_second_coordinates()
    {
        const string Material = """
            {"name": "varnish", "alphaMode": "MASK",
             "pbrMetallicRoughness": {"baseColorTexture": {"index": 0, "texCoord": 1}},
             "extensions": {
               "KHR_materials_clearcoat": {"clearcoatFactor": 0.5, "clearcoatTexture":
                 {"index": 0, "extensions": {"KHR_texture_transform": {"scale": [2, 3]}}}},
               "ACME_materials_glitter": {"amount": 7}}}
            """;
        model.With("thing", Cube);
        AddUvSet(0, 0.25);
        AddUvSet(1, 0.75);
        AddImage(BluePng, "png");
        model.Add("textures", $$"""{"source": 0, "sampler": {{model.Add("samplers", """{"magFilter": 9728}""")}} }""");
        Primitive["material"] = model.Add("materials", Material);

        byte[] glb = KitFile.ToGlb(Read());
        JsonNode written = JsonOf(glb);
        AssertSame(Material, written["materials"][0]);
        AssertSame("""[{"magFilter": 9728}]""", written["samplers"]);
        AssertSame(
            """["ACME_materials_glitter", "KHR_materials_clearcoat", "KHR_texture_transform"]""",
            written["extensionsUsed"]
        );
        MeshPart part = Assert.Single(ModelReader.Read(folder.Write("again.glb", glb)));
        Assert.Equal([0.25, 0.75], part.UvSets.Select(set => set[0].X));
        Assert.Equal(BluePng, part.Paint.Texture.Bytes);
    }

    [Fact]
    public void Of_a_material_s_key_that_is_written_twice_the_last_is_exported()
    {
        model.With("thing", Cube);
        Primitive["material"] = model.Add("materials", """{"name": "first", "twice": "last"}""");
        folder.Write("twice.gltf", Encoding.UTF8.GetString(model.ToBytes()).Replace("twice", "name"));
        AssertSame("""[{"name": "last"}]""", JsonOf(KitFile.ToGlb(Read("model: twice.gltf")))["materials"]);
    }

    [Fact]
    public void A_KTX2_texture_is_carried_and_does_not_become_required()
    {
        byte[] ktx = [0xab, .. "KTX 20"u8, 0xbb, .. "\r\n\x1a\n"u8, .. new byte[100]];
        model.With("thing", Cube);
        AddUvSet(0, 0.5);
        AddImage(ktx, "ktx2");
        model.Add("textures", """{"extensions": {"KHR_texture_basisu": {"source": 0}}}""");
        Primitive["material"] = model.Add("materials", """{"emissiveTexture": {"index": 0}}""");

        JsonNode written = JsonOf(KitFile.ToGlb(Read()));
        JsonNode texture = written["textures"][0];
        Assert.Equal("image/ktx2", TypeOf(texture["extensions"]["KHR_texture_basisu"]));
        Assert.Equal("image/png", TypeOf(texture));
        Assert.Null(written["extensionsRequired"]);

        string TypeOf(JsonNode owner) => (string)written["images"][(int)owner["source"]]["mimeType"];
    }

    [Fact]
    public void A_lamp_keeps_its_light_in_its_place_and_leaves_the_sun_behind()
    {
        const string Spot = """{"type": "spot", "intensity": 40, "spot": {"outerConeAngle": 0.5}}""";
        model.With("thing", Cube);
        model.Json["extensions"] = JsonNode.Parse(
            $$"""{"KHR_lights_punctual": {"lights": [{"type": "directional"}, {{Spot}}] } }"""
        );
        foreach (int light in new[] { 0, 1 })
        {
            int node = model.Node("light", at: new Vec3(0, 2, 0));
            model.Json["nodes"][node]["rotation"] = JsonNode.Parse("[-0.6, 0, 0, 0.8]");
            model.Json["nodes"][node]["extensions"] = JsonNode.Parse(
                $$"""{"KHR_lights_punctual": {"light": {{light}} } }"""
            );
        }

        JsonNode written = JsonOf(KitFile.ToGlb(Read()));
        AssertSame($"[{Spot}]", written["extensions"]["KHR_lights_punctual"]["lights"]);
        JsonNode bulb = written["nodes"][(int)Assert.Single(written["nodes"][0]["children"].AsArray())];
        AssertSame("[0, 2, 0]", bulb["translation"]);
        Assert.Equal([-0.6, 0, 0, 0.8], bulb["rotation"].AsArray().Select(part => Math.Round((double)part, 4)));
    }

    [Fact]
    public void An_OBJ_is_exported_with_its_normals_and_its_texture_as_a_PNG()
    {
        // One blue pixel, after the header of a TGA.
        folder.Write("cloth.tga", [0, 0, 2, .. new byte[9], 1, 0, 1, 0, 24, 0, 255, 0, 0]);
        folder.Write("thing.mtl", "newmtl cloth\nmap_Kd C:\\art\\cloth.tga\n");
        folder.Write("thing.obj", $"mtllib thing.mtl\n{Wedge}usemtl cloth\nf 1/1/1 2/2/1 3/3/1\nf 1/1/1 3/2/1 4/3/1\n");
        Prop prop = KitFile.Read(folder.Write("kit.yaml", "props: {thing: {tags: crate}}")).Props[0];
        Assert.Equal(("thing.obj", new Vec3(1, 2, 3)), (prop.Model, prop.Size));

        MeshPart part = Assert.Single(ModelReader.Read(folder.Write("again.glb", KitFile.ToGlb(prop))));
        Assert.Equal("#0000ff", part.Paint.Texture.At(part.Uvs[0]).ToString());
        Assert.All(part.Normals, normal => Assert.Equal(new Vec3(0, 1, 0), normal));
    }

    [Fact]
    public void An_OBJ_that_lacks_its_materials_is_read_with_a_warning()
    {
        folder.Write("thing.obj", $"mtllib gone.mtl\n{Wedge}f 1 2 3\n");
        var models = new ModelFolder(folder.Root, new MeasurementFile());
        models.Open("thing.obj");
        Assert.Contains(
            "thing.obj: warning: its list of materials \"gone.mtl\" is missing",
            Assert.Single(models.Warnings)
        );
    }

    [Fact]
    public void A_Godot_scene_gets_a_file_of_just_the_node_that_is_a_prop()
    {
        model.With("Bench", Cube * 2).With("Crate", Cube, at: new Vec3(5, 0, 0));
        Prop crate = Read("model: thing.gltf#Crate");
        Scene scene = new Furnisher(new Kit("k", [crate]), Sample.Book("test: {place: crate}")).Furnish(
            Sample.Room("test", 4, 4)
        );
        Formats.Exports.GodotScene.Write(scene, folder["out"], roots: []);
        Assert.Contains("path=\"props/thing.glb\"", File.ReadAllText(folder["out/scene.tscn"]));
        Assert.Equal(BoxModel.Corners(Cube), Assert.Single(ModelReader.Read(folder["out/props/thing.glb"])).Corners);
    }

    [Fact]
    public void A_prop_with_a_size_leaves_its_FBX_to_the_engine()
    {
        folder.Write("crate.fbx", "only the engine reads this");
        Prop prop = Read("model: crate.fbx, size: [1, 1, 1]");
        Assert.Equal(("crate.fbx", null), (prop.Model, prop.Look));
    }

    [Fact]
    public void Without_a_converter_the_message_gives_the_command()
    {
        var absent = new Converter("Nothing", "no-such-converter", (_, _) => []);
        var conversion = new Conversion("a.fbx", [], [absent]) { Need = "it is an FBX file", ByHand = "convert a.fbx" };
        Assert.Equal(
            "a.fbx: it is an FBX file, which takes Nothing. Install that and put it on the PATH, or run: convert a.fbx",
            Sample.Error(() => conversion.Run())
        );
    }

    [Fact]
    public void The_unit_and_the_axes_of_a_text_FBX_are_read()
    {
        const string Settings = """
            P: "UpAxis", "int", "Integer", "",2
            P: "FrontAxis", "int", "Integer", "",1
            P: "FrontAxisSign", "int", "Integer", "",-1
            P: "UnitScaleFactor", "double", "Number", "",100
            """;
        Assert.Equal(new Vec3(1, 3, -2), new FbxAxes(Encoding.ASCII.GetBytes(Settings)).ToGltf().Point(new(1, 2, 3)));
    }
}
