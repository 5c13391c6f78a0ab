using System.Text.RegularExpressions;

namespace Decorum.Formats.Levels;

/// <summary>
/// Reads lines from a table with a row for each point. With the columns x, y and z, y is height. With no z, y stands
/// for it. A line's points are put in order of time, if there is a column for that.
/// </summary>
internal sealed class LineCsv
{
    /// <summary>A log may have a preamble, so the header is looked for in this many lines.</summary>
    const int HeaderSearchLines = 20;

    const string Separators = ",;\t|";

    /// <summary>Matches where an even number of quotation marks is still to come.</summary>
    const string OutsideQuotes = "(?=[^\"]*(?:\"[^\"]*\"[^\"]*)*$)";

    // What these columns may be called, in order of preference.
    static readonly string[] IdNames =
    [
        "id",
        "player",
        "playerid",
        "trace",
        "traceid",
        "session",
        "run",
        "path",
        "name",
    ];
    static readonly string[] TimeNames = ["t", "time", "timestamp", "frame", "tick", "step"];

    readonly string path;
    readonly char separator;
    readonly Row header;
    readonly int xColumn;
    readonly int zColumn;
    readonly int? idColumn;
    readonly int? timeColumn;

    LineCsv(string path, Row header, char separator)
    {
        this.path = path;
        this.header = header;
        this.separator = separator;
        xColumn = header.Find("x") ?? throw NoHeader(path, header.Line);
        zColumn = header.Find("z", "y") ?? throw NoHeader(path, header.Line);
        idColumn = header.Find(IdNames);
        timeColumn = header.Find(TimeNames);
    }

    public static IEnumerable<Vec2[]> Read(string text, string path)
    {
        string[] lines = text.Split('\n');
        LineCsv table = FromHeader(lines, path);
        table.CheckPlayersAreKnown();
        List<Sample> samples = [.. table.DataRows(lines).Select(table.ReadSample)];

        bool allAreTimed = samples.TrueForAll(sample => sample.Time is not null);
        return samples.GroupBy(sample => sample.Id).Select(Points);

        Vec2[] Points(IEnumerable<Sample> trace)
        {
            IEnumerable<Sample> inOrder = allAreTimed ? trace.OrderBy(sample => sample.Time) : trace;
            return [.. inOrder.Select(sample => sample.At)];
        }
    }

    /// <summary>The header is the first line that has a column x, by any separator.</summary>
    static LineCsv FromHeader(string[] lines, string path)
    {
        for (int i = 0; i < Math.Min(lines.Length, HeaderSearchLines); i++)
        {
            foreach (char separator in Separators)
            {
                var row = new Row(Split(lines[i], separator), Line: i + 1);
                if (row.Find("x") is not null)
                    return new LineCsv(path, row, separator);
            }
        }
        throw NoHeader(path, line: 1);
    }

    static DecorumException NoHeader(string path, int line) =>
        new(
            new Source(path, line, 1),
            "there is no header with the columns x and z. Start the file with a row such as \"id,x,z\"."
        );

    static string[] Split(string line, char separator)
    {
        if (!line.Contains('"'))
            return [.. line.Split(separator).Select(field => field.Trim())];
        string[] fields = Regex.Split(line, Regex.Escape(separator.ToString()) + OutsideQuotes);
        return [.. fields.Select(field => field.Trim().Trim('"').Trim())];
    }

    /// <summary>
    /// With no id column, all the rows are one line. That would be nonsense if an unknown column tells players apart.
    /// </summary>
    void CheckPlayersAreKnown()
    {
        if (idColumn is not null)
            return;
        int?[] known = [xColumn, zColumn, timeColumn, header.Find("y")];
        string? unknown = header.Fields.Where((name, column) => name != "" && !known.Contains(column)).FirstOrDefault();
        if (unknown is not null)
        {
            throw new DecorumException(
                new Source(path, header.Line, 1),
                $"no column says which player a row is of. If \"{unknown}\" does, name it id; "
                    + "otherwise add such a column."
            );
        }
    }

    IEnumerable<Row> DataRows(string[] lines)
    {
        for (int i = header.Line; i < lines.Length; i++)
        {
            string[] fields = Split(lines[i], separator);
            bool isBlank = fields.All(field => field == "");
            // Logs that were joined end to end repeat their header.
            if (!isBlank && !fields[0].StartsWith('#') && !fields.SequenceEqual(header.Fields))
                yield return new Row(fields, Line: i + 1);
        }
    }

    Sample ReadSample(Row row)
    {
        string id = idColumn is null ? "" : Cell(row, idColumn.Value).Text;
        double? time = timeColumn is null ? null : Node.ParseNumber(Cell(row, timeColumn.Value).Text);
        Node x = Cell(row, xColumn);
        var point = new Vec2(x.Number, Cell(row, zColumn).Number);
        return new Sample(id, time, LineFile.InRange(point, x));
    }

    Node Cell(Row row, int column)
    {
        int columns = header.Fields.Length;
        bool overflows = row.Fields.Length > columns && row.Fields.Skip(columns).Any(field => field != "");
        if (overflows || column >= row.Fields.Length)
        {
            throw new DecorumException(
                new Source(path, row.Line, 1),
                Invariant($"this row has {row.Fields.Length} fields, and the header has {columns}. ")
                    + $"Write numbers with a decimal point, and quote text that has \"{separator}\" in it."
            );
        }

        // Spreadsheets use another separator where the comma is the decimal mark.
        bool mayHaveDecimalComma = separator != ',' && column != idColumn;
        string text = mayHaveDecimalComma ? row.Fields[column].Replace(',', '.') : row.Fields[column];
        return new Node(new Source(path, row.Line, column + 1), text);
    }

    /// <summary>The fields of one line of the file, whose lines are counted from 1.</summary>
    readonly record struct Row(string[] Fields, int Line)
    {
        /// <summary>The column of the first of some names that this row has.</summary>
        public int? Find(params string[] names)
        {
            foreach (string name in names)
            {
                int column = Array.FindIndex(Fields, field => Node.SameKey(field, name));
                if (column >= 0)
                    return column;
            }
            return null;
        }
    }

    /// <summary>Where a player was. The time is null if it is not given as a number.</summary>
    readonly record struct Sample(string Id, double? Time, Vec2 At);
}
