namespace Decorum.Worlds;

/// <summary>Two places that a road might join.</summary>
internal sealed record Pairing(Place First, Place Second);

/// <summary>The pairings worth a look.</summary>
internal sealed record Pairings(ValueList<Pairing> All);

/// <summary>A pairing with its length, which counts water on the way many times over.</summary>
internal sealed record Survey(Pairing Pair, double Length);

/// <summary>The links that join all places.</summary>
internal sealed record Network(ValueList<Link> Links);

/// <summary>
/// Two points that a road should join. A lane of a village is narrower, and is not missed if it cannot be made.
/// </summary>
internal sealed record Link(string Id, Vec2 From, Vec2 To, bool IsLane)
{
    /// <summary>Its ends are within a metre, so it needs no road.</summary>
    public bool IsPoint => (To - From).Length < 1;
}

/// <summary>
/// The modules that decide which places roads join. Each list is split into objects of their own, so that a change
/// redoes only the surveys and the links that differ.
/// </summary>
internal sealed class RoadPlanner(WorldDesign design, Draws draws)
{
    // A place is paired with the nearest few in each sixth of the compass. Every shortest spanning tree is among the
    // nearest, and the second gives a way round water.
    const double SectorDegrees = 60;
    const int NeighboursPerSector = 2;

    /// <summary>The straight line of a pairing is tested for water between this many equal parts.</summary>
    const int SurveyParts = 32;

    // A line that crosses any water counts double, and more for each sample that is wet.
    const double WetFactor = 2;
    const double FactorPerWetSample = 0.25;

    // A village needs road to build along: two ways out, three from this many houses, and four from this many.
    const int HousesForThreeWays = 8;
    const int HousesForFourWays = 20;

    /// <summary>A lane takes the best of this many random headings, so that ways are spread but not regular.</summary>
    const int LaneHeadings = 7;

    // The length of a lane, in metres.
    const double LaneBaseLength = 40;
    const double LaneLengthPerHouse = 3.2;

    public Module[] Modules =>
        [
            Module.Collector<Place, Pairings>("neighbours", (places, _) => PairNeighbours(places)),
            Module.Distributor<Pairings, Pairing>("pairings", (pairings, _) => pairings.All.Select(WithKey)),
            Module.Converter<Pairing, Survey>("surveys", Measure),
            Module.Collector<Survey, Network>("network", PlanNetwork),
            Module.Distributor<Network, Link>("links", (network, _) => network.Links.Select(link => (link.Id, link))),
        ];

    static (string Key, Pairing Pair) WithKey(Pairing pair) => ($"{pair.First.Id}/{pair.Second.Id}", pair);

    static Pairings PairNeighbours(IReadOnlyList<Place> places)
    {
        var pairs = new List<Pairing>();
        foreach (Place place in places)
        {
            foreach (Place other in NeighboursOf(place, places))
            {
                // In order of id, so that a pair is the same from either end.
                bool comesFirst = string.CompareOrdinal(place.Id, other.Id) < 0;
                pairs.Add(comesFirst ? new Pairing(place, other) : new Pairing(other, place));
            }
        }
        return new Pairings(new ValueList<Pairing>([.. pairs.Distinct()]));
    }

    static IEnumerable<Place> NeighboursOf(Place place, IReadOnlyList<Place> places)
    {
        return places
            .Where(other => other != place)
            .GroupBy(SectorOf)
            .SelectMany(sector => sector.OrderBy(DistanceTo).Take(NeighboursPerSector));

        int SectorOf(Place other) => Portable.Floor((other.At - place.At).Heading / SectorDegrees);
        double DistanceTo(Place other) => (other.At - place.At).Length;
    }

    Survey Measure(Pairing pair, Work work)
    {
        Vec2 line = pair.Second.At - pair.First.At;
        int wet = CountWetSamples(pair.First.At, line, work);
        double factor = wet == 0 ? 1 : WetFactor + wet * FactorPerWetSample;
        return new Survey(pair, line.Length * factor);
    }

    int CountWetSamples(Vec2 start, Vec2 line, Work work)
    {
        if (double.IsInfinity(design.Water))
            return 0;
        var terrain = new Terrain(design, draws, work);
        int wet = 0;
        for (int i = 1; i < SurveyParts; i++)
        {
            if (terrain.At(start + line * ((double)i / SurveyParts)) < design.Water)
                wet++;
        }
        return wet;
    }

    Network PlanNetwork(IReadOnlyList<Survey> surveys, Work work)
    {
        List<Link> links = SpanningTree(surveys);
        foreach (Place village in work.All<Place>().Where(place => place.Houses > 0))
            AddLanes(village, links);
        return new Network(new ValueList<Link>([.. links]));
    }

    /// <summary>The shortest links that join all places, by Kruskal's method.</summary>
    static List<Link> SpanningTree(IReadOnlyList<Survey> surveys)
    {
        var links = new List<Link>();
        // Places that are joined lead, through this, to the same root.
        var parents = new Dictionary<string, string>();
        foreach (Survey survey in surveys.OrderBy(survey => survey.Length))
        {
            var (first, second) = survey.Pair;
            string firstRoot = RootOf(first.Id);
            string secondRoot = RootOf(second.Id);
            if (firstRoot == secondRoot)
                continue;
            parents[firstRoot] = secondRoot;
            links.Add(new Link($"{first.Id}-{second.Id}", first.At, second.At, IsLane: false));
        }
        return links;

        string RootOf(string id)
        {
            if (!parents.TryGetValue(id, out string? parent))
                return id;
            string root = RootOf(parent);
            parents[id] = root;
            return root;
        }
    }

    /// <summary>Adds lanes that leave a village where no road does, until it has enough ways out.</summary>
    void AddLanes(Place village, List<Link> links)
    {
        IEnumerable<Link> leaving = links.Where(link => link.From == village.At || link.To == village.At);
        // One end is the village, so this is the way to the other, whichever that is.
        List<Vec2> ways = [.. leaving.Select(link => (link.From + link.To - village.At * 2).Unit)];
        double length = LaneBaseLength + LaneLengthPerHouse * village.Houses;
        while (ways.Count < WaysWanted(village))
        {
            Vec2 way = FreestWay(ways, draws.For(village.Id).For(ways.Count));
            ways.Add(way);
            Vec2 end = Vec2.Max(default, Vec2.Min(design.Size, village.At + way * length));
            links.Add(new Link(Invariant($"{village.Id}-lane-{ways.Count}"), village.At, end, IsLane: true));
        }
    }

    static int WaysWanted(Place village) =>
        village.Houses switch
        {
            < HousesForThreeWays => 2,
            < HousesForFourWays => 3,
            _ => 4,
        };

    /// <summary>Of a few random directions, the one that is farthest from all those taken.</summary>
    static Vec2 FreestWay(List<Vec2> taken, Draws draws)
    {
        IEnumerable<Vec2> ways = Enumerable.Range(0, LaneHeadings).Select(i => Vec2.Toward(360 * draws.For(i).Unit));
        return ways.OrderBy(Closeness).First();

        double Closeness(Vec2 way) => taken.Count == 0 ? 0 : taken.Max(other => way.Dot(other));
    }
}
