using Decorum.Plans;
using Decorum.Spaces;

namespace Decorum.Tests;

public class FixtureTests
{
    /// <summary>Between furniture and what is behind it.</summary>
    const double Gap = 0.012;

    /// <summary>A box that is square to the plan, by its least and greatest corners.</summary>
    public static Fixture Block(double x0, double z0, double x1, double z1, double low, double high) =>
        new(new Vec2(x0 + x1, z0 + z1) / 2, new Vec2(x1 - x0, z1 - z0), low, high);

    /// <summary>A room with a door in its west wall, from 0.3 to 1.2 m along it.</summary>
    public static Plan Room(string purpose, double width, double depth, params Fixture[] fixtures) =>
        Changed(Sample.Room(purpose, width, depth), room => room with { Fixtures = fixtures });

    public static Plan Changed(Plan plan, Func<Room, Room> change) =>
        plan with
        {
            Rooms = [.. plan.Rooms.Select(change)],
        };

    /// <summary>A box along each wall of such a room, which leaves out its door.</summary>
    static Fixture[] AllRound(double width, double depth, double thick, double low, double high) =>
        [
            Block(0, 0, width, thick, low, high),
            Block(0, depth - thick, width, depth, low, high),
            Block(width - thick, 0, width, depth, low, high),
            Block(0, 0, thick, 0.3, low, high),
            Block(0, 1.2, thick, depth, low, high),
        ];

    static Fixture[] AsGaps(IEnumerable<Fixture> boxes) =>
        [.. boxes.Select(box => box with { Kind = FixtureKind.Gap })];

    /// <summary>Metres from an item's back to the edge of the room that is behind it.</summary>
    static double Behind(Item item, double width, double depth)
    {
        Vec2 forward = item.Forward();
        Vec2 back = item.Middle() - forward * (item.Prop.Size.Z / 2);
        if (Math.Abs(forward.X) > 0.5)
            return forward.X > 0 ? back.X : width - back.X;
        return forward.Z > 0 ? back.Z : depth - back.Z;
    }

    [Theory]
    [InlineData("wall")]
    [InlineData("corner")]
    [InlineData("anchor.wall")]
    public void Furniture_stands_flush_against_a_plinth(string place)
    {
        Plan plan = Room("test", 6, 5, AllRound(6, 5, 0.15, 0, 0.3));
        string at = place == "anchor.wall" ? "anchor: wall, jitter: 0" : $"at: {place}";
        foreach (Scene scene in Sample.Several($"{{what: wardrobe, {at}, required: true}}", plan: plan))
        {
            Assert.Equal(0.15 + Gap, Behind(scene.One("wardrobe"), 6, 5), 0.001);
            Assert.Empty(Validity.Check(scene));
        }
    }

    [Fact]
    public void Only_the_lining_behind_a_thing_and_at_its_height_keeps_it_out()
    {
        Fixture radiator = Block(2.5, 0, 3.5, 0.2, 0.1, 0.7);
        Fixture dado = Block(0, 0, 6, 0.05, 0.9, 1);
        Fixture[] otherWalls = [Block(0, 3, 6, 5, 0, 2.6), Block(0, 1.9, 1.6, 3, 0, 2.6), Block(4.4, 0, 6, 3, 0, 2.6)];
        Plan plan = Room("test", 6, 5, [radiator, dado, .. otherWalls]);
        const string Bed = "{what: bed, at: wall, align: centre, with: {what: nightstand, at: [left, right]}}";
        foreach (Scene scene in Sample.Several(Bed, plan: plan))
        {
            Assert.Equal(0.2 + Gap, Behind(scene.One("bed"), 6, 5), 0.001);
            Assert.NotEmpty(scene.Tagged("nightstand"));
            Assert.All(scene.Tagged("nightstand"), stand => Assert.Equal(Gap, Behind(stand, 6, 5), 0.001));
        }
    }

