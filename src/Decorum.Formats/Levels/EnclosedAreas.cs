using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Polygonize;

namespace Decorum.Formats.Levels;

using Segment = (Decorum.Geometry.Vec2 From, Decorum.Geometry.Vec2 To);
using Shape = NetTopologySuite.Geometries.Geometry;

/// <summary>Finds the floors that walls enclose, where the walls are given as lines.</summary>
internal static class EnclosedAreas
{
    /// <summary>An area with no room for a circle of this radius is the inside of a wall.</summary>
    const double LeastRadius = 0.4;

    /// <summary>A loose line that is no longer is only where a wall overshot a corner.</summary>
    const double LongestOvershoot = 0.1;

    /// <summary>A wall that encloses nothing still stands in its room, so it is given a thickness.</summary>
    const double LooseWallHalfThickness = 0.06;

    /// <summary>Each area less what stands in it, from the top of the map down.</summary>
    /// <param name="walls">They may cross and overlap.</param>
    /// <param name="obstacles">Solid things.</param>
    /// <param name="crop">Areas that are mostly outside this are left out.</param>
    public static IEnumerable<Polygon> Find(Segment[] walls, Polygon[] obstacles, Polygon? crop)
    {
        // The union cuts lines where they cross, which the polygonizer needs.
        var polygonizer = new Polygonizer();
        polygonizer.Add(Shapes.Union(walls.Select(wall => Shapes.Line(wall.From, wall.To))));

        // A buffer of nothing mends an outline that crosses itself.
        IEnumerable<Shape> mendedObstacles = obstacles.Select(obstacle => obstacle.Buffer(0));
        Shape solid = Shapes.Union(LooseWalls(polygonizer).Concat(mendedObstacles));

        return polygonizer
            .GetPolygons()
            .Where(face => crop is null || IsMostlyIn(face, crop))
            .Select(face => LargestClearPart(face, solid))
            .OfType<Polygon>()
            .Where(IsWideEnough)
            .OrderBy(area => area.EnvelopeInternal.MinY)
            .ThenBy(area => area.EnvelopeInternal.MinX);
    }

    /// <summary>The walls that have the same area on both sides, as thin shapes with square ends.</summary>
    static IEnumerable<Shape> LooseWalls(Polygonizer polygonizer)
    {
        var squared = new BufferParameters(quadrantSegments: 1, EndCapStyle.Square, JoinStyle.Mitre, mitreLimit: 2);
        IEnumerable<Shape> lines = polygonizer.GetDangles().Concat(polygonizer.GetCutEdges());
        return lines
            .Where(line => line.Length > LongestOvershoot)
            .Select(line => line.Buffer(LooseWallHalfThickness, squared));
    }

    static bool IsMostlyIn(Shape face, Polygon crop) => face.Intersection(crop).Area > face.Area / 2;

    /// <summary>Null if all of the face is solid.</summary>
    static Polygon? LargestClearPart(Shape face, Shape solid)
    {
        Shape clear = solid.IsEmpty ? face : face.Difference(solid);
        return Shapes.Polygons(clear).OrderByDescending(part => part.Area).FirstOrDefault();
    }

    static bool IsWideEnough(Polygon area) => !area.Buffer(-LeastRadius, quadrantSegments: 2).IsEmpty;
}
