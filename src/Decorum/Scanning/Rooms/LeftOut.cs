namespace Decorum.Scanning;

/// <summary>Warns of floor that a designer may have meant for rooms, and that is in none.</summary>
/// <param name="rooms">Those that were found or marked.</param>
/// <param name="warnings">Where to say so.</param>
internal sealed class LeftOut(List<Chamber> rooms, ScanWarnings warnings)
{
    /// <summary>What is left out is warned of from these square metres, and this share of the rooms'.</summary>
    const double NotableArea = 8;

    const double NotableShare = 0.1;

    /// <summary>Without a roof, a part that has full walls on this share of its outline is nearly a room.</summary>
    const double NearlyWalledShare = 0.55;

    /// <summary>The metres of air between a slope and a roof that make a cave of it.</summary>
    const double Headroom = 2;

    /// <summary>The slope goes on for this many cells each way.</summary>
    const int SlopeReach = 5;

    /// <summary>
    /// A room is strewn with bumps of up to these metres if this share of its square metres have one.
    /// </summary>
    const double HighestBump = 0.12;

    const double StrewnShare = 0.4;

    /// <param name="structure">The level.</param>
    /// <param name="parts">The parts of its floors that are no rooms.</param>
    public void Report(Structure structure, Chamber[] parts)
    {
        Chamber[] unmarked = [.. parts.Where(part => part.IsHighEnough && !HasVolume(part))];
        Report(
            unmarked.Select(part => (part.ShelteredArea, part.ShelteredPlace)),
            "are under a roof but have too few walls to be rooms",
            "To dress it, mark a volume there."
        );
        Report(
            unmarked.Where(IsNearlyRoom).Select(part => (part.FreeArea, ScanWarnings.PlaceOf(part))),
            "have no roof, and too few walls to be rooms",
            "To dress it, mark it as a room."
        );

        Heightfield columns = structure.Columns;
        Spot[] slopes =
        [
            .. columns.Footholds().Where(spot => IsRoofedSlope(spot, structure) && IsBroad(spot, structure)),
        ];
        if (slopes.Length == 0)
            return;
        Spot middle = slopes[slopes.Length / 2];
        Report(
            [(slopes.Length * Heightfield.CellArea, ScanWarnings.Rough(columns.PointOf(middle)))],
            "are under a roof but are not level",
            "To dress it, make it level."
        );
    }

    /// <summary>Warns of a room whose floor is so strewn with stones or the like that little can stand on it.</summary>
    public static void ReportBumps(Room room, ScanWarnings warnings)
    {
        Fixture[] bumps =
        [
            .. room.Fixtures.Where(fixture => fixture is { Kind: FixtureKind.Solid, Low: 0, High: <= HighestBump }),
        ];
        int strewn = bumps.Select(bump => new Lattice(default, side: 1).CellAt(bump.At)).Distinct().Count();
        if (strewn < Math.Max(NotableArea, StrewnShare * room.Area))
            return;
        double highest = bumps.Max(bump => bump.High);
        warnings.Add(
            Invariant($"the floor of room \"{room.Id}\" has bumps of up to {highest:0.00} m all over it, ")
                + "and nothing stands on one, so it may be left nearly bare. "
                + "Scan it with a flat floor, such as that for collision."
        );
    }

    static bool IsNearlyRoom(Chamber part) =>
        !part.IsRoofed
        && Indoors.HasFullWalls(part)
        && part.WalledShare is >= NearlyWalledShare and < Indoors.OpenWalledShare;

    static bool IsRoofedSlope(Spot spot, Structure structure) =>
        !structure.Columns.IsLevel(spot.Slab)
        && structure.Floors.Of(spot) is null
        && structure.Flights.Of(spot) is null
        && structure.Columns.Ceiling(spot) - structure.Columns.Top(spot.Slab)
            is >= Headroom
                and < double.PositiveInfinity;

    /// <summary>The bevel of a plinth is a slope under a roof too.</summary>
    static bool IsBroad(Spot spot, Structure structure) =>
        Array.TrueForAll(Cell.Steps, step =>
            structure.Columns.Under(
                spot.Cell + step * SlopeReach,
                structure.Columns.Top(spot.Slab) + Heightfield.LeastHeadroom
            )
                is { } near
            && IsRoofedSlope(near, structure)
        );

    bool HasVolume(Chamber part) =>
        rooms.Exists(room =>
            room.Volume is { } volume && room.Floor == part.Floor && part.Part.Contains(volume.At.Flat)
        );

    void Report(IEnumerable<(double Area, Vec3 Place)> pieces, string cause, string remedy)
    {
        var largestFirst = pieces.OrderByDescending(piece => piece.Area).ToList();
        double area = largestFirst.Sum(piece => piece.Area);
        if (area < Math.Max(NotableArea, NotableShare * rooms.Sum(room => room.FreeArea)))
            return;
        warnings.Add(
            Invariant(
                $"about {area:0} m² of floor {cause}, and are left bare. Some is at {largestFirst[0].Place}. {remedy}"
            )
        );
    }
}
