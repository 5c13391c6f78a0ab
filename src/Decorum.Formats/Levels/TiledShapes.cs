namespace Decorum.Formats.Levels;

/// <summary>The corners of Tiled's objects, in pixels from their own positions, before they are turned.</summary>
internal static class TiledShapes
{
    const int EllipseCorners = 32;

    /// <summary>That of any object but a tile. A point has one corner.</summary>
    public static Vec2[] Outline(Node node)
    {
        Vec2 size = TiledNodes.Pair(node, "width", "height");
        if ((node["polygon"] ?? node["polyline"]) is { } line)
            return ReadPoints(line);
        if (size == default || TiledNodes.IsMarked(node, "point"))
            return [default];
        if (TiledNodes.IsMarked(node, "ellipse"))
            return Rings.Ellipse(size / 2, size / 2, EllipseCorners);
        return TiledNodes.IsMarked(node, "capsule") ? Capsule(size) : Rings.Rectangle(default, size);
    }

    /// <summary>A tile hangs from the point that its tileset names, and from its bottom left by default.</summary>
    /// <param name="node">The object.</param>
    /// <param name="tileset">Null if it is missing.</param>
    /// <param name="gridSize">The size of the map's tiles.</param>
    public static Vec2[] OfTile(Node node, Node? tileset, Vec2 gridSize)
    {
        Vec2 natural = TiledNodes.Pair(tileset, "tilewidth", "tileheight");
        if (natural.X <= 0 || natural.Z <= 0)
            natural = gridSize;
        Vec2 size = TiledNodes.Pair(node, "width", "height");
        if (size == default)
            size = natural;

        // The tileset's offset is stretched with the tile.
        Vec2 offset = TiledNodes.Pair(tileset is null ? null : TiledNodes.Child(tileset, "tileoffset"), "x", "y");
        Vec2 anchor = AnchorOf(tileset?["objectalignment"]?.Word);
        var min = new Vec2((offset.X / natural.X - anchor.X) * size.X, (offset.Z / natural.Z - anchor.Z) * size.Z);
        return Rings.Rectangle(min, min + size);
    }

    /// <summary>As shares of a tile's width and height, from its top left.</summary>
    static Vec2 AnchorOf(string? alignment) =>
        alignment switch
        {
            "topleft" => new(0, 0),
            "top" => new(0.5, 0),
            "topright" => new(1, 0),
            "left" => new(0, 0.5),
            "center" => new(0.5, 0.5),
            "right" => new(1, 0.5),
            "bottom" => new(0.5, 1),
            "bottomright" => new(1, 1),
            _ => new(0, 1),
        };

    /// <summary>A circle whose halves are moved apart.</summary>
    static Vec2[] Capsule(Vec2 size)
    {
        double radius = Math.Min(size.X, size.Z) / 2;
        Vec2 apart = size / 2 - new Vec2(radius, radius);
        IEnumerable<Vec2> circle = Rings.Ellipse(default, new Vec2(radius, radius), EllipseCorners);
        return [.. circle.Select(at => size / 2 + at + new Vec2(Math.Sign(at.X) * apart.X, Math.Sign(at.Z) * apart.Z))];
    }

    /// <summary>JSON has a list of points, and XML one text, as in "0,0 16,0 16,8".</summary>
    static Vec2[] ReadPoints(Node line)
    {
        IEnumerable<Node> points = line.Items;
        if (line.Items is [var element] && element["points"] is { } text)
            points = text
                .Text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(pair => Split(pair, text.Source));
        return [.. points.Select(InRange)];
    }

    /// <summary>It goes by way of a node, so that a mistake has the usual message.</summary>
    static Node Split(string pair, Source source) =>
        new(source, items: [.. pair.Split(',').Select(number => new Node(source, number))]);

    static Vec2 InRange(Node point) =>
        point.Point.Length <= Limits.Coordinate
            ? point.Point
            : throw point.Expected(Invariant($"a point within {Limits.Coordinate:0} pixels of its object"));
}
