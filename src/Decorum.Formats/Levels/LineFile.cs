namespace Decorum.Formats.Levels;

/// <summary>Reads lines of points, such as player traces, from CSV or JSON.</summary>
internal static class LineFile
{
    /// <summary>The lines that have at least two points.</summary>
    public static List<Vec2[]> Read(string path)
    {
        string text = TextFiles.Read(path);
        bool isJson = text.TrimStart() is ['{' or '[', ..];
        IEnumerable<Vec2[]> lines = isJson ? ReadJson(Document.Parse(text, path)) : LineCsv.Read(text, path);
        return [.. lines.Where(line => line.Length > 1)];
    }

    /// <summary>A point, unless it is too far away to be in any level.</summary>
    public static Vec2 InRange(Vec2 point, Node writtenAt) =>
        point.Length < Limits.Coordinate ? point : throw writtenAt.Expected("a point within 10000 km of the origin");

    static IEnumerable<Vec2[]> ReadJson(Node root)
    {
        if (GeoJson.Is(root))
            return GeoJson.Lines(root);

        Node? list = root.IsMap ? root["traces"] ?? root["paths"] : root;
        if (list is null)
            throw root.Error("expected a list of traces, or one under \"traces\".");
        return list.Items.Select(ReadLine);
    }

    static Vec2[] ReadLine(Node line)
    {
        Node points = line.IsMap ? line.Need("points") : line;
        return [.. points.Items.Select(ReadPoint)];
    }

    /// <summary>Of three numbers, the second is a height, which is ignored.</summary>
    static Vec2 ReadPoint(Node node)
    {
        Vec2 point = node.Items.Count == 3 ? node.Triple.Flat : node.Point;
        return InRange(point, node);
    }
}
