using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Decorum.Formats.Documents;

/// <summary>
/// Builds nodes from YAML, with its aliases and merge keys. An alias counts towards the limits as all that it stands
/// for, since a few lines of them can expand to more than any machine could walk.
/// </summary>
internal sealed class YamlDocuments
{
    const string MergeKey = "<<";

    readonly Parser parser;
    readonly string file;
    readonly Dictionary<string, AnchoredValue> anchors = [];

    /// <summary>The values so far, with aliases expanded.</summary>
    long valueCount;

    /// <summary>How many of those came from aliases.</summary>
    long aliasedCount;

    /// <summary>The greatest depth reached within the value that is being read.</summary>
    int deepest;

    YamlDocuments(string text, string file)
    {
        parser = new Parser(new StringReader(text));
        this.file = file;
    }

    public static Node Parse(string text, string file)
    {
        var document = new YamlDocuments(text, file);
        try
        {
            return document.ReadRoot();
        }
        catch (Exception error) when (YamlErrors.IsSyntaxError(error))
        {
            Mark reached = document.parser.Current?.End ?? Mark.Empty;
            throw YamlErrors.Explain(error, reached, text, file);
        }
    }

    Node ReadRoot()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
            return new Node(new Source(file));
        Node root = ReadValue(depth: 0);
        parser.Consume<DocumentEnd>();

        // A closing "---" starts an empty document, which does no harm.
        if (parser.TryConsume<DocumentStart>(out var second) && !ReadValue(depth: 0).IsNull)
        {
            throw new DecorumException(SourceOf(second), "a second document starts here. Put it in a file of its own.");
        }
        return root;
    }

    Node ReadValue(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
            return ResolveAlias(alias, depth);

        NodeEvent start = parser.Consume<NodeEvent>();
        Source at = SourceOf(start);
        CheckStart(start, at, depth);

        // Size and depth are measured from here, in case this value is anchored.
        long countBefore = valueCount;
        int deepestOutside = deepest;
        valueCount++;
        deepest = depth;

        Node node = start switch
        {
            Scalar scalar => new Node(at, IsNull(scalar) ? null : scalar.Value)
            {
                IsQuoted = scalar.Style != ScalarStyle.Plain,
            },
            SequenceStart => ReadList(at, depth),
            _ => ReadMap(at, depth),
        };

        if (!start.Anchor.IsEmpty)
            anchors[start.Anchor.Value] = new AnchoredValue(node, valueCount - countBefore, deepest - depth);
        deepest = Math.Max(deepest, deepestOutside);
        return node;
    }

    void CheckStart(NodeEvent start, Source at, int depth)
    {
        if (depth > Limits.Nesting)
            throw Document.TooDeep(at);
        if (!start.Tag.IsEmpty && start.Tag.IsLocal)
        {
            throw new DecorumException(
                at,
                $"YAML reads \"{start.Tag.Value}\" as a type. Put quotes around a query that starts with !."
            );
        }
        if (valueCount > Limits.TypedValues)
            throw Document.TooMany(at, Limits.TypedValues);
    }

    Node ResolveAlias(AnchorAlias alias, int depth)
    {
        Source at = SourceOf(alias);
        string name = alias.Value.Value;
        if (!anchors.TryGetValue(name, out AnchoredValue anchored))
            throw new DecorumException(at, $"nothing above is marked &{name}. Define it before it is used.");

        valueCount += anchored.ValueCount;
        aliasedCount += anchored.ValueCount;
        deepest = Math.Max(deepest, depth + anchored.Levels);
        if (deepest > Limits.Nesting)
            throw Document.TooDeep(at);
        if (aliasedCount > Limits.AliasedNodes)
        {
            string message = Invariant($"aliases expand to over {Limits.AliasedNodes} values. Use fewer.");
            throw new DecorumException(at, message);
        }
        return anchored.Node;
    }

    Node ReadList(Source at, int depth)
    {
        var items = new List<Node>();
        while (!parser.TryConsume<SequenceEnd>(out _))
            items.Add(ReadValue(depth + 1));
        return new Node(at, items: items);
    }

    Node ReadMap(Source at, int depth)
    {
        var entries = new List<Entry>();
        IReadOnlyList<Node> mergedMaps = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            Node key = ReadValue(depth + 1);
            Node value = ReadValue(depth + 1);
            if (key.Text == MergeKey)
                mergedMaps = value.Items;
            else
                entries.Add(new Entry(key.Text, value, key.Source));
        }

        var map = new Node(at, entries: entries);
        foreach (Node merged in mergedMaps)
            map = map.Over(merged);
        return map;
    }

    /// <summary>In quotes, these are text like any other.</summary>
    static bool IsNull(Scalar scalar) =>
        scalar.Style == ScalarStyle.Plain && scalar.Value is "" or "~" or "null" or "Null" or "NULL";

    Source SourceOf(ParsingEvent parsed) => new(file, (int)parsed.Start.Line, (int)parsed.Start.Column);

    /// <summary>A value that was marked with an anchor, and what each alias of it costs.</summary>
    /// <param name="Node">The value.</param>
    /// <param name="ValueCount">How many values it holds, itself included.</param>
    /// <param name="Levels">How far they nest below it.</param>
    readonly record struct AnchoredValue(Node Node, long ValueCount, int Levels);
}
