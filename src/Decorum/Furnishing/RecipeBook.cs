namespace Decorum.Furnishing;

/// <summary>
/// Recipes, with the fills, nets, materials and sets of purposes that they use. Read one with <c>RecipeFile.Read</c>.
/// </summary>
public sealed class RecipeBook
{
    internal RecipeBook() { }

    /// <summary>The purposes that a room may have.</summary>
    public IEnumerable<string> Purposes => Recipes.Keys.OrderBy(name => name, StringComparer.Ordinal);

    /// <summary>
    /// The keys that can have no effect where they were written, each with its file, line and column.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];

    internal Clearances Clearances { get; set; } = Clearances.Usual;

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
    internal IEnumerable<(string Owner, Want Want)> Wants
    {
        get
        {
            foreach (Recipe recipe in Recipes.Values)
            {
                foreach (Want want in recipe.AllRules.Select(rule => rule.Asks).OfType<Want>())
                    yield return (recipe.Name, want);
            }
            foreach (Fill fill in Fills.Values)
            {
                foreach (Want want in fill.Layers.Wants)
                    yield return ($"fill {fill.Name}", want);
            }
            foreach (Net net in Nets.Values)
            {
                foreach (Want want in net.Wants)
                    yield return ($"net {net.Name}", want);
            }
        }
    }

    /// <summary>Every query about props: what is asked for, and what it is to be near or to stand in for.</summary>
    internal IEnumerable<Query> Queries
    {
        get
        {
            Rule[] rules = [.. Recipes.Values.SelectMany(recipe => recipe.AllRules)];
            IEnumerable<Want> restocked = Recipes.Values.SelectMany(recipe => recipe.Restocks).Select(one => one.Want);
            IEnumerable<Condition> conditions =
            [
                .. rules.OfType<PropRule>().SelectMany(rule => rule.Relations),
                .. rules.OfType<NetRule>().SelectMany(rule => rule.Net.AllConditions),
                .. Fills.Values.SelectMany(fill => fill.Layers.AllConditions),
                .. Nets.Values.SelectMany(net => net.AllConditions),
            ];
            IEnumerable<Query?> queries =
            [
                .. Wants.Select(request => request.Want).Concat(restocked).SelectMany(want => want.Queries),
                .. conditions.OfType<Relation>().Select(relation => relation.Query),
                .. rules.Select(rule => rule.Unless),
            ];
            return queries.OfType<Query>();
        }
    }

    internal Net NetNamed(string name) =>
        Nets.GetValueOrDefault(Spelling.Plain(name))
        ?? throw new DecorumException(
            $"no net is named \"{name}\".{Spelling.DidYouMean(name, Nets.Keys)} "
                + $"The nets are {Spelling.List(Nets.Keys)}; add a file of your own with --recipes."
        );
}
