namespace Decorum.Formats.Documents;

/// <summary>Reads a file of YAML, JSON or XML, whichever its content is.</summary>
internal static class Document
{
    public static Node Read(string path) => Parse(TextFiles.Read(path), path);

    public static Node Parse(string text, string file)
    {
        char first = text.FirstOrDefault(c => !char.IsWhiteSpace(c));
        if (first == '<')
            return XmlDocuments.Parse(text, file);
        bool named =
            file.EndsWith(".yaml", StringComparison.OrdinalIgnoreCase)
            || file.EndsWith(".yml", StringComparison.OrdinalIgnoreCase);
        Node root =
            first is '{' or '[' or '/' && !named ? JsonDocuments.Parse(text, file) : YamlDocuments.Parse(text, file);
        return root.IsNull ? throw new DecorumException(new Source(file), "the file is empty.") : root;
    }

    public static DecorumException TooMany(Source at, int most) =>
        new(at, Invariant($"this file has over {most} values, which is the limit. Split it."));

    public static DecorumException TooDeep(Source at) =>
        new(at, Invariant($"this is nested over {Limits.Nesting} levels deep. Flatten it."));
}
