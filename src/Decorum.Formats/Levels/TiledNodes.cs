namespace Decorum.Formats.Levels;

/// <summary>Reads what Tiled writes one way in XML and another in JSON, or has written differently over time.</summary>
internal static class TiledNodes
{
    /// <summary>The value of a custom property.</summary>
    public static Node? Property(Node owner, string name) =>
        Properties(owner).FirstOrDefault(property => Node.SameKey(property.Name, name)).Value;

    public static IEnumerable<(string Name, Node? Value)> Properties(Node owner)
    {
        // Before version 1.2, JSON had one map of names and values.
        if (owner["properties"] is { IsMap: true } old)
            return old.Entries.Select(entry => (entry.Key, (Node?)entry.Value));

        // JSON lists the properties themselves, and XML wraps them in an element. There, a value of several lines is
        // the element's text.
        return owner
            .All("properties")
            .SelectMany(entry => entry.Has("name") ? [entry] : entry.All("property"))
            .Select(property => (property.Need("name").Text, property["value"] ?? property["#text"]));
    }

    /// <summary>Tiled saves this as "class" or as "type", depending on its version.</summary>
    public static string ClassOf(Node node) =>
        new[] { node["class"]?.Word, node["type"]?.Word }.FirstOrDefault(word => word is not (null or "")) ?? "";

    /// <summary>XML has an element where JSON has a value.</summary>
    public static Node? Child(Node owner, string key) => owner.All(key) is [var first, ..] ? first : null;

    /// <summary>A shape, such as "ellipse", is an element in XML and a flag in JSON.</summary>
    public static bool IsMarked(Node node, string key) => node[key] is { } mark && (!mark.IsText || mark.Flag);

    public static bool IsHidden(Node node) => node["visible"]?.Flag == false;

    /// <summary>Two numbers of a node, each of which Tiled leaves out when it is 0.</summary>
    public static Vec2 Pair(Node? node, string xKey, string zKey) => new(Pixels(node?[xKey]), Pixels(node?[zKey]));

    /// <summary>The role that the user has given to a layer, a tile or an object, if any.</summary>
    public static MapRole? GivenRole(Node? property) =>
        property is { Text: not "" } ? property.Choice<MapRole>() : null;

    static double Pixels(Node? number) => number?.Within(-Limits.Coordinate, Limits.Coordinate) ?? 0;
}
