using System.Text.RegularExpressions;
using Decorum.Formats.Documents;
using Decorum.Formats.Landscapes;

namespace Decorum.Bench;

/// <summary>
/// Times building a world, editing it, and the same with the world enlarged until it has a million objects.
/// </summary>
internal static class WorldBench
{
    /// <summary>The area grows to hold this many at the first world's density.</summary>
    const double EnlargedObjects = 750_000;
    const int WarmUpEdits = 100;
    const int TimedEdits = 300;
    const double HillRadius = 50;
    const double HillHeight = 6;
    const int FrameMilliseconds = 16;

    public static void Run(string path)
    {
        // Reading the kit and the recipes is no part of a build.
        _ = (Starter.Kit, Starter.Recipes);
        WorldDesign design = WorldFile.Read(path);
        World world = Build("first build, not warmed up", design, Environment.ProcessorCount);
        for (int i = 0; i < 3; i++)
            world = new World(design, Starter.Kit, Starter.Recipes, i);
        Build("warmed up", design, 1);
        Edit(Build("warmed up", design, Environment.ProcessorCount), design.Size);

        double larger = Math.Sqrt(EnlargedObjects / Objects(world));
        string text = Regex.Replace(
            TextFiles.Read(path),
            @"(?m)^size:.*$",
            Invariant($"size: [{design.Size.X * larger:0}, {design.Size.Z * larger:0}]")
        );
        WorldDesign enlarged = WorldReader.Read(Document.Parse(text, path), path);
        Edit(Build("enlarged", enlarged, Environment.ProcessorCount), design.Size);
        Build("enlarged", enlarged, 1);
    }

    static int Objects(World world) => world.Board.All<Planting>().Sum(planting => planting.Count);

    static World Build(string name, WorldDesign design, int threads)
    {
        GC.Collect();
        var clock = Stopwatch.StartNew();
        var world = new World(design, Starter.Kit, Starter.Recipes, 0, new WorldOptions { Threads = threads });
        double seconds = clock.Elapsed.TotalSeconds;
        double inModules = world.Board.Scheduler.Runners.Sum(runner => runner.Time.TotalSeconds);
        double scheduling = world.Board.Scheduler.Time.TotalSeconds - inModules;
        double squareKilometres = design.Size.X * design.Size.Z / 1e6;
        Console.WriteLine(
            $"{name}, {threads} threads: {squareKilometres:0} km² and {Objects(world)} objects in {seconds:0.00} s, "
                + $"{100 * scheduling / seconds:0.0}% of it scheduling; peak memory {Memory.PeakMegabytes} MB"
        );
        return world;
    }

    /// <summary>
    /// Raises and then restores a hill at many places, spread over the part of the world that has the roads.
    /// </summary>
    static void Edit(World world, Vec2 within)
    {
        // As a game does behind its loading screen. Otherwise some early edits pay for ageing the whole new world.
        GC.Collect();
        GC.Collect();
        for (int seed = 0; seed < WarmUpEdits; seed++)
            TimeHill(world, within, seed);
        double[] times = [.. Enumerable.Range(WarmUpEdits, TimedEdits).Select(seed => TimeHill(world, within, seed))];
        int slow = times.Count(time => time >= FrameMilliseconds);
        Console.WriteLine(
            $"  a {HillRadius} m edit: median {Clock.Percentile(times, 50):0.0} ms, "
                + $"90th percentile {Clock.Percentile(times, 90):0.0} ms, 99th {Clock.Percentile(times, 99):0.0} ms, "
                + $"longest {times.Max():0.0} ms; {slow} of {TimedEdits} took {FrameMilliseconds} ms or more"
        );
    }

    /// <summary>The milliseconds that raising a hill takes. Taking it away again is not timed.</summary>
    static double TimeHill(World world, Vec2 within, int seed)
    {
        Draws draws = Draws.Seeded(seed);
        var clock = Stopwatch.StartNew();
        var at = new Vec2(draws.For(0).Unit * within.X, draws.For(1).Unit * within.Z);
        world.Put(new TerrainEdit("hill", Sculpt.Raise, at, HillRadius, HillHeight));
        world.Update();
        double taken = clock.Elapsed.TotalMilliseconds;
        world.Board.Remove<TerrainEdit>("hill");
        world.Update();
        return taken;
    }
}
