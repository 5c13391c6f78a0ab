using System.Security.Cryptography;
using System.Text;

namespace Decorum.Formats.Batches;

/// <summary>
/// Leaves a marker file in each finished folder of a batch, with a hash of all that its contents were made from. A run
/// that resumes skips a folder whose hash is still right and whose files are all there.
/// </summary>
/// <param name="settings">Every option that changes a result.</param>
/// <param name="resume">Whether finished folders are skipped.</param>
internal sealed class DoneMarkers(string settings, bool resume) : IFileGate
{
    const string MarkerName = ".done";

    readonly SortedSet<string> sharedInputs = new(StringComparer.Ordinal);
    string? sharedFingerprint;

    /// <summary>Runs something that reads what the whole batch depends on, such as kits, and notes the files.</summary>
    public T Watch<T>(Func<T> read)
    {
        Files.Gate.Value = this;
        try
        {
            return read();
        }
        finally
        {
            Files.Gate.Value = null;
        }
    }

    /// <summary>Writes a folder, unless it is finished.</summary>
    /// <param name="folder">Where the files go.</param>
    /// <param name="subject">What this folder alone is made from.</param>
    /// <param name="files">The names of the files that it is to hold.</param>
    /// <param name="write">Writes them, and returns a number to be remembered.</param>
    /// <returns>Whether it was skipped, and that number.</returns>
    public (bool Skipped, int Remembered) Once(
        string folder,
        string subject,
        IEnumerable<string> files,
        Func<int> write
    )
    {
        string marker = Path.Combine(folder, MarkerName);
        string hash = Hash(Encoding.UTF8.GetBytes(SharedFingerprint() + subject));
        bool maySkip = resume && files.All(file => File.Exists(Path.Combine(folder, file)));
        if (maySkip && ReadMarker(marker, hash) is { } remembered)
            return (true, remembered);

        // A folder that is cut off while it is rewritten must not pass for what it was.
        if (File.Exists(marker))
            Files.Write(marker, "");
        int number = write();
        Files.Write(marker, Invariant($"{hash} {number}\n"));
        return (false, number);
    }

    // As a gate, it notes what is read and lets everything through.
    string IFileGate.Admit(string path)
    {
        lock (sharedInputs)
            sharedInputs.Add(path);
        return path;
    }

    byte[]? IFileGate.Draft(string path) => null;

    bool IFileGate.TakeWrite(string path, byte[] bytes) => false;

    /// <summary>The number that a marker remembers, or null if it is missing or has another hash.</summary>
    static int? ReadMarker(string marker, string hash)
    {
        if (!File.Exists(marker))
            return null;
        string[] fields = Encoding.UTF8.GetString(Files.ReadBytes(marker)).Split(' ', '\n');
        if (fields.Length < 2 || fields[0] != hash)
            return null;
        return int.TryParse(fields[1], out int remembered) ? remembered : null;
    }

    /// <summary>Stands for what all folders depend on: the watched files, the settings and the version.</summary>
    string SharedFingerprint()
    {
        lock (sharedInputs)
        {
            if (sharedFingerprint is null)
            {
                IEnumerable<string> hashes = sharedInputs
                    .Where(File.Exists)
                    .Select(path => Hash(Files.ReadBytes(path)));
                string version = typeof(DoneMarkers).Assembly.GetName().Version!.ToString();
                sharedFingerprint = string.Join("\n", hashes.Append(settings).Append(version));
            }
            return sharedFingerprint;
        }
    }

    public static string Hash(byte[] bytes)
    {
        using var sha = SHA256.Create();
        return Convert.ToBase64String(sha.ComputeHash(bytes));
    }
}
