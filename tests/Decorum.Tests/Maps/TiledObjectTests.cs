using Decorum.Formats.Levels;
using static Decorum.Tests.Drawn;

namespace Decorum.Tests;

/// <summary>Tiled maps whose rooms are objects.</summary>
public sealed class TiledObjectTests : IDisposable
{
    const string Hall = "<object name='hall' type='room' width='60' height='40'/>";
    const string Door = "<object type='door' x='20' y='-1' width='10' height='2'/>";

    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    Plan Read(string body) => PlanFile.Read(folder.Write("map.tmx", Tmx(body)));

    [Fact]
    public void An_object_has_what_its_template_has_unless_it_has_its_own()
    {
        folder.Write(
            "kinds/room.tx",
            """
            <template><object class="room" width="50" height="40"><properties>
              <property name="purpose" value="crypt"/><property name="height" value="4"/>
            </properties></object></template>
            """
        );
        string own = Property("purpose", "library");
        Room room = Read(
            $"<objectgroup><object template='kinds/room.tx' x='10' width='30'>{own}</object></objectgroup>"
        ).Rooms[0];
        Assert.Equal(("library", 4, 12), (room.Purpose, room.Height, room.Area));
    }

    [Fact]
    public void A_template_in_json_has_its_own_tileset()
    {
        folder.Write("t/set.tsj", """{"tilewidth": 10, "tileheight": 10, "tiles": [{"id": 4, "type": "window"}]}""");
        folder.Write(
            "t/w.tj",
            """{"tileset": {"firstgid": 1, "source": "set.tsj"}, "object": {"gid": 5, "type": ""}}"""
        );
        Plan plan = Read($"<objectgroup>{Hall}<object template='t/w.tj' x='30' y='5'/></objectgroup>");
        Opening window = Assert.Single(plan.Rooms[0].Openings);
        Assert.Equal((OpeningKind.Window, new Vec2(3.5, 0)), (window.Kind, window.Middle));
    }

    [Theory]
    [InlineData("", "", 6, 3)]
    [InlineData("objectalignment='topleft'", "", 6, 7)]
    [InlineData("objectalignment='center'", "", 5, 5)]
    [InlineData("objectalignment='bottomright'", "", 4, 3)]
    [InlineData("objectalignment='center'", "<tileoffset x='5' y='-5'/>", 6, 3)]
    public void A_tile_hangs_from_the_point_that_its_tileset_names(string alignment, string offset, double x, double z)
    {
        string text = Tmx(
            $"<tileset firstgid='1' tilewidth='10' tileheight='10' {alignment}>{offset}</tileset>"
                + "<objectgroup><object gid='1' x='50' y='50' width='20' height='40'/></objectgroup>"
        );
        Assert.Equal(new Vec2(x, z), new TiledMap(Document.Parse(text, "map.tmx")).Objects[0].Middle.Rounded);
    }

    [Fact]
    public void Text_and_what_is_hidden_are_no_rooms()
    {
        Plan plan = Read(
            $"""
            <objectgroup name="rooms">
              {Hall}<object width="30" height="10"><text>Hall</text></object><object width="9" height="9" visible="0"/>
            </objectgroup>
            <group visible="0"><objectgroup name="old">{Hall}</objectgroup></group>
            """
        );
        Assert.Equal("hall", Assert.Single(plan.Rooms).Id);
        Assert.Contains("\"old\"", Assert.Single(plan.Warnings));
    }

    [Fact]
    public void A_door_belongs_to_the_storey_of_the_rooms_in_its_group()
    {
        string loft = $"<object name='loft' type='room' width='60' height='40'>{Property("floor", "3")}</object>";
        Plan plan = Read(
            $"<objectgroup>{Hall}</objectgroup><group>"
                + $"<objectgroup>{loft}</objectgroup><objectgroup>{Door}</objectgroup></group>"
        );
        Assert.Equal([(0, 0), (3, 1)], PlanResolver.Resolve(plan).Select(room => (room.Floor, room.Openings.Count)));
    }

    [Fact]
    public void A_capsule_has_round_ends()
    {
        Plan plan = Read("<objectgroup><object type='room' width='100' height='40'><capsule/></object></objectgroup>");
        Assert.Equal(6 * 4 + Math.PI * 2 * 2, plan.Rooms[0].Area, tolerance: 0.3);
    }
}
