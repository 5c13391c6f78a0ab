using Decorum.Formats.Props;

namespace Decorum.Tests;

public sealed class ModelFolderTests : IDisposable
{
    static readonly Vec3 Chair = new(0.5, 1, 0.5);
    static readonly Vec3 Table = new(1.5, 0.75, 1);
    static readonly Vec3 Sofa = new(2, 0.75, 0.875);

    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    static BoxModel Row(int? parent = null, BoxModel model = null) =>
        (model ?? new BoxModel())
            .With("Chair", Chair, new Vec3(4, 0, 1), parent)
            .With("Table", Table, new Vec3(8, 0, 1), parent)
            .With("Sofa", Sofa, new Vec3(12, 0, 1), parent);

    ModelFolder Models() => new(folder.Root, new MeasurementFile());

    string[] Listed(string file, BoxModel model)
    {
        folder.Write(file, model.ToBytes());
        return [.. Models().All.Select(ModelReader.Stem)];
    }

    [Fact]
    public void Each_node_of_a_pack_is_a_model_about_its_own_origin()
    {
        folder.Write("stuff.gltf", Row().ToBytes());
        ModelFolder models = Models();
        Assert.Equal(["stuff.gltf#Chair", "stuff.gltf#Table", "stuff.gltf#Sofa"], models.All);
        Assert.Equal("stuff.gltf#Table", models.Find("table"));
        Assert.Equal(Bounds.Standing(Table), models.Open("stuff.gltf#Table").Measurement.Bounds);
    }

    [Fact]
    public void A_kit_that_names_a_pack_as_a_whole_gets_all_of_it()
    {
        folder.Write("stuff.gltf", Row().ToBytes());
        Prop whole = Assert.Single(KitFile.Read(folder.Write("kit.yaml", "props: {stuff: {tags: crate}}")).Props);
        Assert.Equal(("stuff.gltf", 13 - 3.75), (whole.Model, whole.Size.X));
    }

    [Fact]
    public void Among_many_files_of_one_prop_each_only_a_file_named_as_a_pack_is_taken_apart()
    {
        for (int number = 0; number < 40; number++)
            folder.Write($"chair{number}.gltf", new BoxModel().With("Chair", Chair).ToBytes());
        Assert.Contains("staircase", Listed("staircase.gltf", Row()));
        Assert.Contains("Sofa", Listed("lounge_pack.gltf", Row()));
    }

    [Fact]
    public void Props_are_found_under_wrappers_and_in_groups()
    {
        var model = new BoxModel();
        int root = model.Node("RootNode", parent: model.Node("Sketchfab_model"));
        Row(model.Node("Lounge", parent: root), model).With("Bed", Sofa, new Vec3(0, 0, 9), root);
        Assert.Equal(["Chair", "Table", "Sofa", "Bed"], Listed("scene.gltf", model));
    }

    [Fact]
    public void Props_that_are_all_at_the_origin_are_told_apart()
    {
        BoxModel model = new BoxModel().With("Chair", Chair).With("Table", Table).With("Sofa", Sofa);
        Assert.Equal(["Chair", "Table", "Sofa"], Listed("export.gltf", model));
    }

    [Theory]
    [InlineData("fridge", "Body", "Door", "Handle")]
    [InlineData("lunch", "Table", "Plate", "Apple")]
    [InlineData("model", "Cube", "Cube.001", "Cube.002")]
    public void Parts_that_touch_are_one_prop(string file, string lowest, string middle, string highest)
    {
        BoxModel model = new BoxModel()
            .With(lowest, Table)
            .With(middle, Chair, new Vec3(0, 0.75, 0))
            .With(highest, Chair, new Vec3(0, 1.75, 0));
        Assert.Equal([file], Listed(file + ".gltf", model));
    }

    [Theory]
    [InlineData("boots", "Boot_L", "Boot_R")]
    [InlineData("desk", "Desk", "Bin")]
    public void A_pair_or_a_prop_with_its_belongings_is_one_though_it_stands_apart(
        string file,
        string one,
        string other
    ) => Assert.Equal([file], Listed(file + ".gltf", new BoxModel().With(one, Chair).With(other, Table, new(3, 0, 0))));

    [Fact]
    public void A_part_beside_its_prop_in_a_pack_goes_with_it_and_a_copy_is_left_out()
    {
        BoxModel model = Row().With("Table_Drawer", new Vec3(0.5, 0.25, 0.5), new Vec3(8, 0.5, 1.5));
        model.Node("Chair.001", mesh: 0, new Vec3(-5, 0, 0));
        Assert.Equal(["Chair", "Table", "Sofa"], Listed("stuff.gltf", model));
        ModelFolder models = Models();
        Assert.Equal(0.75, models.Open(models.Find("Table")).Measurement.Bounds.Max.Z);
        Assert.Equal([("stuff.gltf#Chair.001", "a copy of Chair")], models.LeftOut);
    }

    [Fact]
    public void The_objects_of_an_OBJ_are_props_and_a_door_goes_with_its_cupboard()
    {
        (string Name, Vec3 Size, Vec3 Foot)[] objects =
        [
            ("Cupboard_Cube", Table, default),
            ("Door_Door.001", new Vec3(0.5, 0.5, 0.02), new Vec3(0, 0.1, 0.5)),
            ("Sofa_Cube.002", Sofa, new Vec3(5, 0, 0)),
        ];
        IEnumerable<string> lines = objects.SelectMany(box =>
            BoxModel.Corners(box.Size, box.Foot).Chunk(3).Select(Face).Prepend($"o {box.Name}")
        );
        folder.Write("stuff.obj", string.Join("\n", lines));
        Assert.Equal(["stuff.obj#Cupboard_Cube+Door_Door.001", "stuff.obj#Sofa_Cube.002"], Models().All);

        static string Face(Vec3[] corners) =>
            string.Concat(corners.Select(at => Invariant($"v {at.X} {at.Y} {at.Z}\n"))) + "f -3 -2 -1";
    }

