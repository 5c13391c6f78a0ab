using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace Decorum.Studio.Disk;

/// <summary>
/// Keeps one request within the project and its kits. It reads unsaved files as the page has them, and writes nothing.
/// </summary>
/// <param name="allowed">The real paths of the files and folders that may be read.</param>
/// <param name="unsaved">The text of each file that has unsaved changes.</param>
internal sealed class ProjectFileGate(IReadOnlyList<string> allowed, IReadOnlyDictionary<string, string> unsaved)
    : IFileGate
{
    readonly Dictionary<string, string> draftsByFullPath = unsaved
        .DistinctBy(draft => Path.GetFullPath(draft.Key))
        .ToDictionary(draft => Path.GetFullPath(draft.Key), draft => draft.Value);

    /// <summary>The gate of the request that a view is answering.</summary>
    public static ProjectFileGate Current => (ProjectFileGate)Files.Gate.Value!;

    /// <summary>What the request would have written.</summary>
    public ConcurrentDictionary<string, byte[]> Written { get; } = [];

    public string Admit(string path)
    {
        bool isWellFormed = path != "" && !path.Contains('\0');
        if (isWellFormed && allowed.Any(folder => RealPaths.IsWithin(folder, path)))
            return path;
        throw new DecorumException(
            new Source(path),
            "this is outside the project and its kits, where Studio does not read. "
                + "Move it in, or start Studio on a folder that holds it."
        );
    }

    public byte[]? Draft(string path) => HasDraft(path, out string? text) ? Encoding.UTF8.GetBytes(text) : null;

    public bool TakeWrite(string path, byte[] bytes)
    {
        Written[path.Replace('\\', '/')] = bytes;
        return true;
    }

    /// <summary>Changes whenever what would be read from a file does.</summary>
    public string Stamp(string path)
    {
        Admit(path);
        return HasDraft(path, out string? text) ? text : Project.Stamp(path);
    }

    bool HasDraft(string path, [NotNullWhen(true)] out string? text) =>
        draftsByFullPath.TryGetValue(Path.GetFullPath(path), out text);
}
