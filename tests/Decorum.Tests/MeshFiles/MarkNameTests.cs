using Decorum.Formats.LevelMeshes;

namespace Decorum.Tests;

public sealed class MarkNameTests : IDisposable
{
    const int BoxCorners = 36;

    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    static string Empty(string name, string more = "\"translation\": [1, 1, 2]") =>
        $$"""{"name": {{JsonText.Quote(name)}}, {{more}}}""";

    static string Said(LevelMark mark) => string.Join(" ", [mark.Kind, mark.Purpose, .. mark.Style]).Trim();

    /// <summary>The marks among some nodes, how many boxes stay in the level, and the warnings.</summary>
    (List<LevelMark> Marks, int Boxes, string Warnings) Read(params string[] nodes)
    {
        string floor = GltfText.Box("floor", new(0, -0.2, 0), new(9, 0, 9));
        string path = folder.Write("level.glb", new GltfText().With(nodes).With(floor).ToGlb());
        LevelMesh mesh = LevelMesh.ForScan(path, MeshUnits.Usual);
        var (corners, marks) = mesh.Unpack();
        return (marks, corners.Length / BoxCorners - 1, string.Join("\n", mesh.Warnings));
    }

    [Theory]
    [InlineData("room:kitchen", "Room kitchen")]
    [InlineData("ROOM: Kitchen.001", "Room kitchen")]
    [InlineData("room:bedroom rich", "Room bedroom rich")]
    [InlineData("room:living room rich (2)", "Room living-room rich")]
    [InlineData("Room_Living_Room_rich_003", "Room living-room rich")]
    [InlineData("RoomKitchen2", "Room kitchen")]
    [InlineData("room=war-council elvish", "Room war-council elvish")]
    [InlineData("room__war_council_rich", "Room war-council rich")]
    [InlineData("keep-clear", "KeepClear")]
    [InlineData("KeepClear_stairs.004", "KeepClear")]
    [InlineData("Leave Alone", "LeaveAlone")]
    [InlineData("dress:stall", "Volume stall")]
    [InlineData("Entrance.001", "Entrance")]
    public void An_empty_is_a_mark_by_its_name(string name, string said)
    {
        var (marks, _, warnings) = Read(Empty(name));
        LevelMark mark = Assert.Single(marks);
        Assert.Equal((said, new Vec3(1, 1, 2), false, ""), (Said(mark), mark.At, mark.IsGuess, warnings));
    }

    [Theory]
    [InlineData("Room_01")]
    [InlineData("room_floor")]
    [InlineData("Roof")]
    [InlineData("Dresser")]
    [InlineData("Entrance_Hall")]
    [InlineData("Room_Kitchen_Wall")]
    public void A_real_mesh_with_a_like_name_stays_in_the_level(string name)
    {
        var (marks, boxes, warnings) = Read(GltfText.Box(name, default, new(3, 3, 3)));
        Assert.Equal((0, 1, ""), (marks.Count, boxes, warnings));
    }

    [Fact]
    public void An_empty_is_a_cube_of_two_units()
    {
        string pose = """ "translation": [4, 1, 5], "scale": [2, 1, 0.5], "rotation": [0, 0.258819, 0, 0.965926] """;
        LevelMark mark = Assert.Single(Read(Empty("keep-clear", pose)).Marks);
        Assert.Equal((new Vec3(4, 1, 5), new Vec3(4, 2, 1)), (mark.At.Rounded, mark.Size.Rounded));
        Assert.Equal(30, (mark.Facing + 360) % 180, 3);
    }

    [Theory]
    [InlineData("room_kitchen", 2, 0)]
    [InlineData("keep_clear", 0.01, 0)]
    [InlineData("room_kitchen", 0.2, 1)]
    [InlineData("dress:kitchen", 0.2, 1)]
    public void A_box_only_stands_for_its_mark_unless_it_may_be_a_floor(string name, double height, int left)
    {
        var (marks, boxes, _) = Read(GltfText.Box(name, new(1, 0, 1), new(4, height, 3)));
        Assert.Equal((new Vec2(2.5, 2), left), (Assert.Single(marks).At.Flat.Rounded, boxes));
    }

