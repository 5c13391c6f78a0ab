using System.Text.RegularExpressions;
using Decorum.Formats.Documents;
using Decorum.Formats.Landscapes;

namespace Decorum.Bench;

/// <summary>Times building a world, editing it, and the same with the world enlarged until it has a million objects.</summary>
internal static class WorldBench
{
    public static void Run(string path)
    {
        _ = (Starter.Kit, Starter.Recipes);
        WorldDesign design = WorldFile.Read(path);
        World world = Build("first build, not warmed up", design, Environment.ProcessorCount);
        for (int i = 0; i < 3; i++)
            world = new World(design, Starter.Kit, Starter.Recipes, i);
        Build("warmed up", design, 1);
        Edit(Build("warmed up", design, Environment.ProcessorCount));

        double larger = Math.Sqrt(750_000.0 / Objects(world));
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
        double seconds = clock.Elapsed.TotalSeconds,
            inModules = world.Board.Scheduler.Runners.Sum(runner => runner.Time.TotalSeconds);
        Console.WriteLine(
            $"{name}, {threads} threads: {design.Size.X * design.Size.Z / 1e6:0} km² and {Objects(world)} objects in {seconds:0.00} s, "
                + $"{100 * (world.Board.Scheduler.Time.TotalSeconds - inModules) / seconds:0.0}% of it scheduling; peak memory {Process.GetCurrentProcess().PeakWorkingSet64 >> 20} MB"
        );
        return world;
    }

    /// <summary>Raises and then restores a hill of 50 m radius at 300 places, spread over the part of the world that has the roads.</summary>
    static void Edit(World world, Vec2? within = null)
    {
        // As a game does behind its loading screen. Otherwise some early edits pay for ageing the whole new world.
        GC.Collect();
        GC.Collect();
        double[] times =
        [
            .. Enumerable
                .Range(0, 400)
                .Select(i =>
                {
                    Draws draws = Draws.Seeded(i);
                    var clock = Stopwatch.StartNew();
                    world.Put(
                        new TerrainEdit(
                            "hill",
                            Sculpt.Raise,
                            new Vec2(
                                draws.For(0).Unit * (within ?? world.Design.Size).X,
                                draws.For(1).Unit * (within ?? world.Design.Size).Z
                            ),
                            50,
                            6
                        )
                    );
                    world.Update();
                    double taken = clock.Elapsed.TotalMilliseconds;
                    world.Board.Remove<TerrainEdit>("hill");
                    world.Update();
                    return taken;
                })
                .Skip(100)
                .Order(),
        ];
        Console.WriteLine(
            $"  a 50 m edit: median {times[150]:0.0} ms, 90th percentile {times[270]:0.0} ms, 99th {times[297]:0.0} ms, longest {times[^1]:0.0} ms; {times.Count(time => time >= 16)} of 300 took 16 ms or more"
        );
    }
}
