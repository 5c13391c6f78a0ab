using System.Text.RegularExpressions;

namespace Decorum.Formats.Levels;

/// <summary>Grids of signs, as roguelikes print their levels.</summary>
internal sealed class AsciiPlan
{
    /// <summary>The key under which a document holds the rows of a grid.</summary>
    public const string RowsKey = "#rows";

    const string ScaleKey = "metres-per-tile";

    /// <summary>A room needs a wall above its floor and one below.</summary>
    const int FewestRows = 3;

    /// <summary>Of the characters that are not blank. The rest may be monsters and treasure.</summary>
    const double LeastKnownShare = 0.75;

    /// <summary>With more signs of wall than this to each of floor, the floor must have been left blank.</summary>
    const int MostWallsToFloor = 4;

    const int MostCells = 4_000_000;

    static readonly string LineSigns = MapWords.Lists.Need("line-signs").Text;
    static readonly Dictionary<char, MapRole> Signs = ReadSigns();

    readonly IReadOnlyList<Node> rows;
    readonly Dictionary<GridCell, char> signs = [];
    readonly bool hasLineWalls;

    AsciiPlan(IReadOnlyList<Node> rows)
    {
        this.rows = rows;
        for (int z = 0; z < rows.Count; z++)
        {
            string row = rows[z].Text;
            if (row.Contains('\t'))
                throw new DecorumException(PlaceOf(new(row.IndexOf('\t'), z)), "a tab has no width here. Use spaces.");
            foreach (int x in Enumerable.Range(0, row.Length).Where(x => !char.IsWhiteSpace(row[x])))
                signs[new GridCell(x, z)] = row[x];
        }
        hasLineWalls = DrawsRoomsInLines();
    }

    /// <summary>The document of a text that is a grid; null for any other text.</summary>
    public static Node? Parse(string text, string file)
    {
        // These start JSON and XML, which may be far larger than any grid.
        if (text.FirstOrDefault(c => !char.IsWhiteSpace(c)) is '{' or '[' or '<' or '/')
            return null;

        var start = new Source(file, 1, 1);
        Node[] lines = [.. text.Split('\n').Select((line, i) => new Node(start with { Line = i + 1 }, line.TrimEnd()))];
        Node[] filled = [.. lines.SkipWhile(IsBlank)];
        Match scale = Regex.Match(filled.FirstOrDefault()?.Text ?? "", @"(?i)^\s*met(?:re|er)s.per.tile\s*:\s*(.*)");
        Node[] rows = [.. filled.Skip(scale.Success ? 1 : 0).SkipWhile(IsBlank).Reverse().SkipWhile(IsBlank).Reverse()];
        if (!IsGrid(rows))
            return null;

        List<Entry> entries = [new(RowsKey, new Node(start, items: rows), start)];
        if (scale.Success)
            entries.Add(new Entry(ScaleKey, new Node(filled[0].Source, scale.Groups[1].Value), start));
        return new Node(start, entries: entries);

        static bool IsBlank(Node line) => line.Text == "";
    }

    public static Plan Read(Node root)
    {
        IReadOnlyList<Node> rows = root.All(RowsKey);
        int width = rows.Select(row => row.Text.Length).DefaultIfEmpty().Max();
        if ((long)width * rows.Count > MostCells)
            throw root.Error(Invariant($"this grid has over {MostCells} cells, which is the limit. Split it."));

        var reading = new MapReading(root.Source);
        var painting = new Painting(reading, root[ScaleKey]?.Within(0.01, 100) ?? 1);
        new AsciiPlan(rows).Paint(painting, new Vec2(width, rows.Count));
        List<Room> rooms = PaintedRooms.Find(painting, "Close the walls round it.");
        if (rooms.Count == 0)
            throw root.Error("this grid has no room. Draw walls with \"#\", floor with \".\" and doors with \"+\".");
        return reading.PlanOf(rooms);
    }

    static Dictionary<char, MapRole> ReadSigns()
    {
        Dictionary<char, MapRole> roles = LineSigns.ToDictionary(sign => sign, _ => MapRole.Wall);
        foreach (Entry entry in MapWords.Lists.Need("signs").Entries)
        {
            foreach (char sign in entry.Value.Text)
                roles[sign] = MapWords.RoleNamed(entry.Key);
        }
        return roles;
    }