    [Fact]
    public void A_mark_is_found_in_a_group_that_is_left_out()
    {
        var (marks, boxes, _) = Read(
            Empty("Triggers", "\"children\": [1]"),
            GltfText.Box("room:kitchen", default, new(1, 1, 1))
        );
        Assert.Equal(("Room kitchen", 0), (Said(Assert.Single(marks)), boxes));
    }

    [Fact]
    public void A_group_marks_the_place_of_its_meshes_and_keeps_them()
    {
        var (marks, boxes, _) = Read(
            Empty("room:kitchen", "\"children\": [1]"),
            GltfText.Box("walls", new(4, 0, 4), new(8, 3, 6))
        );
        Assert.Equal((new Vec3(6, 1.5, 5), 1), (Assert.Single(marks).At.Rounded, boxes));
    }

    [Theory]
    [InlineData(
        "Empty",
        """{"Purpose": "Living Room", "style": "rich, ruined", "id": 7}""",
        "Room living-room rich ruined",
        "7"
    )]
    [InlineData("Empty", """{"decorum": "dress", "purpose": "stall"}""", "Volume stall", null)]
    [InlineData("room:bedroom", """{"style": ["rich"], "id": "Guest"}""", "Room bedroom rich", "Guest")]
    public void Custom_properties_make_or_complete_a_mark(string name, string extras, string said, string? id)
    {
        LevelMark mark = Assert.Single(Read(Empty(name, $"\"extras\": {extras}")).Marks);
        Assert.Equal((said, id), (Said(mark), mark.Id));
    }

    [Theory]
    [InlineData("""{"purpose": "render", "style": "modern", "id": 4}""", 1)]
    [InlineData("""{"decorum": "ignore"}""", 0)]
    public void Other_properties_make_no_mark(string extras, int left)
    {
        var (marks, boxes, warnings) = Read(GltfText.Box("Cube", default, new(3, 3, 3), $"\"extras\": {extras}"));
        Assert.Equal((0, left, ""), (marks.Count, boxes, warnings));
    }

    [Theory]
    [InlineData("rom:kitchen", "{}", "Did you mean \"room\"?")]
    [InlineData("room_kichen", "{}", "Did you mean \"kitchen\"?")]
    [InlineData("room:kichen", "{}", "Did you mean \"kitchen\"?")]
    [InlineData("room_observatory", "{}", "name it \"room=observatory\"")]
    [InlineData("keep-claer", "{}", "Did you mean \"keep-clear\"?")]
    [InlineData("Empty", """{"decorum": "entrence"}""", "Did you mean \"entrance\"?")]
    [InlineData("Empty", """{"purpse": "kitchen"}""", "Did you mean \"purpose\"?")]
    public void A_slip_is_warned_of(string name, string extras, string advice)
    {
        string warnings = Read(Empty(name, $"\"extras\": {extras}")).Warnings;
        Assert.StartsWith($"{folder["level.glb"]}: warning: the node \"{name}\"", warnings);
        Assert.Contains(advice, warnings);
    }

    [Theory]
    [InlineData("Cube.014", 0.9, 2, 0.04, true)]
    [InlineData("Tür_Küche", 0.9, 2, 0.3, true)]
    [InlineData("Cube.014", 0.9, 2, 0.3, false)]
    [InlineData("Cube.014", 3, 2.5, 0.1, false)]
    [InlineData("wall_door", 2, 2.5, 0.1, false)]
    [InlineData("Door", 0.4, 0.6, 0.02, false)]
    public void A_leaf_is_guessed_by_its_name_or_its_shape(
        string name,
        double width,
        double height,
        double depth,
        bool isDoor
    )
    {
        var size = new Vec3(width, height, depth);
        var (marks, boxes, _) = Read(GltfText.Box(name, default, size, "\"rotation\": [0, 0.258819, 0, 0.965926]"));
        Assert.Equal(1, boxes);
        Assert.Equal(
            isDoor ? [(MarkKind.Door, size, true)] : [],
            marks.Select(mark => (mark.Kind, mark.Size.Rounded, mark.IsGuess))
        );
    }
}
