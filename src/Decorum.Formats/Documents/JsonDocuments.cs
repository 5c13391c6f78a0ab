using System.Text;
using System.Text.Json;

namespace Decorum.Formats.Documents;

/// <summary>Builds nodes from JSON, which may have comments and trailing commas.</summary>
internal sealed class JsonDocuments
{
    /// <summary>A digit and a comma. A file of few enough bytes cannot have too many values.</summary>
    const int FewestBytesPerValue = 2;

    static readonly JsonReaderOptions Options = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        // Beyond Decorum's limit, so that Decorum's message is the one shown.
        MaxDepth = Limits.Nesting + 2,
    };

    readonly byte[] bytes;
    readonly string file;

    // The reader knows only offsets, so lines and columns are counted here, as far as the latest token.
    int scannedBytes;
    int line;
    int column = 1;

    JsonDocuments(string text, string file, int firstLine)
    {
        bytes = Encoding.UTF8.GetBytes(text);
        this.file = file;
        line = firstLine;
    }

    /// <param name="text">One JSON value.</param>
    /// <param name="file">Its file, for messages.</param>
    /// <param name="firstLine">The line of the file on which the text starts.</param>
    public static Node Parse(string text, string file, int firstLine = 1)
    {
        var document = new JsonDocuments(text, file, firstLine);
        var reader = new Utf8JsonReader(document.bytes, Options);
        try
        {
            return document.ReadRoot(ref reader);
        }
        catch (JsonException error)
        {
            throw SyntaxError(error, file, firstLine);
        }
        catch (InvalidOperationException)
        {
            Source at = document.SourceOfToken(ref reader);
            throw new DecorumException(at, "this text has a broken \\u escape. Correct it.");
        }
    }

    static DecorumException SyntaxError(JsonException error, string file, int firstLine)
    {
        int line = firstLine + (int)(error.LineNumber ?? 0);
        int column = 1 + (int)(error.BytePositionInLine ?? 0);
        // After its first sentence, the library's message has advice for programmers and the position again.
        string cause = error.Message.Split([". ", " LineNumber"], StringSplitOptions.None)[0].TrimEnd('.');
        return new DecorumException(
            new Source(file, line, column),
            $"this is not valid JSON ({cause}). Check the commas, quotes and brackets, and that the file is whole."
        );
    }

    Node ReadRoot(ref Utf8JsonReader reader)
    {
        if (bytes.Length > FewestBytesPerValue * Limits.JsonValues)
            CheckValueCount(reader);
        reader.Read();
        Node root = ReadValue(ref reader);
        // This throws if anything follows the value.
        reader.Read();
        return root;
    }

    /// <summary>Refuses too many values before any memory is spent on them. The reader is a copy.</summary>
    void CheckValueCount(Utf8JsonReader reader)
    {
        int values = 0;
        while (reader.Read())
        {
            if (reader.TokenType is JsonTokenType.PropertyName or JsonTokenType.EndArray or JsonTokenType.EndObject)
                continue;
            values++;
            if (values > Limits.JsonValues)
                throw Document.TooMany(new Source(file), Limits.JsonValues);
        }
    }

    Node ReadValue(ref Utf8JsonReader reader)
    {
        Source at = SourceOfToken(ref reader);
        if (reader.CurrentDepth > Limits.Nesting)
            throw Document.TooDeep(at);
        return reader.TokenType switch
        {
            JsonTokenType.StartArray => new Node(at, items: ReadItems(ref reader)),
            JsonTokenType.StartObject => new Node(at, entries: ReadEntries(ref reader)),
            JsonTokenType.String or JsonTokenType.Null => new Node(at, reader.GetString()) { IsQuoted = true },
            // Numbers, true and false stay as they were typed, as they do in YAML.
            _ => new Node(at, Encoding.UTF8.GetString(reader.ValueSpan)),
        };
    }

    List<Node> ReadItems(ref Utf8JsonReader reader)
    {
        var items = new List<Node>();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            items.Add(ReadValue(ref reader));
        return items;
    }

    List<Entry> ReadEntries(ref Utf8JsonReader reader)
    {
        var entries = new List<Entry>();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            Source keyAt = SourceOfToken(ref reader);
            string key = reader.GetString()!;
            reader.Read();
            entries.Add(new Entry(key, ReadValue(ref reader), keyAt));
        }
        return entries;
    }

    Source SourceOfToken(ref Utf8JsonReader reader)
    {
        int tokenStart = (int)reader.TokenStartIndex;
        while (scannedBytes < tokenStart)
        {
            byte next = bytes[scannedBytes];
            if (next == '\n')
            {
                line++;
                column = 1;
            }
            else if (!ContinuesCharacter(next))
            {
                column++;
            }
            scannedBytes++;
        }
        return new Source(file, line, column);
    }

    /// <summary>In UTF-8, every byte of a character but its first has the form 10xxxxxx.</summary>
    static bool ContinuesCharacter(byte value) => (value & 0b1100_0000) == 0b1000_0000;
}
