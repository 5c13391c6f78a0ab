using CsCheck;

namespace Decorum.Tests;

/// <summary>
/// Plays random levels to the end. The walk knows the level from how it was made, and shares no code with the dealer.
/// </summary>
public class RandomLevelTests
{
    const int Side = 6;
    const int Columns = 3;
    const int Rows = 2;

    [Fact]
    public void A_player_who_picks_up_keys_reaches_every_room()
    {
        int locks = 0;
        Gen.Int.Check(30, seed =>
        {
            var (plan, ways) = Make(new Random(seed));
            Scene scene = new Furnisher(
                Starter.Kit,
                Starter.Recipes,
                new() { Purpose = "dungeon", Attempts = 1 }
            ).Furnish(plan, seed);

            Assert.Equal(plan.Rooms.Select(room => room.Id).Order(), Play(scene, ways).Order());
            Assert.All(ways, way => Assert.Equal(way.Keys, scene.KeysOf(way.Id).Length));
            Assert.Empty(scene.Unmet);
            Assert.Empty(Validity.Check(scene.Stored()));
            locks += ways.Count(way => way.Keys > 0);
        });
        Assert.True(locks > 50);
    }

    [Fact]
    public void Loot_paths_pass_no_lock_before_its_keys_and_loot_leaves_the_scene_valid()
    {
        var furnisher = new Furnisher(Starter.Kit, Starter.Recipes, new() { Purpose = "dungeon", Attempts = 1 });
        var request = new LootRequest
        {
            Kit = Starter.Kit,
            Shared = 4,
            Unique = 1,
            Unseen = 6,
        };
        int locksPassed = 0;
        foreach (int seed in Enumerable.Range(1, 12))
        {
            var (plan, ways) = Make(new Random(seed));
            Scene scene = furnisher.Furnish(plan, seed);
            LootLayout layout = LootPlacer.Place(Level.Of(scene), request with { Simulate = seed % 2 * 6 }, seed);
            locksPassed += layout.Paths.Sum(path => Follow(path, scene, ways));
            Assert.NotEmpty(layout.Items);
            Assert.Empty(Validity.Check(layout.Scene.Stored()));
        }
        Assert.True(locksPassed > 10);
    }

    /// <summary>Walks a path in short steps, picking up keys. Returns how many locks it passes.</summary>
    static int Follow(Loot.Route path, Scene scene, List<Way> ways)
    {
        const double Reach = 1.5;
        Item[] keys = [.. scene.Items.Where(item => item.Opens is not null)];
        HashSet<string> held = [];
        string room = IdOf((0, 0, 0));
        int locks = 0;
        for (int i = 1; i < path.Points.Count; i++)
        {
            foreach (Vec2 point in Polylines.Resample([path.Points[i - 1], path.Points[i]], 50))
            {
                string next = IdOf(((int)(point.X / Side), (int)(point.Z / Side), (int)(path.Floors[i] / 3)));
                if (next != room)
                {
                    Way way = Assert.Single(ways, way =>
                        (way.From, way.To) == (room, next) || (way.To, way.From) == (room, next)
                    );
                    Assert.Equal(way.Keys, scene.KeysOf(way.Id).Count(key => held.Contains(key.Id)));
                    locks += Math.Sign(way.Keys);
                    room = next;
                }
                held.UnionWith(
                    keys.Where(key => key.Room == room && (key.Middle() - point).Length < Reach).Select(key => key.Id)
                );
            }
        }
        return locks;
    }

    static HashSet<string> Play(Scene scene, List<Way> ways)
    {
        HashSet<string> visited = [IdOf((0, 0, 0))];
        while (ways.Find(CanCross) is { } way)
            visited.UnionWith([way.From, way.To]);
        return visited;

        bool CanCross(Way way) =>
            visited.Contains(way.From) != visited.Contains(way.To)
            && scene.KeysOf(way.Id).Count(key => visited.Contains(key.Room)) >= way.Keys;
    }

