namespace Decorum.Formats.Recipes;

/// <summary>Reads "materials" and "styles".</summary>
internal static class StyleReader
{
    static readonly string[] Patterns = ["plain", "planks", "tiles", "checks", "bricks", "flags", "stripes"];

    public static Covering ReadCovering(string name, Node node)
    {
        Node on = node.Allow("on colour pattern style affinity").Need("on");
        if (on.Word is not ("floor" or "wall" or "walls"))
            throw on.Expected("floor or wall");
        Node? pattern = node["pattern"];
        if (pattern is not null && !Patterns.Contains(pattern.Word))
            throw pattern.Expected($"one of {Spelling.List(Patterns)}");

        var material = new Material(name, Rgb.Read(node.Need("colour")).ToString(), pattern?.Word ?? "plain");
        string[] styles = node["style"]?.Words ?? [];
        return new Covering(material, ForFloor: on.Word == "floor", styles, PropTraits.ReadAffinity(node["affinity"]));
    }

    public static StyleRules ReadRules(Node node)
    {
        node.Allow("clashes implies");
        var implies = new Dictionary<string, IReadOnlyList<string>>();
        foreach (Entry entry in node["implies"]?.Entries ?? [])
            implies[Spelling.Plain(entry.Key)] = entry.Value.Words;
        return new StyleRules([.. node.All("clashes").Select(set => set.Words)], implies);
    }
}
