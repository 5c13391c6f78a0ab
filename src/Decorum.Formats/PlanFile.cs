using Decorum.Formats.LevelMeshes;
using Decorum.Formats.Levels;

namespace Decorum.Formats;

/// <summary>
/// Reads plans: Decorum's own, the maps of other programs, and levels that are glTF or OBJ meshes. The format is told
/// from the content.
/// </summary>
public static class PlanFile
{
    /// <summary>The one plan in a file.</summary>
    /// <exception cref="DecorumException">The file cannot be read, is no plan, or holds several.</exception>
    public static Plan Read(string path) => Single(path, units: null).Read();

    /// <summary>The plan of a glTF or OBJ level, which may be in other units than metres with Y up.</summary>
    /// <param name="path">The level.</param>
    /// <param name="scale">Metres to each of its units: 0.01 for centimetres.</param>
    /// <param name="zUp">Whether it has Z up.</param>
    /// <param name="earlier">Its plan from before an edit. A room that is much where it was keeps its id.</param>
    /// <exception cref="DecorumException">The file cannot be read, is no mesh, or has no room.</exception>
    public static Plan Scan(string path, double scale = 1, bool zUp = false, Plan? earlier = null)
    {
        if (scale is not (>= MeshUnits.LeastScale and <= MeshUnits.MostScale))
            throw new DecorumException(
                Invariant($"a scale of {scale} is not the metres to a unit. Give 0.01 for centimetres.")
            );
        PlanSource source = Single(path, new MeshUnits(scale, zUp));
        if (source.Document is not null)
            throw new DecorumException(new Source(path), "this is no glTF or OBJ mesh. Read it with PlanFile.Read.");
        return source.Read(earlier);
    }

    /// <summary>
    /// Every plan in a file, which may have one JSON plan on each line, and may be gzipped. They are read as they are
    /// asked for.
    /// </summary>
    /// <exception cref="DecorumException">The file cannot be read, or something in it is no plan.</exception>
    public static IEnumerable<Plan> ReadAll(string path) => Entries(path, units: null).Select(entry => entry.Read());

    /// <summary>The plans of a file, not yet parsed, so that a bad one does not stop the rest.</summary>
    /// <param name="path">The file.</param>
    /// <param name="units">Those of a mesh, if the user has given any.</param>
    internal static IEnumerable<PlanSource> Entries(string path, MeshUnits? units)
    {
        if (LevelMesh.Is(path))
            return [new PlanSource(path, units, read: null)];
        if (PlanSource.NamingForeignFiles(path, () => HasPlanOnEachLine(path)))
            return LineEntries(path, units);
        return [new PlanSource(path, units, () => MapFormats.Load(path))];
    }

    /// <summary>The one plan of a file, not yet parsed.</summary>
    internal static PlanSource Single(string path, MeshUnits? units)
    {
        if (Entries(path, units).Take(2).ToList() is [var only])
            return only;
        throw new DecorumException(new Source(path), "this file holds several plans. Read it with PlanFile.ReadAll.");
    }

    /// <summary>A plan's warnings, each of which names its file.</summary>
    internal static IEnumerable<string> WarningsOf(Plan plan, string path) =>
        plan.Warnings.Select(warning =>
        {
            if (warning.StartsWith("warning: ", StringComparison.Ordinal))
                return $"{path}: {warning}";
            return warning.Contains(": warning: ") ? warning : new Remark(new Source(path), warning).ToString();
        });

    /// <summary>Whether a file is JSON Lines, judged by its name and its first two lines.</summary>
    static bool HasPlanOnEachLine(string path)
    {
        string[] lines = [.. NonBlankLines(path).Take(2).Select(line => line.Text)];
        if (lines.Length < 2 || !lines[0].StartsWith('{'))
            return false;

        // The name is believed even if the first plan is cut short. A lone brace starts one indented document.
        bool isNamedSo = path.Contains(".jsonl", StringComparison.OrdinalIgnoreCase) && lines[0] != "{";
        bool looksSo = lines[0].EndsWith('}') && lines[1].StartsWith('{');
        return isNamedSo || looksSo;
    }

    /// <summary>The plan in a document of any of the formats.</summary>
    internal static Plan From(Node root)
    {
        if (!root.IsMap)
        {
            throw root.Error(
                "this is not a plan. A plan starts with \"rooms:\", "
                    + "or is a glTF or OBJ mesh, or a ProcTHOR, Watabou, Universal VTT, Tiled, LDtk or ASCII map."
            );
        }
        return MapFormats.ReaderOf(root) is { } read ? WrittenDigits.Of(read(root)) : OwnPlan.Read(root);
    }

    /// <summary>Whether a document is in Decorum's own format, and not another program's.</summary>
    internal static bool IsOwn(Node root) => MapFormats.ReaderOf(root) is null;

    static IEnumerable<PlanSource> LineEntries(string path, MeshUnits? units)
    {
        foreach (var (number, text) in NonBlankLines(path))
            yield return new PlanSource(path, units, () => JsonDocuments.Parse(text, path, number)) { Line = number };
    }

    static IEnumerable<(int Number, string Text)> NonBlankLines(string path)
    {
        int number = 0;
        foreach (string line in TextFiles.Lines(path))
        {
            number++;
            string text = line.Trim();
            if (text != "")
                yield return (number, text);
        }
    }
}
