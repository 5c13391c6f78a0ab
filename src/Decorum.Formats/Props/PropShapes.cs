using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Props;

/// <summary>
/// The sizes, boxes, surfaces, anchors and use spots of a prop, spelt the same in kits, measurements and scenes.
/// </summary>
internal static class PropShapes
{
    /// <summary>A kilometre. A larger size is taken for a mistake.</summary>
    const double SizeLimit = 1000;

    /// <summary>Ten full turns, either way. A larger heading is taken for a mistake.</summary>
    const double MostDegrees = 3600;

    /// <summary>Three positive numbers: a size, or the factors that stretch one.</summary>
    public static Vec3 ReadSize(Node node)
    {
        Vec3 size = node.Triple;
        if (size is not { X: > 0, Y: > 0, Z: > 0, Longest: < SizeLimit })
            throw node.Expected("three numbers above 0 and below 1000");
        return size;
    }

    public static Bounds ReadBox(Node node)
    {
        node.Allow("min max");
        var box = new Bounds(node.Need("min").Triple, node.Need("max").Triple);
        if (box.Size is not { X: >= 0, Y: >= 0, Z: >= 0 })
            throw node.Error("a box's \"min\" must not be above its \"max\" on any axis. Swap them.");
        return box;
    }

    /// <summary>A surface with no headroom given is open to the sky.</summary>
    public static Surface ReadSurface(Node node)
    {
        node.Allow("centre size headroom round");
        Vec3 centre = node.Need("centre").Triple;
        Vec2 size = node.Need("size").Point;
        if (size is not { X: > 0, Z: > 0 })
            throw node.Need("size").Expected("a width and a depth above 0");
        double headroom = node["headroom"]?.Within(0, 1e9) ?? double.PositiveInfinity;
        bool isRound = node["round"]?.Flag ?? false;
        return new Surface(centre, size, headroom, isRound);
    }

    /// <summary>An anchor on the floor may be given by its two plan coordinates.</summary>
    public static Anchor ReadAnchor(Node node)
    {
        node.Allow("name at facing");
        string name = node.Need("name").Word;
        Node at = node.Need("at");
        Vec3 position = at.Items.Count == 2 ? at.Point.AtHeight(0) : at.Triple;
        return new Anchor(name, position, ReadHeading(node["facing"]));
    }

    /// <summary>Degrees about Y, or the axis that is pointed along.</summary>
    public static double ReadHeading(Node? node) =>
        node?.Text.ToLowerInvariant() switch
        {
            null or "z" or "+z" or "south" => 0,
            "x" or "+x" or "east" => 90,
            "-z" or "north" => 180,
            "-x" or "west" => 270,
            _ => ReadDegrees(node),
        };

    public static string Write(Bounds box) => Map(("min", Point(box.Min)), ("max", Point(box.Max)));

    public static string Write(Surface surface) =>
        Map(
            ("centre", Point(surface.Centre)),
            ("size", Point(surface.Size)),
            ("headroom", surface.IsOpen ? null : Number(surface.Headroom)),
            ("round", surface.Round ? "true" : null)
        );

    public static string Write(Anchor anchor) =>
        Map(("name", Quote(anchor.Name)), ("at", Point(anchor.At)), ("facing", Number(anchor.Facing)));

    public static string Write(UseSpot spot) => Map(("from", Point(spot.From)), ("to", Point(spot.To)));

    static double ReadDegrees(Node node)
    {
        if (Node.ParseNumber(node.Text) is not { } degrees || Math.Abs(degrees) > MostDegrees)
            throw node.Expected("degrees, or one of +x, -x, +z and -z");
        return degrees;
    }
}
