using System.Text;
using System.Text.Json.Nodes;
using Decorum.Formats.LevelMeshes;

namespace Decorum.Tests;

public sealed class GltfLevelTests : IDisposable
{
    readonly Folder folder = new();
    readonly GltfText gltf = new();

    public void Dispose() => folder.Dispose();

    static Bounds BoundsOf(IEnumerable<Vec3> corners) =>
        corners.Aggregate(Bounds.Empty, (all, corner) => all.With(corner.Rounded));

    static double Volume(Vec3[] corners) => corners.Chunk(3).Sum(face => face[0].Dot(face[1].Cross(face[2]))) / 6;

    Vec3[] Corners(MeshUnits? units = null) =>
        LevelMesh.ForScan(folder.Write("level.glb", gltf.ToGlb()), units ?? MeshUnits.Usual).Unpack().Corners;

    int Triangle() => gltf.AddAccessor<float>([0, 0, 0, 1, 0, 0, 0, 0, 1], GltfText.Floats, "VEC3", 3);

    [Fact]
    public void A_far_level_keeps_its_millimetres_through_the_hierarchy()
    {
        gltf.With(
            """{"translation": [5000000.123, 0, 0], "rotation": [0, 0.7071068, 0, 0.7071068], "children": [1]}""",
            """{"mesh": 0, "matrix": [2,0,0,0, 0,1,0,0, 0,0,1,0, 10,0,0,1]}"""
        );
        // A quarter turn about Y takes +X to -Z.
        Assert.Equal(new Bounds(new(4999999.123, -1, -12), new(5000001.123, 1, -8)), BoundsOf(Corners()));
    }

    [Fact]
    public void Centimetres_with_z_up_become_metres_with_y_up()
    {
        gltf.With(GltfText.Box("wall", new(0, 100, 0), new(400, 120, 250)));
        Assert.Equal(new Bounds(new(0, 0, -1.2), new(4, 2.5, -1)), BoundsOf(Corners(new MeshUnits(0.01, IsZUp: true))));
    }

    [Fact]
    public void A_mirrored_mesh_still_faces_outwards()
    {
        gltf.With("""{"mesh": 0, "scale": [-1, 1, 1]}""");
        Assert.Equal(8, Volume(Corners()), 9);
    }

    [Fact]
    public void Only_the_chosen_scene_is_read_and_a_loop_of_nodes_ends()
    {
        gltf.With("""{"mesh": 0}""", """{"mesh": 0, "translation": [9, 0, 0], "children": [1]}""");
        gltf.Add("scenes", """{"nodes": [0]}""");
        gltf.Root["scene"] = gltf.Add("scenes", """{"nodes": [1]}""");
        Assert.Equal(new Bounds(new(8, -1, -1), new(10, 1, 1)), BoundsOf(Corners()));
    }

    [Theory]
    [InlineData(5, new float[] { 0, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0, 1, 2, 0, 0, 2, 0, 1 })]
    [InlineData(6, new float[] { 0, 0, 0, 0, 0, 1, 1, 0, 1, 2, 0, 1, 2, 0, 0.5f, 2, 0, 0 })]
    public void A_strip_or_a_fan_covers_its_floor_facing_up(int mode, float[] vertices)
    {
        int mesh = gltf.AddMesh(gltf.AddAccessor(vertices, GltfText.Floats, "VEC3", 6), $"\"mode\": {mode}");
        gltf.With($$"""{"mesh": {{mesh}}}""");
        double[] areas = [.. Corners().Chunk(3).Select(face => (face[1] - face[0]).Cross(face[2] - face[0]).Y / 2)];
        Assert.Equal(2, areas.Sum());
        Assert.All(areas, area => Assert.True(area > 0));
    }

    [Fact]
    public void Quantised_and_sparse_positions_are_unpacked()
    {
        string sparse = $$$"""
            , "normalized": true, "sparse": {"count": 1, "values": {"bufferView": {{{gltf.AddView<short>([
                0,
                32767,
                0,
            ])}}}},
              "indices": {"bufferView": {{{gltf.AddView<byte>([2])}}}, "componentType": 5121}}
            """;
        short[] padded = [0, 0, 0, 0, -32767, 0, 0, 0, 0, 0, 32767, 0];
        int mesh = gltf.AddMesh(gltf.AddAccessor(padded, GltfText.Shorts, "VEC3", 3, sparse));
        gltf.Root["bufferViews"].AsArray()[^1]["byteStride"] = 8;
        gltf.Root["extensionsRequired"] = new JsonArray("KHR_mesh_quantization");
        gltf.With($$"""{"mesh": {{mesh}}, "scale": [4, 4, 4]}""");
        Assert.Equal([new(0, 0, 0), new(-4, 0, 0), new(0, 4, 0)], Corners());
    }

    [Fact]
    public void Instances_are_placed_within_their_node()
    {
        int places = gltf.AddAccessor<float>([0, 0, 0, 10, 0, 0], GltfText.Floats, "VEC3", 2);
        int scales = gltf.AddAccessor<float>([1, 1, 1, 1, 3, 1], GltfText.Floats, "VEC3", 2);
        gltf.With(Instanced($"\"TRANSLATION\": {places}, \"SCALE\": {scales}", "\"scale\": [2, 1, 1]"));
        Assert.Equal(new Bounds(new(-2, -3, -1), new(22, 3, 1)), BoundsOf(Corners()));
    }

    [Fact]
    public void Too_many_triangles_are_refused_before_any_is_unpacked()
    {
        // An accessor needs no data, so this file is tiny.
        int places = gltf.Add("accessors", """{"componentType": 5126, "type": "VEC3", "count": 900000}""");
        gltf.With(Instanced($"\"TRANSLATION\": {places}", "\"name\": \"wall\""));
        Assert.Contains("over 10,000,000 triangles", Sample.Error(() => Corners()));
    }

