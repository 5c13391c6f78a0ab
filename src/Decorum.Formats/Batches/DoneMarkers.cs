using System.Security.Cryptography;
using System.Text;

namespace Decorum.Formats.Batches;

/// <summary>
/// Leaves a file in each finished folder of a batch, with a hash of all that its contents were made from. A run that resumes
/// skips a folder whose hash is still right and whose files are all there.
/// </summary>
/// <param name="settings">Every option that changes a result.</param>
/// <param name="resume">Whether finished folders are skipped.</param>
internal sealed class DoneMarkers(string settings, bool resume) : IFileGate
{
    const string Name = ".done";
    readonly SortedSet<string> inputs = new(StringComparer.Ordinal);
    string? common;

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
        string path = Path.Combine(folder, Name),
            hash = Hash(Encoding.UTF8.GetBytes(Common() + subject));
        if (
            resume
            && files.Append(Name).All(file => File.Exists(Path.Combine(folder, file)))
            && Encoding.UTF8.GetString(Files.ReadBytes(path)).Split(' ', '\n') is [var found, var text, ..]
            && found == hash
            && int.TryParse(text, out int remembered)
        )
            return (true, remembered);
        // A folder that is cut off while it is rewritten must not pass for what it was.
        if (File.Exists(path))
            Files.Write(path, "");
        int number = write();
        Files.Write(path, Invariant($"{hash} {number}\n"));
        return (false, number);
    }

    string IFileGate.Admit(string path)
    {
        lock (inputs)
            inputs.Add(path);
        return path;
    }

    byte[]? IFileGate.Draft(string path) => null;

    bool IFileGate.TakeWrite(string path, byte[] bytes) => false;

    string Common()
    {
        lock (inputs)
            return common ??= string.Join(
                "\n",
                inputs
                    .Where(File.Exists)
                    .Select(path => Hash(Files.ReadBytes(path)))
                    .Append(settings)
                    .Append(typeof(DoneMarkers).Assembly.GetName().Version!.ToString())
            );
    }

    static string Hash(byte[] bytes)
    {
        using var sha = SHA256.Create();
        return Convert.ToBase64String(sha.ComputeHash(bytes));
    }
}
