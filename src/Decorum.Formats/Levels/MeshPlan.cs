using Decorum.Formats.LevelMeshes;

namespace Decorum.Formats.Levels;

/// <summary>Finds the plan of a level that is a mesh.</summary>
internal static class MeshPlan
{
    /// <param name="mesh">The level.</param>
    /// <param name="origin">Its file and its units.</param>
    /// <param name="earlier">A plan whose ids the rooms are to keep.</param>
    public static Plan Scan(LevelMesh mesh, Origin origin, Plan? earlier)
    {
        var source = new Source(origin.File);
        var (corners, marks) = mesh.Unpack();
        if (corners.Length == 0)
            throw new DecorumException(
                source,
                "it has no triangles. Export it again with the level's meshes selected."
            );

        var options = new ScanOptions
        {
            Marks = marks,
            Earlier = earlier,
            Source = source,
            Scale = origin.Scale,
        };
        Plan found;
        try
        {
            found = Scanner.Scan(corners, options);
        }
        catch (DecorumException error) when (mesh.NoteOnLeftOut is { } note)
        {
            // What was left out may be just what is missing.
            throw new DecorumException($"{error.Message} {note}");
        }
        return WrittenDigits.Of(found) with
        {
            Origin = origin with { Checksum = LevelChecksum.Of(origin.File) },
            Warnings = [.. mesh.Warnings, .. found.Warnings],
        };
    }
}
