namespace Decorum.Tests;

public class TiledDoorTests
{
    const string Drawn = """
        <objectgroup name="rooms">
          <object x="0" y="0" width="35" height="30"/><object x="35" y="0" width="35" height="30"/>
        </objectgroup>
        """;

    const string Painted = """
        <layer name="floor" width="7" height="3">
          <data encoding="csv">1,1,1,0,1,1,1, 1,1,1,0,1,1,1, 1,1,1,0,1,1,1</data>
        </layer>
        """;

    /// <summary>The doors of two rooms side by side, with a door between them and another in the west wall.</summary>
    static Opening[] Doors(string rooms, string properties, string outerName = "front")
    {
        string map = $"""
            <map orientation="orthogonal" width="7" height="3" tilewidth="10" tileheight="10">
              {rooms}
              <objectgroup name="doors">
                <object name="vault" x="34" y="10" width="2" height="10"><properties>{properties}</properties></object>
                <object name="{outerName}" x="-1" y="10" width="2" height="10"/>
              </objectgroup>
            </map>
            """;
        IEnumerable<Opening> openings = Sample.Plan(map, "map.tmx").Rooms.SelectMany(room => room.Openings);
        return [.. openings.Where(opening => opening.Kind == OpeningKind.Door).OrderBy(door => door.Middle.X)];
    }

    static string Property(string name, string value) => $"<property name=\"{name}\" value=\"{value}\"/>";

    [Theory]
    [InlineData(Drawn)]
    [InlineData(Painted)]
    public void A_door_keeps_its_name_its_tags_and_its_lock(string rooms)
    {
        Opening[] doors = Doors(
            rooms,
            Property("tags", "iron, Secret") + Property("lock", "gem") + Property("keys", "2")
        );
        Assert.Equal(("front", null), (doors[0].Id, doors[0].Lock));
        Assert.Equal(("vault", new DoorLock("gem", 2)), (doors[^1].Id, doors[^1].Lock));
        Assert.Equal(["iron", "secret"], doors[^1].Tags);
    }

    [Fact]
    public void An_id_goes_before_a_name() => Assert.Equal("d7", Doors(Drawn, Property("id", "d7"))[^1].Id);

    [Fact]
    public void A_name_that_two_doors_have_is_the_id_of_neither() =>
        Assert.All(Doors(Drawn, "", outerName: "vault"), door => Assert.Null(door.Id));

    [Theory]
    [InlineData("true", "key")]
    [InlineData("false", null)]
    [InlineData("", null)]
    public void A_lock_may_be_a_flag_or_be_left_blank(string value, string? key) =>
        Assert.Equal(key, Doors(Drawn, Property("lock", value) + Property("keys", "1"))[^1].Lock?.Key);
}
