using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Documents;

/// <summary>Reads and writes a game's own data for a prop or an item: a map of words, numbers and flags.</summary>
internal static class Properties
{
    /// <summary>What is larger is kept as text, so that no digit of it is lost.</summary>
    const double LargestNumber = 1e15;

    /// <summary>Names are kept as they are written, since they are the game's.</summary>
    public static IReadOnlyDictionary<string, object> Read(Node? node)
    {
        if (node is null)
            return Prop.NoProperties;
        var properties = new Dictionary<string, object>();
        foreach (var (name, value, at) in node.Entries)
        {
            if (!properties.TryAdd(name, ValueOf(value)))
                throw new DecorumException(at, $"the property \"{name}\" is given twice. Remove one.");
        }
        return properties;
    }

    /// <summary>In the order of their names, which is the same on every run.</summary>
    public static IEnumerable<(string Name, object Value)> InOrder(IReadOnlyDictionary<string, object> properties) =>
        properties.OrderBy(pair => pair.Key, StringComparer.Ordinal).Select(pair => (pair.Key, pair.Value));

    /// <summary>As a JSON object; null if there are none.</summary>
    public static string? Write(IReadOnlyDictionary<string, object> properties) =>
        properties.Count == 0
            ? null
            : Map([.. InOrder(properties).Select(pair => (pair.Name, (string?)Json(pair.Value)))]);

    /// <summary>
    /// A program may give a value of any type. What is no flag and no finite number is written as text.
    /// </summary>
    public static string Json(object value) =>
        value switch
        {
            bool flag => Flag(flag),
            double number when double.IsFinite(number) => Invariant($"{number:R}"),
            int or long or decimal => Invariant($"{value}"),
            float number when float.IsFinite(number) => Invariant($"{number:R}"),
            _ => Quote(Invariant($"{value}")),
        };

    static object ValueOf(Node node)
    {
        if (!node.IsText)
            throw node.Expected("a word, a number, true or false");
        if (node.IsQuoted)
            return node.Text;
        if (node.Text is "true" or "false")
            return node.Flag;

        // Text such as "007" would not come back as it was from a number.
        bool isPadded = node.Text is ['0', >= '0' and <= '9', ..];
        if (!isPadded && Node.ParseNumber(node.Text) is { } number && Math.Abs(number) < LargestNumber)
            return number;
        return node.Text;
    }
}
