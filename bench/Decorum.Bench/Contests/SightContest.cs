using System.Globalization;

namespace Decorum.Bench;

/// <summary>
/// Visibility polygons in Iron Harvest, beside CGAL's triangular expansion. Neither side's triangulation is timed.
/// </summary>
internal static class SightContest
{
    const int Queries = 2000;

    public static void Run(Contest contest)
    {
        Console.WriteLine($"Visibility polygons from {Queries} random points of Iron Harvest");
        Level level = LootFile.ReadLevel(contest.Shared("levels/iron-harvest.geojson"));
        Vec2[] eyes = RandomEyes(level);
        var (theirs, theirAreas) = RunPeer(contest, level, eyes);
        double ours = Clock.InTurns(15, () => Array.ForEach(eyes, eye => level.VisibleFrom(eye)))[0];
        IEnumerable<double> ourAreas = eyes.Select(eye => Math.Abs(Rings.SignedArea(level.VisibleFrom(eye))));
        double worst = ourAreas.Select((area, i) => Math.Abs(area / theirAreas[i] - 1)).Max();
        contest.SameWork(
            worst < 1e-6,
            $"the areas agree to {worst:0.0e0}, "
                + $"in {1000 * ours / Queries:0.0} µs a query beside {1000 * theirs / Queries:0} µs"
        );
        Contest.AtLeast("faster than CGAL", theirs / ours, 20);
    }

    static Vec2[] RandomEyes(Level level)
    {
        var random = new Random(1);
        Vec2 span = level.Sight.Max - level.Sight.Min;
        List<Vec2> eyes = [];
        while (eyes.Count < Queries)
        {
            Vec2 eye = level.Sight.Min + new Vec2(random.NextDouble() * span.X, random.NextDouble() * span.Z);
            if (level.Sight.Locate(eye) >= 0)
                eyes.Add(eye);
        }
        return [.. eyes];
    }

    static (double Milliseconds, double[] Areas) RunPeer(Contest contest, Level level, Vec2[] eyes)
    {
        string input = contest.Scratch("level.txt");
        File.WriteAllLines(input, Areas.RingsOf(level.Open).Prepend(eyes).Select(LineOf));
        string[] lines = Contest.Start(CompilePeer(), input).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        double[] numbers = [.. lines.Select(line => double.Parse(line, CultureInfo.InvariantCulture))];
        return (numbers[0], numbers[1..]);
    }

    static string LineOf(Vec2[] points)
    {
        IEnumerable<string> pairs = points.Select(point => $"{point.X:R} {point.Z:R}");
        return $"{points.Length} {string.Join(" ", pairs)}";
    }

    /// <summary>Returns the program, which is kept between runs, since CGAL is slow to compile.</summary>
    static string CompilePeer()
    {
        string source = Contest.Peer("visibility.cpp");
        string program = Path.Combine(Contest.Repository, "artifacts/cgal-visibility");
        if (File.GetLastWriteTimeUtc(program) < File.GetLastWriteTimeUtc(source))
            Contest.Start("g++", "-O3", "-DNDEBUG", "-std=c++17", source, "-o", program, "-lmpfr", "-lgmp");
        return program;
    }
}
