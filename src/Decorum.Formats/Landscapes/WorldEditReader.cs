using static Decorum.Formats.Landscapes.WorldNodes;

namespace Decorum.Formats.Landscapes;

/// <summary>Reads what a designer has changed in a world: its terrain, its clearings and single items.</summary>
internal static class WorldEditReader
{
    public static TerrainEdit[] ReadTerrainEdits(Node root) => [.. root.All("sculpt").Select(ReadTerrainEdit)];

    public static Clearing[] ReadClearings(Node root) => [.. root.All("clearings").Select(ReadClearing)];

    /// <summary>Each item may have only one.</summary>
    public static HandEdit[] ReadHandEdits(Node root)
    {
        var written = root.All("edits").Select(node => (Edit: ReadHandEdit(node), node.Source));
        return [.. Unique(written, entry => entry.Edit.Id, entry => entry.Source).Select(entry => entry.Edit)];
    }

    static TerrainEdit ReadTerrainEdit(Node node, int index)
    {
        node.Allow("raise lower flatten at to radius rough");
        var (kind, amount) = ReadVerb<Sculpt>(node);
        // Edits apply in order of id, so the zeros keep them in the order in which they were written.
        return new TerrainEdit(
            Id: Invariant($"{index + 1:00000}"),
            Kind: kind,
            At: ReadPoint(node.Need("at")),
            Radius: node.Need("radius").Within(0.1, 1_000_000),
            Amount: amount.Within(-MostHeight, MostHeight)
        )
        {
            To = node["to"] is { } to ? ReadPoint(to) : null,
            Rough = node["rough"]?.Within(0, 1) ?? 0,
        };
    }

    static Clearing ReadClearing(Node node, int index)
    {
        node.Allow("at radius");
        Vec2 at = ReadPoint(node.Need("at"));
        double radius = node.Need("radius").Within(0.01, 100_000);
        return new Clearing(Invariant($"clearing-{index + 1}"), at, radius);
    }

    static HandEdit ReadHandEdit(Node node)
    {
        node.Allow("move delete pin add at prop facing scale");
        var (kind, target) = ReadVerb<Handling>(node);
        string id = target.Text;
        Vec2 at = kind == Handling.Delete ? default : ReadPoint(node.Need("at"));
        Node? prop = kind == Handling.Add ? node.Need("prop") : node["prop"];
        return new HandEdit(id, kind, at)
        {
            Prop = prop?.Text,
            Facing = node["facing"] is { } facing ? PropShapes.ReadHeading(facing) : null,
            Scale = node["scale"]?.Within(0.01, 100),
        };
    }

    /// <summary>The one key that says what an edit does, such as "raise" or "move", and its value.</summary>
    static (T Verb, Node Value) ReadVerb<T>(Node node)
        where T : struct, Enum
    {
        string[] verbs = Enum.GetNames(typeof(T));
        string[] given = [.. verbs.Where(verb => node[verb] is not null)];
        if (given is not [var only])
            throw node.Error($"this needs exactly one of {Spelling.List(verbs.Select(Spelling.Plain))}.");
        return (Enum.Parse<T>(only), node.Need(only));
    }
}
