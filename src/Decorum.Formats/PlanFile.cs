using Decorum.Formats.Levels;

namespace Decorum.Formats;

/// <summary>Reads plans: Decorum's own, ProcTHOR, Watabou, Universal VTT and Tiled. The format is told from the content.</summary>
public static class PlanFile
{
    /// <summary>The one plan in a file.</summary>
    /// <exception cref="DecorumException">The file cannot be read, is no plan, or holds several.</exception>
    public static Plan Read(string path) =>
        Entries(path).Take(2).ToArray() is [var only]
            ? From(only.Read())
            : throw new DecorumException(
                new Source(path),
                "this file holds several plans. Read it with PlanFile.ReadAll."
            );

    /// <summary>Every plan in a file, which may have one JSON plan on each line, and may be gzipped. They are read as they are asked for.</summary>
    /// <exception cref="DecorumException">The file cannot be read, or something in it is no plan.</exception>
    public static IEnumerable<Plan> ReadAll(string path) => Entries(path).Select(entry => From(entry.Read()));

    /// <summary>The plans of a file, not yet parsed, so that a bad one does not stop the rest. The line is 0 for a whole file.</summary>
    internal static IEnumerable<(int Line, Func<Node> Read)> Entries(string path)
    {
        IEnumerable<(string Text, int Line)> lines = TextFiles
            .Lines(path)
            .Select((text, i) => (Text: text.Trim(), Line: i + 1))
            .Where(line => line.Text != "");
        string[] first = [.. lines.Take(2).Select(line => line.Text)];
        bool named = path.Contains(".jsonl", StringComparison.OrdinalIgnoreCase) && first is [['{', _, ..], _];
        return named || first is [['{', .., '}'], ['{', ..]]
            ? lines.Select(line => (line.Line, (Func<Node>)(() => JsonDocuments.Parse(line.Text, path, line.Line))))
            : [(0, () => Document.Read(path))];
    }

    internal static Plan From(Node root) =>
        root.IsMap
            ? (ForeignReader(root) ?? OwnPlan.Read)(root)
            : throw root.Error(
                "this is not a plan. A plan starts with \"rooms:\", or is a ProcTHOR, Watabou, Universal VTT or Tiled file."
            );

    internal static bool IsOwn(Node root) => ForeignReader(root) is null;

    static Func<Node, Plan>? ForeignReader(Node root) =>
        root.Has("line_of_sight") || root.Has("portals") ? UniversalVttPlan.Read
        : root.Has("rects") ? WatabouPlan.Read
        : root.Has("map") || root.Has("tilewidth") ? TiledPlan.Read
        : root.Has("rooms") && root.All("rooms").Any(room => room.Has("floorPolygon")) ? ProcThorPlan.Read
        : null;
}
