using System.IO.Compression;
using System.Text;

namespace Decorum.Formats.Documents;

/// <summary>Reads text as people really save it: UTF-8, UTF-16 or UTF-32, gzipped or not, with any line ends.</summary>
internal static class TextFiles
{
    /// <summary>
    /// A line of this many characters, or as many lines, is so odd that the file is measured before more is read.
    /// </summary>
    const int SuspiciousCount = 4 << 20;

    const int CharactersPerRead = 1 << 14;
    const int BytesPerRead = 1 << 16;

    /// <summary>What a decoder puts in place of bytes that spell no character.</summary>
    const char ReplacementCharacter = '\uFFFD';

    /// <summary>The whole text, with its line ends made "\n".</summary>
    public static string Read(string path)
    {
        CheckSize(path);
        return string.Join("\n", Lines(path));
    }

    /// <summary>A line at a time, for files too long to hold.</summary>
    /// <param name="path">The file.</param>
    /// <param name="forgiving">Bytes that spell no character stay as U+FFFD, and are no error.</param>
    public static IEnumerable<string> Lines(string path, bool forgiving = false)
    {
        var line = new StringBuilder();
        int lineNumber = 1;
        bool afterCarriageReturn = false;
        bool sizeIsChecked = false;
        foreach (ArraySegment<char> chunk in Chunks(path))
        {
            if (!sizeIsChecked && (line.Length > SuspiciousCount || lineNumber > SuspiciousCount))
            {
                CheckSize(path);
                sizeIsChecked = true;
            }

            char[] buffer = chunk.Array!;
            int lineStart = 0;
            for (int i = 0; i < chunk.Count; i++)
            {
                char c = buffer[i];
                if (c is ReplacementCharacter or '\0' && !forgiving)
                    throw NotUnicode(new Source(path, lineNumber, line.Length + i - lineStart + 1));

                // In "\r\n", the first has already ended the line.
                if (c == '\r' || (c == '\n' && !afterCarriageReturn))
                {
                    yield return line.Append(buffer, lineStart, i - lineStart).ToString();
                    line.Length = 0;
                    lineNumber++;
                }
                if (c is '\r' or '\n')
                    lineStart = i + 1;
                afterCarriageReturn = c == '\r';
            }
            line.Append(buffer, lineStart, chunk.Count - lineStart);
        }
        yield return line.ToString();
    }

    /// <summary>The first few thousand characters, whatever they are, by which to tell what a file is.</summary>
    public static string Head(string path) =>
        Chunks(path).Select(chunk => new string(chunk.Array!, 0, chunk.Count)).FirstOrDefault() ?? "";

    /// <summary>The text in pieces. Each is the start of one buffer, which the next piece overwrites.</summary>
    static IEnumerable<ArraySegment<char>> Chunks(string path)
    {
        using TextReader reader = Files.Guard(path, "read", () => OpenText(path));
        char[] buffer = new char[CharactersPerRead];
        while (true)
        {
            int count = Files.Guard(path, "read", () => reader.Read(buffer, 0, buffer.Length));
            if (count == 0)
                yield break;
            yield return new ArraySegment<char>(buffer, 0, count);
        }
    }

    static DecorumException NotUnicode(Source at)
    {
        string path = at.File!;
        if (!ForeignFiles.IsBinary(Head(path)))
            return new(
                at,
                "this is not Unicode text: the file is in a legacy code page, or damaged. Save it as UTF-8."
            );
        string what = ForeignFiles.KindOf(path)?.Name ?? "a binary file";
        return new(new Source(path), $"this is {what}, and a text file is needed here. Check the path.");
    }

    /// <summary>Refuses a file that is too large, or that unpacks to too much, without holding any of it.</summary>
    public static void CheckSize(string path)
    {
        long size = Files.Guard(path, "read", () => UnpackedSize(path));
        if (size > Limits.FileBytes)
            throw Files.TooLarge(path);
    }

    /// <summary>A packed file is counted only until it passes the limit.</summary>
    static long UnpackedSize(string path)
    {
        using Stream stream = OpenUnpacked(path);
        if (stream.CanSeek)
            return stream.Length;

        byte[] buffer = new byte[BytesPerRead];
        long size = 0;
        while (size <= Limits.FileBytes)
        {
            int count = stream.Read(buffer, 0, buffer.Length);
            if (count == 0)
                break;
            size += count;
        }
        return size;
    }

    static Stream OpenUnpacked(string path)
    {
        bool isGzipped = ReadFirstBytes(Files.OpenRaw(path)) is [0x1F, 0x8B, ..];
        Stream stream = Files.OpenRaw(path);
        return isGzipped ? new GZipStream(stream, CompressionMode.Decompress) : stream;
    }

    static StreamReader OpenText(string path) =>
        new(OpenUnpacked(path), GuessEncoding(path), detectEncodingFromByteOrderMarks: true);

    /// <summary>Without a byte order mark, UTF-16 shows as a zero beside each of the first letters.</summary>
    static Encoding GuessEncoding(string path) =>
        ReadFirstBytes(OpenUnpacked(path)) switch
        {
            [not 0, 0, not 0, 0] => Encoding.Unicode,
            [0, not 0, 0, not 0] => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };

    /// <summary>Reads up to four bytes, and closes the stream.</summary>
    static byte[] ReadFirstBytes(Stream stream)
    {
        using var reader = new BinaryReader(stream);
        return reader.ReadBytes(4);
    }
}
