namespace Decorum.Tests;

/// <summary>A wardrobe 1 m wide, 2 m high and 0.5 m deep, whose file has it on its back and off its origin.</summary>
public sealed class StanceTests : IDisposable
{
    readonly Folder folder = new();

    public StanceTests()
    {
        var model = new BoxModel();
        model.Node("wardrobe", model.Mesh(new Vec3(1, 0.5, 2), foot: new Vec3(3, 1, 2)));
        folder.Write("wardrobe.gltf", model.ToBytes());
        folder.Write("plan.yaml", "rooms: [{id: r, purpose: test, size: [5, 4]}]");
        folder.Write("recipes.yaml", "test: {place: wardrobe}");
    }

    public void Dispose() => folder.Dispose();

    /// <summary>Where the triangles of the model's file go under the item's transform.</summary>
    Bounds Spawned(Item item) =>
        Around(ModelReader.Read(folder["wardrobe.gltf"]), at => item.Position + item.Rotation.Rotate(at * item.Scale));

    static Bounds Around(MeshPart[] parts, Func<Vec3, Vec3> place) =>
        parts.SelectMany(part => part.Corners).Aggregate(Bounds.Empty, (all, at) => all.With(place(at)));

    static void AssertNear(Bounds expected, Bounds actual) =>
        Assert.InRange((expected.Min - actual.Min).Length + (expected.Max - actual.Max).Length, 0, 0.002);

    string WriteKit(string stance) => folder.Write("kit.yaml", $"{stance}\nprops: {{wardrobe: {{tags: wardrobe}}}}");

    Scene Furnish(string stance, params string[] more)
    {
        string[] inputs = [folder["plan.yaml"], "--kit", WriteKit(stance), "--recipes", folder["recipes.yaml"]];
        var (code, _, error) = Folder.Run([
            "furnish",
            .. inputs,
            "--out",
            folder["out"],
            "--format",
            "json,glb",
            .. more,
        ]);
        Assert.True(code == 0, error);
        return SceneFile.Read(folder["out/scene.json"]);
    }

    [Theory]
    [InlineData("up: +z", 1, 2, 0.5)]
    [InlineData("up: -Z\nfront: 90", 0.5, 2, 1)]
    [InlineData("up: x", 0.5, 1, 2)]
    [InlineData("up: -y", 1, 0.5, 2)]
    public void The_file_as_it_is_stands_on_the_floor_in_every_export(string stance, double x, double y, double z)
    {
        Item item = Assert.Single(Furnish(stance).Items);
        Assert.Equal(new Vec3(x, y, z), item.Prop.Size);
        Assert.Equal(0, Spawned(item).Min.Y, 3);
        AssertNear(item.WorldBounds, Spawned(item));
        AssertNear(
            item.WorldBounds,
            Around(ModelReader.Read(folder["out/scene.glb#r/wardrobe"]), at => at + item.Position)
        );
        Assert.Equal(0, Folder.Run("check", folder["out/scene.json"]).Code);
    }

    [Fact]
    public void A_kept_item_follows_a_corrected_axis()
    {
        Bounds before = Spawned(Assert.Single(Furnish("up: -z").Items));
        File.Move(folder["out/scene.json"], folder["old.json"]);
        Item kept = Assert.Single(Furnish("up: +z", "--keep", folder["old.json"], "--seed", "99").Items);
        AssertNear(before, Spawned(kept));
        Assert.Equal(1, kept.Rotation.Rotate(new Vec3(0, 0, 1)).Y, 3);
    }

    [Fact]
    public void A_save_remembers_the_axis()
    {
        SavedProp saved = SavedProp.Of(KitFile.Read(WriteKit("up: -x")).Props[0]);
        var save = new SaveGame();
        save.Props.Intern(saved);
        var stream = new MemoryStream();
        save.Write(stream);
        stream.Position = 0;
        Assert.Equal(UpAxis.MinusX, SaveGame.Read(stream).Props.Values[0].ToStandIn().Up);
    }

    [Fact]
    public void An_unknown_axis_is_refused_with_the_choices() =>
        Assert.Matches(
            @"kit.yaml:1:5: expected the axis .* \+z",
            Assert.Throws<DecorumException>(() => KitFile.Read(WriteKit("up: north"))).Message
        );
}
