using System.Text.Json.Nodes;
using Route = Decorum.Loot.Route;

namespace Decorum.Tests;

/// <summary>Loot in levels with entrances, storeys, locks and bars.</summary>
public sealed class LevelLootTests : IDisposable
{
    const string Props = """
          key: {tags: key, mount: surface, size: [0.1, 0.01, 0.04]}
          coin: {tags: coin, mount: surface, size: [0.05, 0.02, 0.05], properties: {shiny: true, gold: 1}}
          jewel: {tags: jewel, mount: surface, size: [0.05, 0.04, 0.05]}
          web: {tags: [web, walk-through], mount: floor, size: [0.3, 2, 4]}
          spawn: {tags: marker, mount: floor, size: [0.6, 1.8, 0.6]}

        """;

    /// <summary>A room with a flight up to one just like it.</summary>
    const string TwoStoreys = """
        rooms:
          - {id: down, purpose: test, size: [12, 8], openings: [{kind: door, from: [0, 3.5], to: [0, 4.5]}]}
          - {id: up, purpose: test, floor: 3, size: [12, 8]}
        stairs: [{from: [4, 7], to: [9, 7], rooms: [down, up]}]
        """;

    static readonly Kit Kit = Sample.Kit(Sample.Blocks + Props);
    static readonly LootRequest Usual = new() { Kit = Kit };
    static readonly Lazy<Scene> Keep = new(() =>
        new Furnisher(Starter.Kit, RecipeFile.Read([Sample.Example("tower-keep-level.yaml")])).Furnish(
            PlanFile.Read(Sample.Example("tower-keep.yaml")),
            seed: 2
        )
    );

    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    static Scene Furnish(string plan, string rules = "") => Sample.Furnish(rules, Sample.Plan(plan), props: Props);

    /// <summary>
    /// Rooms of 6 m: a, b and c in a row from the entrance, and d and e beside a and b. The way by d and e to b is
    /// there only if it is asked for. The key of "ab" is in the far corner of d.
    /// </summary>
    static string Block(string ab = "", bool wayRound = false, string inB = "", string inC = "")
    {
        string round = wayRound ? "{kind: door, from: [6, 2.5], to: [6, 3.5]}" : "";
        string key = ab.Contains("lock") ? "{prop: key, at: [1, 5], height: 0, opens: ab}" : "";
        return $$"""
            rooms:
              - id: a
                purpose: test
                size: [6, 6]
                openings:
                  - {kind: door, tags: entrance, from: [0, 2.5], to: [0, 3.5]}
                  - {kind: door, id: ab, from: [6, 2.5], to: [6, 3.5], {{ab}}}
                  - {kind: door, from: [2.5, 6], to: [3.5, 6]}
              - {id: b, purpose: test, at: [6, 0], size: [6, 6], {{inB}}
                 openings: [{kind: door, from: [6, 2.5], to: [6, 3.5]}, {kind: door, from: [2.5, 6], to: [3.5, 6]}]}
              - {id: c, purpose: test, at: [12, 0], size: [6, 6], {{inC}}}
              - {id: d, purpose: test, at: [0, 6], size: [6, 6], openings: [{{round}}], items: [{{key}}]}
              - {id: e, purpose: test, at: [6, 6], size: [6, 6]}
            """;
    }

    static LootLayout Place(string plan, LootRequest request = null, long seed = 0) =>
        LootPlacer.Place(Level.Of(Furnish(plan)), request ?? Usual, seed);

    /// <summary>The rooms of the block that a path is in, one after another.</summary>
    static string RoomsOf(Route path)
    {
        char[] rooms =
        [
            .. Polylines.Resample(path.Points, 200).Select(p => "abcde"[(int)(p.X / 6) + 3 * (int)(p.Z / 6)]),
        ];
        return string.Concat(rooms.Where((room, i) => i == 0 || rooms[i - 1] != room));
    }

    static LootRequest ToC => Usual with { To = [new(15, 3)] };

    [Fact]
    public void Paths_run_from_the_entrance_to_the_middle_of_the_deepest_room()
    {
        Route path = Assert.Single(Place(Block()).Paths);
        Assert.InRange((path.Points[0] - new Vec2(0, 3)).Length, 0.25, 0.5);

        // c and e are both two doors in, and c comes first.
        Assert.InRange((path.Points[^1] - new Vec2(15, 3)).Length, 0, 0.1);
    }

    [Fact]
    public void An_exit_goes_before_the_deepest_room()
    {
        string plan = Block().Replace("openings: []", "openings: [{kind: door, tags: exit, from: [0, 3], to: [0, 4]}]");
        Assert.Equal("ad", RoomsOf(Assert.Single(Place(plan).Paths)));
    }

