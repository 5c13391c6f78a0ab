using NetTopologySuite.Geometries;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace Decorum.Formats.Meshes;

/// <summary>Converts between Decorum's rings and NetTopologySuite's shapes.</summary>
internal static class Shapes
{
    public static GeometryFactory Factory { get; } = new();

    public static Coordinate At(Vec2 point) => new(point.X, point.Z);

    public static Vec2 Point(Coordinate point) => new(point.X, point.Y);

    public static Polygon Polygon(IReadOnlyList<Vec2> outline, IEnumerable<IReadOnlyList<Vec2>>? holes = null) =>
        Factory.CreatePolygon(Ring(outline), [.. (holes ?? []).Select(Ring)]);

    public static LineString Line(Vec2 from, Vec2 to) => Factory.CreateLineString([At(from), At(to)]);

    public static IEnumerable<Polygon> Polygons(Shape shape) =>
        NetTopologySuite
            .Geometries.Utilities.PolygonExtracter.GetPolygons(shape)
            .OfType<Polygon>()
            .Where(polygon => !polygon.IsEmpty);

    /// <summary>On a grid of a tenth of a millimetre, which makes it robust and the same everywhere.</summary>
    public static Shape Union(IEnumerable<Shape> shapes) =>
        NetTopologySuite.Operation.OverlayNG.UnaryUnionNG.Union(
            Factory.BuildGeometry(shapes),
            new PrecisionModel(10_000)
        );

    public static Room Room(string id, Polygon polygon, Source source) =>
        new(id, null, Corners(polygon.ExteriorRing))
        {
            Holes = [.. polygon.InteriorRings.Select(Corners).Where(hole => hole.Count > 2)],
            Source = source,
        };

    public static List<Vec2> Corners(LineString ring) => Rings.Tidy(ring.Coordinates.Select(Point));

    /// <summary>Three corners for each triangle.</summary>
    public static IEnumerable<Vec2> Triangles(Polygon polygon) =>
        Polygons(
                NetTopologySuite.Triangulate.Polygon.PolygonTriangulator.Triangulate(
                    polygon.IsValid ? polygon : polygon.Buffer(0)
                )
            )
            .SelectMany(triangle => triangle.Coordinates.Take(3).Select(Point));

    static LinearRing Ring(IReadOnlyList<Vec2> ring) => Factory.CreateLinearRing([.. ring.Append(ring[0]).Select(At)]);
}
