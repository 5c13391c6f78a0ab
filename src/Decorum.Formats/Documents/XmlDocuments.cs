using System.Xml;

namespace Decorum.Formats.Documents;

/// <summary>
/// Builds nodes from XML. An element is a map of its attributes, of its children as one list for each name, and of its
/// text under "#text". The document is a map with one key, the name of its root. Entities are never resolved.
/// </summary>
internal static class XmlDocuments
{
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
            using var reader = XmlReader.Create(new StringReader(text.TrimStart()), settings);
            reader.MoveToContent();
            string name = reader.LocalName;
            int values = 0;
            Node root = Element(reader, file, 0, ref values);
            return new Node(root.Source, entries: [new Entry(name, root, root.Source)]);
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

    static Source At(XmlReader reader, string file) =>
        new(file, ((IXmlLineInfo)reader).LineNumber, ((IXmlLineInfo)reader).LinePosition);

    static Node Element(XmlReader reader, string file, int depth, ref int values)
    {
        (Source at, bool empty) = (At(reader, file), reader.IsEmptyElement);
        if (depth > Limits.Nesting)
            throw Document.TooDeep(at);
        // An element costs about as much memory as three values.
        if ((values += 3 + reader.AttributeCount) > Limits.TypedValues)
            throw Document.TooMany(at, Limits.TypedValues);
        var entries = new List<Entry>();
        var children = new Dictionary<string, List<Node>>();
        while (reader.MoveToNextAttribute())
        {
            if (reader.Prefix == "" && reader.Name != "xmlns")
                entries.Add(new Entry(reader.LocalName, new Node(At(reader, file), reader.Value), At(reader, file)));
        }
        while (!empty && reader.Read() && reader.NodeType != XmlNodeType.EndElement)
        {
            Source here = At(reader, file);
            if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
                entries.Add(new Entry("#text", new Node(here, reader.Value), here));
            if (reader.NodeType != XmlNodeType.Element)
                continue;
            if (!children.TryGetValue(reader.LocalName, out List<Node>? namesakes))
                entries.Add(
                    new Entry(
                        reader.LocalName,
                        new Node(here, items: namesakes = children[reader.LocalName] = []),
                        here
                    )
                );
            namesakes.Add(Element(reader, file, depth + 1, ref values));
        }
        return new Node(at, entries: entries);
    }
}
