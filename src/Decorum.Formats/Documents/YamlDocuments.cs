using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Decorum.Formats.Documents;

/// <summary>Builds nodes from YAML, with its aliases and merge keys.</summary>
internal sealed class YamlDocuments
{
    readonly Parser parser;
    readonly string file;
    readonly Dictionary<string, (Node Node, long Size, int Height)> anchors = [];
    long size,
        aliased;
    int deepest;

    YamlDocuments(string text, string file) => (parser, this.file) = (new Parser(new StringReader(text)), file);

    public static Node Parse(string text, string file)
    {
        var reader = new YamlDocuments(text, file);
        try
        {
            return reader.Root();
        }
        catch (Exception error)
            when (error is YamlException or InvalidOperationException or ArgumentException or OverflowException)
        {
            Mark at = (error as YamlException)?.Start ?? reader.parser.Current?.End ?? Mark.Empty;
            // The library puts a bad indent at the start of its map.
            if (
                error.Message.Contains("tab")
                && Array.FindIndex(text.Split('\n'), row => row.TakeWhile(char.IsWhiteSpace).Contains('\t'))
                    is >= 0
                        and var tabbed
            )
                at = new Mark(0, tabbed + 1, 1);
            string line = text.Split('\n').ElementAtOrDefault((int)at.Line - 1) ?? "",
                cause = error is YamlException ? error.Message.TrimEnd('.') : "a bracket or a quote is not closed";
            string remedy =
                line.TakeWhile(char.IsWhiteSpace).Contains('\t') || cause.Contains("tab")
                    ? "Indent with spaces, not tabs."
                : line.TrimStart().StartsWith("```", StringComparison.Ordinal)
                    ? "Remove the ``` lines, which are Markdown."
                : text.IndexOf('\u00A0') is >= 0 and var space
                    ? Invariant(
                        $"Line {text.Take(space).Count(c => c == '\n') + 1} has a no-break space, as web pages do. Type a plain space in its place."
                    )
                : "Check the indentation and brackets, and put quotes around text that starts with ! or & or holds a colon.";
            throw new DecorumException(reader.At(at), $"this is not valid YAML ({cause}). {remedy}");
        }
    }

    Node Root()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
            return new Node(new Source(file));
        Node root = Value(0);
        parser.Consume<DocumentEnd>();
        if (parser.TryConsume<DocumentStart>(out var second) && !Value(0).IsNull)
            throw new DecorumException(At(second.Start), "a second document starts here. Put it in a file of its own.");
        return root;
    }

    Source At(Mark mark) => new(file, (int)mark.Line, (int)mark.Column);

    Node Value(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            if (!anchors.TryGetValue(alias.Value.Value, out var known))
                throw new DecorumException(
                    At(alias.Start),
                    $"nothing above is marked &{alias.Value.Value}. Define it before it is used."
                );
            (size, aliased, deepest) = (
                size + known.Size,
                aliased + known.Size,
                Math.Max(deepest, depth + known.Height)
            );
            if (deepest > Limits.Nesting)
                throw Document.TooDeep(At(alias.Start));
            return aliased <= Limits.AliasedNodes
                ? known.Node
                : throw new DecorumException(
                    At(alias.Start),
                    Invariant($"aliases expand to over {Limits.AliasedNodes} values. Use fewer.")
                );
        }
        NodeEvent start = parser.Consume<NodeEvent>();
        Source at = At(start.Start);
        if (depth > Limits.Nesting)
            throw Document.TooDeep(at);
        if (!start.Tag.IsEmpty && start.Tag.IsLocal)
            throw new DecorumException(
                at,
                $"YAML reads \"{start.Tag.Value}\" as a type. Put quotes around a query that starts with !."
            );
        if (size > Limits.TypedValues)
            throw Document.TooMany(at, Limits.TypedValues);
        (long before, int around) = (size++, deepest);
        deepest = depth;
        Node node = start switch
        {
            Scalar scalar => new Node(
                at,
                scalar.Style == ScalarStyle.Plain && scalar.Value is "" or "~" or "null" or "Null" or "NULL"
                    ? null
                    : scalar.Value
            ),
            SequenceStart => List(at, depth),
            _ => Map(at, depth),
        };
        if (!start.Anchor.IsEmpty)
            anchors[start.Anchor.Value] = (node, size - before, deepest - depth);
        deepest = Math.Max(deepest, around);
        return node;
    }

    Node List(Source at, int depth)
    {
        var items = new List<Node>();
        while (!parser.TryConsume<SequenceEnd>(out _))
            items.Add(Value(depth + 1));
        return new Node(at, items: items);
    }

    Node Map(Source at, int depth)
    {
        var entries = new List<Entry>();
        IReadOnlyList<Node> merged = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            Node key = Value(depth + 1),
                value = Value(depth + 1);
            if (key.Text == "<<")
                merged = value.Items;
            else
                entries.Add(new Entry(key.Text, value, key.Source));
        }
        return merged.Aggregate(new Node(at, entries: entries), (map, under) => map.Over(under));
    }
}
