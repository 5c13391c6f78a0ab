using System.Text.Json.Nodes;

namespace Decorum.Tests;

public sealed class LootTests : IDisposable
{
    static readonly string Ruin = Sample.Example("ruin.geojson");
    static readonly LootRequest Across = new() { From = [new(3, 20)], To = [new(57, 20)] };
    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    (int Code, JsonNode Loot, string Error) Loot(string level, string options)
    {
        var (code, _, error) = Folder.Run(["loot", level, "--out", folder["out"], .. options.Split(' ')]);
        return (code, code == 2 ? null : JsonNode.Parse(File.ReadAllText(folder["out/loot.json"])), error);
    }

    static Level Pillars(int across, int down) =>
        new([
            [
                Rings.Rectangle(default, new(12 * across + 8, 12 * down + 8)),
                .. Enumerable
                    .Range(0, across * down)
                    .Select(i =>
                        Rings.Rectangle(
                            new(12 * (i % across) + 6, 12 * (i / across) + 6),
                            new(12 * (i % across) + 14, 12 * (i / across) + 14)
                        )
                    ),
            ],
        ]);

    [Theory]
    [InlineData("--seed 1")]
    [InlineData("--seed 2 --fov 50 --range 12")]
    [InlineData("--seed 3 --fov 360 --range 9 --any-region")]
    [InlineData("--seed 4 --fov 200 --range 100 --radius 0.8")]
    public void Rays_confirm_who_sees_each_item_of_each_kind(string options)
    {
        var (code, loot, _) = Loot(Ruin, $"--from 3,20 --to 57,20 --shared 2 --unique 3 --unseen 2 {options}");
        Assert.Equal(0, code);
        Assert.Empty(Rays.OfGeoJson(Ruin).Faults(loot));
        Assert.Equal(
            [3, 3, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0],
            loot["items"].AsArray().Select(item => item["seenBy"].AsArray().Count)
        );
        Assert.Equal(
            3,
            System
                .Xml.Linq.XDocument.Load(folder["out/loot.svg"])
                .Descendants()
                .Count(element => (string)element.Attribute("class") == "seen")
        );
    }

    [Fact]
    public void The_rays_catch_a_wrong_claim()
    {
        JsonNode loot = Loot(Ruin, "--from 3,20 --to 57,20 --unseen 1").Loot;
        loot["items"][0]["position"] = new JsonArray(30.0, 0.0, 21.0);
        Assert.Equal(["unseen-0 is seen by [p0]"], Rays.OfGeoJson(Ruin).Faults(loot));
    }

    [Fact]
    public void A_row_of_three_pillars_has_two_to_the_third_simple_paths() =>
        Assert.Equal(
            "all 8 simple paths",
            LootPlacer.Place(Pillars(3, 1), new() { From = [new(2, 10)], To = [new(42, 10)] }).Note
        );

    [Fact]
    public void A_path_is_pulled_taut_around_the_corners() =>
        Assert.InRange(
            Polylines.Length(
                LootPlacer
                    .Place(
                        Pillars(1, 1),
                        new()
                        {
                            From = [new(3, 10)],
                            To = [new(17, 10)],
                            CharacterRadius = 0,
                        }
                    )
                    .Paths[0]
                    .Points
            ),
            5 + 8 + 5 - 1e-6,
            5 + 8 + 5 + 1e-6
        );

    [Theory]
    [InlineData(null, 8)]
    [InlineData(50, 50)]
    public void Where_paths_explode_the_shortest_that_differ_are_taken_and_it_says_so(int? asked, int count)
    {
        LootLayout layout = LootPlacer.Place(
            Pillars(10, 10),
            new()
            {
                From = [new(2, 2)],
                To = [new(126, 126)],
                Paths = asked,
                Range = 8,
                Unique = 1,
                Overlap = 0.1,
            }
        );
        Assert.Equal(count, layout.Paths.Count);
        Assert.All(layout.Paths, path =>
            Assert.NotEqual(
                layout.Items.Any(item => item.Id == $"unique-{path.Id}-0"),
                layout.Unmet.Any(unmet => unmet.Split(' ', ',').Contains(path.Id))
            )
        );
        Assert.Contains("too many", layout.Note);
        Assert.All(layout.Items, item => Assert.InRange(item.SeenBy.Count - 1, 0, Math.Ceiling(0.1 * (count - 1))));
    }

