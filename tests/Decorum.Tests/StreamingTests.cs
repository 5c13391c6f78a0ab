using CsCheck;

namespace Decorum.Tests;

/// <summary>
/// A streamer with a record of what it has shown, which fails if an item is spawned or despawned twice.
/// </summary>
sealed class Session : IDisposable
{
    public Session(Streamable place, SaveGame save = null, StreamOptions options = null, Furnisher furnisher = null)
    {
        int thread = Environment.CurrentManagedThreadId;
        Streamer = new Streamer(furnisher ?? Sample.Usual, 3, save, options);
        Streamer.Spawned += item => Shown.Add(thread == Environment.CurrentManagedThreadId ? item.Id : null, item);
        Streamer.Moved += item => Shown[Shown[item.Id].Id] = item;
        Streamer.Despawned += item => Assert.True(Shown.Remove(item.Id));
        Streamer.Loaded += (room, _) => Loads.Add(room.Id);
        Streamer.Problem += Problems.Add;
        Streamer.Add(place);
    }

    public Streamer Streamer { get; }

    public Dictionary<string, Item> Shown { get; } = [];

    public List<string> Loads { get; } = [];

    public List<string> Problems { get; } = [];

    public static string[] Describe(IEnumerable<Item> items) => [.. items.Select(LineOf).Order(StringComparer.Ordinal)];

    static string LineOf(Item item)
    {
        string what = $"{item.Id} {item.Prop} {item.Room} {item.Parent} {item.Mount}";
        string pose = $"{JsonText.Point(item.Position)} {item.Rotation} {item.Scale}";
        string line = $"{what} {pose} {JsonText.List(item.Use, JsonText.Point)}";
        // The sign of a zero is no difference.
        return line.Replace("-0,", "0,").Replace("-0 ", "0 ");
    }

    /// <summary>Stands somewhere until all is done, a step in each frame.</summary>
    public Session At(double x, double z = 2)
    {
        while (!Streamer.Update([new Vec3(x, 1, z)], TimeSpan.Zero)) { }
        return this;
    }

    public SaveGame Reloaded() => SaveGame.Read(new MemoryStream(Bytes()));

    public byte[] Bytes()
    {
        var stream = new MemoryStream();
        Streamer.Save.Write(stream);
        return stream.ToArray();
    }

    public void Dispose() => Streamer.Dispose();
}

public class StreamingTests
{
    /// <summary>Kitchens 4 m wide, every 10 m along X.</summary>
    static Plan Kitchen(int i) => Sample.Plan($"rooms: [{{id: k, purpose: kitchen, at: [{10 * i}, 0], size: [4, 4]}}]");

    static Streamable Street(List<int> asked = null) =>
        Streamable.Group("street", new Rect(default, new(1000, 4)), () => Enumerable
                .Range(0, 100)
                .Select(i => Streamable.House($"{i}", new Rect(new(10 * i, 0), new(10 * i + 4, 4)), () =>
                    {
                        asked?.Add(i);
                        return Kitchen(i);
                    })));

    [Fact]
    public void What_is_near_is_made_nearest_first_with_clutter_only_close_by_and_the_rest_is_never_asked_for()
    {
        var asked = new List<int>();
        using Session session = new Session(Street(asked)).At(503);
        Assert.Equal(["50/k", "51/k", "49/k", "52/k", "48/k"], session.Loads);
        Assert.Equal([48, 49, 50, 51, 52], asked.Order());
        Assert.Equal(
            ["49/k", "50/k", "51/k"],
            session.Shown.Values.Where(item => item.Mount == Mount.Surface).Select(item => item.Room).Distinct().Order()
        );
        Assert.Equal(5, session.Streamer.Save.Count);
    }

