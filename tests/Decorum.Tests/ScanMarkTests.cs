using Decorum.Tests.Greybox;

namespace Decorum.Tests;

/// <summary>How a scan obeys marks. The room is 6 by 5 m from the origin, on wide ground.</summary>
public class ScanMarkTests
{
    static Plan Scan(params LevelMark[] marks) =>
        Scanner.Scan(ScanTests.OneRoom(ground: 15).Corners, new() { Marks = marks });

    [Fact]
    public void A_point_gives_its_room_an_id_a_purpose_and_a_style()
    {
        Room room = Assert.Single(
            Scan(
                new LevelMark(MarkKind.Room, new(3, 0, 3))
                {
                    Id = "den",
                    Purpose = "study",
                    Style = ["rich"],
                }
            ).Rooms
        );

        Assert.Equal(("den", "study", "rich"), (room.Id, room.Purpose, Assert.Single(room.Style)));
    }

    [Fact]
    public void A_box_keeps_its_floor_clear_and_a_room_can_be_left_alone()
    {
        Room room = Scan(
            new(MarkKind.KeepClear, new(3, 1, 3)) { Size = new(2, 2, 1), Facing = 90 },
            new(MarkKind.LeaveAlone, new(1, 1, 1))
        ).Rooms[0];

        Assert.Equal(new Rect(new(2.5, 2), new(3.5, 4)), Rect.Of(Assert.Single(room.KeepClear)));
        Assert.True(room.IsLeftAlone);
    }

    [Fact]
    public void A_volume_on_open_ground_is_dressed_and_nothing_hangs_in_its_air()
    {
        Plan plan = Scan(
            new LevelMark(MarkKind.Volume, new(14, 1, 10))
            {
                Size = new(6, 2, 5),
                Id = "yard",
                Purpose = "storeroom",
            }
        );
        Scene scene = new Furnisher(Starter.Kit, Starter.Recipes, new() { Purpose = "bedroom" }).Furnish(plan, seed: 3);

        Assert.Equal(30, plan.Rooms.Single(room => room.Id == "yard").Area, tolerance: 0.01);
        Item[] items = [.. scene.Items.Where(item => item.Room == "yard")];
        Assert.True(items.Length > 10);
        Assert.DoesNotContain(items, item => item.Mount is Mount.Wall or Mount.Ceiling);
        Assert.Empty(Validity.Check(scene));
    }

    [Fact]
    public void A_volume_in_a_room_is_taken_out_of_it()
    {
        Plan plan = Scan(new LevelMark(MarkKind.Volume, new(5, 1, 4)) { Size = new(2, 2, 2), Purpose = "study" });

        Assert.Equal([4, 26], plan.Rooms.Select(room => Math.Round(room.Area, 1)).Order());
    }

    [Fact]
    public void A_flush_door_and_two_panes_of_one_window_are_found_by_their_marks()
    {
        Room room = Scan(
            new(MarkKind.Door, new(6, 1, 2)) { Size = new(0.04, 2, 0.9) },
            new(MarkKind.Window, new(2, 1.5, 5)) { Size = new(1, 1, 0) },
            new(MarkKind.Window, new(3.1, 1.5, 5)) { Size = new(1, 1, 0) }
        ).Rooms[0];

        Assert.Contains(room.Openings, door =>
            door.Kind == OpeningKind.Door && (door.Middle - new Vec2(6, 2)).Length < 0.01
        );
        Opening window = Assert.Single(room.Openings, opening => !opening.IsWay);
        Assert.Equal((2.1, 1, 2), (Math.Round(window.Width, 2), window.Sill, window.Top));
    }

    [Fact]
    public void A_slab_as_high_as_its_wall_is_not_guessed_to_be_a_door()
    {
        Plan plan = Scan(new LevelMark(MarkKind.Door, new(6.05, 1.3, 2)) { Size = new(0.1, 2.6, 2), IsGuess = true });

        Assert.Single(plan.Rooms[0].Openings);
        Assert.Empty(plan.Warnings);
    }

