namespace Decorum.Blackboard;

/// <summary>Draws the graph of modules in Graphviz's DOT language. A module is a box, and a type an oval.</summary>
internal static class DotWriter
{
    public static string Write(Runner[] runners)
    {
        IEnumerable<string> statements = runners
            .SelectMany(Statements)
            .Prepend("node [fontname=\"sans-serif\", fontsize=11]");
        string body = string.Concat(statements.Select(statement => $"  {statement};\n"));
        return "digraph modules {\n" + body + "}\n";
    }

    /// <summary>A module's box, a bold edge from its input, dashed ones from its reads, and plain ones out.</summary>
    static IEnumerable<string> Statements(Runner runner)
    {
        Module module = runner.Module;
        string box = Invariant($"m{runner.Index}");
        string counts = Invariant($"{runner.Runs} runs, {runner.MergedRuns} merged");
        string label = Invariant($"{Escaped(module.Name)}\\n{counts}, {runner.Time.TotalMilliseconds:0.0} ms");
        yield return $"{box} [shape=box, style=filled, fillcolor=\"#f1e3c6\", label=\"{label}\"]";

        // A collector's input is the board itself, which says nothing.
        if (module.Input != typeof(Board))
        {
            string direction = module.IsModifier ? ", dir=both" : "";
            yield return $"\"{module.Input.Name}\" -> {box} [penwidth=2{direction}]";
        }
        foreach (string type in SortedNames(runner.Reads))
            yield return $"\"{type}\" -> {box} [style=dashed]";
        foreach (string type in SortedNames(runner.Makes))
            yield return $"{box} -> \"{type}\"";
    }

    static IEnumerable<string> SortedNames(IEnumerable<Type> types) =>
        types.Select(type => type.Name).OrderBy(name => name, StringComparer.Ordinal);

    static string Escaped(string text) => text.Replace("\\", "\\\\").Replace("\"", "\\\"");
}
