using System.Globalization;

namespace Decorum.Bench;

/// <summary>Visibility polygons in Iron Harvest, beside CGAL's triangular expansion. Neither side's triangulation is timed.</summary>
internal static class SightContest
{
    const int Queries = 2000;

    public static void Run(Contest contest)
    {
        Console.WriteLine($"Visibility polygons from {Queries} random points of Iron Harvest");
        Level level = LootFile.ReadLevel(contest.Shared("levels/iron-harvest.geojson"));
        var random = new Random(1);
        Vec2 span = level.Sight.Max - level.Sight.Min;
        Vec2[] eyes =
        [
            .. Enumerable
                .Range(0, int.MaxValue)
                .Select(_ => level.Sight.Min + new Vec2(random.NextDouble() * span.X, random.NextDouble() * span.Z))
                .Where(eye => level.Sight.Locate(eye) >= 0)
                .Take(Queries),
        ];
        File.WriteAllLines(
            contest.Scratch("level.txt"),
            Areas
                .RingsOf(level.Open)
                .Prepend(eyes)
                .Select(points =>
                    $"{points.Length} {string.Join(" ", points.Select(point => $"{point.X:R} {point.Z:R}"))}"
                )
        );

        string program = Path.Combine(Contest.Repository, "artifacts/cgal-visibility");
        if (File.GetLastWriteTimeUtc(program) < File.GetLastWriteTimeUtc(Contest.Peer("visibility.cpp")))
            Contest.Start(
                "g++",
                "-O3",
                "-DNDEBUG",
                "-std=c++17",
                Contest.Peer("visibility.cpp"),
                "-o",
                program,
                "-lmpfr",
                "-lgmp"
            );
        double[] theirs =
        [
            .. Contest
                .Start(program, contest.Scratch("level.txt"))
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => double.Parse(line, CultureInfo.InvariantCulture)),
        ];
        double ours = Clock.InTurns(15, () => Array.ForEach(eyes, eye => level.VisibleFrom(eye)))[0];
        double worst = eyes.Select(
                (eye, i) => Math.Abs(Math.Abs(Rings.SignedArea(level.VisibleFrom(eye))) / theirs[i + 1] - 1)
            )
            .Max();
        contest.SameWork(
            worst < 1e-6,
            $"the areas agree to {worst:0.0e0}, in {1000 * ours / Queries:0.0} µs a query beside {1000 * theirs[0] / Queries:0} µs"
        );
        Contest.AtLeast("faster than CGAL", theirs[0] / ours, 20);
    }
}