    [Theory]
    [InlineData("kitchen")]
    [InlineData("bedroom")]
    [InlineData("living-room")]
    [InlineData("bathroom")]
    [InlineData("library")]
    public void A_room_with_a_plinth_is_as_full_as_a_bare_one_with_the_same_floor(string purpose)
    {
        Plan lined = Room(purpose, 5.2, 4.7, AllRound(5.2, 4.7, 0.1, 0, 0.25));
        Scene[] scenes = [.. Sample.Seeds(20).Select(seed => Sample.Usual.Furnish(lined, seed))];
        Scene[] bare = [.. Sample.Seeds(20).Select(seed => Sample.Usual.Furnish(Room(purpose, 5, 4.5), seed))];

        Assert.All(scenes, scene => Assert.Empty(scene.Unmet()));
        Assert.All(scenes, scene => Assert.Empty(Validity.Check(scene)));
        foreach (Mount mount in new[] { Mount.Floor, Mount.Wall })
            Assert.InRange(Count(scenes, mount), 0.85 * Count(bare, mount), double.MaxValue);

        static int Count(Scene[] all, Mount mount) => all.Sum(scene => scene.Items.Count(item => item.Mount == mount));
    }

    [Fact]
    public void A_run_turns_a_corner_that_has_a_plinth()
    {
        const string Props =
            "  corner: {tags: corner, size: [0.6, 0.9, 0.6]}\n  unit: {tags: unit, size: [0.6, 0.9, 0.6]}\n";
        const string Run = "{run: [{what: unit, count: 1..12}], corner: =corner, length: 6..7}";
        Plan plan = Room("test", 4.6, 4.6, [.. AllRound(4.6, 4.6, 0.1, 0, 0.2), Block(0, 0.3, 0.1, 1.2, 0, 0.2)]);
        plan = Changed(plan, room => room with { Openings = [] });
        Scene[] turning =
        [
            .. Sample.Several(Run, plan: plan, props: Props).Where(one => one.Tagged("corner").Length > 0),
        ];

        Assert.NotEmpty(turning);
        foreach (Scene scene in turning)
        {
            Assert.Equal(2, scene.Tagged("unit").Count(unit => unit.GapTo(scene.One("corner")) < 0.01));
            Assert.All(scene.Items, item => Assert.Equal(0.1 + Gap, Behind(item, 4.6, 4.6), 0.001));
        }
    }

    [Theory]
    [InlineData(0.1, 0.9, 0.003)]
    [InlineData(0.01, 2.6, 0.013)]
    public void A_picture_hangs_on_the_wall_or_on_slight_relief(double thick, double high, double behind)
    {
        Plan plan = Room("test", 6, 5, AllRound(6, 5, thick, 0, high));
        Scene scene = Sample.Furnish("{what: picture, at: wall}", plan);
        Assert.Equal(behind, Behind(scene.One("picture"), 6, 5), 0.001);
        Assert.Empty(Validity.Check(scene));
    }

    [Fact]
    public void A_picture_with_no_flat_wall_says_what_is_in_the_way()
    {
        const string Picture = "{what: picture, at: wall, required: true}";
        Fixture[] panels = AllRound(6, 5, 0.05, 0, 2.6);
        Assert.Contains("hit a fixture", Sample.Furnish(Picture, Room("test", 6, 5, panels)).Unmet()[0].Reason);
        Assert.Contains("has a gap", Sample.Furnish(Picture, Room("test", 6, 5, AsGaps(panels))).Unmet()[0].Reason);
    }