    /// <summary>To YAML, a row that starts with a wall is a comment. So a text with any key is no grid.</summary>
    static bool IsGrid(Node[] rows)
    {
        if (rows.Length < FewestRows || rows.Any(row => Regex.IsMatch(row.Text, @"^\s*[""']?[\w$-]+[""']?\s*:(\s|$)")))
            return false;
        IEnumerable<char> written = rows.SelectMany(row => row.Text).Where(sign => !char.IsWhiteSpace(sign));
        int rowsWithWall = rows.Count(row => row.Text.Any(IsWall));
        return rowsWithWall >= FewestRows && written.Count(Signs.ContainsKey) >= LeastKnownShare * written.Count();
    }

    static bool IsWall(char sign) => Signs.TryGetValue(sign, out MapRole role) && role == MapRole.Wall;

    Source PlaceOf(GridCell cell) => rows[cell.Z].Source with { Column = cell.X + 1 };

    /// <summary>Whether more floor lies beside lines than beside "#", which is then a corridor.</summary>
    bool DrawsRoomsInLines()
    {
        IEnumerable<GridCell> floor = signs.Where(pair => pair.Value == '.').Select(pair => pair.Key);
        char[] beside = [.. floor.SelectMany(cell => GridCell.Steps.Select(step => SignAt(cell + step)))];
        return beside.Count(LineSigns.Contains) > beside.Count(sign => sign == '#');
    }

    char SignAt(GridCell cell) => signs.GetValueOrDefault(cell, ' ');

    void Paint(Painting painting, Vec2 size)
    {
        ILookup<MapRole, GridCell> cells = signs.Keys.ToLookup(RoleAt);
        foreach (IGrouping<MapRole, GridCell> alike in cells.OrderBy(alike => alike.Key))
            PaintAs(alike.Key, alike);
        PaintAs(MapRole.Floor, [.. cells[MapRole.Water], .. cells[MapRole.KeepClear], .. cells[MapRole.Door]]);

        var whole = new Rect(default, size * painting.MetresPerTile);
        painting.Bounds.Add(whole);
        if (cells[MapRole.Wall].Count() > MostWallsToFloor * cells[MapRole.Floor].Count() && HasBlankFloor())
        {
            painting.IsFloorImplied = true;
            painting.Add(MapRole.Floor, whole);
        }
        WarnOfUnknownSigns(painting.Reading);

        void PaintAs(MapRole role, IEnumerable<GridCell> some) =>
            painting.Paint(role, some, corner: default, painting.MetresPerTile, painting.Reading.Source);
    }

    /// <summary>Whether there are more blanks within the rows than dots, which may then be goals or pellets.</summary>
    bool HasBlankFloor() =>
        rows.Sum(row => row.Text.TrimStart().Count(char.IsWhiteSpace)) > signs.Values.Count(sign => sign == '.');

    MapRole RoleAt(GridCell cell)
    {
        char sign = signs[cell];
        if (sign == '#' && hasLineWalls)
            return MapRole.Floor;
        if (sign == '+' && JoinsLines(cell))
            return MapRole.Wall;
        return Signs.GetValueOrDefault(sign, MapRole.Floor);
    }

    /// <summary>Whether lines meet at a cell from two directions, as at the corners of "+--+".</summary>
    bool JoinsLines(GridCell cell)
    {
        return HasLine(new GridCell(1, 0), '-') && HasLine(new GridCell(0, 1), '|');

        bool HasLine(GridCell step, char line) => SignAt(cell + step) == line || SignAt(cell - step) == line;
    }

    void WarnOfUnknownSigns(MapReading reading)
    {
        GridCell[] unknown = [.. signs.Keys.Where(cell => !Signs.ContainsKey(signs[cell]))];
        if (unknown.Length == 0)
            return;
        GridCell[] inOrder = [.. unknown.OrderBy(cell => cell.Z).ThenBy(cell => cell.X)];
        string listed = MapWords.Quoted(inOrder.Select(cell => signs[cell].ToString()));
        reading.Warn($"unknown signs were taken for floor: {listed}. Write \"#\" for a wall.", PlaceOf(inOrder[0]));
    }
}
