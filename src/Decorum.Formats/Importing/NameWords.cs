using System.Text.RegularExpressions;

namespace Decorum.Formats.Importing;

/// <summary>One word of a model's name.</summary>
/// <param name="Text">In small letters.</param>
/// <param name="Clause">Counts the prepositions before it.</param>
/// <param name="Group">Counts those, and the underscores and hyphens too.</param>
internal sealed record NameWord(string Text, int Clause, int Group)
{
    /// <summary>A shorter word is the mark of a variant.</summary>
    const int ShortestWord = 3;

    /// <summary>Itself, and what it would be the plural of.</summary>
    public string[] Forms { get; } = NameWords.FormsOf(Text);

    /// <summary>It was misspelt in the name.</summary>
    public bool IsCorrected { get; init; }

    /// <summary>It means nothing to the import.</summary>
    public bool IsStrange => Text.Length >= ShortestWord && !NameWords.IsKnown(Text);

    /// <summary>It says something of the model, unlike a prefix such as "SM_Prop".</summary>
    public bool IsTelling => Text.Length >= ShortestWord && !Lexicon.Shipped.IsPrefix(Text);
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

    /// <summary>Shorter words turn up inside others by chance, as "corn" and "ice" do in "cornice".</summary>
    const int ShortestGluedWord = 3;
    const int ShortestTellingPiece = 5;

    /// <summary>A shorter word with one letter changed is as likely to be another word.</summary>
    const int ShortestCorrectedWord = 7;

    /// <summary>People seldom slip in so many first letters.</summary>
    const int SureLetters = 3;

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
        int clause = 0;
        int separators = 0;
        foreach (Match match in Regex.Matches(name, $"{WordPattern}|{SeparatorPattern}"))
        {
            string text = match.Value.ToLowerInvariant();
            if (!char.IsLetter(text[0]))
                separators++;
            else if (Lexicon.IsPreposition(text))
                clause++;
            else
                words.AddRange(Understood(new NameWord(text, clause, clause + separators)));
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
    static IEnumerable<NameWord> Understood(NameWord run)
    {
        if (IsKnown(run.Text) || run.Text.Length > LongestGluedWord)
            return [run];
        if (Unglued(run.Text) is { } pieces)
            return pieces.Select(piece => new NameWord(piece, run.Clause, run.Group));
        if (Corrected(run.Text) is { } corrected)
            return [new NameWord(corrected, run.Clause, run.Group) { IsCorrected = true }];
        return [run];
    }

    /// <summary>The words of a phrase that some letters spell, or else the fewest known words that do.</summary>
    static IReadOnlyList<string>? Unglued(string letters)
    {
        if (FormsOf(letters).Select(Lexicon.PhraseSpelt).FirstOrDefault(found => found is not null) is { } phrase)
            return phrase.Words;

        IEnumerable<List<string>?> splits = Enumerable
            .Range(2, MostGluedWords - 1)
            .Select(count => Split(letters, count));
        return splits.OfType<List<string>>().FirstOrDefault(IsNoAccident);
    }

    static bool IsNoAccident(List<string> pieces) =>
        Lexicon.IsModifier(pieces[0]) || pieces.Exists(piece => piece.Length >= ShortestTellingPiece);

    /// <summary>So many known words that spell some letters, the first as long as can be; null if none do.</summary>
    static List<string>? Split(string letters, int count)
    {
        if (count == 1)
            return letters.Length >= ShortestGluedWord && IsKnown(letters) ? [letters] : null;

        for (int length = letters.Length - 1; length >= ShortestGluedWord; length--)
        {
            string first = letters[..length];
            if (IsKnown(first) && Split(letters[length..], count - 1) is { } rest)
                return [first, .. rest];
        }
        return null;
    }

    static string? Corrected(string letters)
    {
        if (letters.Length < ShortestCorrectedWord)
            return null;
        string start = letters[..SureLetters];
        IEnumerable<string> alike = Lexicon.Words.Where(known => known.StartsWith(start, StringComparison.Ordinal));
        IEnumerable<string> near = alike.Where(known => Spelling.DifferByOneSlip(letters, known));
        return near.OrderBy(known => known, StringComparer.Ordinal).FirstOrDefault();
    }
}
