using System.IO.Compression;
using System.Text;

namespace Decorum.Formats.Documents;

/// <summary>Reads files as people really save them, and writes them whole or not at all.</summary>
internal static class Files
{
    static readonly ReaderWriterLockSlim Writing = new();

    /// <summary>While it is set, the work of this flow, on any thread, reads and writes through it.</summary>
    public static AsyncLocal<IFileGate?> Gate { get; } = new();

    public static byte[] ReadBytes(string path)
    {
        using Stream stream = OpenRaw(path);
        return Guard(path, "read", () => Drain(stream, path));
    }

    /// <summary>Text in UTF-8, UTF-16 or UTF-32, gzipped or not, with its line ends made "\n".</summary>
    public static string ReadText(string path) => string.Join("\n", ReadLines(path, Limits.FileBytes));

    /// <summary>The same a line at a time, for files too long to hold.</summary>
    public static IEnumerable<string> ReadLines(string path, long most = long.MaxValue)
    {
        using TextReader reader = Guard(path, "read", () => OpenText(path));
        var line = new StringBuilder();
        char[] buffer = new char[1 << 14];
        (long total, int number, char last) = (0, 1, ' ');
        while (Guard(path, "read", () => reader.Read(buffer, 0, buffer.Length)) is > 0 and var count)
        {
            if ((total += count) > most || line.Length > Limits.FileBytes)
                throw TooLarge(path);
            int start = 0;
            for (int i = 0; i < count; last = buffer[i++])
            {
                if (buffer[i] is '\uFFFD' or '\0')
                    throw new DecorumException(new Source(path, number, line.Length + i - start + 1), "this is not Unicode text: the file is binary, or in a legacy code page. Save it as UTF-8.");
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

    /// <summary>All of a stream, which may be unpacking something far larger than its file.</summary>
    public static byte[] Drain(Stream stream, string path)
    {
        var all = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        while (stream.Read(buffer, 0, buffer.Length) is > 0 and var count)
            all.Write(buffer, 0, all.Length + count <= Limits.FileBytes ? count : throw TooLarge(path));
        return all.ToArray();
    }

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <param name="path">The file.</param>
    /// <param name="bytes">All that it is to hold.</param>
    /// <param name="precious">It is on the disk before it replaces the old one, and the next write reuses a draft that a crash left.</param>
    public static void Write(string path, byte[] bytes, bool precious = false)
    {
        if (Gate.Value?.TakeWrite(path, bytes) == true)
            return;
        string folder = Guard(path, "written", () => Path.GetDirectoryName(Path.GetFullPath(path)) ?? "."), draft = precious ? path + ".tmp" : Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
        Writing.EnterReadLock();
        try
        {
            Guard(path, "written", () =>
            {
                Directory.CreateDirectory(folder);
                using (var stream = new FileStream(draft, FileMode.Create, FileAccess.Write, FileShare.None))
                {
                    stream.Write(bytes, 0, bytes.Length);
                    stream.Flush(flushToDisk: precious);
                }
#if NET
                File.Move(draft, path, overwrite: true);
#else
                if (File.Exists(path))
                    File.Replace(draft, path, null);
                else
                    File.Move(draft, path);
#endif
                return true;
            });
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
            Writing.ExitReadLock();
        }
    }

    /// <summary>For a process that is about to end: waits for the writes that have begun, and lets no other begin.</summary>
    public static void StopWriting() => _ = Writing.IsWriteLockHeld || Writing.TryEnterWriteLock(TimeSpan.FromSeconds(5));

    /// <summary>The files under a folder with one of some endings, in the same order on every platform.</summary>
    public static string[] Under(string folder, params string[] endings) => Guard(folder, "read", () => Directory
        .EnumerateFiles(Gate.Value?.Admit(folder) ?? folder, "*", new EnumerationOptions { RecurseSubdirectories = true })
        .Where(path => endings.Any(ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase)) && !Path.GetFileName(path).StartsWith('.'))
        .OrderBy(path => path.Replace('\\', '/'), StringComparer.Ordinal).ToArray());

    /// <summary>A path written in a file, which is relative to that file and may have either kind of slash.</summary>
    public static string Beside(string file, string path) => Path.Combine(Path.GetDirectoryName(file) ?? "", path.Replace('\\', '/'));

    public static string Relative(string folder, string path) => Path.GetRelativePath(Path.GetFullPath(folder == "" ? "." : folder), Path.GetFullPath(path)).Replace('\\', '/');

    static Stream OpenRaw(string path) =>
        Gate.Value?.Draft(Gate.Value.Admit(path)) is { } draft ? new MemoryStream(draft)
        : Directory.Exists(path) ? throw new DecorumException(new Source(path), "this is a folder. Name a file in it.")
        : !File.Exists(path) ? throw new DecorumException(new Source(path), "there is no such file. Check the path.")
        : Guard(path, "read", () => (Stream)File.OpenRead(path));

    static StreamReader OpenText(string path)
    {
        bool packed = Head(OpenRaw(path)) is [0x1F, 0x8B, ..];
        // Without a byte order mark, UTF-16 shows as a zero beside the first letter.
        Encoding encoding = Head(Open()) switch
        {
            [not 0, 0, not 0, 0] => Encoding.Unicode,
            [0, not 0, 0, not 0] => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };
        return new StreamReader(Open(), encoding, detectEncodingFromByteOrderMarks: true);

        Stream Open() => packed ? new GZipStream(OpenRaw(path), CompressionMode.Decompress) : OpenRaw(path);
    }

    static byte[] Head(Stream stream)
    {
        using var reader = new BinaryReader(stream);
        return reader.ReadBytes(4);
    }

    static T Guard<T>(string path, string done, Func<T> action)
    {
        try
        {
            return action();
        }
        catch (InvalidDataException)
        {
            throw new DecorumException(new Source(path), "this gzip file is damaged. Pack it again.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw new DecorumException(new Source(path), $"it cannot be {done} ({error.Message.TrimEnd('.')}). Check the path, its permissions and the space on the disk.");
        }
    }

    static DecorumException TooLarge(string path) => new(new Source(path), Invariant($"it holds over {Limits.FileBytes >> 20} MB, which is the limit. Split it."));
}
