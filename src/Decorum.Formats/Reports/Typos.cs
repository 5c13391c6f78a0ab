namespace Decorum.Formats.Reports;

/// <summary>
/// Finds tags and prop names that look mistyped. They are warnings and not errors, since users coin tags of their own, and
/// one recipe serves kits that have different props.
/// </summary>
internal static class Typos
{
    public static IEnumerable<string> In(Kit kit, RecipeBook book, IEnumerable<Want>? more = null)
    {
        Query[] queries = [.. book.Queries.Concat((more ?? []).SelectMany(want => want.Queries)).Where(query => !Content.Holds(query.Source))];
        if (queries.Length == 0 && kit.OwnTags.Count == 0)
            return [];
        string[] asked = [.. book.Queries.Concat(queries).SelectMany(query => query.Words).SelectMany(word => word.Split('.')).Distinct()];
        HashSet<string> vocabulary = [.. Vocabulary.Shipped.Words, .. book.Styles.Words], onProps = [.. kit.Props.SelectMany(prop => prop.Forms).SelectMany(form => form.TagWords)];
        HashSet<string> names = new(kit.Props.Select(prop => prop.Name), StringComparer.OrdinalIgnoreCase);
        return ((IEnumerable<string>)
        [
            .. queries.SelectMany(query => query.Words.SelectMany(word => word.Split('.')).Where(word => !vocabulary.Contains(word) && !onProps.Contains(word))
                .Select(word => $"{query.Source}: warning: no prop has the tag \"{word}\".{Hint(word, vocabulary.Concat(onProps), " Give it to a prop, or add the kit that has it.")}")),
            .. queries.SelectMany(query => query.Names.Where(name => !names.Contains(name))
                .Select(name => $"{query.Source}: warning: no prop is named \"{name}\".{Hint(name, names, " Add the kit that has it.")}")),
            .. kit.OwnTags.Where(tag => !vocabulary.Contains(tag.Word) && !asked.Contains(tag.Word)).Select(tag => (tag, Hint: Spelling.DidYouMean(tag.Word, vocabulary.Concat(asked))))
                .Where(found => found.Hint != "").Select(found => $"{found.tag.At}: warning: no recipe knows the tag \"{found.tag.Word}\".{found.Hint}"),
        ]).Distinct();
    }

    static string Hint(string word, IEnumerable<string> known, string otherwise) => Spelling.DidYouMean(word, known) is { Length: > 0 } hint ? hint : otherwise;
}
