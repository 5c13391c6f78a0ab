using Decorum.Loot;
using Decorum.Plans;
using Decorum.Spaces;

namespace Decorum.Tests;

public class BentStairTests
{
    /// <summary>It climbs 3 m along the west wall, and then 2 m east.</summary>
    public static Stair L => new(new(1, 2), new(3, 5), "low", "high") { Bends = [new(1, 5)] };

    public static Stair U => new(new(1, 2), new(2, 2), "low", "high") { Bends = [new(1, 4.5), new(2, 4.5)] };

    /// <summary>Three quarters of a turn about (3, 4), in six legs.</summary>
    public static Stair Spiral
    {
        get
        {
            Vec2[] line = [.. Enumerable.Range(0, 7).Select(i => new Vec2(3, 4) + Vec2.Toward(45 * i) * 1.1)];
            return new Stair(line[0], line[^1], "low", "high") { Bends = line[1..^1] };
        }
    }

    /// <summary>Two rooms of 6 by 8 m, with the upper floor at 3 m.</summary>
    public static Plan Storeys(Stair stair)
    {
        var low = new Room("low", "storeroom", [new(0, 0), new(6, 0), new(6, 8), new(0, 8)]) { Height = 2.8 };
        Opening door = new(OpeningKind.Door, new(4, 0), new(5, 0));
        return new Plan([low with { Openings = [door] }, low with { Id = "high", Floor = 3 }]) { Stairs = [stair] };
    }

    [Fact]
    public void Every_leg_and_both_landings_are_kept_free_and_the_inside_of_the_bend_is_floor()
    {
        Vec2[][] taken = [Rings.Rectangle(new(0.5, 1.1), new(1.5, 5.5)), Rings.Rectangle(new(0.5, 4.5), new(3, 5.5))];
        Plan plan = FixtureTests.Changed(Storeys(L), room => room with { Pins = [new Pin("barrel", new(2.2, 3.8))] });
        foreach (Scene scene in Sample.Seeds(5).Select(seed => Sample.Usual.Furnish(plan, seed)))
        {
            Assert.Empty(scene.Unmet());
            Assert.Empty(Validity.Check(scene.Reread()));
            Assert.DoesNotContain(scene.Items, item => item.Room == "low" && IsIn(item, taken));
            Assert.DoesNotContain(scene.Items, item =>
                item.Room == "high" && IsIn(item, [Rings.Rectangle(new(0.5, 4.5), new(3.9, 5.5))])
            );
        }

        static bool IsIn(Item item, Vec2[][] areas) =>
            item.Mount == Mount.Floor
            && areas.Any(area => Oracle.Floor(new Room("", "", area)).Buffer(-0.01).Intersects(Oracle.Footprint(item)));
    }

    [Fact]
    public void Steepness_and_the_length_of_a_route_go_by_the_whole_line()
    {
        // Its ends are a metre apart, and its legs 6 m long.
        Scene scene = Sample.Usual.Furnish(Storeys(U));
        Crossing crossing = Assert.Single(new WalkMap(Level.Of(scene), 0.3).Crossings);
        Assert.Equal(6, crossing.Legs.Single(leg => leg.Kind == LegKind.Climb).Length, 0.001);
        Assert.Contains("too steep", Sample.Error(() => Sample.Usual.Furnish(Storeys(U with { Bends = [] }))));
    }

    [Fact]
    public void A_spiral_joins_its_storeys()
    {
        Scene scene = Sample.Usual.Furnish(Storeys(Spiral));
        Assert.Empty(scene.Unmet());
        Assert.Empty(Validity.Check(scene.Reread()));
        Assert.Single(new WalkMap(Level.Of(scene), 0.3).Crossings);
    }

    [Fact]
    public void A_ladder_cannot_bend_and_a_bend_must_be_a_point()
    {
        Assert.Contains("cannot have \"bends\"", ErrorOf(L with { Kind = StairKind.Ladder }));
        Assert.Contains("by way of its bends", ErrorOf(L with { Bends = [new(double.NaN, 0)] }));

        static string ErrorOf(Stair stair) => Sample.Error(() => Sample.Usual.Furnish(Storeys(stair)));
    }

    [Fact]
    public void A_built_stair_that_ends_under_a_wall_is_left_sideways()
    {
        Plan plan = Storeys(new Stair(new(2, 4), new(2, 7.7), "low", "high")) with { IsBuilt = true };
        foreach (Scene scene in Sample.Seeds(4).Select(seed => Sample.Usual.Furnish(plan, seed)))
        {
            Assert.Empty(scene.Rooms[1].Warnings);
            Assert.Single(new WalkMap(Level.Of(scene), 0.3).Crossings);
        }
    }

    [Theory]
    [InlineData(1, 4, 1, 7.7)] // Its head is close under a wall.
    [InlineData(1, 3, 1, 3.3)] // It is short and steep.
    [InlineData(-3, 2, -3, 6)] // It is outside both rooms.
    [InlineData(3, 6, 3, 10)] // It leaves the upper room behind.
    public void A_built_stair_is_no_error_whatever_its_shape(double x0, double z0, double x1, double z1)
    {
        Plan plan = Storeys(new Stair(new(x0, z0), new(x1, z1), "low", "high"));
        Assert.Throws<DecorumException>(() => Sample.Usual.Furnish(plan));

        Scene scene = Sample.Usual.Furnish(plan with { IsBuilt = true });
        Assert.Empty(scene.Unmet().Concat(scene.Unmet));
        Assert.Empty(Validity.Check(scene.Reread()));
        Assert.All(scene.Rooms, room => Assert.InRange(scene.Items.Count(item => item.Room == room.Room.Id), 12, 999));
        Assert.Equal([0, 1], Level.Of(scene).Graph.Steps);
    }
}
