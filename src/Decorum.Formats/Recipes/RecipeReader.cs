namespace Decorum.Formats.Recipes;

/// <summary>Reads the keys of a recipe itself.</summary>
/// <param name="definitions">The recipes that it may be like.</param>
/// <param name="rules">Reads its rules.</param>
/// <param name="scorecard">The weights that it has unless it gives its own.</param>
internal sealed class RecipeReader(Definitions definitions, RuleReader rules, Scorecard scorecard)
{
    public const double LeastArea = 0.01;

    const string Keys = "like area full style anchors place decorate restock score";
    const double LeastFull = 0.01;

    /// <summary>Seconds: longer than any game is played.</summary>
    const double LongestRestock = 1e12;

    // Metres between anchors. Any closer, and a hall would have too many to search.
    const double LeastWallSpacing = 0.2;
    const double LeastGridSpacing = 0.3;
    const double LeastMargin = 0.01;
    const double MostSpacing = 100;

    /// <summary>A recipe that is like another has that one's keys where it gives none, and its affinities.</summary>
    public Recipe Read(string name, Node node)
    {
        List<string> purposes = [name];
        Node? like = node.Allow(Keys)["like"];
        while (like is not null)
        {
            if (purposes.Contains(like.Word))
                throw like.Error($"the recipe \"{like.Text}\" is like itself. Break the loop.");
            purposes.Add(like.Word);
            Node model = definitions.Find("recipes", like);
            node = node.Over(model);
            like = model["like"];
        }

        return new Recipe(name, ReadRules(node), node.Source)
        {
            Purposes = purposes,
            Area = node["area"]?.Range(LeastArea, Limits.RoomArea) ?? Interval.Any,
            Full = node["full"]?.Within(LeastFull, 1) ?? Recipe.UsualFull,
            Style = node["style"]?.Words ?? [],
            StyleYields = node["style"] is { } style && definitions.NearKinds.TakesStandIns(style),
            Restocks = [.. node.All("restock").Select(ReadRestock)],
            Spacing = node["anchors"] is { } anchors ? ReadSpacing(anchors) : AnchorSpacing.Usual,
            Scorecard = Tuning.ReadScore(node["score"], scorecard),
        };
    }

    Rule[] ReadRules(Node recipe)
    {
        Rule[] placed = rules.Read(recipe.All("place"), default);
        Rule[] decoration = rules.Read(recipe.All("decorate"), new RuleContext { Stage = Stage.Decoration });
        // A name may be in both lists, and must not get the same draws twice.
        return [.. placed, .. decoration.Select(rule => rule with { Key = ~rule.Key })];
    }

    static Restock ReadRestock(Node node)
    {
        Node what = node.Allow("what after reroll").Need("what");
        var want = new Want(Requests.Queries(what), what.Source) { Insists = true };
        return new Restock(want, node.Need("after").Within(0, LongestRestock), node["reroll"]?.Flag ?? false);
    }

    static AnchorSpacing ReadSpacing(Node node)
    {
        AnchorSpacing usual = AnchorSpacing.Usual;
        double wall = node.Allow("wall grid margin")["wall"]?.Within(LeastWallSpacing, MostSpacing) ?? usual.Wall;
        double margin = node["margin"]?.Within(LeastMargin, MostSpacing) ?? usual.Margin;
        if (node["grid"] is not { } grid)
            return new AnchorSpacing(wall, usual.Grid, margin);
        if (grid.Items.Count == 0)
            throw grid.Expected("one or two numbers");

        // One number serves for both ways.
        double across = grid.Items[0].Within(LeastGridSpacing, MostSpacing);
        double down = grid.Items[^1].Within(LeastGridSpacing, MostSpacing);
        return new AnchorSpacing(wall, new Vec2(across, down), margin);
    }
}
