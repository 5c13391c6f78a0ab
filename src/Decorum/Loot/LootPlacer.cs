namespace Decorum.Loot;

/// <summary>Places loot by what players will see.</summary>
public sealed class LootPlacer
{
    readonly LootLayout layout;
    readonly LootRequest request;
    readonly Regions regions;
    readonly Sighting sighting;
    readonly LootProps? props;
    readonly Draws draws;
    readonly Dictionary<int, bool> sure = [];

    LootPlacer(LootLayout layout, Triangulation walk, Draws draws)
    {
        (this.layout, request, this.draws) = (layout, layout.Request, draws);
        bool[] joined = walk.JoinedTo(
                layout.Paths.Select(path =>
                    path.Points.Select(walk.Locate).Where(triangle => triangle >= 0).DefaultIfEmpty(-1).First()
                )
            ),
            reachable = layout.Overlay.Cover(walk, triangle => joined[triangle]);
        props = layout.Level.Scene is null
            ? null
            : new LootProps(layout.Level, request, layout.Overlay, reachable, [.. layout.Paths]);
        foreach (int cell in props?.OnFurniture ?? [])
            reachable[cell] = true;
        (regions, sighting) = (
            new Regions(layout.Overlay, reachable, request.MinArea),
            new Sighting(layout.Level.Sight, request.Fov, request.Range)
        );
    }

    /// <summary>The paths through a level and the loot for them, the same for the same seed. What cannot be met is listed in the result.</summary>
    /// <exception cref="DecorumException">The request is not valid, or there is no way from a start to a goal.</exception>
    public static LootLayout Place(Level level, LootRequest request, long seed = 0)
    {
        request.Check();
        if (request.Threads > 1)
            Task.Run(() => level.Sight);
        Triangulation walk = level.Walkable(request.CharacterRadius);
        var finder = new PathFinder(level, walk, request);
        Route[] paths = finder.Find(Draws.Seeded(seed).For("players"));
        var layout = new LootLayout(level, request, new Overlay(level.Sight), paths, finder.Note);
        var visibility = new Visibility(level.Sight);
        for (int i = 0; i < paths.Length; i++)
            layout.Overlay.Add(i, paths[i].Points, visibility, request.Fov, request.Range);

        var placer = new LootPlacer(layout, walk, Draws.Seeded(seed).For("loot"));
        int allowed = Portable.Ceiling(request.Overlap * (paths.Length - 1) - 1e-9);
        List<LootItem> items = placer.PlaceAll(allowed, request.Spacing);
        layout.Unmet = [.. placer.Shortfalls(items, allowed)];
        layout.Items =
            finder.Traces.Count == 0
                ? items
                :
                [
                    .. items.Select(item =>
                        item with
                        {
                            SeenByPlayers = placer.sighting.Share(item.Position.Flat, finder.Traces),
                        }
                    ),
                ];
        return layout;
    }

    List<LootItem> PlaceAll(int allowed, double spacing)
    {
        props?.Clear();
        var items = new List<LootItem>();
        Place(LootKind.Shared, "shared", request.Shared, viewers => viewers.Length == layout.Paths.Count);
        // The paths with the least of their own choose first.
        foreach (
            int path in Enumerable
                .Range(0, layout.Paths.Count)
                .OrderBy(path => regions.All.Where(region => IsOwn(region.Viewers, path)).Sum(region => region.Area))
        )
            Place(LootKind.Unique, $"unique-{layout.Paths[path].Id}", request.Unique, viewers => IsOwn(viewers, path));
        Place(LootKind.Unseen, "unseen", request.Unseen, viewers => viewers.Length == 0);
        return
        [
            .. items
                .OrderBy(item => item.Kind)
                .ThenBy(item => item.Id.Length)
                .ThenBy(item => item.Id, StringComparer.Ordinal),
        ];

        bool IsOwn(int[] viewers, int path) => viewers.Length <= allowed + 1 && Array.IndexOf(viewers, path) >= 0;

        void Place(LootKind kind, string name, int count, Func<int[], bool> suits)
        {
            // Each item weakens the claim of its region, so only a far larger region gets a second before the next gets one.
            List<(Region Region, double Claim)> open =
            [
                .. regions
                    .All.Where(region => count > 0 && suits(region.Viewers))
                    .Select(region =>
                        (
                            region,
                            draws.For(name).For(region.Key).Unit is var luck && request.LargestFirst
                                ? region.Area
                                    * (0.7 + 0.3 * luck)
                                    / Math.Max(1, kind == LootKind.Unique ? region.Viewers.Length : 1)
                                : luck
                        )
                    ),
            ];
            for (int placed = 0; placed < count && open.Count > 0; )
            {
                int best = Enumerable.Range(0, open.Count).OrderByDescending(i => open[i].Claim).First();
                (Region region, string id) = (open[best].Region, Invariant($"{name}-{placed}"));
                if (
                    TryIn(region, kind, id, items, Math.Max(spacing, Math.Sqrt(region.Area / count) / 2))
                    || TryIn(region, kind, id, items, spacing)
                )
                    (placed, open[best]) = (placed + 1, (region, open[best].Claim / 5));
                else
                    open.RemoveAt(best);
            }
        }
    }

