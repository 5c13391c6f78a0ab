namespace Decorum.Formats.Reports;

/// <summary>
/// Finds tags and names that look mistyped. They are warnings and not errors, since users coin tags of their own, and
/// one recipe serves kits that have different props.
/// </summary>
internal sealed class Typos(Kit kit, RecipeBook book)
{
    readonly Dictionary<string, HashSet<string>> knownByKey = [];

    /// <summary>Those of the kit and the recipes themselves, and of some further requests.</summary>
    public IEnumerable<string> InFiles(IEnumerable<Want>? more = null) =>
        [.. Tags(more ?? []), .. Among(book.Mentions)];

    /// <summary>Styles, anchors, purposes and kits that are unknown, and close to one that is known.</summary>
    public IEnumerable<string> Among(IEnumerable<Mention> mentions) =>
        from named in mentions.GroupBy(mention => mention.Key == "if" ? "style" : mention.Key)
        let known = knownByKey.GetValueOrDefault(named.Key) ?? (knownByKey[named.Key] = [.. Known(named.Key)])
        from mention in named.Distinct()
        let hint = known.Contains(mention.Word) ? "" : Spelling.DidYouMean(mention.Word, known)
        where hint != ""
        select $"{mention.At}: warning: no {named.Key} is named \"{mention.Word}\".{hint}";

    IEnumerable<string> Known(string key)
    {
        IEnumerable<Prop> props = kit.Props.SelectMany(prop => prop.Forms);
        return key switch
        {
            "anchor" => Clutter.Anchors.Names.Concat(
                props.SelectMany(prop => prop.Anchors).Select(anchor => anchor.Name)
            ),
            "purpose" => book.Recipes.Keys.Concat(props.SelectMany(prop => prop.Affinity.Keys)),
            "kit" => props.Select(prop => prop.KitName),
            _ =>
            [
                .. Vocabulary.Shipped.Words,
                .. book.Styles.Words,
                .. props.SelectMany(prop => prop.TagWords),
                .. book.Coverings.SelectMany(covering => covering.Styles),
                .. kit.Finishes.SelectMany(finish => finish.Styles),
            ],
        };
    }

    IEnumerable<string> Tags(IEnumerable<Want> more)
    {
        Query[] queries =
        [
            .. book.Queries.Concat(more.SelectMany(want => want.Queries)).Where(query => !Content.Holds(query.Source)),
        ];
        if (queries.Length == 0 && kit.OwnTags.Count == 0)
            return [];
        string[] asked =
        [
            .. book
                .Queries.Concat(queries)
                .SelectMany(query => query.Words)
                .SelectMany(word => word.Split('.'))
                .Distinct(),
        ];
        HashSet<string> vocabulary = [.. Vocabulary.Shipped.Words, .. book.Styles.Words],
            onProps = [.. kit.Props.SelectMany(prop => prop.Forms).SelectMany(form => form.TagWords)];
        HashSet<string> names = new(kit.Props.Select(prop => prop.Name), StringComparer.OrdinalIgnoreCase);
        return (
            (IEnumerable<string>)
                [
                    .. queries.SelectMany(query =>
                        query
                            .Words.SelectMany(word => word.Split('.'))
                            .Where(word => !vocabulary.Contains(word) && !onProps.Contains(word))
                            .Select(word =>
                                $"{query.Source}: warning: no prop has the tag \"{word}\".{Hint(word, vocabulary.Concat(onProps), " Give it to a prop, or add the kit that has it.")}"
                            )
                    ),
                    .. queries.SelectMany(query =>
                        query
                            .Names.Where(name => !names.Contains(name))
                            .Select(name =>
                                $"{query.Source}: warning: no prop is named \"{name}\".{Hint(name, names, " Add the kit that has it.")}"
                            )
                    ),
                    .. kit
                        .OwnTags.Where(tag => !vocabulary.Contains(tag.Word) && !asked.Contains(tag.Word))
                        .Select(tag => (tag, Hint: Spelling.DidYouMean(tag.Word, vocabulary.Concat(asked))))
                        .Where(found => found.Hint != "")
                        .Select(found =>
                            $"{found.tag.At}: warning: no recipe knows the tag \"{found.tag.Word}\".{found.Hint}"
                        ),
                ]
        ).Distinct();
    }

    static string Hint(string word, IEnumerable<string> known, string otherwise) =>
        Spelling.DidYouMean(word, known) is { Length: > 0 } hint ? hint : otherwise;
}
