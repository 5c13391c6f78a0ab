using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace Decorum.Formats.LevelMeshes;

/// <summary>Measures the nodes that may be marks or doors.</summary>
internal static class NodeBoxes
{
    /// <summary>A point that is farther from the origin, in metres, comes from broken data.</summary>
    const double FarthestPoint = 1e12;

    /// <summary>The same point, if it is a number and within reason.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vec3 Checked(Vec3 point, in Source file) =>
        point.Dot(point) < FarthestPoint * FarthestPoint ? point : throw NoNumber(file);

    /// <summary>The upright box of least area round some points, with its width along its longer side.</summary>
    public static Box Around(IReadOnlyList<Vec3> points)
    {
        // Measured from one of them, points far from the origin keep their digits.
        Vec2 origin = points[0].Flat;
        Vec2[] flat = [.. points.Select(point => point.Flat - origin).Distinct()];
        Coordinate[] hull = new ConvexHull([.. flat.Select(Shapes.At)], Shapes.Factory).GetConvexHull().Coordinates;
        Coordinate[] corners = MinimumAreaRectangle
            .GetMinimumRectangle(Shapes.Factory.CreateMultiPointFromCoords(hull))
            .Coordinates;
        Vec2 side = corners
            .Zip(corners.Skip(1), (from, to) => Shapes.Point(to) - Shapes.Point(from))
            .OrderByDescending(edge => edge.LengthSquared)
            .FirstOrDefault();

        Vec2 forward = side.Unit.Inward;
        var (min, max) = Rings.Extent(flat.Select(point => point.Unturned(forward)));
        Vec2 half = (max - min) / 2;
        Vec2 centre = origin + (min + half).Turned(forward);
        return new Box(centre, forward, half.X, half.Z, points.Min(point => point.Y), points.Max(point => point.Y));
    }

    /// <summary>The corners of an empty, as Blender draws its cube: two units along each side.</summary>
    public static Vec3[] CubeOf(Affine frame)
    {
        var cube = new Bounds(new Vec3(-1, -1, -1), new Vec3(1, 1, 1));
        return [.. Enumerable.Range(0, 8).Select(corner => frame.Point(cube.Corner(corner)))];
    }

    /// <summary>
    /// Whether a shape is a closed box with its faces outwards. A room's walls face in, or have doorways.
    /// </summary>
    public static bool IsPlainBox(ModelShape shape)
    {
        const int BoxTriangles = 12;
        const int BoxCorners = 8;
        if (shape.Triangles != BoxTriangles)
            return false;
        Vec3[] corners = [.. shape.Corners(Affine.Identity)];
        double volume = 0;
        for (int i = 0; i < corners.Length; i += 3)
            volume += (corners[i] - corners[0]).Dot((corners[i + 1] - corners[0]).Cross(corners[i + 2] - corners[0]));
        return volume > 0 && corners.Distinct().Count() == BoxCorners;
    }

    /// <summary>A mark that has a box.</summary>
    public static LevelMark ToMark(MarkKind kind, Box box) =>
        new(kind, box.Centre.AtHeight((box.Low + box.High) / 2))
        {
            Size = new Vec3(2 * box.HalfWidth, box.High - box.Low, 2 * box.HalfDepth),
            Facing = box.Forward.Heading,
        };

    static DecorumException NoNumber(Source file) =>
        new(file, "one of its points is no number, or is too far away to be meant. Export it again.");
}
