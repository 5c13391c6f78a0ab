namespace Decorum.Loot;

/// <summary>Places loot by what players will see.</summary>
public sealed class LootPlacer
{
    /// <summary>Keeps a product that is whole but for rounding from being rounded up to the next number.</summary>
    const double RoundingError = 1e-9;

    /// <summary>A region's claim to an item is at least this share of its area.</summary>
    const double SureShare = 0.7;

    /// <summary>The rest is luck, so that the seed chooses among regions of about one size.</summary>
    const double LuckyShare = 0.3;

    /// <summary>
    /// Each item divides its region's claim by this, so only a far larger region gets a second before the next gets
    /// one.
    /// </summary>
    const double ClaimDivisor = 5;

    /// <summary>A region with this many spots that fail the exact test is a sliver, and is given up.</summary>
    const int MostDoubtfulSpots = 150;

    /// <summary>Even with no spacing, two items do not share a spot.</summary>
    const double LeastSpacing = 0.01;

    readonly LootLayout layout;
    readonly LootRequest request;
    readonly Regions regions;
    readonly SightCheck sightCheck;
    readonly Draws draws;

    /// <summary>Null unless the level is a furnished scene.</summary>
    readonly LootProps? props;

    /// <summary>The answers of the exact test by cell. It is dear, and each remedy asks about the same cells.</summary>
    readonly Dictionary<int, bool> sureCells = [];

    LootPlacer(LootLayout layout, WalkMap walk, Draws draws)
    {
        this.layout = layout;
        this.draws = draws;
        request = layout.Request;

        bool[] reachable = ReachableCells(layout, walk);
        if (layout.Level.Scene is not null)
            props = new LootProps(layout, reachable);
        foreach (int cell in OnFurniture)
            reachable[cell] = true;
        OffLimits.Remove(reachable, layout.Level, layout.Overlay);

        regions = new Regions(layout.Overlay, reachable, request.MinArea);
        sightCheck = new SightCheck(layout.Level, request.Fov, request.Range);
    }

    ICollection<int> OnFurniture => props?.OnFurniture ?? [];

    /// <summary>
    /// The paths through a level and the loot for them, the same for the same seed. What cannot be met is listed in the
    /// result.
    /// </summary>
    /// <exception cref="DecorumException">
    /// The request is not valid, or there is no way from a start to a goal.
    /// </exception>
    public static LootLayout Place(Level level, LootRequest request, long seed = 0)
    {
        request.Check();
        if (request.Table.Count > 0 && level.Scene is null)
            throw new DecorumException("a loot table gives props, which need rooms to lie in. Give a furnished scene.");
        Draws draws = Draws.Seeded(seed);

        // Nothing waits for the task: the first to need the mesh waits for the level's lazy value.
        if (request.Threads > 1)
            Task.Run(() => level.Sight);
        var walk = new WalkMap(level, request.CharacterRadius);

        ChosenPaths chosen = new PathFinder(level, walk, request).Find(draws.For("players"));
        Overlay overlay = OverlayOf(chosen.Paths, level, request);
        var layout = new LootLayout(level, request, overlay, chosen.Paths, NoteOn(chosen, level));

        var placer = new LootPlacer(layout, walk, draws.For("loot"));
        int otherViewers = Portable.Ceiling(request.Overlap * (chosen.Paths.Length - 1) - RoundingError);
        var leeway = new LootLeeway(otherViewers, request.Spacing);
        List<LootItem> items = placer.PlaceAll(leeway);
        var shortfalls = new LootShortfalls(layout, leeway, placer.PlaceAll, placer.IsLimited);
        layout.Unmet = [.. shortfalls.Explain(items), .. shortfalls.Explain(chosen.Forced)];
        layout.Items = [.. items.Select(item => placer.WithShareOfPlayers(item, chosen.Traces))];
        return layout;
    }

    /// <summary>A plan has no keys until it is furnished, so a lock that is passed without them is no fault.</summary>
    static string NoteOn(ChosenPaths chosen, Level level)
    {
        if (chosen.Forced.Length == 0 || level.Scene is not null)
            return chosen.Note;
        string locks = string.Join(", ", chosen.Forced.Select(way => way.Id));
        return $"{chosen.Note}; they pass {locks} with no key, since a plan gets its keys when it is furnished";
    }

    bool IsLimited(LootKind kind) => props?.IsLimited(kind) ?? false;

    static Overlay OverlayOf(Route[] paths, Level level, LootRequest request)
    {
        var overlay = new Overlay(level.Sight);
        var visibility = new Visibility(level.Sight);
        for (int i = 0; i < paths.Length; i++)
            overlay.Add(i, paths[i].Walk, visibility, request.Fov, request.Range);
        return overlay;
    }

    /// <summary>The cells that a character can walk to from some path, by any way that is not barred.</summary>
    static bool[] ReachableCells(LootLayout layout, WalkMap walk)
    {
        // A trace may start off the walkable ground, so each leg is joined by its first point that is on it.
        IEnumerable<Vec2> onPaths = layout
            .Paths.SelectMany(path => path.Walk.Legs)
            .SelectMany(leg => leg.Line.Where(walk.Mesh.Contains).Take(1));
        bool[] reached = walk.Reached(onPaths, walk.Crossings.Where(way => !way.IsBarred));
        return layout.Overlay.Cover(walk.Mesh, triangle => reached[walk.IslandOf(triangle)]);
    }

