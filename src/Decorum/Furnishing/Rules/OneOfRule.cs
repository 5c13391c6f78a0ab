namespace Decorum.Furnishing;

/// <summary><c>one-of</c>: choices in a random order, by their weights.</summary>
internal sealed record OneOfRule(string Name, ulong Key, Source Source, Rule[] Parts)
    : ChoiceRule(Name, Key, Source, Parts)
{
    /// <summary>
    /// The next copy draws other props and poses, so one that fails does not show that the room is full.
    /// </summary>
    protected override int Patience => 2;

    protected override double RankOf(int index, Draws fate, double depth) =>
        fate.For(Parts[index].Key).For("odds").Race(Parts[index].Weight.At(depth));
}
