using System.Text.Json.Nodes;
using System.Xml.Linq;
using Decorum.Formats.Exports;
using Decorum.Formats.Gltf;
using Decorum.Formats.Pictures;
using SharpGLTF.Schema2;
using Scene = Decorum.Scenes.Scene;

namespace Decorum.Tests;

/// <summary>What a game is told of a level in each format, and <c>decorum export</c>.</summary>
public class ExportTests
{
    const string AllFormats = "json,glb,svg,png,tscn,tmj,uvtt";
    const string Awkward = "say \"<b>&\\\n]é";

    /// <summary>The door and the room behind it have one id.</summary>
    const string Level = """
        rooms:
          - id: a
            size: [6, 5]
            notes: [{text: "say \"<b>&\\\n]é", at: [1, 4]}]
            water: [[[0, 0], [1, 0], [1, 1], [0, 1]]]
            reach: [[[4, 4], [5, 4], [5, 5], [4, 5]]]
            openings:
              - {kind: door, tags: [entrance, double], from: [0, 2], to: [0, 3.6]}
              - {kind: door, id: vault, tags: [iron, secret], lock: key, keys: 2, from: [6, 2], to: [6, 3]}
            items:
              - {prop: spawn, id: boss, at: [3, 2], properties: {speed: 0.5, elite: true, tags: "say \"<b>&\\\n]é"}}
          - {id: vault, at: [6, 0], size: [6, 5]}
        stairs:
          - {id: down, tags: exit, from: [11, 1], to: [8, 1], rise: 2, rooms: [null, vault]}
        """;

    static readonly Scene Made = Dungeon.Furnish(Level, seeds: 1)[0];

    static readonly JsonNode Door = JsonNode.Parse(
        """
        {"id": "vault", "kind": "door", "tags": ["iron", "secret"], "lock": "key", "keys": 2,
         "rooms": ["a", "vault"], "width": 1, "height": 2.1}
        """
    );

    static readonly JsonNode Stair = JsonNode.Parse(
        """{"id": "down", "kind": "stairs", "tags": ["exit"], "upper": "vault", "width": 1, "run": 3, "rise": 2}"""
    );

    static JsonObject BossProperties =>
        new()
        {
            ["elite"] = true,
            ["health"] = 10,
            ["speed"] = 0.5,
            ["tags"] = Awkward,
            ["team"] = "red",
        };

    [Fact]
    public void The_glb_has_a_node_with_extras_for_each_way_key_and_marker()
    {
        ModelRoot model = ModelRoot.ParseGLB(GlbWriter.Write(Made));
        var nodes = model.LogicalNodes.ToDictionary(node => node.Name);
        AssertSame(Door, nodes["vault"].Extras);
        AssertSame(Stair, nodes["down"].Extras);
        AssertSame(BossProperties, nodes["a/boss"].Extras["properties"]);
        Assert.Null(nodes["a/boss"].Mesh);
        Assert.Equal(new(3, 0, 2), nodes["a/boss"].WorldMatrix.Translation);
        Assert.Equal(2, nodes.Values.Count(node => (string)node.Extras?["opens"] == "vault" && node.Mesh is not null));
        Assert.Equal(Awkward, (string)nodes["a"].Extras["notes"][0]["text"]);
    }

    [Fact]
    public void Doors_of_one_id_in_two_houses_are_two_nodes_named_by_their_rooms()
    {
        SceneRoom House(string id, int x)
        {
            string door = "{kind: door, id: front, from: [0, 1], to: [0, 2]}";
            string plan = Invariant($"rooms: [{{id: {id}, at: [{x}, 0], size: [4, 4], openings: [{door}]}}]");
            return Dungeon.Furnish(plan, seeds: 1)[0].Rooms[0];
        }

        ModelRoot model = ModelRoot.ParseGLB(GlbWriter.Write(new Scene(0, [House("inn", 0), House("mill", 20)], [])));
        var doors = model.LogicalNodes.Where(node => (string)node.Extras?["id"] == "front");
        Assert.Equal(["inn:front", "mill:front"], doors.Select(node => node.Name));
    }

