using System.Text.RegularExpressions;

namespace Decorum.Formats.Documents;

/// <summary>Finds the words that a document gives under some keys, at any depth.</summary>
internal static class Mentioned
{
    public static IEnumerable<Mention> In(Node node, params string[] keys) =>
        node.IsList ? node.Items.SelectMany(item => In(item, keys))
        : !node.IsMap ? []
        : node.Entries.SelectMany(entry =>
            !entry.Value.IsMap && keys.FirstOrDefault(key => Node.SameKey(key, entry.Key)) is { } key
                ? Words(key, entry.Value)
                : In(entry.Value, keys)
        );

    // A purpose or a kit is one name, which may have spaces. The other keys take lists and queries.
    static IEnumerable<Mention> Words(string key, Node value) =>
        from item in value.Items
        where item.IsText
        from word in Regex.Matches(item.Text, key is "purpose" or "kit" ? ".+" : @"\w[\w-]*")
        select new Mention(key, Spelling.Plain(word.Value), item.Source);
}
