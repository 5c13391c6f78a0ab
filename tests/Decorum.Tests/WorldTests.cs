using Decorum.Formats.Landscapes;

namespace Decorum.Tests;

public class WorldTests
{
    internal const string Island = """
        size: [640, 512]
        water: 10
        terrain: {heights: 14..44, scale: 500}
        sculpt: [{lower: 40, at: [320, 250], radius: 110}]
        biomes: {arctic: {height: 38..}, forest: {}}
        paint: [{biome: desert, outline: [[450, 380], [700, 380], [700, 600], [450, 600]]}]
        places: {west: {at: [130, 250], houses: 8}, east: {at: [520, 260]}, north: {at: [300, 30]}}

        """;

    internal static readonly WorldDesign Design = Read(Island);

    internal static WorldDesign Read(string text, string path = "world.yaml") =>
        WorldReader.Read(Document.Parse(text, path), path);

    internal static World Build(WorldDesign design = null, long seed = 1, WorldOptions options = null) =>
        new(design ?? Design, Starter.Kit, Starter.Recipes, seed, options);

    internal static Item[] Outdoors(World world) =>
        [.. world.Board.All<Planting>().SelectMany(planting => planting.Items)];

    internal static string[] State(World world) =>
        [
            .. Outdoors(world).Select(item => $"{item.Id} {item.Prop} {item.Position} {item.Rotation} {item.Scale}"),
            .. world.Problems,
            .. world.Board.All<House>().Select(house => $"{house}"),
            .. world.Board.All<Road>().Select(road => string.Join(" ", road.Points)),
            .. world.Board.All<Ground>().Select(ground => string.Join(" ", ground.Heights)),
        ];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void No_plant_floats_drowns_or_stands_on_a_road_or_in_a_house(long seed)
    {
        World world = Build(seed: seed);
        var roads = world
            .Board.All<Road>()
            .Select(road =>
                (
                    road.Width,
                    Line: Shapes.Factory.CreateLineString([.. road.Points.Select(point => Shapes.At(point.Flat))])
                )
            )
            .ToList();
        var floors = world.ToScene().Rooms.Select(room => Oracle.Floor(room.Room)).ToList();
        Assert.True(roads.Count >= 2 && floors.Count >= 20 && Outdoors(world).Length > 500);
        Assert.All(Outdoors(world), item =>
        {
            double ground = world.GroundAt(item.Position.Flat).HeightAt(item.Position.Flat);
            var foot = Shapes.Factory.CreatePoint(Shapes.At(item.Position.Flat));
            Assert.InRange(ground - item.Position.Y, 0, 0.25 * item.Prop.Size.Longest * item.Scale);
            Assert.True(ground > 10);
            Assert.DoesNotContain(roads, road => road.Line.Distance(foot) < road.Width / 2);
            Assert.DoesNotContain(floors, floor => floor.Distance(foot) < 1);
        });
    }

    [Fact]
    public void Trees_stand_upright_rocks_lie_with_the_ground_and_each_keeps_its_spacing_across_tiles()
    {
        World world = Build();
        Item[] trees = [.. Outdoors(world).Where(item => item.Id.StartsWith("trees/", StringComparison.Ordinal))];
        Assert.All(trees, tree => Assert.Single(trees, other => (other.Position - tree.Position).Flat.Length < 6.499));
        Assert.All(trees, tree => Assert.Equal(1, tree.Rotation.Rotate(new Vec3(0, 1, 0)).Y, 4));
        Assert.All(Outdoors(world).Where(item => item.Id.StartsWith("rocks/", StringComparison.Ordinal)), rock =>
        {
            Vec3 along = rock.Rotation.Rotate(new Vec3(0.001, 0, 0));
            Ground ground = world.GroundAt(rock.Position.Flat);
            double rise = ground.HeightAt(rock.Position.Flat + along.Flat) - ground.HeightAt(rock.Position.Flat);
            Assert.InRange(rise - along.Y, -1e-4, 1e-4);
        });
    }

    [Fact]
    public void Biomes_come_from_height_and_paint()
    {
        Item[] items = Outdoors(Build());
        Assert.Contains(items, item => item.Prop.Tags.Contains("dry"));
        Assert.All(items.Where(item => item.Prop.Tags.Contains("dry")), item =>
            Assert.True(item.Position is { X: > 430, Z: > 360 })
        );
        Item[] colder = Outdoors(Build(Read(Island.Replace("38..", "30.."))));
        Item[] snowy = [.. colder.Where(item => item.Prop.Tags.Contains("snowy"))];
        Assert.NotEmpty(snowy);
        Assert.All(snowy, item => Assert.True(item.Position.Y > 28));
    }

