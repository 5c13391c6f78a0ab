using Clipper2Lib;

namespace Decorum.Scanning;

/// <summary>
/// Parts a floor into rooms and corridors, at doorways, at the mouths of corridors and at other narrow places. Meshes
/// and maps both come here.
/// </summary>
internal static class Parting
{
    /// <summary>Square metres of the smallest room, which is a lavatory.</summary>
    public const double LeastArea = 0.9;

    /// <summary>Nobody can turn round in a narrower room, in metres.</summary>
    const double LeastBreadth = 0.72;

    /// <summary>Metres of the widest opening under a lintel that leads to a cupboard.</summary>
    const double WidestCupboardDoor = 1.9;

    /// <summary>Square metres that each side of a wide gap needs to be a room, and not a bay of the other.</summary>
    const double LeastOpenArea = 4;

    /// <summary>
    /// A corridor is at least this many times as long as it is wide. A shorter one is an arm of its room.
    /// </summary>
    const double ArmRatio = 2;

    /// <summary>The same where it is no wider than a door, and so of no use as an arm.</summary>
    const double NarrowArmRatio = 1.3;

    /// <summary>
    /// A part of up to this breadth in metres is a corridor, if it is <see cref="NarrowRatio"/> times as long.
    /// </summary>
    const double NarrowCorridor = 1.9;

    const double NarrowRatio = 2.4;

    /// <summary>So is one of up to this breadth, if it is <see cref="LongRatio"/> times as long.</summary>
    const double WideCorridor = 3.2;

    const double LongRatio = 4;

    /// <summary>Where corridors cross, there is room for a circle of up to this many times their breadth.</summary>
    const double JunctionRatio = 1.5;

    /// <summary>Each round undoes cuts that left something which is no room. Few floors need more than three.</summary>
    const int MostRounds = 12;

    /// <summary>Metres within which the steps that cuts leave in an outline are smoothed away.</summary>
    const double Tolerance = 0.006;

    /// <param name="rings">One connected floor: its outline and then its holes, in either winding.</param>
    /// <param name="hints">What else is known of the floor, if anything.</param>
    public static List<FloorPart> Part(IReadOnlyList<IReadOnlyList<Vec2>> rings, IFloorHints? hints = null)
    {
        Vec2[][] floor =
        [
            .. rings.Select((ring, index) => Wound(ring, isHole: index > 0)).Where(ring => ring.Length > 2),
        ];
        var finder = new CutFinder(floor);
        List<Cut> cuts = new CutJudge(finder.Edges, hints).Choose(finder.Find());
        for (int round = 1; ; round++)
        {
            List<FloorPiece> pieces = FloorPiece.Of(floor, cuts);
            ILookup<bool, FloorPiece> byIsDoorway = pieces.ToLookup(piece => piece.IsDoorway);
            Unions ways = JoinSides(byIsDoorway[true], cuts.Count);
            FloorPiece[] parts = [.. byIsDoorway[false]];

            HashSet<int> undone = WaysToUndo(parts, ways);
            if (undone.Count == 0 || round == MostRounds)
                return [.. parts.Where(IsLargeEnough).Select(part => Finished(part, ways)).OfType<FloorPart>()];
            cuts = [.. cuts.Where((_, index) => !undone.Contains(ways.GroupOf(index)))];
        }
    }

    static Vec2[] Wound(IReadOnlyList<Vec2> ring, bool isHole)
    {
        List<Vec2> tidy = Rings.Tidy(ring);
        if (Rings.SignedArea(tidy) < 0 != isHole)
            tidy.Reverse();
        return [.. tidy];
    }

    /// <summary>The cuts on the two sides of a doorway are one way.</summary>
    static Unions JoinSides(IEnumerable<FloorPiece> doorways, int cuts)
    {
        var ways = new Unions(cuts);
        foreach (FloorPiece doorway in doorways)
        {
            foreach (var (index, _) in doorway.Cuts)
                ways.Join(index, doorway.Cuts[0].Index);
        }
        return ways;
    }

