namespace Decorum.Scanning;

/// <summary>Makes a ring of straight walls from the points that were found round a floor.</summary>
internal sealed class Straightener
{
    /// <summary>A point is in a wall's plane if it is within these metres of it, and faces the same way.</summary>
    const double InPlane = 0.012;

    const double SameWay = 0.9999;

    /// <summary>A flat wall has at least this many points in a row.</summary>
    const int LeastRun = 3;

    /// <summary>Bricks and mouldings stand out of a wall by up to these metres, and it runs on behind them.</summary>
    const double Relief = 0.075;

    /// <summary>
    /// It runs on past its last flat point too, over what is within these metres, such as a door's frame.
    /// </summary>
    const double Trim = 0.04;

    /// <summary>It runs on across a recess of up to these metres deep and long: a window's, or a shut door's.</summary>
    const double RecessDepth = 0.3;

    const double RecessLength = 2.8;

    /// <summary>The same for one that has a sill in it, and no floor.</summary>
    const double SillDepth = 0.65;

    const double SillLength = 8;

    /// <summary>And behind up to these metres of cells in which no face was found, as under a low beam.</summary>
    const double GuessDepth = 1.2;

    /// <summary>Near a corner, this many looks in a row may meet the next wall early.</summary>
    const int MostStrays = 2;

    /// <summary>A face that is turned from a wall's by a lesser cosine is on its other side.</summary>
    const double OtherSide = -0.5;

    /// <summary>A short run looks this many points each way for the wall that it belongs with.</summary>
    const int Neighbourhood = 14;

    /// <summary>
    /// Metres between a wall and its outline, so that a wall which is a single face still has two sides.
    /// </summary>
    public const double Inset = 0.002;

    readonly EdgePoint[] points;

    /// <summary>For each point, the flat wall that it is part of.</summary>
    readonly WallLine?[] walls;

    Straightener(EdgePoint[] points)
    {
        this.points = points;
        walls = new WallLine?[points.Length];
    }

    /// <summary>The corners of the ring, which may cross itself where the level is very rough.</summary>
    public static Vec2[] Ring(EdgePoint[] points)
    {
        WallLine[] lines = [.. new Straightener(points).Lines().Select(line => line.Inset(Inset))];
        return [.. lines.SelectMany((line, index) => line.CornersTo(lines[(index + 1) % lines.Length]))];
    }

    static bool IsInPlane(EdgePoint point, EdgePoint plane) =>
        point.Kind == EdgeKind.Wall
        && point.Normal.Dot(plane.Normal) > SameWay
        && Math.Abs(Offset(point, plane)) <= InPlane;

    /// <summary>How far a point is in front of a plane.</summary>
    static double Offset(EdgePoint point, EdgePoint plane) => (point.At - plane.At).Dot(plane.Normal);

    static bool AreSquare(WallLine line, Vec2 normal) =>
        Math.Max(Math.Abs(line.Along.Dot(normal)), Math.Abs(line.Along.Cross(normal))) > SameWay;

    List<WallLine> Lines()
    {
        // The longest runs go first, so that it is relief which gives way to a wall.
        List<(int First, int Count)> runs = Runs();
        foreach (var (first, count) in runs.Where(run => run.Count >= LeastRun).OrderByDescending(run => run.Count))
            GrowWall(first, count);
        foreach (var (first, count) in runs.Where(run => run.Count < LeastRun))
            KeepIfSquare(first, count);

        int start = Enumerable
            .Range(0, points.Length)
            .FirstOrDefault(index => walls[index] != walls[Wrapped(index - 1)]);
        List<WallLine> lines = [];
        List<EdgePoint> loose = [];
        for (int index = start; index < start + points.Length; index++)
        {
            if (walls[Wrapped(index)] is not { } wall)
            {
                loose.Add(At(index));
                continue;
            }
            lines.AddRange(LooseLines.Through(loose));
            loose.Clear();
            if (lines.Count == 0 || lines[^1] != wall)
                lines.Add(wall);
        }
        lines.AddRange(LooseLines.Through(loose));
        return lines;
    }

    /// <summary>The stretches of points that are in one plane.</summary>
    List<(int First, int Count)> Runs()
    {
        List<(int, int)> runs = [];
        for (int first = 0, end; first < points.Length; first = end)
        {
            end = first + 1;
            if (points[first].Kind != EdgeKind.Wall)
                continue;
            while (end < points.Length && IsInPlane(points[end], points[first]))
                end++;
            runs.Add((first, end - first));
        }
        return runs;
    }

