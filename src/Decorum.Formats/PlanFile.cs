using Decorum.Formats.Levels;

namespace Decorum.Formats;

/// <summary>
/// Reads plans: Decorum's own, ProcTHOR, Watabou, Universal VTT and Tiled. The format is told from the content.
/// </summary>
public static class PlanFile
{
    /// <summary>The one plan in a file.</summary>
    /// <exception cref="DecorumException">The file cannot be read, is no plan, or holds several.</exception>
    public static Plan Read(string path)
    {
        var firstTwo = Entries(path).Take(2).ToList();
        if (firstTwo.Count != 1)
            throw new DecorumException(
                new Source(path),
                "this file holds several plans. Read it with PlanFile.ReadAll."
            );
        return From(firstTwo[0].Read());
    }

    /// <summary>
    /// Every plan in a file, which may have one JSON plan on each line, and may be gzipped. They are read as they are
    /// asked for.
    /// </summary>
    /// <exception cref="DecorumException">The file cannot be read, or something in it is no plan.</exception>
    public static IEnumerable<Plan> ReadAll(string path) => Entries(path).Select(entry => From(entry.Read()));

    /// <summary>
    /// The plans of a file, not yet parsed, so that a bad one does not stop the rest. The line is 0 for a whole file.
    /// </summary>
    internal static IEnumerable<(int Line, Func<Node> Read)> Entries(string path)
    {
        if (HasPlanOnEachLine(path))
            return LineEntries(path);
        return [(0, () => MapFormats.Load(path))];
    }

    /// <summary>Whether a file is JSON Lines, judged by its name and its first two lines.</summary>
    internal static bool HasPlanOnEachLine(string path)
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
                    + "or is a ProcTHOR, Watabou, Universal VTT or Tiled file."
            );
        }
        Func<Node, Plan> read = MapFormats.ReaderOf(root) ?? OwnPlan.Read;
        return read(root);
    }

    /// <summary>Whether a document is in Decorum's own format, and not another program's.</summary>
    internal static bool IsOwn(Node root) => MapFormats.ReaderOf(root) is null;

    static IEnumerable<(int Line, Func<Node> Read)> LineEntries(string path)
    {
        foreach (var (number, text) in NonBlankLines(path))
            yield return (number, () => JsonDocuments.Parse(text, path, number));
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
