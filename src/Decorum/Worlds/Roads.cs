namespace Decorum.Worlds;

/// <summary>The modules that join places by roads.</summary>
internal sealed class Roads(WorldDesign design, Draws draws)
{
    /// <summary>How far above the water a road stays.</summary>
    public const double Freeboard = 0.6;

    public Module[] Modules =>
        [
            Module.Collector<Place, Pairings>("neighbours", (places, _) => new Pairings(new([.. Neighbours(places)]))),
            Module.Distributor<Pairings, Pairing>("pairings", (pairings, _) =>
                pairings.All.Select(pair => ($"{pair.First.Id}/{pair.Second.Id}", pair))
            ),
            Module.Converter<Pairing, Survey>("surveys", Measure),
            Module.Collector<Survey, Network>("network", (surveys, work) => Span(surveys, work.All<Place>())),
            Module.Distributor<Network, Link>("links", (network, _) => network.Links.Select(link => (link.Id, link))),
            Module.Converter<Link, Route>("routes", Search),
            Module.For<Route>("roads", Build),
            Module.Distributor<Road, RoadPiece>("road pieces", (road, _) => Pieces(road)),
        ];

    /// <summary>Each place with the two nearest in each sixth of the compass. Every shortest spanning tree is among those.</summary>
    static IEnumerable<Pairing> Neighbours(IReadOnlyList<Place> places) =>
        places
            .SelectMany(place =>
                places
                    .Where(other => other != place)
                    .GroupBy(other => Portable.Floor((other.At - place.At).Heading / 60))
                    .SelectMany(sixth => sixth.OrderBy(other => (other.At - place.At).Length).Take(2))
                    .Select(other =>
                        string.CompareOrdinal(place.Id, other.Id) < 0
                            ? new Pairing(place, other)
                            : new Pairing(other, place)
                    )
            )
            .Distinct();

    Survey Measure(Pairing pair, Work work)
    {
        var terrain = new Terrain(design, draws, work);
        int wet = double.IsInfinity(design.Water)
            ? 0
            : Enumerable
                .Range(1, 31)
                .Count(i => terrain.At(pair.First.At + (pair.Second.At - pair.First.At) * (i / 32.0)) < design.Water);
        return new Survey(pair, (pair.Second.At - pair.First.At).Length * (wet == 0 ? 1 : 2 + wet / 4.0));
    }

    /// <summary>A minimum spanning tree, by Kruskal's method, and lanes that leave each village where no road does.</summary>
    Network Span(IReadOnlyList<Survey> surveys, IReadOnlyList<Place> places)
    {
        var links = new List<Link>();
        var joinedTo = new Dictionary<string, string>();
        string Root(string id) => joinedTo.TryGetValue(id, out string? other) ? joinedTo[id] = Root(other) : id;
        foreach (
            var (a, b) in surveys
                .OrderBy(survey => survey.Length)
                .Select(survey => survey.Pair)
                .Where(pair => Root(pair.First.Id) != Root(pair.Second.Id))
        )
        {
            joinedTo[Root(a.Id)] = Root(b.Id);
            links.Add(new Link($"{a.Id}-{b.Id}", a.At, b.At, IsLane: false));
        }
        foreach (Place village in places.Where(place => place.Houses > 0))
        {
            List<Vec2> taken =
            [
                .. links
                    .Where(link => link.From == village.At || link.To == village.At)
                    .Select(link => (link.From + link.To - village.At * 2).Unit),
            ];
            while (
                taken.Count
                < (
                    village.Houses < 8 ? 2
                    : village.Houses < 20 ? 3
                    : 4
                )
            )
            {
                Draws lane = draws.For(village.Id).For(taken.Count);
                taken.Add(
                    Enumerable
                        .Range(0, 7)
                        .Select(i => Vec2.Toward(360 * lane.For(i).Unit))
                        .OrderBy(way => taken.Select(way.Dot).DefaultIfEmpty().Max())
                        .First()
                );
                links.Add(
                    new Link(
                        Invariant($"{village.Id}-lane-{taken.Count}"),
                        village.At,
                        Vec2.Max(default, Vec2.Min(design.Size, village.At + taken[^1] * (40 + 3.2 * village.Houses))),
                        IsLane: true
                    )
                );
            }
        }
        return new Network(new([.. links]));
    }

