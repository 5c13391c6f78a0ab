namespace Decorum.Formats.Levels;

/// <summary>A level of an LDtk project.</summary>
/// <param name="Node">As it was written, with its layers.</param>
/// <param name="Corner">Its top left, in pixels of the world.</param>
internal sealed record LdtkLevel(Node Node, Vec2 Corner)
{
    const int MostDepth = 1_000;

    /// <summary>In pixels of the world.</summary>
    public Rect Box => new(Corner, Corner + Pixels(Node, "pxWid", "pxHei"));

    /// <summary>Its storey. Greater is above.</summary>
    public int Depth => Node["worldDepth"]?.Whole(-MostDepth, MostDepth) ?? 0;

    public IReadOnlyList<Node> Layers => Node.All("layerInstances");

    /// <summary>Two numbers of a node, which are 0 if they are missing.</summary>
    public static Vec2 Pixels(Node node, string xKey, string zKey) => new(Pixels(node[xKey]), Pixels(node[zKey]));

    /// <summary>A list of two numbers, such as "px".</summary>
    public static Vec2 Pixels(Node node, string key) =>
        node.All(key) is [var x, var z] ? new Vec2(Pixels(x), Pixels(z)) : default;

    /// <summary>The value of a custom field of a level or an entity; null if it has none.</summary>
    public static Node? Field(Node owner, string name) =>
        owner.All("fieldInstances").FirstOrDefault(field => Node.SameKey(NameOf(field), name))?["__value"];

    /// <summary>Of a layer, an entity or a field.</summary>
    public static string NameOf(Node instance) => instance["__identifier"]?.Text ?? "";

    /// <summary>The top left of one of its layers, in pixels of the world.</summary>
    public Vec2 CornerOf(Node layer) => Corner + Pixels(layer, "__pxTotalOffsetX", "__pxTotalOffsetY");

    static double Pixels(Node? number) => number?.Within(-LdtkProject.LargestSize, LdtkProject.LargestSize) ?? 0;
}
