namespace Decorum.Formats.Levels;

/// <summary>The grids of the Moving AI benchmarks, at a metre a cell. Ground is ".", "G" and "S".</summary>
internal static class MovingAiMap
{
    /// <summary>In cells. It is far more than any of the benchmarks has.</summary>
    const int LongestSide = 16_384;

    public static bool Is(string path)
    {
        string? firstLine = TextFiles.Lines(path).FirstOrDefault(line => line.Trim() != "");
        return firstLine is not null && firstLine.TrimStart().StartsWith("type ", StringComparison.OrdinalIgnoreCase);
    }

    public static Level Read(string path)
    {
        string[] lines = [.. TextFiles.Read(path).Split('\n').Select(line => line.Trim())];
        string[] header = Header(lines);
        int height = ReadSide(header, "height", path);
        int width = ReadSide(header, "width", path);

        var ground = new List<Vec2[]>();
        for (int z = 0; z < height; z++)
        {
            int index = header.Length + z;
            string row = index < lines.Length ? lines[index].ToUpperInvariant() : "";
            if (row.Length != width)
            {
                throw new DecorumException(
                    new Source(path, index + 1, 1),
                    Invariant($"this row has {row.Length} cells, and the map is {width} by {height}. ")
                        + "Correct the row or the header."
                );
            }
            CheckCells(row, path, line: index + 1);
            ground.AddRange(GroundRuns(row, z));
        }
        if (ground.Count == 0)
            throw new DecorumException(new Source(path), "this map has no ground. Mark it with dots.");

        // Subtracting nothing merges the runs into outlines.
        return new Level(Areas.Subtract(ground, []), null);
    }

    static bool IsGround(char cell) => cell is '.' or 'G' or 'S';

    /// <summary>Out of bounds, a tree or water.</summary>
    static bool IsBlocked(char cell) => cell is '@' or 'O' or 'T' or 'W';

    /// <summary>The lines as far as "map", and with it. There are none if that is missing.</summary>
    static string[] Header(string[] lines)
    {
        int last = Array.FindIndex(lines, line => line.Equals("map", StringComparison.OrdinalIgnoreCase));
        return [.. lines.Take(last + 1)];
    }

    static int ReadSide(string[] header, string name, string path)
    {
        foreach (string line in header)
        {
            string[] words = line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
            if (words is [var key, var value] && Node.SameKey(key, name))
                return new Node(new Source(path), value).Whole(1, LongestSide);
        }
        throw new DecorumException(
            new Source(path),
            $"a Moving AI map needs the lines \"height N\", \"width N\" and \"map\". Add \"{name}\"."
        );
    }

    static void CheckCells(string row, string path, int line)
    {
        for (int x = 0; x < row.Length; x++)
        {
            if (IsGround(row[x]) || IsBlocked(row[x]))
                continue;
            throw new DecorumException(
                new Source(path, line, x + 1),
                $"\"{row[x]}\" is no kind of cell. Ground is . G or S, and the rest is @ O T or W."
            );
        }
    }

    /// <summary>A rectangle for each unbroken stretch of ground in a row.</summary>
    static IEnumerable<Vec2[]> GroundRuns(string row, int z)
    {
        for (int x = 0; x < row.Length; x++)
        {
            int start = x;
            while (x < row.Length && IsGround(row[x]))
                x++;
            if (x > start)
                yield return Rings.Rectangle(new Vec2(start, z), new Vec2(x, z + 1));
        }
    }
}