    [Fact]
    public void A_prop_whose_name_ends_as_a_part_s_does_is_no_part_of_its_like()
    {
        BoxModel model = new BoxModel().With("CabinetUpper", Table * 1.1).With("CabinetDrawer", Table);
        Assert.Equal(
            ["CabinetUpper", "CabinetDrawer", "Sofa", "Chair"],
            Listed("export.gltf", model.With("Sofa", Sofa).With("Chair", Chair))
        );
    }

    [Fact]
    public void A_mistyped_node_is_named_with_the_nearest()
    {
        folder.Write("stuff.gltf", Row().ToBytes());
        string kit = folder.Write("kit.yaml", "props: {seat: {model: stuff.gltf#Chiar}}");
        Assert.Contains(
            "no node named \"Chiar\". Did you mean \"Chair\"?",
            Assert.Throws<DecorumException>(() => KitFile.Read(kit)).Message
        );
    }

    [Fact]
    public void Collision_files_coarse_copies_and_second_formats_are_left_out_with_their_reasons()
    {
        string[] own = ["glb/Chair.gltf", "glb/table_LOD0.gltf", "glb/usp.gltf", "obj/stool.obj"];
        (string, string)[] spare =
        [
            ("collision/chair.gltf", "a collision mesh"),
            ("fbx/chair.fbx", "the same model as glb/Chair.gltf"),
            ("fbx/stool.fbx", "the same model as obj/stool.obj"),
            ("glb/UCX_chair_01.gltf", "a collision mesh"),
            ("glb/table_LOD1.gltf", "a coarser level of detail"),
            ("glb/table_collision.gltf", "a collision mesh"),
            ("obj/chair.obj", "the same model as glb/Chair.gltf"),
        ];
        foreach (string file in own.Concat(spare.Select(entry => entry.Item1)))
            folder.Write(file, "");
        Assert.Equal(own, Models().All);
        Assert.Equal(spare, Models().LeftOut);
        Assert.Equal("glb/Chair.gltf", Models().Find("chair"));
        Assert.Equal("glb/table_LOD1.gltf", Models().Find("table_LOD1"));
    }

    [Theory]
    [InlineData("UCX_chair_00", false)]
    [InlineData("UBX_chair", false)]
    [InlineData("chair-colonly", false)]
    [InlineData("chair-convcolonly", false)]
    [InlineData("chair_LOD1", false)]
    [InlineData("chair-col", true)]
    [InlineData("chair-convcol", true)]
    [InlineData("trigger", true)]
    public void Collision_and_coarse_meshes_within_a_file_are_not_the_model(string name, bool isShown)
    {
        folder.Write("chair.gltf", new BoxModel().With("chair", Chair).With(name, Sofa).ToBytes());
        var (mesh, measurement) = Models().Open("chair.gltf");
        Assert.Equal(isShown ? (2, Sofa.X) : (1, Chair.X), (mesh.Parts.Length, measurement.Bounds.Size.X));
    }

    [Fact]
    public void A_file_that_is_named_for_the_collision_mesh_beside_its_model_is_a_model()
    {
        folder.Write("chair.gltf", new BoxModel().With("chair", Chair).ToBytes());
        BoxModel both = new BoxModel().With("chair", Chair).With("UCX_chair", Sofa);
        Assert.Equal(["chair", "chair_collision"], Listed("chair_collision.gltf", both));
    }

    [Fact]
    public void A_prop_whose_only_mesh_is_named_as_a_collider_is_kept()
    {
        folder.Write("pistol.gltf", new BoxModel().With("USP", Chair).ToBytes());
        Assert.Equal(Chair, Models().Open("pistol.gltf").Measurement.Bounds.Size);
    }

    [Theory]
    [InlineData("+y", 1, 2, 3)]
    [InlineData("-y", 1, -2, -3)]
    [InlineData("+z", 1, 3, -2)]
    [InlineData("-z", 1, -3, 2)]
    [InlineData("+x", -2, 1, 3)]
    [InlineData("-x", 2, -1, 3)]
    public void A_model_is_stood_up_by_the_shortest_turn(string up, double x, double y, double z)
    {
        MeshPart[] parts = [new(new Paint("", Rgb.White), [new Vec3(1, 2, 3), default, default])];
        Assert.Equal(new Vec3(x, y, z), Stance.Upright(parts, Stance.Read(new Node(default, up)))[0].Corners[0]);
    }

    [Fact]
    public void A_stored_measurement_is_for_one_node_and_one_stance()
    {
        string path = folder.Write("stuff.gltf", Row().ToBytes());
        ModelFolder models = Models();
        models.Open("stuff.gltf#Table", UpAxis.PlusZ);
        MeasurementFile.Write(folder["kit.yaml"], seen: [], models.Measured, new Dictionary<string, GuessRecord>());
        MeasurementFile stored = MeasurementFile.Beside(folder["kit.yaml"]);
        Assert.Equal(new Vec3(1.5, 1, 0.75), stored.Of(path + "#Table", UpAxis.PlusZ).Bounds.Size);
        Assert.Null(stored.Of(path + "#Table", UpAxis.PlusY));
        Assert.Null(stored.Of(path + "#Chair", UpAxis.PlusZ));
    }
}
