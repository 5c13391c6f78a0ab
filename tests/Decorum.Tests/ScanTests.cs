using CsCheck;
using Decorum.Tests.Greybox;

namespace Decorum.Tests;

/// <summary>What a scan finds in levels that are blocked out here, and so are known.</summary>
public class ScanTests
{
    internal const double Height = 2.7;

    static readonly Hole FrontDoor = new(At: 1.1, Width: 1);

    /// <summary>A room of 6 by 5 m from the origin, with a door from x = 1 to 2 in its wall at z = 0.</summary>
    public static Blockout OneRoom(double turn = 0, bool roof = true, double ground = 3)
    {
        var level = new Blockout { Turn = turn };
        level
            .Box(new(-ground, -0.2, -ground), new(6 + ground, 0, 5 + ground))
            .Room(new(0, 0), new(6, 5), 0, Height, FrontDoor);
        return roof ? level.Box(new(-0.2, Height, -0.2), new(6.2, Height + 0.2, 5.2)) : level;
    }

    internal static Room Only(Blockout level) => Assert.Single(Scanner.Scan(level.Corners).Rooms);

    static Fixture[] At(Room room, Vec3 point, FixtureKind kind) =>
        [
            .. room.Fixtures.Where(fixture =>
                fixture.Kind == kind
                && fixture.Box.DistanceSquared(point.Flat) < 1e-6
                && point.Y >= fixture.Low
                && point.Y <= fixture.High
            ),
        ];

    [Theory]
    [InlineData(Build.Boxes)]
    [InlineData(Build.Faces)]
    [InlineData(Build.Modular)]
    [InlineData(Build.Sloppy)]
    public void A_random_plan_that_is_built_into_a_mesh_is_scanned_back(Build build)
    {
        Gen.Int[0, 1_000_000]
            .Check(15, seed =>
            {
                var house = new RandomHouse(seed, build, rooms: 2 + seed % 5);
                string[] faults = [.. HouseOracle.Faults(house, Scanner.Scan(house.Level.Corners))];
                Assert.True(faults.Length == 0, $"seed {seed}: {string.Join("; ", faults)}");
            });
    }

    [Theory]
    [InlineData(0)]
    [InlineData(37)]
    public void An_outline_lies_on_the_faces_of_the_walls_and_a_door_between_its_jambs(double turn)
    {
        Blockout level = OneRoom(turn);
        Room room = Only(level);

        Assert.Equal(4, room.Outline.Count);
        foreach (Vec2 corner in Rings.Rectangle(default, new(6, 5)).Select(level.InWorld))
            Assert.Contains(room.Outline, found => (found - corner).Length < 0.001);
        Opening door = Assert.Single(room.Openings);
        Assert.True((door.Middle - level.InWorld(new Vec2(1.5, 0))).Length < 0.03);
        Assert.Equal((OpeningKind.Door, 2.1, true), (door.Kind, door.Top, door.IsEntrance));
        Assert.Empty(room.Fixtures);
    }

    [Theory]
    [InlineData(16, 1)]
    [InlineData(48, 2)]
    [InlineData(200, 8)]
    public void A_round_room_of_single_faces_is_one_room_on_its_curve(int faces, int missing)
    {
        var level = new Blockout().Sheet(new(-5, -5), new(5, 5), 0);
        foreach (var (from, to) in Rings.Edges(Rings.Ellipse(default, new(4, 4), faces)).Skip(missing))
            level.Bar(from, to, 0, 0, Height);

        Assert.Equal(faces * 8 * Math.Sin(2 * Math.PI / faces), Only(level).Area, tolerance: 1);
    }

    [Fact]
    public void Only_what_is_under_a_ceiling_has_one()
    {
        Blockout level = OneRoom(roof: false).Box(new(-0.2, Height, -0.2), new(4, Height + 0.2, 5.2));
        Room room = Only(level);

        Assert.True(room.HasCeiling);
        Assert.NotEmpty(At(room, new(5, Height, 2), FixtureKind.Gap));
        Assert.Empty(At(room, new(2, Height, 2), FixtureKind.Gap));
        Assert.False(Only(OneRoom(roof: false)).HasCeiling);
    }