    Route Search(Link link, Work work) =>
        new(
            link,
            new([
                .. link.IsPoint
                    ? []
                    : new RoadSearch(
                        design,
                        new Terrain(design, draws, work, withSmallEdits: false),
                        link.From,
                        link.To
                    ).Find() ?? [],
            ])
        );

    /// <summary>The route with each stretch near a small edit searched again, so that such an edit moves no more of a road than that.</summary>
    List<Vec2>? WithDetours(Vec2[] route, Terrain terrain, Work work)
    {
        bool[] touched =
        [
            .. route
                .Skip(1)
                .Select(
                    (to, i) =>
                        work.Within<TerrainEdit>(Rect.Of([route[i], to]).Grown(design.Roads.Width))
                            .Any(edit => edit.IsSmall)
                ),
        ];
        List<Vec2> corners = [.. route.Take(1)];
        for (int start = 0, end = 1; start < touched.Length; start = end++)
        {
            while (touched[start] && end < touched.Length && touched[end])
                end++;
            if (
                (
                    touched[start]
                        ? new RoadSearch(design, terrain, route[start], route[end]).Find()
                        : [route[start], route[end]]
                )
                is not { } stretch
            )
                return null;
            corners.AddRange(stretch.Skip(1));
        }
        return corners.Count > 0 ? corners : null;
    }

    void Build(Route route, Work work)
    {
        (Link link, Terrain terrain) = (route.Link, new Terrain(design, draws, work));
        if (link.IsPoint)
            return;
        if (
            (
                WithDetours(route.Corners.Items, terrain, work)
                ?? new RoadSearch(design, terrain, link.From, link.To).Find()
            )
            is not { } corners
        )
        {
            if (!link.IsLane)
                work.Make(
                    work.Id,
                    new Problem(
                        $"road {link.Id}: no dry way leads from {link.From} to {link.To}. Move a place, or raise the ground between them."
                    )
                );
            return;
        }
        for (int pass = 0; pass < 3; pass++)
            corners =
            [
                corners[0],
                .. corners
                    .Skip(1)
                    .SelectMany((to, i) => new[] { corners[i] * 0.75 + to * 0.25, corners[i] * 0.25 + to * 0.75 }),
                corners[^1],
            ];
        double[] heights = [.. corners.Select(terrain.At)];
        // Each pass evens the grade with the neighbours, and leaves the ends, where other roads meet, as they are.
        for (int pass = 0; pass < 24; pass++)
        {
            double before = heights[0];
            for (int i = 1; i < heights.Length - 1; i++)
                (before, heights[i]) = (heights[i], (before + heights[i] + heights[i + 1]) / 3);
        }
        work.Make(
            link.Id,
            new Road(
                link.Id,
                [
                    .. corners.Select(
                        (point, i) => point.AtHeight(Math.Max(heights[i], design.Water + Freeboard)).Rounded
                    ),
                ],
                design.Roads.Width * (link.IsLane ? 0.7 : 1)
            )
        );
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
            yield return (
                Invariant($"{square.X}_{square.Z}_{visits[square] = visits.GetValueOrDefault(square) + 1}"),
                new RoadPiece(
                    new([.. Enumerable.Range(start, end - start + 1).Select(i => road.Points[i])]),
                    road.Width
                )
            );
            start = end;
        }

        static (int, int) Square(Vec3 point) => (Portable.Floor(point.X / 64), Portable.Floor(point.Z / 64));
    }
}
