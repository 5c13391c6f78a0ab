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

    internal RequiredThings RequiredThings => field ??= new RequiredThings(this);

    internal Clearances Clearances { get; set; } = Clearances.Usual;

    internal LevelRules Level { get; set; } = new();

    internal Dictionary<string, Recipe> Recipes { get; } = [];

    internal Dictionary<string, Fill> Fills { get; } = [];

    internal Dictionary<string, Net> Nets { get; } = [];

    internal Dictionary<string, PurposeSet> Sets { get; } = [];

    /// <summary>The names of the groups, which the rules hold written out.</summary>
    internal List<string> Groups { get; } = [];

    /// <summary>The queries for what may stand in for other kinds.</summary>
    internal List<Query> NearQueries { get; } = [];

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
            IEnumerable<Want?> ofLevel =
            [
                .. Level.Quotas.SelectMany(quota => quota.Rule.AllRules).Select(rule => rule.Asks),
                .. Level.NoteWords.Select(word => word.Want),
                Level.Concealer,
            ];
            foreach (Want want in ofLevel.OfType<Want>())
                yield return ("level", want);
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
            IEnumerable<Want> restocked = Recipes.Values.SelectMany(recipe => recipe.Restocks).Select(one => one.Want);
            IEnumerable<Want> budgeted = Level.Budgets.Select(budget => budget.Kind).OfType<Want>();
            IEnumerable<Want> wants = [.. Wants.Select(request => request.Want), .. restocked, .. budgeted];
            IEnumerable<Query?> queries =
            [
                .. wants.SelectMany(want => want.Queries),
                .. Relations.Select(relation => relation.Query),
                .. AllRules.Select(rule => rule.Unless),
                .. NearQueries,
            ];
            return queries.OfType<Query>();
        }
    }

    /// <summary>Every relation of a rule, a layer or an edge.</summary>
    internal IEnumerable<Relation> Relations
    {
        get
        {
            IEnumerable<Condition> conditions =
            [
                .. AllRules.OfType<PropRule>().SelectMany(rule => rule.Relations),
                .. AllRules.OfType<NetRule>().SelectMany(rule => rule.Net.AllConditions),
                .. Fills.Values.SelectMany(fill => fill.Layers.AllConditions),
                .. Nets.Values.SelectMany(net => net.AllConditions),
            ];
            return conditions.OfType<Relation>();
        }
    }

    IEnumerable<Rule> AllRules =>
        Recipes
            .Values.SelectMany(recipe => recipe.AllRules)
            .Concat(Level.Quotas.SelectMany(quota => quota.Rule.AllRules));

    /// <param name="room">Its purpose is settled.</param>
    internal Recipe RecipeFor(Room room) => room.IsLeftAlone ? Recipe.None : Recipes[room.Purpose!];

    internal Net NetNamed(string name) =>
        Nets.GetValueOrDefault(Spelling.Plain(name))
        ?? throw new DecorumException(
            $"no net is named \"{name}\".{Spelling.DidYouMean(name, Nets.Keys)} "
                + $"The nets are {Spelling.List(Nets.Keys)}; add a file of your own with --recipes."
        );
}
