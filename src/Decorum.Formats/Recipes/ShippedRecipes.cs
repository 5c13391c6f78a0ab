namespace Decorum.Formats.Recipes;

/// <summary>Lists what ships, and copies it out as it is written, comments and all, for users to change.</summary>
internal static class ShippedRecipes
{
    static readonly string[] Sections = ["recipes", "groups", "fills", "nets", "pages", "sets", "materials"];

    /// <summary>The names in each section.</summary>
    public static IEnumerable<(string Section, string[] Names)> List() =>
        Sections.Select(section =>
            (
                section,
                All()
                    .Where(found => found.Section == section)
                    .Select(found => found.Entry.Key)
                    .OrderBy(name => name, StringComparer.Ordinal)
                    .ToArray()
            )
        );

    /// <summary>A recipe file with some definitions. A name stands for all that have it; "fills/desk" names one.</summary>
    public static string Copy(IEnumerable<string> names)
    {
        var chosen = names
            .Select(Spelling.Plain)
            .SelectMany(name =>
                All().Where(found => found.Entry.Key == name || $"{found.Section}/{found.Entry.Key}" == name).ToArray()
                    is { Length: > 0 } matches
                    ? matches
                    : throw new DecorumException(
                        $"nothing that ships is named \"{name}\".{Spelling.DidYouMean(name, All().SelectMany(found => new[] { found.Entry.Key, $"{found.Section}/{found.Entry.Key}" }))} See \"decorum recipes list\"."
                    )
            )
            .Distinct();
        return Invariant($"format: {Definitions.Format}\nversion: {Definitions.Version}\n")
            + string.Concat(
                chosen
                    .GroupBy(found => found.Section)
                    .Select(section =>
                        (section.Key == "recipes" ? "" : $"\n{section.Key}:")
                        + string.Concat(section.Select(found => $"\n{TextOf(found.Entry.At)}\n"))
                    )
            );
    }

    static IEnumerable<(string Section, Entry Entry)> All() =>
        Content
            .In("recipes")
            .SelectMany(path => Content.Read(path).Without("format", "version", "styles").Entries)
            .SelectMany(entry =>
                Sections.Contains(entry.Key)
                    ? entry.Value.Entries.Select(inner => (entry.Key, inner))
                    : [("recipes", entry)]
            );

    /// <summary>A key's line, the comments right above it, and the lines that are indented under it.</summary>
    static string TextOf(Source key)
    {
        string[] lines = Content.Text(key.File!).Replace("\r", "").Split('\n');
        string indent = new(' ', key.Column - 1);
        int first = key.Line - 1,
            last = first;
        while (first > 0 && lines[first - 1].StartsWith(indent + "#", StringComparison.Ordinal))
            first--;
        while (
            last + 1 < lines.Length
            && (lines[last + 1] == "" || lines[last + 1].StartsWith(indent + " ", StringComparison.Ordinal))
        )
            last++;
        return string.Join("\n", lines[first..(last + 1)]).TrimEnd();
    }
}
