using System.Text.RegularExpressions;

namespace Decorum.Formats.Importing;

/// <summary>What a model's name says that it is.</summary>
/// <param name="Kind">Null when no word of the name is in the vocabulary.</param>
/// <param name="Qualities">Other words that the vocabulary knows, such as "corner" or "small".</param>
internal sealed record NameGuess(Kind? Kind, string[] Qualities)
{
    /// <summary>A run of capitals, or small letters after at most one: "TVStand_02" is "TV" and "Stand".</summary>
    const string WordPattern = @"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+";

    /// <summary>The name also has a word for a piece of a building, as "wall_shelves" has.</summary>
    public bool MayBeStructure { get; init; }

    public string[] Tags => Kind is null ? Qualities : [Kind.Name, .. Qualities];

    /// <summary>
    /// The kind with a name of the most words that are all there, in any order, wins: "tableCoffee" is a coffee table,
    /// and "lamp_table" and "table_lamp" are both table lamps. Otherwise the first word names the thing.
    /// </summary>
    public static NameGuess Of(string name)
    {
        string[] words = [.. Regex.Matches(name, WordPattern).Select(word => word.Value.ToLowerInvariant())];
        List<KindMatch> matches = MatchesBestFirst(words);
        KindMatch? winner = Winner(matches);

        int[] usedPositions = winner?.Positions ?? [];
        IEnumerable<string> otherWords = words.Where((_, position) => !usedPositions.Contains(position));
        string[] qualities = [.. otherWords.Select(Vocabulary.Shipped.Quality).OfType<string>().Distinct()];
        return new NameGuess(winner?.Kind, qualities)
        {
            MayBeStructure = matches.Any(match => match.Kind.Name == "structure"),
        };
    }

    /// <summary>Longer names first, then earlier ones, then those that are spelt exactly.</summary>
    static List<KindMatch> MatchesBestFirst(string[] words)
    {
        var matches = new List<KindMatch>();
        foreach (Kind kind in Vocabulary.Shipped.Kinds)
        {
            foreach (string knownName in kind.Names)
            {
                int[] positions = Find(knownName, words);
                if (positions.Length > 0)
                    matches.Add(new KindMatch(kind, positions));
            }
        }
        return matches
            .OrderByDescending(match => match.Positions.Length)
            .ThenBy(match => match.Positions.Min())
            .ThenByDescending(match => match.Kind.Names.Contains(words[match.Positions[0]]))
            .ToList();
    }

    /// <summary>The first of the longest matches that no other of them outranks.</summary>
    static KindMatch? Winner(List<KindMatch> matches)
    {
        List<KindMatch> longest = [.. matches.Where(match => match.Positions.Length == matches[0].Positions.Length)];
        return longest.FirstOrDefault(match => !longest.Any(rival => Outranks(rival.Kind, match.Kind)));
    }

    /// <summary>
    /// A later word may narrow the first, as in "chair_stool", or name what a mere setting or material comes before,
    /// as in "wall_torch".
    /// </summary>
    static bool Outranks(Kind kind, Kind other)
    {
        bool isNarrower = kind.Path.StartsWith(other.Path + ".", StringComparison.Ordinal);
        return isNarrower || (IsWeak(other) && !IsWeak(kind));
    }

    static bool IsWeak(Kind kind) => kind.Traits["weak"]?.Flag == true;

    /// <summary>Where the parts of a known name are among some words; nowhere unless all of them are there.</summary>
    static int[] Find(string knownName, string[] words)
    {
        // Apart and in any order, as in "table_coffee".
        string[] parts = knownName.Split('-');
        int[] positions = [.. parts.Select(part => PositionOf(part, words))];
        if (positions.All(position => position >= 0))
            return positions;

        // Run together, as in "coffeetable". The one word counts once for each part.
        string joined = string.Concat(parts);
        int whole = PositionOf(joined, words);
        if (whole >= 0)
            return [.. Enumerable.Repeat(whole, parts.Length)];

        // Split where the vocabulary does not split it, as in "book_case".
        for (int second = 1; second < words.Length; second++)
        {
            if (IsSingularOrPlural(words[second - 1] + words[second], joined))
                return [second - 1, second];
        }
        return [];
    }

    static int PositionOf(string known, string[] words) =>
        Array.FindIndex(words, word => IsSingularOrPlural(word, known));

    static bool IsSingularOrPlural(string word, string known) =>
        word.StartsWith(known, StringComparison.Ordinal) && word[known.Length..] is "" or "s" or "es";

    /// <summary>A kind, and which words of a model's name spell one of the kind's names.</summary>
    sealed record KindMatch(Kind Kind, int[] Positions);
}