    [Fact]
    public void A_skinned_mesh_follows_its_joints_and_not_its_node()
    {
        int joints = gltf.AddAccessor<byte>([0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0], GltfText.Bytes, "VEC4", 3);
        int weights = gltf.AddAccessor<float>([1, 0, 0, 0, 0.5f, 0.5f, 0, 0, 1, 0, 0, 0], GltfText.Floats, "VEC4", 3);
        float[] lowering = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 1];
        int unbinds = gltf.AddAccessor<float>([.. lowering, .. lowering], GltfText.Floats, "MAT4", 2);
        int mesh = gltf.AddMesh(Triangle(), attributes: $", \"JOINTS_0\": {joints}, \"WEIGHTS_0\": {weights}");
        gltf.Add("skins", $$"""{"joints": [1, 2], "inverseBindMatrices": {{unbinds}}}""");
        gltf.With(
            $$"""{"mesh": {{mesh}}, "skin": 0, "translation": [50, 0, 0]}""",
            """{"translation": [0, 1, 0], "children": [2]}""",
            """{"translation": [0, 4, 0]}"""
        );
        Assert.Equal([new(0, 0, 0), new(1, 2, 0), new(0, 4, 1)], Corners());
    }

    [Fact]
    public void A_morph_target_counts_by_its_weight()
    {
        int mesh = gltf.AddMesh(
            Triangle(),
            $$"""
            "targets": [{"POSITION": {{Triangle()}}}]
            """
        );
        gltf.With($$"""{"mesh": {{mesh}}, "weights": [0.5]}""");
        Assert.Equal([new(0, 0, 0), new(1.5, 0, 0), new(0, 0, 1.5)], Corners());
    }

    [Theory]
    [InlineData("gone.png")]
    [InlineData("data:image/png;base64,AAAA")]
    public void A_missing_or_broken_texture_stops_neither_a_scan_nor_a_picture(string address)
    {
        gltf.Add("images", $$"""{"uri": "{{address}}"}""");
        gltf.Add("textures", """{"source": 0}""");
        gltf.Add(
            "materials",
            """
            {"pbrMetallicRoughness": {"baseColorFactor": [1, 0, 0, 1], "baseColorTexture": {"index": 0}},
             "extensions": {"KHR_materials_unlit": {}}}
            """
        );
        gltf.With($$"""{"mesh": {{gltf.AddMesh(Triangle(), "\"material\": 0")}}}""");
        Assert.Equal(3, Corners().Length);
        MeshPart part = Assert.Single(LevelMesh.ForPicture(new Origin(folder["level.glb"])).Parts()).Part;
        Assert.Equal("#ff0000", (part.Paint.Colour * part.Paint.Texture.At(default)).ToString());
    }

    [Fact]
    public void Draco_that_cannot_be_unpacked_gets_the_command_that_unpacks_it()
    {
        gltf.With("""{"mesh": 0}""").Root["extensionsRequired"] = new JsonArray("KHR_draco_mesh_compression");
        gltf.Root["meshes"][0]["primitives"][0]["extensions"] = JsonNode.Parse(
            """{"KHR_draco_mesh_compression": {"bufferView": 0, "attributes": {"POSITION": 0}}}"""
        );
        string error = Sample.Error(() => Corners());
        Assert.Contains("compressed with Draco", error);
        Assert.EndsWith(
            $"npx @gltf-transform/cli copy \"{folder["level.glb"]}\" \"{folder["level-plain.glb"]}\"",
            error
        );
    }

    [Fact]
    public void Text_is_told_by_its_content_in_any_encoding()
    {
        string json = gltf.With("""{"mesh": 0}""").ToJson();
        string path = folder.Write("level.txt", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(json)]);
        Assert.True(LevelMesh.Is(path));
        Assert.Equal(8, Volume(LevelMesh.ForScan(path, MeshUnits.Usual).Unpack().Corners), 9);
        Assert.False(
            LevelMesh.Is(folder.Write("plan.gltf", """{"rooms": [{"items": [{"properties": {"asset": 1}}]}]}"""))
        );
    }

    [Fact]
    public void A_file_that_is_cut_short_says_so()
    {
        string path = folder.Write("level.glb", gltf.With("""{"mesh": 0}""").ToGlb()[..^10]);
        Assert.Contains("cut short", Sample.Error(() => PlanFile.Read(path)));
    }

    [Theory]
    [InlineData("Wall UCX_Wall_01 Wall-colonly Wall-convcolonly Navmesh Sky TriggerBox", "Wall")]
    [InlineData("Wall-col Sky_Bridge Skylight Colonnade", "Wall-col Sky_Bridge Skylight Colonnade")]
    [InlineData("Wall_LOD0 Wall_LOD1.001 Roof_LOD2 Roof_LOD1 Floor Floor_lod1", "Wall_LOD0 Roof_LOD1 Floor")]
    [InlineData("UBX_Wall Floor-colonly SkyBox", "UBX_Wall Floor-colonly")]
    [InlineData("Level-navmesh", "Level-navmesh")]
    public void What_engines_keep_beside_a_level_is_left_out_unless_it_is_all(string names, string kept)
    {
        gltf.With([.. names.Split(' ').Select((name, i) => GltfText.Box(name, new(i, 0, 0), new(i + 0.5, 1, 1)))]);
        IEnumerable<string> found = Corners().Chunk(36).Select(box => names.Split(' ')[(int)box[0].X]);
        Assert.Equal(kept, string.Join(" ", found));
    }

    static string Instanced(string attributes, string more) =>
        $$"""{"mesh": 0, {{more}}, "extensions": {"EXT_mesh_gpu_instancing": {"attributes": { {{attributes}} } } } }""";
}
