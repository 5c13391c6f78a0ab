using System.Text;
using System.Text.Json;

namespace Decorum.Formats.Documents;

/// <summary>Builds nodes from JSON, which may have comments and trailing commas.</summary>
internal sealed class JsonDocuments
{
    readonly byte[] bytes;
    readonly string file;
    int scanned,
        line,
        column = 1;

    JsonDocuments(string text, string file, int firstLine) =>
        (bytes, this.file, line) = (Encoding.UTF8.GetBytes(text), file, firstLine);

    public static Node Parse(string text, string file, int firstLine = 1)
    {
        var document = new JsonDocuments(text, file, firstLine);
        var reader = new Utf8JsonReader(
            document.bytes,
            new JsonReaderOptions
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
                MaxDepth = Limits.Nesting + 2,
            }
        );
        try
        {
            if (document.bytes.Length > 2 * Limits.JsonValues)
                document.Count(reader);
            reader.Read();
            Node root = document.Value(ref reader);
            reader.Read();
            return root;
        }
        catch (JsonException error)
        {
            var at = new Source(
                file,
                firstLine + (int)(error.LineNumber ?? 0),
                1 + (int)(error.BytePositionInLine ?? 0)
            );
            throw new DecorumException(
                at,
                $"this is not valid JSON ({error.Message.Split([". ", " LineNumber"], StringSplitOptions.None)[0].TrimEnd('.')}). Check the commas, quotes and brackets, and that the file is whole."
            );
        }
        catch (InvalidOperationException)
        {
            throw new DecorumException(document.At(ref reader), "this text has a broken \\u escape. Correct it.");
        }
    }

    /// <summary>Refuses too many values before any memory is spent on them. The reader is a copy.</summary>
    void Count(Utf8JsonReader reader)
    {
        for (int values = 0; reader.Read(); )
        {
            if (
                reader.TokenType
                    is not (JsonTokenType.PropertyName or JsonTokenType.EndArray or JsonTokenType.EndObject)
                && ++values > Limits.JsonValues
            )
                throw Document.TooMany(new Source(file), Limits.JsonValues);
        }
    }

    Source At(ref Utf8JsonReader reader)
    {
        for (int end = (int)reader.TokenStartIndex; scanned < end; scanned++)
            (line, column) =
                bytes[scanned] == '\n' ? (line + 1, 1) : (line, column + ((bytes[scanned] & 0xC0) == 0x80 ? 0 : 1));
        return new Source(file, line, column);
    }

    Node Value(ref Utf8JsonReader reader)
    {
        Source at = At(ref reader);
        if (reader.CurrentDepth > Limits.Nesting)
            throw Document.TooDeep(at);
        switch (reader.TokenType)
        {
            case JsonTokenType.StartArray:
                var items = new List<Node>();
                while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                    items.Add(Value(ref reader));
                return new Node(at, items: items);
            case JsonTokenType.StartObject:
                var entries = new List<Entry>();
                while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
                {
                    (Source keyAt, string key) = (At(ref reader), reader.GetString()!);
                    reader.Read();
                    entries.Add(new Entry(key, Value(ref reader), keyAt));
                }
                return new Node(at, entries: entries);
            default:
                return new Node(
                    at,
                    reader.TokenType is JsonTokenType.String or JsonTokenType.Null
                        ? reader.GetString()
                        : Encoding.UTF8.GetString(reader.ValueSpan)
                );
        }
    }
}
