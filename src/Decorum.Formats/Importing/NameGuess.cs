namespace Decorum.Formats.Importing;

/// <summary>One way to read a name.</summary>
/// <param name="Phrase">What was found in it.</param>
/// <param name="Positions">Which of its words spell that.</param>
/// <param name="Score">How likely that is the thing named: 1 for a usual word by itself.</param>
internal sealed record Reading(Phrase Phrase, int[] Positions, double Score)
{
    public Sense Sense => Phrase.Sense;
}

/// <summary>What a model's name says that it may be. Its size has the last word: see <see cref="KindGuess"/>.</summary>
internal sealed class NameGuess
{
    // What each sign adds to the score of a reading.
    const double FurtherWord = 0.25;
    const double PartOfLonger = -0.3;
    const double Narrower = 0.7;
    const double Leading = 0.2;
    const double Holding = 0.2;
    const double HeadNoun = 0.1;
    const double Plural = -0.03;
    const double Yielding = -0.25;
    const double UnusualMeaning = -0.3;
    const double Modifier = -0.55;

    NameGuess(NameWord[] words)
    {
        Words = words;
        List<Reading> found = [.. FindPhrases()];
        Readings = [.. Plausible(found).Select(reading => Scored(reading, found)).OrderByDescending(one => one.Score)];
    }

    public NameWord[] Words { get; }

    /// <summary>The likeliest first; none if no word of the name names anything.</summary>
    public Reading[] Readings { get; private init; }

    /// <summary>The readings are of its folder's name, since its own has none.</summary>
    public bool IsFromFolder { get; private init; }

    /// <summary>The likeliest sense by the name alone.</summary>
    public Sense? Sense => Readings.FirstOrDefault()?.Sense;

    /// <summary>The qualities that its words name, such as "corner" or "little".</summary>
    public string[] Qualities => QualitiesBesides(null);

    /// <summary>The senses that the name alone cannot choose between, as a "bed" is single or double.</summary>
    public Sense[] UsualSenses
    {
        get
        {
            IEnumerable<Reading> alike = Readings.Where(reading => reading.Score == Readings[0].Score);
            return [.. alike.Select(reading => reading.Sense)];
        }
    }

    static Lexicon Lexicon => Lexicon.Shipped;

    public static NameGuess Of(string name) => new(NameWords.Of(name));

    /// <summary>The folder may tell what the name does not, as in "chairs/01.glb".</summary>
    /// <param name="model">A path in a pack.</param>
    public static NameGuess OfModel(string model)
    {
        NameGuess own = Of(ModelReader.Stem(model));
        if (own.Readings.Length > 0 || own.HasStrangeWordsBesides(null))
            return own;

        var (file, node) = ModelReader.Split(model);
        string holder = node is null ? Path.GetFileName(Path.GetDirectoryName(file) ?? "") : ModelReader.Stem(file);
        IEnumerable<Reading> readings = Of(holder).Readings.Select(reading => reading with { Positions = [] });
        return new NameGuess(own.Words) { Readings = [.. readings], IsFromFolder = true };
    }

    /// <summary>The qualities in the words that a reading does not use.</summary>
    public string[] QualitiesBesides(Reading? reading) =>
        [.. WordsBesides(reading).Select(word => Lexicon.Quality(word.Text)).OfType<string>().Distinct()];

    /// <summary>How the words that a reading does not use say that it is held up, if they do.</summary>
    public Mount? MountBesides(Reading? reading) =>
        WordsBesides(reading).Select(word => Lexicon.MountToldBy(word.Text)).FirstOrDefault(mount => mount is not null);

    /// <summary>Whether some word that a reading does not use means nothing to the import.</summary>
    public bool HasStrangeWordsBesides(Reading? reading) => WordsBesides(reading).Any(IsStrange);

    /// <summary>An unknown word that follows a reading in one phrase may be the head noun, as in "BearTrap".</summary>
    public string? StrangeWordAfter(Reading reading)
    {
        if (reading.Positions.Length == 0)
            return null;
        int last = reading.Positions.Max();
        NameWord? next = Words.ElementAtOrDefault(last + 1);
        return next?.Group == Words[last].Group && IsStrange(next) ? next.Text : null;
    }

    /// <summary>Whether a reading rests on one word that is mostly a colour, a stuff or a place.</summary>
    public static bool IsModifier(Reading reading) =>
        reading.Positions.Length == 1 && Lexicon.IsModifier(reading.Phrase.Words[0]);

