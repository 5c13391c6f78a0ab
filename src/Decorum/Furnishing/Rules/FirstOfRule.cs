namespace Decorum.Furnishing;

/// <summary><c>first-of</c>: choices in the order written.</summary>
internal sealed record FirstOfRule(string Name, ulong Key, Source Source, Rule[] Parts)
    : ChoiceRule(Name, Key, Source, Parts)
{
    protected override double RankOf(int index, Draws fate, double depth) => index;

    /// <summary>
    /// The last choice of a required rule is the least that would do, so its reason is the one to act on.
    /// </summary>
    protected override string Summarise(List<string> reasons) => Required ? reasons[^1] : base.Summarise(reasons);
}
