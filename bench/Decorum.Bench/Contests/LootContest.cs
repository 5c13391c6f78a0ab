using System.Text.Json.Nodes;

namespace Decorum.Bench;

/// <summary>
/// Sight regions and loot in Iron Harvest, beside the published method in Shapely, which is given the paths that
/// Decorum found.
/// </summary>
internal static class LootContest
{
    // The published method cuts all the views of a segment by one swept cone, so it also takes in what is seen only
    // looking back. Its regions must cover this share of Decorum's, and may be so many times as large.
    const double LeastCovered = 0.97;
    const double MostLarger = 1.3;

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
        JsonNode theirs = RunPeer(contest, file, request, layout);
        double[] ours = Clock.InTurns(
            7,
            () => LootPlacer.Place(level, request),
            () => LootPlacer.Place(LootFile.ReadLevel(file), request)
        );
        (double Covered, double Larger)[] views =
        [
            .. layout.Paths.Select((_, i) => Compare(layout.SeenFrom(i), theirs["seen"]![i]!)),
        ];
        double covered = views.Min(view => view.Covered);
        double larger = views.Max(view => view.Larger);
        double slow = (double)theirs["milliseconds"]!;
        bool sameRegions = covered > LeastCovered && larger < MostLarger;
        bool sameCounts = layout.Paths.Count == request.Paths && layout.Items.Count == (int)theirs["items"]!;
        contest.SameWork(
            sameRegions && sameCounts,
            $"its regions hold at least {100 * covered:0.0}% of Decorum's "
                + $"and are at most {larger:0.00} times as large; "
                + $"{layout.Items.Count} items beside {theirs["items"]}, in {ours[0]:0} ms beside {slow:0} ms"
        );
        Contest.AtLeast("faster than Shapely, finding the paths included", slow / ours[0], 30);
        Console.WriteLine(
            $"  with reading and triangulating the level too: {ours[1]:0} ms, {slow / ours[1]:0.#} times"
        );
    }

    static JsonNode RunPeer(Contest contest, string level, LootRequest request, LootLayout layout)
    {
        string paths = contest.Scratch("loot.json");
        LootFile.WriteJson(layout, paths);
        // Debian installs Shapely for its own Python, which need not be the first on the PATH.
        string python = File.Exists("/usr/bin/python3") ? "/usr/bin/python3" : "python3";
        string[] wishes = [$"{request.Shared}", $"{request.Unique}", $"{request.Unseen}", $"{request.Overlap}"];
        return JsonNode.Parse(Contest.Start(python, [Contest.Peer("loot.py"), level, paths, .. wishes]))!;
    }

    static (double Covered, double Larger) Compare(IEnumerable<IReadOnlyList<Vec2>> ours, JsonNode rings)
    {
        Vec2[][] theirs = [.. rings.AsArray().Select(ring => Contest.Points(ring!))];
        double ourArea = Areas.Subtract(ours, []).Area;
        double theirArea = Areas.Subtract(theirs, []).Area;
        double missed = Areas.Subtract(ours, theirs).Area;
        return (1 - missed / ourArea, theirArea / ourArea);
    }
}
