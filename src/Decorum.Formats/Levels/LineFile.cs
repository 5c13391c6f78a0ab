using System.Text.RegularExpressions;

namespace Decorum.Formats.Levels;

/// <summary>Reads lines of points, such as player traces, from CSV or JSON.</summary>
internal static class LineFile
{
    static readonly string[] Ids = ["id", "player", "playerid", "trace", "traceid", "session", "run", "path", "name"],
        Times = ["t", "time", "timestamp", "frame", "tick", "step"];

    public static List<Vec2[]> Read(string path)
    {
        string text = TextFiles.Read(path);
        return
        [
            .. (text.TrimStart() is ['{' or '[', ..] ? Json(Document.Parse(text, path)) : Csv(text, path)).Where(line =>
                line.Length > 1
            ),
        ];
    }

    static IEnumerable<Vec2[]> Json(Node root) =>
        GeoJson.Is(root)
            ? GeoJson.Lines(root)
            : (
                root.IsMap
                    ? root["traces"]
                        ?? root["paths"]
                        ?? throw root.Error("expected a list of traces, or one under \"traces\".")
                    : root
            ).Items.Select(line =>
                (line.IsMap ? line.Need("points") : line)
                    .Items.Select(point => Within(point.Items.Count == 3 ? point.Triple.Flat : point.Point, point))
                    .ToArray()
            );

    /// <summary>With x, y and z, y is height. With no z, y stands for it. Rows are in order of time if there is a column for it.</summary>
    static IEnumerable<Vec2[]> Csv(string text, string path)
    {
        string[] lines = text.Split('\n');
        var (header, separator) = lines
            .Take(20)
            .SelectMany((_, i) => ",;\t|".Select(mark => (Line: i, Mark: mark)))
            .FirstOrDefault(guess => Column(Fields(lines[guess.Line], guess.Mark), "x") >= 0);
        string[] names = separator == default ? [] : Fields(lines[header], separator);
        int x = Column(names, "x"),
            z = Column(names, "z", "y"),
            id = Column(names, Ids),
            time = Column(names, Times);
        if (x < 0 || z < 0)
            throw new DecorumException(
                new Source(path, header + 1, 1),
                "there is no header with the columns x and z. Start the file with a row such as \"id,x,z\"."
            );
        if (
            id < 0
            && names
                .Where((name, i) => name != "" && i != x && i != z && i != time && i != Column(names, "y"))
                .FirstOrDefault()
                is { } other
        )
            throw new DecorumException(
                new Source(path, header + 1, 1),
                $"no column says which player a row is of. If \"{other}\" does, name it id; otherwise add such a column."
            );
        var rows = lines
            .Select((line, i) => (Fields: Fields(line, separator), Line: i + 1))
            .Skip(header + 1)
            .Where(row =>
                row.Fields.Any(field => field != "")
                && !row.Fields[0].StartsWith('#')
                && !row.Fields.SequenceEqual(names)
            )
            .Select(row =>
                (
                    Id: id < 0 ? "" : Cell(row, id).Text,
                    Time: time < 0 ? "" : Cell(row, time).Text,
                    At: Within(new Vec2(Cell(row, x).Number, Cell(row, z).Number), Cell(row, x))
                )
            )
            .ToList();
        bool timed = rows.TrueForAll(row => Node.ParseNumber(row.Time) is not null);
        return rows.GroupBy(row => row.Id)
            .Select(trace =>
                trace.OrderBy(row => timed ? Node.ParseNumber(row.Time) : 0).Select(row => row.At).ToArray()
            );

        Node Cell((string[] Fields, int Line) row, int column) =>
            row.Fields.Length > names.Length && row.Fields.Skip(names.Length).Any(field => field != "")
            || column >= row.Fields.Length
                ? throw new DecorumException(
                    new Source(path, row.Line, 1),
                    Invariant(
                        $"this row has {row.Fields.Length} fields, and the header has {names.Length}. Write numbers with a decimal point, and quote text that has \"{separator}\" in it."
                    )
                )
                : new Node(
                    new Source(path, row.Line, column + 1),
                    separator == ',' || column == id ? row.Fields[column] : row.Fields[column].Replace(',', '.')
                );
    }

    static Vec2 Within(Vec2 point, Node at) =>
        point.Length < Limits.Coordinate ? point : throw at.Expected("a point within 10000 km of the origin");

    static int Column(string[] names, params string[] wanted) =>
        wanted
            .Select(name => Array.FindIndex(names, given => Node.SameKey(given, name)))
            .Where(index => index >= 0)
            .DefaultIfEmpty(-1)
            .First();

    static string[] Fields(string line, char separator) =>
        !line.Contains('"')
            ? [.. line.Split(separator).Select(field => field.Trim())]
            :
            [
                .. Regex
                    .Split(line, $"{Regex.Escape(separator.ToString())}(?=[^\"]*(?:\"[^\"]*\"[^\"]*)*$)")
                    .Select(field => field.Trim().Trim('"').Trim()),
            ];
}
