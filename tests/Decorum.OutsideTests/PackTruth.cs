using System.IO.Enumeration;
using Decorum.Formats.Documents;

namespace Decorum.OutsideTests;

/// <summary>
/// What the models of a pack truly are, from a file of the folder Packs. A model takes the first line whose pattern
/// matches its name.
/// </summary>
sealed class PackTruth(string file)
{
    readonly Node root = Document.Read(file);

    /// <summary>Metres in a unit.</summary>
    public double Scale => root["scale"].Number;

    public Label Of(Prop prop)
    {
        Node line = root["models"]
            .Entries.First(entry => FileSystemName.MatchesSimpleExpression(entry.Key, prop.Name, ignoreCase: false))
            .Value;
        return new Label(line["kinds"].Words, line["mount"]?.Words ?? [], line["size"]?.Number);
    }

    /// <param name="Kinds">Each that a designer would accept, as would any kind beneath it.</param>
    /// <param name="Mounts">Likewise; none for structure.</param>
    /// <param name="Size">The longest side of such a thing in life, in metres.</param>
    public sealed record Label(string[] Kinds, string[] Mounts, double? Size)
    {
        public bool IsStructure => Kinds is ["structure"];

        public bool HasKindOf(Prop prop) => prop.Tags.Take(1).Any(tag => tag.Split('.').Intersect(Kinds).Any());

        public bool HasMountOf(Prop prop) =>
            Mounts.Length == 0 || Mounts.Contains(prop.Mount.ToString(), StringComparer.OrdinalIgnoreCase);
    }
}
