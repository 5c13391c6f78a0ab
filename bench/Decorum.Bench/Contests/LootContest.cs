using System.Text.Json.Nodes;

namespace Decorum.Bench;

/// <summary>Sight regions and loot in Iron Harvest, beside the published method in Shapely, which is given the paths that Decorum found.</summary>
internal static class LootContest
{
    public static void Run(Contest contest)
    {
        Console.WriteLine("Sight regions and loot for 8 paths of Iron Harvest");
        string file = contest.Shared("levels/iron-harvest.geojson");
        Level level = LootFile.ReadLevel(file);
        var request = new LootRequest
        {
            From = [new(-80, -80)],
            To = [new(60, 85)],
            Paths = 8,
            Shared = 2,
            Unique = 2,
            Unseen = 5,
            Overlap = 0.25,
        };
        LootLayout layout = LootPlacer.Place(level, request);
        LootFile.WriteJson(layout, contest.Scratch("loot.json"));
        JsonNode theirs = JsonNode.Parse(
            Contest.Start(
                File.Exists("/usr/bin/python3") ? "/usr/bin/python3" : "python3",
                Contest.Peer("loot.py"),
                file,
                contest.Scratch("loot.json"),
                "2",
                "2",
                "5",
                "0.25"
            )
        )!;
        double[] ours = Clock.InTurns(
            7,
            () => LootPlacer.Place(level, request),
            () => LootPlacer.Place(LootFile.ReadLevel(file), request)
        );
        // The published method cuts all the views of a segment by one swept cone, so it also takes in what is seen only looking back.
        (double Covered, double Larger)[] views =
        [
            .. layout.Paths.Select((_, i) => Compare(layout.SeenFrom(i), theirs["seen"]![i]!)),
        ];
        double covered = views.Min(view => view.Covered),
            larger = views.Max(view => view.Larger),
            slow = (double)theirs["milliseconds"]!;
        contest.SameWork(
            covered > 0.97 && larger < 1.3 && layout.Paths.Count == 8 && layout.Items.Count == (int)theirs["items"]!,
            $"its regions hold at least {100 * covered:0.0}% of Decorum's and are at most {larger:0.00} times as large; {layout.Items.Count} items beside {theirs["items"]}, in {ours[0]:0} ms beside {slow:0} ms"
        );
        Contest.AtLeast("faster than Shapely, finding the paths included", slow / ours[0], 30);
        Console.WriteLine(
            $"  with reading and triangulating the level too: {ours[1]:0} ms, {slow / ours[1]:0.#} times"
        );
    }

    static (double, double) Compare(IEnumerable<IReadOnlyList<Vec2>> ours, JsonNode rings)
    {
        Vec2[][] theirs =
        [
            .. rings
                .AsArray()
                .Select(ring =>
                    ring!.AsArray().Select(point => new Vec2((double)point![0]!, (double)point[1]!)).ToArray()
                ),
        ];
        double area = Areas.Subtract(ours, []).Area;
        return (1 - Areas.Subtract(ours, theirs).Area / area, Areas.Subtract(theirs, []).Area / area);
    }
}
