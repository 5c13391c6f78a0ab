namespace Decorum.Formats.Reports;

/// <summary>
/// Finds tags and names that look mistyped. They are warnings and not errors, since users coin tags of their own, and
/// one recipe serves kits that have different props.
/// </summary>
internal sealed class Typos(Kit kit, RecipeBook book)
{
    /// <summary>Kept between calls, since a batch asks again for every plan.</summary>
    readonly Dictionary<string, HashSet<string>> knownByKey = [];

    IEnumerable<Prop> Forms => kit.Props.SelectMany(prop => prop.Forms);

    /// <summary>Warnings for the kit and the recipes themselves, and for some further requests.</summary>
    public IEnumerable<string> InFiles(IEnumerable<Want>? more = null) =>
        [.. kit.Warnings, .. book.Warnings, .. InQueriesAndTags(more ?? []), .. Among(book.Mentions)];

    /// <summary>
    /// The same, less those for the targets of relations. Those may be the ids or tags of doors, which only the plans
    /// know: see <see cref="InTargets"/>.
    /// </summary>
    public IEnumerable<string> BeforePlans() => InFiles().Except(InTargets(wayWords: []));

    /// <summary>
    /// Warnings for the targets of relations that are no tag of a prop, and no word of any door or stair.
    /// </summary>
    public IEnumerable<string> InTargets(IEnumerable<string> wayWords)
    {
        IEnumerable<Query> targets = book.Relations.Select(relation => relation.Query).OfType<Query>();
        Query[] own = [.. targets.Where(query => !Content.Holds(query.Source))];
        return own.Length == 0 ? [] : TagsOfNoProp(own, [.. KnownWords(), .. wayWords]).Distinct();
    }

    /// <summary>The words by which rules can name the doors and the stairs of a scene.</summary>
    public static IEnumerable<string> WayWordsOf(Scene scene)
    {
        IEnumerable<Opening> openings = scene.Rooms.SelectMany(room => room.Room.Openings);
        return openings.SelectMany(opening => opening.Words).Concat(scene.Stairs.SelectMany(stair => stair.Words));
    }

    /// <summary>Warnings for styles, anchors, purposes and kits that are unknown, and close to a known one.</summary>
    public IEnumerable<string> Among(IEnumerable<Mention> mentions)
    {
        // An "if" tests a style.
        foreach (var sameKey in mentions.GroupBy(mention => mention.Key == "if" ? "style" : mention.Key))
        {
            HashSet<string> known = KnownUnder(sameKey.Key);
            foreach (Mention mention in sameKey.Distinct().Where(mention => !known.Contains(mention.Word)))
            {
                string hint = Spelling.DidYouMean(mention.Word, known);
                // The kits are all known, as a plan's styles and anchors are not.
                if (hint != "" || sameKey.Key == "kit")
                    yield return $"{mention.At}: warning: no {sameKey.Key} is named \"{mention.Word}\".{hint}";
            }
        }
    }

    IEnumerable<string> KnownWords() =>
        [.. Vocabulary.Shipped.Words, .. book.Styles.Words, .. WayTags.Known, .. Prop.PassingTags];

    HashSet<string> KnownUnder(string key)
    {
        if (!knownByKey.TryGetValue(key, out HashSet<string>? known))
        {
            known = GatherKnown(key);
            knownByKey[key] = known;
        }
        return known;
    }

    HashSet<string> GatherKnown(string key) =>
        key switch
        {
            "anchor" => KnownAnchors(),
            "purpose" => [.. book.Recipes.Keys, .. Forms.SelectMany(form => form.Affinity.Keys)],
            "kit" => [.. Forms.Select(form => form.KitName)],
            _ => KnownStyles(),
        };

    HashSet<string> KnownAnchors()
    {
        IEnumerable<Anchor> onProps = Forms.SelectMany(form => form.Anchors);
        return [.. Clutter.Anchors.Names, .. onProps.Select(anchor => anchor.Name)];
    }

    HashSet<string> KnownStyles() =>
        [
            .. Vocabulary.Shipped.Words,
            .. book.Styles.Words,
            .. Forms.SelectMany(form => form.TagWords),
            .. book.Coverings.SelectMany(covering => covering.Styles),
            .. kit.Finishes.SelectMany(finish => finish.Styles),
        ];

    /// <summary>Warnings for the queries and the tags that the user wrote. The shipped ones are trusted.</summary>
    IEnumerable<string> InQueriesAndTags(IEnumerable<Want> more)
    {
        IEnumerable<Query> allQueries = book.Queries.Concat(more.SelectMany(want => want.Queries));
        Query[] userQueries = [.. allQueries.Where(query => !Content.Holds(query.Source))];
        if (userQueries.Length == 0 && kit.OwnTags.Count == 0)
            return [];

        HashSet<string> vocabulary = [.. KnownWords()];
        return TagsOfNoProp(userQueries, vocabulary)
            .Concat(NamesOfNoProp(userQueries))
            .Concat(TagsOfNoRecipe(userQueries, vocabulary))
            .Distinct();
    }

    IEnumerable<string> TagsOfNoProp(Query[] queries, HashSet<string> vocabulary)
    {
        HashSet<string> onProps = [.. Forms.SelectMany(form => form.TagWords)];
        foreach (Query query in queries)
        {
            foreach (string word in TagLevels(query))
            {
                if (vocabulary.Contains(word) || onProps.Contains(word))
                    continue;
                const string Remedy = " Give it to a prop, or add the kit that has it.";
                string hint = Hint(word, vocabulary.Concat(onProps), otherwise: Remedy);
                yield return $"{query.Source}: warning: no prop has the tag \"{word}\".{hint}";
            }
        }
    }

    IEnumerable<string> NamesOfNoProp(Query[] queries)
    {
        var names = new HashSet<string>(kit.Props.Select(prop => prop.Name), StringComparer.OrdinalIgnoreCase);
        foreach (Query query in queries)
        {
            foreach (string name in query.Names.Where(name => !names.Contains(name)))
            {
                string hint = Hint(name, names, otherwise: " Add the kit that has it.");
                yield return $"{query.Source}: warning: no prop is named \"{name}\".{hint}";
            }
        }
    }

    /// <summary>A tag that nothing asks for is suspect only if it is close to a known one.</summary>
    IEnumerable<string> TagsOfNoRecipe(Query[] userQueries, HashSet<string> vocabulary)
    {
        string[] askedFor = [.. book.Queries.Concat(userQueries).SelectMany(TagLevels).Distinct()];
        foreach (var (word, at) in kit.OwnTags)
        {
            if (vocabulary.Contains(word) || askedFor.Contains(word))
                continue;
            string hint = Spelling.DidYouMean(word, vocabulary.Concat(askedFor));
            if (hint != "")
                yield return $"{at}: warning: no recipe knows the tag \"{word}\".{hint}";
        }
    }

    /// <summary>The words of a query's tags: "seat.sofa" gives "seat" and "sofa".</summary>
    static IEnumerable<string> TagLevels(Query query) => query.Words.SelectMany(word => word.Split('.'));

    static string Hint(string word, IEnumerable<string> known, string otherwise)
    {
        string hint = Spelling.DidYouMean(word, known);
        return hint == "" ? otherwise : hint;
    }
}
