namespace Decorum.Documents;

/// <summary>
/// A value read from YAML, JSON or XML, which knows where it was written. It is a text, a list, a map or nothing. Keys
/// match whatever their case, dashes and underscores, and every accessor fails with a message for the person who typed
/// the file.
/// </summary>
/// <remarks>This part finds the way through lists and maps. Node.Values.cs reads words, numbers and points.</remarks>
internal sealed partial class Node(
    Source source,
    string? text = null,
    IReadOnlyList<Node>? items = null,
    IReadOnlyList<Entry>? entries = null
)
{
    /// <summary>How much of a text a message quotes, so that a huge value does not bury the rest of it.</summary>
    const int LongestQuote = 60;

    public Source Source { get; } = source;

    public bool IsText => text is not null;

    /// <summary>It was written in quotes. That matters only where a value may be of any type.</summary>
    public bool IsQuoted { get; init; }

    public bool IsList => items is not null;

    public bool IsMap => entries is not null;

    public bool IsNull => !IsText && !IsList && !IsMap;

    /// <summary>The items of a list. A single value counts as a list of one, and nothing as an empty list.</summary>
    public IReadOnlyList<Node> Items => items ?? (IsNull ? [] : [this]);

    /// <summary>The entries of a map, in the order written. Nothing counts as an empty map.</summary>
    public IReadOnlyList<Entry> Entries
    {
        get
        {
            if (entries is not null)
                return entries;
            if (IsNull)
                return [];
            throw Expected("keys with values, as in \"name: value\"");
        }
    }

    /// <summary>The value of a key; null when the key is absent or has no value.</summary>
    public Node? this[string key]
    {
        get
        {
            // By index, since an enumerator would be an allocation for every look-up.
            IReadOnlyList<Entry> all = Entries;
            for (int i = 0; i < all.Count; i++)
            {
                if (SameKey(all[i].Key, key))
                    return all[i].Value.IsNull ? null : all[i].Value;
            }
            return null;
        }
    }

    /// <summary>Whether two keys differ only in case, dashes, underscores and spaces.</summary>
    public static bool SameKey(string a, string b)
    {
        int i = 0;
        int j = 0;
        while (true)
        {
            while (i < a.Length && IsSeparator(a[i]))
                i++;
            while (j < b.Length && IsSeparator(b[j]))
                j++;
            if (i == a.Length || j == b.Length)
                return i == a.Length && j == b.Length;
            if (char.ToLowerInvariant(a[i]) != char.ToLowerInvariant(b[j]))
                return false;
            i++;
            j++;
        }
    }

    /// <summary>Whether this is a map with a key, even one that has no value.</summary>
    public bool Has(string key) => IsMap && Entries.Any(entry => SameKey(entry.Key, key));

    /// <summary>The value of a key that must be there.</summary>
    public Node Need(string key) => this[key] ?? throw Error($"\"{key}\" is missing here. Add it.");

    /// <summary>The items under a key; none when it is absent.</summary>
    public IReadOnlyList<Node> All(string key) => this[key]?.Items ?? [];

    /// <summary>
    /// Refuses every key but those given, which are separated by spaces, and any key that is given twice.
    /// </summary>
    /// <returns>This node.</returns>
    public Node Allow(string keys)
    {
        string[] known = keys.Split(' ');
        var seen = new bool[known.Length];
        foreach (Entry entry in Entries)
        {
            // Any map may name its schema, for editors.
            if (entry.Key == "$schema")
                continue;
            int index = Array.FindIndex(known, key => SameKey(key, entry.Key));
            if (index < 0)
                throw UnknownKey(entry, known);
            if (seen[index])
                throw new DecorumException(entry.At, $"\"{entry.Key}\" is given twice. Remove one.");
            seen[index] = true;
        }
        return this;
    }

    /// <summary>This map, with the keys of another that it lacks.</summary>
    public Node Over(Node under) =>
        new(Source, entries: [.. Entries, .. under.Entries.Where(entry => !Has(entry.Key))]);

    /// <summary>This map, less some keys.</summary>
    public Node Without(params string[] keys)
    {
        IEnumerable<Entry> kept = Entries.Where(entry => !keys.Any(key => SameKey(key, entry.Key)));
        return new Node(Source, entries: [.. kept]);
    }

    /// <summary>Refuses a file of another kind, or from a later release.</summary>
    public void CheckFormat(string format, int newest)
    {
        if (this["format"] is { } named && named.Word != format)
            throw named.Error($"this is a \"{named.Text}\" file, and a \"{format}\" file is needed here.");
        if (this["version"] is { } version && version.Whole(1, int.MaxValue) > newest)
        {
            throw version.Error(
                $"this is version {version.Text} of {format}, "
                    + Invariant($"and this release reads up to version {newest}. Update Decorum.")
            );
        }
    }

    /// <summary>An error at the place where this value was written.</summary>
    public DecorumException Error(string message) => new(Source, message);

    /// <summary>An error that says what should have been written here, and what was.</summary>
    public DecorumException Expected(string what) => Error($"expected {what}, and found {Describe()}.");

    static bool IsSeparator(char c) => c is '-' or '_' or ' ';

    static DecorumException UnknownKey(Entry entry, string[] known)
    {
        string hint = Spelling.DidYouMean(entry.Key, known);
        return new(entry.At, $"unknown key \"{entry.Key}\".{hint} The keys here are {Spelling.List(known)}.");
    }

    string Describe()
    {
        if (text is not null)
            return text.Length > LongestQuote ? $"\"{text[..LongestQuote]}...\"" : $"\"{text}\"";
        if (items is not null)
            return Invariant($"a list of {items.Count}");
        return IsMap ? "keys with values" : "nothing";
    }
}
