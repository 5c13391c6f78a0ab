using Decorum.Formats.Batches;
using Decorum.Formats.Documents;

namespace Decorum.Bench;

/// <summary>Ten times the area, the props and the rooms, beside the usual size.</summary>
internal static class ScalingContest
{
    const int Factor = 10;
    const int HallSeeds = 20;
    const int StreetColumns = 25;

    /// <summary>Metres between the rooms of a street, which is more than any is wide.</summary>
    const int StreetPitch = 30;

    public static void Run(Contest contest)
    {
        Console.WriteLine("Ten times the size");
        var furnisher = new Furnisher(Starter.Kit, Starter.Recipes);
        foreach (string purpose in new[] { "tavern", "library", "throne-room", "living-room" })
            CompareAreas(contest, furnisher, purpose);
        CompareKits(contest, furnisher);
        ComparePlans(contest, furnisher);
        CompareBatches(contest);
    }

    static void CompareAreas(Contest contest, Furnisher furnisher, string purpose)
    {
        string what = $"a {purpose} of 600 m², beside 60 m²";
        Compare(contest, what, target: 12, expected: null, () => Items(1), () => Items(Math.Sqrt(Factor)));

        int Items(double scale) =>
            Enumerable.Range(0, HallSeeds).Sum(seed => furnisher.Furnish(Hall(purpose, scale), seed).Items.Count);
    }

    static void CompareKits(Contest contest, Furnisher usual)
    {
        IEnumerable<Prop> copies = Enumerable
            .Range(0, Factor)
            .SelectMany(copy => Starter.Kit.Props.Select(prop => prop with { Name = $"{prop.Name}-{copy}" }));
        var large = new Furnisher(new Kit("large", copies), Starter.Recipes);
        string what = $"a kit of {Factor * Starter.Kit.Props.Count} props";
        Compare(contest, what, target: 1.5, expected: 1, () => Items(usual), () => Items(large));

        int Items(Furnisher furnisher) => contest.Rooms.Sum(plan => furnisher.Furnish(plan).Items.Count);
    }

    static void ComparePlans(Contest contest, Furnisher furnisher)
    {
        Plan few = Street(contest.Rooms[..50], 1);
        Plan many = Street(contest.Rooms[..50], Factor);
        const string what = "a plan of 500 rooms, beside 50";
        Compare(contest, what, target: 10.5, expected: Factor, () => Items(few), () => Items(many));

        int Items(Plan plan) => furnisher.Furnish(plan).Items.Count;
    }

    static void CompareBatches(Contest contest)
    {
        double small = HeapOfBatch(contest, 1);
        double big = HeapOfBatch(contest, Factor);
        int plans = Factor * contest.Rooms.Length;
        string what = $"the heap in a batch of {plans} plans ({big:0.0} MB), beside a tenth of them";
        Contest.AtMost(what, big / small, target: 1.1);
    }

    /// <summary>
    /// The larger case must have the expected multiple of the items; with none given, at least twice as many.
    /// </summary>
    static void Compare(
        Contest contest,
        string what,
        double target,
        double? expected,
        Func<int> usual,
        Func<int> larger
    )
    {
        double[] times = Clock.InTurns(9, () => usual(), () => larger());
        double items = (double)larger() / usual();
        contest.SameWork(
            expected is { } multiple ? Math.Abs(items / multiple - 1) < 0.1 : items > 2,
            $"{items:0.00} times the items, in {times[1]:0.0} ms beside {times[0]:0.0} ms"
        );
        Contest.AtMost(what, times[1] / times[0], target);
    }

    static Plan Hall(string purpose, double scale)
    {
        var hall = new Room("hall", purpose, Rings.Rectangle(default, new Vec2(10, 6) * scale))
        {
            Height = 3.2,
            Openings =
            [
                new Opening(OpeningKind.Door, new(0, 2), new(0, 3)),
                new Opening(OpeningKind.Window, new(4, 0), new(5.5, 0)),
            ],
        };
        return new Plan([hall]);
    }

    /// <summary>One plan with copies of some rooms, set apart on a grid.</summary>
    static Plan Street(Plan[] plans, int copies)
    {
        var rooms = new Room[copies * plans.Length];
        for (int i = 0; i < rooms.Length; i++)
        {
            Room room = plans[i % plans.Length].Rooms[0];
            Vec2 by = new Vec2(i % StreetColumns, i / StreetColumns) * StreetPitch;
            rooms[i] = room with
            {
                Id = $"room-{i}",
                Outline = [.. room.Outline.Select(corner => corner + by)],
                Openings = [.. room.Openings.Select(gap => gap with { From = gap.From + by, To = gap.To + by })],
            };
        }
        return new Plan(rooms);
    }

    /// <summary>The megabytes that are alive just before the end.</summary>
    static double HeapOfBatch(Contest contest, int copies)
    {
        var batch = new Batch([WritePlans(contest, copies)], contest.Scratch("batch"), ["json"]);
        long heap = 0;
        int left = copies * contest.Rooms.Length;
        batch.Run(Starter.Kit, Starter.Recipes, new FurnishOptions(), _ => CountDone());
        return heap / (1024.0 * 1024);

        void CountDone()
        {
            left--;
            if (left == 1)
                heap = Memory.LiveBytes();
        }
    }

    /// <summary>A method of its own, so that the text is garbage by the time that the heap is measured.</summary>
    static string WritePlans(Contest contest, int copies)
    {
        string text = TextFiles.Read(contest.Shared("plans/procthor-rooms.jsonl.gz"));
        string path = contest.Scratch("plans.jsonl");
        File.WriteAllLines(path, Enumerable.Repeat(text.Trim(), copies));
        return path;
    }
}
