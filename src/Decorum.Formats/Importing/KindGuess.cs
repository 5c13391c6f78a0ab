namespace Decorum.Formats.Importing;

/// <summary>What a model is taken for, once its name and its shape have both been heard.</summary>
/// <param name="Sense">Null where the import does not know.</param>
/// <param name="Tags">Its kind, and then its qualities.</param>
/// <param name="Confidence">From 0 to 1. It ranks guesses, and is not a measured chance.</param>
/// <param name="Doubt">Why it needs a look, if it does.</param>
internal sealed record KindGuess(Sense? Sense, string[] Tags, double Confidence, string? Doubt)
{
    /// <summary>Where its name says that it is held up otherwise than its kind is.</summary>
    public Mount? Mount { get; init; }

    /// <summary>Its size is not that of anything which its name may mean.</summary>
    public bool IsOddlySized { get; init; }

    /// <summary>As a person would put it: "chair, 95% sure", and then any doubt.</summary>
    public override string ToString()
    {
        string verdict = Sense is null ? "not recognised" : Invariant($"{Sense.Kind.Name}, {100 * Confidence:0}% sure");
        return Doubt is null ? verdict : $"{verdict}: {Doubt}";
    }
}