    [Fact]
    public void A_pillar_is_a_hole_and_a_beam_hangs_over_free_floor()
    {
        Room room = Only(OneRoom().Box(new(3, 0, 2), new(3.5, Height, 2.5)).Box(new(0, 2.3, 3.5), new(6, Height, 3.8)));

        Assert.Equal(0.25, -Rings.SignedArea(Assert.Single(room.Holes)), tolerance: 0.005);
        Assert.Equal(2.3, Assert.Single(At(room, new(2, 2.5, 3.6), FixtureKind.Solid)).Low, tolerance: 0.001);
        Assert.Empty(At(room, new(2, 1, 3.6), FixtureKind.Solid));
    }

    [Fact]
    public void The_designers_furniture_is_inside_the_outline_and_a_table_at_any_angle_has_a_top()
    {
        Blockout level = OneRoom().Box(new(4, 0, 4.38), new(5.5, 2, 4.98)).Bar(new(2, 2), new(3.2, 2.9), 0.8, 0, 0.75);
        Room room = Only(level);

        Assert.Equal(30, room.Area, tolerance: 0.01);
        Assert.NotEmpty(At(room, new(4.7, 0.5, 4.7), FixtureKind.Solid));
        Fixture top = Assert.Single(room.Fixtures, fixture => fixture.Kind == FixtureKind.Top);
        Assert.Equal(0.75, top.High, tolerance: 0.001);
        Assert.InRange(top.Size.X * top.Size.Z, 0.85 * 1.5 * 0.8, 1.5 * 0.8);
    }

    [Fact]
    public void A_panel_that_stands_two_millimetres_out_of_its_wall_is_a_fixture() =>
        Assert.NotEmpty(
            At(Only(OneRoom().Bar(new(1, 4.998), new(2, 4.998), 0, 0, Height)), new(1.5, 1.5, 4.999), FixtureKind.Solid)
        );

    [Fact]
    public void A_plinth_is_a_fixture_before_the_wall()
    {
        Room room = Only(OneRoom().Box(new(0, 0, 4.9), new(6, 0.3, 5)));

        Assert.Equal(30, room.Area, tolerance: 0.01);
        Assert.NotEmpty(At(room, new(3, 0.2, 4.91), FixtureKind.Solid));
        Assert.Empty(At(room, new(3, 0.35, 4.95), FixtureKind.Solid));
    }

    [Fact]
    public void Roofs_the_insides_of_blocks_and_the_ground_outside_are_no_rooms()
    {
        Blockout level = OneRoom(ground: 12).Box(new(9, 0, 0), new(14, 3, 5));
        level.Room(new(0, 0), new(6, 5), floor: Height + 0.2, height: 1);

        Assert.Equal(0, Only(level).Floor);
    }

    [Fact]
    public void The_lane_between_two_houses_without_roofs_is_no_corridor()
    {
        Blockout level = OneRoom(roof: false, ground: 12).Room(new(0, 7.4), new(6, 11), 0, Height, FrontDoor);

        Assert.Equal([21.6, 30], Scanner.Scan(level.Corners).Rooms.Select(room => Math.Round(room.Area, 1)).Order());
    }

    [Fact]
    public void A_lone_room_with_only_its_far_walls_is_a_room()
    {
        var level = new Blockout().Sheet(default, new(5, 4), 0);
        level.Bar(default, new(5, 0), 0, 0, Height).Bar(new(0, 4), default, 0, 0, Height);

        Assert.Equal(20, Only(level).Area, tolerance: 0.2);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(1.3)]
    public void Near_walls_that_are_cut_down_are_walls_with_doors_in_them(double low)
    {
        var level = new Blockout().Sheet(new(-0.2, -0.2), new(6.2, 5.2), 0);
        level.Wall(new(-0.2, 5.1), new(6.2, 5.1), 0.2, 0, Height).Wall(new(-0.1, 0), new(-0.1, 5), 0.2, 0, Height);
        level.Wall(new(-0.2, -0.1), new(6.2, -0.1), 0.2, 0, low, FrontDoor).Wall(new(6.1, 0), new(6.1, 5), 0.2, 0, low);
        Room room = Only(level);

        Assert.Equal(30, room.Area, tolerance: 0.05);
        Assert.Equal(1, Assert.Single(room.Openings, opening => opening.IsWay).Width, tolerance: 0.05);
    }

