namespace Decorum.Tests.Greybox;

/// <summary>The ways in which levels are built.</summary>
public enum Build
{
    /// <summary>Walls are boxes that overlap at the corners, with a roof, on a wide ground.</summary>
    Boxes,

    /// <summary>Walls are single faces, with no roof.</summary>
    Faces,

    /// <summary>Thick walls with plinths and shut doors, on floor tiles of uneven heights.</summary>
    Modular,

    /// <summary>Boxes that stop a little short of each other, each with a copy to collide with.</summary>
    Sloppy,
}

/// <summary>A storey of rectangular rooms that are all joined by doors, as a plan and as triangles.</summary>
public sealed class RandomHouse
{
    public const double Height = 2.7;
    const double LeastSide = 2.6;
    const double DoorWidth = 0.9;
    const double PlinthDepth = 0.06;
    const double PlinthHeight = 0.25;
    const double Crack = 0.03;

    readonly Build build;
    readonly double thickness;
    readonly List<Rect> cells = [];
    readonly List<(Vec2 From, Vec2 To)> partitions = [];

    public RandomHouse(long seed, Build build, int rooms, double longestEdge = double.PositiveInfinity)
    {
        this.build = build;
        Draws draws = Draws.Seeded(seed);
        thickness = build switch
        {
            Build.Faces => 0,
            Build.Modular => draws.For("wall").In(new(0.3, 0.6)),
            _ => draws.For("wall").In(new(0.1, 0.35)),
        };
        Level = new Blockout
        {
            Turn = draws.For("square").Chance(0.25) ? 0 : draws.For("turn").In(new(0, 360)),
            Origin = new Vec3(draws.For("x").Signed, draws.For("y").Signed / 20, draws.For("z").Signed) * 3000,
            LongestEdge = longestEdge,
        };

        double side = Math.Sqrt(rooms * 24.0);
        double stretch = draws.For("stretch").In(new(1, 1.4));
        var whole = new Rect(default, new Vec2(side * stretch, side / stretch));
        Split(whole, rooms, draws.For("split"));
        BuildWalls(whole, draws.For("holes"));
        BuildFloorAndRoof(whole, draws.For("tiles"));
    }

    public Blockout Level { get; }

    /// <summary>The inner faces of each room's walls, in the world.</summary>
    public IEnumerable<Vec2[]> Outlines =>
        cells
            .Select(cell => cell.Grown(-thickness / 2))
            .Select(room => Rings.Rectangle(room.Min, room.Max).Select(Level.InWorld).ToArray());

    /// <summary>The middle of each door in the world, with the front door first.</summary>
    public List<Vec2> Doors { get; } = [];

    public List<Vec2> Windows { get; } = [];

    public bool HasRoof => build is Build.Boxes or Build.Sloppy;

    void Split(Rect area, int rooms, Draws draws)
    {
        Vec2 size = area.Max - area.Min;
        double length = Math.Max(size.X, size.Z);
        if (rooms == 1 || length < 2 * LeastSide)
        {
            cells.Add(area);
            return;
        }
        int first = rooms / 2;
        double at = Math.Clamp(length * first / rooms + draws.For("at").Signed, LeastSide, length - LeastSide);
        Vec2 from = area.Min + (size.X >= size.Z ? new Vec2(at, 0) : new Vec2(0, at));
        Vec2 to = from + (size.X >= size.Z ? new Vec2(0, size.Z) : new Vec2(size.X, 0));
        partitions.Add((from, to));
        Split(area with { Max = to }, first, draws.For("first"));
        Split(area with { Min = from }, rooms - first, draws.For("second"));
    }

    void BuildWalls(Rect whole, Draws draws)
    {
        var outer = Rings.Edges(Rings.Rectangle(whole.Min, whole.Max)).ToList();
        for (int index = 0; index < outer.Count + partitions.Count; index++)
        {
            var (from, to) = index < outer.Count ? outer[index] : partitions[index - outer.Count];
            bool isDoor = index == 0 || index >= outer.Count;
            Hole hole = isDoor ? new Hole(0, DoorWidth) : new Hole(0, 1.2, Sill: 0.9);
            hole = hole with { At = PlaceFor(from, to, hole.Width, draws.For(index)), IsShut = build == Build.Modular };
            (isDoor ? Doors : Windows).Add(Level.InWorld(from + (to - from).Unit * (hole.At + hole.Width / 2)));
            BuildWall(from, to, hole, isOuter: index < outer.Count);
        }
    }

    /// <summary>Somewhere along a wall that no other wall meets. It may be right in a corner.</summary>
    double PlaceFor(Vec2 from, Vec2 to, double width, Draws draws)
    {
        double[] junctions =
        [
            .. partitions
                .SelectMany(wall => new[] { wall.From, wall.To })
                .Concat([from, to])
                .Where(end => Rings.Distance(from, to, end) < 1e-6)
                .Select(end => (end - from).Length)
                .Order(),
        ];
        var (start, end) = junctions.Zip(junctions.Skip(1)).MaxBy(stretch => stretch.Second - stretch.First);
        double margin = thickness / 2 + 0.1;
        return draws.In(new(start + margin, end - margin - width));
    }

    void BuildWall(Vec2 from, Vec2 to, Hole hole, bool isOuter)
    {
        // Outer walls run on to make their corners. Sloppy partitions stop short of the wall that they should meet.
        double onwards = build == Build.Sloppy && !isOuter ? -(thickness / 2 + Crack) : thickness / 2;
        Vec2 beyond = (to - from).Unit * onwards;
        hole = hole with { At = hole.At + onwards };
        for (int copy = 0; copy < (build == Build.Sloppy ? 2 : 1); copy++)
            Level.Wall(from - beyond, to + beyond, thickness, floor: 0, Height, hole);
        if (build == Build.Modular)
            Level.Wall(
                from - beyond,
                to + beyond,
                thickness + 2 * PlinthDepth,
                floor: 0,
                PlinthHeight,
                hole with
                {
                    IsShut = false,
                }
            );
    }

    void BuildFloorAndRoof(Rect whole, Draws draws)
    {
        Rect outer = whole.Grown(thickness / 2);
        if (HasRoof)
            Level.Box(outer.Min.AtHeight(Height), outer.Max.AtHeight(Height + 0.25));
        if (build == Build.Modular)
            LayTiles(outer, draws);
        else if (build == Build.Boxes)
            Level.Box(whole.Grown(6).Min.AtHeight(-0.3), whole.Grown(6).Max.AtHeight(0));
        else
            Level.Sheet(outer.Min, outer.Max, height: 0);
    }

    void LayTiles(Rect area, Draws draws)
    {
        for (int x = 0; area.Min.X + x < area.Max.X; x++)
        {
            for (int z = 0; area.Min.Z + z < area.Max.Z; z++)
            {
                Vec2 corner = area.Min + new Vec2(x, z);
                double sunk = draws.For(x).For(z).Chance(0.2) ? 0.015 : 0;
                Vec2 far = Vec2.Min(corner + new Vec2(1 - Crack, 1 - Crack), area.Max);
                Level.Box(corner.AtHeight(-0.1), far.AtHeight(-sunk));
            }
        }
    }
}
