namespace Decorum.OutsideTests;

public class RealRoomTests : Outside
{
    static readonly Dictionary<string, string[]> Needs = new()
    {
        ["bedroom"] = ["bed"],
        ["living-room"] = ["sofa"],
        ["kitchen"] = ["stove", "sink", "fridge"],
        ["bathroom"] = ["toilet", "sink"],
    };

    static string Rooms => Shared("plans/procthor-rooms.jsonl.gz");

    [Fact]
    public void The_starter_kit_fills_the_real_rooms()
    {
        JsonNode figures = Refereed([Rooms, .. Directory.GetFiles(Shared("plans/procthor-houses"))]);
        Assert.InRange((double)figures["standingPerRoom"], 10, 1000);
        Assert.InRange((double)figures["floorCovered"], 0.28, 0.45);
        Assert.InRange((double)figures["itemsPerRoom"], 50, 1000);
        Scene[] scenes = Scenes();
        Assert.InRange(
            scenes.Sum(scene => scene.Items.Count(item => item.Mount == Mount.Surface)) / (double)figures["rooms"],
            25,
            1000
        );
        foreach (Scene scene in scenes)
        {
            foreach (Room room in scene.Rooms.Select(furnished => furnished.Room))
            {
                var items = scene.Items.Where(item => item.Room == room.Id);
                string[] words = [.. items.SelectMany(item => item.Prop.Tags).SelectMany(path => path.Split('.'))];
                Assert.All(Needs[room.Purpose], tag => Assert.Contains(tag, words));
            }
        }
    }

    [Fact]
    public void Ransacked_and_crowded_rooms_are_valid() =>
        Refereed(Rooms, "--clutter", "1", "--disorder", "1", "--shard", "1/3");
}

public class RealPackTests : Outside
{
    static string Rooms => Shared("plans/procthor-rooms.jsonl.gz");

    [Fact]
    public void The_kenney_packs_furnish_the_real_rooms() =>
        Assert.InRange(
            (double)Refereed(Rooms, Pack("kenney-furniture"), Pack("kenney-food"), "--shard", "2/3")["itemsPerRoom"],
            50,
            1000
        );

    [Fact]
    public void The_kenney_packs_can_be_ransacked() =>
        Refereed(
            Rooms,
            Pack("kenney-furniture"),
            Pack("kenney-food"),
            "--clutter",
            "1",
            "--disorder",
            "1",
            "--shard",
            "1/10"
        );

    [Fact]
    public void An_unedited_import_furnishes_the_real_rooms()
    {
        Decorum("kit", "import", Shared("kits/kenney-furniture"), "--out", "kit.yaml");
        Refereed(Rooms, "--kit", "kit.yaml", "--shard", "3/5");
    }
}

public class RealDungeonTests : Outside
{
    static string[] Dungeons => [.. Directory.GetFiles(Shared("plans/watabou")).Order(StringComparer.Ordinal)];

    [Fact]
    public void The_starter_kit_furnishes_the_dungeons() =>
        Refereed([.. Dungeons, "--purpose", "dungeon", "--shard", "1/2"]);

    [Fact]
    public void The_kaykit_pack_furnishes_the_dungeons() =>
        Refereed([.. Dungeons, "--purpose", "dungeon", Pack("kaykit-dungeon"), "--shard", "2/2"]);

    [Fact]
    public void Tabletop_maps_with_walls_are_furnished() =>
        Refereed([
            .. Directory.GetFiles(Shared("plans/uvtt")).Where(map => !map.Contains("azheim")),
            "--purpose",
            "dungeon",
        ]);
}
