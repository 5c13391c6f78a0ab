using CsCheck;

namespace Decorum.Tests;

/// <summary>Rooms of every shape, turned and moved anywhere.</summary>
static class RandomRooms
{
    public static readonly Gen<(Room Room, long Seed)> Any = Gen.Int.Select(seed =>
        (Make(new Random(seed)), (long)seed)
    );

    /// <summary>The same cases on every run, one at a time. PROPERTY_CASES multiplies how many.</summary>
    public static void Check<T>(this Gen<T> generator, int cases, Action<T> holds)
    {
        var random = new PCG(1, 2026);
        for (
            int i = 0;
            i < cases * (int.TryParse(Environment.GetEnvironmentVariable("PROPERTY_CASES"), out int times) ? times : 1);
            i++
        )
            holds(generator.Generate(random, null, out _));
    }

    static Room Make(Random random)
    {
        double w = Between(2.6, 9),
            d = Between(2.6, 8),
            a = w * Between(0.35, 0.65),
            b = d * Between(0.45, 0.65);
        Vec2[] outline = random.Next(6) switch
        {
            0 => [new(0, 0), new(w, 0), new(w, b), new(a, b), new(a, d), new(0, d)],
            1 =>
            [
                new(0, 0),
                new(w, 0),
                new(w, b),
                new(w * 0.75, b),
                new(w * 0.75, d),
                new(w * 0.25, d),
                new(w * 0.25, b),
                new(0, b),
            ],
            2 => [new(0, 0), new(w, 0), new(w - Between(-1, 1), d), new(Between(-1, 1), d * Between(0.7, 1))],
            3 => Rings.Ellipse(new(w / 2, w / 2), new(w / 2 + 0.5, w / 2 + 0.5), 24),
            _ => Rings.Rectangle(default, new(w, d)),
        };
        bool round = outline.Length == 24,
            pillar = outline.Length == 4 && w > 5.5 && d > 5.5;
        Vec2 way = Vec2.Toward(random.Next(2) * Between(0, 360)),
            far = new Vec2(Between(-1, 1), Between(-1, 1)) * (random.Next(3) == 0 ? 100_000 : 10);
        double door = Between(0.1, w - 1);
        List<Opening> openings =
        [
            round
                ? new(OpeningKind.Door, outline[0], outline[w < 6 ? 2 : 1])
                : new(OpeningKind.Door, new(door, 0), new(door + 0.9, 0)),
        ];
        if (!round)
            openings.Add(
                new(
                    random.Next(2) == 0 ? OpeningKind.Window : OpeningKind.Passage,
                    outline[^1] * 0.25,
                    outline[^1] * 0.25 + outline[^1].Unit * Math.Min(1.1, outline[^1].Length * 0.7)
                )
            );
        string[] purposes = [.. Starter.Recipes.Purposes];
        return new Room(
            "r",
            purposes[random.Next(purposes.Length)],
            [.. (random.Next(2) == 0 ? outline : outline.Reverse()).Select(Move)]
        )
        {
            Height = Between(2.3, 3.5),
            Floor = random.Next(3) * 3,
            Holes = pillar
                ?
                [
                    [.. Rings.Rectangle(new(2.6, 2.4), new(3, 2.9)).Select(Move)],
                ]
                : [],
            Openings =
            [
                .. openings.Select(opening => opening with { From = Move(opening.From), To = Move(opening.To) }),
            ],
            Clutter = random.Next(3) / 2.0,
            Disorder = random.Next(5) / 4.0,
        };

        double Between(double low, double high) => low + (high - low) * random.NextDouble();
        Vec2 Move(Vec2 point) => point.Turned(way) + far;
    }
}
