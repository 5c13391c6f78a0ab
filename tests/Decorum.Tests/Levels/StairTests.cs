namespace Decorum.Tests;

public class StairTests
{
    const string Crowd =
        "{what: wardrobe | chest | chair | picture | rug, count: 60}, {what: chair, at: free, count: 20}";

    static string TwoStoreys(string stair) =>
        "rooms: [{id: down, size: [6, 6]}, {id: up, floor: 3, size: [6, 6]}]\n" + $"stairs: [{{{stair}}}]";

    static NetTopologySuite.Geometries.Polygon Area(double west, double north, double east, double south) =>
        Oracle.Floor(new Room("area", null, Rings.Rectangle(new(west, north), new(east, south))));

    [Fact]
    public void A_flight_and_its_landings_are_free_and_can_be_reached() =>
        Assert.All(Dungeon.Furnish(TwoStoreys("from: [0.6, 1], to: [0.6, 4.5], rooms: [down, up]"), Crowd), scene =>
        {
            Assert.True(scene.Items.Count > 20);
            Assert.DoesNotContain(scene.Items, item => Oracle.Footprint(item).Intersects(Area(0.11, 1.01, 1.09, 4.49)));
            foreach (
                var (room, landing) in new[]
                {
                    ("down", Area(0.11, 0.11, 1.09, 0.99)),
                    ("up", Area(0.11, 4.51, 1.09, 5.39)),
                }
            )
            {
                Item[] solid = [.. scene.Items.Where(item => item.Room == room && item.Prop.Name != "rug")];
                Assert.DoesNotContain(solid, item => Oracle.Footprint(item).Intersects(landing));
            }
            Assert.Empty(Validity.Check(scene.Stored()));
        });

    [Fact]
    public void The_check_finds_an_item_that_was_moved_on_to_the_stairs()
    {
        Scene scene = Dungeon.Furnish(TwoStoreys("from: [3, 1], to: [3, 4.5], rooms: [down, up]"), "{what: chair}")[0];
        Item moved = scene.Items[0] with { Position = new Vec3(3, 0, 2) };
        Assert.Contains(Validity.Check(scene with { Items = [moved] }), fault => fault.Kind == "stairs");
    }

    [Fact]
    public void A_ladder_in_a_corner_is_left_by_a_side_that_has_floor() =>
        Assert.All(Dungeon.Furnish(TwoStoreys("kind: trapdoor, at: [5.5, 5.5], rooms: [down, up]"), Crowd), scene =>
        {
            Assert.Empty(scene.Unmet());
            Assert.Empty(Validity.Check(scene));
        });

    [Fact]
    public void Depth_counts_through_storeys()
    {
        const string Plan = """
            rooms:
              - {id: top, floor: 6, size: [6, 6]}
              - {id: middle, floor: 3, size: [6, 6]}
              - {id: ground, size: [6, 6], openings: [{kind: door, from: [3, 0], to: [4, 0]}]}
            stairs:
              - {from: [1, 1], to: [1, 4], rooms: [ground, middle]}
              - {from: [5, 4], to: [5, 1], rooms: [middle, top]}
            """;
        Assert.Equal([1, 0.5, 0], Dungeon.Furnish(Plan)[0].Rooms.Select(room => room.Room.Depth));
    }

    [Fact]
    public void A_hole_that_was_drawn_for_a_stair_is_not_walled_in()
    {
        const string Plan = """
            rooms: [{id: r, size: [6, 6], holes: [{from: [2.5, 2], to: [3.5, 4.5]}, {from: [5, 1], to: [5.4, 1.4]}]}]
            stairs: [{from: [3, 2], to: [3, 4.5], rooms: [r, null]}]
            """;
        Assert.Equal(5, Assert.Single(Dungeon.Furnish(Plan)[0].Rooms[0].Room.Holes).Min(corner => corner.X));
    }

    [Theory]
    [InlineData("from: [1, 1], to: [1, 4], rooms: [down, upp]", "no room has the id \"upp\". Did you mean \"up\"?")]
    [InlineData("from: [1, 1], to: [1, 4], rooms: [up, down]", "Name the lower room first")]
    [InlineData("from: [1, 1], to: [1, 4], rooms: [null, null]", "it joins no room")]
    [InlineData("from: [1, 1], to: [1, 2], rooms: [down, up]", "too steep")]
    [InlineData("from: [1, 2], to: [1, 5.8], rooms: [down, up]", "of \"up\" before it, and a wall is in the way")]
    [InlineData("from: [9, 1], to: [9, 4], rooms: [down, up]", "that lies outside the room")]
    public void A_stair_that_fits_no_room_is_refused_with_its_place_and_its_cause(string stair, string cause)
    {
        string message = Sample.Error(() => Dungeon.Furnish(TwoStoreys(stair)));
        Assert.StartsWith("plan.yaml:2:10: the stairs at", message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void A_ladder_near_a_wall_is_left_by_a_side_that_has_room() =>
        Assert.Empty(
            Dungeon.Furnish(TwoStoreys("kind: ladder, at: [1.1, 3], facing: 90, rooms: [down, up]"))[0].Unmet()
        );
}
