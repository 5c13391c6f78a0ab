namespace Decorum.Formats.Landscapes;

/// <summary>What the readers of the sections of a world file have in common.</summary>
internal static class WorldNodes
{
    /// <summary>In metres, above or below 0. It is more than any real land needs.</summary>
    public const double MostHeight = 20_000;

    static readonly Lazy<Node> Shipped = new(() => Content.Read("content/worlds.yaml"));

    /// <summary>
    /// The shipped entries of a section, each under the user's of that name, and then the user's others.
    /// </summary>
    /// <param name="section">Its key.</param>
    /// <param name="root">The user's file, if there is one.</param>
    public static Node OverShipped(string section, Node? root)
    {
        Node shipped = Shipped.Value.Need(section);
        if (root?[section] is not { } own)
            return shipped;

        IEnumerable<Entry> overlaid = shipped.Entries.Select(entry => Overlay(entry, own));
        IEnumerable<Entry> ownEntries = Unique(own.Entries, entry => Spelling.Plain(entry.Key), entry => entry.At);
        IEnumerable<Entry> added = ownEntries.Where(entry => !shipped.Has(entry.Key));
        return new Node(own.Source, entries: [.. overlaid, .. added]);
    }

    /// <summary>The value of a key, or an empty node, so that every key under it takes its default.</summary>
    public static Node SectionOrEmpty(Node root, string key) => root[key] ?? new Node(root.Source);

    /// <summary>The entries under a key, none of which may be given twice.</summary>
    public static IEnumerable<Entry> UniqueEntries(Node node, string key) =>
        Unique(node[key]?.Entries ?? [], entry => entry.Key, entry => entry.At);

    /// <summary>The same things, or an error at the last of any that share a name.</summary>
    public static IEnumerable<T> Unique<T>(IEnumerable<T> all, Func<T, string> nameOf, Func<T, Source> sourceOf)
    {
        foreach (IGrouping<string, T> same in all.GroupBy(nameOf))
        {
            if (same.Count() > 1)
                throw new DecorumException(sourceOf(same.Last()), $"\"{same.Key}\" is given twice. Remove one.");
            yield return same.First();
        }
    }

    /// <summary>It may be outside the world, as the middle of a hill on its edge is.</summary>
    public static Vec2 ReadPoint(Node node)
    {
        if (node.Point is not { Length: < 1_000_000 } point)
            throw node.Expected("a point within 1000 km of the origin");
        return point;
    }

    static Entry Overlay(Entry shipped, Node ownSection)
    {
        if (ownSection[shipped.Key] is not { } own)
            return shipped;
        return new Entry(shipped.Key, own.Over(shipped.Value), own.Source);
    }
}