    [Fact]
    public void Every_entrance_is_joined_to_every_exit()
    {
        var request = new LootRequest { From = [new(3, 20), new(28, 2)], To = [new(57, 20), new(30, 40)] };
        LootLayout layout = LootPlacer.Place(LootFile.ReadLevel(Ruin), request);
        var ends = layout.Paths.Select(path => (path.Points[0], path.Points[^1]));
        Assert.Equal(4, ends.Distinct().Count());
    }

    [Fact]
    public void A_request_that_cannot_be_met_exits_with_1_and_its_advice_works()
    {
        string level = folder.Write(
            "hall.map",
            "type octile\r\nheight 7\r\nwidth 24\r\nmap\r\n"
                + string.Join(
                    "\r\n",
                    Enumerable.Range(0, 7).Select(z => z == 3 ? "...........T............" : new string('.', 24))
                )
        );
        var (code, _, error) = Loot(level, "--from 1,3.5 --to 23,3.5 --unique 1 --fov 360");
        Assert.Equal((1, "p0, p1 have no region of their own; --overlap 1 would do"), (code, error.Trim()));
        Assert.Equal(0, Loot(level, "--from 1,3.5 --to 23,3.5 --unique 1 --fov 360 --overlap 1").Code);
    }

    [Fact]
    public void An_unseen_item_is_never_where_a_character_cannot_go()
    {
        // The vault is joined by a crack of 0.2 m, and lies behind the start.
        var level = new Level([
            [
                [
                    new(0, 0),
                    new(5, 0),
                    new(5, 2),
                    new(6, 2),
                    new(6, 0),
                    new(30, 0),
                    new(30, 3),
                    new(6, 3),
                    new(6, 2.2),
                    new(5, 2.2),
                    new(5, 5),
                    new(0, 5),
                ],
            ],
        ]);
        var request = new LootRequest
        {
            From = [new(6.3, 0.5)],
            To = [new(29, 0.5)],
            Unseen = 1,
            Fov = 200,
        };
        Assert.Single(LootPlacer.Place(level, request).Unmet);
        Assert.True(
            Assert.Single(LootPlacer.Place(level, request with { CharacterRadius = 0.05 }).Items).Position.X < 5
        );
    }

    [Fact]
    public void Items_keep_their_spacing_and_the_seed_varies_them()
    {
        Vec3[] Spots(long seed) =>
            [
                .. LootPlacer
                    .Place(LootFile.ReadLevel(Ruin), Across with { Unique = 4, Spacing = 5 }, seed)
                    .Items.Select(item => item.Position),
            ];
        Vec3[] spots = Spots(1);
        Assert.Equal(12, spots.Length);
        Assert.All(spots, spot => Assert.Single(spots, other => (other - spot).Length < 5));
        Assert.Equal(spots, Spots(1));
        Assert.NotEqual(spots, Spots(2));
    }

    [Fact]
    public void The_users_roadmap_is_followed_and_one_through_a_wall_is_refused()
    {
        Assert.Equal(
            [new(3, 20), new(9, 20), new(9, 12), new(13, 6), new(46.5, 6), new(51, 13), new(51, 20), new(57, 20)],
            LootPlacer
                .Place(
                    LootFile.ReadLevel(Ruin),
                    Across with
                    {
                        Roadmap = LootFile.ReadLines(
                            folder.Write(
                                "map.json",
                                "[[[9, 20], [51, 20]], [[9, 20], [9, 12], [13, 6], [46.5, 6], [51, 13], [51, 20]]]"
                            )
                        ),
                    }
                )
                .Paths[1]
                .Points
        );
        Assert.Contains(
            "goes through one",
            Sample.Error(() =>
                LootPlacer.Place(
                    LootFile.ReadLevel(Ruin),
                    Across with
                    {
                        Roadmap =
                        [
                            [new(3, 20), new(30, 6)],
                        ],
                    }
                )
            )
        );
    }

    [Fact]
    public void Traces_are_clustered_and_each_item_has_its_share_of_players()
    {
        var (code, loot, _) = Loot(Ruin, $"--traces {Sample.Example("ruin-traces.csv")} --shared 1 --unique 1");
        Assert.Equal(0, code);
        Assert.Equal([5, 3, 2], loot["paths"].AsArray().Select(path => (int)path["players"]));
        Assert.Equal([1, 0.5, 0.3, 0.2], loot["items"].AsArray().Select(item => (double)item["seenByPlayers"]));
        Assert.Empty(Rays.OfGeoJson(Ruin).Faults(loot));
    }

