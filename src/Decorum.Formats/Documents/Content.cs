namespace Decorum.Formats.Documents;

/// <summary>The files of the content folder, which are embedded in this assembly.</summary>
internal static class Content
{
    static readonly System.Collections.Concurrent.ConcurrentDictionary<string, Lazy<Node>> Parsed = new();
    static readonly string[] Names =
    [
        .. typeof(Content)
            .Assembly.GetManifestResourceNames()
            .OrderBy(name => name.Replace('\\', '/'), StringComparer.Ordinal),
    ];

    /// <summary>The paths of the files in a folder such as "recipes".</summary>
    public static IEnumerable<string> In(string folder) =>
        Names
            .Select(name => name.Replace('\\', '/'))
            .Where(name => name.StartsWith($"content/{folder}/", StringComparison.Ordinal));

    /// <summary>Whether something was written in one of these files, and not by the user.</summary>
    public static bool Holds(Source source) => source.File is { } file && Parsed.ContainsKey(file);

    public static string Text(string path)
    {
        using var reader = new StreamReader(
            typeof(Content).Assembly.GetManifestResourceStream(Names.First(name => name.Replace('\\', '/') == path))!
        );
        return reader.ReadToEnd();
    }

    public static Node Read(string path) =>
        Parsed.GetOrAdd(path, _ => new(() => YamlDocuments.Parse(Text(path), path))).Value;
}
