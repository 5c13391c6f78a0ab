using Area = NetTopologySuite.Geometries.Geometry;

namespace Decorum.Loot;

/// <summary>The far corner of the triangle beyond an edge, and its other two edges. A wall is given as its complement.</summary>
internal readonly record struct Passage(Vec2 Apex, int Right, int Left);

/// <summary>
/// An area as triangles that know their neighbours. Edge 3t + k runs from corner k of triangle t to the next, with the
/// triangle on its positive side.
/// </summary>
internal sealed class Triangulation
{
    readonly List<int>?[] buckets;
    readonly double bucketSize;
    readonly int columns,
        rows;

    public Triangulation(Area area)
    {
        var corners = new List<Vec2>();
        foreach (
            var triangle in Areas
                .Polygons(area)
                .SelectMany(polygon =>
                    new NetTopologySuite.Triangulate.Polygon.ConstrainedDelaunayTriangulator(polygon).GetTriangles()
                )
        )
        {
            Vec2[] points =
            [
                .. Enumerable.Range(0, 3).Select(triangle.GetCoordinate).Select(point => new Vec2(point.X, point.Y)),
            ];
            corners.AddRange(Side(points[0], points[1], points[2]) >= 0 ? points : [points[0], points[2], points[1]]);
        }
        Corners = [.. corners];
        Twins = new int[Corners.Length];
        var open = new Dictionary<(Vec2, Vec2), int>();
        for (int edge = 0; edge < Corners.Length; edge++)
        {
            Twins[edge] = open.Remove((Corners[Next(edge)], Corners[edge]), out int twin) ? twin : -1;
            if (Twins[edge] >= 0)
                Twins[twin] = edge;
            else
                open[(Corners[edge], Corners[Next(edge)])] = edge;
        }
        (Min, Max) = Rings.Extent(Corners.DefaultIfEmpty());
        Doubt = 4e-15 * ((Max - Min).LengthSquared + 2);
        Passages = Array.ConvertAll(Twins, twin =>
            twin < 0 ? default : new Passage(Corners[Next(Next(twin))], Signed(Next(twin)), Signed(Next(Next(twin))))
        );
        bucketSize = Math.Max(0.01, Math.Max((Max - Min).X, (Max - Min).Z) / Math.Clamp(Math.Sqrt(Count), 1, 256));
        (columns, rows) = ((int)((Max - Min).X / bucketSize) + 1, (int)((Max - Min).Z / bucketSize) + 1);
        buckets = new List<int>[columns * rows];
        for (int t = 0; t < Count; t++)
        {
            foreach (
                int bucket in Buckets(
                    Vec2.Min(Corners[3 * t], Vec2.Min(Corners[3 * t + 1], Corners[3 * t + 2])),
                    Vec2.Max(Corners[3 * t], Vec2.Max(Corners[3 * t + 1], Corners[3 * t + 2]))
                )
            )
                (buckets[bucket] ??= []).Add(t);
        }
    }

    /// <summary>Where each edge starts.</summary>
    public Vec2[] Corners { get; }

    /// <summary>For each edge, the same edge in the neighbouring triangle; -1 for a wall.</summary>
    public int[] Twins { get; }

    /// <summary>For each edge that is no wall, what lies beyond it.</summary>
    public Passage[] Passages { get; }

    /// <summary>A cross product of two differences between its points has the right sign when it is larger than this.</summary>
    public double Doubt { get; }

    public int Count => Corners.Length / 3;

    public Vec2 Min { get; }

    public Vec2 Max { get; }

    public static int Next(int edge) => edge % 3 == 2 ? edge - 2 : edge + 1;

    /// <summary>The sign of the turn from a through b to c. Where doubles cannot be sure of it, it is worked out in twice their precision.</summary>
    public static int Side(Vec2 a, Vec2 b, Vec2 c)
    {
        double left = (b.X - a.X) * (c.Z - a.Z),
            right = (b.Z - a.Z) * (c.X - a.X),
            error = 1e-15 * (Math.Abs(left) + Math.Abs(right));
        return left - right > error ? 1
            : right - left > error ? -1
            : b == c || error == 0 ? 0
            : NetTopologySuite.Algorithm.CGAlgorithmsDD.OrientationIndex(a.X, a.Z, b.X, b.Z, c.X, c.Z);
    }

