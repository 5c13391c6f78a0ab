using Decorum.Formats.Meshes;
using static Decorum.Tests.Drawn;

namespace Decorum.Tests;

/// <summary>Tiled maps whose rooms are painted.</summary>
public sealed class TiledTileTests : IDisposable
{
    static readonly string Everywhere = Layer("floor", "#.+");

    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    Plan Read(string body, string[] rows = null) => PlanFile.Read(folder.Write("map.tmx", Tmx(body, rows)));

    /// <summary>Floor is tile 1, wall tile 2 and the gap tile 3.</summary>
    static long ThreeTiles(char sign) => ".#+".IndexOf(sign) + 1;

    [Theory]
    [InlineData("Walls2", "")]
    [InlineData("outer_wall", "")]
    [InlineData("InnerWalls", "")]
    [InlineData("Ground floor walls", "")]
    [InlineData("Murs", "")]
    [InlineData("Layer 2", "class='wall'")]
    [InlineData("COLLISIONS", "visible='0'")]
    public void Walls_are_known_by_their_usual_names(string name, string attributes)
    {
        Plan plan = Read(Everywhere + Layer(name, "#", attributes));
        AssertTwoRooms(plan, OpeningKind.Passage);
        Assert.Empty(plan.Warnings);
    }

    [Fact]
    public void A_layer_takes_the_name_of_its_group() =>
        AssertTwoRooms(
            Read($"{Everywhere}<group name='Walls'>{Layer("base", "#")}</group>{Layer("Doors", "+")}"),
            OpeningKind.Door
        );

    [Fact]
    public void Only_whole_words_count() => AssertTwoRooms(Read(Layer("outdoor floor", ".+")), OpeningKind.Passage);

    [Fact]
    public void With_walls_alone_the_floor_is_what_they_enclose() =>
        AssertTwoRooms(Read(Layer("walls", "#")), OpeningKind.Passage);

    [Fact]
    public void The_user_can_name_layers_and_tiles()
    {
        Plan[] plans =
        [
            Read(Property("wall-layers", "Zed") + Everywhere + Layer("zed", "#")),
            Read(Everywhere + Layer("roof", "#", inner: Property("decorum", "wall"))),
            Read(Property("wall-tiles", "2, 7..9") + Layer("all", ThreeTiles)),
            Read(Property("floor-tiles", "1, 3") + Layer("all", ThreeTiles)),
            Read(
                $"<tileset firstgid='1'><tile id='1'>{Property("decorum", "wall")}</tile></tileset>"
                    + Layer("a", ThreeTiles)
            ),
        ];
        Assert.All(plans, plan => AssertTwoRooms(plan, OpeningKind.Passage));
        Assert.All(plans, plan => Assert.Empty(plan.Warnings));
    }

    [Fact]
    public void A_mistyped_layer_or_role_is_refused()
    {
        Assert.Contains(
            "Did you mean \"floor\"?",
            Sample.Error(() => Read(Property("floor-layers", "flor") + Everywhere))
        );
        Assert.Contains(
            "Did you mean \"wall\"?",
            Sample.Error(() => Read(Layer("a", ".", inner: Property("decorum", "wal"))))
        );
    }

    [Theory]
    [InlineData("<tile id='1' type='Wall'/>")]
    [InlineData("<tile id='1'><properties><property name='collides' value='true'/></properties></tile>")]
    [InlineData("<tile id='1'><properties><property name='walkable' value='false'/></properties></tile>")]
    [InlineData("<tile id='1'><objectgroup><object width='10' height='8'/></objectgroup></tile>")]
    public void A_tileset_in_its_own_file_says_which_tiles_are_walls_however_they_are_flipped(string tile)
    {
        const long Flipped = 0xA000_0000;
        folder.Write(
            "sets/a.tsx",
            $"<tileset tilewidth='10' tileheight='10'>{tile}<tile id='2' class='door'/></tileset>"
        );
        Plan plan = Read(
            "<tileset firstgid='1' source='sets/a.tsx'/>" + Layer("a", sign => Flipped + ThreeTiles(sign))
        );
        AssertTwoRooms(plan, OpeningKind.Door);
        Assert.Empty(plan.Warnings);
    }

    [Fact]
    public void Walls_that_nothing_names_are_guessed_with_a_warning()
    {
        Plan oneLayer = Read(Layer("Tile Layer 1", sign => sign == '#' ? 8 : 5));
        AssertTwoRooms(oneLayer, OpeningKind.Passage);
        Assert.Contains("tiles 8 were taken", Assert.Single(oneLayer.Warnings));

        Plan twoLayers = Read(Everywhere + Layer("Tile Layer 2", "#"));
        AssertTwoRooms(twoLayers, OpeningKind.Passage);
        Assert.Contains("\"Tile Layer 2\" was taken for walls", Assert.Single(twoLayers.Warnings));
    }

    [Theory]
    [InlineData("Ground", "tiles")]
    [InlineData("Tile Layer 1", "walls")]
    [InlineData("Tile Layer 1", "terrain")]
    public void A_vague_name_does_not_hide_the_walls_in_a_layer(string layer, string tileset)
    {
        Plan plan = Read($"<tileset firstgid='1' name='{tileset}'/>" + Layer(layer, sign => sign == '#' ? 2 : 1));
        AssertTwoRooms(plan, OpeningKind.Passage);
        Assert.Contains("tiles 2 were taken", Assert.Single(plan.Warnings));
    }

    [Fact]
    public void A_lone_layer_of_thin_lines_is_walls()
    {
        string side = $"#{new string('.', 10)}#";
        string[] rows = [new('#', 12), .. Enumerable.Repeat(side, 8), new('#', 12)];
        Plan plan = Read(Layer("Tile Layer 1", "#", rows: rows), rows);
        Assert.Equal(10 * 8, Assert.Single(plan.Rooms).Area);
        Assert.Contains("was taken for walls", Assert.Single(plan.Warnings));
    }

    [Fact]
    public void Black_tiles_on_the_floor_are_void()
    {
        byte[] pixels = PngFile.Pixels(20, 10, (x, _) => x < 10 ? new Rgb(0.5f, 0.4f, 0.3f) : new Rgb(0, 0, 0));
        folder.Write("tiles.png", PngFile.Of(pixels, 20, 10));
        const string Tileset =
            "<tileset firstgid='1' tilewidth='10' tileheight='10'><image source='tiles.png'/></tileset>";
        Plan plan = Read(Tileset + Layer("floor", sign => sign == '#' ? 2 : 1));
        AssertTwoRooms(plan, OpeningKind.Passage);
        Assert.Empty(plan.Warnings);
    }

    [Fact]
    public void Walls_may_be_objects() =>
        AssertTwoRooms(
            Read(
                Layer("floor", sign => 1, "offsetx='10' offsety='10'", [.. Enumerable.Repeat(".........", 4)])
                    + """
                    <objectgroup name="Collision" visible="0">
                      <object x="40" y="10" width="10" height="10"/><object x="40" y="30" width="10" height="20"/>
                    </objectgroup>
                    """
            ),
            OpeningKind.Passage
        );

    [Fact]
    public void Stairs_cross_a_drawn_wall_where_collisions_leave_it_open() =>
        AssertTwoRooms(
            Read(Layer("floor", ".") + Layer("walls", "#+") + Layer("stairs", "+") + Layer("collision", "#")),
            OpeningKind.Passage
        );

    [Fact]
    public void Offsets_of_groups_and_layers_add_up()
    {
        Plan plan = Read($"<group offsetx='200'>{Layer("floor", ".+", "offsetx='5' offsety='-30'")}</group>");
        Assert.Equal(new Vec2(21.5, -2), Rings.Extent(plan.Rooms[0].Outline).Min);
    }

    [Fact]
    public void A_hidden_layer_and_a_missing_tileset_are_warned_of()
    {
        Plan plan = Read(
            "<tileset firstgid='1' source='gone.tsx'/>" + Layer("floor", ".+") + Layer("doors", "+", "visible='0'")
        );
        AssertTwoRooms(plan, OpeningKind.Passage);
        Assert.Collection(
            plan.Warnings,
            first => Assert.Contains("\"gone.tsx\" is missing", first),
            second => Assert.Contains("hidden layers were left out: \"doors\"", second)
        );
    }

    [Fact]
    public void Groups_with_a_floor_are_storeys()
    {
        Plan plan = Read($"{Layer("floor", ".+")}<group>{Property("floor", "3")}{Layer("floor", ".+")}</group>");
        Assert.Equal([0, 0, 3, 3], PlanResolver.Resolve(plan).Select(room => room.Floor));
    }

    [Theory]
    [InlineData('+')]
    [InlineData('.')]
    public void The_ground_round_a_house_is_left_out_whether_or_not_it_has_a_door(char gap)
    {
        string grass = new('.', 13);
        string[] rows =
        [
            grass,
            grass,
            grass,
            "...#######...",
            "...#.....#...",
            "...#.....#...",
            "...#.....#...",
            "...#.....#...",
            $"...###{gap}###...",
            grass,
            grass,
            grass,
        ];
        string layers =
            Layer("ground", "#.+", rows: rows) + Layer("walls", "#", rows: rows) + Layer("door", "+", rows: rows);
        Plan plan = Read(layers, rows);
        Assert.InRange(Assert.Single(plan.Rooms).Area, 20, 21);
        Assert.True(Assert.Single(plan.Graph().Links).LeadsOutside);
        Assert.Contains("taken for outside", Assert.Single(plan.Warnings));
        Assert.NotNull(Read(Property("indoors", "true") + layers, rows).RoomAt(1, 1));
    }

    [Fact]
    public void Nothing_is_put_on_the_designers_furniture()
    {
        string[] rows = ["######", "#....#", "#.tt.#", "#....#", "#....#", "######"];
        Plan plan = Read(Layer("floor", ".t", rows: rows) + Layer("Furniture", "t", rows: rows), rows);
        Assert.Equal((new Vec2(2, 2), new Vec2(4, 3)), Rings.Extent(Assert.Single(plan.Rooms[0].KeepClear)));
    }
}
