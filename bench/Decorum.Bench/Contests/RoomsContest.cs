namespace Decorum.Bench;

/// <summary>The shared rooms on one thread, beside generate-and-test placement of the same props.</summary>
internal static class RoomsContest
{
    const int Passes = 5;

    /// <summary>The share of the props that the baseline must place for its work to count as the same.</summary>
    const double LeastPlaced = 0.75;

    public static void Run(Contest contest)
    {
        Console.WriteLine($"Furnish and clutter {contest.Rooms.Length} rooms, one thread");
        var single = new Furnisher(Starter.Kit, Starter.Recipes, new() { Attempts = 1 });
        var usual = new Furnisher(Starter.Kit, Starter.Recipes);
        GenerateAndTest[] baselines = [.. contest.Rooms.Select(plan => new GenerateAndTest(single.Furnish(plan)))];
        Clock.WarmUp(() => Array.ForEach(baselines[..50], baseline => baseline.Place()));
        int placed = 0;
        int wanted = baselines.Sum(baseline => baseline.Wanted);
        double slow = Clock.Median(baselines.Select(baseline => Clock.Once(() => placed += baseline.Place())));
        double attempt = Report(contest.Rooms, single, "one attempt", target: 1);
        Report(contest.Rooms, usual, "default settings", target: 5);
        contest.SameWork(
            placed > LeastPlaced * wanted,
            $"the baseline placed {100.0 * placed / wanted:0}% of the same {wanted} props, "
                + $"in a median of {slow:0.0} ms a room"
        );
        Contest.AtLeast("one attempt, faster than the baseline", slow / attempt, 50);
    }

    /// <summary>Prints the time and the garbage of a room, and returns the median time.</summary>
    static double Report(Plan[] plans, Furnisher furnisher, string name, double target)
    {
        double[] times = TimeEach(plans, furnisher);
        double median = Clock.Median(times);

        long liveBefore = Memory.LiveBytes();
        long allocatedBefore = GC.GetAllocatedBytesForCurrentThread();
        Scene[] scenes = Array.ConvertAll(plans, plan => furnisher.Furnish(plan));
        double allocated = GC.GetAllocatedBytesForCurrentThread() - allocatedBefore;
        double kept = Memory.LiveBytes() - liveBefore;
        double keptKilobytes = kept / plans.Length / 1024;
        double garbageKilobytes = (allocated - kept) / plans.Length / 1024;

        double items = scenes.Average(scene => scene.Items.Count);
        Contest.AtMost($"{name}, median for {items:0} items", median, target, "ms");
        Contest.AtMost($"{name}, 99th percentile over the median", Clock.Percentile(times, 99) / median, target: 4);
        Contest.AtMost($"{name}, allocated beyond the result's {keptKilobytes:0} KB", garbageKilobytes, 64, "KB");
        return median;
    }

    /// <summary>
    /// A room's time is its median over some passes, which leaves out the moments when the machine did something else.
    /// </summary>
    static double[] TimeEach(Plan[] plans, Furnisher furnisher)
    {
        Clock.WarmUp(() => Array.ForEach(plans, plan => furnisher.Furnish(plan, seed: 1)));
        double[][] passes = new double[Passes][];
        for (int pass = 0; pass < Passes; pass++)
            passes[pass] = Array.ConvertAll(plans, plan => Clock.Once(() => furnisher.Furnish(plan)));
        return [.. plans.Select((_, i) => Clock.Median(passes.Select(pass => pass[i])))];
    }
}
