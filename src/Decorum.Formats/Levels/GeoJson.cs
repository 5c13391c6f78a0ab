namespace Decorum.Formats.Levels;

/// <summary>GeoJSON, whose x and y are read as x and z in metres.</summary>
internal static class GeoJson
{
    /// <summary>If every polygon is narrower than this, the file is likely to be in degrees.</summary>
    const double LeastWidth = 0.5;

    public static bool Is(Node root) =>
        root.Has("type")
        && (root.Has("coordinates") || root.Has("geometry") || root.Has("features") || root.Has("geometries"));

    /// <summary>The walkable area that a file's polygons cover.</summary>
    public static Level Level(Node root)
    {
        Vec2[][][] polygons = [.. CoordinatesOf(root, "Polygon").Select(ReadPolygon)];
        if (!polygons.Any(IsWalkable))
        {
            throw root.Error(
                "this file has no polygon that is half a metre across. "
                    + "Give the walkable area as a Polygon in metres, not in degrees."
            );
        }
        return new Level(polygons);
    }

    public static IEnumerable<Vec2[]> Lines(Node root) => CoordinatesOf(root, "LineString").Select(ReadPositions);

    static bool IsWalkable(Vec2[][] polygon)
    {
        if (polygon is not [var outline, ..])
            return false;
        var (min, max) = Rings.Extent(outline);
        Vec2 size = max - min;
        return Math.Min(size.X, size.Z) >= LeastWidth && Rings.Tidy(outline).Count > 2;
    }

    /// <summary>Its outline, and then its holes.</summary>
    static Vec2[][] ReadPolygon(Node polygon) => [.. polygon.Items.Select(ReadRing)];

    static Vec2[] ReadRing(Node ring)
    {
        // A ring should repeat its first corner at its end, but one that does not is understood.
        IReadOnlyList<Node> corners = ring.Items;
        bool isOpenTriangle = corners.Count == 3 && ReadPosition(corners[0]) != ReadPosition(corners[2]);
        if (corners.Count <= 3 && !isOpenTriangle)
            throw ring.Expected("a ring of at least three different corners");
        return ReadPositions(ring);
    }

    static Vec2[] ReadPositions(Node list) => [.. list.Items.Select(ReadPosition)];

    /// <summary>A third number is an elevation, which is ignored.</summary>
    static Vec2 ReadPosition(Node node)
    {
        if (node is not { IsList: true, Items: [var x, var y, ..] })
            throw node.Expected("a position, as in [2, 3.5]");
        return new Vec2(ReadCoordinate(x), ReadCoordinate(y));
    }

    static double ReadCoordinate(Node node) => node.Within(-Limits.Coordinate, Limits.Coordinate);

    /// <summary>The coordinates of each geometry of a type, wherever it is nested.</summary>
    static IEnumerable<Node> CoordinatesOf(Node node, string type)
    {
        string ownType = node.Need("type").Text;
        if (Node.SameKey(ownType, type))
            return [node.Need("coordinates")];
        if (Node.SameKey(ownType, "Multi" + type))
            return node.All("coordinates");

        Node[] children = [.. node.All("features"), .. node.All("geometries"), .. node.All("geometry")];
        return children.SelectMany(child => CoordinatesOf(child, type));
    }
}
