namespace Decorum.Formats.Importing;

/// <summary>One way to read a name.</summary>
/// <param name="Phrase">What was found in it.</param>
/// <param name="Positions">Which of its words spell that.</param>
internal sealed record Reading(Phrase Phrase, int[] Positions)
{
    /// <summary>How likely that is the thing named: about 1 for a usual word by itself.</summary>
    public double Score { get; init; }

    public Sense Sense => Phrase.Sense;

    /// <summary>It rests on one word that is mostly a colour, a stuff or a place.</summary>
    public bool IsModifier => Positions.Length == 1 && Lexicon.Shipped.IsModifier(Phrase.Words[0]);

    /// <summary>Whether it has no word in common with another.</summary>
    public bool IsApartFrom(Reading other) => !Positions.Intersect(other.Positions).Any();

    public bool IsPartOf(Reading whole) =>
        whole.Positions.Length > Positions.Length && Positions.All(whole.Positions.Contains);
}
