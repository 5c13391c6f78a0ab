using System.Text;

namespace Decorum.Formats.Recipes;

/// <summary>Draws an unrolled net in Graphviz's DOT language.</summary>
internal static class NetDot
{
    public static string Write(Net net)
    {
        var dot = new StringBuilder($"digraph {Quote(net.Name)} {{\n  rankdir=LR;\n  node [fontname=\"sans-serif\", fontsize=11];\n  edge [fontname=\"sans-serif\", fontsize=10];\n");
        for (int i = 0; i < net.Places.Count; i++)
        {
            var (name, tokens) = net.Places[i];
            Line($"p{i} [shape=ellipse, peripheries={(i == net.Start ? 2 : 1)}, label={Quote(name, tokens == 0 ? null : tokens <= 5 ? new string('●', tokens) : Invariant($"{tokens} tokens"))}];");
        }
        for (int i = 0; i < net.Transitions.Count; i++)
        {
            Transition step = net.Transitions[i];
            Line($"t{i} [shape=box, style=filled, fillcolor=\"#f1e3c6\", label={Quote(step.Name, step.Chance < 1 ? Invariant($"chance {step.Chance}") : null)}];");
            foreach (Edge edge in step.Inputs)
            {
                Line($"p{edge.From} -> t{i} [label={Quote(Filter(edge), edge.Create is null ? null : $"create {edge.Create}{(edge.Important ? " (important)" : "")}")}];");
                if (edge.To >= 0)
                    Line($"t{i} -> p{edge.To} [label={Quote(edge.Create is null ? null : "its anchors")}];");
            }
            foreach (Edge edge in step.Inhibitors)
                Line($"p{edge.From} -> t{i} [arrowhead=odot, color=\"#b4432f\", label={Quote(Filter(edge))}];");
            foreach (int place in step.Makes)
                Line($"t{i} -> p{place} [style=dashed];");
        }
        return dot.Append("}\n").ToString();

        void Line(FormattableString line) => dot.Append("  ").Append(Invariant(line)).Append('\n');
    }

    static string? Filter(Edge edge) => $"{string.Join(" | ", edge.Anchors)}{(edge.Of is null ? "" : $" of {edge.Of}")}".Trim() is { Length: > 0 } text ? text : null;

    static string Quote(params string?[] lines) =>
        $"\"{string.Join("\\n", lines.OfType<string>().Select(line => JsonText.Printable(line, controls: false).Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;")))}\"";
}
