using System.Text;

namespace Decorum.Tests.RandomRecipes;

/// <summary>
/// A random recipe, with a kit for it. Each clause asks for a tag of its own, so that the oracle can tell which clause
/// placed an item.
/// </summary>
sealed class RandomRecipe
{
    /// <summary>The name of a last rule, which places more of another's props with none of its conditions.</summary>
    public const string Intruder = "intruder";

    const int DeepestClause = 3;
    const int PropsForTag = 3;

    static readonly Kind[] Compounds = [Kind.OneOf, Kind.FirstOf, Kind.Place];
    static readonly string[] RoomPlaces = ["wall", "wall", "corner", "centre", "free", "free", "anchor"];
    static readonly string[] ParentPlaces = ["left", "right", "front", "back", "around", "on", "above", "opposite"];
    static readonly string[] Arrangements = ["scatter", "row", "stack", "cluster", "centrepiece"];

    readonly Random random;
    readonly StringBuilder kit = new("props:\n");
    readonly List<string> furnitureTags = [];
    readonly List<string> groups = [];
    readonly List<string> fills = [];
    readonly List<string> nets = [];
    readonly RandomKeys keys;
    int tags;

    public RandomRecipe(int seed)
    {
        random = new Random(seed);
        keys = new RandomKeys(random, furnitureTags);
        Rules = Several(2, 5, () => Rule(outer: null, isCompanion: false));

        List<string> lines = [.. Rules.Select(rule => rule.Text)];
        if (furnitureTags.Count > 0)
            lines.Add($"{{what: {keys.Pick(furnitureTags)}, name: {Intruder}, at: [free, wall], count: 4}}");
        string recipe = $"test:\n  full: 1\n  place:\n    - {string.Join("\n    - ", lines)}\n";
        Text = recipe + Section("groups", groups) + Section("fills", fills) + Section("nets", nets);
    }

    enum Shape
    {
        Furniture,
        Small,
        Hung,
    }

    public Clause[] Rules { get; }

    public string Text { get; }

    public string KitText => kit.ToString();

    static string Section(string name, List<string> definitions) =>
        definitions.Count == 0 ? "" : $"{name}:\n  {string.Join("\n  ", definitions)}\n";

    static string ListOf(IEnumerable<Clause> clauses) => $"[{string.Join(", ", clauses.Select(one => one.Text))}]";

    /// <summary>Adds a definition to a section, and returns its name.</summary>
    static string Define(List<string> section, string body)
    {
        string name = Invariant($"own-{section.Count}");
        section.Add($"{name}: {body}");
        return name;
    }

    Clause[] Several(int least, int most, Func<Clause> make) =>
        [.. Enumerable.Range(0, random.Next(least, most + 1)).Select(_ => make())];

    Clause Rule(Clause outer, bool isCompanion)
    {
        Kind[] kinds = isCompanion ? Compounds : [.. Compounds, Kind.Run, Kind.Net];
        bool isPlain = outer?.Path.Count() >= DeepestClause - 1 || keys.Often();
        var rule = new Clause(isPlain ? Kind.Prop : keys.Pick(kinds), outer);
        outer?.Inner.Add(rule);

        if (rule.Kind == Kind.Prop)
            WriteProp(rule, isCompanion);
        else if (rule.Kind == Kind.Run)
            WriteRun(rule);
        else if (rule.Kind == Kind.Net)
            WriteNet(rule, Shape.Furniture, "grid");
        else
            WriteCompound(rule, isCompanion);

        if (keys.Seldom())
            MoveIntoGroup(rule);
        keys.WriteConditions(rule);
        keys.WriteAmounts(rule);
        return rule;
    }

    void MoveIntoGroup(Clause rule)
    {
        string name = Define(groups, rule.Text);
        rule.Keys.Clear();
        rule.Write("group", name);
    }

    void WriteCompound(Clause rule, bool isCompanion)
    {
        Clause[] parts = Several(1, 3, () => Rule(rule, isCompanion));
        if (rule.Kind == Kind.OneOf)
            parts[0].Write("weight", 3);
        string key = rule.Kind switch
        {
            Kind.OneOf => "one-of",
            Kind.FirstOf => "first-of",
            _ => "place",
        };
        rule.Write(key, ListOf(parts));
    }

    void WriteProp(Clause rule, bool isCompanion)
    {
        rule.At = keys.Pick(isCompanion ? ParentPlaces : RoomPlaces);
        Shape shape = rule.At switch
        {
            "on" => Shape.Small,
            "above" => Shape.Hung,
            "wall" when keys.Seldom() => Shape.Hung,
            "corner" when keys.Seldom() => Shape.Small,
            _ => Shape.Furniture,
        };
        rule.Write("what", NewTag(rule, shape));
        keys.WritePose(rule, isFurniture: shape == Shape.Furniture);
        if (shape == Shape.Furniture)
            WriteBelongings(rule);
    }

