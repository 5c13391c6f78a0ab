namespace Decorum.Kits;

/// <summary>
/// A boolean question about tags, such as <c>desk &amp; !study</c> or <c>(sofa | bench) &amp; rich</c>. A word matches any level of a
/// tag, <c>seat.sofa</c> matches those levels in a row, and <c>=name</c> matches the prop of that name.
/// </summary>
internal sealed class Query
{
    readonly Func<string, IReadOnlyList<string>, bool> test;
    readonly List<string> words = [],
        names = [];
    readonly Func<string, string> spell;
    int at;

    /// <param name="text">The query.</param>
    /// <param name="source">Where it was written, for errors.</param>
    /// <param name="spell">Replaces a word by the tag it is a synonym of.</param>
    public Query(string text, Source source = default, Func<string, string>? spell = null)
    {
        (Text, Source, this.spell) = (text.Trim(), source, spell ?? (word => word));
        if (Text.Length > 2000)
            throw new DecorumException(source, "this query is over 2000 characters long. Give the props a common tag.");
        test = Either(0);
        if (Peek() != '\0')
            throw Expected("& or |");
    }

    Query(string name, StringComparison comparison) =>
        (Text, spell, test) = ("=" + name, word => word, (other, _) => other.Equals(name, comparison));

    public string Text { get; }

    /// <summary>The tags that it mentions.</summary>
    public IReadOnlyList<string> Words => words;

    /// <summary>The props that it mentions by name.</summary>
    public IReadOnlyList<string> Names => names;

    public Source Source { get; }

    public static Query Named(string name) => new(name, StringComparison.Ordinal);

    public static bool Has(IReadOnlyList<string> tags, string word)
    {
        for (int i = 0; i < tags.Count; i++)
        {
            string tag = tags[i];
            for (int start = 0; (start = tag.IndexOf(word, start, StringComparison.Ordinal)) >= 0; start++)
            {
                if (
                    (start == 0 || tag[start - 1] == '.')
                    && (start + word.Length == tag.Length || tag[start + word.Length] == '.')
                )
                    return true;
            }
        }
        return false;
    }

    public bool Matches(Prop prop) => test(prop.Name, prop.Tags);

    public bool Matches(IReadOnlyList<string> tags) => test("", tags);

    public override string ToString() => Text;

    Func<string, IReadOnlyList<string>, bool> Either(int depth)
    {
        var result = Both(depth);
        while (Take('|'))
        {
            var (left, right) = (result, Both(depth));
            result = (name, tags) => left(name, tags) || right(name, tags);
        }
        return result;
    }

    Func<string, IReadOnlyList<string>, bool> Both(int depth)
    {
        var result = Term(depth);
        while (Take('&'))
        {
            var (left, right) = (result, Term(depth));
            result = (name, tags) => left(name, tags) && right(name, tags);
        }
        return result;
    }

    Func<string, IReadOnlyList<string>, bool> Term(int depth)
    {
        if (depth > Limits.Nesting)
            throw Expected("fewer brackets");
        if (Take('!'))
        {
            var denied = Term(depth + 1);
            return (name, tags) => !denied(name, tags);
        }
        if (Take('('))
        {
            var inner = Either(depth + 1);
            return Take(')') ? inner : throw Expected("a closing bracket");
        }
        bool byName = Take('=');
        Peek();
        int start = at;
        while (at < Text.Length && (char.IsLetterOrDigit(Text[at]) || Text[at] is '-' or '_' or '.' or ':'))
            at++;
        string word = at > start ? Text[start..at] : throw Expected("a tag");
        if (byName)
        {
            names.Add(word);
            return (name, _) => name.Equals(word, StringComparison.OrdinalIgnoreCase);
        }
        words.Add(word = spell(Spelling.Plain(word).Trim('.') is { Length: > 0 } tag ? tag : throw Expected("a tag")));
        return (_, tags) => Has(tags, word);
    }

    char Peek()
    {
        while (at < Text.Length && char.IsWhiteSpace(Text[at]))
            at++;
        return at < Text.Length ? Text[at] : '\0';
    }

    bool Take(char symbol)
    {
        if (Peek() != symbol)
            return false;
        // Programmers write && and ||.
        at += symbol is '&' or '|' && at + 1 < Text.Length && Text[at + 1] == symbol ? 2 : 1;
        return true;
    }

    DecorumException Expected(string what) =>
        new(
            Source,
            Invariant(
                $"the query \"{Text}\" needs {what} at character {at + 1}. Join tags with & (and), | (or) and ! (not)."
            )
        );
}
