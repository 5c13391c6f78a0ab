using System.Text.Json.Nodes;
using Decorum.Formats.Props;

namespace Decorum.Tests;

/// <summary>
/// Packs as artists leave them: with copies for physics, showroom scenes and files that cannot be read.
/// </summary>
public sealed class UntidyPackTests : IDisposable
{
    const string Triangle = "v 0 0 0\nv 1 0 0\nv 0 1 1\n";

    static readonly Vec3 Desk = new(1.25, 0.75, 0.5);
    static readonly Vec3 Hull = new(2, 1, 1);

    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    ModelFolder Models() => new(folder.Root, new MeasurementFile());

    Prop PropOf(string entry) => KitFile.Read(folder.Write("kit.yaml", $"props: {{a: {{{entry}}}}}")).Props[0];

    [Theory]
    [InlineData("Desk_01_visual", "Desk_01_collision", true)]
    [InlineData("Desk", "Desk_col", true)]
    [InlineData("SM_Desk", "COL_Desk", true)]
    [InlineData("Desk", "DeskPhys", true)]
    [InlineData("Desk", "Desk_hitbox_02", true)]
    [InlineData("Desk", "Desk-col", false)]
    [InlineData("Desk", "Marble_col", false)]
    public void A_copy_for_physics_beside_its_model_is_left_out(string model, string other, bool isCopy)
    {
        folder.Write($"{model}.gltf", new BoxModel().With(model, Desk).With(other, Hull).ToBytes());
        folder.Write($"{other}.gltf", new BoxModel().With(other, Hull).ToBytes());

        Assert.Equal(isCopy ? Desk : Hull, PropOf($"model: {model}").Size);
        Assert.Equal(isCopy, Models().LeftOut.Contains(($"{other}.gltf", "a collision mesh")));
        Assert.Equal(Hull, PropOf($"model: {other}").Size);
    }

    [Theory]
    [InlineData("Plane")]
    [InlineData("Ground")]
    public void The_ground_of_a_showroom_is_part_of_no_prop(string name)
    {
        BoxModel scene = new BoxModel().With("Desk", Desk).With("Sofa", Hull, new Vec3(4, 0, 0));
        folder.Write("show.gltf", scene.With(name, new Vec3(15, 0.01, 15), new Vec3(0, -0.01, 0)).ToBytes());

        Assert.Equal(["show.gltf#Desk", "show.gltf#Sofa"], Models().All);
        Assert.Equal([($"show.gltf#{name}", "the ground of the scene")], Models().LeftOut);
    }

    [Theory]
    [InlineData(15)]
    [InlineData(-130)]
    public void A_model_that_stands_askew_is_square_as_a_node_or_with_that_front(double degrees)
    {
        BoxModel scene = new BoxModel().With("Desk", Desk, new Vec3(3, 0, 4));
        Quat turn = Quat.Yaw(degrees);
        scene.Json["nodes"][0]["rotation"] = new JsonArray(turn.X, turn.Y, turn.Z, turn.W);
        string path = folder.Write("show.gltf", scene.ToBytes());

        Prop node = PropOf("model: 'show.gltf#Desk', tags: desk");
        Assert.Equal((Desk, default, 1), (node.Size, node.Pivot, node.Surfaces.Count));
        Prop whole = PropOf($"model: show, tags: desk, front: {degrees}");
        Assert.Equal((Desk, 1), (whole.Size, whole.Surfaces.Count));
        Assert.Equal((Quat.Yaw(-degrees).Rotate(new Vec3(3, 0, 4)) * -1).Rounded, whole.Pivot);

        ModelFolder models = Models();
        models.Open("show.gltf", front: degrees);
        MeasurementFile.Write(folder["kit.yaml"], seen: [], models.Measured, new MeasurementFile().Guessed);
        Assert.Null(MeasurementFile.Beside(folder["kit.yaml"]).Of(path, UpAxis.PlusY));
        Assert.Equal(Desk, PropOf($"model: show, front: {degrees}").Size);
    }

    [Fact]
    public void An_uneven_top_is_stored()
    {
        BoxModel table = new BoxModel().With("a", Desk).With("b", Desk with { Y = 0.76 }, new Vec3(0, 0, 0.5));
        folder.Write("table.gltf", table.ToBytes());
        ModelFolder models = Models();
        models.Open("table.gltf");
        MeasurementFile.Write(folder["kit.yaml"], seen: [], models.Measured, new MeasurementFile().Guessed);

        Assert.Equal(0.76, Assert.Single(PropOf("model: table, tags: table").Surfaces).Centre.Y);
    }

    [Fact]
    public void A_scale_may_be_the_name_of_a_unit()
    {
        folder.Write("desk.gltf", new BoxModel().With("desk", Desk * 100).ToBytes());
        Assert.Equal(Desk, PropOf("model: desk, scale: cm").Size);
        Assert.Contains("one of m, cm", Sample.Error(() => PropOf("model: desk, scale: cubits")));
    }

    [Theory]
    [InlineData("a.glb", "", "it is empty")]
    [InlineData("a.fbx", "", "it is empty")]
    [InlineData("a.blend", "<html>", "it is not a Blender file")]
    public void A_file_that_is_no_model_is_refused_with_its_cause(string file, string content, string cause)
    {
        folder.Write(file, content);
        Assert.Contains(cause, Sample.Error(() => Models().Open(file)));
    }

    [Theory]
    [InlineData("vase.STL", "assimp export")]
    [InlineData("vase.usdz", "usd_import")]
    [InlineData("vase.max", "3ds Max")]
    public void A_format_that_is_not_read_is_listed_until_it_is_converted(string file, string remedy)
    {
        folder.Write(file, "data");
        Assert.Contains(remedy, Assert.Single(Models().LeftOut, entry => entry.Model == file).Reason);
        folder.Write("vase.gltf", new BoxModel().With("vase", Desk).ToBytes());
        Assert.Empty(Models().LeftOut);
    }

    [Theory]
    [InlineData(0, "it has no materials")]
    [InlineData(1, "Put 0.tga beside it.")]
    [InlineData(9, "9 textures are missing")]
    public void What_the_materials_lack_takes_one_line(int textures, string warning)
    {
        var materials = Enumerable.Range(0, textures).Select(number => $"newmtl m{number}\nmap_Kd art/{number}.tga\n");
        folder.Write("a.mtl", string.Concat(materials));
        folder.Write("a.obj", $"mtllib a.mtl\n{Triangle}usemtl m0\nf 1 2 3\n");
        ModelFolder models = Models();
        models.Open("a.obj");
        Assert.Contains(warning, Assert.Single(models.Warnings));
    }
}
