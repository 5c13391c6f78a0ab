using System.Text.Json.Nodes;
using Decorum.Formats.Exports;
using Decorum.Formats.Levels;
using Decorum.Formats.Meshes;
using static Decorum.Tests.Drawn;

namespace Decorum.Tests;

public sealed class UniversalVttTests : IDisposable
{
    const double Cell = 1.524;

    /// <summary>A hall of 10 by 6 cells.</summary>
    static readonly string Hall = Line(2, 2, 12, 2, 12, 8, 2, 8, 2, 2);
    static readonly string FrontDoor = Portal(closed: true, 3, 8, 4, 8);

    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    Plan Read(string text) => PlanFile.Read(folder.Write("map.dd2vtt", text));

    static double[] CellsOf(Plan plan) => [.. plan.Rooms.Select(room => Math.Round(room.Area / Cell / Cell))];

    static Scene Furnish(Plan plan) =>
        new Furnisher(Starter.Kit, Starter.Recipes, new() { Purpose = "storeroom", Attempts = 1 }).Furnish(
            plan,
            seed: 1
        );

    [Fact]
    public void A_room_is_clipped_to_the_picture_and_has_no_wall_there()
    {
        Plan plan = Read(Vtt([Line(10, 2, 40, 2, 40, 8, 10, 8, 10, 2)], []));
        Assert.Equal([4 * 6], CellsOf(plan));
        Fixture gap = Assert.Single(plan.Rooms[0].Fixtures);
        Assert.Equal((FixtureKind.Gap, new Vec2(14 * Cell, 5 * Cell).Rounded), (gap.Kind, gap.At));
    }

    [Fact]
    public void A_wall_with_a_door_across_the_picture_makes_two_rooms()
    {
        Plan plan = Read(Vtt([Line(5, 0, 5, 3), Line(5, 4, 5, 10)], [Portal(closed: true, 5, 3, 5, 4)]));
        Assert.Equal([50, 90], CellsOf(plan));
        Assert.All(plan.Warnings, warning => Assert.Contains("runs off the map", warning));
    }

    [Fact]
    public void The_ground_round_a_building_that_the_picture_cuts_is_no_room() =>
        Assert.Equal([9 * 6], CellsOf(Read(Vtt([Line(14, 2, 5, 2, 5, 8, 14, 8)], [Portal(closed: true, 5, 3, 5, 4)]))));

    [Theory]
    [InlineData(new[] { 6, 8, 6, 2.02, 6, 4 })]
    [InlineData(new[] { 6, 5, 6, 8, 6, 2.1, 6, 2.11, 6, 3 })]
    public void A_wall_that_doubles_back_short_of_another_still_meets_it(double[] wall) =>
        Assert.Equal([24, 36], CellsOf(Read(Vtt([Hall, Line(wall)], [FrontDoor, Portal(closed: true, 8, 8, 9, 8)]))));

    [Fact]
    public void A_sealed_block_in_a_room_is_a_pillar()
    {
        Plan plan = Read(Vtt([Line(1, 0, 13, 0, 13, 10, 1, 10, 1, 0), Line(6, 4, 8, 4, 8, 6, 6, 6, 6, 4)], []));
        Assert.Null(plan.RoomAt(7 * Cell, 5 * Cell));
        Assert.Equal(12 * 10 - 2 * 2, plan.Rooms.Sum(room => room.Area) / Cell / Cell, tolerance: 0.01);
    }

    [Fact]
    public void Rooms_that_are_joined_without_a_door_are_parted()
    {
        Plan plan = Read(
            Vtt([Line(1, 1, 5, 1, 5, 3, 9, 3, 9, 1, 13, 1, 13, 6, 9, 6, 9, 4, 5, 4, 5, 6, 1, 6, 1, 1)], [])
        );
        Assert.Equal([4, 20, 20], CellsOf(plan).Order());
        Assert.Equal(2, plan.Graph().Links.Count(link => !link.LeadsOutside));
    }

    [Fact]
    public void An_open_portal_is_a_window_unless_it_is_the_only_way_in()
    {
        string open = Portal(closed: false, 5, 2, 6, 2);
        Assert.Equal(OpeningKind.Door, Read(Vtt([Hall], [open])).Rooms[0].Openings[0].Kind);
        Assert.Equal(OpeningKind.Window, Read(Vtt([Hall], [open, FrontDoor])).Rooms[0].Openings[0].Kind);
    }

    [Fact]
    public void An_export_keeps_the_owners_map_and_draws_the_props_on_its_picture()
    {
        const int PixelsPerCell = 20;
        byte[] blue = PngFile.Of(PngFile.Pixels(280, 200, (_, _) => new Rgb(0, 0, 1)), 280, 200);
        string image = Convert.ToBase64String(blue);
        string text = Vtt(
            [Line(2, 2, 12, 2), Line(2, 8, 12, 8, 12, 2), Line(2, 8, 2, 2)],
            [Portal(closed: false, 3, 8, 4, 8)],
            $$""", "lights": [{"range": 7.25, "color": "00112233"}], "software": "x", "image": "{{image}}" """,
            left: 1
        );
        Scene scene = Furnish(Read(text));
        JsonNode owners = JsonNode.Parse(text);
        JsonNode ours = JsonNode.Parse(UniversalVttExport.Write(scene));
        Assert.All(["resolution", "portals", "software"], key =>
            Assert.True(JsonNode.DeepEquals(owners[key], ours[key]))
        );
        Assert.True(JsonNode.DeepEquals(owners["lights"][0], ours["lights"][0]));
        Assert.Equal(5, Assert.Single(ours["line_of_sight"].AsArray()).AsArray().Count);

        MapPicture picture = MapPicture.Decode(Convert.FromBase64String((string)ours["image"]));
        Assert.Equal((280, 200), (picture.Width, picture.Height));
        Assert.Equal([0, 0, 255, 255], picture.PixelAt(5, 5).ToArray());
        Item[] barrels = [.. scene.Tagged("barrel").Where(item => item.Mount == Mount.Floor)];
        Assert.NotEmpty(barrels);
        Assert.All(barrels, barrel =>
        {
            Vec2 pixel = (barrel.Middle() / Cell - new Vec2(1, 0)) * PixelsPerCell;
            Assert.NotEqual(0, picture.PixelAt((int)pixel.X, (int)pixel.Z)[0]);
        });
    }

    [Fact]
    public void An_export_says_when_the_map_is_gone_or_its_picture_is_damaged()
    {
        Scene scene = Furnish(Read(Vtt([Hall], [FrontDoor], ", \"image\": \"UklGRg==\"")));
        Assert.Contains("not a whole PNG, JPEG or WebP", Sample.Error(() => UniversalVttExport.Write(scene)));
        File.Delete(folder["map.dd2vtt"]);
        Assert.Contains(
            "map.dd2vtt: the scene was furnished from this map, which is gone",
            Sample.Error(() => UniversalVttExport.Write(scene))
        );
    }

    [Fact]
    public void The_walls_of_any_plan_are_exported_as_joined_lines()
    {
        JsonNode map = JsonNode.Parse(UniversalVttExport.Write(Furnish(Sample.Room("storeroom", 4, 3))));

        // From one side of the door, round four corners, to its other side.
        Assert.Equal(6, Assert.Single(map["line_of_sight"].AsArray()).AsArray().Count);
    }
}
