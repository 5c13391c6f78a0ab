using System.Text.RegularExpressions;

namespace Decorum.Formats.Documents;

/// <summary>Finds the words that a document gives under some keys, at any depth.</summary>
internal static class Mentioned
{
    const string WholeLine = ".+";
    const string OneWord = @"\w[\w.-]*";

    public static IEnumerable<Mention> In(Node node, params string[] keys)
    {
        if (node.IsList)
            return node.Items.SelectMany(item => In(item, keys));
        if (node.IsMap)
            return node.Entries.SelectMany(entry => InEntry(entry, keys));
        return [];
    }

    static IEnumerable<Mention> InEntry(Entry entry, string[] keys)
    {
        string? key = keys.FirstOrDefault(wanted => Node.SameKey(wanted, entry.Key));
        if (key is null || entry.Value.IsMap)
            return In(entry.Value, keys);
        return Words(key, entry.Value);
    }

    static IEnumerable<Mention> Words(string key, Node value)
    {
        // A purpose or a kit is one name, which may have spaces. The other keys take lists and queries.
        string pattern = key is "purpose" or "kit" ? WholeLine : OneWord;
        foreach (Node item in value.Items.Where(item => item.IsText))
        {
            foreach (Match word in Regex.Matches(item.Text, pattern))
                yield return new Mention(key, Spelling.Plain(word.Value), item.Source);
        }
    }
}
