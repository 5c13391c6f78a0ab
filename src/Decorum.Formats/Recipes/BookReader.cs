namespace Decorum.Formats.Recipes;

/// <summary>Resolves the names in a set of definitions, and makes a book of them.</summary>
internal static class BookReader
{
    static readonly string[] Patterns = ["plain", "planks", "tiles", "checks", "bricks", "flags", "stripes"];

    public static RecipeBook Read(Definitions definitions)
    {
        var book = new RecipeBook();
        var (rules, fills) = (new RuleReader(definitions), new FillReader(definitions));
        foreach (string name in definitions["nets"].Keys)
            book.Nets[name] = NetReader.Read(name, definitions);
        foreach (var (name, node) in definitions["fills"])
            book.Fills[name] = fills.Read(name, node);
        foreach (var (name, node) in definitions["recipes"])
            book.Recipes[name] = Recipe(name, node, definitions, rules);
        foreach (var (name, node) in definitions["sets"])
            book.Sets[name] = Set(node, definitions);
        book.Groups.AddRange(definitions["groups"].Keys);
        book.Mentions.AddRange(definitions.Mentions);
        book.Coverings.AddRange(definitions["materials"].Select(material => Covering(material.Key, material.Value)));
        book.Styles = definitions.Styles.Aggregate(StyleRules.None, (styles, node) => styles.With(Styles(node)));
        return book;
    }

    /// <summary>A recipe that is like another has that one's keys where it gives none, and its affinities.</summary>
    static Recipe Recipe(string name, Node node, Definitions definitions, RuleReader rules)
    {
        const string Keys = "like area full style anchors place decorate restock";
        List<string> purposes = [name];
        for (Node? like = node.Allow(Keys)["like"]; like is not null; like = definitions.Find("recipes", like)["like"])
        {
            purposes.Add(
                purposes.Contains(like.Word)
                    ? throw like.Error($"the recipe \"{like.Text}\" is like itself. Break the loop.")
                    : like.Word
            );
            node = node.Over(definitions.Find("recipes", like));
        }
        Rule[] placed = rules.Read(node.All("place"), default),
            decoration = rules.Read(node.All("decorate"), new(Stage.Decoration));
        return new Recipe(name, [.. placed, .. decoration.Select(rule => rule with { Key = ~rule.Key })], node.Source)
        {
            Purposes = purposes,
            Area = node["area"]?.Range(0.01, Limits.RoomArea) ?? Interval.Any,
            Full = node["full"]?.Within(0.01, 1) ?? 0.4,
            Style = node["style"]?.Words ?? [],
            Restocks =
            [
                .. node.All("restock")
                    .Select(rule => new Restock(
                        Requests.Want(rule.Allow("what after reroll").Need("what"), rule, ~0, insists: true),
                        rule.Need("after").Within(0, 1e12),
                        rule["reroll"]?.Flag ?? false
                    )),
            ],
            Spacing = node["anchors"] is { } anchors ? Spacing(anchors.Allow("wall grid margin")) : AnchorSpacing.Usual,
        };
    }

    static AnchorSpacing Spacing(Node node) =>
        new(
            node["wall"]?.Within(0.2, 100) ?? AnchorSpacing.Usual.Wall,
            node["grid"] is { } grid
                ? new Vec2(grid.Items[0].Within(0.3, 100), grid.Items[^1].Within(0.3, 100))
                : AnchorSpacing.Usual.Grid,
            node["margin"]?.Within(0.01, 100) ?? AnchorSpacing.Usual.Margin
        );

    static PurposeSet Set(Node node, Definitions definitions) =>
        new(
            node.Allow("purposes corridor style").Need("purposes").Entries is { Count: > 0 } cards
                ? [.. cards.Select(card => Card(card, definitions))]
                : throw node.Expected("at least one purpose"),
            node["corridor"] is { } corridor ? definitions.Known("recipes", corridor) : null,
            node["style"]?.Words ?? []
        );

    static PurposeCard Card(Entry entry, Definitions definitions)
    {
        Node node = entry.Value.Allow("count area doors depth shape weight");
        return new PurposeCard(definitions.Known("recipes", new Node(entry.At, entry.Key)), entry.At)
        {
            Count = node["count"]?.Counts() ?? new Interval(0, Limits.Count),
            Area = node["area"]?.Range(0.01, Limits.RoomArea),
            Doors = node["doors"]?.Counts() ?? Interval.Any,
            Depth = node["depth"]?.Range(0, 1) ?? Interval.Any,
            Shape = node["shape"]?.Range(1, 1000) ?? Interval.Any,
            Weight = node["weight"]?.Within(0.000001, 1_000_000) ?? 1,
        };
    }

    static Covering Covering(string name, Node node)
    {
        Node on = node.Allow("on colour pattern style affinity").Need("on");
        string pattern =
            node["pattern"] is not { } given ? "plain"
            : Patterns.Contains(given.Word) ? given.Word
            : throw given.Expected($"one of {Spelling.List(Patterns)}");
        return new Covering(
            new Material(name, Rgb.Read(node.Need("colour")).ToString(), pattern),
            on.Word == "floor" || (on.Word is "wall" or "walls" ? false : throw on.Expected("floor or wall")),
            node["style"]?.Words ?? [],
            PropTraits.ReadAffinity(node["affinity"])
        );
    }

    static StyleRules Styles(Node node) =>
        new(
            [.. node.Allow("clashes implies").All("clashes").Select(set => set.Words)],
            (node["implies"]?.Entries ?? [])
                .GroupBy(entry => Spelling.Plain(entry.Key))
                .ToDictionary(same => same.Key, same => (IReadOnlyList<string>)same.Last().Value.Words)
        );
}
