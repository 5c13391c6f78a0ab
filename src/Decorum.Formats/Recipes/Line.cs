namespace Decorum.Formats.Recipes;

/// <summary>
/// The keys of a rule, a layer, an edge or a relation, with those that it inherits from what it is written in. To read
/// a key is to take it, which tells the audit that it has an effect.
/// </summary>
internal sealed class Line
{
    readonly KeyAudit audit;
    readonly Heritage? heritage;

    public Line(Node node, KeyAudit audit, KeyScopes scopes, Heritage? heritage = null)
    {
        Node = node;
        this.audit = audit;
        this.heritage = heritage;
        audit.Expect(node, scopes);
    }

    /// <summary>Its own keys.</summary>
    public Node Node { get; }

    public Source Source => Node.Source;

    /// <summary>Takes a key: its own, or else that of the nearest line around it that hands the key down.</summary>
    public Node? this[string key] => Take(Find(key));

    /// <summary>A bare query stands for a line with only that "what".</summary>
    public static Node AsMap(Node written) => written.IsText ? Single("what", written) : written;

    public static Node Single(string key, Node value) =>
        new(value.Source, entries: [new Entry(key, value, value.Source)]);

    /// <summary>Looks at a key without taking it.</summary>
    public Node? Peek(string key) => Find(key)?.Value;

    /// <summary>Takes a key only if it has an effect here.</summary>
    public Node? TakeIf(bool applies, string key) => applies ? this[key] : null;

    /// <summary>Takes a key from this line and from every line that hands it down, for keys that add up.</summary>
    public List<Node> TakeEvery(string key)
    {
        List<Node> values = [];
        for (Line? line = this; line is not null; line = line.GiverOf(key))
        {
            if (Take(line.Own(key)) is { } value)
                values.Add(value);
        }
        return values;
    }

    /// <summary>
    /// Of two keys that exclude each other, the one that is written nearer; the first if one line has both.
    /// </summary>
    public string? Nearer(string first, string second)
    {
        for (Line? line = this; line is not null; line = line.GiverOf(first))
        {
            if (line.Own(first) is not null)
                return first;
            if (line.Own(second) is not null)
                return second;
        }
        return null;
    }

    /// <summary>The one key, among some, that says what kind of line it is.</summary>
    /// <param name="kinds">The keys.</param>
    /// <param name="complaint">The error if it has none of them, or several.</param>
    public string Kind(string[] kinds, string complaint)
    {
        string[] given = [.. kinds.Where(key => Own(key) is not null)];
        return given.Length == 1 ? given[0] : throw Node.Error(complaint);
    }

    Node? Take(Entry? entry)
    {
        if (entry is not { } found)
            return null;
        audit.Take(found);
        return found.Value;
    }

    Entry? Find(string key) => Own(key) ?? GiverOf(key)?.Find(key);

    Line? GiverOf(string key) => heritage is not null && heritage.Keys.Contains(key) ? heritage.From : null;

    Entry? Own(string key)
    {
        IReadOnlyList<Entry> entries = Node.Entries;
        for (int index = 0; index < entries.Count; index++)
        {
            if (Node.SameKey(entries[index].Key, key))
                return entries[index].Value.IsNull ? null : entries[index];
        }
        return null;
    }
}
