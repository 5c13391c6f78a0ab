using static Decorum.Tests.Drawn;

namespace Decorum.Tests;

public sealed class LdtkTests : IDisposable
{
    /// <summary>In the gap of the usual picture, hung from the middle of its lower edge.</summary>
    const string Door = """
        {"__identifier": "IronDoor", "px": [36, 24], "__pivot": [0.5, 1], "width": 8, "height": 8,
         "fieldInstances": [{"__identifier": "lockedWith", "__value": "RedKey"}]}
        """;

    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    /// <summary>A level with cells of 8 pixels, whose walls have the value 2.</summary>
    static string Level(string[] rows, int x = 0, int depth = 0, string entities = "") =>
        $$"""
            {"worldX": {{x}}, "worldY": 0, "worldDepth": {{depth}}, "pxWid": {{8 * rows[0].Length}}, "pxHei": {{8
                * rows.Length}},
             "layerInstances": [
               {"__identifier": "Things", "__gridSize": 8, "entityInstances": [{{entities}}]},
               {"__identifier": "Grid", "layerDefUid": 7, "__gridSize": 8, "__cWid": {{rows[0].Length}},
                "intGridCsv": [{{Csv(rows, sign => sign == '#' ? 2 : 0)}}]}]}
            """;

    Plan Read(string levels, string layout = "Free", string value = "Stone_walls", string worlds = "") =>
        PlanFile.Read(
            folder.Write(
                "game.ldtk",
                $$"""
                {"defaultGridSize": 8, "worldLayout": "{{layout}}", "levels": [{{levels}}], "worlds": [{{worlds}}],
                 "defs": {"layers": [{"uid": 7, "intGridValues": [{"value": 2, "identifier": "{{value}}"}]}]} }
                """
            )
        );

    [Fact]
    public void Walls_are_values_and_doors_are_entities()
    {
        Plan plan = Read(Level(TwoRooms, entities: Door));
        AssertTwoRooms(plan, OpeningKind.Door);
        Assert.Equal("key", plan.Graph().Links[0].Lock.Key);
        Assert.Empty(plan.Warnings);
    }

    [Fact]
    public void Levels_that_touch_are_one_floor()
    {
        string west = Level([.. TwoRooms.Select(row => row[..7])]);
        string east = Level([.. TwoRooms.Select(row => row[7..])], x: 7 * 8);
        AssertTwoRooms(Read($"{east}, {west}", "GridVania"), OpeningKind.Passage);
    }

    [Theory]
    [InlineData("LinearHorizontal", 14, 1)]
    [InlineData("LinearVertical", 1, 9)]
    public void Levels_in_a_line_are_set_two_tiles_apart(string layout, double x, double z)
    {
        Plan plan = Read($"{Level(TwoRooms, x: -1)}, {Level(TwoRooms, x: -1)}", layout);
        Assert.Equal(new Vec2(x, z), Rings.Extent(plan.Rooms[2].Outline).Min);
    }

    [Fact]
    public void Worlds_lie_side_by_side_and_depths_are_storeys()
    {
        string tower = $"{{\"worldLayout\": \"Free\", \"levels\": [{Level(TwoRooms)}, {Level(TwoRooms, depth: 1)}]}}";
        Room[] rooms = PlanResolver.Resolve(Read("", worlds: $"{tower}, {tower}"));
        Assert.Equal([0, 0, 0, 0, 3, 3, 3, 3], rooms.Select(room => room.Floor));
    }

    [Fact]
    public void A_level_in_its_own_file_is_read_through_its_project_or_alone()
    {
        string path = folder.Write("game/one.ldtkl", Level(TwoRooms));
        AssertTwoRooms(Read("""{"layerInstances": null, "externalRelPath": "game/one.ldtkl"}"""), OpeningKind.Passage);
        Plan alone = PlanFile.Read(path);
        AssertTwoRooms(alone, OpeningKind.Passage);
        Assert.Empty(alone.Warnings);
        Assert.Contains(
            "two.ldtkl: there is no such file",
            Sample.Error(() => Read("""{"externalRelPath": "two.ldtkl"}"""))
        );
    }

    [Fact]
    public void An_unknown_value_is_taken_for_walls_with_a_warning()
    {
        Plan plan = Read(Level(TwoRooms), value: "Granite");
        AssertTwoRooms(plan, OpeningKind.Passage);
        Assert.Contains("taken for walls: \"Granite\"", Assert.Single(plan.Warnings));
    }
}