    [Fact]
    public void A_bed_stands_under_a_slope_that_is_too_low_for_a_wardrobe()
    {
        // The ceiling comes down from 1.9 m to 0.8 m over the last 2 m of the room, and only that end has walls free.
        IEnumerable<Fixture> slope = Enumerable
            .Range(0, 10)
            .Select(i => Block(2 + i * 0.2, 0, 4, 2, 1.9 - i * 0.12, 3));
        Plan plan = Room("test", 4, 2, [.. slope]);
        Scene scene = Sample.Furnish("{what: bed, at: wall, required: true}", plan);

        Assert.InRange(scene.One("bed").Middle().X, 2.9, 3);
        Assert.Empty(Validity.Check(scene));
        Assert.All(Sample.Several("{what: wardrobe, at: wall}", plan: plan), other =>
            Assert.InRange(other.One("wardrobe").WorldBounds.Max.X, 0, 2.001)
        );
    }

    [Theory]
    [InlineData(0, 0.04, true)]
    [InlineData(2, 2.3, true)]
    [InlineData(0, 0.5, false)]
    [InlineData(1.2, 1.4, false)]
    public void A_bar_across_a_room_cuts_it_only_between_step_height_and_headroom(double low, double high, bool passes)
    {
        Plan plan = Changed(Room("test", 6, 3, Block(3.9, -1, 4.1, 4, low, high)), room =>
            room with
            {
                Openings = [.. room.Openings, new Opening(OpeningKind.Door, new(6, 1), new(6, 2))],
            }
        );
        Assert.Equal(passes, Sample.Furnish("{what: chest}", plan).Unmet().Length == 0);
    }

    [Fact]
    public void A_door_that_the_level_walls_in_leaves_the_room_furnished()
    {
        Plan plan = Room("bedroom", 6, 5, Block(0.9, 0, 1, 1.6, 0, 1), Block(0, 1.5, 1, 1.6, 0, 1));
        Scene scene = Sample.Usual.Furnish(plan with { IsBuilt = true }, 1);

        Assert.NotEmpty(scene.Tagged("bed"));
        Assert.Empty(scene.Unmet());
        Assert.Contains("cannot walk to the door", Assert.Single(scene.Rooms[0].Warnings));
        Assert.Empty(Validity.Check(scene));
    }

    [Fact]
    public void A_sill_across_a_door_is_stepped_past()
    {
        Scene scene = Sample.Usual.Furnish(Room("bedroom", 5, 4, Block(0, 0, 0.15, 4, 0, 0.1)), 1);
        Assert.Empty(scene.Unmet());
    }

    [Fact]
    public void A_tall_thing_backs_on_an_open_edge_only_when_it_must()
    {
        Fixture[] gaps = AsGaps(AllRound(6, 5, 0.04, 0.9, 2.6));
        Plan oneWall = Room("test", 6, 5, gaps[1..]);
        Plan yard = Room("test", 6, 5, gaps);
        const string Required = "{what: wardrobe, at: wall, required: true}";

        Assert.All(Sample.Several(Required, plan: oneWall), scene =>
            Assert.Equal(1, scene.One("wardrobe").Forward().Z, 3)
        );
        Assert.Equal("chest", Sample.Furnish("{what: wardrobe, at: wall}, {what: chest, at: wall}", yard).Names());
        Scene forced = Sample.Furnish(Required, yard);
        Assert.Equal("wardrobe", forced.Names());
        Assert.Empty(Validity.Check(forced));
    }

    [Fact]
    public void Nothing_hangs_from_a_ceiling_that_is_not_there()
    {
        const string Lamp = "{what: ceiling-lamp, at: ceiling, required: true}";
        Plan roofless = Changed(Room("test", 6, 5), room => room with { HasCeiling = false });
        Assert.Contains("no ceiling", Assert.Single(Sample.Furnish(Lamp, roofless).Unmet()).Reason);

        Plan skylit = Room("test", 6, 5, AsGaps([Block(0, 0, 4, 5, 2.58, 2.6)]));
        Assert.InRange(Sample.Furnish(Lamp, skylit).One("ceiling-lamp").WorldBounds.Min.X, 4, 6);
    }

