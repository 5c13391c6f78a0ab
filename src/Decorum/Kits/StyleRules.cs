namespace Decorum.Kits;

/// <summary>How style words bear on each other. A word that is not listed simply favours what carries it.</summary>
/// <param name="Clashes">Sets of words that exclude each other, such as modern and medieval.</param>
/// <param name="Implies">Words that bring others with them, as dwarven brings medieval.</param>
internal sealed record StyleRules(
    IReadOnlyList<IReadOnlyList<string>> Clashes,
    IReadOnlyDictionary<string, IReadOnlyList<string>> Implies
)
{
    const double Favour = 12;

    public static StyleRules None { get; } = new([], new Dictionary<string, IReadOnlyList<string>>());

    public IEnumerable<string> Words =>
        Clashes.SelectMany(set => set).Concat(Implies.SelectMany(pair => pair.Value.Prepend(pair.Key)));

    public StyleRules With(StyleRules later) =>
        new(
            [.. Clashes, .. later.Clashes],
            Implies
                .Concat(later.Implies)
                .GroupBy(pair => pair.Key)
                .ToDictionary(same => same.Key, same => same.Last().Value)
        );

    /// <summary>The words in order, each with what it implies, less any that clashes with an earlier one.</summary>
    public string[] Settle(IEnumerable<string> words)
    {
        var style = new List<string>();
        foreach (string word in words)
            Add(Spelling.Plain(word));
        return [.. style];

        void Add(string word)
        {
            if (style.Contains(word) || Clash([word], style))
                return;
            style.Add(word);
            foreach (string implied in Implies.TryGetValue(word, out var more) ? more : [])
                Add(implied);
        }
    }

    /// <summary>Whether the tags take another side than the style does in some set, and not its side too.</summary>
    public bool Clash(IReadOnlyList<string> tags, IReadOnlyList<string> style) =>
        Clashes.Any(set =>
            set.FirstOrDefault(style.Contains) is { } side
            && !Query.Has(tags, side)
            && set.Any(word => Query.Has(tags, word))
        );

    /// <summary>How much the style multiplies the odds of something with these tags.</summary>
    public static double Liking(IReadOnlyList<string> tags, IEnumerable<string> asked) =>
        asked.Aggregate(1.0, (odds, word) => Query.Has(tags, word) ? odds * Favour : odds);
}