    [Fact]
    public void A_vault_that_starts_low_is_a_room_and_the_block_around_it_is_none()
    {
        var level = new Blockout().Box(new(-3.5, -1, -0.5), new(3.5, 4, 6.5)).Sheet(new(-2.5, 0), new(2.5, 6), 0);
        level.Bar(new(2.5, 0), new(-2.5, 0), 0, 0, 3.4).Bar(new(-2.5, 6), new(2.5, 6), 0, 0, 3.4);
        Vec3[] arch =
        [
            new(-2.5, 0, 0),
            .. Enumerable
                .Range(0, 13)
                .Select(step => new Vec3(
                    -2.5 * Math.Cos(step * Math.PI / 12),
                    0.9 + 2.5 * Math.Sin(step * Math.PI / 12),
                    0
                )),
            new(2.5, 0, 0),
        ];
        foreach (var (from, to) in arch.Zip(arch.Skip(1)))
            level.Face(from, to - from, new(0, 0, 6));

        Assert.Equal((0, 30), (Only(level).Floor, Math.Round(Only(level).Area)));
    }

    [Fact]
    public void A_doorway_is_found_in_a_wall_that_is_set_back_from_its_longer_neighbour()
    {
        var level = new Blockout().Sheet(new(-1, -1), new(9, 6), 0).Room(default, new(8, 5), 0, Height);
        level
            .Wall(new(4, 0), new(4, 3), 0.2, 0, Height)
            .Wall(new(4, 3), new(4, 4.7), 0.12, 0, Height, new Hole(0.5, 0.8));
        level.Wall(new(4, 4.7), new(4, 5), 0.2, 0, Height);

        Assert.All(Scanner.Scan(level.Corners).Rooms, room =>
            Assert.Single(room.Openings, way => way.IsWay && way.Width < 0.9)
        );
    }

    [Fact]
    public void A_straight_flight_joins_two_storeys()
    {
        Blockout level = TwoStoreys(well: new Rect(new(0, 1), new(1, 4)))
            .Steps(new(0.5, 1), new(0.5, 4), 1, 0, 2.9, count: 15);
        Plan plan = Scanner.Scan(level.Corners);

        Assert.Equal([0, 2.9], plan.Rooms.Select(room => room.Floor));
        Stair stair = Assert.Single(plan.Stairs);
        Assert.Equal((StairKind.Stairs, plan.Rooms[0].Id, plan.Rooms[1].Id), (stair.Kind, stair.Lower, stair.Upper));
        Assert.True((stair.From - new Vec2(0.5, 1)).Length < 0.3 && (stair.To - new Vec2(0.5, 3.8)).Length < 0.3);
        Assert.Empty(stair.Bends);
    }

    [Fact]
    public void A_flight_that_doubles_back_is_one_stair_and_its_landing_no_room()
    {
        Blockout level = TwoStoreys(well: new Rect(new(0, 2), new(2, 5)))
            .Steps(new(0.5, 2), new(0.5, 4), 1, 0, 1.45, count: 8)
            .Box(new(0, 0, 4), new(2, 1.45, 5))
            .Steps(new(1.5, 4), new(1.5, 2), 1, 1.45, 2.9, count: 8);
        Plan plan = Scanner.Scan(level.Corners);

        Assert.Equal([0, 2.9], plan.Rooms.Select(room => room.Floor));
        Stair stair = Assert.Single(plan.Stairs);
        Assert.NotEmpty(stair.Bends);
        Assert.True((stair.From - new Vec2(0.5, 2)).Length < 0.4 && (stair.To - new Vec2(1.5, 2.2)).Length < 0.4);
    }

