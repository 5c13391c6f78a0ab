using Clipper2Lib;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using Area = NetTopologySuite.Geometries.Geometry;

namespace Decorum.Loot;

/// <summary>
/// Booleans and offsets of areas, in whole tenths of a millimetre so that they are the same everywhere.
/// </summary>
internal static class Areas
{
    /// <summary>How far the chords of a rounded corner may cut inside its arc.</summary>
    const double ChordError = 0.015;

    /// <summary>Clipper is allowed only this share of that, which leaves room for its rounding.</summary>
    const double ChordErrorShare = 0.95;

    /// <summary>Clipper's default. Round joins make no use of it.</summary>
    const double MiterLimit = 2;

    static readonly GeometryFactory Factory = new();

    public static IEnumerable<Polygon> Polygons(Area area) =>
        PolygonExtracter.GetPolygons(area).OfType<Polygon>().Where(polygon => polygon.Area > 0);

    /// <summary>Valid polygons keep their exact corners. Others are repaired.</summary>
    /// <param name="polygons">Each is an outline followed by its holes.</param>
    public static Area Of(IEnumerable<IReadOnlyList<IReadOnlyList<Vec2>>> polygons)
    {
        Polygon[] parts = [.. polygons.Where(rings => rings.Count > 0 && rings[0].Count > 2).Select(ToPolygon)];
        Area area = Factory.CreateMultiPolygon(parts);
        return area.IsValid ? area : GeometryFixer.Fix(area);
    }

    /// <summary>Outlines wound one way and holes the other.</summary>
    public static IEnumerable<Vec2[]> RingsOf(Area area)
    {
        foreach (Polygon polygon in Polygons(area))
        {
            yield return Wound(polygon.ExteriorRing, sign: 1);
            foreach (LineString hole in polygon.InteriorRings)
                yield return Wound(hole, sign: -1);
        }
    }

    /// <summary>What some rings enclose, less what others do.</summary>
    public static Area Subtract(IEnumerable<IReadOnlyList<Vec2>> rings, IEnumerable<IReadOnlyList<Vec2>> taken) =>
        Difference(ClipperPaths.Of(rings), ClipperPaths.Of(taken));

    /// <summary>The points of an area that are at least some distance from its edge.</summary>
    public static Area Shrink(Area area, double by)
    {
        if (by <= 0)
            return area;

        // The edge moves in by the chords' error too, so that even they keep the distance.
        double offset = -(by + ChordError) * ClipperPaths.PerMetre;
        double arcTolerance = ChordError * ClipperPaths.PerMetre * ChordErrorShare;
        Paths64 rings = ClipperPaths.Of(RingsOf(area));
        Paths64 shrunk = Clipper.InflatePaths(rings, offset, JoinType.Round, EndType.Polygon, MiterLimit, arcTolerance);

        // Nothing is taken away: this sorts the rings into outlines and their holes.
        return Difference(shrunk, []);
    }

    static Area Difference(Paths64 subject, Paths64 clip)
    {
        var clipper = new Clipper64 { PreserveCollinear = false };
        clipper.AddSubject(subject);
        clipper.AddClip(clip);
        var tree = new PolyTree64();
        clipper.Execute(ClipType.Difference, FillRule.NonZero, tree);
        return Of(PolygonsWithin(tree));
    }

    /// <summary>In Clipper's tree, an outline's children are its holes, and theirs are the islands in them.</summary>
    static IEnumerable<Vec2[][]> PolygonsWithin(PolyPath64 parent)
    {
        foreach (PolyPath64 outline in Children(parent))
        {
            PolyPath64[] holes = [.. Children(outline)];
            yield return [Corners(outline), .. holes.Select(Corners)];
            foreach (Vec2[][] island in holes.SelectMany(PolygonsWithin))
                yield return island;
        }
    }

    static IEnumerable<PolyPath64> Children(PolyPath64 parent) =>
        Enumerable.Range(0, parent.Count).Select(i => parent[i]);

    static Vec2[] Corners(PolyPath64 ring) => ClipperPaths.Corners(ring.Polygon!);

    static Polygon ToPolygon(IReadOnlyList<IReadOnlyList<Vec2>> rings)
    {
        LinearRing outline = ToRing(rings[0]);
        LinearRing[] holes = [.. rings.Skip(1).Where(hole => hole.Count > 2).Select(ToRing)];
        return Factory.CreatePolygon(outline, holes);
    }

    /// <summary>NetTopologySuite wants a ring to end with its first point again.</summary>
    static LinearRing ToRing(IReadOnlyList<Vec2> ring)
    {
        IEnumerable<Vec2> closed = ring[0] == ring[^1] ? ring : ring.Append(ring[0]);
        return Factory.CreateLinearRing([.. closed.Select(point => new Coordinate(point.X, point.Z))]);
    }

    /// <summary>The corners of a ring, in the order that gives its area a sign.</summary>
    static Vec2[] Wound(LineString ring, int sign)
    {
        Vec2[] corners = [.. ring.Coordinates.Skip(1).Select(point => new Vec2(point.X, point.Y))];
        if (Rings.SignedArea(corners) * sign < 0)
            Array.Reverse(corners);
        return corners;
    }
}
