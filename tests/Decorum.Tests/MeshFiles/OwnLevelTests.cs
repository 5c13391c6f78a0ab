using Decorum.Formats.Levels;

namespace Decorum.Tests;

/// <summary>What plans and scenes say of a level that a game already has.</summary>
public sealed class OwnLevelTests : IDisposable
{
    const string Everything = """
        level: {file: art/level.glb, scale: in, up: Z}
        style: [rich]
        clutter: 0.7
        disorder: 0.1
        salt: -5
        camera: {at: [9, 9, 9]}
        rooms:
          - id: hall
            purpose: bedroom
            at: [10, 0]
            turn: 90
            size: [6, 5]
            ceiling: false
            seed: 9007199254740993
            variant: 2
            remove: [rug]
            anchors: [{name: spot, at: [1, 1]}]
            openings: [{kind: door, from: [0, 1], to: [0, 2], tags: [entrance, iron]}]
            items: [{prop: stool, at: [3, 1], properties: {code: "yes", size: "7"}}]
            fixtures:
              - {at: [2, 3], size: [0.4, 0.6], facing: 10}
              - {at: [4, 3], size: [1, 1], low: 0.5, high: 0.75, kind: top}
          - {id: way, purpose: corridor, at: [20, 0], size: [2, 6], corridor: true, salt: 3}
          - {id: loft, at: [30, 0], size: [3, 3], leave-alone: true}
        """;

    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_fixture_is_moved_and_turned_with_its_room()
    {
        Fixture pillar = Sample.Plan(Everything).Rooms[0].Fixtures[0];
        Assert.Equal((new Vec2(13, -2), 100.0, 0.0, 2.6), (pillar.At.Rounded, pillar.Facing, pillar.Low, pillar.High));
    }

    [Theory]
    [InlineData("copy/plan.yaml")]
    [InlineData("copy/plan.json")]
    public void A_written_plan_is_furnished_as_the_first_was(string name)
    {
        Plan plan = PlanFile.Read(folder.Write("plan.yaml", Everything));
        Plan copy = PlanFile.Read(folder.Write(name, PlanWriter.TextFor(plan, folder[name])));
        Assert.Equal(new Origin(folder["art/level.glb"]) { Scale = 0.0254, IsZUp = true }, copy.Origin);
        Assert.Equal([unchecked((ulong)-5), 3, unchecked((ulong)-5)], copy.Rooms.Select(room => room.Salt));
        Assert.Equal(Sample.Usual.Furnish(plan, 3).Json(), Sample.Usual.Furnish(copy, 3).Json());
    }

    [Fact]
    public void A_scene_keeps_its_fixtures_and_finds_its_level_from_where_it_is()
    {
        Scene scene = Sample.Usual.Furnish(PlanFile.Read(folder.Write("plan.yaml", Everything)));
        SceneFile.WriteJson(scene, folder["out/scene.json"]);
        Assert.Contains("\"file\": \"../art/level.glb\"", File.ReadAllText(folder["out/scene.json"]));

        Scene read = SceneFile.Read(folder["out/scene.json"]);
        Assert.Equal((true, folder["art/level.glb"]), (read.IsBuilt, read.Origin.File));
        Assert.Equal(
            [(2, false, false, false), (0, true, true, false), (0, true, false, true)],
            read.Rooms.Select(one =>
                (one.Room.Fixtures.Count, one.Room.HasCeiling, one.Room.IsCorridor, one.Room.IsLeftAlone)
            )
        );
    }

    [Theory]
    [InlineData("built: true", true, false)]
    [InlineData("level: map.uvtt\nbuilt: false", false, true)]
    public void Being_built_and_having_a_file_are_kept_apart(string keys, bool isBuilt, bool hasFile)
    {
        Plan copy = Sample.Plan(PlanWriter.Write(Sample.Plan($"{keys}\nrooms: [{{size: [3, 3]}}]"), asJson: false));
        Assert.Equal((isBuilt, hasFile), (copy.IsBuilt, copy.Origin is not null));
    }

    [Fact]
    public void A_ramp_keeps_its_bends()
    {
        const string Ramp = "{kind: ramp, from: [1, 1], bends: [[1, 4]], to: [4, 4], rooms: [a, null]}";
        Plan plan = Sample.Plan($"rooms: [{{id: a, size: [6, 6]}}]\nstairs: [{Ramp}]");
        Stair stair = Assert.Single(Sample.Plan(PlanWriter.Write(plan, asJson: false)).Stairs);
        Assert.Equal((StairKind.Ramp, 1.0, new Vec2(1, 4)), (stair.Kind, stair.Width, Assert.Single(stair.Bends)));
    }

    [Fact]
    public void A_scanned_map_is_furnished_as_the_map_is()
    {
        string map = Sample.Example("inn.tmx");
        Assert.Equal(0, Folder.Run("scan", map, "--out", folder["inn.yaml"]).Code);
        Assert.True(File.Exists(folder["inn.svg"]));
        Assert.Equal(
            Sample.Usual.Furnish(PlanFile.Read(map), 5).Json(),
            Sample.Usual.Furnish(PlanFile.Read(folder["inn.yaml"]), 5).Json()
        );
    }

    [Fact]
    public void A_map_keeps_no_digit_that_its_written_plan_would_lose()
    {
        Plan map = Sample.Plan("""{"rects": [{"x": 0, "y": 0, "w": 7, "h": 7, "rotunda": true}]}""", "map.json");
        Plan copy = Sample.Plan(PlanWriter.Write(map, asJson: false));
        Assert.Equal(map.Rooms[0].Outline, copy.Rooms[0].Outline);
    }

    [Fact]
    public void A_second_scan_keeps_a_plan_that_was_corrected()
    {
        string[] scan = ["scan", Sample.Example("inn.tmx"), "--out", folder["inn.yaml"]];
        Folder.Run(scan);
        Assert.DoesNotContain("earlier plan", Folder.Run(scan).Error);

        File.AppendAllText(folder["inn.yaml"], "# mine\n");
        Assert.Contains($"kept as {folder["inn.yaml.1.bak"]}", Folder.Run(scan).Error);
        Assert.EndsWith("# mine\n", File.ReadAllText(folder["inn.yaml.1.bak"]));
    }

    [Fact]
    public void Units_for_what_is_no_mesh_are_warned_of_and_wrong_ones_refused()
    {
        string[] furnish = ["furnish", Sample.Example("parlour.yaml"), "--format", "json", "--out", folder["out"]];
        Assert.Contains("parlour.yaml: warning: this is no mesh", Folder.Run([.. furnish, "--scale", "cm"]).Error);
        Assert.StartsWith("--scale: expected the metres to one unit", Folder.Run([.. furnish, "--scale", "0"]).Error);
        Assert.StartsWith("--up: expected y or z", Folder.Run([.. furnish, "--up", "x"]).Error);
    }
}
