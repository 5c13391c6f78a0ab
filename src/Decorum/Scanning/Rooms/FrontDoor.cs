namespace Decorum.Scanning;

/// <summary>
/// Unless one is marked, the entrance is a way on to the largest ground outside, and not on to a balcony.
/// </summary>
internal static class FrontDoor
{
    /// <summary>The ground is looked for this many metres from a door, and as far below it.</summary>
    const double Doorstep = 1;

    /// <param name="structure">The level.</param>
    /// <param name="rooms">Those of their ways that lead to each other have ids.</param>
    public static void Tag(Structure structure, List<FoundRoom> rooms)
    {
        var ways = rooms.SelectMany(room => room.Sightings.Select(way => (Room: room, Way: way))).ToList();
        if (ways.Exists(side => side.Way.Opening.IsEntrance))
            return;
        var (room, front, _) = ways.Where(side => IsOuterDoor(side.Way.Opening, side.Room.Chamber))
            .Select(side => (side.Room, side.Way, Ground: GroundBefore(side.Way.Opening, side.Room.Chamber, structure)))
            .OrderByDescending(door => door.Ground)
            .FirstOrDefault(door => door.Ground > 0);
        room?.Change(front, front.Opening with { Tags = [WayTags.Entrance] });
    }

    /// <summary>An edge that has no wall at all, as at the foot of a slope, is no door.</summary>
    static bool IsOuterDoor(Opening way, Chamber chamber) =>
        way is { IsWay: true, Id: null }
        && chamber.Volume is null
        && (way.Kind == OpeningKind.Door || chamber.IsWalled(way.Middle, (way.To - way.From).Unit.Inward));

    /// <summary>In square metres.</summary>
    static double GroundBefore(Opening door, Chamber chamber, Structure structure)
    {
        Cell outside = structure.CellAt(door.Middle - (door.To - door.From).Unit.Inward * Doorstep);
        if (structure.Columns.Under(outside, chamber.Level + WallPatch.HighestThreshold) is not { } ground)
            return 0;
        bool isAStepAway = structure.Columns.Top(ground.Slab) >= chamber.Level - Doorstep;
        return isAStepAway ? structure.Floors.Of(ground)?.Area ?? 0 : 0;
    }
}
