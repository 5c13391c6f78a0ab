using System.Text;

namespace Decorum.Formats.Documents;

/// <summary>Reads files, and writes them whole or not at all. Every failure is an error that names the file.</summary>
internal static class Files
{
    /// <summary>How long a process that is ending waits for its writes, so that a stuck disk cannot hold it.</summary>
    static readonly TimeSpan StopTimeout = TimeSpan.FromSeconds(5);

    /// <summary>
    /// Writes share this lock as its "readers", so any number run at once. <see cref="StopWriting"/> takes it alone.
    /// </summary>
    static readonly ReaderWriterLockSlim ShutdownLock = new();

    /// <summary>While it is set, the work of this flow, on any thread, reads and writes through it.</summary>
    public static AsyncLocal<IFileGate?> Gate { get; } = new();

    public static byte[] ReadBytes(string path)
    {
        using Stream stream = OpenRaw(path);
        return Guard(path, "read", () =>
        {
            if (stream.Length > Limits.FileBytes)
                throw TooLarge(path);
            return new BinaryReader(stream).ReadBytes((int)stream.Length);
        });
    }

    /// <summary>Opens a file's bytes as they are, or the gate's unsaved draft of it.</summary>
    public static Stream OpenRaw(string path)
    {
        if (Gate.Value is { } gate && gate.Draft(gate.Admit(path)) is { } unsaved)
            return new MemoryStream(unsaved);
        if (Directory.Exists(path))
            throw new DecorumException(new Source(path), "this is a folder. Name a file in it.");
        if (!File.Exists(path))
            throw new DecorumException(new Source(path), "there is no such file. Check the path.");
        return Guard(path, "read", () => File.OpenRead(path));
    }

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Writes a draft beside the file, and then renames it into place.</summary>
    /// <param name="path">The file.</param>
    /// <param name="bytes">All that it is to hold.</param>
    /// <param name="precious">
    /// It is on the disk before it replaces the old one, and the next write reuses a draft that a crash left.
    /// </param>
    public static void Write(string path, byte[] bytes, bool precious = false)
    {
        if (Gate.Value?.TakeWrite(path, bytes) == true)
            return;

        string folder = Guard(path, "written", () => Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
        string draft = precious ? path + ".tmp" : Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
        ShutdownLock.EnterReadLock();
        try
        {
            Guard(path, "written", () =>
            {
                Directory.CreateDirectory(folder);
                WriteDraft(draft, bytes, flushToDisk: precious);
                MoveIntoPlace(draft, path);
            });
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
            ShutdownLock.ExitReadLock();
        }
    }

    /// <summary>
    /// For a process that is about to end: waits for the writes that have begun, and lets no other begin.
    /// </summary>
    public static void StopWriting()
    {
        if (!ShutdownLock.IsWriteLockHeld)
            _ = ShutdownLock.TryEnterWriteLock(StopTimeout);
    }

    /// <summary>The files under a folder with one of some endings, in the same order on every platform.</summary>
    public static string[] Under(string folder, params string[] endings) => Guard(folder, "read", () =>
        {
            string admitted = Gate.Value?.Admit(folder) ?? folder;
            var options = new EnumerationOptions { RecurseSubdirectories = true };
            return Directory
                .EnumerateFiles(admitted, "*", options)
                .Where(path => HasEnding(path, endings) && !IsHidden(path))
                .OrderBy(WithForwardSlashes, StringComparer.Ordinal)
                .ToArray();
        });

    /// <summary>A path written in a file, which is relative to that file and may have either kind of slash.</summary>
    public static string Beside(string file, string path) =>
        Path.Combine(Path.GetDirectoryName(file) ?? "", WithForwardSlashes(path));

    /// <summary>The way from a folder to a path, spelt the same on every platform.</summary>
    public static string Relative(string folder, string path)
    {
        string from = Path.GetFullPath(folder == "" ? "." : folder);
        return WithForwardSlashes(Path.GetRelativePath(from, Path.GetFullPath(path)));
    }

    /// <summary>Does something with a file, and turns a failure of the file system into a message.</summary>
    /// <param name="path">The file that the message names.</param>
    /// <param name="done">"read" or "written", to finish "it cannot be".</param>
    /// <param name="action">The work.</param>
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
        catch (Exception error) when (IsFileSystemError(error))
        {
            string cause = error.Message.TrimEnd('.');
            throw new DecorumException(
                new Source(path),
                $"it cannot be {done} ({cause}). Check the path, its permissions and the space on the disk."
            );
        }
    }

    /// <summary>The error for a file that is beyond the limit of size.</summary>
    public static DecorumException TooLarge(string path)
    {
        long megabytes = Limits.FileBytes >> 20;
        return new(new Source(path), Invariant($"it holds over {megabytes} MB, which is the limit. Split it."));
    }

    static void Guard(string path, string done, Action action) => Guard(path, done, () =>
        {
            action();
            return true;
        });

    static bool IsFileSystemError(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    static void WriteDraft(string draft, byte[] bytes, bool flushToDisk)
    {
        using var stream = new FileStream(draft, FileMode.Create, FileAccess.Write, FileShare.None);
        stream.Write(bytes, 0, bytes.Length);
        stream.Flush(flushToDisk);
    }

    public static void MoveIntoPlace(string draft, string path)
    {
#if NET
        File.Move(draft, path, overwrite: true);
#else
        if (File.Exists(path))
            File.Replace(draft, path, null);
        else
            File.Move(draft, path);
#endif
    }

    static bool HasEnding(string path, string[] endings) =>
        endings.Any(ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    static bool IsHidden(string path) => Path.GetFileName(path).StartsWith('.');

    static string WithForwardSlashes(string path) => path.Replace('\\', '/');
}
