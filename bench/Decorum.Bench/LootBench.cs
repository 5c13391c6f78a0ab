namespace Decorum.Bench;

/// <summary>
/// Times loot for paths across a level, from reading the file on, in a process that has not warmed up.
/// </summary>
internal static class LootBench
{
    public static void Run(string path, Vec2 from, Vec2 to)
    {
        foreach (int paths in new[] { 8, 50 })
        {
            var clock = Stopwatch.StartNew();
            Level level = LootFile.ReadLevel(path);
            var request = new LootRequest
            {
                From = [from],
                To = [to],
                Paths = paths,
                Shared = 2,
                Unique = 2,
                Unseen = 5,
                Overlap = 0.25,
                Threads = Environment.ProcessorCount,
            };
            LootLayout layout = LootPlacer.Place(level, request);
            double length = layout.Paths.Average(route => Polylines.Length(route.Points));
            Console.WriteLine(
                $"{layout.Paths.Count} paths of {length:0} m and {layout.Items.Count} items "
                    + $"in {clock.Elapsed.TotalSeconds:0.00} s, peak memory {Memory.PeakMegabytes} MB"
            );
        }
    }
}
