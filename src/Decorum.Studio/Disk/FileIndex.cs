namespace Decorum.Studio.Disk;

/// <summary>A file that Studio can open.</summary>
/// <param name="Path">From the project's folder, with forward slashes.</param>
/// <param name="Kind">One of plan, recipes, kit, world, level and scene.</param>
/// <param name="Stamp">Changes when the file does.</param>
internal sealed record ListedFile(string Path, string Kind, string Stamp);

/// <summary>
/// Lists the files of the current folder that Studio can open. The page asks often, so a file is read again only when
/// it has changed. Not for several threads at once.
/// </summary>
/// <param name="namedFiles">Files to list as well, which may lie elsewhere.</param>
internal sealed class FileIndex(IReadOnlyList<string> namedFiles)
{
    // These two cut the search short when Studio is opened on something huge, such as a home folder.
    const int MaxEntries = 20_000;
    const int MaxDepth = 6;

    /// <summary>Folders that tools and engines fill.</summary>
    static readonly string[] SkippedFolders = ["node_modules", "bin", "obj", "artifacts", "schemas", "Library", "Temp"];

    readonly Dictionary<string, (string Stamp, string? Kind)> seen = [];

    /// <summary>Whether a file is in one of the text formats that the page edits.</summary>
    public static bool IsEditable(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml" or ".json" or ".xml";

    public ListedFile[] List()
    {
        IEnumerable<FileInfo> found = EntriesUnder(".", MaxDepth).Take(MaxEntries).OfType<FileInfo>();
        IEnumerable<string> paths = found.Select(file => Files.Relative(".", file.FullName)).Union(namedFiles);

        List<ListedFile> listed = [];
        foreach (string path in paths.Order(StringComparer.Ordinal))
        {
            var (stamp, kind) = Identify(path);
            if (kind is not null)
                listed.Add(new ListedFile(path, kind, stamp));
        }
        return [.. listed];
    }

    /// <summary>Files first, and then each folder with its contents. Folders too count towards the limit.</summary>
    static IEnumerable<FileSystemInfo> EntriesUnder(string folder, int depthLeft)
    {
        if (!Directory.Exists(folder))
            yield break;

        var options = new EnumerationOptions { AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint };
        IEnumerable<FileSystemInfo> entries = new DirectoryInfo(folder).EnumerateFileSystemInfos("*", options);
        foreach (FileSystemInfo entry in entries.OrderBy(entry => entry is DirectoryInfo))
        {
            if (entry is FileInfo)
            {
                yield return entry;
            }
            else if (depthLeft > 0 && !SkippedFolders.Contains(entry.Name))
            {
                yield return entry;
                foreach (FileSystemInfo inner in EntriesUnder(entry.FullName, depthLeft - 1))
                    yield return inner;
            }
        }
    }

    (string Stamp, string? Kind) Identify(string path)
    {
        bool wasSeen = seen.TryGetValue(path, out var last);
        // No change can make a model or a picture into a file that Studio opens.
        if (wasSeen && last.Kind is null && !IsEditable(path))
            return last;

        string stamp = Project.Stamp(path);
        if (wasSeen && last.Stamp == stamp)
            return last;

        // A file that is emptied in the course of editing stays what it was.
        string? kind = (namedFiles.Contains(path) ? FileKinds.OfNamed(path) : FileKinds.Of(path)) ?? last.Kind;
        seen[path] = (stamp, kind);
        return (stamp, kind);
    }
}
