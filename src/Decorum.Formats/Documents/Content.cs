using System.Collections.Concurrent;
using System.Reflection;

namespace Decorum.Formats.Documents;

/// <summary>The files of the content folder, which are embedded in this assembly.</summary>
internal static class Content
{
    static readonly Assembly Assembly = typeof(Content).Assembly;
    static readonly ConcurrentDictionary<string, Lazy<Node>> ParsedByPath = new();
    static readonly string[] ResourceNames =
    [
        .. Assembly.GetManifestResourceNames().OrderBy(PathOf, StringComparer.Ordinal),
    ];

    /// <summary>The paths of the files in a folder such as "recipes".</summary>
    public static IEnumerable<string> In(string folder)
    {
        string prefix = $"content/{folder}/";
        return ResourceNames.Select(PathOf).Where(path => path.StartsWith(prefix, StringComparison.Ordinal));
    }

    /// <summary>Whether something was written in one of these files, and not by the user.</summary>
    public static bool Holds(Source source) => source.File is { } file && ParsedByPath.ContainsKey(file);

    /// <summary>The text of a file, by a path such as "content/palette.yaml".</summary>
    public static string Text(string path)
    {
        string resourceName = ResourceNames.First(name => PathOf(name) == path);
        using var reader = new StreamReader(Assembly.GetManifestResourceStream(resourceName)!);
        return reader.ReadToEnd();
    }

    /// <summary>A YAML file, which is parsed only once, however many threads ask for it.</summary>
    public static Node Read(string path)
    {
        var parsed = new Lazy<Node>(() => YamlDocuments.Parse(Text(path), path));
        return ParsedByPath.GetOrAdd(path, parsed).Value;
    }

    /// <summary>A build on Windows puts backslashes in the names of resources.</summary>
    static string PathOf(string resourceName) => resourceName.Replace('\\', '/');
}
