using Decorum.Formats.Batches;

namespace Decorum.Bench;

/// <summary>Ten times the area, the props and the rooms, beside the usual size.</summary>
internal static class ScalingContest
{
    public static void Run(Contest contest)
    {
        Console.WriteLine("Ten times the size");
        var furnisher = new Furnisher(Starter.Kit, Starter.Recipes);
        foreach (string purpose in new[] { "tavern", "library", "throne-room", "living-room" })
            Compare(
                contest,
                $"a {purpose} of 600 m², beside 60 m²",
                12,
                null,
                () => Halls(purpose, 1),
                () => Halls(purpose, Math.Sqrt(10))
            );

        var large = new Furnisher(
            new Kit(
                "large",
                Enumerable
                    .Range(0, 10)
                    .SelectMany(copy => Starter.Kit.Props.Select(prop => prop with { Name = $"{prop.Name}-{copy}" }))
            ),
            Starter.Recipes
        );
        Compare(
            contest,
            $"a kit of {10 * Starter.Kit.Props.Count} props",
            1.5,
            1,
            () => contest.Rooms.Sum(plan => furnisher.Furnish(plan).Items.Count),
            () => contest.Rooms.Sum(plan => large.Furnish(plan).Items.Count)
        );

        Plan few = Street(contest.Rooms[..50], 1),
            many = Street(contest.Rooms[..50], 10);
        Compare(
            contest,
            "a plan of 500 rooms, beside 50",
            10.5,
            10,
            () => furnisher.Furnish(few).Items.Count,
            () => furnisher.Furnish(many).Items.Count
        );

        (double small, double big) = (HeapOfBatch(contest, 1), HeapOfBatch(contest, 10));
        Contest.AtMost(
            $"the heap in a batch of {10 * contest.Rooms.Length} plans ({big:0.0} MB), beside a tenth of them",
            big / small,
            1.1
        );

        int Halls(string purpose, double scale) =>
            Enumerable
                .Range(0, 20)
                .Sum(seed =>
                    furnisher
                        .Furnish(
                            new Plan([
                                new Room("hall", purpose, Rings.Rectangle(default, new Vec2(10, 6) * scale))
                                {
                                    Height = 3.2,
                                    Openings =
                                    [
                                        new Opening(OpeningKind.Door, new(0, 2), new(0, 3)),
                                        new Opening(OpeningKind.Window, new(4, 0), new(5.5, 0)),
                                    ],
                                },
                            ]),
                            seed
                        )
                        .Items.Count
                );
    }

    /// <summary>The larger case must have the expected multiple of the items; with none given, at least twice as many.</summary>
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

    /// <summary>One plan with copies of some rooms, set apart on a grid.</summary>
    static Plan Street(Plan[] plans, int copies) =>
        new([
            .. Enumerable
                .Range(0, copies * plans.Length)
                .Select(i =>
                    (Room: plans[i % plans.Length].Rooms[0], By: new Vec2(i % 25, i / 25) * 30, Id: $"room-{i}")
                )
                .Select(next =>
                    next.Room with
                    {
                        Id = next.Id,
                        Outline = [.. next.Room.Outline.Select(corner => corner + next.By)],
                        Openings =
                        [
                            .. next.Room.Openings.Select(gap =>
                                gap with
                                {
                                    From = gap.From + next.By,
                                    To = gap.To + next.By,
                                }
                            ),
                        ],
                    }
                ),
        ]);

    /// <summary>The megabytes that are alive just before the end.</summary>
    static double HeapOfBatch(Contest contest, int copies)
    {
        string text = Formats.Documents.TextFiles.Read(contest.Shared("plans/procthor-rooms.jsonl.gz")),
            path = contest.Scratch("plans.jsonl");
        File.WriteAllLines(path, Enumerable.Repeat(text.Trim(), copies));
        (long heap, int left, text) = (0, copies * contest.Rooms.Length, "");
        new Batch([path], contest.Scratch("batch"), ["json"]).Run(
            Starter.Kit,
            Starter.Recipes,
            new FurnishOptions(),
            _ => heap = --left == 1 ? GC.GetTotalMemory(forceFullCollection: true) : heap
        );
        return heap / 1048576.0;
    }
}
