namespace Decorum.Formats.Levels;

/// <summary>GeoJSON, whose x and y are read as x and z in metres.</summary>
internal static class GeoJson
{
    public static bool Is(Node root) =>
        root.Has("type")
        && (root.Has("coordinates") || root.Has("geometry") || root.Has("features") || root.Has("geometries"));

    public static Level Level(Node root)
    {
        Vec2[][][] polygons = [.. Shapes(root, "Polygon").Select(polygon => polygon.Items.Select(Ring).ToArray())];
        return polygons.Any(rings =>
            rings.Length > 0
            && Rings.Extent(rings[0]) is var (min, max)
            && Math.Min((max - min).X, (max - min).Z) >= 0.5
            && Rings.Tidy(rings[0]).Count > 2
        )
            ? new Level(polygons)
            : throw root.Error(
                "this file has no polygon that is half a metre across. Give the walkable area as a Polygon in metres, not in degrees."
            );
    }

    public static IEnumerable<Vec2[]> Lines(Node root) =>
        Shapes(root, "LineString").Select(line => line.Items.Select(Position).ToArray());

    static Vec2[] Ring(Node ring) =>
        ring.Items.Count > 3 || (ring.Items.Count == 3 && Position(ring.Items[0]) != Position(ring.Items[2]))
            ? [.. ring.Items.Select(Position)]
            : throw ring.Expected("a ring of at least three different corners");

    /// <summary>A third number is an elevation, which is ignored.</summary>
    static Vec2 Position(Node node) =>
        node is { IsList: true, Items: [var x, var y, ..] }
            ? new(x.Within(-Limits.Coordinate, Limits.Coordinate), y.Within(-Limits.Coordinate, Limits.Coordinate))
            : throw node.Expected("a position, as in [2, 3.5]");

    /// <summary>The coordinates of each geometry of a type, wherever it is nested.</summary>
    static IEnumerable<Node> Shapes(Node node, string type) =>
        Node.SameKey(node.Need("type").Text, type) ? [node.Need("coordinates")]
        : Node.SameKey(node.Need("type").Text, "Multi" + type) ? node.All("coordinates")
        : node.All("features")
            .Concat(node.All("geometries"))
            .Concat(node.All("geometry"))
            .SelectMany(inner => Shapes(inner, type));
}
