using Clipper2Lib;

namespace Decorum.Scanning;

/// <summary>What lies between cuts: a room, a corridor, or the floor of a doorway.</summary>
internal sealed class FloorPiece
{
    /// <summary>Half the width of the strip that a cut takes out of the floor, in metres.</summary>
    const double HalfKerf = 0.0004;

    /// <summary>
    /// A strip runs this far into the wall at each end, and a piece is looked for this far beside it.
    /// </summary>
    const double Overrun = 0.002;

    /// <summary>
    /// Metres by which a doorway may be wider inside than at its widest cut, as between its two frames.
    /// </summary>
    const double DoorwaySlack = 0.35;

    /// <summary>The same for one that leads nowhere. With more, it would swallow a small closet.</summary>
    const double RecessSlack = 0.15;

    /// <summary>The cosine within which the cuts of one doorway run the same way: about 35 degrees.</summary>
    const double SameWay = 0.8;

    /// <summary>Each of those cuts has this share of the widest one's width.</summary>
    const double LeastWidthShare = 0.55;

    /// <summary>The most metres between two sides that a level's graph still takes for one door.</summary>
    const double DeepestDoorway = 2.3;

    FloorPiece(Vec2[][] rings) => Shape = new FloorPart(rings[0], rings[1..], Ways: [], IsCorridor: false);

    public FloorPart Shape { get; }

    /// <summary>Those that bound it, each turned so that the piece is on its inward side.</summary>
    public List<(int Index, Cut Cut)> Cuts { get; } = [];

    /// <summary>It lies within the thickness of a wall.</summary>
    public bool IsDoorway
    {
        get
        {
            if (Cuts.Count == 0)
                return false;
            Cut widest = Cuts.Select(side => side.Cut).OrderByDescending(cut => cut.Width).First();
            bool leadsOn = Cuts.Count > 1;
            if (!leadsOn && widest.Kind == CutKind.Mouth)
                return false;
            var (min, max) = Rings.Extent(Shape.Outline.Select(point => (point - widest.From).Unturned(widest.Along)));
            return max.Z - min.Z <= widest.Width + (leadsOn ? DoorwaySlack : RecessSlack)
                && max.X - min.X <= Math.Min(widest.DeepestDoorway, DeepestDoorway)
                && Cuts.TrueForAll(side =>
                    Math.Abs(side.Cut.Along.Dot(widest.Along)) > SameWay
                    && side.Cut.Width >= LeastWidthShare * widest.Width
                );
        }
    }

    /// <summary>The pieces into which some cuts part a floor.</summary>
    public static List<FloorPiece> Of(IReadOnlyList<Vec2[]> rings, List<Cut> cuts)
    {
        List<FloorPiece> pieces =
        [
            .. ClipperPaths
                .Polygons(ClipType.Difference, rings, cuts.Select(Strip), FillRule.NonZero)
                .Select(polygon => new FloorPiece(polygon)),
        ];
        var index = new PlanIndex<FloorPiece>(CutFinder.WidestCut);
        foreach (FloorPiece piece in pieces)
            index.Add(piece, Rect.Of(piece.Shape.Outline));
        for (int number = 0; number < cuts.Count; number++)
        {
            Cut cut = cuts[number];
            foreach (Cut side in new[] { cut, cut with { From = cut.To, To = cut.From } })
            {
                Vec2 beside = side.Middle + side.Along.Inward * Overrun;
                index
                    .Near(Rect.Around(beside, 0))
                    .Find(piece => piece.Shape.Contains(beside))
                    ?.Cuts.Add((number, side));
            }
        }
        return pieces;
    }

    static Vec2[] Strip(Cut cut)
    {
        Vec2 from = cut.From - cut.Along * Overrun;
        Vec2 to = cut.To + cut.Along * Overrun;
        Vec2 aside = cut.Along.Inward * HalfKerf;
        return [from - aside, to - aside, to + aside, from + aside];
    }
}
