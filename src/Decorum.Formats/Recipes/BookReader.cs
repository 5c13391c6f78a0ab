namespace Decorum.Formats.Recipes;

/// <summary>Resolves the names in a set of definitions, and makes a book of them.</summary>
internal static class BookReader
{
    public static RecipeBook Read(Definitions definitions)
    {
        var book = new RecipeBook();
        Scorecard scorecard = Tuning.UsualScorecard(definitions.Extensions);
        foreach (Node tuning in definitions.Tunings)
        {
            book.Clearances = Tuning.ReadClearances(tuning.Allow(Tuning.Keys), book.Clearances);
            scorecard = Tuning.ReadScore(tuning["score"], scorecard);
        }

        foreach (string name in definitions["nets"].Keys)
            book.Nets[name] = NetReader.Read(name, definitions);
        var fills = new FillReader(definitions);
        foreach (var (name, node) in definitions["fills"])
            book.Fills[name] = fills.Read(name, node);
        var rules = new RuleReader(definitions, book.Fills);
        var recipes = new RecipeReader(definitions, rules, scorecard);
        foreach (var (name, node) in definitions["recipes"])
            book.Recipes[name] = recipes.Read(name, node);
        foreach (Node level in definitions.Levels)
            book.Level = new LevelReader(definitions, rules).Read(level, book.Level);
        foreach (var (name, node) in definitions["sets"])
            book.Sets[name] = SetReader.Read(node, definitions);
        foreach (var (name, node) in definitions["materials"])
            book.Coverings.Add(StyleReader.ReadCovering(name, node));
        foreach (Node styles in definitions.Styles)
            book.Styles = book.Styles.With(StyleReader.ReadRules(styles));

        book.NearQueries.AddRange(definitions.NearKinds.Queries);
        book.Groups.AddRange(definitions["groups"].Keys);
        book.Mentions.AddRange(definitions.Mentions);
        book.Warnings = [.. definitions.Audit.Remarks.Select(remark => remark.ToString())];
        return book;
    }
}
