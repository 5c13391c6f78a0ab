using CsCheck;
using Decorum.Formats.Landscapes;
using static Decorum.Tests.WorldTests;

namespace Decorum.Tests;

/// <summary>What an edit of a world changes, and what it leaves.</summary>
public class WorldEditTests
{
    [Fact]
    public void Clearing_a_spot_reshuffles_nothing_and_a_far_edit_redoes_only_its_tile()
    {
        World world = Build();
        Item[] before = Outdoors(world);
        Vec2 spot = before[300].Position.Flat;
        world.Put(new Clearing("c", spot, 25));
        world.Update();
        Assert.Equal(
            before.Where(item => (item.Position.Flat - spot).Length >= 25).Select(item => (item.Id, item.Position)),
            Outdoors(world).Select(item => (item.Id, item.Position))
        );
        world.Put(new TerrainEdit("hill", Sculpt.Raise, new Vec2(60, 450), 20, 5));
        Assert.Equal(
            ["0_3"],
            world.Update().Where(change => change.After is Ground or Planting).Select(change => change.Id).Distinct()
        );
    }

    [Fact]
    public void Sculpting_raises_lowers_and_flattens_by_its_amount()
    {
        const string Text = """
            size: [256, 128]
            terrain: {heights: 5..5}
            sculpt:
              - {raise: 7, at: [40, 64], radius: 20}
              - {lower: 3, at: [100, 64], radius: 20}
              - {flatten: 20, at: [200, 64], radius: 30}
            """;
        World world = Build(Read(Text));
        Assert.Equal(
            [12, 5, 2, 20, 20],
            new[] { 40, 64, 100, 200, 212 }.Select(x => world.GroundAt(new(x, 64)).HeightAt(new(x, 64)))
        );
    }

    [Theory]
    [InlineData(Sculpt.Raise)]
    [InlineData(Sculpt.Lower)]
    public void A_small_edit_bends_the_road_round_it_and_leaves_the_rest(Sculpt kind)
    {
        const string Text = """
            size: [2000, 512]
            water: 0
            terrain: {heights: 5..12}
            places: {a: {at: [50, 250]}, b: {at: [1950, 250]}}
            """;
        World world = Build(Read(Text));
        Vec3[] before = [.. world.Board.All<Road>()[0].Points];
        Vec2 spot = before[before.Length / 2].Flat;
        world.Put(new TerrainEdit("bump", kind, spot, 50, 30));
        world.Update();
        var after = Assert.Single(world.Board.All<Road>()).Points;
        Assert.All(after, point => Assert.True((point.Flat - spot).Length > 30));
        Assert.Equal(
            before.Where(point => (point.Flat - spot).Length > 400),
            after.Where(point => (point.Flat - spot).Length > 400)
        );
    }

    [Fact]
    public void A_small_edit_can_carry_a_road_over_a_river()
    {
        const string Text = """
            size: [640, 512]
            water: 0
            terrain: {heights: 5..5}
            sculpt: [{lower: 20, at: [320, 0], to: [320, 512], radius: 40}]
            places: {a: {at: [50, 250]}, b: {at: [590, 250]}}
            """;
        World world = Build(Read(Text));
        Assert.Empty(world.Board.All<Road>());
        world.Put(new TerrainEdit("the ford", Sculpt.Flatten, new Vec2(320, 300), 70, 5));
        world.Update();
        Assert.Contains(Assert.Single(world.Board.All<Road>()).Points, point =>
            (point.Flat - new Vec2(320, 300)).Length < 45
        );
    }

