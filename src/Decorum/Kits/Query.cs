namespace Decorum.Kits;

/// <summary>
/// A boolean question about tags, such as <c>desk &amp; !study</c> or <c>(sofa | bench) &amp; rich</c>. A word matches
/// any level of a tag, <c>seat.sofa</c> matches those levels in a row, and <c>=name</c> matches the prop of that name.
/// </summary>
internal sealed class Query
{
    /// <summary>Each operator is a call deeper when the query is asked, so its length must have a limit.</summary>
    const int MostCharacters = 2000;

    /// <summary>A power of two, and more than the props of one room that pass the test of bits.</summary>
    const int AnswersKept = 128;

    readonly Test test;

    /// <summary>The serial numbers of bodies that have been asked about, negated for those that do not match.</summary>
    int[]? answers;

    /// <summary>A prop that matches has one of these tag bits. Null if it might match with none of the words.</summary>
    readonly ulong? neededBits;

    /// <param name="text">The query.</param>
    /// <param name="source">Where it was written, for errors.</param>
    /// <param name="spell">Replaces a word by the tag it is a synonym of.</param>
    public Query(string text, Source source = default, Func<string, string>? spell = null)
    {
        Text = text.Trim();
        Source = source;
        if (Text.Length > MostCharacters)
        {
            throw new DecorumException(
                source,
                Invariant($"this query is over {MostCharacters} characters long. Give the props a common tag.")
            );
        }
        var parser = new QueryParser(Text, source, spell);
        test = parser.Parse();
        Words = parser.Words;
        Names = parser.Names;
        if (Names.Count == 0 && !test("", []))
            neededBits = BitsOf(Words);
    }

    Query(string text, Test test)
    {
        Text = text;
        this.test = test;
    }

    /// <summary>A query, or a part of one, as a function of a prop's name and tags.</summary>
    internal delegate bool Test(string name, IReadOnlyList<string> tags);

    public string Text { get; }

    /// <summary>The tags that it mentions.</summary>
    public IReadOnlyList<string> Words { get; } = [];

    /// <summary>The props that it mentions by name.</summary>
    public IReadOnlyList<string> Names { get; } = [];

    public Source Source { get; }

    /// <summary>Matches exactly one name, which may have characters that a written query cannot.</summary>
    public static Query Named(string name) =>
        new("=" + name, (other, _) => other.Equals(name, StringComparison.Ordinal));

    /// <summary>Whether a word is one or more whole levels of any of the tags.</summary>
    public static bool Has(IReadOnlyList<string> tags, string word)
    {
        for (int i = 0; i < tags.Count; i++)
        {
            if (HasLevels(tags[i], word))
                return true;
        }
        return false;
    }

    /// <summary>One of 64 bits for each level of each tag. Different words may share a bit.</summary>
    public static ulong BitsOf(IReadOnlyList<string> tags)
    {
        ulong bits = 0;
        foreach (string level in tags.SelectMany(tag => tag.Split('.')))
            bits |= 1UL << (int)(Draws.Hash(level) % 64);
        return bits;
    }

    /// <summary>Whether it mentions a prop by name.</summary>
    public bool Mentions(Prop prop) => Names.Contains(prop.Name, StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// A prop that answers it has one of these among its <see cref="Body.TagBits"/>; null if it need not.
    /// </summary>
    public ulong? NeededBits => neededBits;

    /// <summary>As for its prop, and far quicker when the answer is no.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool Matches(Body body)
    {
        bool lacksEveryWord = neededBits is { } needed && (body.TagBits & needed) == 0;
        return !lacksEveryWord && Recall(body);
    }

    public bool Matches(Prop prop) => test(prop.Name, prop.Tags);

    public bool Matches(IReadOnlyList<string> tags) => test("", tags);

    public override string ToString() => Text;

    /// <summary>
    /// A room asks about the same few props again and again. Threads may overwrite each other's answers, which only
    /// costs time, since each is one word that names its body.
    /// </summary>
    bool Recall(Body body)
    {
        int[] known = answers ??= new int[AnswersKept];
        ref int slot = ref known[body.Serial & (AnswersKept - 1)];
        int kept = slot;
        if (kept == body.Serial || kept == -body.Serial)
            return kept > 0;
        bool matches = Matches(body.Prop);
        slot = matches ? body.Serial : -body.Serial;
        return matches;
    }

    static bool HasLevels(string tag, string word)
    {
        int start = tag.IndexOf(word, StringComparison.Ordinal);
        while (start >= 0)
        {
            int end = start + word.Length;
            bool startsLevel = start == 0 || tag[start - 1] == '.';
            bool endsLevel = end == tag.Length || tag[end] == '.';
            if (startsLevel && endsLevel)
                return true;
            start = tag.IndexOf(word, start + 1, StringComparison.Ordinal);
        }
        return false;
    }
}
