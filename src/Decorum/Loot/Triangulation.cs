using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate.Polygon;
using static Decorum.Loot.Turns;
using Area = NetTopologySuite.Geometries.Geometry;

namespace Decorum.Loot;

/// <summary>
/// An area as triangles that know their neighbours. Edge 3t + k runs from corner k of triangle t to the next, with the
/// triangle on its left.
/// </summary>
internal sealed class Triangulation
{
    /// <summary>Rounding moves a cross product by less than this share of the squared diagonal of the mesh.</summary>
    const double RelativeDoubt = 4e-15;

    /// <summary>Added to that square, since the rays of a cone reach a metre from an eye, even off the mesh.</summary>
    const double RayAllowance = 2;

    /// <summary>The first share of the way to the middle of its triangle by which a point is moved inside.</summary>
    const double SmallestNudge = 1e-13;

    /// <summary>A line that meets a wall is at most this clear, so that a share of 1 always means all clear.</summary>
    const double NearlyClear = 0.999999;

    /// <summary>Where each edge starts.</summary>
    readonly Vec2[] corners;

    /// <summary>For each edge that is no wall, the same edge in the neighbouring triangle.</summary>
    readonly int?[] twins;

    readonly TriangleIndex index;

    public Triangulation(Area area)
    {
        corners = [.. Areas.Polygons(area).SelectMany(Triangulate)];
        twins = PairEdges();
        Passages = Array.ConvertAll(twins, twin => twin is { } edge ? PassageInto(edge) : default);

        Rect bounds = Rect.Of(corners.DefaultIfEmpty());
        Min = bounds.Min;
        Max = bounds.Max;
        Doubt = RelativeDoubt * ((Max - Min).LengthSquared + RayAllowance);
        index = new TriangleIndex(corners, bounds);
    }

    /// <summary>For each edge that is no wall, what lies beyond it.</summary>
    public Passage[] Passages { get; }

    /// <summary>A cross product of two differences between its points has the right sign if it is larger.</summary>
    public double Doubt { get; }

    /// <summary>How many triangles there are.</summary>
    public int Count => corners.Length / 3;

    public Vec2 Min { get; }

    public Vec2 Max { get; }

    public Vec2 Start(int edge) => corners[edge];

    public Vec2 End(int edge) => corners[Next(edge)];

    /// <summary>The triangle on the other side of an edge, or null for a wall.</summary>
    public int? Beyond(int edge) => twins[edge] / 3;

    /// <summary>An edge as a <see cref="Passage"/> gives it: its number, or for a wall the complement.</summary>
    public int Signed(int edge) => twins[edge] is null ? ~edge : edge;

    public (Vec2 A, Vec2 B, Vec2 C) CornersOf(int triangle) =>
        (corners[3 * triangle], corners[3 * triangle + 1], corners[3 * triangle + 2]);

    public Vec2 Middle(int triangle)
    {
        var (a, b, c) = CornersOf(triangle);
        return (a + b + c) / 3;
    }

    public double Area(int triangle)
    {
        var (a, b, c) = CornersOf(triangle);
        return (b - a).Cross(c - a) / 2;
    }

    /// <summary>For each triangle, whether it can be walked to from one of some.</summary>
    public bool[] JoinedTo(IEnumerable<int> triangles)
    {
        var joined = new bool[Count];
        var waiting = new Stack<int>(triangles);
        while (waiting.TryPop(out int triangle))
        {
            if (joined[triangle])
                continue;
            joined[triangle] = true;
            for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
            {
                if (Beyond(edge) is { } neighbour)
                    waiting.Push(neighbour);
            }
        }
        return joined;
    }

    /// <summary>Whether a point is in a triangle or on its edge.</summary>
    public bool Holds(int triangle, Vec2 point)
    {
        int first = 3 * triangle;
        return Side(corners[first], corners[first + 1], point) >= 0
            && Side(corners[first + 1], corners[first + 2], point) >= 0
            && Side(corners[first + 2], corners[first], point) >= 0;
    }

    /// <summary>Triangles among which are all that hold a point.</summary>
    public List<int> Around(Vec2 point) => index.At(point);

    /// <summary>A triangle that holds a point, if any does.</summary>
    public int? Locate(Vec2 point)
    {
        foreach (int triangle in Around(point))
        {
            if (Holds(triangle, point))
                return triangle;
        }
        return null;
    }

    public bool Contains(Vec2 point) => Locate(point) is not null;

