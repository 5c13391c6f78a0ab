using System.Globalization;
using System.Text;

namespace Decorum.Formats.Documents;

/// <summary>
/// Writes JSON a piece at a time, so that a file can keep one record to a line, where it is easy to edit and to
/// compare. Numbers are written the same on every runtime.
/// </summary>
internal static class JsonText
{
    const char FirstSurrogate = '\uD800';
    const char FirstNonCharacter = '\uFFFE';

    /// <summary>A JSON string, or the word null.</summary>
    public static string Quote(string? text)
    {
        if (text is null)
            return "null";
        return text.All(NeedsNoEscape) ? $"\"{text}\"" : $"\"{Escape(text)}\"";
    }

    /// <summary>A JSON string, or null when there is no text, so that its key is left out.</summary>
    public static string? QuoteIfGiven(string? text) => text is null ? null : Quote(text);

    /// <summary>A number to six decimal places, without trailing zeros.</summary>
    public static string Number(double value)
    {
        // Runtimes differ in how they print a double, and agree on a decimal.
        decimal rounded = (decimal)RoundAsWritten(value);
        return rounded.ToString("0.######", CultureInfo.InvariantCulture);
    }

    /// <summary>A number, or null when there is none, so that its key is left out.</summary>
    public static string? NumberIfGiven(double? value) => value is { } given ? Number(given) : null;

    /// <summary>Rounds to the six decimal places that <see cref="Number"/> writes.</summary>
    public static double RoundAsWritten(double value) => Portable.RoundAsWritten(value);

    public static string Numbers(params double[] values) => List(values, Number);

    public static string Point(Vec2 point) => Numbers(point.X, point.Z);

    public static string Point(Vec3 point) => Numbers(point.X, point.Y, point.Z);

    public static string Flag(bool value) => value ? "true" : "false";

    /// <summary>A list on one line.</summary>
    public static string List<T>(IEnumerable<T> items, Func<T, string> write) =>
        $"[{string.Join(", ", items.Select(write))}]";

    /// <summary>A list, or null when it is empty, so that its key is left out.</summary>
    public static string? Some<T>(IEnumerable<T> items, Func<T, string> write) =>
        items.Any() ? List(items, write) : null;

    /// <summary>An object on one line, without the fields whose value is null.</summary>
    public static string Map(params (string Key, string? Value)[] fields) =>
        "{" + string.Join(", ", WriteFields(fields)) + "}";

    /// <summary>An object with a line for each field. Its depth is how many levels it is indented.</summary>
    public static string Block(int depth, params (string Key, string? Value)[] fields) =>
        Lines(depth, WriteFields(fields), '{', '}');

    /// <summary>A list with a line for each item. Its depth is how many levels it is indented.</summary>
    public static string Lines(int depth, IEnumerable<string> lines, char open = '[', char close = ']')
    {
        string outerBreak = "\n" + new string(' ', 2 * depth);
        string innerBreak = outerBreak + "  ";
        string body = string.Join("," + innerBreak, lines);
        return body == "" ? $"{open}{close}" : $"{open}{innerBreak}{body}{outerBreak}{close}";
    }

    /// <summary>All that a node holds as one text, without the places where it was written.</summary>
    public static string Flattened(this Node node)
    {
        if (node.IsText)
            return Quote(node.Text);
        if (node.IsList)
            return "[" + string.Join(",", node.Items.Select(Flattened)) + "]";
        IEnumerable<string> fields = node.Entries.Select(entry => $"{Quote(entry.Key)}:{entry.Value.Flattened()}");
        return "{" + string.Join(",", fields) + "}";
    }

    /// <summary>The text with a question mark for each broken surrogate, which UTF-8 cannot carry.</summary>
    /// <param name="text">Any text.</param>
    /// <param name="controls">Whether control characters may stay. XML cannot carry them.</param>
    public static string Printable(string text, bool controls = true)
    {
        if (text.All(c => c is >= ' ' and < FirstSurrogate))
            return text;

        char[] characters = text.ToCharArray();
        for (int i = 0; i < characters.Length; i++)
        {
            if (!IsPrintable(text, i, controls))
                characters[i] = '?';
        }
        return new string(characters);
    }

    static bool IsPrintable(string text, int index, bool controls)
    {
        char c = text[index];
        if (!char.IsSurrogate(c))
            return controls || c is >= ' ' and < FirstNonCharacter;
        bool startsPair = char.IsSurrogatePair(text, index);
        bool endsPair = index > 0 && char.IsSurrogatePair(text, index - 1);
        return startsPair || endsPair;
    }

    static string Escape(string text)
    {
        var escaped = new StringBuilder();
        foreach (char c in Printable(text))
        {
            if (NeedsNoEscape(c) || char.IsSurrogate(c))
                escaped.Append(c);
            else if (c is '"' or '\\')
                escaped.Append('\\').Append(c);
            else
                escaped.Append("\\u").Append(((int)c).ToString("x4", CultureInfo.InvariantCulture));
        }
        return escaped.ToString();
    }

    /// <summary>What may stand in a string as it is, in YAML too.</summary>
    static bool NeedsNoEscape(char c) =>
        c switch
        {
            '"' or '\\' => false,
            // The separators of lines and of paragraphs are line breaks to YAML.
            '\u2028' or '\u2029' => false,
            >= ' ' and <= '~' => true,
            >= '\u00A0' and < FirstSurrogate => true,
            _ => false,
        };

    static IEnumerable<string> WriteFields((string Key, string? Value)[] fields) =>
        fields.Where(field => field.Value is not null).Select(field => $"{Quote(field.Key)}: {field.Value}");
}