    [Fact]
    public void Pacing_at_the_edge_loads_nothing_twice_and_leaving_despawns_everything()
    {
        using Session session = new Session(Street()).At(-24).At(-27).At(-24).At(-28.5);
        Assert.Equal(["0/k"], session.Loads);
        Assert.NotEmpty(session.Shown);
        Assert.Empty(session.At(-30).Shown);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void Neither_the_order_of_visits_nor_threads_nor_cancelled_work_changes_a_room(int threads) =>
        Gen.Int.Check(4, seed =>
        {
            var random = new Random(seed);
            using var session = new Session(Street(), options: new() { Threads = threads, ClutterRange = 25 });
            for (int frame = 0; frame < 400; frame++)
                session.Streamer.Update([new Vec3(frame / 20 * 37 % 11 * random.Next(9, 11), 1, 2)], TimeSpan.Zero);
            session.At(900).At(52);
            Plan plan = Kitchen(5);
            Assert.Equal(
                Session.Describe(Sample.Usual.Furnish(new Plan([plan.Rooms[0] with { Id = "5/k" }]), 3).Items),
                Session.Describe(session.Shown.Values.Where(item => item.Room == "5/k"))
            );
        });

    [Fact]
    public void Each_of_several_players_has_rooms_around_them_and_a_bad_plan_stops_nothing_else()
    {
        using var session = new Session(Street());
        session.Streamer.Add(Streamable.Of(Sample.Room("kichen", 4, 4)));
        session.Streamer.Update([new(0, 1, 2), new(990, 1, 2)], TimeSpan.MaxValue);
        Assert.Contains("0/k", session.Loads);
        Assert.Contains("99/k", session.Loads);
        Assert.Contains("Did you mean \"kitchen\"?", Assert.Single(session.Problems));
    }

    [Fact]
    public void A_debugger_sees_a_room_grow_into_what_furnishing_gives()
    {
        RoomBuilder builder = Sample.Usual.Begin(Sample.Room("bedroom", 4, 4), 9)[0];
        Assert.True(builder.Step());
        Assert.Equal(new Decision(0, "bed"), builder.Last);
        Assert.Contains(builder.Items, item => item.Prop.TagWords.Contains("bed"));
        Assert.DoesNotContain(builder.Items, item => item.Prop.TagWords.Contains("wardrobe"));
        while (builder.Step()) { }
        Assert.Equal(
            Session.Describe(Sample.Usual.Furnish(Sample.Room("bedroom", 4, 4), 9).Items),
            Session.Describe(builder.Items)
        );
    }

    [Fact]
    public void A_world_streams_its_tiles_and_houses_and_remembers_a_felled_tree()
    {
        World Island(bool lazy) =>
            new(
                Formats.Landscapes.WorldReader.Read(
                    Document.Parse(
                        "size: [1500, 600]\nterrain: {heights: 0..9}\nplaces: {a: {at: [150, 150], houses: 3}}",
                        "w.yaml"
                    ),
                    "w.yaml"
                ),
                Starter.Kit,
                Starter.Recipes,
                3,
                new() { Lazy = lazy }
            );
        World world = Island(lazy: true);
        House house = world.Board.All<House>()[0];
        using var session = new Session(Streamable.Of(world));
        session.Streamer.Update([house.At.AtHeight(house.Floor + 1)], TimeSpan.MaxValue);
        Assert.Equal(
            Session.Describe(world.Furnish(house).Items),
            Session.Describe(
                session.Shown.Values.Where(item => item.Id.StartsWith(house.Id + "/", StringComparison.Ordinal))
            )
        );
        Assert.InRange(world.Board.All<Ground>().Count, 6, 12);
        string[] trees = [.. session.Shown.Keys.Where(id => id.StartsWith("trees/", StringComparison.Ordinal))];
        session.Streamer.Remove(trees[0]);
        using Session later = new Session(Streamable.Of(Island(lazy: true)), session.Reloaded()).At(
            house.At.X,
            house.At.Z
        );
        Assert.Equal(
            trees[1..].Order(),
            later.Shown.Keys.Where(id => id.StartsWith("trees/", StringComparison.Ordinal)).Order()
        );
        Assert.Empty(session.At(-900).Shown);
        Assert.Empty(world.Board.All<Ground>());
    }

    [Fact]
    public void Mirroring_a_position_and_a_rotation_mirrors_every_point_of_a_model() =>
        Gen.Double[-1, 1]
            .Array[10]
            .Check(50, n =>
            {
                var position = new Vec3(n[0], n[1], n[2]);
                var point = new Vec3(n[3], n[4], n[5]);
                Quat rotation = new Quat(n[6], n[7], n[8], n[9] + 2).Unit;
                Vec3 right = position + rotation.Rotate(point);
                Vec3 left =
                    LeftHanded.Of(position) + LeftHanded.Of(rotation).Rotate(new Vec3(-point.X, point.Y, point.Z));
                Assert.InRange((left - new Vec3(-right.X, right.Y, right.Z)).Length, 0, 1e-12);
            });
}
