using System.Text.RegularExpressions;

namespace Decorum.Tests;

/// <summary>The files under Fixtures are as users stored them. They are never edited, and must always open.</summary>
public sealed class CompatibilityTests : IDisposable
{
    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    internal static void Open(string kind, string path) =>
        _ = kind switch
        {
            "plan" => PlanFile.Read(path),
            "kit" => KitFile.Read(path),
            "world" => WorldFile.Read(path),
            "scene" => SceneFile.Read(path),
            _ => (object)RecipeFile.Read(path),
        };

    [Fact]
    public void A_plan_a_kit_and_recipes_of_version_1_furnish_together()
    {
        Scene scene = new Furnisher(
            KitFile.Read(Sample.Fixture("kit.yaml")),
            RecipeFile.Read(Sample.Fixture("recipes.yaml"))
        ).Furnish(PlanFile.Read(Sample.Fixture("plan.yaml")));
        Assert.Equal(
            [("chamber", 3, 1.5, 1), ("closet", 2.6, 1.5, 0)],
            scene.Rooms.Select(room => (room.Room.Id, room.Room.Height, room.Room.Floor, room.Room.Holes.Count))
        );
        Assert.Equal(["cot", "cot"], scene.Tagged("bed").Select(bed => bed.Prop.Name));
        Assert.Equal("closet", scene.One("picture").Room);
        Assert.Contains(scene.Tagged("cup"), cup => cup.Parent == "chamber/desk");
        Assert.Empty(Validity.Check(scene));
    }

    [Fact]
    public void A_net_in_xml_of_version_1_opens() =>
        Assert.Contains(RecipeFile.Read(Sample.Fixture("net.xml")).NetNamed("one-vase").Transitions, transition =>
            transition.Name == "put"
        );

    [Fact]
    public void A_world_of_version_1_opens()
    {
        var world = new World(WorldFile.Read(Sample.Fixture("world.yaml")), Starter.Kit, Starter.Recipes);
        Assert.Equal(
            (new Vec2(300, 260), 2, 2),
            (world.Design.Size, world.Board.All<Place>().Count, world.Board.All<House>().Count)
        );
        Assert.Equal(new Vec2(200, 200), world.ToScene().Items.Single(item => item.Id == "landmark").Position.Flat);
    }

    [Fact]
    public void A_scene_of_version_1_opens_whole()
    {
        Scene scene = SceneFile.Read(Sample.Fixture("scene.json"));
        System.Text.Json.Nodes.JsonNode stored = System.Text.Json.Nodes.JsonNode.Parse(
            File.ReadAllText(Sample.Fixture("scene.json"))
        );
        Assert.Equal(
            stored["items"]
                .AsArray()
                .Select(item => ((string)item["id"], (string)item["prop"], (double)item["position"][0])),
            scene.Items.Select(item => (item.Id, item.Prop.Name, item.Position.X))
        );
        Assert.Equal(2, scene.Rooms.Count);
        Assert.Empty(Validity.Check(scene));
    }

    [Theory]
    [InlineData("plan.yaml", "decorum-plan")]
    [InlineData("kit.yaml", "decorum-kit")]
    [InlineData("recipes.yaml", "decorum-recipes")]
    [InlineData("net.xml", "decorum-recipes")]
    [InlineData("world.yaml", "decorum-world")]
    [InlineData("scene.json", "decorum-scene")]
    public void A_file_from_a_later_release_is_refused_by_name(string file, string format)
    {
        string later = folder.Write(
            file,
            new Regex(@"(?<=version""?[:=] ?""?)1").Replace(File.ReadAllText(Sample.Fixture(file)), "2", 1)
        );
        Assert.Contains(
            $"this is version 2 of {format}, and this release reads up to version 1. Update Decorum.",
            Sample.Error(() => Open(Path.GetFileNameWithoutExtension(file), later))
        );
    }
}
