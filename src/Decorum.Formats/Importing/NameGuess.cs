namespace Decorum.Formats.Importing;

/// <summary>What a model's name says that it may be. Its size has the last word: see <see cref="KindJudge"/>.</summary>
internal sealed record NameGuess
{
    NameGuess(NameWord[] words, WordOrder order)
    {
        Words = words;
        Readings = new NameReader(words, order).Readings();
    }

    public NameWord[] Words { get; }

    /// <summary>The likeliest first; none if no word of the name names anything.</summary>
    public Reading[] Readings { get; private init; }

    /// <summary>The readings are of its folder's name, since its own has none.</summary>
    public bool IsFromFolder { get; private init; }

    /// <summary>The likeliest sense by the name alone.</summary>
    public Sense? Sense => Readings.FirstOrDefault()?.Sense;

    /// <summary>The senses that the name alone cannot choose between, as a "bed" is single or double.</summary>
    public Sense[] UsualSenses =>
        [.. Readings.Where(reading => reading.Score == Readings[0].Score).Select(reading => reading.Sense)];

    /// <summary>The qualities that its words name, such as "corner" or "little".</summary>
    public string[] Qualities => QualitiesBesides(null);

    /// <summary>On which side of its one noun the name has its other words; null if it does not show that.</summary>
    public WordOrder? OrderShown
    {
        get
        {
            Reading[] nouns = [.. Readings.Where(reading => !reading.IsModifier)];
            if (nouns.Length == 0 || nouns.Any(noun => noun.IsApartFrom(nouns[0])))
                return null;
            bool hasBefore = Words.Take(nouns[0].Positions.Min()).Any(word => word.IsTelling);
            bool hasAfter = Words.Skip(nouns[0].Positions.Max() + 1).Any(word => word.IsTelling);
            if (hasBefore == hasAfter)
                return null;
            return hasBefore ? WordOrder.HeadLast : WordOrder.HeadFirst;
        }
    }

    static Lexicon Lexicon => Lexicon.Shipped;

    public static NameGuess Of(string name, WordOrder order = WordOrder.HeadFirst) => new(NameWords.Of(name), order);

    /// <summary>With the readings of its folder's name, if its own is only a number or the like.</summary>
    public NameGuess OrElse(string folderName)
    {
        if (Readings.Length > 0 || HasStrangeWordsBesides(null))
            return this;
        IEnumerable<Reading> readings = Of(folderName).Readings.Select(reading => reading with { Positions = [] });
        return this with { Readings = [.. readings], IsFromFolder = true };
    }

    /// <summary>The qualities in the words that a reading does not use.</summary>
    public string[] QualitiesBesides(Reading? reading) =>
        [.. WordsBesides(reading).Select(word => Lexicon.Quality(word.Text)).OfType<string>().Distinct()];

    /// <summary>How the words that a reading does not use say that it is held up, if they do.</summary>
    public Mount? MountBesides(Reading? reading) =>
        WordsBesides(reading).Select(word => Lexicon.MountToldBy(word.Text)).FirstOrDefault(mount => mount is not null);

    /// <summary>Whether some word that a reading does not use means nothing to the import.</summary>
    public bool HasStrangeWordsBesides(Reading? reading) => WordsBesides(reading).Any(word => word.IsStrange);

    /// <summary>An unknown word that follows a reading in one phrase may be the head noun, as in "BearPelt".</summary>
    public string? StrangeWordAfter(Reading reading)
    {
        if (reading.Positions.Length == 0)
            return null;
        int last = reading.Positions.Max();
        NameWord? next = Words.ElementAtOrDefault(last + 1);
        return next?.Group == Words[last].Group && next.IsStrange ? next.Text : null;
    }

    IEnumerable<NameWord> WordsBesides(Reading? reading) =>
        Words.Where((_, position) => reading?.Positions.Contains(position) != true);
}
