namespace Decorum.Scanning;

/// <summary>Proposes the lines at which a floor might be parted.</summary>
internal sealed class CutFinder
{
    /// <summary>No wider place is a narrow one, in metres, even in a level for giants.</summary>
    public const double WidestCut = 8;

    /// <summary>Nobody gets through a narrower gap, but it is still closed, so that it joins no two rooms.</summary>
    const double NarrowestCut = 0.02;

    /// <summary>The sine of the least turn, about 15 degrees, at which a corner juts out.</summary>
    const double JutSine = 0.25;

    /// <summary>
    /// A cut that passes a corner by less than these metres ends there: jambs are seldom quite in line.
    /// </summary>
    const double Graze = 0.06;

    /// <summary>An island is a pillar if it is no longer than this, in metres.</summary>
    const double LongestPillar = 1.3;

    /// <summary>A longer one is still a pillar up to this length, if it is about as wide as it is long.</summary>
    const double LongestStoutPillar = 2.6;

    /// <summary>And up to this length it is a block.</summary>
    const double LongestBlock = 7.5;

    /// <summary>The share of the square on its length that such a pillar fills. One of 5 by 2 just fails.</summary>
    const double StoutShare = 0.35;

    /// <summary>
    /// An edge of up to these metres between two corners is the end of a wall, however short the wall.
    /// </summary>
    const double UsualWall = 0.45;

    /// <summary>The cosine within which a direction counts as lying between two others.</summary>
    const double ConeSlack = 0.02;

    readonly IReadOnlyList<Vec2[]> rings;

    public CutFinder(IReadOnlyList<Vec2[]> rings)
    {
        this.rings = rings;
        foreach (Vec2[] ring in rings)
        {
            Bulk bulk = BulkOf(ring);
            foreach (var (from, to) in Rings.Edges(ring))
            {
                var edge = new FloorEdge(from, to, bulk);
                Edges.Add(edge, edge.Bounds);
            }
        }
    }

    public PlanIndex<FloorEdge> Edges { get; } = new(WidestCut / 2);

    /// <summary>Those that carry on a wall come first, and then the narrowest.</summary>
    public IEnumerable<Cut> Find() =>
        rings.SelectMany(CutsFrom).OrderBy(cut => !cut.ContinuesWall).ThenBy(cut => Portable.Round(cut.Width));

    static Bulk BulkOf(Vec2[] ring)
    {
        double area = -Rings.SignedArea(ring);
        Rect bounds = Rect.Of(ring);
        if (area <= 0 || (bounds.Max - bounds.Min).Length > 2 * LongestBlock)
            return Bulk.Wall;
        double length = ring.Max(corner => ring.Max(other => (corner - other).Length));
        bool isStout = area >= StoutShare * length * length;
        if (length <= (isStout ? LongestStoutPillar : LongestPillar))
            return Bulk.Pillar;
        return isStout && length <= LongestBlock ? Bulk.Block : Bulk.Wall;
    }

    IEnumerable<Cut> CutsFrom(Vec2[] ring)
    {
        Bulk bulk = BulkOf(ring);
        for (int index = 0; index < ring.Length; index++)
        {
            if (!Juts(ring, index))
                continue;
            Vec2 corner = ring[index];
            Vec2 onwards = EdgeOf(ring, index - 1).Unit;
            Vec2 backwards = -EdgeOf(ring, index).Unit;
            List<FloorEdge> near = Edges.Near(Rect.Around(corner, WidestCut));
            Cut?[] cuts =
            [
                Straight(corner, onwards, near, continuesWall: IsWallEnd(ring, index)),
                Straight(corner, backwards, near, continuesWall: IsWallEnd(ring, index - 1)),
                bulk == Bulk.Pillar ? null : Shortest(corner, onwards, backwards, near),
            ];
            foreach (Cut cut in cuts.OfType<Cut>().Where(cut => cut.Width is >= NarrowestCut and < WidestCut))
                yield return cut with
                {
                    Touches = near.Where(edge => EndsOn(cut, edge)).Select(edge => edge.Of).Append(bulk).Max(),
                };
        }
    }

    static bool EndsOn(Cut cut, FloorEdge edge) => Rings.Distance(edge.From, edge.To, cut.To) < NarrowestCut;

    /// <summary>From one corner to the next. The index may be just outside the ring.</summary>
    static Vec2 EdgeOf(Vec2[] ring, int index) =>
        ring[(index + 1 + ring.Length) % ring.Length] - ring[(index + ring.Length) % ring.Length];

    static bool Juts(Vec2[] ring, int index)
    {
        Vec2 wayIn = EdgeOf(ring, index - 1).Unit;
        Vec2 wayOut = EdgeOf(ring, index).Unit;
        return wayIn.Cross(wayOut) < -JutSine || (wayIn.Cross(wayOut) <= 0 && wayIn.Dot(wayOut) < 0);
    }

    /// <summary>Whether an edge is the end of a wall, round which the floor doubles back.</summary>
    static bool IsWallEnd(Vec2[] ring, int edge)
    {
        edge = (edge + ring.Length) % ring.Length;
        if (!Juts(ring, edge) || !Juts(ring, edge + 1))
            return false;
        double shorterSide = Math.Min(EdgeOf(ring, edge - 1).Length, EdgeOf(ring, edge + 1).Length);
        return EdgeOf(ring, edge).Length <= Math.Max(UsualWall, shorterSide);
    }

    /// <summary>On from a corner, to the first wall in the way or the first corner that is grazed.</summary>
    static Cut Straight(Vec2 corner, Vec2 direction, List<FloorEdge> near, bool continuesWall)
    {
        double distance = FloorEdge.Cast(near, corner, direction, WidestCut);
        Vec2? grazed = null;
        double least = distance + Graze;
        foreach (FloorEdge edge in near)
        {
            double along = (edge.From - corner).Dot(direction);
            double aside = Math.Abs((edge.From - corner).Cross(direction));
            if (aside > Graze || along <= Graze || along + aside >= least)
                continue;
            least = along + aside;
            grazed = edge.From;
        }

        Vec2 end = grazed ?? corner + direction * distance;
        return new Cut(corner, end) { ContinuesWall = continuesWall, JoinsCorners = grazed is not null };
    }

    /// <summary>To the nearest wall that lies between two directions from a corner.</summary>
    static Cut? Shortest(Vec2 corner, Vec2 first, Vec2 second, List<FloorEdge> near)
    {
        Cut? shortest = null;
        foreach (FloorEdge edge in near)
        {
            Vec2 point = Rings.Nearest(edge.From, edge.To, corner);
            Vec2 way = point - corner;
            bool isBetween = way.Unit.Dot(first) > -ConeSlack && way.Unit.Dot(second) > -ConeSlack;
            if (isBetween && way.Length >= NarrowestCut && way.Length < (shortest?.Width ?? WidestCut))
                shortest = new Cut(corner, point) { JoinsCorners = point == edge.From || point == edge.To };
        }
        if (shortest is null)
            return null;
        bool isBlocked = FloorEdge.Cast(near, corner, shortest.Along, shortest.Width) < shortest.Width - NarrowestCut;
        return isBlocked ? null : shortest;
    }
}