    void WriteBelongings(Clause rule)
    {
        if (rule.Path.Count() < DeepestClause && keys.Often())
            rule.Write("with", ListOf(Several(1, 2, () => Rule(rule, isCompanion: true))));
        if (keys.Sometimes())
            rule.Write("fill", Define(fills, Layers(rule)));
    }

    void WriteRun(Clause run)
    {
        run.Inner.AddRange(Several(1, 3, () => Unit(run)));
        run.Write("run", ListOf(run.Inner));
        run.Write("length", "1..4");
    }

    Clause Unit(Clause run)
    {
        var unit = new Clause(Kind.Prop, run) { At = "wall" };
        unit.Write("what", NewTag(unit, Shape.Furniture));
        WriteBelongings(unit);
        keys.WriteConditions(unit);
        keys.WriteAmounts(unit);
        return unit;
    }

    /// <summary>A net of one transition, which may fire as often as it has plain tokens.</summary>
    void WriteNet(Clause owner, Shape shape, string anchors)
    {
        var edge = new Clause(Kind.Edge, owner) { MostCount = random.Next(1, 4), Required = keys.Sometimes() };
        owner.Inner.Add(edge);
        edge.Write("from", "start");
        edge.Write("anchor", anchors);
        edge.Write("create", NewTag(edge, shape));
        edge.Write("important", edge.Required);
        keys.WriteConditions(edge);

        string places = Invariant($"{{left: {edge.MostCount}}}");
        owner.Write("net", Define(nets, $"{{places: {places}, transitions: {{put: {{in: [left, {edge.Text}]}}}}}}"));
    }

    string Layers(Clause outer) => ListOf(Several(1, 2, () => Layer(outer)));

    Clause Layer(Clause outer)
    {
        bool isPlain = outer.Tag is null || keys.Often();
        Kind kind = isPlain ? Kind.Layer : keys.Pick([Kind.ChoiceOfLayers, Kind.IncludedFill, Kind.Net]);
        var layer = new Clause(kind, outer);
        outer.Inner.Add(layer);

        if (kind == Kind.ChoiceOfLayers)
            layer.Write("one-of", Layers(layer));
        else if (kind == Kind.IncludedFill)
            layer.Write("fill", Define(fills, Layers(layer)));
        else if (kind == Kind.Net)
            WriteNet(layer, Shape.Small, "[top, top-left, top-right]");
        else
            WriteThings(layer);
        keys.WriteConditions(layer);
        keys.WriteChance(layer);
        return layer;
    }

    void WriteThings(Clause layer)
    {
        layer.Write("what", NewTag(layer, Shape.Small));
        layer.Write("arrange", keys.Pick(Arrangements));
        layer.Required = keys.Sometimes();
        if (layer.Required)
            layer.Write("required", true);

        // The clutter dial scales what a layer asks for, so only a single thing has a bound.
        bool isSingle = keys.Often();
        layer.MostCount = isSingle ? 1 : Limits.Count;
        layer.Keys.Add(isSingle ? "count: 1" : keys.Pick(["count: 1..4", "density: 0.1"]));
    }

    /// <summary>Adds props of random sizes to the kit, under a tag that no other has.</summary>
    string NewTag(Clause clause, Shape shape)
    {
        const int Letters = 26;
        clause.Tag = $"zz{(char)('a' + tags / Letters)}{(char)('a' + tags % Letters)}";
        tags++;
        if (shape == Shape.Furniture)
            furnitureTags.Add(clause.Tag);

        for (int form = 0; form < PropsForTag; form++)
            kit.AppendLine(Invariant($"  {clause.Tag}-{form}: {{tags: {clause.Tag}, {TraitsOf(shape)}}}"));
        return clause.Tag;
    }

    string TraitsOf(Shape shape)
    {
        string loose = keys.Pick(["fixed", "shifts", "topples"]);
        return shape switch
        {
            Shape.Small => $"{Size(0.05, 0.16, 0.2, 0.16)}, mount: surface, loose: {loose}",
            Shape.Hung => $"{Size(0.05, 0.6, 0.5, 0.06)}, mount: wall",
            _ => $"{Size(0.3, 1.1, 1.5, 0.8)}, mount: floor, surfaces: top, fill: none, loose: {loose}",
        };
    }

    string Size(double least, double width, double height, double depth) =>
        Invariant($"size: [{keys.Between(least, width)}, {keys.Between(least, height)}, {keys.Between(least, depth)}]");
}