    [Fact]
    public void The_godot_scene_has_metadata_markers_and_a_file_for_each_way_that_moves()
    {
        using var folder = new Folder();
        GodotScene.Write(Made, folder.Root, []);
        string[] nodes = File.ReadAllText(folder["scene.tscn"]).Split("\n[node ");
        string Node(string start) => nodes.Single(node => node.StartsWith(start, StringComparison.Ordinal));

        const string Escaped = """ "say \"<b>&\\\n]é", """;
        Assert.Contains(
            $$"""metadata/properties = {"elite": true, "health": 10, "speed": 0.5, "tags":{{Escaped}}"team": "red"}""",
            Node("name=\"boss\" type=\"Marker3D\" parent=\"a\"]")
        );
        Assert.Contains($$"""metadata/notes = [{"text":{{Escaped}}"at": Vector2(1, 4)}]""", Node("name=\"a\""));
        Assert.Contains(
            "metadata/tags = PackedStringArray(\"iron\", \"secret\")\nmetadata/lock = \"key\"\nmetadata/keys = 2\n",
            Node("name=\"vault\" parent=\"Ways\" instance=")
        );
        Assert.Equal(2, nodes.Count(node => node.Contains("metadata/opens = \"vault\"\n")));
        Assert.Equal(["down.glb", "vault.glb"], folder.Contents("ways").Select(file => file.Name));
        Assert.DoesNotContain(ModelRoot.Load(folder["shell.glb"]).LogicalNodes, node => node.Name == "down");
    }

    [Fact]
    public void The_tiled_map_has_typed_properties()
    {
        JsonArray layers = JsonNode.Parse(TiledExport.Write(Made))["layers"].AsArray();
        JsonNode[] Layer(string name) =>
            [.. layers.Single(layer => (string)layer["name"] == name)["objects"].AsArray()];
        static string[] Properties(JsonNode thing) =>
            [.. thing["properties"].AsArray().Select(one => $"{one["name"]} {one["type"]} {one["value"]}")];

        Assert.Equal(
            [
                "tags string marker spawn",
                "elevation float 0",
                "elite bool true",
                "health int 10",
                "speed float 0.5",
                $"properties.tags string {Awkward}",
                "team string red",
            ],
            Properties(Assert.Single(Layer("markers")))
        );
        Assert.Equal(
            ["sill float 0", "top float 2.1", "tags string iron secret", "lock string key", "keys int 2"],
            Properties(Layer("openings").First(door => (string)door["name"] == "vault"))
        );
        Assert.Equal(
            ["rise float 2", "tags string exit", "upper string vault"],
            Properties(Assert.Single(Layer("stairs")))
        );
        Assert.Contains($"text string {Awkward}", Properties(Assert.Single(Layer("notes"))));
        Assert.Equal(["water", "reach"], Layer("areas").Select(area => (string)area["type"]));
        IEnumerable<JsonNode> all = layers.SelectMany(layer => layer["objects"].AsArray());
        Assert.Equal(
            2,
            all.Count(thing => thing["properties"] is not null && Properties(thing).Contains("opens string vault"))
        );
    }

    [Fact]
    public void The_vtt_map_has_extra_fields_and_its_picture_gives_no_marker_away()
    {
        JsonNode map = JsonNode.Parse(UniversalVttExport.Write(Made));
        AssertSame(Door, map["portals"][1]["decorum"]);
        JsonNode extra = map["decorum"];
        Assert.Equal("down", (string)Assert.Single(extra["stairs"].AsArray())["id"]);
        Assert.Equal(Awkward, (string)extra["notes"][0]["text"]);
        AssertSame(
            BossProperties,
            extra["items"].AsArray().Single(item => (string)item["id"] == "a/boss")["properties"]
        );
        Assert.Equal(2, extra["items"].AsArray().Count(item => (string)item["opens"] == "vault"));

        Scene unmarked = Made with { Items = [.. Made.Items.Where(item => item.Id != "a/boss")] };
        Assert.Equal((string)JsonNode.Parse(UniversalVttExport.Write(unmarked))["image"], (string)map["image"]);
        Assert.NotEqual(SceneView.Isometric(unmarked), SceneView.Isometric(Made));
    }

    [Fact]
    public void The_plan_draws_and_names_what_a_designer_looks_for()
    {
        XElement[] shapes = [.. XDocument.Parse(PlanSvg.Write(Made, debug: false)).Descendants()];
        int Count(string style) => shapes.Count(shape => (string)shape.Attribute("class") == style);
        JsonNode[] data = [.. shapes.Attributes("data-decorum").Select(text => JsonNode.Parse(text.Value))];

        AssertSame(Door, data.Single(thing => thing["lock"] is not null));
        AssertSame(Stair, data.Single(thing => thing["rise"] is not null));
        AssertSame(BossProperties, data.Single(thing => thing["properties"] is not null)["properties"]);
        Assert.Equal(Awkward, (string)data.Single(thing => thing["notes"] is not null)["notes"][0]["text"]);
        // Two leaves for the entrance and none for the secret door; a padlock and two keys; 12 steps in 2 m.
        Assert.Equal((2, 3, 11), (Count("swing"), Count("lock"), Count("tread")));
        Assert.Equal((1, 1, 1, 1), (Count("water"), Count("reach"), Count("secret"), Count("marker")));
        Assert.Contains(shapes, shape => shape.Value == "down and out");
        Assert.Contains(shapes, shape => shape.Value == "vault: 2 keys");
    }

