using CityWalk;

namespace Decorum.Bench;

/// <summary>
/// Walks the example's city at 30 m a second, in slices of 2 ms a frame, until 10,000 rooms have been seen.
/// </summary>
internal static class WalkBench
{
    const int Rooms = 10_000;
    const int RoomsPerReport = 2_000;

    /// <summary>In memory, a record also has its array's header, its id's and its place in a dictionary.</summary>
    const int RecordOverhead = 84;

    public static void Run()
    {
        WarmUp();
        using var game = new Game(null);
        var frames = new List<double>(100_000);
        int turn = 0;
        int nextReport = RoomsPerReport;
        while (game.Streamer.Save.Count < Rooms)
        {
            long start = Stopwatch.GetTimestamp();
            bool walking = game.StepTowards(Corner(turn));
            frames.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
            if (!walking)
                turn++;
            if (game.Streamer.Save.Count >= nextReport)
            {
                nextReport += RoomsPerReport;
                ReportMemory(game);
            }
        }
        ReportFrames(frames);
    }

    static void WarmUp()
    {
        using var game = new Game(null);
        for (int row = 0; row < 24; row += 4)
            game.WalkTo(City.Inside(row % 8 == 0 ? 80 : 0, row));
    }

    /// <summary>The walk winds through the city: across, five rows down, back, and five rows down again.</summary>
    static Vec3 Corner(int turn)
    {
        int column = turn % 4 < 2 ? City.Columns - 1 : 0;
        int crossing = (turn + 1) / 2;
        return City.Inside(column, 2 + 5 * crossing);
    }

    static void ReportMemory(Game game)
    {
        int rooms = game.Streamer.Save.Count;
        long written = WrittenLength(game);
        long held = game.Streamer.Save.Records.Sum(pair =>
            pair.Value.Length + (long)sizeof(char) * pair.Key.Length + RecordOverhead
        );
        double otherMegabytes = (Memory.LiveBytes() - held) / 1e6;
        Console.WriteLine(
            $"{rooms} rooms seen: {written / rooms} bytes of save a room; "
                + $"{otherMegabytes:0.0} MB of heap apart from the save"
        );
    }

    /// <summary>A method of its own, so that its stream is garbage by the time that the heap is measured.</summary>
    static long WrittenLength(Game game)
    {
        var stream = new MemoryStream();
        game.Streamer.Save.Write(stream);
        return stream.Length;
    }

    static void ReportFrames(List<double> frames)
    {
        frames.Sort();
        Console.WriteLine(
            $"{frames.Count} frames: median {PerMille(500):0.00} ms, 99th percentile {PerMille(990):0.00} ms, "
                + $"99.9th {PerMille(999):0.00} ms, longest {frames[^1]:0.0} ms"
        );

        double PerMille(int rank) => frames[frames.Count * rank / 1000];
    }
}
