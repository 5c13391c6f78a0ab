using System.Security.Cryptography;
using System.Text;
using Decorum.Formats.LevelMeshes;
using Decorum.Formats.Levels;
using Decorum.Formats.Props;

namespace Decorum.Studio.Disk;

/// <summary>A file's text, and the version that a save must name.</summary>
internal sealed record OpenedFile(string Text, string Version, string Stamp);

/// <summary>The folder that Studio was opened on, which is the current one, and the kits that go with it.</summary>
internal sealed class Project
{
    readonly Lock diskLock = new();
    readonly string[] namedFiles;
    readonly FileIndex index;

    /// <param name="files">Files that were named on the command line, which may lie elsewhere.</param>
    /// <param name="modelFolders">The folders of the packs that were named there.</param>
    public Project(IEnumerable<string> files, IEnumerable<string> modelFolders)
    {
        namedFiles = [.. files];
        index = new FileIndex(namedFiles);

        List<string> readable = [Root, .. namedFiles.Concat(modelFolders).Select(RealPaths.Resolve)];
        // Only what the kits name now is let in, so that no request can widen its reach by writing a kit.
        foreach (ListedFile kit in List().Where(file => file.Kind == "kit"))
            readable.AddRange(PathsUsedBy(kit.Path).Select(RealPaths.Resolve));
        readable.AddRange(namedFiles.SelectMany(LevelOf).Select(RealPaths.Resolve));
        Readable = readable;
    }

    public string Root { get; } = RealPaths.Resolve(".");

    /// <summary>The real paths of the files and folders that a request may read.</summary>
    public IReadOnlyList<string> Readable { get; }

    /// <summary>A cheap sign of change: a file's time and length, or nothing if it is missing.</summary>
    public static string Stamp(string path)
    {
        var file = new FileInfo(RealPaths.Resolve(path));
        return file.Exists ? Invariant($"{file.LastWriteTimeUtc.Ticks}-{file.Length}") : "";
    }

    public ListedFile[] List()
    {
        lock (diskLock)
            return index.List();
    }

    public OpenedFile Open(string path)
    {
        RequireEditable(path);
        // In this order, a change meanwhile makes the version stale, which a save then refuses.
        string stamp = Stamp(path);
        string version = VersionOf(Files.ReadBytes(path));
        string text = TextFiles.Read(path);
        return new OpenedFile(text, version, stamp);
    }

    /// <summary>Writes a file whole, in the encoding and line ends that it had.</summary>
    /// <param name="path">The file.</param>
    /// <param name="text">All that it is to hold.</param>
    /// <param name="version">As it was opened, or null for a file that must not exist yet.</param>
    /// <returns>Null, with nothing written, if the file is no longer that version.</returns>
    public OpenedFile? Save(string path, string text, string? version)
    {
        RequireEditable(path);
        lock (diskLock)
        {
            byte[]? onDisk = File.Exists(path) ? Files.ReadBytes(path) : null;
            string? versionOnDisk = onDisk is null ? null : VersionOf(onDisk);
            if (versionOnDisk != version)
                return null;

            byte[] bytes = EncodeLike(onDisk ?? [], text);
            Files.Write(RealPaths.Resolve(path), bytes);
            return new OpenedFile(text, VersionOf(bytes), Stamp(path));
        }
    }

    static string VersionOf(byte[] bytes) => Convert.ToHexString(SHA256.HashData(bytes));

    /// <summary>Encodes a text with the encoding, byte order mark and line ends of an earlier one.</summary>
    static byte[] EncodeLike(byte[] original, string text)
    {
        var plainUtf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        using var reader = new StreamReader(new MemoryStream(original), plainUtf8);
        string lineEnd = reader.ReadToEnd().Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        // The reader knows the encoding only once it has read.
        Encoding encoding = reader.CurrentEncoding;
        return [.. encoding.GetPreamble(), .. encoding.GetBytes(text.ReplaceLineEndings(lineEnd))];
    }

    /// <summary>A kit's folder of models and its file of measurements. None if the kit cannot be read.</summary>
    static string[] PathsUsedBy(string kit)
    {
        try
        {
            string models = Document.Read(kit)["models"]?.Text ?? ".";
            return [Files.Beside(kit, models), MeasurementFile.PathFor(kit)];
        }
        catch (DecorumException)
        {
            return [];
        }
    }

    /// <summary>
    /// The mesh that a plan was found in, or its folder if its buffers and materials may be beside it.
    /// </summary>
    static string[] LevelOf(string plan)
    {
        try
        {
            if (FileKinds.Of(plan) != "plan" || OwnLevel.ReadOrigin(Document.Read(plan)) is not { File: var level })
                return [];
            bool hasSideFiles = LevelMesh.Is(level) && !level.EndsWith(".glb", StringComparison.OrdinalIgnoreCase);
            return [hasSideFiles ? Path.GetDirectoryName(level)! : level];
        }
        catch (DecorumException)
        {
            return [];
        }
    }

    /// <summary>Whether a path is relative, and has no part that climbs, is hidden or names a drive.</summary>
    static bool IsPlain(string path)
    {
        if (path == "" || path.Contains('\0') || Path.IsPathRooted(path))
            return false;
        return !path.Split('/', '\\').Any(part => part.StartsWith('.') || part.Contains(':'));
    }

    void RequireEditable(string path)
    {
        bool inProject = namedFiles.Contains(path) || (IsPlain(path) && RealPaths.IsWithin(Root, path));
        if (inProject && FileIndex.IsEditable(path) && IsNewOrListed(path))
            return;
        throw new DecorumException(
            new Source(path),
            "Studio edits only the plans, recipes, kits and worlds of its project, in YAML, JSON or XML. "
                + "Pick another name."
        );
    }

    /// <summary>A file that is there and is not listed belongs to some other program.</summary>
    bool IsNewOrListed(string path) => !File.Exists(path) || List().Any(file => file.Path == path);
}