    [Fact]
    public void A_locked_exit_is_come_to_with_its_key()
    {
        const string Exit = "openings: [{kind: door, id: out, tags: exit, lock: key, from: [0, 3], to: [0, 4]}]";
        const string Key = "items: [{prop: key, at: [5, 3], height: 0, opens: out}]";
        Assert.Equal("abcbad", RoomsOf(Assert.Single(Place(Block(inC: Key).Replace("openings: []", Exit)).Paths)));
    }

    [Fact]
    public void A_level_of_one_room_is_crossed_to_its_far_side()
    {
        Route path = LootPlacer.Place(Level.Of(Sample.Room("test", 10, 4)), new()).Paths[0];
        Assert.True(path.Points[^1].X > 5);
    }

    [Theory]
    [InlineData("", true, "abc adebc")]
    [InlineData("lock: key", false, "adabc")]
    [InlineData("lock: key", true, "adebc")]
    [InlineData("tags: barred", true, "adebc")]
    [InlineData("tags: barred", false, "abc")]
    [InlineData("tags: secret", true, "adebc")]
    [InlineData("tags: secret", false, "abc")]
    public void A_shut_door_is_passed_only_if_it_must_be_and_a_lock_after_its_key(string door, bool round, string rooms)
    {
        LootLayout layout = Place(Block(door, round), ToC);
        Assert.Equal(rooms, string.Join(" ", layout.Paths.Select(RoomsOf)));
        Assert.Empty(layout.Unmet);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    public void Paths_and_simulated_players_go_to_the_key_itself(int players)
    {
        Route path = Assert.Single(Place(Block("lock: key"), ToC with { Simulate = players }).Paths);
        Assert.InRange(Polylines.Distance(path.Points, new Vec2(1, 11)), 0, 0.1);
    }

    [Fact]
    public void A_lock_whose_key_is_on_the_other_side_is_reported()
    {
        LootLayout layout = Place(Block("lock: key"), Usual with { From = [new(15, 3)], To = [new(2, 2)] });
        Assert.Contains("its keys cannot be fetched first", Assert.Single(layout.Unmet));
    }

    [Theory]
    [InlineData("tags: secret", "a b c d e")]
    [InlineData("tags: barred", "a d")]
    public void Loot_may_lie_behind_a_secret_door_and_not_behind_bars(string door, string rooms)
    {
        LootLayout layout = Place(Block(door), Usual with { To = [new(3, 9)], Unseen = 40 });
        Assert.Equal(rooms.Split(' '), layout.Items.Select(loot => loot.Item.Room).Distinct().Order());
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("lock: key", false)]
    public void Shared_loot_is_a_key_only_where_no_lock_takes_one(string door, bool isKey)
    {
        LootLayout layout = Place(Block(door), ToC with { Shared = 8 });
        Assert.Equal(8, layout.Items.Count);
        Assert.All(layout.Items, loot => Assert.Equal((isKey, null), (loot.Item.Prop.Name == "key", loot.Item.Opens)));
    }

    [Fact]
    public void Loot_that_fits_a_lock_lies_before_it()
    {
        LootLayout layout = Place(Block("lock: key"), ToC with { Shared = 40, What = "key" });
        Assert.Equal(["a", "d"], layout.Items.Select(loot => loot.Item.Room).Distinct().Order());
        Assert.Contains("before any lock", Assert.Single(layout.Unmet));
    }

    [Fact]
    public void Markers_and_props_that_are_walked_through_bend_no_path()
    {
        string plan = Block(inB: "items: [{prop: web, at: [2, 3]}, {prop: spawn, at: [4, 3]}],");
        Assert.Equal(2, Furnish(plan).Items.Count);
        Assert.Equal(2, Assert.Single(Place(plan, ToC with { From = [new(1, 3)] }).Paths).Points.Count);
    }

    [Fact]
    public void A_path_climbs_a_flight_from_its_foot_to_its_head()
    {
        Route path = Place(TwoStoreys).Paths[0];
        int head = path.Floors.ToList().IndexOf(3);
        Assert.Equal((new Vec2(4, 7), new Vec2(9, 7)), (path.Points[head - 1], path.Points[head]));
        Assert.Equal(path.Points.Select((_, i) => i < head ? 0.0 : 3), path.Floors);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void On_one_storey_a_path_goes_round_the_flight_or_its_well(double floor)
    {
        var request = new LootRequest { From = [new(2, 7)], To = [new(11, 7)] };
        Route path = Assert.Single(LootPlacer.Place(Level.Of(Sample.Plan(TwoStoreys), floor), request).Paths);
        Assert.InRange(path.Points.Min(point => point.Z), 6.2, 6.25);
        Assert.Equal([floor], path.Floors.Distinct());
    }

    [Fact]
    public void Nothing_is_seen_from_another_storey()
    {
        // With a view all round, the path sees all of its own storey but for the strip behind the flight.
        LootRequest request = Usual with { From = [new(1, 1)], To = [new(11, 1)], Fov = 360, Shared = 3, Unseen = 3 };
        LootLayout layout = Place(TwoStoreys, request with { FromFloor = 3, ToFloor = 3 });
        Assert.Equal([3, 3, 3, 0, 0, 0], layout.Items.Select(loot => loot.Position.Y));
        Assert.Empty(layout.SeenFrom(0, floor: 0));
        Assert.InRange(Math.Abs(layout.SeenFrom(0, floor: 3).Sum(Rings.SignedArea)), 94, 98);
        Assert.All(layout.Items, loot => Assert.InRange((loot.Item.Middle() - loot.Position.Flat).Length, 0, 0.001));
        Assert.All(layout.Items, loot => Assert.InRange(loot.Position.X, 0, 12));
    }

    [Fact]
    public void However_much_loot_there_is_none_is_in_water_on_stairs_or_where_a_character_stands()
    {
        string plan = TwoStoreys.Replace("id: down,", "id: down, water: [[[8, 0], [12, 0], [12, 3], [8, 3]]],");
        Scene scene = Furnish(plan, "{what: chest, count: 3}, {what: chair, count: 2}");
        LootRequest request = Usual with { Shared = 400, Unseen = 400, Spacing = 0.3 };
        LootLayout layout = LootPlacer.Place(Level.Of(scene), request);
        Assert.True(layout.Items.Count > 300);
        foreach (LootItem loot in layout.Items)
        {
            var (x, z) = loot.Position.Flat;
            bool isDown = loot.Item.Room == "down";
            Assert.False(isDown && x > 8 && z < 3, $"{loot.Id} is in the water");
            bool onLanding = isDown ? x is > 3.1 and <= 4 : x is >= 9 and < 9.9;
            Assert.False(z is > 6.5 and < 7.5 && (onLanding || x is > 4 and < 9), $"{loot.Id} is on the stairs");
            IEnumerable<Vec2> uses = scene.Items.Where(item => item.Room == loot.Item.Room).SelectMany(i => i.Use);
            Assert.All(uses, use => Assert.True((use - loot.Position.Flat).Length > 0.25));
        }
        Assert.Empty(Validity.Check(layout.Scene));
    }

    [Fact]
    public void In_the_keep_every_key_is_fetched_before_its_lock_and_the_roof_is_reached()
    {
        Route path = LootPlacer.Place(Level.Of(Keep.Value), new() { Kit = Starter.Kit }).Paths[0];
        int[] corners = [.. Enumerable.Range(0, path.Points.Count)];
        int inLibrary = corners.First(i => path.Floors[i] == 3.2 && path.Points[i].X > 9);
        int inSolar = corners.First(i => path.Floors[i] == 6.4);
        Item[] keys = [.. Keep.Value.Items.Where(item => item.Opens is not null)];
        Assert.Equal(3, keys.Length);
        foreach (Item key in keys)
        {
            double floor = Keep.Value.Rooms.Single(room => room.Room.Id == key.Room).Room.Floor;
            IEnumerable<int> before = corners.Take(key.Opens == "library-door" ? inLibrary : inSolar);
            Assert.Contains(before, i => path.Floors[i] == floor && (path.Points[i] - key.Middle()).Length < 1.2);
        }
        Assert.InRange((path.Points[^1] - new Vec2(8.4, 7.4)).Length, 0, 1);
    }

    [Fact]
    public void A_storey_alone_is_walked_from_its_stair_and_keys_below_count_as_fetched()
    {
        LootLayout layout = LootPlacer.Place(Level.Of(Keep.Value, floor: 3.2), new() { Kit = Starter.Kit });
        Assert.InRange((layout.Paths[0].Points[0] - new Vec2(0.7, 1.6)).Length, 0.25, 0.5);
        Assert.True(layout.Paths[0].Points[^1] is { X: > 9, Z: > 5 });
        Assert.Empty(layout.Unmet);
    }

    [Fact]
    public void A_plan_and_its_scene_give_the_same_files_with_loot_in_them_and_a_second_run_replaces_it()
    {
        string plan = Sample.Example("tower-keep.yaml");
        string[] options = ["--shared", "2", "--unseen", "1", "--seed", "4", "--format", "json,glb,svg,tscn"];
        Assert.Equal(0, Folder.Run(["loot", plan, "--out", folder["plan"], .. options]).Code);
        Assert.Equal(0, Folder.Run(["loot", folder["plan/scene.json"], "--out", folder["scene"], .. options]).Code);
        foreach (string source in new[] { "plan", "scene" })
        {
            JsonArray items = JsonNode.Parse(File.ReadAllText(folder[$"{source}/loot.json"]))["items"].AsArray();
            Assert.Equal(3, items.Count);
            string glb = File.ReadAllText(folder[$"{source}/scene.glb"]);
            Assert.All(items, item => Assert.Contains($"\"{item["item"]}\"", glb));
            Assert.Contains("loot-unseen-0", File.ReadAllText(folder[$"{source}/scene.tscn"]));
            Scene scene = SceneFile.Read(folder[$"{source}/scene.json"]);
            Assert.Equal(3, scene.Items.Count(item => item.Id.Contains("/loot-")));
            Assert.Empty(Validity.Check(scene));
        }

        // A scene.json has no shapes, so the kit must have given them back.
        long Size(string source) => new FileInfo(folder[$"{source}/scene.glb"]).Length;
        Assert.InRange(Size("scene") / (double)Size("plan"), 0.95, 1.05);
    }

    [Fact]
    public void A_polygon_has_no_scene_to_write()
    {
        string[] line =
        [
            "loot",
            Sample.Example("ruin.geojson"),
            "--from",
            "3,20",
            "--to",
            "57,20",
            "--out",
            folder["o"],
        ];
        var (code, _, error) = Folder.Run([.. line, "--format", "glb"]);
        Assert.Equal(2, code);
        Assert.Contains("ruin.geojson: this level has no rooms", error);
        Assert.Equal(0, Folder.Run([.. line, "--format", "json,svg", "--simulate"]).Code);
    }

    LootRequest WithTable(string lines) =>
        ToC with
        {
            Table = LootFile.ReadTable(folder.Write("table.yaml", $"loot: [{lines}]")),
            Spacing = 0.4,
        };

    [Fact]
    public void Weights_change_evenly_with_depth()
    {
        // Jewels against coins are 0:3 in a, 4.5:3 in b and d, and 9:3 in c and e.
        LootRequest request = WithTable("{what: coin, weight: 3}, {what: jewel, weight: {entrance: 0, deepest: 9}}");
        Item[] items = [.. Place(Block(), request with { Shared = 300, Unseen = 400 }).Items.Select(loot => loot.Item)];
        Assert.Equal(0, JewelShare("a"));
        Assert.InRange(JewelShare("bd"), 0.52, 0.68);
        Assert.InRange(JewelShare("ce"), 0.68, 0.82);

        double JewelShare(string rooms) =>
            items.Where(item => rooms.Contains(item.Room)).Average(item => item.Prop.Name == "jewel" ? 1 : 0);
    }

    [Fact]
    public void A_line_keeps_to_its_kind_and_its_depths_and_gives_its_properties()
    {
        LootRequest request = WithTable("{what: coin, kind: shared, depth: 0.4..0.6, properties: {gold: 50}}");
        LootLayout layout = Place(Block(), request with { Shared = 5, Unseen = 5, What = "jewel" });
        Assert.Equal(10, layout.Items.Count);
        Assert.All(layout.Items.Take(5), loot => Assert.Contains(loot.Item.Room, "bd"));
        Assert.All(layout.Items.Take(5), loot => Assert.Equal(50.0, loot.Item.Properties["gold"]));
        Assert.All(layout.Items.Take(5), loot => Assert.Equal(true, loot.Item.Properties["shiny"]));
        Assert.All(layout.Items.Skip(5), loot => Assert.Equal("jewel", loot.Item.Prop.Name));
    }

    [Theory]
    [InlineData("", "table.yaml:1:1: this table is empty")]
    [InlineData("{wat: coin}", "table.yaml:1:9: unknown key \"wat\". Did you mean \"what\"?")]
    [InlineData("{what: coin, kind: rare}", "table.yaml:1:27: \"rare\" is not one of")]
    [InlineData("{what: coin, depth: 2..5}", "table.yaml:1:28: expected numbers from 0 to 1")]
    [InlineData("{what: coin, weight: -1}", "table.yaml:1:29: expected a number from 0 to")]
    [InlineData("{what: coin, weight: {entrance: 1}}", "table.yaml:1:29: \"deepest\" is missing")]
    [InlineData("{what: jewl}", "table.yaml:1:15: the loot \"jewl\": kit")]
    public void A_bad_table_is_refused_with_its_place(string lines, string message) =>
        Assert.Contains(message, Sample.Error(() => Place(Block(), WithTable(lines))));

    [Fact]
    public void A_bad_line_from_code_is_refused() =>
        Assert.Contains(
            "its weights must be from 0",
            Sample.Error(() => Place(Block(), Usual with { Table = [new("coin") { Weight = double.NaN }] }))
        );
}
