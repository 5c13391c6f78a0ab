namespace Decorum.Formats.Importing;

/// <summary>Finds the phrases of the lexicon among the words of a name, and scores each as the thing named.</summary>
internal sealed class NameReader
{
    // What each sign adds to the score of a reading.
    const double Narrower = 0.7;
    const double SpokenHead = 0.5;
    const double FurtherWord = 0.25;
    const double Leading = 0.2;
    const double Holding = 0.2;
    const double CatalogueHead = 0.1;
    const double Plural = -0.03;
    const double Yielding = -0.25;
    const double PartOfLonger = -0.3;
    const double UnusualMeaning = -0.3;
    const double Modifier = -0.55;

    readonly NameWord[] words;
    readonly WordOrder order;
    readonly Reading[] found;

    public NameReader(NameWord[] words, WordOrder order)
    {
        this.words = words;
        this.order = order;
        found =
        [
            .. Enumerable.Range(0, words.Length).SelectMany(first => PhrasesFrom(first).Concat(SplitWordsAt(first))),
        ];
    }

    static Lexicon Lexicon => Lexicon.Shipped;

    /// <summary>The likeliest first.</summary>
    public Reading[] Readings() =>
        [.. found.Where(IsPlausible).Select(Scored).OrderByDescending(reading => reading.Score)];

    /// <summary>The words of a phrase may be apart and in any order, as in "lamp_round_floor".</summary>
    IEnumerable<Reading> PhrasesFrom(int first)
    {
        foreach (Phrase phrase in words[first].Forms.SelectMany(Lexicon.PhrasesStartingWith))
        {
            int[] positions = [first, .. phrase.Words.Skip(1).Select(PositionOf)];
            if (positions.All(position => position >= 0))
                yield return new Reading(phrase, positions);
        }
    }

    /// <summary>A name may split what the lexicon does not, as "book_case" does.</summary>
    IEnumerable<Reading> SplitWordsAt(int first)
    {
        if (first + 1 == words.Length)
            return [];
        string[] joined = NameWords.FormsOf(words[first].Text + words[first + 1].Text);
        IEnumerable<Phrase> single = joined.SelectMany(Lexicon.PhrasesStartingWith).Where(one => one.Words.Length == 1);
        return single.Select(phrase => new Reading(phrase, [first, first + 1]));
    }

    int PositionOf(string known) => Array.FindIndex(words, word => word.Forms.Contains(known));

    /// <summary>Beside another noun, a modifier is only that: an "oakChair" is no tree, whatever its size.</summary>
    bool IsPlausible(Reading reading)
    {
        // A wall with something on it is still a wall, and "tree_oak" is an oak.
        if (!reading.IsModifier || reading.Sense.IsStructure || NarrowsAnother(reading))
            return true;
        if (found.Any(other => !other.IsModifier && other.IsApartFrom(reading)))
            return false;

        // An unknown word may be the noun, unless the modifier has the place of one.
        int position = reading.Positions[0];
        IEnumerable<NameWord> nearerTheHead =
            order == WordOrder.HeadFirst ? words.Take(position) : words.Skip(position + 1);
        bool isGluedToStrange = words
            .Skip(position + 1)
            .Any(word => word.IsStrange && word.Group == words[position].Group);
        return !nearerTheHead.Any(word => word.IsStrange) && !isGluedToStrange;
    }

    Reading Scored(Reading reading)
    {
        bool holdsSmallThing =
            !reading.Sense.IsSmall && found.Any(one => one.Sense.IsSmall && one.IsApartFrom(reading));
        (bool Holds, double Worth)[] signs =
        [
            (NarrowsAnother(reading), Narrower),
            (reading.Positions.Contains(HeadPosition()), order == WordOrder.HeadLast ? SpokenHead : CatalogueHead),
            (reading.Sense.Leads && !QualifiesLargeThing(reading), Leading),
            (holdsSmallThing, Holding),
            (reading.Positions is [int only] && words[only].Text != reading.Phrase.Words[0], Plural),
            (reading.Sense.Yields, Yielding),
            (found.Any(reading.IsPartOf), PartOfLonger),
            (reading.Phrase.Firmness != Firmness.Usual, UnusualMeaning),
            (reading.IsModifier, Modifier),
        ];
        double forLength = 1 + FurtherWord * (reading.Positions.Length - 1);
        return reading with { Score = forLength + signs.Where(sign => sign.Holds).Sum(sign => sign.Worth) };
    }

    /// <summary>Whether a large thing follows it in one phrase, as in "BalconyTable".</summary>
    bool QualifiesLargeThing(Reading reading)
    {
        int last = reading.Positions.Max();
        IEnumerable<Reading> large = found.Where(other => !other.IsModifier && other.Sense.Mount == Mount.Floor);
        return large.Any(other =>
            other.Positions.All(position => position > last && words[position].Group == words[last].Group)
        );
    }

    /// <summary>Whether it is a sort of what other words of the name say, as "pine" is in "tree_pine".</summary>
    bool NarrowsAnother(Reading reading) =>
        reading.Phrase.Firmness == Firmness.Usual
        && found.Any(other => !other.IsModifier && reading.Sense.Narrows(other.Sense) && other.IsApartFrom(reading));

    /// <summary>
    /// Within a phrase, people put the thing last, as in "pianoBench". A catalogue has that phrase first, as in
    /// "crate_carrots".
    /// </summary>
    int HeadPosition()
    {
        int[] nouns = [.. found.Where(reading => !reading.IsModifier).SelectMany(reading => reading.Positions)];
        if (nouns.Length == 0)
            nouns = [.. found.SelectMany(reading => reading.Positions)];

        // In speech, only a preposition ends the phrase.
        int PhraseOf(int position) => order == WordOrder.HeadLast ? words[position].Clause : words[position].Group;
        int firstPhrase = nouns.Min(PhraseOf);
        return nouns.Where(position => PhraseOf(position) == firstPhrase).Max();
    }
}