    bool TryIn(Region region, LootKind kind, string id, List<LootItem> items, double spacing)
    {
        int doubtful = 0;
        foreach (int cell in regions.Spots(region, props?.OnFurniture ?? [], draws).TakeWhile(_ => doubtful < 150))
        {
            Vec2 point = layout.Overlay.Point(cell).Rounded;
            if (items.Exists(other => (other.Position.Flat - point).Length < Math.Max(spacing, 0.01)))
                continue;
            if (
                !(
                    sure.TryGetValue(cell, out bool known)
                        ? known
                        : sure[cell] = sighting.IsSure(point, region.Viewers, layout.Paths)
                )
            )
            {
                doubtful++;
                continue;
            }
            Item? item = props?.TryRest(id, kind, cell, draws.For(id));
            if (props is not null && item is null)
                continue;
            items.Add(
                new LootItem(
                    id,
                    kind,
                    point.AtHeight(Portable.Round(item?.WorldBounds.Min.Y ?? layout.Level.Floor)),
                    [.. region.Viewers.Select(path => layout.Paths[path].Id)]
                )
                {
                    Item = item,
                }
            );
            return true;
        }
        return false;
    }

    /// <summary>Each remedy that is named has been tried.</summary>
    IEnumerable<string> Shortfalls(List<LootItem> items, int allowed)
    {
        int paths = layout.Paths.Count;
        if (Count(items, "shared-") is var shared && shared < request.Shared)
            yield return Invariant(
                $"{(shared == 0 ? "no region is seen from every path" : $"only {shared} of {request.Shared} shared items fit")}; {Remedy("shared", shared, request.Shared, "a wider --fov, a longer --range or fewer --paths")}"
            );
        Route[] lacking = [.. layout.Paths.Where(path => Count(items, $"unique-{path.Id}-") < request.Unique)];
        if (lacking.Length > 0)
        {
            int least = layout.Paths.Min(path => Count(items, $"unique-{path.Id}-")),
                enough = Enumerable
                    .Range(allowed + 1, paths - 1 - allowed)
                    .FirstOrDefault(more =>
                        Count(PlaceAll(more, request.Spacing), "unique-") == paths * request.Unique
                    );
            yield return $"{string.Join(", ", lacking.Select(path => path.Id))} {(lacking.Length == 1 ? "has" : "have")} {(least == 0 ? "no region" : "too little room")} of {(lacking.Length == 1 ? "its" : "their")} own; "
                + (
                    enough > 0
                        ? Invariant(
                            $"--overlap {Math.Floor(enough * (paths > 100 ? 1000.0 : 100) / (paths - 1)) / (paths > 100 ? 1000 : 100)} would do"
                        )
                        : Remedy("unique", least, paths * request.Unique, "fewer --paths")
                );
        }
        if (Count(items, "unseen-") is var unseen && unseen < request.Unseen)
            yield return Invariant(
                $"{(unseen == 0 ? "every region that can be reached is seen from some path" : $"only {unseen} of {request.Unseen} unseen items fit")}; {Remedy("unseen", unseen, request.Unseen, "a narrower --fov, a shorter --range or fewer --paths")}"
            );

        string Remedy(string kind, int got, int wanted, string otherwise) =>
            Count(PlaceAll(allowed, request.Spacing / 4), kind + "-") == wanted
                ? Invariant($"--spacing {request.Spacing / 4} would do")
            : got > 0 ? Invariant($"--{kind} {got} would do")
            : $"try {otherwise}";
        static int Count(List<LootItem> among, string prefix) =>
            among.Count(item => item.Id.StartsWith(prefix, StringComparison.Ordinal));
    }
}
