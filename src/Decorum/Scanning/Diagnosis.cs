namespace Decorum.Scanning;

/// <summary>Says why a level cannot be scanned, or seems to have been misread, and what to try.</summary>
/// <param name="corners">Three for each triangle.</param>
/// <param name="source">The file that messages name.</param>
/// <param name="scale">The one that the user gave.</param>
internal sealed class Diagnosis(Vec3[] corners, Source source, double scale)
{
    /// <summary>The heights of buildings, in metres, by which a unit is guessed.</summary>
    static readonly Interval BuildingHeights = new(2.2, 22);

    /// <summary>The units that levels come in, the commonest first, with their metres.</summary>
    static readonly (string Name, double Metres)[] Units =
    [
        ("centimetres", 0.01),
        ("millimetres", 0.001),
        ("inches", 0.0254),
        ("feet", 0.3048),
    ];

    /// <summary>Doors of more metres than this are probably measured in feet, or in a game's own unit.</summary>
    const double TallestUsualDoor = 4.5;

    const double UsualDoor = 2.1;

    /// <summary>A door is between these many times as high as it is wide. An arch is wider.</summary>
    const double StoutestDoor = 1.7;

    const double SlimmestDoor = 3.5;

    /// <summary>With no door, the same is thought of rooms of more metres than this.</summary>
    const double TallestUsualRoom = 20;

    const double UsualRoom = 2.7;

    /// <summary>And of walls of fewer than this.</summary>
    const double LowestUsualWall = 1.8;

    static readonly Interval UsualDoors = new(1.9, 3);

    /// <summary>A face is square to an axis if its unit normal has this much along it.</summary>
    const double Square = 0.98;

    Vec3 Size => corners.Aggregate(Bounds.Empty, (bounds, corner) => bounds.With(corner)).Size;

    /// <summary>Buildings have more floor and ceiling than any one wall, and are lower than they are long.</summary>
    bool SeemsToHaveZUp
    {
        get
        {
            IEnumerable<Vec3> normals = Enumerable
                .Range(0, corners.Length / 3)
                .Select(n => TriangleBins.Of(corners, n).Normal);
            double facingY = normals
                .Where(normal => Math.Abs(normal.Y) > Square * normal.Length)
                .Sum(normal => normal.Length);
            double facingZ = normals
                .Where(normal => Math.Abs(normal.Z) > Square * normal.Length)
                .Sum(normal => normal.Length);
            return facingZ > facingY && Size.Z < Size.Y;
        }
    }

    /// <summary>Refuses what is not triangles, or is too many of them.</summary>
    public void CheckCorners()
    {
        if (corners.Length % 3 != 0)
            throw Error(Invariant($"{corners.Length} corners are not whole triangles. Give three for each."));
        if (corners.Length == 0)
            throw Error("the level has no triangles. Export it again with its meshes.");
        if (corners.Length / 3 > Limits.Triangles)
            throw Error(
                Invariant(
                    $"the level has over {Limits.Triangles:N0} triangles. Scan its collision mesh, or scan it in parts."
                )
            );
        int stray = Array.FindIndex(corners, corner => !(corner.Length <= Limits.Coordinate));
        if (stray >= 0)
        {
            throw Error(
                Invariant($"triangle {stray / 3 + 1} has a corner at {corners[stray]}, which is no point within ")
                    + Invariant($"{Limits.Coordinate:N0} m of the origin. Remove it, or move the level nearer.")
            );
        }
    }

    public DecorumException TooWide(Vec2 walls) =>
        OverLimit(
            Invariant($"its walls span {walls.X:0} by {walls.Z:0} m, over the limit of {Limits.LevelSpan:0} m a side.")
        );

    public DecorumException TooLarge(double area) =>
        OverLimit(
            Invariant($"it has {area:N0} m² in and around its walls, and the limit is {Limits.LevelArea:N0} m², ")
                + "or less with many storeys."
        );

