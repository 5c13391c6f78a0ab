using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Triangulate.Polygon;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace Decorum.Formats.Meshes;

/// <summary>Converts between Decorum's rings and NetTopologySuite's shapes, whose Y is Decorum's Z.</summary>
internal static class Shapes
{
    /// <summary>A grid of a tenth of a millimetre makes a union robust, and the same everywhere.</summary>
    const double GridStepsPerMetre = 10_000;

    public static GeometryFactory Factory { get; } = new();

    public static Coordinate At(Vec2 point) => new(point.X, point.Z);

    public static Vec2 Point(Coordinate point) => new(point.X, point.Y);

    public static Polygon Polygon(IReadOnlyList<Vec2> outline, IEnumerable<IReadOnlyList<Vec2>>? holes = null) =>
        Factory.CreatePolygon(ClosedRing(outline), [.. (holes ?? []).Select(ClosedRing)]);

    public static LineString Line(Vec2 from, Vec2 to) => Factory.CreateLineString([At(from), At(to)]);

    /// <summary>The polygons within a shape of any kind.</summary>
    public static IEnumerable<Polygon> Polygons(Shape shape) =>
        PolygonExtracter.GetPolygons(shape).OfType<Polygon>().Where(polygon => !polygon.IsEmpty);

    public static Shape Union(IEnumerable<Shape> shapes) =>
        UnaryUnionNG.Union(Factory.BuildGeometry(shapes), new PrecisionModel(GridStepsPerMetre));

    /// <summary>All that some rings enclose, even if they cross themselves or each other.</summary>
    public static Shape Covered(IEnumerable<IReadOnlyList<Vec2>> rings) =>
        Areas(rings.Where(ring => ring.Count > 2).Select(ring => GeometryFixer.Fix(Polygon(ring))));

    /// <summary>What is left of an area without another.</summary>
    public static Shape Less(Shape area, Shape other) => Overlay(area, other, OverlayNG.DIFFERENCE);

    /// <summary>What two areas have in common.</summary>
    public static Shape Shared(Shape area, Shape other) => Overlay(area, other, OverlayNG.INTERSECTION);

    /// <summary>A room with no purpose, in the shape of a polygon.</summary>
    public static Room Room(string id, Polygon polygon, Source source) =>
        new(id, null, Corners(polygon.ExteriorRing))
        {
            Holes = [.. polygon.InteriorRings.Select(Corners).Where(hole => hole.Count > 2)],
            Source = source,
        };

    public static List<Vec2> Corners(LineString ring) => Rings.Tidy(ring.Coordinates.Select(Point));

    /// <summary>Three corners for each triangle.</summary>
    public static IEnumerable<Vec2> Triangles(Polygon polygon)
    {
        // A buffer of no width mends a polygon that touches or crosses itself.
        Shape valid = polygon.IsValid ? polygon : polygon.Buffer(0);
        IEnumerable<Polygon> triangles = Polygons(PolygonTriangulator.Triangulate(valid));
        return triangles.SelectMany(triangle => triangle.Coordinates.Take(3).Select(Point));
    }

    static Shape Overlay(Shape a, Shape b, NetTopologySuite.Operation.Overlay.SpatialFunction operation) =>
        OverlayNG.Overlay(Areas([a]), Areas([b]), operation, new PrecisionModel(GridStepsPerMetre));

    /// <summary>The union of some shapes' polygons. An overlay refuses a mixture of those with lines.</summary>
    static MultiPolygon Areas(IEnumerable<Shape> shapes)
    {
        Shape[] polygons = [.. shapes.SelectMany(Polygons)];
        return Factory.CreateMultiPolygon(polygons.Length == 0 ? [] : [.. Polygons(Union(polygons))]);
    }

    /// <summary>The library's rings end with their first point again.</summary>
    static LinearRing ClosedRing(IReadOnlyList<Vec2> ring) =>
        Factory.CreateLinearRing([.. ring.Append(ring[0]).Select(At)]);
}
