using NetTopologySuite.Geometries;

namespace Decorum.Formats.Levels;

using Segment = (Decorum.Geometry.Vec2 From, Decorum.Geometry.Vec2 To);

/// <summary>The walls, the portals and the picture's place in a Universal VTT map, in metres.</summary>
internal sealed class UniversalVttMap(Node root)
{
    /// <summary>Five feet, in metres.</summary>
    public const double Cell = 1.524;

    /// <summary>A portal that is no wider is a slip of the mouse.</summary>
    const double NarrowestPortal = 0.05;

    public Node Root { get; } = root;

    public bool HasImage => Root["image"] is { IsText: true, Text: not "" };

    public Segment[] Walls { get; } = [.. root.All("line_of_sight").SelectMany(ReadSegments)];

    /// <summary>
    /// Editors export a window as an open portal, so each open one is a window until it proves a door.
    /// </summary>
    public Opening[] Portals { get; } =
    [.. root.All("portals").Select(ReadPortal).Where(portal => portal.Width > NarrowestPortal)];

    /// <summary>The objects that block sight, such as pillars.</summary>
    public Polygon[] Obstacles { get; } = ReadObstacles(root);

    /// <summary>A cropped export keeps the walls of the whole map, and this is the part that it shows.</summary>
    public Rect? Picture { get; } = root["resolution"] is { } resolution ? ReadPictureArea(resolution) : null;

    static IEnumerable<Segment> ReadSegments(Node line)
    {
        IReadOnlyList<Node> points = line.Items;
        for (int i = 1; i < points.Count; i++)
        {
            Vec2 from = ReadPoint(points[i - 1]);
            Vec2 to = ReadPoint(points[i]);
            if (from != to)
                yield return (from, to);
        }
    }

    static Opening ReadPortal(Node node)
    {
        if (node.All("bounds") is not [var from, var to])
            throw node.Error("a portal needs the two ends of its \"bounds\".");
        bool isClosed = node["closed"]?.Flag ?? true;
        OpeningKind kind = isClosed ? OpeningKind.Door : OpeningKind.Window;
        return new Opening(kind, ReadPoint(from), ReadPoint(to)) { Source = node.Source };
    }

    /// <summary>A ring repeats its first corner at its end.</summary>
    static Polygon[] ReadObstacles(Node root)
    {
        IEnumerable<Node> rings = root.All("objects_line_of_sight").Where(ring => ring.Items.Count > 3);
        return [.. rings.Select(ring => Shapes.Polygon([.. ring.Items.Select(ReadPoint)]))];
    }

    static Rect ReadPictureArea(Node resolution)
    {
        Vec2 origin = resolution["map_origin"] is { } given ? ReadPoint(given) : default;
        Vec2 size = ReadPoint(resolution.Need("map_size"));
        if (size.X <= 0 || size.Z <= 0)
            throw resolution.Need("map_size").Error("the size of a map must be over 0. Export it again.");
        return new Rect(origin, (origin + size).Rounded);
    }

    /// <summary>From cells to metres.</summary>
    static Vec2 ReadPoint(Node node)
    {
        if (node.Point is not { Length: < 100_000 } point)
            throw node.Expected("a point within 100000 cells of the origin");
        return (point * Cell).Rounded;
    }
}
