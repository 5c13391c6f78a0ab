using System.Text.RegularExpressions;

namespace Decorum.Formats.LevelMeshes;

/// <summary>What a name such as "room:bedroom rich" or "Keep_Clear.001" says.</summary>
/// <param name="Kind">The kind of mark.</param>
/// <param name="IsSure">
/// It is written as only a mark would be. "Room_Kitchen" may as well be the kitchen's walls.
/// </param>
internal sealed record MarkText(MarkKind Kind, bool IsSure)
{
    /// <summary>Godot allows no colon in a name, and Maya nothing but underscores.</summary>
    static readonly Regex SureSeparator = new(@"\s*(?::|=|__)\s*");

    /// <summary>What editors add to the name of a copy: ".001", "_2", " (3)" or "4".</summary>
    static readonly Regex CopyNumber = new(@"[\s._(-]*\d+\)?\z", RegexOptions.RightToLeft);

    static readonly Lazy<HashSet<string>> Purposes = new(() => [.. Starter.Recipes.Purposes]);

    public string? Purpose { get; init; }

    public string? Id { get; init; }

    public string[] Style { get; init; } = [];

    /// <summary>Whether a recipe of some name ships with Decorum.</summary>
    public static bool IsShipped(string purpose) => Purposes.Value.Contains(purpose);

    /// <summary>Null if the name is no mark.</summary>
    /// <param name="name">As it was typed.</param>
    /// <param name="isSure">It was typed where only marks are.</param>
    public static MarkText? Parse(string name, bool isSure = false)
    {
        string[] halves = SureSeparator.Split(CopyNumber.Replace(name.Trim(), ""), count: 2);
        string[] words = Lettered(halves[0]);
        if (Keyword(words) is not var (kind, length))
            return null;

        bool isSeparated = halves.Length == 2 && length == words.Length;
        string[] rest = isSeparated ? Lettered(halves[1]) : [.. Lettered(name).Skip(length)];
        return kind switch
        {
            MarkKind.Room or MarkKind.Volume when isSeparated => WithPurpose(new(kind, IsSure: true), rest, halves[1]),
            MarkKind.Room or MarkKind.Volume when isSure => WithPurpose(new(kind, IsSure: true), rest, typed: null),
            MarkKind.Room or MarkKind.Volume => WithKnownWords(new MarkText(kind, IsSure: false), rest),
            // "Entrance_Hall" and "entrance light" are other things.
            MarkKind.Entrance when !isSeparated && !isSure => rest.Length == 0 ? new(kind, IsSure: false) : null,
            _ => new MarkText(kind, IsSure: true),
        };
    }

    /// <summary>
    /// For a name that is no mark and is nearly one, a question with its leading space; else nothing.
    /// </summary>
    public static string DidYouMean(string name)
    {
        string[] words = Lettered(name);
        if (Keyword(words) is var (kind, length))
            return TakesPurpose(kind) ? SuggestPurpose(string.Join("-", words.Skip(length))) : "";

        if (words.Length == 0)
            return "";

        // A short keyword is one slip from many words, such as "roof" and "press", so a purpose must follow it.
        string beforePurpose = Spelling.DidYouMean(words[0], Keywords(takingPurpose: true));
        if (beforePurpose != "" && LeadingPurpose([.. words.Skip(1)]) > 0)
            return beforePurpose;
        return Spelling.DidYouMean(string.Join("-", words), Keywords(takingPurpose: false));

        static IEnumerable<string> Keywords(bool takingPurpose) =>
            NodeName
                .MarkKeywords.Where(known => TakesPurpose(known.Kind) == takingPurpose)
                .Select(known => known.Keyword);
    }

    /// <summary>
    /// How to write a name such as "room_forge" so that it is surely a mark; null if it is not like that.
    /// </summary>
    public static string? SureForm(string name)
    {
        string[] words = Lettered(name);
        if (Keyword(words) is not var (kind, length) || !TakesPurpose(kind) || length == words.Length)
            return null;
        return $"{words[0]}={string.Join("-", words.Skip(length))}";
    }

    public static string SuggestPurpose(string typed) =>
        typed == "" || IsShipped(typed) ? "" : Spelling.DidYouMean(typed, Purposes.Value);

    /// <summary>A word that the vocabulary knows becomes its own name for that quality, as in a plan.</summary>
    public static string[] StyleOf(IEnumerable<string> words) =>
        [.. words.Select(word => Vocabulary.Shipped.Quality(word) ?? word)];

    public static bool TakesPurpose(MarkKind kind) => kind is MarkKind.Room or MarkKind.Volume;

    static string[] Lettered(string text) => [.. NodeName.WordsOf(text).Where(word => !NodeName.IsNumber(word))];

    /// <summary>The kind of mark that some words start with, and how many of them say so.</summary>
    static (MarkKind Kind, int Length)? Keyword(string[] words)
    {
        foreach (var (keyword, kind) in NodeName.MarkKeywords)
        {
            string[] own = keyword.Split('-');
            if (words.Take(own.Length).SequenceEqual(own))
                return (kind, own.Length);
        }
        return null;
    }

    /// <summary>How many of some words, from the first, name a shipped recipe.</summary>
    static int LeadingPurpose(string[] words)
    {
        int count = words.Length;
        while (count > 0 && !IsShipped(string.Join("-", words, 0, count)))
            count--;
        return count;
    }

    /// <summary>
    /// The purpose may be the user's own, which ends at a space or else before the known style words.
    /// </summary>
    static MarkText WithPurpose(MarkText mark, string[] words, string? typed)
    {
        if (WithKnownWords(mark, words) is { } known)
            return known;
        if (words.Length == 0)
            return mark;

        int length = words.Length;
        while (length > 1 && Vocabulary.Shipped.Quality(words[length - 1]) is not null)
            length--;
        string[] spaced = typed?.Split([' ', ',', ':', '+'], StringSplitOptions.RemoveEmptyEntries) ?? [];
        if (spaced.Length > 1)
            length = Math.Max(LeadingPurpose(words), Math.Max(1, Lettered(spaced[0]).Length));
        return mark with { Purpose = string.Join("-", words, 0, length), Style = StyleOf(words.Skip(length)) };
    }

    /// <summary>Null unless the words are a shipped purpose and known styles.</summary>
    static MarkText? WithKnownWords(MarkText mark, string[] words)
    {
        int length = LeadingPurpose(words);
        if (length == 0 || words.Skip(length).Any(word => Vocabulary.Shipped.Quality(word) is null))
            return null;
        return mark with { Purpose = string.Join("-", words, 0, length), Style = StyleOf(words.Skip(length)) };
    }
}
