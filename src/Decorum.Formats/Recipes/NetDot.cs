using System.Text;

namespace Decorum.Formats.Recipes;

/// <summary>Writes a net in Graphviz's DOT language.</summary>
internal static class NetDot
{
    /// <summary>More tokens than this are given as a number, and not drawn.</summary>
    const int MostDrawnTokens = 5;

    public static string Write(Net net)
    {
        List<string> statements =
        [
            "rankdir=LR",
            "node [fontname=\"sans-serif\", fontsize=11]",
            "edge [fontname=\"sans-serif\", fontsize=10]",
            .. Enumerable.Range(0, net.Places.Count).Select(place => PlaceNode(net, place)),
            .. net.Transitions.Select(TransitionNode),
            .. NetGraph.Arcs(net).Select(Arrow),
        ];
        var dot = new StringBuilder($"digraph {Quote(net.Name)} {{\n");
        foreach (string statement in statements)
            dot.Append("  ").Append(statement).Append(";\n");
        return dot.Append("}\n").ToString();
    }

    static string PlaceNode(Net net, int index)
    {
        var (name, tokens) = net.Places[index];
        string? marks = tokens switch
        {
            0 => null,
            <= MostDrawnTokens => new string('●', tokens),
            _ => Invariant($"{tokens} tokens"),
        };
        int rings = index == net.Start ? 2 : 1;
        return Invariant($"{NetGraph.PlaceId(index)} [shape=ellipse, peripheries={rings}, label={Quote(name, marks)}]");
    }

    static string TransitionNode(Transition transition, int index)
    {
        string? chance = transition.Chance < 1 ? Invariant($"chance {transition.Chance}") : null;
        string label = Quote(transition.Name, chance);
        return $"{NetGraph.TransitionId(index)} [shape=box, style=filled, fillcolor=\"#f1e3c6\", label={label}]";
    }

    static string Arrow(Arc arc)
    {
        string look = arc.Kind switch
        {
            ArcKind.Inhibits => "arrowhead=odot, color=\"#b4432f\", ",
            ArcKind.Makes => "style=dashed, ",
            _ => "",
        };
        return $"{arc.From} -> {arc.To} [{look}label={Quote(arc.Label)}]";
    }

    /// <summary>Some lines as one label. Those that are null are left out.</summary>
    static string Quote(params string?[] lines) => $"\"{string.Join("\\n", lines.OfType<string>().Select(Escape))}\"";

    static string Escape(string line) =>
        JsonText.Printable(line, controls: false).Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;");
}