    [Fact]
    public void A_tile_made_alone_is_the_same_and_meets_its_neighbour_without_a_seam()
    {
        World whole = Build();
        World lazy = Build(options: new() { Lazy = true });
        lazy.Load(new Tile(1, 1));
        lazy.Update();
        Assert.Equal(whole.Board.Find<Ground>("1_1"), Assert.Single(lazy.Board.All<Ground>()));
        Assert.Equal(
            whole.Board.Find<Planting>("1_1").Items.Select(item => (item.Id, item.Position)),
            Outdoors(lazy).Select(item => (item.Id, item.Position))
        );
        Assert.All(Enumerable.Range(0, 33), row =>
            Assert.Equal(
                whole.Board.Find<Ground>("0_1").Heights[row * 33 + 32],
                whole.Board.Find<Ground>("1_1").Heights[row * 33]
            )
        );
    }

    [Fact]
    public void Roads_span_the_places_go_round_water_and_are_level_with_the_ground()
    {
        string twoPlaces = Island.Replace(", north: {at: [300, 30]}", "").Replace(", houses: 8", "");
        World world = Build(Read(twoPlaces));
        Road road = Assert.Single(world.Board.All<Road>());
        Assert.Equal((new Vec2(520, 260), new Vec2(130, 250)), (road.Points[0].Flat, road.Points[^1].Flat));
        Assert.True(world.GroundAt(new(320, 255)).HeightAt(new(320, 255)) < 10);
        Assert.All(road.Points, point =>
            Assert.InRange(world.GroundAt(point.Flat).HeightAt(point.Flat), Math.Max(10, point.Y - 0.3), point.Y + 0.3)
        );
        string river = twoPlaces.Replace("at: [320, 250], radius: 110", "at: [320, 0], to: [320, 512], radius: 60");
        Assert.Contains("no dry way", Assert.Single(Build(Read(river)).Problems));
    }

    [Fact]
    public void The_easiest_road_goes_round_a_hill_that_the_straight_one_climbs()
    {
        Assert.True(Highest("straight") > 45);
        Assert.True(Highest("easiest") < 10);

        static double Highest(string route)
        {
            string text = $$"""
                size: [640, 512]
                terrain: {heights: 0..0}
                sculpt: [{raise: 50, at: [320, 250], radius: 120}]
                roads: {route: {{route}} }
                places: {a: {at: [50, 250]}, b: {at: [590, 250]} }
                """;
            Road road = Build(Read(text)).Board.All<Road>()[0];
            return road.Points.Max(point => point.Y);
        }
    }

    [Fact]
    public void Houses_face_a_road_stand_clear_of_the_ground_and_are_furnished_when_asked()
    {
        World world = Build(options: new() { Furnish = true });
        Scene scene = world.ToScene();
        Assert.Equal(8, world.Board.All<House>().Count);
        Assert.All(world.Board.All<House>(), house =>
            Assert.Contains(world.Board.All<Road>().SelectMany(road => road.Points), point =>
                (point.Flat - house.Pose.Point(new(0, house.Size.Z / 2 + 6))).Length < 5
            )
        );
        Assert.All(scene.Rooms, room =>
            Assert.All(room.Room.Outline, corner =>
                Assert.InRange(room.Room.Floor - world.GroundAt(corner).HeightAt(corner), 0.1, 4)
            )
        );
        Assert.True(scene.Tagged("bed").Length >= 8);
        Assert.Empty(Oracle.Faults(scene));
        Assert.Empty(Validity.Check(scene));
        Assert.Equal(
            world.Furnish(world.Board.All<House>()[0]).Json(),
            Build().Furnish(world.Board.All<House>()[0]).Json()
        );
    }

