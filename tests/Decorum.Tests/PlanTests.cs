using System.IO.Compression;
using System.Text;

namespace Decorum.Tests;

public class PlanTests
{
    const string House = """
        {"rooms": [{"id": "room|2", "roomType": "LivingRoom",
                    "floorPolygon": [{"x": 0, "y": 0, "z": 0}, {"x": 0, "y": 0, "z": 4},
                                     {"x": 5, "y": 0, "z": 4}, {"x": 5, "y": 0, "z": 0}]}],
         "walls": [{"id": "w", "roomId": "room|2",
                    "polygon": [{"x": 5, "y": 0, "z": 4}, {"x": 0, "y": 0, "z": 4},
                                {"x": 5, "y": 3, "z": 4}, {"x": 0, "y": 3, "z": 4}]},
                   {"id": "e", "roomId": "room|2", "empty": true,
                    "polygon": [{"x": 0, "y": 0, "z": 0}, {"x": 0, "y": 0, "z": 4}]}],
         "windows": [{"wall0": "w", "holePolygon": [{"x": 1, "y": 0.8}, {"x": 2, "y": 2}]}]}
        """;

    [Fact]
    public void Rooms_that_share_an_edge_are_set_back_and_share_its_door()
    {
        Room[] rooms = PlanResolver.Resolve(
            Sample.Plan(
                """
                wall-thickness: 0.2
                rooms:
                  - {size: [4, 3], openings: [{kind: door, from: [4, 1], to: [4, 2]}]}
                  - {at: [4, 0], size: [3, 3]}
                """
            )
        );
        Assert.Equal([3.9 * 3, 2.9 * 3], rooms.Select(room => room.Area), (a, b) => Math.Abs(a - b) < 0.001);
        Assert.Equal(
            [new Vec2(3.9, 1.5), new Vec2(4.1, 1.5)],
            rooms.Select(room => Assert.Single(room.Openings).Middle)
        );
    }

    [Fact]
    public void Winding_and_spare_corners_change_nothing() =>
        Assert.Equal(
            Sample.Usual.Furnish(Sample.Plan("rooms: [{id: r, purpose: study, size: [4, 3]}]")).Json(),
            Sample
                .Usual.Furnish(
                    Sample.Plan(
                        "rooms: [{id: r, purpose: Study, "
                            + "outline: [[4, 3], [4, 0], [2, 0], [0, 0], [0, 0], [0, 3], [4, 3]]}]"
                    )
                )
                .Json()
        );

    [Fact]
    public void A_room_100_km_out_with_a_door_off_its_wall_is_furnished_as_a_clean_one()
    {
        Scene clean = Sample.Usual.Furnish(Sample.Room("bedroom", 5, 4));
        Scene far = Sample.Usual.Furnish(
            Sample.Plan(
                """
                rooms:
                  - id: r
                    purpose: bedroom
                    outline: [[100000, -100000], [100005, -100000], [100005, -99996], [100000, -99996]]
                    openings: [{kind: door, from: [99999.96, -99999.7], to: [99999.96, -99998.8]}]
                """
            )
        );
        Assert.Equal(clean.Items.Select(item => item.Id), far.Items.Select(item => item.Id));
        Assert.All(clean.Items.Zip(far.Items), pair =>
            Assert.InRange(
                (pair.Second.Position.Flat - pair.First.Position.Flat - new Vec2(100_000, -100_000)).Length,
                0,
                0.001
            )
        );
        Assert.Empty(Validity.Check(far));
    }

    [Fact]
    public void ProcThor_is_mirrored_in_z_and_holes_run_from_the_first_corner_of_their_wall()
    {
        Room room = Assert.Single(PlanResolver.Resolve(Sample.Plan(House, "house.json")));
        Opening window = room.Openings.Single(opening => opening.Kind == OpeningKind.Window);
        Assert.Equal((new Vec2(3.5, -4), 0.8, 2.0, 3.0), (window.Middle, window.Sill, window.Top, room.Height));
        Assert.Equal(4, room.Openings.Single(opening => opening.Kind == OpeningKind.Passage).Width);
    }

