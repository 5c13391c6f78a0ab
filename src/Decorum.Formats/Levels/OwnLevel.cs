using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Levels;

using Field = (string Key, string? Value);

/// <summary>What Decorum's own plans and scenes say of the user's level: its file, and its fixtures.</summary>
internal static class OwnLevel
{
    /// <summary>In metres above or below a floor. No fixture is so far from it.</summary>
    const double FarthestHeight = Limits.LevelSpan;

    /// <summary>The value of "level": a path from the document's own file, or that with its units.</summary>
    public static Origin? ReadOrigin(Node root)
    {
        if (root["level"] is not { } level)
            return null;
        if (!level.IsMap)
            return new Origin(PathIn(level));

        level.Allow("file scale up checksum");
        return new Origin(PathIn(level.Need("file")))
        {
            Scale = level["scale"] is { } scale ? MeshUnits.ReadScale(scale) : 1,
            IsZUp = level["up"] is { } up && MeshUnits.ReadIsZUp(up),
            Checksum = level["checksum"]?.Text,
        };
    }

    /// <summary>A level that has a file is built, unless the document says otherwise.</summary>
    public static bool ReadIsBuilt(Node root) => root["built"]?.Flag ?? root["level"] is not null;

    /// <param name="origin">The level's file, if there is one.</param>
    /// <param name="isBuilt">Whether the game has its floors and walls.</param>
    /// <param name="folder">That of the file which is being written.</param>
    public static Field[] Fields(Origin? origin, bool isBuilt, string folder)
    {
        bool goesWithoutSaying = isBuilt == (origin is not null);
        return
        [
            ("level", origin is null ? null : Write(origin, folder)),
            ("built", goesWithoutSaying ? null : Flag(isBuilt)),
        ];
    }

    /// <summary>The fields of a room that are true or false, where they differ from the usual.</summary>
    public static Field[] Flags(Room room) =>
        [
            ("ceiling", room.HasCeiling ? null : Flag(false)),
            ("corridor", room.IsCorridor ? Flag(true) : null),
            ("leave-alone", room.IsLeftAlone ? Flag(true) : null),
        ];

    /// <param name="room">A room of a plan or a scene.</param>
    /// <param name="frame">That of the room.</param>
    /// <param name="turn">The room's, in degrees.</param>
    public static Fixture[] ReadFixtures(Node room, Pose frame, double turn)
    {
        IReadOnlyList<Node> fixtures = room.All("fixtures");
        if (fixtures.Count > Limits.Fixtures)
        {
            throw room.Need("fixtures")
                .Error(Invariant($"a room has at most {Limits.Fixtures} fixtures. Join some, or split the room."));
        }
        double ceiling = room["height"]?.Number ?? OwnPlan.UsualHeight;
        return [.. fixtures.Select(fixture => ReadFixture(fixture, frame, turn, ceiling))];
    }

    public static string Write(Fixture fixture) =>
        Map(
            ("at", Point(fixture.At)),
            ("size", Point(fixture.Size)),
            ("facing", fixture.Facing == 0 ? null : Number(fixture.Facing)),
            ("low", Number(fixture.Low)),
            ("high", Number(fixture.High)),
            ("kind", fixture.Kind == FixtureKind.Solid ? null : Quote(fixture.Kind.ToString().ToLowerInvariant()))
        );

    /// <summary>One that gives no heights is a pillar, from the floor to the ceiling.</summary>
    static Fixture ReadFixture(Node node, Pose frame, double turn, double ceiling)
    {
        node.Allow("at size facing low high kind");
        Node size = node.Need("size");
        if (size.Point is not { X: >= 0 and <= Limits.LevelSpan, Z: >= 0 and <= Limits.LevelSpan })
            throw size.Expected(Invariant($"a width and a depth from 0 to {Limits.LevelSpan}"));
        Vec2 at = frame.Point(node.Need("at").Point);
        if (at.Length > 2 * Limits.Coordinate)
            throw node.Need("at").Expected("a place within 10000 km of the origin");

        double low = node["low"]?.Within(-FarthestHeight, FarthestHeight) ?? 0;
        double high = node["high"]?.Within(-FarthestHeight, FarthestHeight) ?? ceiling;
        if (high < low)
            throw node.Error(Invariant($"its top, at {high} m, is below its underside, at {low} m. Raise \"high\"."));
        return new Fixture(at, size.Point, low, high)
        {
            Facing = PropShapes.ReadHeading(node["facing"]) + turn,
            Kind = node["kind"]?.Choice<FixtureKind>() ?? FixtureKind.Solid,
            Source = node.Source,
        };
    }

    static string Write(Origin origin, string folder) =>
        Map(
            ("file", Quote(Files.Relative(folder, origin.File))),
            // Six decimal places would move the far end of a level that is drawn in small units.
            ("scale", origin.Scale == 1 ? null : Properties.Json(origin.Scale)),
            ("up", origin.IsZUp ? Quote("z") : null),
            ("checksum", QuoteIfGiven(origin.Checksum))
        );

    /// <summary>Each ".." is undone by name, as it was written, even where a folder is a link.</summary>
    static string PathIn(Node file)
    {
        string document = file.Source.File ?? "";
        return Files.Guard(document, "read", () => Path.GetFullPath(Files.Beside(document, file.Text)));
    }
}
