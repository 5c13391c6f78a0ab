namespace Decorum.Worlds;

/// <summary>The modules that join places by roads.</summary>
internal sealed class Roads(WorldDesign design, Draws draws)
{
    /// <summary>How far above the water a road stays.</summary>
    public const double Freeboard = 0.6;

    public Module[] Modules =>
    [
        Module.Collector<Place, Network>("network", (places, _) => Span(places)),
        Module.Distributor<Network, Link>("links", (network, _) => network.Links.Select(link => (link.Id, link))),
        Module.For<Link>("roads", Build),
        Module.Distributor<Road, RoadPiece>("road pieces", (road, _) => Pieces(road)),
    ];

    /// <summary>A minimum spanning tree, by Prim's method, and lanes that leave each village where no road does.</summary>
    Network Span(IReadOnlyList<Place> places)
    {
        var links = new List<Link>();
        List<(Place Place, Place Nearest)> left = [.. places.Skip(1).Select(place => (place, places[0]))];
        while (left.Count > 0)
        {
            var (next, joined) = left.OrderBy(pair => (pair.Place.At - pair.Nearest.At).Length).First();
            var (a, b) = string.CompareOrdinal(joined.Id, next.Id) < 0 ? (joined, next) : (next, joined);
            links.Add(new Link($"{a.Id}-{b.Id}", a.At, b.At, IsLane: false));
            left = [.. left.Where(pair => pair.Place != next).Select(pair => (pair.Place.At - next.At).Length < (pair.Place.At - pair.Nearest.At).Length ? (pair.Place, next) : pair)];
        }
        foreach (Place village in places.Where(place => place.Houses > 0))
        {
            List<Vec2> taken = [.. links.Where(link => link.From == village.At || link.To == village.At).Select(link => (link.From + link.To - village.At * 2).Unit)];
            while (taken.Count < (village.Houses < 8 ? 2 : village.Houses < 20 ? 3 : 4))
            {
                Draws lane = draws.For(village.Id).For(taken.Count);
                taken.Add(Enumerable.Range(0, 7).Select(i => Vec2.Toward(360 * lane.For(i).Unit)).OrderBy(way => taken.Select(way.Dot).DefaultIfEmpty().Max()).First());
                links.Add(new Link(Invariant($"{village.Id}-lane-{taken.Count}"), village.At, Vec2.Max(default, Vec2.Min(design.Size, village.At + taken[^1] * (40 + 3.2 * village.Houses))), IsLane: true));
            }
        }
        return new Network(new([.. links]));
    }

    void Build(Link link, Work work)
    {
        var terrain = new Terrain(design, draws, work);
        if ((link.To - link.From).Length < 1)
            return;
        if (new RoadSearch(design, terrain, link.From, link.To).Find() is not { } corners)
        {
            if (!link.IsLane)
                work.Make(work.Id, new Problem($"road {link.Id}: no dry way leads from {link.From} to {link.To}. Move a place, or raise the ground between them."));
            return;
        }
        for (int pass = 0; pass < 3; pass++)
            corners = [corners[0], .. corners.Skip(1).SelectMany((to, i) => new[] { corners[i] * 0.75 + to * 0.25, corners[i] * 0.25 + to * 0.75 }), corners[^1]];
        double[] heights = [.. corners.Select(terrain.At)];
        // Each pass evens the grade with the neighbours, and leaves the ends, where other roads meet, as they are.
        for (int pass = 0; pass < 24; pass++)
        {
            double before = heights[0];
            for (int i = 1; i < heights.Length - 1; i++)
                (before, heights[i]) = (heights[i], (before + heights[i] + heights[i + 1]) / 3);
        }
        work.Make(link.Id, new Road(link.Id, [.. corners.Select((point, i) => point.AtHeight(Math.Max(heights[i], design.Water + Freeboard)).Rounded)], design.Roads.Width * (link.IsLane ? 0.7 : 1)));
    }

    /// <summary>Keyed by the square that each lies in, so that a detour elsewhere does not rename them.</summary>
    static IEnumerable<(string, RoadPiece)> Pieces(Road road)
    {
        var visits = new Dictionary<(int, int), int>();
        for (int start = 0, end = 1; end < road.Points.Count; end++)
        {
            (int X, int Z) square = Square(road.Points[start]);
            if (end < road.Points.Count - 1 && Square(road.Points[end]) == square)
                continue;
            yield return (Invariant($"{square.X}_{square.Z}_{visits[square] = visits.GetValueOrDefault(square) + 1}"), new RoadPiece(new([.. Enumerable.Range(start, end - start + 1).Select(i => road.Points[i])]), road.Width));
            start = end;
        }

        static (int, int) Square(Vec3 point) => (Portable.Floor(point.X / 64), Portable.Floor(point.Z / 64));
    }
}