    LootItem WithShareOfPlayers(LootItem item, Walk[] traces) =>
        traces.Length == 0 ? item : item with { SeenByPlayers = sightCheck.ShareThatSee(item.Spot, traces) };

    /// <summary>Places every item that fits, starting from a level with none.</summary>
    List<LootItem> PlaceAll(LootLeeway leeway)
    {
        props?.Clear();
        var items = new List<LootItem>();
        foreach (Demand demand in Demands(leeway.OtherViewers))
            Meet(demand, leeway.Spacing, items);

        // Shorter ids go first, so that 2 comes before 10.
        return
        [
            .. items
                .OrderBy(item => item.Kind)
                .ThenBy(item => item.Id.Length)
                .ThenBy(item => item.Id, StringComparer.Ordinal),
        ];
    }

    /// <summary>What the request asks for, in the order of choosing.</summary>
    IEnumerable<Demand> Demands(int otherViewers)
    {
        int paths = layout.Paths.Count;
        Region[] seenByAll = [.. regions.All.Where(region => region.Viewers.Length == paths)];
        yield return new Demand(LootKind.Shared, "shared", request.Shared, seenByAll);

        // The paths with the least of their own choose first.
        IEnumerable<Demand> unique = Enumerable.Range(0, paths).Select(path => UniqueDemand(path, otherViewers));
        foreach (Demand demand in unique.OrderBy(demand => demand.Regions.Sum(region => region.Area)))
            yield return demand;

        Region[] seenByNone = [.. regions.All.Where(region => region.Viewers.Length == 0)];
        yield return new Demand(LootKind.Unseen, "unseen", request.Unseen, seenByNone);
    }

    Demand UniqueDemand(int path, int otherViewers)
    {
        return new Demand(
            LootKind.Unique,
            $"unique-{layout.Paths[path].Id}",
            request.Unique,
            regions.All.FindAll(IsOwn)
        );

        bool IsOwn(Region region) => region.Viewers.Length <= otherViewers + 1 && region.IsSeenBy(path);
    }

    /// <summary>Adds a demand's items one by one, each in the region with the strongest claim that has room.</summary>
    void Meet(Demand demand, double spacing, List<LootItem> items)
    {
        List<Region> open = [.. demand.Regions];
        List<double> claims = [.. open.Select(region => FirstClaim(region, demand))];
        int placed = 0;
        while (placed < demand.Count && open.Count > 0)
        {
            int best = claims.IndexOf(claims.Max());
            Region region = open[best];
            string id = Invariant($"{demand.Name}-{placed}");

            // Items spread out over a large region if they can.
            double wideSpacing = Math.Max(spacing, Math.Sqrt(region.Area / demand.Count) / 2);
            LootItem? item = TryPlace(region, demand.Kind, id, items, wideSpacing)
                ?? TryPlace(region, demand.Kind, id, items, spacing);
            if (item is null)
            {
                open.RemoveAt(best);
                claims.RemoveAt(best);
                continue;
            }
            items.Add(item);
            claims[best] /= ClaimDivisor;
            placed++;
        }
    }

    double FirstClaim(Region region, Demand demand)
    {
        double luck = draws.For(demand.Name).For(region.Key).Unit;
        if (!request.LargestFirst)
            return luck;

        // The more paths see a region, the less it is any one's own.
        int sharers = demand.Kind == LootKind.Unique ? region.Viewers.Length : 1;
        return region.Area * (SureShare + LuckyShare * luck) / sharers;
    }

    /// <summary>An item at the best spot of a region that will take one, or null if none will.</summary>
    LootItem? TryPlace(Region region, LootKind kind, string id, List<LootItem> others, double spacing)
    {
        double apart = Math.Max(spacing, LeastSpacing);
        int doubtful = 0;
        foreach (int cell in regions.Spots(region, OnFurniture, draws))
        {
            if (doubtful >= MostDoubtfulSpots)
                break;
            Vec2 point = layout.Overlay.Point(cell).Rounded;
            Storey storey = layout.Level.StoreyAt(point);
            if (
                others.Exists(other =>
                    (other.Spot - point).Length < apart && layout.Level.StoreyAt(other.Spot) == storey
                )
            )
                continue;
            if (!IsSure(cell, point, region))
            {
                doubtful++;
                continue;
            }

            Item? prop = props?.TryRest(id, kind, cell, draws.For(id));
            if (props is not null && prop is null)
                continue;
            double height = Portable.Round(prop?.WorldBounds.Min.Y ?? storey.RoomAt(point)?.Floor ?? storey.Floor);
            string[] seenBy = [.. region.Viewers.Select(path => layout.Paths[path].Id)];
            return new LootItem(id, kind, storey.ToPlan(point).AtHeight(height), seenBy) { Item = prop, Spot = point };
        }
        return null;
    }

    /// <summary>The overlay only proposes a cell. This asks exactly whether its region's paths alone see it.</summary>
    bool IsSure(int cell, Vec2 point, Region region)
    {
        if (sureCells.TryGetValue(cell, out bool sure))
            return sure;
        sure = sightCheck.IsSure(point, region.Viewers, layout.Paths);
        sureCells[cell] = sure;
        return sure;
    }

    /// <summary>Some items of one kind, whose ids start with a name, and the regions that would suit them.</summary>
    sealed record Demand(LootKind Kind, string Name, int Count, IReadOnlyList<Region> Regions);
}
