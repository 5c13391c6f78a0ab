using Clipper2Lib;
using NetTopologySuite.Geometries;
using Area = NetTopologySuite.Geometries.Geometry;

namespace Decorum.Loot;

/// <summary>Booleans and offsets of areas, in whole tenths of a millimetre so that they are the same everywhere.</summary>
internal static class Areas
{
    /// <summary>How far the chords of a rounded corner may cut inside its arc.</summary>
    public const double Chord = 0.015;
    const double Units = 1e4;
    static readonly GeometryFactory Factory = new();

    public static IEnumerable<Polygon> Polygons(Area area) =>
        NetTopologySuite
            .Geometries.Utilities.PolygonExtracter.GetPolygons(area)
            .OfType<Polygon>()
            .Where(polygon => polygon.Area > 0);

    /// <summary>Valid polygons keep their exact corners. Others are repaired.</summary>
    public static Area Of(IEnumerable<IReadOnlyList<IReadOnlyList<Vec2>>> polygons)
    {
        Area area = Factory.CreateMultiPolygon([
            .. polygons
                .Where(rings => rings.Count > 0 && rings[0].Count > 2)
                .Select(rings =>
                    Factory.CreatePolygon(Ring(rings[0]), [.. rings.Skip(1).Where(hole => hole.Count > 2).Select(Ring)])
                ),
        ]);
        return area.IsValid ? area : NetTopologySuite.Geometries.Utilities.GeometryFixer.Fix(area);
    }

    /// <summary>Outlines wound one way and holes the other.</summary>
    public static IEnumerable<Vec2[]> RingsOf(Area area) =>
        Polygons(area)
            .SelectMany(polygon =>
                polygon.InteriorRings.Select(hole => Wound(hole, -1)).Prepend(Wound(polygon.ExteriorRing, 1))
            );

    /// <summary>What some rings enclose, less what others do.</summary>
    public static Area Subtract(IEnumerable<IReadOnlyList<Vec2>> rings, IEnumerable<IReadOnlyList<Vec2>> taken) =>
        Join(Paths(rings), Paths(taken));

    /// <summary>The points of an area that are at least some distance from its edge.</summary>
    public static Area Shrink(Area area, double by) =>
        by <= 0
            ? area
            : Join(
                Clipper.InflatePaths(
                    Paths(RingsOf(area)),
                    -(by + Chord) * Units,
                    JoinType.Round,
                    EndType.Polygon,
                    2,
                    Chord * Units * 0.95
                ),
                []
            );

    static Area Join(Paths64 subject, Paths64 clip)
    {
        var clipper = new Clipper64 { PreserveCollinear = false };
        clipper.AddSubject(subject);
        clipper.AddClip(clip);
        var tree = new PolyTree64();
        clipper.Execute(ClipType.Difference, FillRule.NonZero, tree);
        return Of(Within(tree));

        static IEnumerable<Vec2[][]> Within(PolyPath64 parent) =>
            Children(parent)
                .SelectMany(outer =>
                    Children(outer).SelectMany(Within).Prepend([.. Children(outer).Prepend(outer).Select(Points)])
                );
        static IEnumerable<PolyPath64> Children(PolyPath64 parent) =>
            Enumerable.Range(0, parent.Count).Select(i => parent[i]);
        static Vec2[] Points(PolyPath64 ring) =>
            [.. ring.Polygon!.Select(point => new Vec2(point.X / Units, point.Y / Units))];
    }

    static Paths64 Paths(IEnumerable<IReadOnlyList<Vec2>> rings) =>
        [
            .. rings.Select(ring => new Path64(
                ring.Select(point => new Point64(
                    (long)Math.Floor(point.X * Units + 0.5),
                    (long)Math.Floor(point.Z * Units + 0.5)
                ))
            )),
        ];

    static LinearRing Ring(IReadOnlyList<Vec2> ring) =>
        Factory.CreateLinearRing([
            .. (ring[0] == ring[^1] ? ring : ring.Append(ring[0])).Select(point => new Coordinate(point.X, point.Z)),
        ]);

    static Vec2[] Wound(LineString ring, int sign) =>
        ring.Coordinates.Skip(1).Select(point => new Vec2(point.X, point.Y)).ToArray() is var points
        && Rings.SignedArea(points) * sign < 0
            ? [.. Enumerable.Reverse(points)]
            : points;
}
