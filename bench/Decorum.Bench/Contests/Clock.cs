namespace Decorum.Bench;

/// <summary>Times work in milliseconds, once the runtime has optimised it.</summary>
internal static class Clock
{
    const int WarmUpSeconds = 3;

    public static double Once(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    public static void WarmUp(Action work)
    {
        var warming = Stopwatch.StartNew();
        while (warming.Elapsed.TotalSeconds < WarmUpSeconds)
            work();
    }

    /// <summary>
    /// The median time of each. They take turns, so that a slow spell of the machine falls on all alike.
    /// </summary>
    public static double[] InTurns(int rounds, params Action[] works)
    {
        WarmUp(() => Array.ForEach(works, work => work()));
        double[][] times = [.. Enumerable.Range(0, rounds).Select(_ => Array.ConvertAll(works, Once))];
        return [.. works.Select((_, i) => Median(times.Select(round => round[i])))];
    }

    public static double Median(IEnumerable<double> values) => Percentile(values, 50);

    public static double Percentile(IEnumerable<double> values, int percent)
    {
        double[] sorted = [.. values.Order()];
        return sorted[sorted.Length * percent / 100];
    }
}