    [Fact]
    public void Grown_trees_stand_where_the_kits_did()
    {
        Item[] kit = Outdoors(Build());
        Item[] grown = Outdoors(Build(Read(Island + "trees: grown")));
        Assert.Equal(
            kit.Select(item => (item.Id, item.Position.Flat)),
            grown.Select(item => (item.Id, item.Position.Flat))
        );
        Item oak = grown.First(item => item.Prop.Name == "oak");
        double top = Mesh.Of(oak.Prop).Parts.SelectMany(part => part.Corners).Max(corner => corner.Y);
        Assert.Equal(10, top * oak.Prop.Scale, 0.6);
        Assert.Contains(
            "grows to over",
            Sample.Error(() => Build(Read(Island + "trees: grown\nspecies: {oak: {steps: 20}}")))
        );
    }

    [Fact]
    public void A_game_adds_a_module_in_a_few_lines()
    {
        World world = Build(
            options: new()
            {
                Modules =
                [
                    Module.Converter<House, Clearing>("gardens", (house, _) => new Clearing(house.Id, house.At, 30)),
                ],
            }
        );
        Assert.DoesNotContain(Outdoors(world), item =>
            world.Board.All<House>().Any(house => (house.At - item.Position.Flat).Length < 29.99)
        );
        Assert.Contains("\"Clearing\" -> m", world.Board.ToDot());
    }

    [Theory]
    [InlineData("map.r16", new byte[] { 0, 0, 1, 128, 0, 0, 1, 128 }, 0x8001)]
    [InlineData("map.r8", new byte[] { 0, 51, 0, 51 }, 0xFFFF / 5)]
    public void Raw_heights_keep_every_bit(string name, byte[] bytes, double height)
    {
        using var folder = new Folder();
        folder.Write(name, bytes);
        WorldDesign design = Read($"size: [8, 8]\nterrain: {{map: {name}, heights: 0..1}}", folder["w.yaml"]);
        Assert.Equal(height, design.Relief.Map.At(new Vec2(8, 4)) * 0xFFFF, 6);
    }

    [Fact]
    public void A_mask_paints_a_biome_where_it_is_white()
    {
        using var folder = new Folder();
        folder.Write("mask.png", PngFile.Of(PngFile.Pixels(16, 16, (x, _) => x < 8 ? default : Rgb.White), 16, 16));
        World world = Build(Read("size: [256, 128]\npaint: [{biome: desert, mask: mask.png}]", folder["w.yaml"]));
        Assert.Equal(
            ["forest", "desert"],
            new[] { 60, 200 }.Select(x => world.Design.Biomes[world.GroundAt(new(x, 60)).At(new(x, 60)).Biome].Name)
        );
        folder.Write("mask.png", File.ReadAllBytes(folder["mask.png"])[..50]);
        Assert.Contains(
            "not a whole PNG",
            Sample.Error(() => Read("size: [256, 128]\npaint: [{biome: desert, mask: mask.png}]", folder["w.yaml"]))
        );
    }

    [Theory]
    [InlineData("size: [900000, 900000]", "at most 40000 tiles")]
    [InlineData("size: [90, 90]\nplaces: {a: {at: [100, 5]}}", "outside the world")]
    [InlineData("size: [90, 90]\npaint: [{biome: dessert, outline: []}]", "Did you mean \"desert\"?")]
    [InlineData("size: [90, 90]\nsculpt: [{at: [1, 1], radius: 5}]", "exactly one of flatten, lower, raise")]
    [InlineData("size: [90, 90]\nbiomes: {forest: {tres: {density: 1}}}", "Did you mean \"trees\"?")]
    public void A_mistake_in_a_world_is_named(string text, string message) =>
        Assert.Contains(message, Sample.Error(() => Read(text)));

    [Fact]
    public void The_command_writes_a_scene_of_ground_items_an_instanced_glb_and_pictures()
    {
        using var folder = new Folder();
        string path = folder.Write("w.yaml", "size: [200, 150]\nplaces: {a: {at: [100, 70], houses: 2}}");
        Assert.Equal(0, Folder.Run("world", path, "--out", folder["out"]).Code);
        Assert.Equal(
            ["close.png", "map.png", "scene.glb", "scene.json", "view.png"],
            Directory.GetFiles(folder["out"]).Select(Path.GetFileName).Order()
        );
        Scene scene = SceneFile.Read(folder["out/scene.json"]);
        Assert.All(scene.Items, item => Assert.Equal((Mount.Ground, null), (item.Mount, item.Room)));
        var glb = SharpGLTF.Schema2.ModelRoot.Load(folder["out/scene.glb"]);
        Assert.Equal(scene.Items.Count, glb.LogicalNodes.Sum(node => node.GetGpuInstancing()?.Count ?? 0));
    }
}
