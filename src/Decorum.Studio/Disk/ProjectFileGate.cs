using System.Collections.Concurrent;
using System.Text;

namespace Decorum.Studio.Disk;

/// <summary>Keeps one request within the project and its kits. It reads unsaved files as the page has them, and writes nothing.</summary>
internal sealed class ProjectFileGate(IReadOnlyList<string> allowed, IReadOnlyDictionary<string, string> unsaved)
    : IFileGate
{
    readonly Dictionary<string, string> drafts = unsaved
        .DistinctBy(draft => Path.GetFullPath(draft.Key))
        .ToDictionary(draft => Path.GetFullPath(draft.Key), draft => draft.Value);

    /// <summary>What the request would have written.</summary>
    public ConcurrentDictionary<string, byte[]> Written { get; } = [];

    /// <summary>The full path, with every link on the way followed.</summary>
    public static string Real(string path, int hops = 0)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;
        path = Path.Combine(parent = Real(parent, hops), Path.GetFileName(path));
        return new FileInfo(path).LinkTarget is not { } target ? path
            : hops < 32 ? Real(Path.Combine(parent, target), hops + 1)
            : throw new DecorumException(new Source(path), "its links go round in a loop. Mend them.");
    }

    public static bool Within(string folder, string path) =>
        Path.GetRelativePath(folder, Real(path)) is var relative
        && !Path.IsPathRooted(relative)
        && relative.Split('/', '\\')[0] != "..";

    public string Admit(string path) =>
        path != "" && !path.Contains('\0') && allowed.Any(folder => Within(folder, path))
            ? path
            : throw new DecorumException(
                new Source(path),
                "this is outside the project and its kits, where Studio does not read. Move it in, or start Studio on a folder that holds it."
            );

    public byte[]? Draft(string path) =>
        drafts.TryGetValue(Path.GetFullPath(path), out string? text) ? Encoding.UTF8.GetBytes(text) : null;

    public bool TakeWrite(string path, byte[] bytes)
    {
        Written[path.Replace('\\', '/')] = bytes;
        return true;
    }

    /// <summary>Changes whenever what would be read from a file does.</summary>
    public string Stamp(string path) =>
        drafts.TryGetValue(Path.GetFullPath(Admit(path)), out string? text) ? text : Project.Stamp(path);
}