    [Theory]
    [InlineData("tower-keep.yaml", "--recipes", "tower-keep-level.yaml")]
    [InlineData("flat.yaml", "--disorder", "1")]
    public void An_unedited_scene_exports_to_the_bytes_that_furnish_wrote(string plan, string option, string value)
    {
        using var folder = new Folder();
        value = option == "--recipes" ? Sample.Example(value) : value;
        Folder.Run("furnish", Sample.Example(plan), option, value, "--format", AllFormats, "--out", folder["made"]);
        var (code, _, error) = Folder.Run(
            "export",
            folder["made/scene.json"],
            "--format",
            AllFormats,
            "--out",
            folder["again"]
        );
        Assert.Equal((0, ""), (code, error));
        var made = folder.Contents("made").Where(file => file.Name != ".done");
        Assert.Empty(made.Except(folder.Contents("again")).Select(file => file.Name));
    }

    [Fact]
    public void An_item_typed_by_hand_takes_its_prop_from_the_kit()
    {
        using var folder = new Folder();
        string scene = folder.Write("scene.json", Typed("\"room\": \"a\", \"prop\": \"barrel\""));
        var (code, _, error) = Folder.Run("export", scene, "--format", AllFormats, "--out", folder["out"]);
        Assert.Equal((0, ""), (code, error));
        var node = ModelRoot.Load(folder["out/scene.glb"]).LogicalNodes.Single(node => node.Name == "mine");
        Assert.Equal(new(1, 0, 2), node.WorldMatrix.Translation);
        Assert.DoesNotContain(node.Mesh.Primitives, part => part.Material.Name == "stand-in");
    }

    [Fact]
    public void A_prop_of_a_kit_that_is_not_given_is_a_box_with_a_warning_though_another_kit_has_its_name()
    {
        using var folder = new Folder();
        const string Barrel = """{"name": "barrel", "kit": "cellar", "model": "b.glb", "size": [1, 2, 1]}""";
        string scene = folder.Write("scene.json", Typed("\"room\": \"a\", \"prop\": \"barrel\"", Barrel));
        var (code, _, error) = Folder.Run("export", scene, "--format", "glb", "--out", folder["out"]);
        Assert.Equal(0, code);
        Assert.Contains("no kit has the prop \"barrel\", so it is drawn as a box. Name the kit \"cellar\"", error);
        var node = ModelRoot.Load(folder["out/scene.glb"]).LogicalNodes.Single(node => node.Name == "mine");
        Assert.Equal(12, Assert.Single(node.Mesh.Primitives).GetTriangleIndices().Count());

        // Godot loads the model itself.
        Assert.Equal("", Folder.Run("export", scene, "--format", "tscn", "--out", folder["out"]).Error);
        Assert.Contains("path=\"res://b.glb\"", File.ReadAllText(folder["out/scene.tscn"]));
    }

    [Theory]
    [InlineData("\"room\": \"aa\", \"prop\": \"barrel\"", "no room has the id \"aa\"")]
    [InlineData("\"room\": \"a\", \"prop\": \"barel\"", "Did you mean \"barrel\"?")]
    public void A_slip_in_an_edited_scene_is_refused_with_its_line(string fields, string message)
    {
        using var folder = new Folder();
        var (code, _, error) = Folder.Run("export", folder.Write("scene.json", Typed(fields)), "--out", folder["out"]);
        Assert.Equal(2, code);
        Assert.Contains("scene.json:3:", error);
        Assert.Contains(message, error);
        Assert.False(Directory.Exists(folder["out"]));
    }

    [Fact]
    public void A_scene_with_nothing_in_it_exports()
    {
        using var folder = new Folder();
        string scene = folder.Write("scene.json", """{"format": "decorum-scene", "version": 1}""");
        var (code, _, error) = Folder.Run("export", scene, "--format", AllFormats, "--out", folder["out"]);
        Assert.Equal((0, ""), (code, error));
    }

    static string Typed(string itemFields, string props = "") =>
        $$"""
            {"format": "decorum-scene", "version": 1, "props": [{{props}}],
             "rooms": [{"id": "a", "outline": [[0, 0], [4, 0], [4, 4], [0, 4]]}],
             "items": [{"id": "mine", "position": [1, 0, 2], {{itemFields}}}]}
            """;

    static void AssertSame(JsonNode expected, JsonNode actual) =>
        Assert.Equal(expected.ToJsonString(), JsonNode.Parse(actual.ToJsonString()).ToJsonString());
}