    [Fact]
    public void Hand_edits_survive_upstream_changes_and_one_that_loses_its_target_is_reported()
    {
        World world = Build();
        Item[] some = [.. Outdoors(world).Where(item => (item.Position.Flat - new Vec2(80, 440)).Length < 60).Take(3)];
        world.Put(new HandEdit(some[0].Id, Handling.Move, new Vec2(600, 20)));
        world.Put(new HandEdit(some[1].Id, Handling.Delete));
        world.Pin(some[2].Id);
        world.Put(new HandEdit("my-oak", Handling.Add, new Vec2(590, 30)) { Prop = "oak" });
        world.Put(new TerrainEdit("hill", Sculpt.Flatten, new Vec2(600, 20), 40, 90));
        world.Update();
        Assert.All(new[] { some[0].Id, "my-oak" }, id =>
            Assert.Equal(90, Outdoors(world).Single(item => item.Id == id).Position.Y, 0.3)
        );
        Assert.DoesNotContain(Outdoors(world), item => item.Id == some[1].Id);

        world.Put(new Clearing("fire", new Vec2(80, 440), 70));
        world.Update();
        Assert.Equal(some[2].Position, Outdoors(world).Single(item => item.Id == some[2].Id).Position);
        Assert.Equal(2, world.Problems.Count(problem => problem.Contains("its target is not in the world now")));
        world.Board.Remove<Clearing>("fire");
        world.Update();
        Assert.Empty(world.Problems);
        Assert.Equal(new Vec2(600, 20), Outdoors(world).Single(item => item.Id == some[0].Id).Position.Flat);
    }

    [Fact]
    public void A_pinned_house_stays_when_its_village_moves()
    {
        World world = Build();
        House pinned = world.Board.Find<House>("west/house-2");
        House other = world.Board.Find<House>("west/house-1");
        world.Pin(pinned.Id);
        world.Put(new HandEdit("west/house-3", Handling.Delete));
        world.Put(new Place("west", new Vec2(120, 400), 8));
        world.Update();
        Assert.Equal(
            (pinned.At, pinned.Facing),
            (world.Board.Find<House>(pinned.Id).At, world.Board.Find<House>(pinned.Id).Facing)
        );
        Assert.True((world.Board.Find<House>(other.Id).At - other.At).Length > 80);
        Assert.Null(world.Board.Find<House>("west/house-3"));
    }

    [Fact]
    public void Any_series_of_edits_on_two_threads_gives_the_world_that_a_rebuild_on_one_gives() =>
        Gen.Int.Check(10, seed =>
        {
            var random = new Random(seed);
            World edited = Build(options: new() { Threads = 2 });
            World rebuilt = Build(options: new() { Lazy = true });
            for (int step = 0; step < 12; step++)
            {
                Action<World> edit = RandomEdit(random, Outdoors(edited));
                edit(edited);
                edit(rebuilt);
                edited.Update();
            }
            // Its tiles have never been made, and its roads and houses see all the edits at once.
            IEnumerable<string> unedited = Island
                .Split('\n')
                .Where(line => line.Split(':')[0] is not ("sculpt" or "places"));
            World fresh = Build(Read(string.Join('\n', unedited)), options: new() { Lazy = true });
            rebuilt.Board.All<TerrainEdit>().ToList().ForEach(fresh.Put);
            rebuilt.Board.All<Place>().ToList().ForEach(fresh.Put);
            rebuilt.Board.All<Clearing>().ToList().ForEach(fresh.Put);
            rebuilt.Board.All<HandEdit>().ToList().ForEach(fresh.Put);
            fresh.Tiles.ToList().ForEach(fresh.Load);
            fresh.Update();
            Assert.Equal(State(fresh), State(edited));
        });

    /// <summary>Ids are few, so that edits often replace or remove earlier ones.</summary>
    static Action<World> RandomEdit(Random random, Item[] plants)
    {
        var at = new Vec2(random.Next(640), random.Next(512));
        string id = $"{random.Next(3)}";
        double radius = 20 + random.Next(90);
        string[] targets = [plants[0].Id, plants[random.Next(100)].Id, $"west/house-{1 + random.Next(8)}"];
        string target = targets[random.Next(3)];
        var handling = (Handling)random.Next(3);
        var sculpt = (Sculpt)random.Next(3);
        int houses = random.Next(9);
        return random.Next(8) switch
        {
            0 or 1 => world => world.Put(new TerrainEdit(id, sculpt, at, radius, 18) { Rough = 0.5 }),
            2 => world => world.Board.Remove<TerrainEdit>(id),
            3 => world => world.Put(new Place(id == "0" ? "west" : id, at, houses)),
            4 => world => world.Board.Remove<Place>(id == "0" ? "east" : id),
            5 => world => world.Put(new Clearing(id, at, radius)),
            _ => world => world.Put(new HandEdit(target, handling, at) { Prop = "pine" }),
        };
    }
}
