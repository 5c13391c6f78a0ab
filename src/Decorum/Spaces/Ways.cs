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

    /// <summary>
    /// What a way between doors needs on each side beyond the character's radius, as a share of it. A navmesh is baked
    /// from voxels of about a third of the radius, and rounds a gap down by up to three of them.
    /// </summary>
    const double VoxelShare = 0.5;

    /// <summary>
    /// In a tight room the margin from walls is given up by thirds. The last third is kept: no navmesh gets through a
    /// gap that is not a voxel wider than the character.
    /// </summary>
    const int MarginSteps = 3;

    /// <summary>An item whose middle is within these metres of a pin's is that pin.</summary>
    const double PinTolerance = 0.01;

    /// <summary>A fixture at a door may move the step inside it this many cells further in.</summary>
    const int MostStepsPastFixture = 4;

    readonly Site site;

    /// <summary>For <see cref="Wide"/>, the radius of the true character. It is otherwise null.</summary>
    readonly double? trueRadius;

    public Ways(Site site, double radius)
    {
        this.site = site;
        Survey(radius);
        if (Unjoined.Count > 0)
            TrySlimmerCharacter(radius);
        else if (site.Gates.Count(gate => !gate.IsArea) > 1)
            Wide = Widened(site, radius);
        if (IsShapedByLevel)
            JoinWhereNearest();
    }

    /// <summary>The ways between doors and landings alone, with a margin from walls and another from items.</summary>
    Ways(Site site, double radius, double fromWalls, double fromItems)
    {
        this.site = site;
        trueRadius = radius;
        Survey(radius + fromWalls);
        Radius = radius + fromItems;
    }

    /// <summary>
    /// The ways from door to door that are wide enough to survive in a navmesh; null where there are none to keep.
    /// </summary>
    public Ways? Wide { get; }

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

    /// <summary>The level itself may have cut the room's floor into pieces.</summary>
    bool IsShapedByLevel => site.Fixtures.Any || site.Room.IsBuilt;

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

    /// <summary>Whether the designer has pinned an item at a point of the site.</summary>
    public bool HasPinAt(Vec2 point)
    {
        IReadOnlyList<Pin> pins = site.Room.Pins;
        for (int i = 0; i < pins.Count; i++)
        {
            if ((site.Local(pins[i].At) - point).LengthSquared < PinTolerance * PinTolerance)
                return true;
        }
        return false;
    }

    /// <summary>
    /// The ways with the most margin from walls and pillars that still joins the doors, since a navmesh finds those
    /// too. Items make up what the walls cannot give.
    /// </summary>
    static Ways Widened(Site site, double radius)
    {
        double margin = radius * VoxelShare;
        for (int steps = MarginSteps; ; steps--)
        {
            double fromWalls = margin * steps / MarginSteps;
            var ways = new Ways(site, radius, fromWalls, fromItems: 2 * margin - fromWalls);
            if (ways.Unjoined.Count == 0 || steps == 1)
                return ways;
        }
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

    /// <summary>
    /// A player may yet climb or squeeze through to a door that is cut off, so the floor nearest to it stays joined to
    /// the rest. Where every door is cut off, walking starts there.
    /// </summary>
    void JoinWhereNearest()
    {
        foreach (int gate in Unjoined.Except(Gates.Select(joined => joined.Gate)).ToArray())
        {
            Box door = site.Gates[gate].Box;
            int cell = Find(Reach, door, within: site.Size.Length, nearest: true);
            if (cell < 0)
                continue;
            Gates.Add((gate, new Box(Reach.Point(cell), door.Forward, Radius, Radius, 0, 1)));
            Root = Root < 0 ? cell : Root;
        }
    }

    /// <summary>Works out every property for a character of some radius.</summary>
    void Survey(double radius)
    {
        Radius = radius;
        BitGrid open = FloorClearOfWalls();
        List<(int Gate, Box Step)> doors = DoorSteps(open);

        Root = FindRoot(open, doors);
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

    int FindRoot(BitGrid open, List<(int Gate, Box Step)> doors)
    {
        if (trueRadius is not null)
            return CellAtBestJoinedDoor(open, doors);
        if (!IsShapedByLevel)
            return CellAtFirstDoor(open, doors);

        // The level may wall the first door into a nook, and the room is still to be furnished.
        LargestPart(open, Reach);
        return CellAtFirstDoor(Reach, doors);
    }

    /// <summary>A cell at the door that is joined to the most others, or -1.</summary>
    int CellAtBestJoinedDoor(BitGrid open, List<(int Gate, Box Step)> doors)
    {
        var flood = new Flood();
        int best = -1;
        int mostJoined = 0;
        foreach (var (_, step) in doors)
        {
            int cell = Find(open, step, 0, nearest: true);
            if (cell < 0)
                continue;
            flood.Fill(open, cell, Reach);
            int joined = doors.Count(door => Find(Reach, door.Step, 0, nearest: false) >= 0);
            if (joined > mostJoined)
            {
                best = cell;
                mostJoined = joined;
            }
            if (2 * mostJoined >= doors.Count)
                break;
        }
        return best;
    }

    BitGrid FloorClearOfWalls()
    {
        var open = new BitGrid();
        open.CopyFrom(site.Floor);
        foreach (Wall wall in site.Walls)
            open.ClearAround(Box.Along(wall.From, wall.To, 0, 0, 0), Clearance);
        foreach (Box[] flight in site.Flights)
        {
            foreach (Box leg in flight)
                open.ClearAround(leg, Clearance);
        }
        foreach (SiteFixture fixture in site.Fixtures.All)
        {
            if (fixture.IsSolid && site.Room.Clearances.AreInTheWay(fixture.Box.Low, fixture.Box.High))
                open.ClearAround(fixture.Box, Clearance);
        }
        return open;
    }

    /// <summary>For each of the site's gates, where a character stands on coming through it or to it.</summary>
    List<(int Gate, Box Step)> DoorSteps(BitGrid open)
    {
        var steps = new List<(int Gate, Box Step)>();
        for (int i = 0; i < site.Gates.Length; i++)
        {
            Box box = site.Gates[i].Box;
            if (!site.Gates[i].IsArea)
                steps.Add((i, StepAt(site.Gates[i], open)));
            else if (trueRadius is null)
                steps.Add((i, box));
        }
        return steps;
    }

    /// <summary>A built stair may end so near to a wall that it is left sideways.</summary>
    Box StepAt(in Gate gate, BitGrid open)
    {
        Box step = PastFixtures(StepInside(gate.Box), open);
        bool isCramped = site.Room.IsBuilt && gate.Subject is Stair && Find(open, step, 0, nearest: false) < 0;
        return isCramped ? step.Grown(Clearance + BitGrid.Step) : step;
    }

    /// <summary>A sill, a frame or a plinth at a door is stepped past, to the first floor that is clear.</summary>
    Box PastFixtures(in Box step, BitGrid open)
    {
        for (int cells = 0; site.Fixtures.Any && cells <= MostStepsPastFixture; cells++)
        {
            Box further = step with { Centre = step.Centre + step.Forward * (cells * BitGrid.Step) };
            if (Find(open, further, 0, nearest: false) >= 0)
                return further;
        }
        return step;
    }

    /// <summary>A wide way starts clear of the jambs, or an item before the door could pinch it against one.</summary>
    Box StepInside(in Box door) =>
        door with
        {
            Centre = door.Centre + door.Forward * (Clearance + StepOffset),
            HalfWidth = trueRadius is { } radius ? Math.Max(BitGrid.Step, door.HalfWidth - radius) : door.HalfWidth,
            HalfDepth = StepHalfDepth,
        };
}