    [Fact]
    public void Every_shipped_recipe_lights_a_yard_and_meets_its_requirements()
    {
        foreach (string purpose in Starter.Recipes.Purposes)
        {
            Plan yard = Changed(Room(purpose, 8, 7, AsGaps(AllRound(8, 7, 0.04, 0, 2.6))), room =>
                room with
                {
                    HasCeiling = false,
                }
            );
            Plan roofless = Changed(yard, room => room with { Fixtures = [] });
            // A class needs a wall for its board.
            foreach (Plan plan in purpose == "classroom" ? [roofless] : new[] { yard, roofless })
            {
                Scene scene = Sample.Usual.Furnish(plan, 1);
                Assert.Empty(scene.Unmet().Select(unmet => $"{purpose}: {unmet.What}: {unmet.Reason}"));
                Assert.True(scene.Tagged("light").Any(lamp => lamp.Mount != Mount.Surface), purpose);
            }
        }
    }

    [Fact]
    public void A_check_names_the_fixture_the_gap_and_the_missing_ceiling()
    {
        Scene scene = Sample.Furnish("{what: chest}, {what: picture}, {what: ceiling-lamp}");
        var pillar = new Fixture(scene.One("chest").Middle(), new Vec2(0.1, 0.1), 0, 0.4);
        var gap = new Fixture(scene.One("picture").Middle(), new Vec2(0.1, 0.1), 1, 2) { Kind = FixtureKind.Gap };
        Room changed = scene.Rooms[0].Room with { Fixtures = [pillar, gap], HasCeiling = false };

        Assert.Equal(
            [
                $"it overlaps the fixture at {pillar.At}",
                $"it hangs in the gap at {gap.At}",
                "it had no ceiling to hang from",
            ],
            Validity.Check(scene with { Rooms = [new SceneRoom(changed)] }).Select(fault => fault.Message)
        );
    }

    [Fact]
    public void A_turned_repeat_of_a_room_with_fixtures_has_its_layout()
    {
        Plan plan = Sample.Plan(
            """
            rooms:
              - id: a
                purpose: study
                size: [6, 5]
                openings: [{kind: door, from: [0, 0.3], to: [0, 1.2]}]
                fixtures:
                  - {at: [3, 4.95], size: [6, 0.1], low: 0, high: 0.3}
                  - {at: [3.1, 2.3], size: [1.4, 0.7], facing: 20, low: 0, high: 0.75, kind: top}
              - {id: b, repeat: a, at: [30, 0], turn: 90}
            """
        );
        Scene scene = Sample.Usual.Furnish(plan, 1);
        ILookup<string, string> props = scene.Items.ToLookup(item => item.Room, item => item.Prop.Name);

        Assert.Equal(props["a"], props["b"]);
        Assert.Contains(scene.Items, item => item is { Room: "b", Mount: Mount.Surface, Parent: null });
        Assert.Empty(Validity.Check(scene.Reread()));
    }

    [Fact]
    public void A_hung_thing_is_raised_over_a_high_plinth()
    {
        // Its usual underside is at 1.3 m.
        Scene scene = Sample.Furnish("{what: picture, at: wall}", Room("test", 6, 5, AllRound(6, 5, 0.1, 0, 1.5)));
        Assert.InRange(scene.One("picture").WorldBounds.Min.Y, 1.5, 1.6);
    }

    [Fact]
    public void A_fixture_that_is_no_box_is_refused()
    {
        Fixture sound = Block(1, 1, 2, 2, 0, 1);
        Assert.Contains("size", ErrorOf(sound with { Size = new Vec2(1, 0) }));
        Assert.Contains("must be below", ErrorOf(sound with { Low = 1 }));
        Assert.Contains("has a number", ErrorOf(sound with { Facing = double.NaN }));
        Assert.Contains("over 5000 fixtures", ErrorOf([.. Enumerable.Repeat(sound, 5001)]));

        static string ErrorOf(params Fixture[] fixtures) =>
            Sample.Error(() => Sample.Usual.Furnish(Room("cell", 4, 4, fixtures)));
    }
}
