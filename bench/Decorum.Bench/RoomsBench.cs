namespace Decorum.Bench;

/// <summary>Times each plan of a file on one thread, after warming up, and reports the spread over rooms.</summary>
internal static class RoomsBench
{
    public static void Run(string path)
    {
        Plan[] plans = [.. PlanFile.ReadAll(path)];
        foreach (var (name, options) in new[] { ("default settings", new FurnishOptions()), ("one attempt", new FurnishOptions { Attempts = 1 }) })
        {
            var furnisher = new Furnisher(Starter.Kit, Starter.Recipes, options);
            for (var warming = Stopwatch.StartNew(); warming.Elapsed.TotalSeconds < 5;)
                Array.ForEach(plans, plan => furnisher.Furnish(plan, seed: 1));
            long allocated = GC.GetAllocatedBytesForCurrentThread(), items = 0;
            double[] times = [.. plans.Select(plan =>
            {
                long start = Stopwatch.GetTimestamp();
                items += furnisher.Furnish(plan).Items.Count;
                return Stopwatch.GetElapsedTime(start).TotalMilliseconds / plan.Rooms.Count;
            }).Order()];
            int rooms = plans.Sum(plan => plan.Rooms.Count);
            Console.WriteLine($"{name}: {rooms} rooms, median {times[times.Length / 2]:0.00} ms a room, 99th percentile {times[times.Length * 99 / 100]:0.00} ms, "
                + $"{items / rooms} items and {(GC.GetAllocatedBytesForCurrentThread() - allocated) / rooms / 1024} KB allocated a room");
        }
    }
}
