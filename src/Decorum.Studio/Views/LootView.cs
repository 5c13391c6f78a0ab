namespace Decorum.Studio.Views;

/// <summary>The paths through a level, what each sees, and the loot.</summary>
internal sealed class LootView(Workbench bench)
{
    readonly Recent<(Level Level, Vec2 From, Vec2 To)> levels = new();

    /// <summary>A start or a goal in a wall still leaves the level drawn, so that it can be dragged out.</summary>
    public object Show(ViewRequest ask)
    {
        var (level, from, to) = Open(ask);
        var ground = new
        {
            Open = Areas.RingsOf(level.Open),
            Ground = Areas.RingsOf(level.Ground),
            From = from,
            To = to,
        };
        try
        {
            LootLayout layout = Place(ask);
            return new
            {
                Level = ground,
                Layout = new
                {
                    layout.Note,
                    layout.Unmet,
                    Paths = layout.Paths.Select(
                        (path, i) =>
                            new
                            {
                                path.Id,
                                path.Points,
                                Length = Polylines.Length(path.Points),
                                Seen = layout.SeenFrom(i),
                            }
                    ),
                    Items = layout.Items.Select(item => new
                    {
                        item.Id,
                        item.Kind,
                        At = item.Position.Flat,
                        item.SeenBy,
                    }),
                },
            };
        }
        catch (DecorumException error)
        {
            return new { Level = ground, Fault = Problem.Of(error) };
        }
    }

    public LootLayout Place(ViewRequest ask)
    {
        var ((level, from, to), loot) = (Open(ask), ask.Loot);
        return LootPlacer.Place(
            level,
            new LootRequest
            {
                From = [from],
                To = [to],
                Shared = loot.Shared,
                Unique = loot.Unique,
                Unseen = loot.Unseen,
                Overlap = loot.Overlap,
                Fov = loot.Fov,
                Range = loot.Range,
                Kit = level.Scene is null ? null : bench.Kit([.. ask.Kits, "starter"]),
                Threads = Environment.ProcessorCount,
            },
            ask.Seed
        );
    }

    (Level Level, Vec2 From, Vec2 To) Open(ViewRequest ask)
    {
        string key =
            Workbench.Stamp(ask.File)
            + (ask.Loot.Furnished ? bench.Stamp(ask) + (ask.Seed, ask.Purpose, ask.Clutter, ask.Disorder) : "");
        var (level, from, to) = levels.Get(key, () =>
            FarApart(
                ask.Loot.Furnished
                    ? Level.Of(bench.Furnish(ask, PlanFile.Read(ask.File)))
                    : LootFile.ReadLevel(ask.File)
            )
        );
        return (level, ask.Loot.From ?? from, ask.Loot.To ?? to);
    }

    /// <summary>Two points, far from each other, that a character can walk between.</summary>
    static (Level, Vec2, Vec2) FarApart(Level level)
    {
        Triangulation walk = level.Walkable(new LootRequest().CharacterRadius);
        if (walk.Count == 0)
            throw new DecorumException("a character can stand nowhere in this level. Check that it is in metres.");
        bool[] joined = walk.JoinedTo([Enumerable.Range(0, walk.Count).MaxBy(walk.Area)]);
        Vec2[] middles =
        [
            .. Enumerable
                .Range(0, walk.Count)
                .Where(t => joined[t] && walk.Area(t) > 0.02)
                .Select(walk.Middle)
                .DefaultIfEmpty(),
        ];
        Vec2 from = middles.MinBy(point => point.X + point.Z);
        return (level, from.Rounded, middles.MaxBy(point => (point - from).Length).Rounded);
    }
}
