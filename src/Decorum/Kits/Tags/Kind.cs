namespace Decorum.Kits;

/// <summary>A kind of prop, such as "seat.sofa".</summary>
/// <param name="Path">Its tag.</param>
/// <param name="Names">Its own name and its synonyms.</param>
/// <param name="Traits">What props of the kind are like, with what it inherits from the kinds above it.</param>
internal sealed record Kind(string Path, string[] Names, Node Traits)
{
    public string Name => Names[0];

    /// <summary>The tags that come with it.</summary>
    public string[] With => Traits["with"]?.Words ?? [];
}
