namespace Decorum.Kits;

/// <summary>How style words bear on each other. A word that is not listed simply favours what carries it.</summary>
/// <param name="Clashes">Sets of words that exclude each other, such as modern and medieval.</param>
/// <param name="Implies">Words that bring others with them, as dwarven brings medieval.</param>
internal sealed record StyleRules(
    IReadOnlyList<IReadOnlyList<string>> Clashes,
    IReadOnlyDictionary<string, IReadOnlyList<string>> Implies
)
{
    /// <summary>True of a room that has no ceiling. An "if" can test it as it does a style.</summary>
    public const string Roofless = "roofless";

    /// <summary>Likewise, of a room that has any fixture.</summary>
    public const string HasFixtures = "fixtures";

    /// <summary>
    /// Each word asked for multiplies the odds of what carries it by this: it mostly wins, but not always.
    /// </summary>
    const double Favour = 12;

    public static StyleRules None { get; } = new([], new Dictionary<string, IReadOnlyList<string>>());

    /// <summary>Every word that the rules mention, as often as they do, and those that a level gives.</summary>
    public IEnumerable<string> Words
    {
        get
        {
            IEnumerable<string> clashing = Clashes.SelectMany(set => set);
            IEnumerable<string> implying = Implies.SelectMany(pair => pair.Value.Prepend(pair.Key));
            return clashing.Concat(implying).Concat([Roofless, HasFixtures]);
        }
    }

    /// <summary>How much the style multiplies the odds of something with these tags.</summary>
    public static double Liking(IReadOnlyList<string> tags, IEnumerable<string> asked)
    {
        double liking = 1;
        foreach (string word in asked)
        {
            if (Query.Has(tags, word))
                liking *= Favour;
        }
        return liking;
    }

    /// <summary>Both sets of rules. Where both say what a word implies, the later holds.</summary>
    public StyleRules With(StyleRules later)
    {
        var implies = new Dictionary<string, IReadOnlyList<string>>();
        foreach (var (word, implied) in Implies.Concat(later.Implies))
            implies[word] = implied;
        return new StyleRules([.. Clashes, .. later.Clashes], implies);
    }

    /// <summary>The words in order, each with what it implies, less any that clashes with an earlier one.</summary>
    public string[] Settle(IEnumerable<string> words)
    {
        var style = new List<string>();
        foreach (string word in words)
            AddTo(style, Spelling.Plain(word));
        return [.. style];
    }

    /// <summary>Whether the tags take another side than the style does in some set, and not its side too.</summary>
    public bool Clash(IReadOnlyList<string> tags, IReadOnlyList<string> style)
    {
        foreach (IReadOnlyList<string> set in Clashes)
        {
            string? side = set.FirstOrDefault(style.Contains);
            if (side is not null && !Query.Has(tags, side) && set.Any(word => Query.Has(tags, word)))
                return true;
        }
        return false;
    }

    /// <summary>Whether one word implies another directly.</summary>
    public bool Brings(string word, string other) =>
        Implies.TryGetValue(word, out IReadOnlyList<string>? implied) && implied.Contains(other);

    void AddTo(List<string> style, string word)
    {
        if (style.Contains(word) || Clash([word], style))
            return;
        style.Add(word);
        if (!Implies.TryGetValue(word, out IReadOnlyList<string>? implied))
            return;
        foreach (string other in implied)
            AddTo(style, other);
    }
}
