namespace Decorum.Formats.Reports;

/// <summary>Finds the kinds of prop that recipes ask for and a kit has none of.</summary>
internal static class KitLacks
{
    /// <summary>The fewest kinds that would meet all that a recipe requires, with no stand-in.</summary>
    public static IEnumerable<string> Required(Recipe recipe, Setting setting) =>
        OfRequired(recipe.Rules, setting.Catalogue.Kit).Distinct();

    /// <summary>The kinds that some recipes ask for in vain, with those first that most rules ask for.</summary>
    public static IEnumerable<string> MostAsked(IEnumerable<Recipe> recipes, Kit kit) =>
        recipes
            .SelectMany(recipe => recipe.AllRules)
            .Select(rule => rule.Asks)
            .OfType<Want>()
            .SelectMany(want => Of(want, kit))
            .Where(word => !kit.Props.Any(prop => Query.Has(prop.Tags, word)))
            .GroupBy(word => word)
            .OrderByDescending(same => same.Count())
            .Select(same => same.Key);

    static IEnumerable<string> OfRequired(IEnumerable<Rule> rules, Kit kit) =>
        rules.Where(rule => rule.Required).SelectMany(rule => Of(rule, kit));

    static IEnumerable<string> Of(Rule rule, Kit kit) =>
        rule switch
        {
            PropRule prop => Of(prop.Want, kit).Concat(OfRequired(prop.With, kit)),
            ChoiceRule { Promoted: true } choice when !choice.Parts.All(part => part.Required) => [],
            // Of choices that lack as much, the last is the plainest.
            ChoiceRule choice => choice
                .Parts.Select(part => Of(part, kit).Distinct().ToList())
                .Reverse()
                .OrderBy(lacking => lacking.Count)
                .First(),
            NetRule => rule.Leads.Where(want => want.Insists).SelectMany(want => Of(want, kit)),
            _ => OfRequired(rule.Inner, kit),
        };

    /// <summary>The first word of a request that no prop answers, or else nothing.</summary>
    static IEnumerable<string> Of(Want want, Kit kit)
    {
        bool isAnswered = kit.Props.SelectMany(prop => prop.Forms).Any(want.Matches);
        if (isAnswered || want.Queries.Length == 0 || want.OnlyByPurpose)
            return [];
        return want.Queries[0].Words.Concat(want.Queries[0].Names).Take(1);
    }
}
