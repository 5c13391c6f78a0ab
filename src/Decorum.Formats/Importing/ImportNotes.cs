namespace Decorum.Formats.Importing;

/// <summary>Words what an import decided for whole sets of models.</summary>
internal static class ImportNotes
{
    /// <summary>So many names are enough to show what is meant.</summary>
    const int MostNames = 4;

    const double NotableExaggeration = 2;

    /// <summary>What the scale of a lot rests on, such as "guessed from bed, chair".</summary>
    public static string GroundsOf(Lot lot)
    {
        if (lot.Guess is not { } guess)
            return "as given";
        string[] witnesses = guess.Witnesses;
        if (witnesses.Length == 0)
            return "unsure, as no large thing was recognised";
        return guess.HasSureWitness ? $"guessed from {AFew(witnesses)}" : $"unsure, as only {AFew(witnesses)} tell it";
    }

    /// <summary>The lot that gives a new kit its scale.</summary>
    public static string OfKit(Lot lot)
    {
        string stance = lot.Up == UpAxis.PlusY ? "" : $" with {Stance.Word(lot.Up)} up";
        return $"Scale {JsonText.Number(lot.Scale)}{stance}, {GroundsOf(lot)}.";
    }

    /// <summary>A lot that takes a scale which its kit already has.</summary>
    public static string OfJoining(Lot lot) =>
        $"Scale {JsonText.Number(lot.Scale)} for the new models, as for earlier ones.";

    /// <summary>A lot that departs from its kit.</summary>
    public static string OfOther(Lot lot)
    {
        string models = AFew([.. lot.Models.Select(model => ModelReader.Stem(model.Path))]);
        return $"Of another pack: {models}. {OfKit(lot)}";
    }

    /// <summary>A line if the small things of a lot are far larger than in life.</summary>
    public static IEnumerable<string> OfExaggeration(KitProposal proposal)
    {
        if (proposal.Exaggeration < NotableExaggeration)
            yield break;
        yield return Invariant(
            $"At that scale the small things are about {proposal.Exaggeration:0.#} times life size. "
        ) + "That is usual in a stylised pack; in any other, the scale is too large.";
    }

    /// <summary>A line for each of the first few files or nodes that were left out.</summary>
    public static IEnumerable<string> OfLeftOut(IReadOnlyList<(string Model, string Reason)> leftOut)
    {
        foreach (var (model, reason) in leftOut.Take(MostNames))
            yield return $"Left out {model}: {reason}";
        if (leftOut.Count > MostNames)
            yield return Invariant($"Left out {leftOut.Count - MostNames} more.");
    }

    /// <summary>The props whose tags were guessed again, since their sizes have changed.</summary>
    public static string OfRenewed(IEnumerable<OpenGuess> renewed)
    {
        string[] each = [.. renewed.Select(open => $"{open.Prop.Name} is {open.Guess.Sense?.Kind.Name ?? "unknown"}")];
        return $"at their new sizes, {AFew(each)}.";
    }

    static string AFew(string[] names)
    {
        string first = string.Join(", ", names.Take(MostNames));
        return names.Length <= MostNames ? first : Invariant($"{first} and {names.Length - MostNames} more");
    }
}