    public DecorumException TooDense() => OverLimit("too many of its triangles are large and lie over one another.");

    public DecorumException NoFloor() =>
        Error(
            $"no floor was found: nothing in it is level, with room to stand on. {Measures()} "
                + (Hint() ?? "Check that its floors were exported.")
        );

    public DecorumException NoRoom() =>
        Error(
            $"no room was found: no level floor in it has walls round it. {Measures()} "
                + (Hint() ?? "Check that its walls were exported. To dress open ground, mark a volume on it.")
        );

    /// <summary>Warns if the rooms that were found are not of a human size, or seem to lie on their sides.</summary>
    public void CheckLikely(IReadOnlyList<Room> rooms, double wallHeight, ScanWarnings warnings)
    {
        double[] doors =
        [
            .. rooms.SelectMany(room => room.Openings.Where(way => IsDoorShaped(way, room))).Select(way => way.Top),
        ];
        double door = doors.Length > 0 ? Tally.Median(doors) : 0;
        double height = Tally.Median(rooms.Select(room => room.Height));
        bool hasUsualDoors = doors.Count(UsualDoors.Holds) >= rooms.Count;
        bool hasFewWays = rooms.Sum(room => room.Openings.Count(opening => opening.IsWay)) < rooms.Count;
        if (!hasUsualDoors && SeemsToHaveZUp)
            warnings.Add($"the level seems to lie on its side. {ZUpHint}");
        else if (hasFewWays && wallHeight is > 0 and < LowestUsualWall)
            WarnOfScale(
                Invariant($"its walls are {wallHeight:0.##} m high, and few doors were found"),
                UsualRoom / wallHeight
            );
        else if (door > TallestUsualDoor)
            WarnOfScale(Invariant($"its doors are {door:0.#} m high"), UsualDoor / door);
        else if (doors.Length == 0 && height > TallestUsualRoom)
            WarnOfScale(Invariant($"its rooms are {height:0} m high"), UsualRoom / height);

        void WarnOfScale(string fact, double factor) =>
            warnings.Add(Invariant($"{fact}. If it is not in metres, try --scale {scale * factor:G3}."));
    }

    static bool IsDoorShaped(Opening way, Room room) =>
        way.IsWay
        && way.Top < Math.Min(room.Height, Elevation.Highest) - 2 * Elevation.RowStep
        && way.Top / way.Width is > StoutestDoor and < SlimmestDoor;

    static string ZUpHint => "If its Z points up, as in 3ds Max and CAD programs, give --up z.";

    DecorumException OverLimit(string fact) =>
        Error($"{fact} {Hint() ?? "Leave out its sky and distant scenery, or scan it in parts."}");

    string Measures() => Invariant($"It measures {Size.X:0.##} by {Size.Z:0.##} m, and {Size.Y:0.##} m high.");

    /// <summary>The axis and the unit that would make a building of it; null if it is one as it is.</summary>
    string? Hint()
    {
        bool hasZUp = SeemsToHaveZUp;
        string? unit = UnitHint(hasZUp ? Size.Z : Size.Y);
        if (!hasZUp)
            return unit;
        return unit is null ? ZUpHint : $"{ZUpHint} {unit}";
    }

    string? UnitHint(double height)
    {
        // A lone floor is flat at any scale.
        bool isFlat = height < Size.Longest / 100;
        if (height < BuildingHeights.Min && !isFlat)
            return Invariant($"If it is a model at a smaller scale, try --scale {scale * UsualRoom / height:G2}.");
        if (height <= BuildingHeights.Max)
            return null;
        string[] tries =
        [
            .. Units
                .Where(unit => BuildingHeights.Holds(height / scale * unit.Metres))
                .Select(unit => Invariant($"--scale {unit.Metres} for {unit.Name}")),
        ];
        return tries.Length == 0 ? null : $"If it is not in metres, try {string.Join(", or ", tries)}.";
    }

    DecorumException Error(string message) => new(source, message);
}
