using Clipper2Lib;

namespace Decorum.Scanning;

/// <summary>Sees that no two rooms hold the same air.</summary>
internal static class Overlaps
{
    /// <summary>
    /// Two rooms may share a strip of these metres along a side, as they do where no wall parts them.
    /// </summary>
    const double Slack = 0.01;

    /// <summary>
    /// A floor that is this many metres above another is a gallery over it, and not a step up from it.
    /// </summary>
    const double Gallery = 2;

    /// <summary>
    /// What runs under this share of a room that is less high above it is the inside of its foundations.
    /// </summary>
    const double UnderFloorShare = 0.5;

    /// <summary>In metres. A room that is less high than this is a dais in a hall.</summary>
    const double LeastFoundation = 0.3;

    /// <summary>Lowers a room that has a gallery in it, and takes from a room what a step or a volume has.</summary>
    public static void Settle(List<Chamber> chambers)
    {
        var index = new PlanIndex<Chamber>(CutFinder.WidestCut);
        HashSet<Chamber> swallowed = [];
        foreach (
            Chamber chamber in chambers
                .OrderBy(chamber => chamber.Volume is null)
                .ThenByDescending(chamber => chamber.Level)
        )
        {
            foreach (Chamber earlier in index.Near(chamber.Bounds))
            {
                if (!swallowed.Contains(earlier) && !TryGiveWay(chamber, earlier))
                    swallowed.Add(chamber);
            }
            index.Add(chamber, chamber.Bounds);
        }
        chambers.RemoveAll(swallowed.Contains);
    }

    /// <summary>The largest piece that an operation leaves of a part; null if there is none.</summary>
    public static FloorPart? Clipped(FloorPart part, ClipType operation, IEnumerable<Vec2[]> rings)
    {
        Vec2[][]? largest = ClipperPaths
            .Polygons(operation, part.AllRings, rings, FillRule.NonZero)
            .OrderByDescending(polygon => polygon.Sum(Rings.SignedArea))
            .FirstOrDefault();
        return largest is null ? null : part with { Outline = largest[0], Holes = largest[1..] };
    }

    static bool TryGiveWay(Chamber chamber, Chamber other)
    {
        var (lower, upper) = chamber.Level <= other.Level ? (chamber, other) : (other, chamber);
        if (upper.Level >= lower.Level + lower.Height)
            return true;
        double shared = Outlines.SharedArea(chamber.Part.AllRings, other.Part.AllRings);
        if (shared <= Slack * Math.Sqrt(Math.Min(chamber.Part.Area, other.Part.Area)))
            return true;
        if (upper.Level - lower.Level >= Gallery)
        {
            lower.EndUnder(upper);
            return true;
        }
        FloorPart? rest = Clipped(chamber.Part, ClipType.Difference, other.Part.AllRings);
        bool isUnderFloor =
            other.Volume is null
            && other.Level - chamber.Level >= LeastFoundation
            && shared >= UnderFloorShare * other.Part.Area
            && other.WalledShare >= Indoors.OpenWalledShare;
        chamber.Part = rest ?? chamber.Part;
        return !isUnderFloor && rest?.Area >= Parting.LeastArea;
    }
}
