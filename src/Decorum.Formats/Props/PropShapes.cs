using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Props;

/// <summary>The boxes, surfaces, anchors and use spots of a prop, spelt the same in kits, measurements and scenes.</summary>
internal static class PropShapes
{
    public static Bounds ReadBox(Node node)
    {
        var box = new Bounds(node.Allow("min max").Need("min").Triple, node.Need("max").Triple);
        return box.Size is { X: >= 0, Y: >= 0, Z: >= 0 }
            ? box
            : throw node.Error("a box's \"min\" must not be above its \"max\" on any axis. Swap them.");
    }

    public static Surface ReadSurface(Node node) =>
        new(
            node.Allow("centre size headroom round").Need("centre").Triple,
            node.Need("size").Point is { X: > 0, Z: > 0 } size
                ? size
                : throw node.Need("size").Expected("a width and a depth above 0"),
            node["headroom"]?.Within(0, 1e9) ?? double.PositiveInfinity,
            node["round"]?.Flag ?? false
        );

    /// <summary>An anchor on the floor may be given by its two plan coordinates.</summary>
    public static Anchor ReadAnchor(Node node) =>
        new(
            node.Allow("name at facing").Need("name").Word,
            node.Need("at").Items.Count == 2 ? node.Need("at").Point.AtHeight(0) : node.Need("at").Triple,
            ReadHeading(node["facing"])
        );

    public static UseSpot ReadUse(Node node) =>
        node.Has("from")
            ? new(node.Allow("from to").Need("from").Point, node.Need("to").Point)
            : new(node.Point, node.Point);

    /// <summary>Degrees about Y, or the axis that is pointed along.</summary>
    public static double ReadHeading(Node? node) =>
        node?.Text.ToLowerInvariant() switch
        {
            null or "z" or "+z" or "south" => 0,
            "x" or "+x" or "east" => 90,
            "-z" or "north" => 180,
            "-x" or "west" => 270,
            var text => Node.ParseNumber(text) is >= -3600 and <= 3600 and var degrees
                ? degrees
                : throw node.Expected("degrees, or one of +x, -x, +z and -z"),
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
}
