using System.Text.RegularExpressions;

namespace Decorum.Formats.Documents;

/// <summary>A kind of file that is no plan.</summary>
/// <param name="Name">With its article, to follow "this is".</param>
/// <param name="Advice">How to get a level out of it.</param>
internal sealed record ForeignKind(string Name, string Advice);

/// <summary>Calls a file that Decorum does not read by its name. The kinds are in content/file-kinds.yaml.</summary>
internal static class ForeignFiles
{
    /// <summary>Every signature is within this many bytes of the start.</summary>
    const int HeadBytes = 2048;

    /// <summary>Text in a legacy code page has odd letters, but hardly any control characters.</summary>
    const double MostControlsInText = 0.02;

    static IReadOnlyList<Node> Kinds => Content.Read("content/file-kinds.yaml").All("kinds");

    /// <summary>Whether the start of a file, read as text, shows that it is none.</summary>
    public static bool IsBinary(string head)
    {
        int controls = head.Count(c => c < ' ' && !char.IsWhiteSpace(c));
        return controls > MostControlsInText * head.Length;
    }

    /// <summary>
    /// What a file that could not be read is, by its content or else by its name; null if neither tells.
    /// </summary>
    public static ForeignKind? KindOf(string path)
    {
        string bytes = StartOf(path);
        string ending = Path.GetExtension(path).TrimStart('.');
        Node? byContent = Kinds.FirstOrDefault(kind =>
            kind["content"] is { } pattern && Regex.IsMatch(bytes, pattern.Text, RegexOptions.Singleline)
        );
        Node? byEnding = Kinds.FirstOrDefault(kind =>
            kind.All("endings").Any(own => own.Text.Equals(ending, StringComparison.OrdinalIgnoreCase))
        );

        // Many programs save their files as archives.
        bool isWrapper = byContent?["wrapper"] is { Flag: true };
        Node? found = isWrapper ? byEnding ?? byContent : byContent ?? byEnding;
        return found is null ? null : new ForeignKind(found.Need("name").Text, found.Need("advice").Text);
    }

    /// <summary>A character for each byte, less UTF-8's byte order mark.</summary>
    static string StartOf(string path)
    {
        using var reader = new BinaryReader(Files.OpenRaw(path));
        byte[] bytes = Files.Guard(path, "read", () => reader.ReadBytes(HeadBytes));
        int mark = bytes is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0;
        return new string([.. bytes.Skip(mark).Select(value => (char)value)]);
    }
}
