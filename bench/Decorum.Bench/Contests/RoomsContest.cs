namespace Decorum.Bench;

/// <summary>The shared rooms on one thread, beside generate-and-test placement of the same props.</summary>
internal static class RoomsContest
{
    public static void Run(Contest contest)
    {
        Console.WriteLine($"Furnish and clutter {contest.Rooms.Length} rooms, one thread");
        Furnisher single = new(Starter.Kit, Starter.Recipes, new() { Attempts = 1 }),
            usual = new(Starter.Kit, Starter.Recipes);
        GenerateAndTest[] baselines = [.. contest.Rooms.Select(plan => new GenerateAndTest(single.Furnish(plan)))];
        Clock.WarmUp(() => Array.ForEach(baselines[..50], baseline => baseline.Place()));
        int placed = 0,
            wanted = baselines.Sum(baseline => baseline.Wanted);
        double slow = Clock.Percentile(baselines.Select(baseline => Clock.Once(() => placed += baseline.Place())), 50),
            attempt = Report(contest.Rooms, single, "one attempt", 1);
        Report(contest.Rooms, usual, "default settings", 5);
        contest.SameWork(
            placed > 0.75 * wanted,
            $"the baseline placed {100.0 * placed / wanted:0}% of the same {wanted} props, in a median of {slow:0.0} ms a room"
        );
        Contest.AtLeast("one attempt, faster than the baseline", slow / attempt, 50);
    }

    /// <summary>A room's time is its median over some passes, which leaves out the moments when the machine did something else.</summary>
    static double Report(Plan[] plans, Furnisher furnisher, string name, double target)
    {
        Clock.WarmUp(() => Array.ForEach(plans, plan => furnisher.Furnish(plan, seed: 1)));
        double[][] passes =
        [
            .. Enumerable
                .Range(0, 5)
                .Select(_ => Array.ConvertAll(plans, plan => Clock.Once(() => furnisher.Furnish(plan)))),
        ];
        double[] times = [.. plans.Select((_, i) => Clock.Percentile(passes.Select(pass => pass[i]), 50))];
        long held = GC.GetTotalMemory(forceFullCollection: true),
            allocated = GC.GetAllocatedBytesForCurrentThread();
        Scene[] scenes = Array.ConvertAll(plans, plan => furnisher.Furnish(plan));
        double all = GC.GetAllocatedBytesForCurrentThread() - allocated,
            result = GC.GetTotalMemory(forceFullCollection: true) - held,
            median = Clock.Percentile(times, 50);
        Contest.AtMost(
            $"{name}, median for {scenes.Average(scene => scene.Items.Count):0} items",
            median,
            target,
            "ms"
        );
        Contest.AtMost($"{name}, 99th percentile over the median", Clock.Percentile(times, 99) / median, 4);
        Contest.AtMost(
            $"{name}, allocated beyond the result's {result / plans.Length / 1024:0} KB",
            (all - result) / plans.Length / 1024,
            64,
            "KB"
        );
        return median;
    }
}
