namespace Decorum.Scanning;

/// <summary>Finds what can be walked up from one floor to another.</summary>
internal sealed class FlightFinder
{
    /// <summary>The most metres of one step. A chair's seat is higher.</summary>
    public const double Step = 0.36;

    /// <summary>Floors that are no more metres apart are joined by a passage, and need no stairs.</summary>
    const double LeastRise = 0.45;

    /// <summary>Square metres of the largest landing, which is part of its flight and no room.</summary>
    const double LargestLanding = 5;

    /// <summary>A landing that is within this many cells of a floor at its height has doors on it.</summary>
    const int LandingReach = 8;

    /// <summary>A slope of more square metres is a hillside.</summary>
    const double LargestSlope = 600;

    /// <summary>
    /// The least square metres of a flight to each metre that it climbs. A ledge or a stringer has fewer.
    /// </summary>
    const double LeastAreaPerRise = 0.25;

    /// <summary>Square metres of the smallest slope between floors that are only a step apart.</summary>
    const double LeastGentleArea = 2.5;

    readonly Heightfield columns;
    readonly Floors floors;
    readonly Dictionary<int, Flight> bySlab = [];

    public FlightFinder(Heightfield columns, Floors floors)
    {
        this.columns = columns;
        this.floors = floors;
        All = Find();
        HashSet<Floor> landings = [.. All.Select(flight => flight.Upper).Where(IsLanding)];
        if (landings.Count > 0)
        {
            floors.Remove(landings);
            All = Find();
        }
        foreach (Flight flight in All)
            flight.Spots.ForEach(spot => bySlab[spot.Slab] = flight);
    }

    public List<Flight> All { get; }

    /// <summary>The flight that a spot is part of, if any.</summary>
    public Flight? Of(Spot spot) => bySlab.GetValueOrDefault(spot.Slab);

    /// <summary>A flight that passes through a cell on its way up from a floor, or up to it.</summary>
    public Flight? Over(Cell cell, Floor floor)
    {
        var (first, end) = columns.SlabsOf(cell);
        for (int slab = first; slab < end; slab++)
        {
            if (bySlab.TryGetValue(slab, out Flight? flight) && (flight.Lower == floor || flight.Upper == floor))
                return flight;
        }
        return null;
    }

    /// <summary>A step or two is only a passage, unless it is drawn out into a slope.</summary>
    static bool IsFlight(double rise, double area) =>
        area >= (rise > LeastRise ? LeastAreaPerRise * rise : LeastGentleArea);

    bool IsLanding(Floor floor) =>
        floor.Area <= LargestLanding
        && All.Exists(flight => flight.Lower == floor)
        && !floors.All.Exists(other => other != floor && Adjoins(other, floor));

    static bool Adjoins(Floor other, Floor landing)
    {
        CellRange shared = other.Range.Within(landing.Range.Grown(LandingReach));
        return other.Area > LargestLanding
            && Math.Abs(other.Level - landing.Level) < Step
            && shared.Width > 0
            && shared.Depth > 0;
    }

    List<Flight> Find()
    {
        List<Flight> flights = [];
        var isSeen = new bool[columns.SlabCount];
        foreach (Spot seed in columns.Footholds())
        {
            if (isSeen[seed.Slab] || floors.Of(seed) is not null)
                continue;
            var (slope, ends) = Spread(seed, SeeFirst);
            if (ends.Count > 1 && slope.Count * Heightfield.CellArea <= LargestSlope)
                flights.AddRange(FlightsOf(slope, ends));
        }
        return flights;

        bool SeeFirst(Spot spot)
        {
            bool isFirst = !isSeen[spot.Slab];
            isSeen[spot.Slab] = true;
            return isFirst;
        }
    }

    /// <summary>The spots off any floor that can be walked to from one, and the floors that they lead on to.</summary>
    /// <param name="seed">Where to start.</param>
    /// <param name="tryTake">Takes a spot, or says that it is not to be had.</param>
    (List<Spot> Spots, List<Floor> Ends) Spread(Spot seed, Func<Spot, bool> tryTake)
    {
        List<Spot> spots = tryTake(seed) ? [seed] : [];
        List<Floor> ends = [];
        for (int next = 0; next < spots.Count; next++)
        {
            foreach (Cell step in Cell.Steps)
            {
                if (columns.StepFrom(spots[next], step, Step) is not { } spot)
                    continue;
                Floor? floor = floors.Of(spot);
                if (floor is null && tryTake(spot))
                    spots.Add(spot);
                else if (floor is not null && !ends.Contains(floor))
                    ends.Add(floor);
            }
        }
        return (spots, ends);
    }

    /// <summary>
    /// A stairwell may touch many floors. Each stretch between two of their heights is looked at alone.
    /// </summary>
    IEnumerable<Flight> FlightsOf(List<Spot> slope, List<Floor> ends)
    {
        double[] levels = [.. ends.Select(floor => floor.Level).OrderBy(level => level)];
        for (int upper = 1; upper < levels.Length; upper++)
        {
            var heights = new Interval(levels[upper - 1], levels[upper]);
            if (heights.Length <= 2 * Floor.Relief)
                continue;
            HashSet<int> left = [.. slope.Select(spot => spot.Slab).Where(slab => heights.Holds(columns.Top(slab)))];
            foreach (Spot seed in slope)
            {
                var (spots, reached) = Spread(seed, spot => left.Remove(spot.Slab));
                Floor? foot = reached.Find(floor => floor.Level <= heights.Min);
                Floor? head = reached.Find(floor => floor.Level >= heights.Max);
                if (
                    foot is not null
                    && head is not null
                    && IsFlight(heights.Length, spots.Count * Heightfield.CellArea)
                )
                    yield return new Flight(foot, head, spots);
            }
        }
    }
}
