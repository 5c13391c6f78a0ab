using Decorum.Formats.LevelMeshes;

namespace Decorum.Formats.Levels;

/// <summary>One plan of a file, which is read no further than it is needed.</summary>
internal sealed class PlanSource
{
    readonly string path;
    readonly MeshUnits? units;

    /// <summary>Null for a mesh.</summary>
    readonly Lazy<Node>? document;

    /// <param name="path">The file.</param>
    /// <param name="units">Those that the user has given, which only a mesh takes.</param>
    /// <param name="read">Parses a plan that is text; null for a mesh.</param>
    public PlanSource(string path, MeshUnits? units, Func<Node>? read)
    {
        this.path = path;
        this.units = units;
        document = read is null ? null : new Lazy<Node>(read);
    }

    /// <summary>In a file with a plan on each line, or 0 if the file is one plan.</summary>
    public int Line { get; init; }

    public bool IsMesh => document is null;

    /// <summary>The plan or the map as it was parsed; null for a mesh.</summary>
    public Node? Document => document is null ? null : NamingForeignFiles(path, () => document.Value);

    /// <summary>Names the meshes that were no part of the level, once it is read.</summary>
    public string? NoteOnLeftOut { get; private set; }

    /// <summary>
    /// Does something with a file. If that fails and the file is of a kind that is not read, says which.
    /// </summary>
    public static T NamingForeignFiles<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (DecorumException error) when (error.At.File == path)
        {
            throw Foreign(path) ?? error;
        }
    }

    /// <param name="earlier">For a mesh, a plan whose ids the rooms are to keep.</param>
    public Plan Read(Plan? earlier = null)
    {
        if (Document is not { } root)
            return Scan(earlier);
        Plan plan = NamingForeignFiles(path, () => PlanFile.From(root));
        return units is null ? plan : plan with { Warnings = [.. plan.Warnings, UnusedUnits(path)] };
    }

    /// <summary>The warning for units that were given for a file that takes none.</summary>
    public static string UnusedUnits(string path) =>
        new Remark(new Source(path), "this is no mesh, so --scale and --up have no effect.").ToString();

    /// <summary>The error for a file of a kind that is not read; null if it is of no known kind, and is text.</summary>
    public static DecorumException? Foreign(string path)
    {
        var at = new Source(path);
        if (ForeignFiles.KindOf(path) is { } kind)
            return new DecorumException(at, $"this is {kind.Name}, which Decorum does not read. {kind.Advice}");
        if (!ForeignFiles.IsBinary(TextFiles.Head(path)))
            return null;
        return new DecorumException(
            at,
            "this is a binary file of a kind that Decorum does not read. Export the level as glTF (.glb) or OBJ."
        );
    }

    Plan Scan(Plan? earlier)
    {
        MeshUnits given = units ?? MeshUnits.Usual;
        LevelMesh mesh = LevelMesh.ForScan(path, given);
        NoteOnLeftOut = mesh.NoteOnLeftOut;
        return MeshPlan.Scan(mesh, new Origin(path) { Scale = given.Scale, IsZUp = given.IsZUp }, earlier);
    }
}