    [Theory]
    [InlineData(MarkKind.Room, "in no room")]
    [InlineData(MarkKind.KeepClear, "in no room")]
    [InlineData(MarkKind.LeaveAlone, "in no room")]
    [InlineData(MarkKind.Volume, "no level floor")]
    [InlineData(MarkKind.Door, "no room's wall")]
    [InlineData(MarkKind.Entrance, "no door is within")]
    public void A_mark_that_has_no_effect_is_reported(MarkKind kind, string cause)
    {
        string warning = Assert.Single(
            Scan(new LevelMark(kind, new(3, 20, 3)) { Size = new(2, 2, 2), Name = "lost" }).Warnings
        );

        Assert.Contains("\"lost\"", warning);
        Assert.Contains(cause, warning);
    }

    [Fact]
    public void A_wall_of_glass_in_a_file_is_a_window()
    {
        using var folder = new Folder();
        string level = Obj("room", ScanTests.OneRoom(), first: 1, out int count);
        string glass = Obj("north", new Blockout().Bar(new(1, 5), new(5, 5), 0, 0, 2.4), count + 1, out _);
        string path = folder.Write("level.obj", $"{level}usemtl Clear_Glass\n{glass}");

        Opening window = Assert.Single(PlanFile.Read(path).Rooms[0].Openings, opening => !opening.IsWay);
        Assert.Equal((4, 0, 2.4), (Math.Round(window.Width, 2), window.Sill, window.Top));
    }

    [Fact]
    public void A_wide_pane_down_to_the_floor_is_no_door()
    {
        var level = new Blockout()
            .Sheet(new(-1, -1), new(7, 6), 0)
            .Room(default, new(6, 5), 0, 2.7, new Hole(2, 2, Sill: 0.1) { IsShut = true });
        var glass = new LevelMark(MarkKind.Window, new(2.9, 1.1, -0.1)) { Size = new(2, 2, 0) };

        Assert.Equal(
            OpeningKind.Window,
            Assert.Single(Scanner.Scan(level.Corners, new() { Marks = [glass] }).Rooms[0].Openings).Kind
        );
    }

    [Fact]
    public void A_plan_warns_once_its_mesh_has_changed_in_more_than_its_line_ends()
    {
        using var folder = new Folder();
        string mesh = Obj("room", ScanTests.OneRoom(), first: 1, out _);
        Folder.Run("scan", folder.Write("level.obj", mesh), "--out", folder["plan.yaml"]);

        folder.Write("level.obj", mesh.Replace("\n", "\r\n"));
        Assert.Empty(PlanFile.Read(folder["plan.yaml"]).Warnings);
        folder.Write("level.obj", Obj("room", ScanTests.OneRoom(turn: 5), first: 1, out _));
        Assert.Contains("level.obj has changed", Assert.Single(PlanFile.Read(folder["plan.yaml"]).Warnings));
    }

    [Fact]
    public void A_scale_that_is_suggested_builds_on_the_one_that_was_given()
    {
        using var folder = new Folder();
        string path = folder.Write("level.obj", Obj("room", ScanTests.OneRoom(), first: 1, out _));

        Assert.Contains("--scale 1.", Folder.Run("scan", path, "--scale", "3", "--out", folder["plan.yaml"]).Error);
    }

    static string Obj(string name, Blockout mesh, int first, out int count)
    {
        count = mesh.Corners.Length;
        IEnumerable<string> vertices = mesh.Corners.Select(corner =>
            Invariant($"v {corner.X} {corner.Y} {corner.Z}\n")
        );
        IEnumerable<string> faces = Enumerable
            .Range(first, count)
            .Chunk(3)
            .Select(face => $"f {string.Join(' ', face)}\n");
        return $"o {name}\n{string.Concat(vertices)}{string.Concat(faces)}";
    }
}