    public Vec2 Middle(int triangle) =>
        (Corners[3 * triangle] + Corners[3 * triangle + 1] + Corners[3 * triangle + 2]) / 3;

    public double Area(int triangle) =>
        (Corners[3 * triangle + 1] - Corners[3 * triangle]).Cross(Corners[3 * triangle + 2] - Corners[3 * triangle])
        / 2;

    /// <summary>For each triangle, whether it can be walked to from one of some.</summary>
    public bool[] JoinedTo(IEnumerable<int> triangles)
    {
        var joined = new bool[Count];
        var waiting = new Stack<int>(triangles);
        while (waiting.TryPop(out int triangle))
        {
            if (triangle < 0 || joined[triangle])
                continue;
            joined[triangle] = true;
            for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
                waiting.Push(Twins[edge] < 0 ? -1 : Twins[edge] / 3);
        }
        return joined;
    }

    public bool Holds(int t, Vec2 point) =>
        Side(Corners[3 * t], Corners[3 * t + 1], point) >= 0
        && Side(Corners[3 * t + 1], Corners[3 * t + 2], point) >= 0
        && Side(Corners[3 * t + 2], Corners[3 * t], point) >= 0;

    /// <summary>Triangles among which are all that hold a point.</summary>
    public List<int> Around(Vec2 point) => buckets[Row(point) * columns + Column(point)] ?? [];

    /// <summary>A triangle that holds a point, or -1.</summary>
    public int Locate(Vec2 point)
    {
        foreach (int triangle in Around(point))
        {
            if (Holds(triangle, point))
                return triangle;
        }
        return -1;
    }

    /// <summary>The point itself if the area holds it, or else the nearest that it holds within some distance.</summary>
    public Vec2? Nearest(Vec2 point, double within) => Locate(point) >= 0 ? point : NearestOnEdge(point, within);

    Vec2? NearestOnEdge(Vec2 point, double within)
    {
        var near = Buckets(point - new Vec2(within, within), point + new Vec2(within, within))
            .SelectMany(bucket => buckets[bucket] ?? [])
            .SelectMany(t => Enumerable.Range(3 * t, 3))
            .Select(edge => (Triangle: edge / 3, At: Rings.Nearest(Corners[edge], Corners[Next(edge)], point)))
            .Where(foot => (foot.At - point).Length <= within)
            .OrderBy(foot => (foot.At - point).Length);
        foreach (var (triangle, at) in near)
        {
            // A point worked out to be on an edge may lie a hair outside it.
            for (double share = 1e-13; share < 1; share *= 10)
            {
                if (at + (Middle(triangle) - at) * share is var inside && Holds(triangle, inside))
                    return inside;
            }
        }
        return null;
    }

    /// <summary>Walks a straight line from a point in a triangle, and returns the share of it that is clear of walls.</summary>
    public double Walk(int triangle, Vec2 from, Vec2 to)
    {
        for (int steps = 0; steps <= Count; steps++)
        {
            int exit = -1;
            for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
            {
                if (
                    Side(Corners[edge], Corners[Next(edge)], to) < 0
                    && Side(from, to, Corners[edge]) <= 0
                    && Side(from, to, Corners[Next(edge)]) >= 0
                    && (exit < 0 || Twins[edge] >= 0)
                )
                    exit = edge;
            }
            if (exit < 0)
                return Holds(triangle, to) ? 1 : 0;
            Vec2 wall = Corners[Next(exit)] - Corners[exit];
            if (Twins[exit] < 0)
                return Math.Clamp(wall.Cross(Corners[exit] - from) / wall.Cross(to - from), 0, 0.999999);
            triangle = Twins[exit] / 3;
        }
        return 0;
    }

    public bool IsClear(Vec2 from, Vec2 to) => Locate(from) is >= 0 and var triangle && Walk(triangle, from, to) == 1;

    int Signed(int edge) => Twins[edge] < 0 ? ~edge : edge;

    int Column(Vec2 point) => (int)Math.Clamp((point.X - Min.X) / bucketSize, 0, columns - 1);

    int Row(Vec2 point) => (int)Math.Clamp((point.Z - Min.Z) / bucketSize, 0, rows - 1);

    IEnumerable<int> Buckets(Vec2 min, Vec2 max)
    {
        for (int row = Row(min); row <= Row(max); row++)
        {
            for (int column = Column(min); column <= Column(max); column++)
                yield return row * columns + column;
        }
    }
}
