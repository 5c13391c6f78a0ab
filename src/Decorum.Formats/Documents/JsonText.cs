using System.Globalization;

namespace Decorum.Formats.Documents;

/// <summary>
/// Writes JSON a piece at a time, so that a file can keep one record to a line, where it is easy to edit and to compare.
/// Numbers are written the same on every runtime.
/// </summary>
internal static class JsonText
{
    public static string Quote(string? text) =>
        text is null
            ? "null"
            : $"\"{(text.All(IsPlain) ? text : string.Concat(Printable(text).Select(c => IsPlain(c) || char.IsSurrogate(c) ? c.ToString() : c is '"' or '\\' ? $"\\{c}" : Invariant($"\\u{(int)c:x4}"))))}\"";

    public static string Number(double value) =>
        ((decimal)(Math.Floor(value * 1e6 + 0.5) / 1e6)).ToString("0.######", CultureInfo.InvariantCulture);

    public static string Numbers(params double[] values) => List(values, Number);

    public static string Point(Vec2 point) => Numbers(point.X, point.Z);

    public static string Point(Vec3 point) => Numbers(point.X, point.Y, point.Z);

    public static string Flag(bool value) => value ? "true" : "false";

    public static string List<T>(IEnumerable<T> items, Func<T, string> write) =>
        $"[{string.Join(", ", items.Select(write))}]";

    /// <summary>A list, or null when it is empty, so that its key is left out.</summary>
    public static string? Some<T>(IEnumerable<T> items, Func<T, string> write) =>
        items.Any() ? List(items, write) : null;

    /// <summary>An object on one line, without the fields whose value is null.</summary>
    public static string Map(params (string Key, string? Value)[] fields) =>
        $"{{{string.Join(", ", Written(fields))}}}";

    /// <summary>An object with a line for each field.</summary>
    public static string Block(int depth, params (string Key, string? Value)[] fields) =>
        Lines(depth, Written(fields), '{', '}');

    /// <summary>A list with a line for each item.</summary>
    public static string Lines(int depth, IEnumerable<string> lines, char open = '[', char close = ']')
    {
        string indent = "\n" + new string(' ', 2 * depth),
            joined = string.Join("," + indent + "  ", lines);
        return joined == "" ? $"{open}{close}" : $"{open}{indent}  {joined}{indent}{close}";
    }

    /// <summary>The text without control characters and broken surrogates, which XML and UTF-8 cannot carry.</summary>
    public static string Printable(string text, bool controls = true) =>
        text.All(c => c is >= ' ' and < '\uD800')
            ? text
            : string.Concat(
                text.Select(
                    (c, i) =>
                        (
                            char.IsSurrogate(c)
                                ? char.IsSurrogatePair(text, i) || (i > 0 && char.IsSurrogatePair(text, i - 1))
                                : controls || c is >= ' ' and < '\uFFFE'
                        )
                            ? c
                            : '?'
                )
            );

    /// <summary>What may stand in a string as it is, in YAML too.</summary>
    static bool IsPlain(char c) =>
        c
            is (>= ' ' and < '\u007F' and not ('"' or '\\'))
                or (>= '\u00A0' and < '\uD800' and not ('\u2028' or '\u2029'));

    static IEnumerable<string> Written((string Key, string? Value)[] fields) =>
        fields.Where(field => field.Value is not null).Select(field => $"{Quote(field.Key)}: {field.Value}");
}
