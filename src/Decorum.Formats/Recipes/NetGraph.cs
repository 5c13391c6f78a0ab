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
    public static IEnumerable<Arc> Arcs(Net net) => net.Transitions.SelectMany(ArcsOf);

    public static string PlaceId(int index) => Invariant($"p{index}");

    public static string TransitionId(int index) => Invariant($"t{index}");

    static IEnumerable<Arc> ArcsOf(Transition transition, int index)
    {
        string id = TransitionId(index);
        foreach (Edge edge in transition.Inputs)
            yield return new Arc(PlaceId(edge.From), id, ArcKind.Moves, [.. Filter(edge), .. Creation(edge)]);
        foreach (Edge edge in transition.Inputs.Where(edge => edge.To >= 0))
            yield return new Arc(id, PlaceId(edge.To), ArcKind.Moves, edge.Create is null ? [] : ["its anchors"]);
        foreach (Edge edge in transition.Inhibitors)
            yield return new Arc(PlaceId(edge.From), id, ArcKind.Inhibits, Filter(edge));
        foreach (int place in transition.Makes)
            yield return new Arc(id, PlaceId(place), ArcKind.Makes, []);
    }

    static string[] Filter(Edge edge)
    {
        string owner = edge.Of is null ? "" : $" of {edge.Of}";
        string text = (string.Join(" | ", edge.Anchors) + owner).Trim();
        return text.Length > 0 ? [text] : [];
    }

    static string[] Creation(Edge edge)
    {
        string mark = edge.Important ? " (important)" : "";
        return edge.Create is null ? [] : [$"create {edge.Create}{mark}"];
    }
}
