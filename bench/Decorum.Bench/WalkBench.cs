using CityWalk;

namespace Decorum.Bench;

/// <summary>Walks the example's city at 30 m a second, in slices of 2 ms a frame, until 10,000 rooms have been seen.</summary>
internal static class WalkBench
{
    public static void Run()
    {
        using (var warming = new Game(null))
        {
            for (int row = 0; row < 24; row += 4)
                warming.WalkTo(City.Inside(row % 8 == 0 ? 80 : 0, row));
        }
        using var game = new Game(null);
        var frames = new List<double>(100_000);
        for (int turn = 0, next = 2_000; game.Streamer.Save.Count < 10_000; turn++)
        {
            for (bool walking = true; walking && game.Streamer.Save.Count < 10_000; )
            {
                long start = Stopwatch.GetTimestamp();
                walking = game.StepTowards(City.Inside(turn % 4 < 2 ? City.Columns - 1 : 0, 2 + 5 * ((turn + 1) / 2)));
                frames.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
                if (game.Streamer.Save.Count < next)
                    continue;
                next += 2_000;
                var written = new MemoryStream();
                game.Streamer.Save.Write(written);
                // In memory, a record also has its array's header, its id and its place in a dictionary.
                long bytes = written.Length,
                    held = game.Streamer.Save.Records.Sum(pair => pair.Value.Length + 2L * pair.Key.Length + 84);
                written = null;
                Console.WriteLine(
                    $"{game.Streamer.Save.Count} rooms seen: {bytes / game.Streamer.Save.Count} bytes of save a room; {(GC.GetTotalMemory(forceFullCollection: true) - held) / 1e6:0.0} MB of heap apart from the save"
                );
            }
        }
        frames.Sort();
        Console.WriteLine(
            $"{frames.Count} frames: median {frames[frames.Count / 2]:0.00} ms, 99th percentile {frames[frames.Count * 99 / 100]:0.00} ms, 99.9th {frames[frames.Count * 999 / 1000]:0.00} ms, longest {frames[^1]:0.0} ms"
        );
    }
}