    /// <summary>Those that part nothing, and one way of each part that is no room.</summary>
    static HashSet<int> WaysToUndo(FloorPiece[] parts, Unions ways)
    {
        HashSet<int> undone = [];
        foreach (FloorPiece part in parts)
            undone.UnionWith(
                part.Cuts.GroupBy(side => ways.GroupOf(side.Index)).Where(HasBothSides).Select(way => way.Key)
            );

        // What was taken for a recess has turned out to be deeper or wider.
        var recesses = parts.SelectMany(part => part.Cuts).Where(side => side.Cut.Kind == CutKind.Recess);
        undone.UnionWith(recesses.GroupBy(side => side.Index).Where(HasBothSides).Select(cut => ways.GroupOf(cut.Key)));

        foreach (FloorPiece part in parts.OrderBy(part => part.Shape.Area))
        {
            // A part that grows in this round may be large enough in the next.
            if (part.Cuts.Exists(side => undone.Contains(ways.GroupOf(side.Index))))
                continue;
            var needless = part
                .Cuts.Where(side => IsTooSmallFor(part, side.Cut))
                .OrderByDescending(side => side.Cut.Width);
            undone.UnionWith(needless.Take(1).Select(side => ways.GroupOf(side.Index)));
        }
        return undone;
    }

    static bool HasBothSides(IEnumerable<(int Index, Cut Cut)> way) =>
        way.Any(side => side.Cut.Along.Dot(way.First().Cut.Along) < 0);

    static bool IsTooSmallFor(FloorPiece part, Cut cut)
    {
        double square = cut.Width * cut.Width;

        if (cut.Kind == CutKind.Mouth)
            return part.Shape.Area < square * (cut.Width <= Cut.DoorWidth ? NarrowArmRatio : ArmRatio);

        // A cupboard behind a door is left out, and its door stays.
        if (cut.Width <= (cut.IsFramed ? WidestCupboardDoor : Cut.DoorWidth))
            return !IsLargeEnough(part) && part.Cuts.Count > 1;
        return part.Shape.Area < Math.Max(LeastOpenArea, square);
    }

    static bool IsLargeEnough(FloorPiece part) => part.Shape.Area >= LeastArea && part.Shape.Breadth >= LeastBreadth;

    static FloorPart? Finished(FloorPiece part, Unions ways)
    {
        List<Vec2> aligned = Stubs.Aligned(
            Rings.Tidy(part.Shape.Outline, Tolerance),
            part.Cuts.Select(side => side.Cut)
        );
        Vec2[] outline = [.. Rings.Tidy(aligned, Tolerance)];
        if (outline.Length < 3)
            return null;
        Vec2[][] holes =
        [
            .. part.Shape.Holes.Select(hole => Rings.Tidy(hole).ToArray()).Where(hole => hole.Length > 2),
        ];
        FloorWay[] sides =
        [
            .. part.Cuts.Select(side => new FloorWay(side.Cut.From, side.Cut.To, ways.GroupOf(side.Index))),
        ];
        return new FloorPart(outline, holes, sides, IsCorridor(part));
    }

    static bool IsCorridor(FloorPiece part)
    {
        double breadth = part.Shape.Breadth;
        double ratio = part.Shape.Area / (breadth * breadth);
        bool isLong =
            (breadth <= NarrowCorridor && ratio >= NarrowRatio) || (breadth <= WideCorridor && ratio >= LongRatio);

        // A room with many nooks has a corridor's perimeter too, but has a middle.
        double radius = Math.Min(JunctionRatio * breadth, WideCorridor) / 2 * ClipperPaths.PerMetre;
        return isLong
            && Clipper
                .InflatePaths(ClipperPaths.Of(part.Shape.AllRings), -radius, JoinType.Square, EndType.Polygon)
                .Count == 0;
    }
}
