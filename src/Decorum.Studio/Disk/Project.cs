using System.Security.Cryptography;
using System.Text;

namespace Decorum.Studio.Disk;

/// <summary>A file that Studio can open.</summary>
/// <param name="Path">From the project's folder, with forward slashes.</param>
/// <param name="Kind">One of plan, recipes, kit, world and level.</param>
/// <param name="Stamp">Changes when the file does.</param>
internal sealed record Listed(string Path, string Kind, string Stamp);

/// <summary>A file's text, and the version that a save must name.</summary>
internal sealed record Opened(string Text, string Version, string Stamp);

/// <summary>The folder that Studio was opened on, which is the current one, and the kits that go with it.</summary>
internal sealed class Project
{
    const int MostEntries = 20_000;
    static readonly string[] Skipped = ["node_modules", "bin", "obj", "artifacts", "schemas", "Library", "Temp"];

    readonly Lock turn = new();
    readonly Dictionary<string, (string Stamp, string? Kind)> seen = [];
    readonly string[] named;

    /// <param name="files">Files that were named on the command line, which may lie elsewhere.</param>
    /// <param name="modelFolders">The folders of the packs that were named there.</param>
    public Project(IEnumerable<string> files, IEnumerable<string> modelFolders)
    {
        named = [.. files];
        Readable =
        [
            Root,
            .. named.Select(file => ProjectFileGate.Real(file)),
            .. modelFolders.Select(folder => ProjectFileGate.Real(folder)),
        ];
        // Only what the kits name now is let in, so that no request can widen the fence by writing a kit.
        Readable =
        [
            .. Readable,
            .. List()
                .Where(file => file.Kind == "kit")
                .SelectMany(kit => FilesOfKit(kit.Path))
                .Select(path => ProjectFileGate.Real(path)),
        ];
    }

    public string Root { get; } = ProjectFileGate.Real(".");

    public IReadOnlyList<string> Readable { get; }

    public static string Stamp(string path) =>
        new FileInfo(ProjectFileGate.Real(path)) is { Exists: true } file
            ? Invariant($"{file.LastWriteTimeUtc.Ticks}-{file.Length}")
            : "";

    public Listed[] List()
    {
        lock (turn)
        {
            return
            [
                .. Under(".", 6)
                    .Take(MostEntries)
                    .OfType<string>()
                    .Select(path => Files.Relative(".", path))
                    .Union(named)
                    .Order(StringComparer.Ordinal)
                    .Select(path => Glance(path) is (var stamp, { } kind) ? new Listed(path, kind, stamp) : null)
                    .OfType<Listed>(),
            ];
        }
    }

    public Opened Open(string path)
    {
        Check(path);
        // In this order, a change meanwhile makes the version stale, which a save then refuses.
        (string stamp, string version) = (Stamp(path), Version(Files.ReadBytes(path)));
        return new Opened(TextFiles.Read(path), version, stamp);
    }

    /// <summary>Writes a file whole, in the encoding and line ends that it had. Null, with nothing written, if it is no longer the version given.</summary>
    /// <param name="path">The file.</param>
    /// <param name="text">All that it is to hold.</param>
    /// <param name="version">As it was opened, or null for a file that must not exist yet.</param>
    public Opened? Save(string path, string text, string? version)
    {
        Check(path);
        lock (turn)
        {
            byte[]? old = File.Exists(path) ? Files.ReadBytes(path) : null;
            if ((old is null ? null : Version(old)) != version)
                return null;
            byte[] bytes = Like(old ?? [], text);
            Files.Write(ProjectFileGate.Real(path), bytes);
            return new Opened(text, Version(bytes), Stamp(path));
        }
    }

    static string Version(byte[] bytes) => Convert.ToHexString(SHA256.HashData(bytes));

    static byte[] Like(byte[] old, string text)
    {
        using var reader = new StreamReader(
            new MemoryStream(old),
            new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)
        );
        text = text.ReplaceLineEndings(reader.ReadToEnd().Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n");
        return [.. reader.CurrentEncoding.GetPreamble(), .. reader.CurrentEncoding.GetBytes(text)];
    }

    static string[] FilesOfKit(string kit)
    {
        try
        {
            return
            [
                Files.Beside(kit, Document.Read(kit)["models"]?.Text ?? "."),
                Formats.Props.MeasurementFile.PathFor(kit),
            ];
        }
        catch (DecorumException)
        {
            return [];
        }
    }

    /// <summary>The files, and a null for each folder, so that the search of a huge tree can be cut short.</summary>
    static IEnumerable<string?> Under(string folder, int depth) =>
        !Directory.Exists(folder)
            ? []
            : new DirectoryInfo(folder)
                .EnumerateFileSystemInfos(
                    "*",
                    new EnumerationOptions { AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint }
                )
                .OrderBy(entry => entry is DirectoryInfo)
                .SelectMany(entry =>
                    entry is FileInfo ? [entry.FullName]
                    : depth == 0 || Skipped.Contains(entry.Name) ? []
                    : Under(entry.FullName, depth - 1).Prepend(null)
                );

    (string Stamp, string? Kind) Glance(string path)
    {
        bool known = seen.TryGetValue(path, out var last);
        string stamp = known && last.Kind is null && !Editable(path) ? last.Stamp : Stamp(path);
        // A file that is emptied in the course of editing stays what it was.
        return known && last.Stamp == stamp ? last : seen[path] = (stamp, FileKinds.Of(path) ?? last.Kind);
    }

    static bool Editable(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml" or ".json" or ".xml";

    void Check(string path)
    {
        bool plain =
            path != ""
            && !path.Contains('\0')
            && !Path.IsPathRooted(path)
            && !path.Split('/', '\\').Any(part => part.StartsWith('.') || part.Contains(':'));
        if (
            !(named.Contains(path) || (plain && ProjectFileGate.Within(Root, path)))
            || !Editable(path)
            || (File.Exists(path) && !List().Any(file => file.Path == path))
        )
            throw new DecorumException(
                new Source(path),
                "Studio edits only the plans, recipes, kits and worlds of its project, in YAML, JSON or XML. Pick another name."
            );
    }
}
