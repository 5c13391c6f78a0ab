using Decorum.Formats.Props;

namespace Decorum.Formats.Recipes;

/// <summary>Reads a loot table, whose depths and weights are written as in recipes.</summary>
internal static class LootTableReader
{
    const string Format = "decorum-loot-table";
    const int Version = 1;

    public static LootEntry[] Read(Node root)
    {
        if (!root.IsMap)
            throw root.Expected("a loot table, as in \"loot: [{what: coin, weight: 3}, {what: potion}]\"");
        root.CheckFormat(Format, Version);
        root.Allow("format version loot");
        LootEntry[] entries = [.. root.All("loot").Select(ReadEntry)];
        if (entries.Length == 0)
            throw root.Error("this table is empty. List what can be found under \"loot\", as in \"- {what: coin}\".");
        return entries;
    }

    static LootEntry ReadEntry(Node node)
    {
        if (node.IsText)
            return new LootEntry(QueryIn(node)) { Source = node.Source };

        node.Allow("what kind depth weight properties");
        Node what = node.Need("what");
        Interval depth = node["depth"]?.Range(0, 1) ?? new Interval(0, 1);
        Node? weight = node["weight"];
        Node? byDepth = weight is { IsMap: true } ? weight.Allow("entrance deepest") : null;
        var entry = new LootEntry(QueryIn(what))
        {
            Kind = node["kind"]?.Choice<LootKind>(),
            MinDepth = depth.Min,
            MaxDepth = depth.Max,
            Weight = (byDepth?.Need("entrance") ?? weight)?.Within(0, LootEntry.MostWeight) ?? 1,
            DeepestWeight = byDepth?.Need("deepest").Within(0, LootEntry.MostWeight),
            Properties = Properties.Read(node["properties"]),
            Source = what.Source,
        };
        entry.Check();
        return entry;
    }

    /// <summary>A query is parsed here, so that a mistake in it is told before a level is furnished.</summary>
    static string QueryIn(Node node) => new Query(node.Text, node.Source).Text;
}
