namespace Decorum.Scanning;

/// <summary>How sure the place of a point on a floor's edge is.</summary>
internal enum EdgeKind
{
    /// <summary>It is the edge of a cell, and nothing in the level was found there.</summary>
    Guess,

    /// <summary>The floor ends there, with no wall.</summary>
    Brink,

    /// <summary>It is on the face of a wall.</summary>
    Wall,
}

/// <summary>A point on the edge of a floor.</summary>
/// <param name="At">Its place.</param>
/// <param name="Kind">What is there.</param>
/// <param name="Normal">For a wall, the direction from it into the room.</param>
internal readonly record struct EdgePoint(Vec2 At, EdgeKind Kind, Vec2 Normal = default)
{
    /// <summary>It was seen from over a sill or a piece of furniture, and not from the floor.</summary>
    public bool IsOverSill { get; init; }
}

/// <summary>Finds where the edge of a floor truly is, by looking out of a cell at the triangles beyond.</summary>
internal sealed class WallProbe
{
    /// <summary>
    /// How many metres from a cell's middle a wall may be. A plinth under a cornice keeps the cells off it.
    /// </summary>
    const double Reach = 0.5;

    /// <summary>A wall is looked for at heights from these metres above the floor, and this far apart.</summary>
    const double LowestLook = 0.45;

    const double LookStep = 0.22;

    /// <summary>In metres above the floor.</summary>
    const double LowestLintel = 1.85;

    /// <summary>It is looked for just under the floor's wall height too, and this far above that.</summary>
    const double OverWallHeight = 0.2;

    /// <summary>
    /// A face that is met both low down and at the top counts for this many more looks: it is a wall.
    /// </summary>
    const int WholeWallBonus = 6;

    /// <summary>The nearest face is taken that has this share of the best one's looks.</summary>
    const double GoodShare = 0.7;

    /// <summary>Hits within these metres of each other are on one face.</summary>
    const double SameFace = 0.006;

    /// <summary>
    /// A face that is met at a lesser cosine is left to the looks along the other axis, unless it is this near.
    /// </summary>
    const double LeastCosine = 0.6;

    const double Near = 0.2;

    /// <summary>A floor has ended if none of it follows within these metres.</summary>
    const double Crack = 0.05;

    /// <summary>A face that stops every low look hides what is more metres behind it.</summary>
    const double BehindScreen = 0.1;

    /// <summary>
    /// It may end this many metres before a cell does, where the foot of a ramp has passed for floor.
    /// </summary>
    const double BrinkReach = 0.35;

    const double BinSide = 0.4;

    readonly Lattice lattice;
    readonly TriangleBins bins;
    readonly double level;
    readonly double[] heights;

    /// <summary>The bits, by <see cref="heights"/>, of the looks that are above all furniture.</summary>
    readonly int topLooks;

    /// <summary>The same of those that pass under any lintel.</summary>
    readonly int lowLooks;

    readonly List<Hit> hits = [];
    readonly List<Interval> ground = [];

    public WallProbe(Structure structure, Floor floor, CellRange cells)
    {
        lattice = structure.Columns.Lattice;
        level = floor.Level;
        int count = Math.Max(1, Portable.Floor((floor.WallHeight - LowestLook) / LookStep));
        double top = floor.WallHeight - LookStep / 2;
        IEnumerable<double> low = Enumerable
            .Range(0, count)
            .Select(look => Math.Min(LowestLook, top) + look * LookStep);
        heights = [.. low.Append(top).Append(top + OverWallHeight).Select(height => level + height)];
        topLooks = 0b11 << count;
        lowLooks = (1 << low.Count(height => height < LowestLintel)) - 1;

        var area = new Rect(lattice.MiddleOf(cells.First), lattice.MiddleOf(cells.Last));
        bins = structure.Triangles.Finer(area.Grown(Reach), new Interval(level - Floor.Relief, heights[^1]), BinSide);
    }

    /// <summary>Null where the look can say nothing that another does not say better.</summary>
    public EdgePoint? Look(Cell cell, Cell outwards)
    {
        Vec2 from = lattice.MiddleOf(cell);
        Vec2 direction = outwards.Direction;
        if (Cast(from, direction) is { } face)
        {
            bool isOwn = face.Distance <= Near || IsNearestWall(face, from, direction);
            return isOwn ? new EdgePoint(from + direction * face.Distance, EdgeKind.Wall, face.Normal) : null;
        }
        if (EndOfGround() is { } brink)
            return new EdgePoint(from + direction * brink, EdgeKind.Brink);
        return new EdgePoint(from + direction * (Heightfield.CellSide / 2), EdgeKind.Guess);
    }