    void GrowWall(int first, int count)
    {
        int[] free = [.. Enumerable.Range(first, count).Where(index => walls[index] is null)];
        if (free.Length < Math.Min(count, LeastRun))
            return;
        EdgePoint plane = points[free[0]];
        int last = EndOfWall(free[^1], step: 1, plane, room: points.Length - free.Length);
        first = EndOfWall(free[0], step: -1, plane, room: points.Length - (last - free[0] + 1));
        Assign(first, last, plane);
    }

    /// <summary>The last point of a wall, going one way from a point of it, over no more than some others.</summary>
    int EndOfWall(int from, int step, EdgePoint plane, int room)
    {
        int end = from;
        int strays = 0;
        bool isUnbroken = true;
        for (int index = from + step; Math.Abs(index - from) <= room && walls[Wrapped(index)] is null; index += step)
        {
            EdgePoint point = At(index);
            if (IsInPlane(point, plane) || (IsTrim(point, plane) && isUnbroken))
            {
                end = index;
                strays = 0;
                isUnbroken = true;
                continue;
            }
            isUnbroken &= Math.Abs(Offset(point, plane)) <= Trim;
            if (
                point.Normal.Dot(plane.Normal) < OtherSide
                || (!MayBePassed(point, plane, At(end)) && ++strays > MostStrays)
            )
                break;
        }
        return end;
    }

    /// <summary>
    /// A wall that curves forward is no trim: a line that ran on into it could cross that of its other side.
    /// </summary>
    static bool IsTrim(EdgePoint point, EdgePoint plane)
    {
        double cosine = point.Normal.Dot(plane.Normal);
        double offset = Offset(point, plane);
        return Math.Abs(offset) <= Trim && (cosine > SameWay || (cosine > -OtherSide && offset <= 0));
    }

    static bool MayBePassed(EdgePoint point, EdgePoint plane, EdgePoint lastOfWall)
    {
        double offset = Offset(point, plane);
        if (Math.Abs(offset) <= Relief)
            return true;
        double length = (point.At - lastOfWall.At).Length;
        if (point.IsOverSill && offset is < 0 and >= -SillDepth)
            return length <= SillLength;
        return length <= RecessLength
            && offset >= -RecessDepth
            && (offset < 0 || (point.Kind == EdgeKind.Guess && offset <= GuessDepth));
    }

    /// <summary>
    /// A jamb or a stub of wall is seen only once or twice, and is known by being square to its neighbour.
    /// </summary>
    void KeepIfSquare(int first, int count)
    {
        int last = first + count - 1;
        if (walls[first] is not null || walls[last] is not null)
            return;
        for (int steps = 1; steps <= Neighbourhood; steps++)
        {
            if ((walls[Wrapped(first - steps)] ?? walls[Wrapped(last + steps)]) is not { } neighbour)
                continue;
            if (AreSquare(neighbour, points[first].Normal) && !IsOnKnownWall(first))
                Assign(first, last, points[first]);
            return;
        }
    }

    /// <summary>A look may pass a stub and meet the wall that came before it once more.</summary>
    bool IsOnKnownWall(int index) =>
        Enumerable
            .Range(index - Neighbourhood / 2, Neighbourhood + 1)
            .Any(near =>
                walls[Wrapped(near)] is { } wall
                && wall.Along.Inward.Dot(points[index].Normal) > SameWay
                && Rings.Distance(wall.From, wall.To, points[index].At) <= InPlane
            );

    /// <summary>Makes a wall of some points. It lies in the plane that most of them are in.</summary>
    void Assign(int first, int last, EdgePoint plane)
    {
        EdgePoint[] facing =
        [
            .. Enumerable
                .Range(first, last - first + 1)
                .Select(At)
                .Where(point => point.Normal.Dot(plane.Normal) > SameWay),
        ];
        IEnumerable<double> offsets = facing
            .Select(point => Offset(point, plane))
            .Where(offset => Math.Abs(offset) <= Relief);
        Vec2 origin = plane.At + plane.Normal * Tally.Commonest(offsets, Inset).Value;
        Vec2 along = -plane.Normal.Inward;
        double start = facing.Min(point => (point.At - origin).Dot(along));
        double end = facing.Max(point => (point.At - origin).Dot(along));
        for (int index = first; index <= last; index++)
            walls[Wrapped(index)] = new WallLine(origin + along * start, along, end - start);
    }

    EdgePoint At(int index) => points[Wrapped(index)];

    int Wrapped(int index) => (index % points.Length + points.Length) % points.Length;
}
