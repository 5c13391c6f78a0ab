namespace Decorum.Furnishing;

/// <summary>How one kind of room is furnished.</summary>
internal sealed record Recipe(string Name, Rule[] Rules, Source Source)
{
    /// <summary>Its own name, then the purposes whose affinities it borrows.</summary>
    public IReadOnlyList<string> Purposes { get; init; } = [Name];

    /// <summary>The areas that suit it, when purposes are dealt.</summary>
    public Interval Area { get; init; } = Interval.Any;

    /// <summary>The share of the floor at which it stops adding optional furniture.</summary>
    public double Full { get; init; } = 0.4;

    public IReadOnlyList<string> Style { get; init; } = [];

    /// <summary>Which pickups come back. The first that matches counts.</summary>
    public Restock[] Restocks { get; init; } = [];

    public AnchorSpacing Spacing { get; init; } = AnchorSpacing.Usual;
}

/// <summary>A collected item that answers a query comes back after some seconds: as it was, or as another that answers it.</summary>
internal sealed record Restock(Want Want, double After, bool Reroll);

/// <summary>A material that a room may get, with the styles and purposes it suits.</summary>
internal sealed record Covering(
    Material Material,
    bool ForFloor,
    IReadOnlyList<string> Styles,
    IReadOnlyDictionary<string, double> Affinity
);

/// <summary>Recipes, with the fills, nets, materials and sets of purposes that they use. Read one with <c>RecipeFile.Read</c>.</summary>
public sealed class RecipeBook
{
    internal RecipeBook() { }

    /// <summary>The purposes that a room may have.</summary>
    public IEnumerable<string> Purposes => Recipes.Keys.OrderBy(name => name, StringComparer.Ordinal);

    internal Dictionary<string, Recipe> Recipes { get; } = [];

    internal Dictionary<string, Fill> Fills { get; } = [];

    internal Dictionary<string, Net> Nets { get; } = [];

    internal Dictionary<string, PurposeSet> Sets { get; } = [];

    /// <summary>The names of the groups, which the rules hold written out.</summary>
    internal List<string> Groups { get; } = [];

    internal List<Covering> Coverings { get; } = [];

    internal StyleRules Styles { get; set; } = StyleRules.None;

    /// <summary>The names in the user's files that only a kit or a plan can make sense of.</summary>
    internal List<Mention> Mentions { get; } = [];

    /// <summary>Every request that a recipe, a fill or a net makes of a kit, with who makes it.</summary>
    internal IEnumerable<(string Owner, Want Want)> Wants =>
        Recipes
            .Values.SelectMany(recipe =>
                recipe.Rules.SelectMany(rule => rule.AllRules).Select(rule => (recipe.Name, rule.Asks))
            )
            .Concat(
                Fills.Values.SelectMany(fill =>
                    fill.Layers.SelectMany(layer => layer.AllLayers).Select(layer => ($"fill {fill.Name}", layer.Want))
                )
            )
            .Concat(Nets.Values.SelectMany(net => net.Edges.Select(edge => ($"net {net.Name}", edge.Create))))
            .Where(entry => entry.Item2 is not null)!;

    /// <summary>Every query about props: what is asked for, and what it is to be near or to stand in for.</summary>
    internal IEnumerable<Query> Queries =>
        Wants
            .SelectMany(request => request.Want.Queries)
            .Concat(
                Recipes.Values.SelectMany(recipe =>
                    recipe
                        .Rules.SelectMany(rule => rule.AllRules)
                        .SelectMany(rule =>
                            ((rule as PropRule)?.Relations ?? []).Select(relation => relation.Query).Append(rule.Unless)
                        )
                        .OfType<Query>()
                        .Concat(recipe.Restocks.SelectMany(restock => restock.Want.Queries))
                )
            );

    internal Net NetNamed(string name) =>
        Nets.GetValueOrDefault(Spelling.Plain(name))
        ?? throw new DecorumException(
            $"no net is named \"{name}\".{Spelling.DidYouMean(name, Nets.Keys)} The nets are {Spelling.List(Nets.Keys)}; add a file of your own with --recipes."
        );
}
