using System.Xml;

namespace Decorum.Formats.Documents;

/// <summary>
/// Builds nodes from XML. An element is a map of its attributes, of its children as one list for each name, and of its
/// text under "#text". The document is a map with one key, the name of its root. Entities are never resolved.
/// </summary>
internal sealed class XmlDocuments
{
    /// <summary>An element costs about as much memory as three values.</summary>
    const int ValuesPerElement = 3;

    readonly XmlReader reader;
    readonly string file;
    int valueCount;

    XmlDocuments(XmlReader reader, string file)
    {
        this.reader = reader;
        this.file = file;
    }

    public static Node Parse(string text, string file)
    {
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            IgnoreComments = true,
            IgnoreWhitespace = true,
        };
        try
        {
            // XML allows nothing before its declaration, not even a blank line.
            using var reader = XmlReader.Create(new StringReader(text.TrimStart()), settings);
            return new XmlDocuments(reader, file).ReadRoot();
        }
        catch (XmlException error)
        {
            string cause = error.Message.Split(" Line ")[0].TrimEnd('.');
            throw new DecorumException(
                new Source(file, error.LineNumber, error.LinePosition),
                $"this is not valid XML ({cause}). Close every tag, and write & as &amp;."
            );
        }
    }

    Node ReadRoot()
    {
        reader.MoveToContent();
        string name = reader.LocalName;
        Node root = ReadElement(depth: 0);
        return new Node(root.Source, entries: [new Entry(name, root, root.Source)]);
    }

    Node ReadElement(int depth)
    {
        Source at = CurrentSource();
        if (depth > Limits.Nesting)
            throw Document.TooDeep(at);
        valueCount += ValuesPerElement + reader.AttributeCount;
        if (valueCount > Limits.TypedValues)
            throw Document.TooMany(at, Limits.TypedValues);

        // The reader forgets this once it has moved to an attribute.
        bool isEmpty = reader.IsEmptyElement;
        var entries = new List<Entry>();
        ReadAttributes(entries);
        if (!isEmpty)
            ReadContent(entries, depth);
        return new Node(at, entries: entries);
    }

    void ReadAttributes(List<Entry> entries)
    {
        while (reader.MoveToNextAttribute())
        {
            bool concernsNamespaces = reader.Prefix != "" || reader.Name == "xmlns";
            if (!concernsNamespaces)
                entries.Add(CurrentValueAs(reader.LocalName));
        }
    }

    /// <summary>Reads the text and the children of an element, up to its end tag.</summary>
    void ReadContent(List<Entry> entries, int depth)
    {
        var childrenByName = new Dictionary<string, List<Node>>();
        while (reader.Read() && reader.NodeType != XmlNodeType.EndElement)
        {
            if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
                entries.Add(CurrentValueAs("#text"));
            if (reader.NodeType != XmlNodeType.Element)
                continue;

            string name = reader.LocalName;
            if (!childrenByName.TryGetValue(name, out List<Node>? children))
            {
                children = [];
                childrenByName[name] = children;
                Source at = CurrentSource();
                entries.Add(new Entry(name, new Node(at, items: children), at));
            }
            children.Add(ReadElement(depth + 1));
        }
    }

    Entry CurrentValueAs(string key)
    {
        Source at = CurrentSource();
        return new Entry(key, new Node(at, reader.Value), at);
    }

    Source CurrentSource()
    {
        var position = (IXmlLineInfo)reader;
        return new Source(file, position.LineNumber, position.LinePosition);
    }
}
