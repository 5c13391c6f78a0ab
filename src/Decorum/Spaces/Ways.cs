namespace Decorum.Spaces;

/// <summary>Where a character can walk in a room while it is empty, and which doors that joins.</summary>
internal sealed class Ways
{
    /// <summary>The radius of a slimmer character, as a share of the true one, for a room that is too tight.</summary>
    const double SlimShare = 0.6;

    /// <summary>The step inside a door is half a cell beyond the nearest that a character can be to the wall.</summary>
    const double StepOffset = 0.05;

    /// <summary>The step is a little deeper than the grid's, so that a row of cells always falls in it.</summary>
    const double StepHalfDepth = 0.06;

    readonly Site site;

    public Ways(Site site, double radius)
    {
        this.site = site;
        Survey(radius);
        if (Unjoined.Count > 0)
            TrySlimmerCharacter(radius);
    }

    /// <summary>
    /// How far a cell is kept from any item: enough that the step between two cells clears the character's radius too.
    /// </summary>
    public double Clearance => Math.Sqrt(Radius * Radius + BitGrid.Step * BitGrid.Step / 4);

    /// <summary>Of the character.</summary>
    public double Radius { get; private set; }

    /// <summary>The cells at which the character's centre can be.</summary>
    public BitGrid Reach { get; } = new();

    /// <summary>A cell just inside the first door, from which all walking starts; -1 in a room with no door.</summary>
    public int Root { get; private set; }

    /// <summary>For each gate that can be reached, where a character stands on coming through it.</summary>
    public List<(int Gate, Box Step)> Gates { get; private set; } = [];

    /// <summary>The gates that cannot be reached from the others even in the empty room.</summary>
    public List<int> Unjoined { get; private set; } = [];

    /// <summary>
    /// The cell of a grid within some distance of a box: the nearest to its middle, or else any. -1 if there is none.
    /// </summary>
    public static int Find(BitGrid grid, in Box box, double within, bool nearest)
    {
        Vec2 extent = box.Extent + new Vec2(within, within);
        GridWindow window = GridWindow.Over(grid, box.Centre - extent, box.Centre + extent, border: 0);
        if (window.FirstColumn > window.LastColumn)
            return -1;

        ulong[] words = grid.Words;
        int found = -1;
        double leastSquared = double.MaxValue;
        for (int row = window.FirstRow; row <= window.LastRow; row++)
        {
            int rowStart = row * grid.Stride;
            for (int word = window.FirstWord; word <= window.LastWord; word++)
            {
                for (ulong cells = words[rowStart + word] & window.Mask(word); cells != 0; cells &= cells - 1)
                {
                    int column = (word << 6) + Bits.Lowest(cells);
                    var point = new Vec2(column * BitGrid.Step, row * BitGrid.Step);
                    double squared = (point - box.Centre).LengthSquared;
                    if (squared >= leastSquared || box.DistanceSquared(point) > within * within)
                        continue;
                    found = (rowStart << 6) + column;
                    if (!nearest)
                        return found;
                    leastSquared = squared;
                }
            }
        }
        return found;
    }

    /// <summary>The cell of a grid nearest the step of the first door that has any, or -1.</summary>
    public static int CellAtFirstDoor(BitGrid grid, List<(int Gate, Box Step)> doors)
    {
        foreach (var (_, step) in doors)
        {
            int cell = Find(grid, step, 0, nearest: true);
            if (cell >= 0)
                return cell;
        }
        return -1;
    }

    /// <summary>Fills <paramref name="into"/> with the largest connected part of a grid.</summary>
    public static void LargestPart(BitGrid open, BitGrid into)
    {
        var flood = new Flood();
        var unvisited = new BitGrid();
        unvisited.CopyFrom(open);
        int remaining = unvisited.Count();
        int largestSeed = -1;
        int largest = 0;
        // Once no more cells remain than the largest part has, no other can beat it.
        while (remaining > largest)
        {
            int seed = unvisited.Nth(0);
            flood.Fill(unvisited, seed, into);
            int count = into.Count();
            if (count > largest)
            {
                largestSeed = seed;
                largest = count;
            }
            remaining -= count;
            for (int i = 0; i < unvisited.Length; i++)
                unvisited.Words[i] &= ~into.Words[i];
        }
        flood.Fill(open, largestSeed, into);
    }

    /// <summary>
    /// The character cannot get through, furnished or not. Keeps what way there is for a slimmer one, if that joins
    /// more doors.
    /// </summary>
    void TrySlimmerCharacter(double radius)
    {
        List<int> tooTight = Unjoined;
        int joined = Gates.Count;
        Survey(radius * SlimShare);
        if (Gates.Count > joined)
        {
            // Items still keep the true character's distance, and the doors are still reported.
            Radius = radius;
            Unjoined = tooTight;
        }
        else
        {
            Survey(radius);
        }
    }

    /// <summary>Works out every property for a character of some radius.</summary>
    void Survey(double radius)
    {
        Radius = radius;
        BitGrid open = FloorClearOfWalls();
        List<(int Gate, Box Step)> doors = DoorSteps();

        Root = CellAtFirstDoor(open, doors);
        if (Root >= 0)
            new Flood().Fill(open, Root, Reach);
        else
            LargestPart(open, Reach);

        Gates = [];
        Unjoined = [];
        foreach (var door in doors)
        {
            if (Find(Reach, door.Step, 0, nearest: false) >= 0)
                Gates.Add(door);
            else
                Unjoined.Add(door.Gate);
        }
    }

    BitGrid FloorClearOfWalls()
    {
        var open = new BitGrid();
        open.CopyFrom(site.Floor);
        foreach (Wall wall in site.Walls)
            open.ClearAround(Box.Along(wall.From, wall.To, 0, 0, 0), Clearance);
        foreach (Box flight in site.Flights)
            open.ClearAround(flight, Clearance);
        return open;
    }

    /// <summary>For each of the site's gates, where a character stands on coming through it or to it.</summary>
    List<(int Gate, Box Step)> DoorSteps()
    {
        var steps = new List<(int Gate, Box Step)>();
        for (int i = 0; i < site.Gates.Length; i++)
        {
            Box box = site.Gates[i].Box;
            Vec2 inside = box.Centre + box.Forward * (Clearance + StepOffset);
            steps.Add((i, site.Gates[i].IsArea ? box : box with { Centre = inside, HalfDepth = StepHalfDepth }));
        }
        return steps;
    }
}
