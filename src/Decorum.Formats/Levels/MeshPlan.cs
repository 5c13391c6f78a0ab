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
        return found with
        {
            Rooms = [.. found.Rooms.Select(AsWritten)],
            Stairs = [.. found.Stairs.Select(AsWritten)],
            WallThickness = AsWritten(found.WallThickness),
            Origin = origin,
            Warnings = [.. mesh.Warnings, .. found.Warnings],
        };
    }

    /// <summary>With no more digits than a file keeps, so that the written plan is furnished as the mesh is.</summary>
    static Room AsWritten(Room room) =>
        room with
        {
            Outline = AsWritten(room.Outline),
            Holes = [.. room.Holes.Select(AsWritten)],
            KeepClear = [.. room.KeepClear.Select(AsWritten)],
            Reach = [.. room.Reach.Select(AsWritten)],
            Height = AsWritten(room.Height),
            Floor = AsWritten(room.Floor),
            Turn = AsWritten(room.Turn),
            Openings = [.. room.Openings.Select(AsWritten)],
            Fixtures = [.. room.Fixtures.Select(AsWritten)],
        };

    static Opening AsWritten(Opening opening) =>
        opening with
        {
            From = AsWritten(opening.From),
            To = AsWritten(opening.To),
            Sill = AsWritten(opening.Sill),
            Top = AsWritten(opening.Top),
        };

    static Fixture AsWritten(Fixture fixture) =>
        fixture with
        {
            At = AsWritten(fixture.At),
            Size = AsWritten(fixture.Size),
            Facing = AsWritten(fixture.Facing),
            Low = AsWritten(fixture.Low),
            High = AsWritten(fixture.High),
        };

    static Stair AsWritten(Stair stair) =>
        stair with
        {
            From = AsWritten(stair.From),
            To = AsWritten(stair.To),
            Bends = AsWritten(stair.Bends),
            Width = AsWritten(stair.Width),
            Rise = stair.Rise is { } rise ? AsWritten(rise) : null,
        };

    static Vec2[] AsWritten(IReadOnlyList<Vec2> points) => [.. points.Select(AsWritten)];

    static Vec2 AsWritten(Vec2 point) => new(AsWritten(point.X), AsWritten(point.Z));

    static double AsWritten(double number) => JsonText.RoundAsWritten(number);
}
