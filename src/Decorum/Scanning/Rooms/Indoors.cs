namespace Decorum.Scanning;

/// <summary>Tells the parts of floors that are inside a building from its grounds, its roofs and its ledges.</summary>
internal static class Indoors
{
    /// <summary>Under a roof, walls on this share of the outline make a room. A porch has fewer.</summary>
    const double RoofedWalledShare = 0.45;

    /// <summary>The same without a roof.</summary>
    public const double OpenWalledShare = 0.7;

    /// <summary>
    /// Walls that are lower than these metres are a parapet or a fence, where the level has higher ones.
    /// </summary>
    const double FullWall = 1.8;

    /// <summary>Without a roof or a lintel, a wider gap than these metres lets the outdoors in.</summary>
    const double WidestBareDoor = 2.6;

    /// <summary>So does one that has this share of a part's breadth: it is the end of a lane, and no doorway.</summary>
    const double LaneShare = 0.8;

    /// <summary>
    /// A room has this many square metres to stand on, and this share of its area. A stairwell has less.
    /// </summary>
    const double LeastFreeArea = 0.5;

    const double LeastFreeShare = 0.25;

    /// <summary>A level has roofs if its topmost roofed rooms have this share of the area of those without.</summary>
    const double RoofedLevelShare = 0.3;

    /// <summary>The chambers that are rooms.</summary>
    /// <param name="chambers">Those of every floor.</param>
    /// <param name="isMarked">Whether the designer has called one a room.</param>
    /// <param name="warnings">Told of walled yards that are left out.</param>
    /// <param name="withLowWalls">The level's walls are known to be cut down, and are no parapets.</param>
    public static List<Chamber> Among(
        List<Chamber> chambers,
        Func<Chamber, bool> isMarked,
        ScanWarnings warnings,
        bool withLowWalls = false
    )
    {
        Chamber[] usable = [.. chambers.Where(IsUsable)];
        HashSet<Chamber> marked =
        [
            .. usable.Where(chamber => isMarked(chamber) && chamber.WalledShare >= RoofedWalledShare),
        ];
        List<Chamber> roofed =
        [
            .. usable.Where(chamber => chamber.IsRoofed && chamber.WalledShare >= RoofedWalledShare),
        ];
        List<Chamber> open = [.. usable.Where(chamber => !chamber.IsRoofed && chamber.WalledShare >= OpenWalledShare)];
        RemoveAlleys(open, outside: [.. usable.Where(chamber => !chamber.IsRoofed).Except(open)]);
        if (!withLowWalls && (roofed.Count > 0 || open.Exists(HasFullWalls)))
            open.RemoveAll(chamber => !HasFullWalls(chamber));

        if (HasRoofs(roofed, open))
        {
            foreach (Chamber yard in open.Except(marked))
                warnings.Add(
                    $"the walled yard at {ScanWarnings.PlaceOf(yard)} has no roof, unlike the rooms, "
                        + "and is left bare. To dress it, mark it as a room."
                );
            open.Clear();
        }
        HashSet<Chamber> rooms = [.. roofed, .. open, .. marked];
        return chambers.FindAll(rooms.Contains);
    }

    /// <summary>The chambers that would be rooms, had they their near walls.</summary>
    public static List<Chamber> HalfWalled(List<Chamber> chambers) =>
        chambers.FindAll(chamber =>
            IsUsable(chamber) && HasFullWalls(chamber) && chamber.WalledShare >= RoofedWalledShare
        );

    /// <summary>It is a room by its walls, and not only by a mark.</summary>
    public static bool IsEnclosed(Chamber room) => room.IsRoofed || room.WalledShare >= OpenWalledShare;

    static bool IsUsable(Chamber chamber) =>
        chamber.FreeArea >= Math.Max(LeastFreeArea, LeastFreeShare * chamber.Part.Area) && chamber.IsHighEnough;

    public static bool HasFullWalls(Chamber chamber) => chamber.WallHeight >= FullWall;

    /// <summary>What lies between buildings has walls enough, but opens wide on to the ground around them.</summary>
    static void RemoveAlleys(List<Chamber> open, List<Chamber> outside)
    {
        HashSet<(Floor, int)> waysOut = [.. outside.Where(IsGround).SelectMany(AllWays)];
        while (open.Find(chamber => WideWays(chamber).Any(waysOut.Contains)) is { } alley)
        {
            open.Remove(alley);
            waysOut.UnionWith(AllWays(alley));
        }
    }

    static bool IsGround(Chamber chamber) => chamber.WalledShare < RoofedWalledShare;

    static IEnumerable<(Floor, int)> AllWays(Chamber chamber) =>
        chamber.Part.Ways.Select(way => (chamber.Floor, way.Number));

    static IEnumerable<(Floor, int)> WideWays(Chamber chamber) =>
        chamber
            .Part.Ways.Where(way => way.Width > WidestBareDoor || way.Width >= LaneShare * chamber.Part.Breadth)
            .Where(way => way.Width > Cut.DoorWidth && !chamber.IsWalled(way.Middle, (way.To - way.From).Unit.Inward))
            .Select(way => (chamber.Floor, way.Number));

    /// <summary>A lower storey is roofed by the next, even in a level that has no roofs.</summary>
    static bool HasRoofs(List<Chamber> roofed, List<Chamber> open)
    {
        var index = new PlanIndex<Chamber>(CutFinder.WidestCut);
        foreach (Chamber chamber in roofed.Concat(open))
            index.Add(chamber, chamber.Bounds);
        double topmost = roofed.Where(IsTopmost).Sum(chamber => chamber.FreeArea);
        return topmost > 0 && topmost >= RoofedLevelShare * open.Sum(chamber => chamber.FreeArea);

        bool IsTopmost(Chamber chamber) =>
            !index
                .Near(chamber.Bounds.Grown(-Heightfield.CellSide))
                .Exists(other => other.Level > chamber.Level + FullWall);
    }
}
