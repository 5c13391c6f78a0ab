using Decorum.Formats.Meshes;

namespace Decorum.Cli;

/// <summary>The options of every command that may be given a level's mesh.</summary>
internal sealed class MeshOptions
{
    public Option<string> Scale { get; } =
        new("--scale")
        {
            HelpName = "METRES",
            Description = "For a mesh, the metres to one of its units, or one of m, cm, mm, in and ft.",
        };

    public Option<string> Up { get; } =
        new("--up") { HelpName = "y|z", Description = "For a mesh, the axis that points up; y by default." };

    /// <summary>Null if neither was given.</summary>
    public MeshUnits? UnitsFrom(ParseResult given)
    {
        Node? scale = ValueOf(given, Scale);
        Node? up = ValueOf(given, Up);
        if (scale is null && up is null)
            return null;
        return new MeshUnits(scale is null ? 1 : MeshUnits.ReadScale(scale), up is not null && MeshUnits.ReadIsZUp(up));
    }

    static Node? ValueOf(ParseResult given, Option<string> option) =>
        given.GetValue(option) is { } text ? new Node(new Source(option.Name), text) : null;
}
