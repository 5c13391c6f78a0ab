using System.Text;

namespace Decorum.Formats.Recipes;

/// <summary>What an arrow of a net does with tokens.</summary>
internal enum ArcKind
{
    Moves,
    Inhibits,
    Makes,
}

/// <summary>An arrow between a place, such as "p0", and a transition, such as "t2".</summary>
internal sealed record Arc(string From, string To, ArcKind Kind, string[] Label);

/// <summary>An unrolled net as a graph.</summary>
internal static class NetGraph
{
    public static IEnumerable<Arc> Arcs(Net net) =>
        net.Transitions.SelectMany(
            IEnumerable<Arc> (step, i) =>
                [
                    .. step.Inputs.Select(edge => new Arc(
                        Id('p', edge.From),
                        Id('t', i),
                        ArcKind.Moves,
                        [
                            .. Filter(edge),
                            .. edge.Create is null
                                ? []
                                : new[] { $"create {edge.Create}{(edge.Important ? " (important)" : "")}" },
                        ]
                    )),
                    .. step
                        .Inputs.Where(edge => edge.To >= 0)
                        .Select(edge => new Arc(
                            Id('t', i),
                            Id('p', edge.To),
                            ArcKind.Moves,
                            edge.Create is null ? [] : ["its anchors"]
                        )),
                    .. step.Inhibitors.Select(edge => new Arc(
                        Id('p', edge.From),
                        Id('t', i),
                        ArcKind.Inhibits,
                        Filter(edge)
                    )),
                    .. step.Makes.Select(place => new Arc(Id('t', i), Id('p', place), ArcKind.Makes, [])),
                ]
        );

    /// <summary>In Graphviz's DOT language.</summary>
    public static string Dot(Net net)
    {
        var dot = new StringBuilder(
            $"digraph {Quote(net.Name)} {{\n  rankdir=LR;\n  node [fontname=\"sans-serif\", fontsize=11];\n  edge [fontname=\"sans-serif\", fontsize=10];\n"
        );
        for (int i = 0; i < net.Places.Count; i++)
        {
            var (name, tokens) = net.Places[i];
            Line(
                $"p{i} [shape=ellipse, peripheries={(i == net.Start ? 2 : 1)}, label={Quote(name, tokens == 0 ? null : tokens <= 5 ? new string('●', tokens) : Invariant($"{tokens} tokens"))}];"
            );
        }
        for (int i = 0; i < net.Transitions.Count; i++)
            Line(
                $"t{i} [shape=box, style=filled, fillcolor=\"#f1e3c6\", label={Quote(net.Transitions[i].Name, net.Transitions[i].Chance < 1 ? Invariant($"chance {net.Transitions[i].Chance}") : null)}];"
            );
        foreach (Arc arc in Arcs(net))
            Line(
                $"{arc.From} -> {arc.To} [{(arc.Kind == ArcKind.Inhibits ? "arrowhead=odot, color=\"#b4432f\", " : arc.Kind == ArcKind.Makes ? "style=dashed, " : "")}label={Quote(arc.Label)}];"
            );
        return dot.Append("}\n").ToString();

        void Line(FormattableString line) => dot.Append("  ").Append(Invariant(line)).Append('\n');
    }

    static string Id(char kind, int index) => Invariant($"{kind}{index}");

    static string[] Filter(Edge edge) =>
        $"{string.Join(" | ", edge.Anchors)}{(edge.Of is null ? "" : $" of {edge.Of}")}".Trim() is { Length: > 0 } text
            ? [text]
            : [];

    static string Quote(params string?[] lines) =>
        $"\"{string.Join("\\n", lines.OfType<string>().Select(line => JsonText.Printable(line, controls: false).Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;")))}\"";
}