    [Fact]
    public void Traces_on_two_sides_of_a_thin_wall_are_two_clusters() =>
        Assert.Equal(
            2,
            LootPlacer
                .Place(
                    new Level([
                        [Rings.Rectangle(default, new(40, 6)), Rings.Rectangle(new(5, 2.9), new(35, 3.1))],
                    ]),
                    new()
                    {
                        Traces =
                        [
                            .. new[] { 1.5, 2, 4, 4.5 }.Select(z =>
                                new Vec2[] { new(1, 3), new(4, z), new(36, z), new(39, 3) }
                            ),
                        ],
                    }
                )
                .Paths.Count
        );

    [Theory]
    [InlineData("id,x,z\na,1.5,2\nb,0,0\na,3,4\n")]
    [InlineData("Export of 3 May\r\n\r\nPlayer;Time;X;Y;Z\r\n\"a;1\";2;3;9;4\r\n;;;;\r\n\"a;1\";1;1,5;9;2\r\n")]
    [InlineData("x\ty\n1.5\t2\n3\t4")]
    [InlineData("{\"traces\": [{\"id\": \"a\", \"points\": [[1.5, 9, 2], {\"x\": 3, \"z\": 4}]}]}")]
    public void Traces_read_the_same_however_they_were_saved(string text) =>
        Assert.Equal([new(1.5, 2), new(3, 4)], Assert.Single(LootFile.ReadLines(folder.Write("traces.txt", text))));

    [Fact]
    public void Simulated_players_find_the_routes_and_stay_clear_of_walls()
    {
        LootLayout layout = LootPlacer.Place(LootFile.ReadLevel(Ruin), Across with { Simulate = 150 });
        Assert.Equal(
            [0, 1, 2],
            layout.Paths.Select(path => (int)(Polylines.Resample(path.Points, 3)[1].Z / 14)).Distinct().Order()
        );
        Assert.All(layout.Paths.SelectMany(path => Polylines.Resample(path.Points, 200)), point =>
            Assert.True(Rays.OfGeoJson(Ruin).ToWall((point.X, point.Z)) >= 0.25)
        );
    }

    [Fact]
    public void In_a_furnished_dungeon_loot_is_a_prop_that_rests_validly_and_tall_furniture_hides_it()
    {
        Folder.Run(
            "furnish",
            Sample.Example("keep.tmx"),
            "--purpose",
            "dungeon",
            "--format",
            "json",
            "--out",
            folder["keep"]
        );
        var (code, loot, _) = Loot(folder["keep/scene.json"], "--from 0.6,16.2 --to 32,15 --shared 3 --unseen 6");
        Assert.Equal(0, code);
        Assert.Empty(Rays.OfScene(folder["keep/scene.json"]).Faults(loot));
        Scene scene = SceneFile.Read(folder["out/scene-with-loot.json"]);
        Assert.Empty(Validity.Check(scene));
        Assert.Empty(Oracle.Faults(scene));
        Assert.Contains(loot["items"].AsArray(), item =>
            item["restsOn"] is not null && (double)item["position"][1] > 0.1
        );
        foreach (var path in loot["paths"].AsArray())
        {
            Vec2[] corners =
            [
                .. path["points"].AsArray().Select(point => new Vec2((double)point[0], (double)point[1])),
            ];
            foreach (Vec2 point in Polylines.Resample(corners, 150))
                Assert.DoesNotContain(scene.Items, item => IsInTheWay(item, point));
        }

        static bool IsInTheWay(Item item, Vec2 point)
        {
            bool isObstacle = item.Mount == Mount.Floor && item.Prop.Size.Y > 0.06;
            bool isNear = (item.Middle() - point).Length < 2;
            var dot = Shapes.Line(point, point + new Vec2(1e-6, 0));
            return isObstacle && isNear && Oracle.Footprint(item).Distance(dot) < 0.24;
        }
    }

    [Fact]
    public void A_plan_is_a_level_whose_rooms_meet_at_their_doors()
    {
        var (code, loot, _) = Loot(Sample.Example("flat.yaml"), "--from 10,5.6 --to 1,1 --shared 1 --unseen 1");
        Assert.Equal((0, 1), (code, loot["paths"].AsArray().Count));
    }

    [Theory]
    [InlineData("--from 20,12 --to 57,20", "The nearest such point is")]
    [InlineData("--from 3 --to 57,20", "is not a point")]
    [InlineData("--from 3,20", "a start and a goal")]
    [InlineData("--from 3,20 --to 57,20 --overlap 2", "overlap must be from 0 to 1")]
    [InlineData("--from 3,20 --to 14,42 --radius 1.8", "cannot walk from")]
    public void A_bad_request_exits_with_2(string options, string message)
    {
        var (code, _, error) = Loot(Ruin, options);
        Assert.Equal(2, code);
        Assert.Contains(message, error);
    }
}
