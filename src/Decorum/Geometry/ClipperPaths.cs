using Clipper2Lib;

namespace Decorum.Geometry;

/// <summary>Turns rings into Clipper's paths and back. Its whole numbers give the same answers everywhere.</summary>
internal static class ClipperPaths
{
    /// <summary>A unit is a tenth of a millimetre, which is as fine as a file stores a point.</summary>
    public const double PerMetre = 1e4;

    public static Paths64 Of(IEnumerable<IReadOnlyList<Vec2>> rings) =>
        [.. rings.Select(ring => new Path64(ring.Select(ToPoint)))];

    public static Vec2[] Corners(Path64 path) =>
        [.. path.Select(point => new Vec2(point.X / PerMetre, point.Y / PerMetre))];

    /// <summary>What an operation leaves, as polygons: each an outline of positive area, and then its holes.</summary>
    public static List<Vec2[][]> Polygons(
        ClipType operation,
        IEnumerable<IReadOnlyList<Vec2>> subject,
        IEnumerable<IReadOnlyList<Vec2>> clip,
        FillRule rule
    )
    {
        var clipper = new Clipper64();
        clipper.AddSubject(Of(subject));
        clipper.AddClip(Of(clip));
        var tree = new PolyTree64();
        clipper.Execute(operation, rule, tree);
        return [.. PolygonsIn(tree)];
    }

    static IEnumerable<Vec2[][]> PolygonsIn(PolyPath64 parent)
    {
        foreach (PolyPath64 outline in ChildrenOf(parent))
        {
            yield return [.. ChildrenOf(outline).Prepend(outline).Select(ring => Corners(ring.Polygon!))];
            foreach (Vec2[][] island in ChildrenOf(outline).SelectMany(PolygonsIn))
                yield return island;
        }
    }

    static IEnumerable<PolyPath64> ChildrenOf(PolyPath64 parent) =>
        Enumerable.Range(0, parent.Count).Select(child => parent[child]);

    static Point64 ToPoint(Vec2 point) => new(ToUnits(point.X), ToUnits(point.Z));

    static long ToUnits(double metres) => (long)Math.Floor(metres * PerMetre + 0.5);
}
