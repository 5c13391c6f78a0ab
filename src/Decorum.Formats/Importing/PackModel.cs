namespace Decorum.Formats.Importing;

/// <summary>A model of a pack, before anything is known of its scale.</summary>
/// <param name="Path">Its path in the pack.</param>
/// <param name="Name">What its name says that it may be.</param>
/// <param name="Shape">Its bounds, as its file has them.</param>
internal sealed record PackModel(string Path, NameGuess Name, Shape Shape)
{
    /// <summary>It with an axis turned to point up, as <see cref="ScaleGuess"/> takes it.</summary>
    public (NameGuess Name, Shape Shape) StoodOn(UpAxis up) => (Name, Shape.StoodOn(up));
}
