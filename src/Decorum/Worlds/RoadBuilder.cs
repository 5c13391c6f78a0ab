namespace Decorum.Worlds;

/// <summary>
/// The way that a link takes over the land without its small edits. It has no corners if no way is dry.
/// </summary>
internal sealed record Route(Link Link, ValueList<Vec2> Corners);

/// <summary>
/// The modules that make a road of each link: they find its route, smooth it, and cut it into pieces.
/// </summary>
internal sealed class RoadBuilder(WorldDesign design, Draws draws)
{
    /// <summary>Each pass doubles the points, which brings those of a search to a few metres apart.</summary>
    const int CornerCuttingPasses = 3;

    /// <summary>More passes give a steadier grade, and deeper cuttings and higher banks.</summary>
    const int GradingPasses = 24;

    /// <summary>A lane's width, as a share of a road's.</summary>
    const double LaneWidthShare = 0.7;

    /// <summary>The side, in metres, of the squares by which a road is cut into pieces.</summary>
    const double PieceSize = 64;

    public Module[] Modules =>
        [
            Module.Converter<Link, Route>("routes", FindRoute),
            Module.For<Route>("roads", Build),
            Module.Distributor<Road, RoadPiece>("road pieces", (road, _) => CutIntoPieces(road)),
        ];

    Route FindRoute(Link link, Work work)
    {
        var terrain = new Terrain(design, draws, work, withSmallEdits: false);
        List<Vec2>? corners = link.IsPoint ? null : RoadSearch.Find(design, terrain, link.From, link.To);
        return new Route(link, new ValueList<Vec2>(corners?.ToArray() ?? []));
    }

    void Build(Route route, Work work)
    {
        Link link = route.Link;
        if (link.IsPoint)
            return;

        var terrain = new Terrain(design, draws, work);
        List<Vec2>? corners = WithDetours(route.Corners.Items, terrain, work);
        // A small edit may have closed the route for good, or opened one where there was none.
        corners ??= RoadSearch.Find(design, terrain, link.From, link.To);
        if (corners is not null)
        {
            work.Make(link.Id, Pave(link, corners, terrain));
        }
        else if (!link.IsLane)
        {
            string message =
                $"road {link.Id}: no dry way leads from {link.From} to {link.To}. "
                + "Move a place, or raise the ground between them.";
            work.Make(work.Id, new Problem(message));
        }
    }

    /// <summary>
    /// The route with each stretch near a small edit searched again, so that such an edit moves no more of a road than
    /// that. Null if there is no route, or some stretch has no dry way.
    /// </summary>
    List<Vec2>? WithDetours(Vec2[] route, Terrain terrain, Work work)
    {
        if (route.Length == 0)
            return null;
        bool[] isEdited = new bool[route.Length - 1];
        for (int i = 0; i < isEdited.Length; i++)
            isEdited[i] = IsNearSmallEdit(route[i], route[i + 1], work);

        List<Vec2> corners = [route[0]];
        int start = 0;
        while (start < isEdited.Length)
        {
            int end = start + 1;
            if (isEdited[start])
            {
                while (end < isEdited.Length && isEdited[end])
                    end++;
                if (RoadSearch.Find(design, terrain, route[start], route[end]) is not { } detour)
                    return null;
                corners.AddRange(detour.Skip(1));
            }
            else
            {
                corners.Add(route[end]);
            }
            start = end;
        }
        return corners;
    }

    bool IsNearSmallEdit(Vec2 from, Vec2 to, Work work)
    {
        Rect near = Rect.Of([from, to]).Grown(design.Roads.Width);
        return work.Within<TerrainEdit>(near).Any(edit => edit.IsSmall);
    }

    /// <summary>A road that follows some corners in curves, at an even grade, and above the water.</summary>
    Road Pave(Link link, List<Vec2> corners, Terrain terrain)
    {
        for (int pass = 0; pass < CornerCuttingPasses; pass++)
            corners = CutCorners(corners);
        double[] heights = [.. corners.Select(terrain.At)];
        for (int pass = 0; pass < GradingPasses; pass++)
            EvenGrade(heights);

        double lowest = design.Water + Road.Freeboard;
        Vec3[] points = [.. corners.Select((corner, i) => corner.AtHeight(Math.Max(heights[i], lowest)).Rounded)];
        double width = design.Roads.Width * (link.IsLane ? LaneWidthShare : 1);
        return new Road(link.Id, points, width);
    }

    /// <summary>Chaikin's method: each segment gives the points a quarter in from its ends.</summary>
    static List<Vec2> CutCorners(List<Vec2> corners)
    {
        List<Vec2> cut = [corners[0]];
        for (int i = 1; i < corners.Count; i++)
        {
            cut.Add(corners[i - 1] * 0.75 + corners[i] * 0.25);
            cut.Add(corners[i - 1] * 0.25 + corners[i] * 0.75);
        }
        cut.Add(corners[^1]);
        return cut;
    }

    /// <summary>Averages each height with its neighbours. The ends, where other roads meet, stay as they are.</summary>
    static void EvenGrade(double[] heights)
    {
        double previous = heights[0];
        for (int i = 1; i < heights.Length - 1; i++)
        {
            double current = heights[i];
            heights[i] = (previous + current + heights[i + 1]) / 3;
            previous = current;
        }
    }

    /// <summary>Keyed by the square that each starts in, so that a detour elsewhere does not rename them.</summary>
    static IEnumerable<(string Key, RoadPiece Piece)> CutIntoPieces(Road road)
    {
        // A road may come back to a square.
        var visits = new Dictionary<(int X, int Z), int>();
        int last = road.Points.Count - 1;
        int start = 0;
        while (start < last)
        {
            (int X, int Z) square = SquareOf(road.Points[start]);
            int end = start + 1;
            while (end < last && SquareOf(road.Points[end]) == square)
                end++;

            int visit = visits.GetValueOrDefault(square) + 1;
            visits[square] = visit;
            Vec3[] points = [.. Enumerable.Range(start, end - start + 1).Select(i => road.Points[i])];
            var piece = new RoadPiece(new ValueList<Vec3>(points), road.Width);
            yield return (Invariant($"{square.X}_{square.Z}_{visit}"), piece);
            start = end;
        }
    }

    static (int X, int Z) SquareOf(Vec3 point) =>
        (Portable.Floor(point.X / PieceSize), Portable.Floor(point.Z / PieceSize));
}
