namespace Decorum.Formats.Importing;

/// <summary>The guess for a prop whose tags are still those that an import gave it.</summary>
/// <param name="Prop">As the kit file has it.</param>
/// <param name="Guess">What it is taken for at its present size.</param>
internal sealed record OpenGuess(Prop Prop, KindGuess Guess)
{
    /// <summary>A model of no kind is only left unused, so it is as pressing as a guess of this confidence.</summary>
    const double ConfidenceOfIgnorance = 0.55;

    /// <summary>A guess that is surer needs no look.</summary>
    const double SureEnough = 0.75;

    public bool NeedsLook => Guess.Confidence < SureEnough;

    /// <summary>A wrong guess matters more for a large thing, up to a metre across.</summary>
    public double Urgency
    {
        get
        {
            double confidence = Guess.Sense is null ? ConfidenceOfIgnorance : Guess.Confidence;
            return (1 - confidence) * (1 + Math.Min(Prop.Size.Longest, 1));
        }
    }
}