    [Fact]
    public void A_gzipped_file_of_lines_holds_a_plan_on_each()
    {
        using var folder = new Folder();
        var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionMode.Compress))
            zip.Write(
                Encoding.UTF8.GetBytes(
                    House.ReplaceLineEndings("") + "\r\n\r\n" + House.ReplaceLineEndings("") + "\r\n"
                )
            );
        Assert.Equal(2, PlanFile.ReadAll(folder.Write("houses.jsonl.gz", packed.ToArray())).Count());
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    public void A_plan_reads_the_same_however_it_was_saved(string encoding, bool mark)
    {
        using var folder = new Folder();
        Encoding saved = Encoding.GetEncoding(encoding);
        string path = folder.Write(
            "plan.YAML",
            [
                .. mark ? saved.GetPreamble() : [],
                .. saved.GetBytes("Rooms:\r\n  - ID: café\r\n    Purpose: Living Room\r\n    SIZE: [4, 4]\r\n"),
            ]
        );
        Assert.Equal(
            Sample.Usual.Furnish(Sample.Plan("rooms: [{id: café, purpose: living-room, size: [4, 4]}]")).Json(),
            Sample.Usual.Furnish(PlanFile.Read(path)).Json()
        );
    }

    [Theory]
    [InlineData(
        "rooms:\n  - size: [4, 4]\n    purpose: kichen",
        "plan.yaml:3:14: room \"room-1\": no recipe named \"kichen\". Did you mean \"kitchen\"? "
            + "The purposes are barracks, bathroom"
    )]
    [InlineData("rooms: [{size: [4, 4]}]", "it has no purpose")]
    [InlineData("rooms: [{purpose: study, outline: [[0, 0], [4, 4], [4, 0], [0, 4]]}]", "crosses itself at")]
    [InlineData("rooms: [{purpose: study, size: [400, 500]}]", "centimetres")]
    [InlineData("rooms: [{purpose: study, size: [4, 4]}, {purpose: study, size: [4, 4]}]", "it overlaps room")]
    [InlineData(
        "rooms: [{purpose: study, size: [4, 4], openings: [{kind: door, from: [2, 2], to: [3, 2]}]}]",
        "does not lie along a wall"
    )]
    [InlineData("rooms: [{purpose: study, size: [4, x]}]", "expected a number")]
    [InlineData(
        "rooms: [{purpose: study, size: [4, 4], items: [{prop: sofaa, at: [2, 2]}]}]",
        "Did you mean \"sofa\"?"
    )]
    [InlineData("rooms: [{purpose: study, size: [4, 4]", "plan.yaml:")]
    [InlineData("version: 1\nrooms:\n\t- size: [4, 4]", "plan.yaml:3:1: this is not valid YAML")]
    [InlineData("rooms:\u00A0\n  - size: [4, 4]\n    purpose: study", "Line 1 has a no-break space")]
    [InlineData("rooms: []", "at least one room")]
    [InlineData("just words", "this is not a plan")]
    public void A_mistake_in_a_plan_is_named(string text, string message) =>
        Assert.Contains(message, Sample.Error(() => Sample.Usual.Furnish(Sample.Plan(text))));

    [Fact]
    public void Watabou_rooms_are_joined_by_corridors_and_a_rotunda_is_round()
    {
        Room[] rooms = PlanResolver.Resolve(
            Sample.Plan(
                """
                {"rects": [{"x": 0, "y": 0, "w": 3, "h": 3}, {"x": 3, "y": 1, "w": 1, "h": 1},
                           {"x": 4, "y": 1, "w": 2, "h": 1}, {"x": 6, "y": 1, "w": 1, "h": 1},
                           {"x": 7, "y": -1, "w": 5, "h": 5, "rotunda": true}],
                 "doors": [{"x": 3, "y": 1, "dir": {"x": 1, "y": 0}, "type": 0},
                           {"x": 6, "y": 1, "dir": {"x": 1, "y": 0}, "type": 1}],
                 "columns": [{"x": 9, "y": 1}]}
                """,
                "d.json"
            )
        );
        Assert.Equal(
            [(false, OpeningKind.Passage), (false, OpeningKind.Door)],
            rooms[..2].Select(room => (room.IsCorridor, Assert.Single(room.Openings).Kind))
        );
        Assert.InRange(rooms[1].Area / (Math.PI * Math.Pow(2.5 * 1.524, 2)), 0.97, 1.01);
        Assert.Single(rooms[1].Holes);
        Assert.Equal((3, true, 2), (rooms.Length, rooms[2].IsCorridor, rooms[2].Openings.Count));
    }

    [Fact]
    public void Universal_vtt_rooms_are_recovered_across_small_gaps_and_within_the_crop()
    {
        static string Line(params double[] n) =>
            JsonText.List(n.Chunk(2), point => Invariant($"{{\"x\": {point[0]}, \"y\": {point[1]}}}"));
        string outerWall = Line(1, 1, 9, 1, 9, 5, 1, 5, 1, 1.1);
        string besideDoor = $"{Line(4, 1.1, 4, 2)}, {Line(4, 3, 4, 5)}";
        string offTheMap = Line(20, 1, 24, 1, 24, 5, 20, 5, 20, 1);
        string text = $$$"""
            {"resolution": {"map_origin": {"x": 0, "y": 0}, "map_size": {"x": 10, "y": 6}},
             "line_of_sight": [{{{outerWall}}}, {{{besideDoor}}}, {{{offTheMap}}}],
             "portals": [{"bounds": {{{Line(4, 2, 4, 3)}}}, "closed": true}]}
            """;
        Room[] rooms = PlanResolver.Resolve(Sample.Plan(text, "map.dd2vtt"));
        Assert.Equal([12, 20], rooms.Select(room => Math.Round(room.Area / 1.524 / 1.524)));
        Assert.All(rooms, room => Assert.Equal(OpeningKind.Door, Assert.Single(room.Openings).Kind));
        Assert.Contains(
            "has no walls",
            Sample.Error(() => Sample.Plan("{\"line_of_sight\": [], \"portals\": []}", "map.uvtt"))
        );
    }

    [Fact]
    public void Tiled_rooms_come_from_objects_or_from_a_floor_layer()
    {
        Room[] drawn = PlanResolver.Resolve(PlanFile.Read(Sample.Example("inn.tmx")));
        Assert.Equal(["tavern", "storeroom", "barracks"], drawn.Select(room => room.Purpose));
        Assert.Equal([3, 1, 1], drawn.Select(room => room.Openings.Count(opening => opening.IsWay)));
        Room[] painted = PlanResolver.Resolve(PlanFile.Read(Sample.Example("keep.tmx")));
        Assert.Equal(6, painted.Count(room => !room.IsCorridor));
        Assert.All(painted, room => Assert.Contains(room.Openings, opening => opening.IsWay));
    }

    [Fact]
    public void Purposes_are_dealt_within_their_counts_by_size_and_depth_and_corridors_stay_corridors() =>
        Assert.All(Sample.Seeds(5), seed =>
        {
            Plan plan = PlanFile.Read(Sample.Example("keep.tmx"));
            RecipeBook book = Sample.Book(
                """
                sets:
                  s:
                    corridor: corridor
                    purposes:
                      throne-room: {count: 1, area: 70..200}
                      treasury: {count: 1, area: 1..200, depth: 1, doors: 1}
                      cell: {count: 0..1}
                      storeroom: {}
                """
            );
            Room[] rooms = new Furnisher(Starter.Kit, book, new() { Purpose = "s" }).Resolve(plan, seed);
            Assert.Equal("throne-room", rooms.MaxBy(room => room.Area).Purpose);
            Assert.Single(rooms.Single(room => room.Purpose == "treasury").Openings);
            Assert.InRange(rooms.Count(room => room.Purpose == "cell"), 0, 1);
            Assert.All(rooms, room => Assert.Equal(room.IsCorridor, room.Purpose == "corridor"));
        });
}
