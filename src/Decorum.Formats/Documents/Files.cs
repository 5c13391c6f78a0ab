using System.Text;

namespace Decorum.Formats.Documents;

/// <summary>Reads files, and writes them whole or not at all. Every failure is an error that names the file.</summary>
internal static class Files
{
    static readonly ReaderWriterLockSlim Writing = new();

    /// <summary>While it is set, the work of this flow, on any thread, reads and writes through it.</summary>
    public static AsyncLocal<IFileGate?> Gate { get; } = new();

    public static byte[] ReadBytes(string path)
    {
        using Stream stream = OpenRaw(path);
        return Guard(path, "read", () =>
            new BinaryReader(stream).ReadBytes(
                stream.Length <= Limits.FileBytes ? (int)stream.Length : throw TooLarge(path)
            )
        );
    }

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <param name="path">The file.</param>
    /// <param name="bytes">All that it is to hold.</param>
    /// <param name="precious">It is on the disk before it replaces the old one, and the next write reuses a draft that a crash left.</param>
    public static void Write(string path, byte[] bytes, bool precious = false)
    {
        if (Gate.Value?.TakeWrite(path, bytes) == true)
            return;
        string folder = Guard(path, "written", () => Path.GetDirectoryName(Path.GetFullPath(path)) ?? "."),
            draft = precious ? path + ".tmp" : Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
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
    public static void StopWriting() =>
        _ = Writing.IsWriteLockHeld || Writing.TryEnterWriteLock(TimeSpan.FromSeconds(5));

    /// <summary>The files under a folder with one of some endings, in the same order on every platform.</summary>
    public static string[] Under(string folder, params string[] endings) =>
        Guard(folder, "read", () =>
            Directory
                .EnumerateFiles(
                    Gate.Value?.Admit(folder) ?? folder,
                    "*",
                    new EnumerationOptions { RecurseSubdirectories = true }
                )
                .Where(path =>
                    endings.Any(ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
                    && !Path.GetFileName(path).StartsWith('.')
                )
                .OrderBy(path => path.Replace('\\', '/'), StringComparer.Ordinal)
                .ToArray()
        );

    /// <summary>A path written in a file, which is relative to that file and may have either kind of slash.</summary>
    public static string Beside(string file, string path) =>
        Path.Combine(Path.GetDirectoryName(file) ?? "", path.Replace('\\', '/'));

    public static string Relative(string folder, string path) =>
        Path.GetRelativePath(Path.GetFullPath(folder == "" ? "." : folder), Path.GetFullPath(path)).Replace('\\', '/');

    public static Stream OpenRaw(string path) =>
        Gate.Value?.Draft(Gate.Value.Admit(path)) is { } draft ? new MemoryStream(draft)
        : Directory.Exists(path) ? throw new DecorumException(new Source(path), "this is a folder. Name a file in it.")
        : !File.Exists(path) ? throw new DecorumException(new Source(path), "there is no such file. Check the path.")
        : Guard(path, "read", () => (Stream)File.OpenRead(path));

    public static T Guard<T>(string path, string done, Func<T> action)
    {
        try
        {
            return action();
        }
        catch (InvalidDataException)
        {
            throw new DecorumException(new Source(path), "this gzip file is damaged. Pack it again.");
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw new DecorumException(
                new Source(path),
                $"it cannot be {done} ({error.Message.TrimEnd('.')}). Check the path, its permissions and the space on the disk."
            );
        }
    }

    public static DecorumException TooLarge(string path) =>
        new(new Source(path), Invariant($"it holds over {Limits.FileBytes >> 20} MB, which is the limit. Split it."));
}
