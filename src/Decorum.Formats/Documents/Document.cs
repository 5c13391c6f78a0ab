namespace Decorum.Formats.Documents;

/// <summary>Reads a file of YAML, JSON or XML, whichever its content is.</summary>
internal static class Document
{
    public static Node Read(string path) => Parse(TextFiles.Read(path), path);

    /// <param name="text">All of the document.</param>
    /// <param name="file">Its name, for messages, and to tell YAML that looks like JSON.</param>
    public static Node Parse(string text, string file)
    {
        char first = text.FirstOrDefault(c => !char.IsWhiteSpace(c));
        if (first == '<')
            return XmlDocuments.Parse(text, file);

        // A slash starts a comment in JSON. YAML may start with a bracket too, so its name has the last word.
        bool isJson = (first is '{' or '[' or '/') && !IsNamedYaml(file);
        Node root = isJson ? JsonDocuments.Parse(text, file) : YamlDocuments.Parse(text, file);
        if (root.IsNull)
            throw new DecorumException(new Source(file), "the file is empty.");
        return root;
    }

    /// <summary>The error for a document with more values than a limit allows.</summary>
    public static DecorumException TooMany(Source at, int most) =>
        new(at, Invariant($"this file has over {most} values, which is the limit. Split it."));

    /// <summary>The error for a value that is nested beyond the limit.</summary>
    public static DecorumException TooDeep(Source at) =>
        new(at, Invariant($"this is nested over {Limits.Nesting} levels deep. Flatten it."));

    static bool IsNamedYaml(string file) =>
        file.EndsWith(".yaml", StringComparison.OrdinalIgnoreCase)
        || file.EndsWith(".yml", StringComparison.OrdinalIgnoreCase);
}
