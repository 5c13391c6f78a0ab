using System.Text.RegularExpressions;

namespace Decorum.Formats.Importing;

/// <summary>One word of a model's name.</summary>
/// <param name="Text">In small letters.</param>
/// <param name="Group">Counts the underscores, hyphens and prepositions before it.</param>
internal sealed record NameWord(string Text, int Group)
{
    /// <summary>Itself, and what it would be the plural of.</summary>
    public string[] Forms { get; } = NameWords.FormsOf(Text);

    /// <summary>It was misspelt in the name.</summary>
    public bool IsCorrected { get; init; }
}

/// <summary>Splits the name of a model into its words, however they were run together.</summary>
internal static class NameWords
{
    /// <summary>A run of capitals, or small letters after at most one: "TVStand_02" is "TV" and "Stand".</summary>
    const string WordPattern = @"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+";

    const string SeparatorPattern = "[_.,(-]";

    /// <summary>A word that is longer is not taken apart, which bounds the search.</summary>
    const int LongestGluedWord = 40;
    const int MostGluedWords = 4;

    /// <summary>Shorter words turn up inside others by chance.</summary>
    const int ShortestGluedWord = 3;

    /// <summary>A shorter word with one letter changed is as likely to be another word.</summary>
    const int ShortestCorrectedWord = 7;

    /// <summary>Words that are glued to others in spite of their shortness.</summary>
    static readonly string[] ShortGluedWords = ["tv", "o"];

    static readonly (string Plural, string Singular)[] Endings =
    [
        ("s", ""),
        ("es", ""),
        ("ies", "y"),
        ("ves", "f"),
        ("ves", "fe"),
    ];

    static Lexicon Lexicon => Lexicon.Shipped;

    public static NameWord[] Of(string name)
    {
        var words = new List<NameWord>();
        int group = 0;
        foreach (Match match in Regex.Matches(name, $"{WordPattern}|{SeparatorPattern}"))
        {
            string text = match.Value.ToLowerInvariant();
            if (!char.IsLetter(text[0]) || Lexicon.IsPreposition(text))
                group++;
            else
                words.AddRange(Understood(text, group));
        }
        return [.. words];
    }

    /// <summary>A word, and what it would be the plural of.</summary>
    public static string[] FormsOf(string word)
    {
        IEnumerable<string> singulars = Endings
            .Where(ending => word.EndsWith(ending.Plural, StringComparison.Ordinal))
            .Select(ending => word[..^ending.Plural.Length] + ending.Singular);
        return [word, .. singulars];
    }

    public static bool IsKnown(string word) => FormsOf(word).Any(Lexicon.Knows);

    /// <summary>A run of letters as it is, or as the words that are glued in it, or with a slip corrected.</summary>
    static IEnumerable<NameWord> Understood(string letters, int group)
    {
        if (IsKnown(letters) || letters.Length > LongestGluedWord)
            return [new NameWord(letters, group)];

        for (int count = 2; count <= MostGluedWords; count++)
        {
            if (Unglued(letters, count) is { } glued)
                return glued.Select(word => new NameWord(word, group));
        }

        if (Corrected(letters) is { } corrected)
            return [new NameWord(corrected, group) { IsCorrected = true }];
        return [new NameWord(letters, group)];
    }

    /// <summary>So many known words that spell some letters, the first as long as can be; null if none do.</summary>
    static List<string>? Unglued(string letters, int count)
    {
        if (count == 1)
            return CanBeGlued(letters) ? [letters] : null;

        for (int length = letters.Length - 1; length > 0; length--)
        {
            string first = letters[..length];
            if (CanBeGlued(first) && Unglued(letters[length..], count - 1) is { } rest)
                return [first, .. rest];
        }
        return null;
    }

    static bool CanBeGlued(string word) =>
        (word.Length >= ShortestGluedWord || ShortGluedWords.Contains(word)) && IsKnown(word);

    static string? Corrected(string letters)
    {
        if (letters.Length < ShortestCorrectedWord)
            return null;
        IEnumerable<string> near = Lexicon.Words.Where(known => Spelling.DifferByOneSlip(letters, known));
        return near.OrderBy(known => known, StringComparer.Ordinal).FirstOrDefault();
    }
}
