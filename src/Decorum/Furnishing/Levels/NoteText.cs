namespace Decorum.Furnishing;

/// <summary>The words of a note, in which phrases are looked for.</summary>
internal sealed class NoteText(string text)
{
    /// <summary>In lower case. A hyphen joins its words, so that a skull-shaped key is no skull.</summary>
    public string[] Words { get; } = Split(text);

    /// <summary>The words of a phrase, which may be written with hyphens or with spaces.</summary>
    public static string[] Phrase(string written) => Split(written.Replace('-', ' '));

    public bool Has(string[] phrase) => Find(phrase).Any();

    /// <summary>The index of the first word and the count of words of each use of a phrase, or of its plural.</summary>
    public IEnumerable<(int First, int Count)> Find(string[] phrase)
    {
        string joined = string.Join("-", phrase);
        for (int first = 0; first < Words.Length && phrase.Length > 0; first++)
        {
            if (IsFormOf(Words[first], joined))
                yield return (first, 1);
            else if (StartsAt(first, phrase))
                yield return (first, phrase.Length);
        }
    }

    static bool IsFormOf(string word, string singular) =>
        word.StartsWith(singular, StringComparison.Ordinal) && word[singular.Length..] is "" or "s" or "es";

    static string[] Split(string text)
    {
        var spaced = new string([.. text.Select(Plain)]);
        return [.. spaced.Split(' ').Select(word => word.Trim('-')).Where(word => word != "")];

        static char Plain(char letter) =>
            char.IsLetterOrDigit(letter) || letter == '-' ? char.ToLowerInvariant(letter) : ' ';
    }

    bool StartsAt(int first, string[] phrase) =>
        first + phrase.Length <= Words.Length
        && Enumerable.Range(0, phrase.Length).All(index => IsFormOf(Words[first + index], phrase[index]));
}