    /// <summary>The point itself if the area holds it, or else the nearest that it holds within a distance.</summary>
    public Vec2? Nearest(Vec2 point, double within) => Contains(point) ? point : NearestOnEdge(point, within);

    /// <summary>Whether a straight line lies all in the area.</summary>
    public bool IsClear(Vec2 from, Vec2 to) => Locate(from) is { } triangle && ClearShare(triangle, from, to) == 1;

    /// <summary>Walks a straight line from a point in a triangle, and returns the share of it before a wall.</summary>
    public double ClearShare(int triangle, Vec2 from, Vec2 to)
    {
        // A straight line enters no triangle twice.
        for (int steps = 0; steps <= Count; steps++)
        {
            if (Exit(triangle, from, to) is not { } exit)
                return Holds(triangle, to) ? 1 : 0;
            if (Beyond(exit) is not { } next)
            {
                Vec2 wall = End(exit) - Start(exit);
                double share = wall.Cross(Start(exit) - from) / wall.Cross(to - from);
                return Math.Clamp(share, 0, NearlyClear);
            }
            triangle = next;
        }
        return 0;
    }

    /// <summary>The edge that follows another around their triangle.</summary>
    static int Next(int edge) => edge % 3 == 2 ? edge - 2 : edge + 1;

    /// <summary>The corners of a polygon's triangles, each three in the order that turns left.</summary>
    static IEnumerable<Vec2> Triangulate(Polygon polygon)
    {
        foreach (var triangle in new ConstrainedDelaunayTriangulator(polygon).GetTriangles())
        {
            Vec2 a = ToVec2(triangle.GetCoordinate(0));
            Vec2 b = ToVec2(triangle.GetCoordinate(1));
            Vec2 c = ToVec2(triangle.GetCoordinate(2));
            if (Side(a, b, c) < 0)
                (b, c) = (c, b);
            yield return a;
            yield return b;
            yield return c;
        }

        static Vec2 ToVec2(Coordinate point) => new(point.X, point.Y);
    }

    /// <summary>An edge's twin runs between the same two points the other way.</summary>
    int?[] PairEdges()
    {
        var paired = new int?[corners.Length];
        var unpaired = new Dictionary<(Vec2 Start, Vec2 End), int>();
        for (int edge = 0; edge < corners.Length; edge++)
        {
            if (unpaired.Remove((End(edge), Start(edge)), out int twin))
            {
                paired[edge] = twin;
                paired[twin] = edge;
            }
            else
            {
                unpaired[(Start(edge), End(edge))] = edge;
            }
        }
        return paired;
    }

    /// <summary>A triangle as it looks to one who comes in over one of its edges.</summary>
    Passage PassageInto(int edge)
    {
        int right = Next(edge);
        int left = Next(right);
        return new Passage(Start(left), Signed(right), Signed(left));
    }

    /// <summary>The edge by which a line leaves a triangle, if it does.</summary>
    int? Exit(int triangle, Vec2 from, Vec2 to)
    {
        int? exit = null;
        for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
        {
            bool endsBeyond = Side(Start(edge), End(edge), to) < 0;
            bool leaves = endsBeyond && Side(from, to, Start(edge)) <= 0 && Side(from, to, End(edge)) >= 0;

            // A line through a corner leaves by two edges, and one that is no wall is preferred.
            if (leaves && (exit is null || twins[edge] is not null))
                exit = edge;
        }
        return exit;
    }

    Vec2? NearestOnEdge(Vec2 point, double within)
    {
        var nearestFirst = index
            .In(Rect.Around(point, within))
            .SelectMany(triangle => Enumerable.Range(3 * triangle, 3))
            .Select(edge => (Triangle: edge / 3, Foot: Rings.Nearest(Start(edge), End(edge), point)))
            .Where(found => (found.Foot - point).Length <= within)
            .OrderBy(found => (found.Foot - point).Length);
        foreach (var (triangle, foot) in nearestFirst)
        {
            // A point worked out to be on an edge may lie a hair outside it.
            for (double nudge = SmallestNudge; nudge < 1; nudge *= 10)
            {
                Vec2 inside = foot + (Middle(triangle) - foot) * nudge;
                if (Holds(triangle, inside))
                    return inside;
            }
        }
        return null;
    }

    /// <summary>
    /// The far corner of the triangle beyond an edge, and its other two edges. A wall is given as the complement of its
    /// number, so that a look reads nothing else for each triangle that it passes through.
    /// </summary>
    internal readonly record struct Passage(Vec2 Apex, int Right, int Left);
}
