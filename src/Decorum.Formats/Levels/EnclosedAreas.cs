using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Polygonize;

namespace Decorum.Formats.Levels;

using Segment = (Decorum.Geometry.Vec2 From, Decorum.Geometry.Vec2 To);
using Shape = NetTopologySuite.Geometries.Geometry;

/// <summary>Finds the floors that walls enclose, where the walls are given as lines.</summary>
internal static class EnclosedAreas
{
    /// <summary>A loose line that is no longer is only where a wall overshot a corner.</summary>
    const double LongestOvershoot = 0.1;

    /// <summary>A wall that encloses nothing still stands in its room, so it is given a thickness.</summary>
    const double LooseWallHalfThickness = 0.06;

    /// <summary>Each area less what stands in it, from the top of the map down.</summary>
    /// <param name="walls">They may cross and overlap.</param>
    /// <param name="obstacles">Solid things.</param>
    /// <param name="picture">Areas are clipped to this, and its edge closes those that the walls leave open.</param>
    public static IEnumerable<(Polygon Floor, bool IsWalledIn)> Find(
        Segment[] walls,
        Polygon[] obstacles,
        Rect? picture
    )
    {
        Segment[] frame = picture is { } box ? [.. Rings.Edges(Rings.Rectangle(box.Min, box.Max))] : [];
        Polygonizer faces = Polygonized([.. walls, .. frame]);
        Shape[] walledIn = [.. Polygonized(walls).GetPolygons()];

        // Filling mends an outline that crosses itself.
        IEnumerable<Shape> mendedObstacles = obstacles.Select(obstacle =>
            Offsets.Filled([Shapes.Corners(obstacle.Shell)])
        );
        Shape solid = Shapes.Union(LooseWalls(faces).Concat(mendedObstacles));

        return faces
            .GetPolygons()
            .Where(face => picture?.Holds(Shapes.Point(face.InteriorPoint.Coordinate)) != false)
            .SelectMany(face => Shapes.Polygons(solid.IsEmpty ? face : Shapes.Less(face, solid)))
            .Where(FloorParts.IsWideEnough)
            .OrderBy(area => area.EnvelopeInternal.MinY)
            .ThenBy(area => area.EnvelopeInternal.MinX)
            .Select(area => (area, IsWalledIn(area.InteriorPoint)));

        bool IsWalledIn(Point point) => walledIn.Any(face => face.Contains(point));
    }

    static Polygonizer Polygonized(Segment[] walls)
    {
        // The union cuts lines where they cross, which the polygonizer needs.
        var polygonizer = new Polygonizer();
        polygonizer.Add(Shapes.Union(walls.Select(wall => Shapes.Line(wall.From, wall.To))));
        return polygonizer;
    }

    /// <summary>The walls that have the same area on both sides, as thin shapes with square ends.</summary>
    static IEnumerable<Shape> LooseWalls(Polygonizer polygonizer)
    {
        IEnumerable<Shape> lines = polygonizer.GetDangles().Concat(polygonizer.GetCutEdges());
        return lines
            .Where(line => line.Length > LongestOvershoot)
            .Select(line => line.Thickened(LooseWallHalfThickness));
    }
}
