using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Decorum.Formats.Exports;
using Decorum.Formats.Gltf;
using Decorum.Formats.Pictures;
using Decorum.Formats.SceneJson;
using SharpGLTF.Schema2;
using Scene = Decorum.Scenes.Scene;

namespace Decorum.Tests;

public class OutputTests
{
    static readonly Scene Flat = new Furnisher(Starter.Kit, Starter.Recipes, new() { Explain = true }).Furnish(
        PlanFile.Read(Sample.Example("flat.yaml")),
        7
    );

    [Fact]
    public void A_scene_reads_back_as_it_was_written() =>
        Assert.Equal(Flat.Json(), SceneReader.Read(Document.Parse(Flat.Json(), "scene.json")).Json());

    [Fact]
    public void The_glb_has_a_node_for_each_item_and_shares_meshes()
    {
        ModelRoot model = ModelRoot.ParseGLB(GlbWriter.Write(Flat));
        Assert.All(Flat.Items, item =>
            Assert.InRange(
                System.Numerics.Vector3.Distance(
                    model.LogicalNodes.Single(node => node.Name == item.Id).WorldMatrix.Translation,
                    new((float)item.Position.X, (float)item.Position.Y, (float)item.Position.Z)
                ),
                0,
                1e-5
            )
        );
        Assert.True(
            model.LogicalMeshes.Count
                <= Flat.Items.Select(item => (item.Room, item.Prop.FullName)).Distinct().Count() + 2 * Flat.Rooms.Count
        );
    }

    [Fact]
    public void Openings_are_cut_out_of_the_walls()
    {
        Scene scene = Sample.Furnish(
            "{what: piano}",
            Sample.Plan(
                "rooms: [{purpose: test, height: 3, size: [4, 3], "
                    + "openings: [{kind: passage, from: [1, 0], to: [2, 0], top: 2}]}]"
            )
        );
        double facing = 0;
        foreach (MeshPart part in Shell.Walls(scene.Rooms[0], 0.12, default))
        {
            for (int first = 0; first < part.Corners.Length; first += 3)
            {
                if (part.Corners.Skip(first).Take(3).All(corner => corner.Z == 0))
                    facing += part.Face(first).Z / 2;
            }
        }
        // The wall goes 8 cm down into the floor.
        Assert.Equal(4 * 3.08 - 1 * 2, facing, 2);
    }

    [Fact]
    public void Users_text_stays_text()
    {
        using var folder = new Folder();
        const string Id = "../<b>&\"x\"\n]";
        Scene scene = Sample.Usual.Furnish(new Plan([Sample.Room("cell", 3, 3).Rooms[0] with { Id = Id }]));
        Assert.Contains(XDocument.Parse(PlanSvg.Write(scene, debug: true)).Descendants(), element =>
            element.Value == "../<b>&\"x\"?]: cell"
        );
        Assert.Equal(Id, (string)JsonNode.Parse(scene.Json())["rooms"][0]["id"]);
        GodotScene.Write(scene, folder["out"], []);
        Assert.All(File.ReadAllLines(folder["out/scene.tscn"]), line =>
            Assert.Matches(
                "^$|^\\[(gd_scene|ext_resource|node name=\"[\\w-]+\") .*]$|^(transform|metadata/\\w+) = ",
                line
            )
        );
        Assert.Single(Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public void The_picture_shows_an_item_in_its_colour()
    {
        Scene scene = Sample.Furnish(
            "{what: statue, at: centre}",
            props: "  s: {tags: statue, parts: box pure 1.5 1 1.5, colours: {pure: \"#ff0000\"}}\n"
        );
        Assert.Equal(0, Red(scene with { Items = [] }));
        Assert.InRange(Red(scene), 0.03, 0.15);

        static double Red(Scene scene) =>
            StbImageSharp
                .ImageResult.FromMemory(SceneView.Isometric(scene), StbImageSharp.ColorComponents.RedGreenBlue)
                .Data.Chunk(3)
                .Average(pixel => pixel[0] > 120 && pixel[1] < 20 ? 1 : 0);
    }

    [Fact]
    public void The_godot_scene_instances_engine_paths_with_a_basis_in_rows()
    {
        using var folder = new Folder();
        Scene scene = Sample.Furnish(
            "{what: piano}",
            Sample.Room("test", 6, 5, "items: [{prop: a, at: [2, 3], facing: 90}, {prop: b, at: [4, 3]}]"),
            props: "  a: {size: [1, 1, 1], model: \"res://x/a.tscn\"}\n  b: {size: [1, 1, 1], model: sub/b.tscn}\n"
        );
        GodotScene.Write(scene, folder.Root, ["res://props"]);
        string text = File.ReadAllText(folder["scene.tscn"]);
        Assert.Equal(
            ["shell.glb", "res://x/a.tscn", "res://props/sub/b.tscn"],
            Regex.Matches(text, "path=\"(.*?)\"").Select(match => match.Groups[1].Value)
        );
        string[] numbers = Regex.Match(text, @"Transform3D\((.*?)\)").Groups[1].Value.Split(", ");
        // Adding 0 turns -0 into 0.
        var rounded = numbers.Select(number => Math.Round(Documents.Node.ParseNumber(number).Value, 4) + 0);
        // A quarter turn takes Z to X, so the first row of the basis is (0, 0, 1).
        Assert.Equal([0, 0, 1, 0, 1, 0, -1, 0, 0, 2, 0, 3], rounded);
    }

    [Fact]
    public void The_tiled_export_reads_back_as_the_same_rooms_and_draws_items_where_they_are()
    {
        static (string, string, double, int) Summary(Room room) =>
            (room.Id, room.Purpose, Math.Round(room.Area, 2), room.Openings.Count);

        string text = TiledExport.Write(Flat);
        Room[] reread = PlanResolver.Resolve(Sample.Plan(text, "scene.tmj"));
        Assert.Equal(Flat.Rooms.Select(room => Summary(room.Room)), reread.Select(Summary));
        var map = new Formats.Levels.TiledMap(Document.Parse(text, "scene.tmj"));
        Assert.All(Flat.Items, item =>
            Assert.InRange(
                (map.Objects.Single(thing => thing.Name == item.Id).Middle - new Vec2(1, 1) - item.Middle()).Length,
                0,
                0.002
            )
        );
    }

    [Fact]
    public void The_vtt_export_has_closed_rooms_doors_lights_and_a_picture_of_its_size()
    {
        string text = UniversalVttExport.Write(Flat);
        JsonNode map = JsonNode.Parse(text);
        Assert.Equal(Flat.Rooms.Count, Sample.Plan(text, "scene.uvtt").Rooms.Count);
        Assert.Equal(5, map["portals"].AsArray().Count(portal => (bool)portal["closed"]));
        Assert.Equal(Flat.Tagged("light").Length, map["lights"].AsArray().Count);
        Assert.Equal(
            (int)map["resolution"]["map_size"]["x"] * (int)map["resolution"]["pixels_per_grid"],
            StbImageSharp.ImageResult.FromMemory(Convert.FromBase64String((string)map["image"])).Width
        );
    }
}