    /// <summary>A single letter or two is the mark of a variant.</summary>
    static bool IsStrange(NameWord word) => word.Text.Length > 2 && !NameWords.IsKnown(word.Text);

    IEnumerable<NameWord> WordsBesides(Reading? reading) =>
        Words.Where((_, position) => reading?.Positions.Contains(position) != true);

    IEnumerable<Reading> FindPhrases()
    {
        for (int first = 0; first < Words.Length; first++)
        {
            // Apart and in any order, as in "table_coffee".
            foreach (Phrase phrase in Words[first].Forms.SelectMany(Lexicon.PhrasesStartingWith))
            {
                int[] positions = [first, .. phrase.Words.Skip(1).Select(PositionOf)];
                if (positions.All(position => position >= 0))
                    yield return new Reading(phrase, positions, Score: 0);
            }

            // Split where the lexicon does not split it, as in "book_case".
            if (first + 1 == Words.Length)
                continue;
            string[] joined = NameWords.FormsOf(Words[first].Text + Words[first + 1].Text);
            foreach (
                Phrase phrase in joined.SelectMany(Lexicon.PhrasesStartingWith).Where(one => one.Words.Length == 1)
            )
                yield return new Reading(phrase, [first, first + 1], Score: 0);
        }
    }

    int PositionOf(string known) => Array.FindIndex(Words, word => word.Forms.Contains(known));

    /// <summary>
    /// Beside any other noun, known or not, a modifier is only that: an "oakChair" is no tree, whatever its size. It
    /// may still narrow the noun, as in "tree_oak", and a wall with something on it is still a wall.
    /// </summary>
    IEnumerable<Reading> Plausible(List<Reading> found)
    {
        bool hasNoun = HasStrangeWordsBesides(null) || found.Any(reading => !IsModifier(reading));
        return found.Where(reading =>
            !hasNoun || !IsModifier(reading) || reading.Sense.IsStructure || NarrowsAnother(reading, found)
        );
    }

    Reading Scored(Reading reading, List<Reading> all)
    {
        (bool Holds, double Worth)[] signs =
        [
            (NarrowsAnother(reading, all), Narrower),
            (all.Any(other => IsPartOf(reading, other)), PartOfLonger),
            (reading.Sense.Leads, Leading),
            (!reading.Sense.IsSmall && all.Any(other => other.Sense.IsSmall && AreApart(reading, other)), Holding),
            (reading.Sense.Yields, Yielding),
            (IsHeadNoun(reading, all), HeadNoun),
            (reading.Positions is [int only] && Words[only].Text != reading.Phrase.Words[0], Plural),
            (reading.Phrase.Firmness != Firmness.Usual, UnusualMeaning),
            (IsModifier(reading), Modifier),
        ];
        double forLength = 1 + FurtherWord * (reading.Positions.Length - 1);
        return reading with { Score = forLength + signs.Where(sign => sign.Holds).Sum(sign => sign.Worth) };
    }

    /// <summary>Whether two readings have no word in common.</summary>
    public static bool AreApart(Reading one, Reading other) => !one.Positions.Intersect(other.Positions).Any();

    static bool IsPartOf(Reading part, Reading whole) =>
        whole.Positions.Length > part.Positions.Length && part.Positions.All(whole.Positions.Contains);

    /// <summary>Whether it is a sort of what other words of the name say, as "pine" is in "tree_pine".</summary>
    static bool NarrowsAnother(Reading reading, List<Reading> all) =>
        reading.Phrase.Firmness == Firmness.Usual
        && all.Any(other => !IsModifier(other) && reading.Sense.Narrows(other.Sense) && AreApart(reading, other));

    /// <summary>
    /// Between underscores, people put the thing first, as in "crate_carrots". Within a phrase they put it last, as in
    /// "pianoBench". So the head is the last noun of the first group that has one.
    /// </summary>
    bool IsHeadNoun(Reading reading, List<Reading> all)
    {
        int[] nouns = [.. all.Where(one => !IsModifier(one)).SelectMany(one => one.Positions)];
        if (nouns.Length == 0)
            return reading.Positions.Contains(all.Min(one => one.Positions.Min()));
        int firstGroup = nouns.Min(position => Words[position].Group);
        return reading.Positions.Contains(nouns.Where(position => Words[position].Group == firstGroup).Max());
    }
}
