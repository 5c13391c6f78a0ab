namespace Decorum.Formats.Importing;

/// <summary>What brings a model from its file to metres, upright and facing +Z.</summary>
/// <param name="Scale">Metres in a unit.</param>
/// <param name="Up">The axis of the file that points up.</param>
/// <param name="Front">The heading in which it faces once it is upright, in degrees.</param>
internal sealed record Frame(double Scale, UpAxis Up, double Front)
{
    /// <summary>What a kit file says for all its props.</summary>
    public static Frame Of(Node kit) =>
        new(FormReader.ReadScale(kit["scale"]), Stance.Read(kit["up"]), PropShapes.ReadHeading(kit["front"]));

    /// <summary>The keys of a kit file that tell this from another.</summary>
    public IEnumerable<(string Key, string Value)> DeparturesFrom(Frame other)
    {
        if (Scale != other.Scale)
            yield return ("scale", JsonText.Number(Scale));
        if (Up != other.Up)
            yield return ("up", Stance.Word(Up));
        if (Front != other.Front)
            yield return ("front", JsonText.Number(Front));
    }
}
