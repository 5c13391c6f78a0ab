using System.Text;

namespace Decorum.Formats.Levels;

/// <summary>
/// The file that a scan is written to. What it held before, with any corrections by hand, is never lost.
/// </summary>
internal sealed class ScannedPlanFile
{
    static readonly string[] Endings = [".yaml", ".yml", ".json"];

    readonly string level;

    /// <param name="path">The plan's.</param>
    /// <param name="level">That of the mesh or the map.</param>
    public ScannedPlanFile(string path, string level)
    {
        Path = path;
        this.level = level;
        if (!Endings.Any(ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase)))
            throw new DecorumException(
                new Source(path),
                "a plan is a .yaml or a .json file. Name one, as in --out plan.yaml."
            );
        if (IsLevel(path))
            throw new DecorumException(new Source(path), "this is the level itself. Name another file for its plan.");
    }

    public string Path { get; }

    public string PicturePath => System.IO.Path.ChangeExtension(Path, ".svg");

    /// <summary>The plan that the file holds now, if it holds one.</summary>
    public Plan? ReadEarlier(Action<string> warn)
    {
        if (!File.Exists(Path))
            return null;
        try
        {
            return PlanFile.Read(Path);
        }
        catch (DecorumException error)
        {
            warn($"warning: the rooms get new ids, since the earlier plan cannot be read. {error.Message}");
            return null;
        }
    }

    /// <summary>The units that the same level was scanned with before, so that they need not be given again.</summary>
    public MeshUnits? UnitsOf(Plan? earlier)
    {
        if (earlier?.Origin is not { } origin || !IsLevel(origin.File))
            return null;
        return MeshUnits.Of(origin) == MeshUnits.Usual ? null : MeshUnits.Of(origin);
    }

    /// <returns>The copy that was made of the file, if it held something else.</returns>
    public string? Write(Plan plan)
    {
        byte[] text = Encoding.UTF8.GetBytes(PlanWriter.TextFor(plan, Path));
        string? backup = null;
        if (File.Exists(Path) && Files.ReadBytes(Path) is var before && !before.SequenceEqual(text))
        {
            backup = Enumerable.Range(1, int.MaxValue).Select(BackupPath).First(path => !File.Exists(path));
            Files.Write(backup, before, precious: true);
        }
        Files.Write(Path, text);
        return backup;
    }

    string BackupPath(int number) => Invariant($"{Path}.{number}.bak");

    bool IsLevel(string path) =>
        Files.Guard(level, "read", () => System.IO.Path.GetFullPath(path) == System.IO.Path.GetFullPath(level));
}
