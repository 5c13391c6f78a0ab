using Clipper2Lib;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace Decorum.Formats.Levels;

using Shape = NetTopologySuite.Geometries.Geometry;

/// <summary>
/// Grows, shrinks and fills shapes with Clipper. NetTopologySuite's buffer indexes a ReadOnlySpan, and so fails on
/// Mono.
/// </summary>
internal static class Offsets
{
    /// <summary>
    /// The areas of a shape with their sides moved out, or in by a negative distance. Corners stay sharp.
    /// </summary>
    public static Shape Grown(this Shape shape, double by)
    {
        IEnumerable<IReadOnlyList<Vec2>> rings = Shapes
            .Polygons(shape)
            .SelectMany(area =>
                area.InteriorRings.Select(hole => Wound(hole, sign: -1)).Prepend(Wound(area.Shell, sign: 1))
            );
        return ShapeOf(Inflated(rings, by, EndType.Polygon));
    }

    /// <summary>The lines of a shape as strips that reach some distance to each side, and past each end.</summary>
    public static Shape Thickened(this Shape lines, double by) =>
        ShapeOf(Inflated(LineStringExtracter.GetLines(lines).Select(PointsOf), by, EndType.Square));

    /// <summary>All that some rings enclose, even if they cross themselves or each other.</summary>
    public static Shape Filled(IEnumerable<IReadOnlyList<Vec2>> rings) =>
        ShapeOf([.. rings.SelectMany(ring => Clipper.Union(ClipperPaths.Of([ring]), FillRule.NonZero))]);

    static IReadOnlyList<Vec2> PointsOf(Shape line) => [.. line.Coordinates.Select(Shapes.Point)];

    static IReadOnlyList<Vec2> Wound(LineString ring, int sign)
    {
        IReadOnlyList<Vec2> points = PointsOf(ring);
        return Rings.SignedArea(points) * sign < 0 ? [.. points.Reverse()] : points;
    }

    /// <summary>Clipper fails on a path of no points, which is how a map without walls gives them.</summary>
    static Paths64 Inflated(IEnumerable<IReadOnlyList<Vec2>> paths, double by, EndType ends) =>
        Clipper.InflatePaths(
            ClipperPaths.Of(paths.Where(path => path.Count > 0)),
            by * ClipperPaths.PerMetre,
            JoinType.Miter,
            ends
        );

    static MultiPolygon ShapeOf(Paths64 paths)
    {
        IEnumerable<IReadOnlyList<Vec2>> rings = paths.Select(ClipperPaths.Corners);
        List<Vec2[][]> areas = ClipperPaths.Polygons(ClipType.Union, rings, clip: [], FillRule.NonZero);
        return Shapes.Factory.CreateMultiPolygon([.. areas.Select(area => Shapes.Polygon(area[0], area.Skip(1)))]);
    }
}
