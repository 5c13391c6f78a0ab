using System.IO.Compression;
using System.Text;

namespace Decorum.Formats.Documents;

/// <summary>Reads text as people really save it: UTF-8, UTF-16 or UTF-32, gzipped or not, with any line ends.</summary>
internal static class TextFiles
{
    /// <summary>A line of this many characters, or as many lines, is so odd that the file is measured before more is read.</summary>
    const int Suspicious = 4 << 20;

    /// <summary>The whole text, with its line ends made "\n".</summary>
    public static string Read(string path)
    {
        CheckSize(path);
        return string.Join("\n", Lines(path));
    }

    /// <summary>A line at a time, for files too long to hold.</summary>
    public static IEnumerable<string> Lines(string path)
    {
        using TextReader reader = Files.Guard(path, "read", () => OpenText(path));
        var line = new StringBuilder();
        char[] buffer = new char[1 << 14];
        (int number, char last, bool measured) = (1, ' ', false);
        while (Files.Guard(path, "read", () => reader.Read(buffer, 0, buffer.Length)) is > 0 and var count)
        {
            if (!measured && (measured = line.Length > Suspicious || number > Suspicious))
                CheckSize(path);
            int start = 0;
            for (int i = 0; i < count; last = buffer[i++])
            {
                if (buffer[i] is '\uFFFD' or '\0')
                    throw new DecorumException(
                        new Source(path, number, line.Length + i - start + 1),
                        "this is not Unicode text: the file is binary, or in a legacy code page. Save it as UTF-8."
                    );
                if (buffer[i] is not ('\n' or '\r'))
                    continue;
                if (!(buffer[i] == '\n' && last == '\r'))
                {
                    yield return line.Append(buffer, start, i - start).ToString();
                    (number, line.Length) = (number + 1, 0);
                }
                start = i + 1;
            }
            line.Append(buffer, start, count - start);
        }
        yield return line.ToString();
    }

    /// <summary>Refuses a file that is too large, or that unpacks to too much, without holding any of it.</summary>
    static void CheckSize(string path) => Files.Guard(path, "read", () =>
        {
            using Stream stream = Open(path);
            long size = stream.CanSeek ? stream.Length : 0;
            for (
                byte[] buffer = new byte[stream.CanSeek ? 0 : 1 << 16];
                size <= Limits.FileBytes && stream.Read(buffer, 0, buffer.Length) is > 0 and var count;

            )
                size += count;
            return size <= Limits.FileBytes ? size : throw Files.TooLarge(path);
        });

    static Stream Open(string path) =>
        Head(Files.OpenRaw(path)) is [0x1F, 0x8B, ..]
            ? new GZipStream(Files.OpenRaw(path), CompressionMode.Decompress)
            : Files.OpenRaw(path);

    /// <summary>Without a byte order mark, UTF-16 shows as a zero beside the first letter.</summary>
    static StreamReader OpenText(string path) =>
        new(
            Open(path),
            Head(Open(path)) switch
            {
                [not 0, 0, not 0, 0] => Encoding.Unicode,
                [0, not 0, 0, not 0] => Encoding.BigEndianUnicode,
                _ => Encoding.UTF8,
            },
            detectEncodingFromByteOrderMarks: true
        );

    static byte[] Head(Stream stream)
    {
        using var reader = new BinaryReader(stream);
        return reader.ReadBytes(4);
    }
}
