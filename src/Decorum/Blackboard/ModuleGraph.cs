namespace Decorum.Blackboard;

/// <summary>Which modules depend on which, from what each has been seen to read and make.</summary>
internal static class ModuleGraph
{
    /// <summary>The modules in groups, each after all that it depends on. A group is a cycle, or one module.</summary>
    public static List<(Runner[] Members, bool Cyclic)> Condense(Runner[] runners)
    {
        bool[][] leads = [.. runners.Select(from => runners.Select(to => Feeds(from, to)).ToArray())];
        foreach (int via in Enumerable.Range(0, runners.Length))
        {
            foreach (bool[] row in leads.Where(row => row[via]))
            {
                for (int to = 0; to < row.Length; to++)
                    row[to] |= leads[via][to];
            }
        }
        var groups = new List<(Runner[], bool)>();
        for (List<Runner> left = [.. runners]; left.Count > 0; )
        {
            int next = left.First(runner =>
                left.TrueForAll(other => !leads[other.Index][runner.Index] || leads[runner.Index][other.Index])
            ).Index;
            Runner[] members = [.. left.Where(runner => runner.Index == next || leads[runner.Index][next])];
            groups.Add((members, leads[next][next]));
            left.RemoveAll(members.Contains);
        }
        return groups;
    }

    public static string Dot(Runner[] runners) =>
        "digraph modules {\n  node [fontname=\"sans-serif\", fontsize=11];\n"
        + string.Concat(
            runners
                .SelectMany(runner =>
                    (string[])
                        [
                            Invariant(
                                $"m{runner.Index} [shape=box, style=filled, fillcolor=\"#f1e3c6\", label=\"{Escaped(runner.Module.Name)}\\n{runner.Runs} runs, {runner.Merged} merged, {runner.Time.TotalMilliseconds:0.0} ms\"]"
                            ),
                            .. runner.Module.Input == typeof(Board)
                                ? Array.Empty<string>()
                                :
                                [
                                    Invariant(
                                        $"\"{runner.Module.Input.Name}\" -> m{runner.Index} [penwidth=2{(runner.Module.Revises ? ", dir=both" : "")}]"
                                    ),
                                ],
                            .. Names(runner.Reads)
                                .Select(type => Invariant($"\"{type}\" -> m{runner.Index} [style=dashed]")),
                            .. Names(runner.Makes).Select(type => Invariant($"m{runner.Index} -> \"{type}\"")),
                        ]
                )
                .Select(line => $"  {line};\n")
        )
        + "}\n";

    static IEnumerable<string> Names(IEnumerable<Type> types) =>
        types.Select(type => type.Name).OrderBy(name => name, StringComparer.Ordinal);

    static string Escaped(string text) => text.Replace("\\", "\\\\").Replace("\"", "\\\"");

    static bool Feeds(Runner from, Runner to) =>
        from.Makes.Contains(to.Module.Input)
        || from.Makes.Overlaps(to.Reads)
        || (
            from.Module.Revises
            && (
                to.Reads.Contains(from.Module.Input)
                || (to.Module.Input == from.Module.Input && (!to.Module.Revises || to.Stage > from.Stage))
            )
        );
}