    /// <summary>A look that runs along one wall and meets the next would put that one's point out of turn.</summary>
    bool IsNearestWall(Hit face, Vec2 from, Vec2 direction)
    {
        double cosine = -face.Normal.Dot(direction);
        return cosine >= LeastCosine && !IsNearer(direction.Inward) && !IsNearer(-direction.Inward);

        bool IsNearer(Vec2 aside) =>
            Cast(from, aside) is { } other
            && other.Distance * -other.Normal.Dot(aside) < face.Distance * cosine - SameFace;
    }

    Hit? Cast(Vec2 from, Vec2 direction)
    {
        hits.Clear();
        ground.Clear();
        Vec2 back = from - direction * BrinkReach;
        Vec2 end = from + direction * Reach;
        foreach (Cell bin in bins.CellsUnder(new Rect(Vec2.Min(back, end), Vec2.Max(back, end))))
        {
            foreach (int number in bins.In(bin))
                Meet(bins[number], from, direction);
        }
        return BestFace();
    }

    /// <summary>
    /// The two ends of the line in which a triangle meets the upright plane of a look, each as a distance along the
    /// look and a height.
    /// </summary>
    static (Vec2 First, Vec2 Second)? Section(in Triangle face, Vec2 from, Vec2 direction)
    {
        Vec2? first = null;
        Vec3 previous = face.C;
        double before = direction.Cross(previous.Flat - from);
        for (int index = 0; index < 3; index++)
        {
            Vec3 corner = face[index];
            double now = direction.Cross(corner.Flat - from);
            if (before < 0 != now < 0)
            {
                Vec3 point = previous + (corner - previous) * (before / (before - now));
                var end = new Vec2(direction.Dot(point.Flat - from), point.Y);
                if (first is not null)
                    return (first.Value, end);
                first = end;
            }
            previous = corner;
            before = now;
        }
        return null;
    }

    void Meet(in Triangle face, Vec2 from, Vec2 direction)
    {
        if (Section(face, from, direction) is not var (first, second))
            return;
        if (Math.Max(Math.Abs(first.Z - level), Math.Abs(second.Z - level)) <= Floor.Relief && face.IsLevel)
            ground.Add(new Interval(Math.Min(first.X, second.X), Math.Max(first.X, second.X)));

        for (int look = 0; look < heights.Length; look++)
        {
            if (first.Z < heights[look] == second.Z < heights[look])
                continue;
            double distance = first.X + (second.X - first.X) * (heights[look] - first.Z) / (second.Z - first.Z);
            if (distance is < -Heightfield.CellSide / 2 or > Reach || !face.IsUpright)
                continue;
            Vec2 normal = face.Normal.Flat.Unit;
            hits.Add(new Hit(distance, 1 << look, normal.Dot(direction) < 0 ? normal : -normal));
        }
    }

    /// <summary>
    /// The back of a wardrobe or the glass of a window is met by many looks, but not by those at the top.
    /// </summary>
    Hit? BestFace()
    {
        List<Hit> faces = [];
        foreach (Hit hit in hits.OrderBy(hit => hit.Distance))
        {
            if (faces.Count > 0 && hit.Distance - faces[^1].Distance <= SameFace)
                faces[^1] = faces[^1] with { Looks = faces[^1].Looks | hit.Looks };
            else
                faces.Add(hit);
        }

        // What is met only overhead is a beam or a lintel.
        faces.RemoveAll(face => (face.Looks & lowLooks) == 0);
        if (faces.Count == 0)
            return null;

        // Nothing is seen through a door's leaf, though the wall may be just behind a wardrobe's back.
        int screen = faces.FindIndex(face => (face.Looks & lowLooks) == lowLooks);
        double farthest = screen < 0 ? Reach : faces[screen].Distance + BehindScreen;
        faces.RemoveAll(face => face.Distance > farthest);
        double good = GoodShare * faces.Max(Merit);
        return faces.Find(face => Merit(face) >= good);
    }

    int Merit(Hit face)
    {
        bool isWholeWall = (face.Looks & topLooks) != 0;
        return Bits.Count((ulong)face.Looks) + (isWholeWall ? WholeWallBonus : 0);
    }

    /// <summary>The distance at which the floor ends, if that is about where its cells do.</summary>
    double? EndOfGround()
    {
        double start = -BrinkReach;
        double end = start;
        foreach (Interval stretch in ground.OrderBy(stretch => stretch.Min))
        {
            if (stretch.Min <= end + Crack)
                end = Math.Max(end, stretch.Max);
        }
        return end > start && end <= Near ? end : null;
    }

    /// <summary>Where a face was met.</summary>
    /// <param name="Distance">From the cell's middle.</param>
    /// <param name="Looks">A bit for each height at which it was met.</param>
    /// <param name="Normal">Towards the cell.</param>
    readonly record struct Hit(double Distance, int Looks, Vec2 Normal);
}
