namespace Decorum.Formats.Recipes;

/// <summary>Reads a set of purposes to deal.</summary>
internal static class SetReader
{
    /// <summary>Length over width.</summary>
    const double LongestShape = 1000;

    public static PurposeSet Read(Node node, Definitions definitions)
    {
        IReadOnlyList<Entry> entries = node.Allow("purposes corridor style").Need("purposes").Entries;
        if (entries.Count == 0)
            throw node.Expected("at least one purpose");

        PurposeCard[] cards = [.. entries.Select(entry => ReadCard(entry, definitions))];
        string? corridor = node["corridor"] is { } name ? definitions.Known("recipes", name) : null;
        return new PurposeSet(cards, corridor, node["style"]?.Words ?? []);
    }

    static PurposeCard ReadCard(Entry entry, Definitions definitions)
    {
        Node node = entry.Value.Allow("count area doors depth shape weight");
        return new PurposeCard(definitions.Known("recipes", new Node(entry.At, entry.Key)), entry.At)
        {
            Count = node["count"]?.Counts() ?? new Interval(0, Limits.Count),
            Area = node["area"]?.Range(RecipeReader.LeastArea, Limits.RoomArea),
            Doors = node["doors"]?.Counts() ?? Interval.Any,
            Depth = node["depth"]?.Range(0, 1) ?? Interval.Any,
            Shape = node["shape"]?.Range(1, LongestShape) ?? Interval.Any,
            Weight = Requests.Weight(node["weight"]),
        };
    }
}
