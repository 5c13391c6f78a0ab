using Decorum.Loot;
using Decorum.Plans;
using Decorum.Spaces;

namespace Decorum.Tests;

public class BuiltLevelTests
{
    /// <summary>
    /// Rooms of 5 by 4 m in a row along X, with a way in at the west end and a door in each wall between.
    /// </summary>
    static Plan Row(int rooms, double wall, double step = 0)
    {
        return new Plan([.. Enumerable.Range(0, rooms).Select(RoomAt)]) { IsBuilt = true, WallThickness = 0 };

        Room RoomAt(int index)
        {
            double west = index * (5 + wall);
            double east = west + 5;
            Opening[] doors = [DoorAt(west, index), DoorAt(east, index + 1)];
            return new Room($"r{index}", "storeroom", [new(west, 0), new(east, 0), new(east, 4), new(west, 4)])
            {
                Floor = index * step,
                Openings = index == rooms - 1 ? doors[..1] : doors,
            };
        }

        static Opening DoorAt(double x, int number) =>
            new(OpeningKind.Door, new(x, 1), new(x, 2.2)) { Id = $"d{number}" };
    }

    static Plan With(Plan plan, int index, Func<Room, Room> change) =>
        FixtureTests.Changed(plan, room => room.Id == $"r{index}" ? change(room) : room);

    static Room Locked(Room room) => room with { Openings = [room.Openings[0] with { Lock = new DoorLock("key") }] };

    [Theory]
    [InlineData(0.1, 0)]
    [InlineData(1, 0)]
    [InlineData(2.5, 0.45)]
    public void The_two_sides_of_a_thick_wall_are_one_door(double wall, double step)
    {
        Scene scene = Sample.Usual.Furnish(With(Row(3, wall, step), 2, Locked), 1);
        Level level = Level.Of(scene);

        Assert.Equal([0, 1, 2], level.Graph.Steps);
        Assert.Equal(3, level.Graph.Links.Count);
        Assert.NotEqual("r2", Assert.Single(scene.Items, item => item.Opens == "d2").Room);
        Assert.Empty(Validity.Check(scene.Reread()));

        var map = new WalkMap(level, 0.3);
        Vec2[] stances =
        [
            .. level.Graph.Links.Select(link => map.StanceBefore(link, Math.Max(link.First, link.Second)).Value),
        ];
        bool[] reached = map.Reached([stances[0]], map.Crossings);
        Assert.All(stances, stance => Assert.True(reached[map.IslandAt(stance)]));
    }

    [Fact]
    public void Doors_further_apart_than_any_wall_may_not_share_an_id() =>
        Assert.Contains("Give each its own", Sample.Error(() => Sample.Usual.Furnish(Row(2, wall: 3))));

    [Fact]
    public void A_room_that_is_left_alone_has_its_pins_and_nothing_else()
    {
        Plan plan = FixtureTests.Changed(With(Row(3, 1), 2, Locked), room => room with { Purpose = null });
        plan = With(plan, 1, room => room with { IsLeftAlone = true, Pins = [new Pin("table", new(8.5, 3))] });
        var furnisher = new Furnisher(Starter.Kit, Starter.Recipes, new() { Purpose = "dungeon" });
        foreach (Scene scene in Sample.Seeds(5).Select(seed => furnisher.Furnish(plan, seed)))
        {
            Assert.Contains("table", Assert.Single(scene.Items, item => item.Room == "r1").Prop.TagWords);
            Assert.Null(scene.Rooms[1].Room.Purpose);
            Assert.Equal("r0", Assert.Single(scene.Items, item => item.Opens == "d2").Room);
            Assert.Empty(Validity.Check(scene.Reread()));
        }
    }

    [Fact]
    public void A_key_with_only_rooms_left_alone_before_its_lock_is_reported()
    {
        Plan plan = With(With(Row(2, 1), 1, Locked), 0, room => room with { IsLeftAlone = true });
        Assert.Contains("left alone", Assert.Single(Sample.Usual.Furnish(plan).Unmet).Reason);
    }
}
