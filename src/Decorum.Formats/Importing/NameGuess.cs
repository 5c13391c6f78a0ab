using System.Text.RegularExpressions;

namespace Decorum.Formats.Importing;

/// <summary>What a model's name says that it is.</summary>
/// <param name="Kind">Null when no word of the name is in the vocabulary.</param>
/// <param name="Qualities">Other words that the vocabulary knows, such as "corner" or "small".</param>
internal sealed record NameGuess(Kind? Kind, string[] Qualities)
{
    /// <summary>The name also has a word for a piece of a building, as "wall_shelves" has.</summary>
    public bool MayBeStructure { get; init; }

    public string[] Tags => [.. Kind is null ? [] : new[] { Kind.Name }, .. Qualities];

    /// <summary>
    /// The kind with a name of the most words that are all there, in any order, wins: "tableCoffee" is a coffee table.
    /// Among single words, "lamp_table" and "table_lamp" are both found by that rule, and otherwise the first word names the thing.
    /// </summary>
    public static NameGuess Of(string name)
    {
        Vocabulary vocabulary = Vocabulary.Shipped;
        string[] words =
        [
            .. Regex.Matches(name, @"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+").Select(word => word.Value.ToLowerInvariant()),
        ];
        var best = vocabulary
            .Kinds.SelectMany(kind => kind.Names.Select(known => (Kind: kind, At: Find(known, words))))
            .Where(match => match.At.Length > 0)
            .OrderByDescending(match => match.At.Length)
            .ThenBy(match => match.At.Min())
            .ThenByDescending(match => match.Kind.Names.Contains(words[match.At[0]]))
            .ToList();
        // A later word may narrow the first, as in "chair_stool", or name what a mere setting or material comes before, as in "wall_torch".
        var (kind, used) = best.FirstOrDefault(match =>
            match.At.Length == best[0].At.Length
            && !best.Any(other => other.At.Length == match.At.Length && Outranks(other.Kind, match.Kind))
        );
        return new NameGuess(
            kind,
            [.. words.Where((_, i) => used?.Contains(i) != true).Select(vocabulary.Quality).OfType<string>().Distinct()]
        )
        {
            MayBeStructure = best.Any(match => match.Kind.Name == "structure"),
        };
    }

    static bool Outranks(Kind kind, Kind other) =>
        kind.Path.StartsWith(other.Path + ".", StringComparison.Ordinal) || (IsWeak(other) && !IsWeak(kind));

    static bool IsWeak(Kind kind) => kind.Traits["weak"]?.Flag == true;

    /// <summary>Where the words of a known name are, apart or run together, singular or plural; nowhere unless all are.</summary>
    static int[] Find(string known, string[] words)
    {
        string[] parts = known.Split('-');
        int[] at = [.. parts.Select(part => Array.FindIndex(words, word => Same(word, part)))];
        if (at.All(index => index >= 0))
            return at;
        string joined = string.Concat(parts);
        int whole = Array.FindIndex(words, word => Same(word, joined)),
            split = Enumerable
                .Range(1, Math.Max(0, words.Length - 1))
                .FirstOrDefault(i => Same(words[i - 1] + words[i], joined));
        return whole >= 0 ? [.. parts.Select(_ => whole)]
            : split > 0 ? [split - 1, split]
            : [];
    }

    static bool Same(string word, string known) =>
        word.StartsWith(known, StringComparison.Ordinal) && word[known.Length..] is "" or "s" or "es";
}