    [Fact]
    public void A_slope_between_two_rooms_is_a_ramp()
    {
        var level = new Blockout().Sheet(new(0, 0), new(5, 5), 0).Sheet(new(11, 0), new(16, 5), 1);
        level.Face(new(5, 0, 1.5), new(0, 0, 2), new(6, 1, 0));
        Vec2[] walls =
        [
            new(0, 0),
            new(5, 0),
            new(5, 1.5),
            new(11, 1.5),
            new(11, 0),
            new(16, 0),
            new(16, 5),
            new(11, 5),
            new(11, 3.5),
            new(5, 3.5),
            new(5, 5),
            new(0, 5),
        ];
        foreach (var (from, to) in Rings.Edges(walls))
            level.Bar(to, from, 0, 0, 4);
        Plan plan = Scanner.Scan(level.Corners);

        Assert.Equal([0, 1], plan.Rooms.Select(room => room.Floor));
        Assert.Equal(StairKind.Ramp, Assert.Single(plan.Stairs).Kind);
        Assert.All(plan.Rooms, room => Assert.Empty(room.Openings));
    }

    [Fact]
    public void Rooms_a_step_apart_share_their_door()
    {
        Blockout level = OneRoom(ground: 6).Box(new(0, 0, -4.2), new(6, 0.17, -0.2));
        level
            .Wall(new(-0.1, -0.2), new(-0.1, -4.4), 0.2, 0, Height)
            .Wall(new(6.1, -0.2), new(6.1, -4.4), 0.2, 0, Height);
        level
            .Wall(new(0, -4.3), new(6, -4.3), 0.2, 0, Height)
            .Box(new(-0.2, Height, -4.4), new(6.2, Height + 0.2, -0.2));
        Plan plan = Scanner.Scan(level.Corners);

        Assert.Equal([0, 0.17], plan.Rooms.Select(room => room.Floor).Order());
        Assert.NotNull(Assert.Single(plan.Rooms.Select(room => Assert.Single(room.Openings).Id).Distinct()));
    }

    [Fact]
    public void Ids_outlast_a_new_room_next_door_and_most_moves_of_a_wall()
    {
        string IdWith(double width, Plan? earlier = null)
        {
            var level = new Blockout()
                .Sheet(new(-1, -1), new(20, 6), 0)
                .Room(new(0, 0), new(width, 5), 0, Height, FrontDoor);
            level.Room(new(11.5, 0), new(18, 5), 0, Height, FrontDoor);
            return Scanner
                .Scan(level.Corners, new() { Earlier = earlier })
                .Rooms.Single(room => room.Contains(new(1, 1)))
                .Id;
        }

        Assert.Equal(Only(OneRoom()).Id, IdWith(6));
        Assert.Equal(IdWith(6), IdWith(6.2));
        var earlier = new Plan([new Room("parlour", null, Rings.Rectangle(default, new(6, 5)))]);
        Assert.Equal("parlour", IdWith(9, earlier));
    }

    [Fact]
    public void The_order_and_the_winding_of_triangles_do_not_matter()
    {
        Blockout level = OneRoom(turn: 20).Box(new(3, 0, 2), new(3.5, Height, 2.5));
        Room backwards = Assert.Single(Scanner.Scan([.. level.Corners.Reverse()]).Rooms);

        Assert.Equal(Only(level).Outline, backwards.Outline);
    }

    /// <summary>
    /// The room of <see cref="OneRoom"/> with another over it, and a well in the corner of the floor between.
    /// </summary>
    static Blockout TwoStoreys(Rect well)
    {
        const double Upper = Height + 0.2;
        Blockout level = OneRoom(roof: false).Room(new(0, 0), new(6, 5), Upper, Height);
        level.Box(new(-0.2, Upper + Height, -0.2), new(6.2, Upper + Height + 0.2, 5.2));
        level
            .Box(new(-0.2, Height, -0.2), new(6.2, Upper, well.Min.Z))
            .Box(new(-0.2, Height, well.Max.Z), new(6.2, Upper, 5.2));
        return level
            .Box(new(-0.2, Height, well.Min.Z), new(0, Upper, well.Max.Z))
            .Box(new(well.Max.X, Height, well.Min.Z), new(6.2, Upper, well.Max.Z));
    }
}
