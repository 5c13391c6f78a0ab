namespace Decorum.Kits;

/// <summary>
/// Reads the text of a <see cref="Query"/> by recursive descent. ! binds tightest, then &amp;, then |.
/// </summary>
/// <param name="text">The query.</param>
/// <param name="source">Where it was written, for errors.</param>
/// <param name="spell">Replaces a word by the tag it is a synonym of.</param>
internal sealed class QueryParser(string text, Source source, Func<string, string>? spell)
{
    const char End = '\0';

    int position;

    /// <summary>The tags that have been read.</summary>
    public List<string> Words { get; } = [];

    /// <summary>The names of props that have been read.</summary>
    public List<string> Names { get; } = [];

    public Query.Test Parse()
    {
        Query.Test test = ParseOr(0);
        if (Peek() != End)
            throw Expected("& or |");
        return test;
    }

    Query.Test ParseOr(int depth)
    {
        Query.Test test = ParseAnd(depth);
        while (Take('|'))
        {
            Query.Test left = test;
            Query.Test right = ParseAnd(depth);
            test = (name, tags) => left(name, tags) || right(name, tags);
        }
        return test;
    }

    Query.Test ParseAnd(int depth)
    {
        Query.Test test = ParseTerm(depth);
        while (Take('&'))
        {
            Query.Test left = test;
            Query.Test right = ParseTerm(depth);
            test = (name, tags) => left(name, tags) && right(name, tags);
        }
        return test;
    }

    Query.Test ParseTerm(int depth)
    {
        if (depth > Limits.Nesting)
            throw Expected("fewer brackets");
        if (Take('!'))
        {
            Query.Test denied = ParseTerm(depth + 1);
            return (name, tags) => !denied(name, tags);
        }
        if (Take('('))
        {
            Query.Test inner = ParseOr(depth + 1);
            if (!Take(')'))
                throw Expected("a closing bracket");
            return inner;
        }
        return Take('=') ? ParseName() : ParseTag();
    }

    Query.Test ParseName()
    {
        string wanted = ReadWord();
        Names.Add(wanted);
        return (name, _) => name.Equals(wanted, StringComparison.OrdinalIgnoreCase);
    }

    Query.Test ParseTag()
    {
        string written = Spelling.Plain(ReadWord()).Trim('.');
        if (written.Length == 0)
            throw Expected("a tag");
        string tag = spell is null ? written : spell(written);
        Words.Add(tag);
        return (_, tags) => Query.Has(tags, tag);
    }

    string ReadWord()
    {
        SkipSpaces();
        int start = position;
        while (position < text.Length && IsWordCharacter(text[position]))
            position++;
        if (position == start)
            throw Expected("a tag");
        return text[start..position];
    }

    static bool IsWordCharacter(char c) => char.IsLetterOrDigit(c) || c is '-' or '_' or '.' or ':';

    void SkipSpaces()
    {
        while (position < text.Length && char.IsWhiteSpace(text[position]))
            position++;
    }

    char Peek()
    {
        SkipSpaces();
        return position < text.Length ? text[position] : End;
    }

    /// <summary>Steps over a symbol, if it comes next.</summary>
    bool Take(char symbol)
    {
        if (Peek() != symbol)
            return false;
        position++;
        // Programmers write && and ||.
        bool doubled = position < text.Length && text[position] == symbol;
        if (doubled && symbol is '&' or '|')
            position++;
        return true;
    }

    DecorumException Expected(string what) =>
        new(
            source,
            Invariant($"the query \"{text}\" needs {what} at character {position + 1}. ")
                + "Join tags with & (and), | (or) and ! (not)."
        );
}