    /// <summary>A grid of rooms on up to three storeys, joined by a random tree and a few more ways.</summary>
    static (Plan Plan, List<Way> Ways) Make(Random random)
    {
        int storeys = random.Next(1, 4);
        (int X, int Z, int Y)[] cells =
        [
            .. from y in Enumerable.Range(0, storeys)
            from z in Enumerable.Range(0, Rows)
            from x in Enumerable.Range(0, Columns)
            select (x, z, y),
        ];
        var openings = cells.ToDictionary(cell => cell, _ => new List<Opening>());
        openings[default].Add(new Opening(OpeningKind.Door, new(0, 2.5), new(0, 3.5)) { Tags = ["entrance"] });
        var pairs = cells
            .SelectMany(cell =>
                new[]
                {
                    (cell, cell with { X = cell.X + 1 }),
                    (cell, cell with { Z = cell.Z + 1 }),
                    (cell, cell with { Y = cell.Y + 1 }),
                }
            )
            .Where(pair => openings.ContainsKey(pair.Item2))
            .OrderBy(_ => random.Next());

        List<Way> ways = [];
        List<Stair> stairs = [];
        var parts = cells.ToDictionary(cell => cell, cell => new HashSet<(int, int, int)> { cell });
        foreach (var (from, to) in pairs)
        {
            if (parts[from].Contains(to) && random.Next(6) > 0)
                continue;
            HashSet<(int, int, int)> joined = [.. parts[from], .. parts[to]];
            foreach (var cell in joined)
                parts[cell] = joined;

            var way = new Way(
                Invariant($"way-{ways.Count}"),
                IdOf(from),
                IdOf(to),
                random.Next(3) == 0 ? random.Next(1, 3) : 0
            );
            ways.Add(way);
            if (to.Y > from.Y)
                stairs.Add(StairFor(way, from, isLadder: random.Next(3) == 0));
            else
                openings[from].Add(DoorFor(way, from, isEast: to.X > from.X));
        }

        IEnumerable<Room> rooms = cells.Select(cell => new Room(
            IdOf(cell),
            null,
            Rings.Rectangle(CornerOf(cell), CornerOf(cell) + new Vec2(Side, Side))
        )
        {
            Floor = 3 * cell.Y,
            Openings = openings[cell],
        });
        return (new Plan([.. rooms]) { Stairs = stairs }, ways);
    }

    static Opening DoorFor(Way way, (int X, int Z, int Y) cell, bool isEast)
    {
        Vec2 start = CornerOf(cell) + (isEast ? new Vec2(Side, 2.5) : new Vec2(2.5, Side));
        return new Opening(OpeningKind.Door, start, start + (isEast ? new Vec2(0, 1) : new Vec2(1, 0)))
        {
            Id = way.Id,
            Lock = way.Lock,
        };
    }

    /// <summary>The stairs of one storey and of the next stand apart, each clear of the doors.</summary>
    static Stair StairFor(Way way, (int X, int Z, int Y) cell, bool isLadder)
    {
        Vec2 foot = CornerOf(cell) + new Vec2(cell.Y % 2 == 0 ? 1.7 : 4.3, 1.5);
        return new Stair(foot, foot + new Vec2(0, isLadder ? 0.8 : 3), way.From, way.To)
        {
            Id = way.Id,
            Lock = way.Lock,
            Kind = isLadder ? StairKind.Ladder : StairKind.Stairs,
        };
    }

    static Vec2 CornerOf((int X, int Z, int Y) cell) => new(Side * cell.X, Side * cell.Z);

    static string IdOf((int X, int Z, int Y) cell) => Invariant($"r{cell.X}{cell.Z}{cell.Y}");

    sealed record Way(string Id, string From, string To, int Keys)
    {
        public DoorLock Lock => Keys == 0 ? null : new DoorLock("key", Keys);
    }
}
