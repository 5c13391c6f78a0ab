namespace Decorum.Scanning;

/// <summary>Joins rooms by the flights between their floors.</summary>
internal static class Staircases
{
    /// <summary>The end of a flight is in a room or within these metres of it, as behind a door.</summary>
    const double Reach = 1.3;

    /// <summary>
    /// A flight is drawn out by these metres at each end, so that its landings are clear of its own steps.
    /// </summary>
    const double Overrun = 0.15;

    /// <summary>A way that is within these metres of a flight's end, and across it, is that end.</summary>
    const double SameEnd = 0.6;

    const double AcrossCosine = 0.7;

    /// <summary>The stairs that have a room at each end, with those rooms.</summary>
    public static List<(Stair Stair, FoundRoom Lower, FoundRoom Upper)> Of(Structure structure, List<FoundRoom> rooms)
    {
        var index = new RoomIndex(rooms);
        List<(Stair, FoundRoom, FoundRoom)> stairs = [];
        foreach (Flight flight in structure.Flights.All)
        {
            Stair stair = FlightLine.Of(flight, structure.Columns);
            Vec2 down = (stair.From - (stair.Bends.Count > 0 ? stair.Bends[0] : stair.To)).Unit;
            Vec2 up = (stair.To - (stair.Bends.Count > 0 ? stair.Bends[^1] : stair.From)).Unit;
            FoundRoom? lower = index.Nearest(stair.From + down * SameEnd, Reach, Around(flight.Lower));
            FoundRoom? upper = index.Nearest(stair.To + up * SameEnd, Reach, Around(flight.Upper));
            if (lower is null || upper is null)
                continue;

            foreach (FoundRoom room in new[] { lower, upper })
                room.Sightings.RemoveAll(way =>
                    way.Opening.Kind == OpeningKind.Passage && LeadsOnTo(flight, way.Opening, room, structure)
                );
            stair = stair with
            {
                From = (TakeWay(lower, stair.From, down, stair.Width) + down * Overrun).Rounded,
                To = (TakeWay(upper, stair.To, up, stair.Width) + up * Overrun).Rounded,
                Bends = [.. stair.Bends.Select(bend => bend.Rounded)],
                Width = Portable.Round(stair.Width),
            };
            stairs.Add((stair, lower, upper));
        }
        return stairs;
    }

    /// <summary>The foot of a wide ramp may be crooked, and be seen as several passages.</summary>
    static bool LeadsOnTo(Flight flight, Opening way, FoundRoom room, Structure structure)
    {
        Vec2 beyond = way.Middle - (way.To - way.From).Unit.Inward * SameEnd;
        return ReferenceEquals(structure.Flights.Over(structure.CellAt(beyond), room.Chamber.Floor), flight);
    }

    static Interval Around(Floor floor) => new(floor.Level - 2 * Floor.Relief, floor.Level + 2 * Floor.Relief);

    /// <summary>
    /// Removes the way by which a room is left for a flight, or it would seem to lead out of the level. The flight then
    /// ends at that way.
    /// </summary>
    static Vec2 TakeWay(FoundRoom room, Vec2 end, Vec2 outwards, double width)
    {
        List<Sighting> ways = room.Sightings.FindAll(sighting => IsAcross(sighting.Opening));
        room.Sightings.RemoveAll(ways.Contains);
        double onwards = ways.Select(way => (way.Opening.Middle - end).Dot(outwards)).Append(0).Max();
        return end + outwards * onwards;

        bool IsAcross(Opening way) =>
            way.IsWay
            && (way.To - way.From).Unit.Inward.Dot(outwards) > AcrossCosine
            && (way.Middle - end).Dot(outwards) is >= -SameEnd and <= Reach
            && Math.Abs((way.Middle - end).Cross(outwards)) <= width / 2;
    }
}
