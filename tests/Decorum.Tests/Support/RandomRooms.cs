using CsCheck;

namespace Decorum.Tests;

/// <summary>Rooms of every shape, turned and moved anywhere.</summary>
static class RandomRooms
{
    const int RoundCorners = 24;

    public static readonly Gen<(Room Room, long Seed)> Any = Gen.Int.Select(seed =>
        (Make(new Random(seed)), (long)seed)
    );

    /// <summary>The same cases on every run, one at a time. PROPERTY_CASES multiplies how many.</summary>
    public static void Check<T>(this Gen<T> generator, int cases, Action<T> holds)
    {
        var random = new PCG(1, 2026);
        int times = int.TryParse(Environment.GetEnvironmentVariable("PROPERTY_CASES"), out int given) ? given : 1;
        for (int i = 0; i < cases * times; i++)
            holds(generator.Generate(random, null, out _));
    }

    static Room Make(Random random)
    {
        double width = random.Between(2.6, 9);
        double depth = random.Between(2.6, 8);
        Vec2[] outline = Outline(random, width, depth);
        Vec2 way = Vec2.Toward(random.Next(2) * random.Between(0, 360));
        Vec2 far = new Vec2(random.Between(-1, 1), random.Between(-1, 1)) * (random.Next(3) == 0 ? 100_000 : 10);
        Opening[] openings = Openings(random, outline, width);
        string[] purposes = [.. Starter.Recipes.Purposes];
        string purpose = purposes[random.Next(purposes.Length)];
        IEnumerable<Vec2> eitherWayRound = random.Next(2) == 0 ? outline : outline.Reverse();
        bool hasPillar = outline.Length == 4 && width > 5.5 && depth > 5.5;
        Vec2[] pillar = [.. Rings.Rectangle(new(2.6, 2.4), new(3, 2.9)).Select(Move)];
        return new Room("r", purpose, [.. eitherWayRound.Select(Move)])
        {
            Height = random.Between(2.3, 3.5),
            Floor = random.Next(3) * 3,
            Holes = hasPillar ? [pillar] : [],
            Openings =
            [
                .. openings.Select(opening => opening with { From = Move(opening.From), To = Move(opening.To) }),
            ],
            Clutter = random.Next(3) / 2.0,
            Disorder = random.Next(5) / 4.0,
        };

        Vec2 Move(Vec2 point) => point.Turned(way) + far;
    }

    static Vec2[] Outline(Random random, double width, double depth)
    {
        var notch = new Vec2(width * random.Between(0.35, 0.65), depth * random.Between(0.45, 0.65));
        double radius = width / 2 + 0.5;
        return random.Next(6) switch
        {
            0 => LShape(),
            1 => TShape(),
            2 => Skewed(),
            3 => Rings.Ellipse(new(width / 2, width / 2), new(radius, radius), RoundCorners),
            _ => Rings.Rectangle(default, new(width, depth)),
        };

        Vec2[] LShape() => [new(0, 0), new(width, 0), new(width, notch.Z), notch, new(notch.X, depth), new(0, depth)];

        Vec2[] TShape() =>
            [
                new(0, 0),
                new(width, 0),
                new(width, notch.Z),
                new(width * 0.75, notch.Z),
                new(width * 0.75, depth),
                new(width * 0.25, depth),
                new(width * 0.25, notch.Z),
                new(0, notch.Z),
            ];

        Vec2[] Skewed() =>
            [
                new(0, 0),
                new(width, 0),
                new(width - random.Between(-1, 1), depth),
                new(random.Between(-1, 1), depth * random.Between(0.7, 1)),
            ];
    }

    /// <summary>A door in the first wall and, unless the room is round, a window or a passage in the last.</summary>
    static Opening[] Openings(Random random, Vec2[] outline, double width)
    {
        double doorAt = random.Between(0.1, width - 1);
        if (outline.Length == RoundCorners)
        {
            // One side of a small round room is too short for a door.
            int sides = width < 6 ? 2 : 1;
            return [new(OpeningKind.Door, outline[0], outline[sides])];
        }
        OpeningKind kind = random.Next(2) == 0 ? OpeningKind.Window : OpeningKind.Passage;
        Vec2 lastWall = outline[^1];
        Vec2 from = lastWall * 0.25;
        Vec2 to = from + lastWall.Unit * Math.Min(1.1, lastWall.Length * 0.7);
        return [new(OpeningKind.Door, new(doorAt, 0), new(doorAt + 0.9, 0)), new(kind, from, to)];
    }

    static double Between(this Random random, double low, double high) => low + (high - low) * random.NextDouble();
}
