namespace Decorum.Formats.Levels;

/// <summary>The grids of the Moving AI benchmarks, at a metre a cell. Ground is ".", "G" and "S".</summary>
internal static class MovingAiMap
{
    public static bool Is(string path) =>
        TextFiles
            .Lines(path)
            .FirstOrDefault(line => line.Trim() != "")
            ?.TrimStart()
            .StartsWith("type ", StringComparison.OrdinalIgnoreCase) == true;

    public static Level Read(string path)
    {
        string[] lines = [.. TextFiles.Read(path).Split('\n').Select(line => line.Trim())];
        int first = Array.FindIndex(lines, line => line.Equals("map", StringComparison.OrdinalIgnoreCase)) + 1,
            height = Header("height"),
            width = Header("width");
        var runs = new List<Vec2[]>();
        for (int z = 0; z < height; z++)
        {
            string row = first + z < lines.Length ? lines[first + z].ToUpperInvariant() : "";
            if (row.Length != width)
                throw new DecorumException(
                    new Source(path, first + z + 1, 1),
                    Invariant(
                        $"this row has {row.Length} cells, and the map is {width} by {height}. Correct the row or the header."
                    )
                );
            for (int x = 0; x < width; x++)
            {
                int start = x;
                while (x < width && row[x] is '.' or 'G' or 'S')
                    x++;
                if (x < width && row[x] is not ('@' or 'O' or 'T' or 'W'))
                    throw new DecorumException(
                        new Source(path, first + z + 1, x + 1),
                        $"\"{row[x]}\" is no kind of cell. Ground is . G or S, and the rest is @ O T or W."
                    );
                if (x > start)
                    runs.Add(Rings.Rectangle(new(start, z), new(x, z + 1)));
            }
        }
        return runs.Count > 0
            ? new Level(Areas.Subtract(runs, []), null)
            : throw new DecorumException(new Source(path), "this map has no ground. Mark it with dots.");

        int Header(string name) =>
            lines
                .Take(first)
                .Select(line => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))
                .FirstOrDefault(words => words is [var key, _] && Node.SameKey(key, name))
                is { } found
                ? new Node(new Source(path), found[1]).Whole(1, 16_384)
                : throw new DecorumException(
                    new Source(path),
                    $"a Moving AI map needs the lines \"height N\", \"width N\" and \"map\". Add \"{name}\"."
                );
    }
}
