namespace Decorum.Formats.Meshes;

/// <summary>Works out what stairs do to the floor and the walls of a room. Lengths are in metres.</summary>
internal static class Flights
{
    /// <summary>
    /// A stair may end this far short of its room's floor, since a landing may lose that much of its depth.
    /// </summary>
    const double LongestThreshold = 0.36;

    /// <summary>How much higher than a character a wall is opened, since a step lifts the head early.</summary>
    const double SpareHeadroom = 0.45;

    /// <summary>A wall runs beside a flight, and not across it, if the cosine between them is over this.</summary>
    const double Alongside = 0.9;

    /// <summary>A wall that a flight crosses for less than this is only grazed.</summary>
    const double LeastGap = 0.2;

    const double Slack = 0.005;

    /// <summary>The stairs that come up through the room's floor.</summary>
    public static IEnumerable<StairInRoom> Wells(Room room) =>
        room.Stairs.Where(inRoom => inRoom.Stair.Bottom < room.Floor - Slack);

    /// <summary>The strips that join the room's floor to each stair that ends just outside it.</summary>
    public static IEnumerable<Vec2[]> Thresholds(Room room)
    {
        foreach (StairInRoom inRoom in room.Stairs)
        {
            if (inRoom.Landing is { } edge && !room.Contains(Beyond(edge, Slack)))
                yield return ThresholdBefore(edge);
        }
    }

    /// <summary>The point at some distance from the middle of an edge, on its inward side.</summary>
    public static Vec2 Beyond((Vec2 From, Vec2 To) edge, double distance) =>
        (edge.From + edge.To) / 2 + (edge.To - edge.From).Unit.Inward * distance;

    /// <summary>
    /// A passage for each stair that goes through one wall of a room, of its own height or of another.
    /// </summary>
    public static IEnumerable<Opening> GapsIn(Room room, Vec2 from, Vec2 to, double? wallHeight = null)
    {
        foreach (StairInRoom inRoom in room.Stairs)
        {
            foreach (var (path, leg) in PathsOf(inRoom, room))
            {
                bool runsAlongside = Math.Abs((to - from).Unit.Dot(leg.Up)) > Alongside;
                if (runsAlongside || Clip(from, to, path) is not { } part)
                    continue;

                double first = HeightAt(inRoom.Stair, leg, part.From) - room.Floor;
                double second = HeightAt(inRoom.Stair, leg, part.To) - room.Floor;
                double sill = Math.Min(first, second);
                double top = Math.Max(first, second) + room.Clearances.Headroom + SpareHeadroom;
                if (top > 0 && sill < (wallHeight ?? room.Height) - Slack)
                    yield return new Opening(OpeningKind.Passage, part.From, part.To) { Sill = sill, Top = top };
            }
        }
    }

    /// <summary>Where someone walks who takes a stair, for each direction in which they go.</summary>
    static IEnumerable<(Vec2[] Corners, StairLeg Leg)> PathsOf(StairInRoom inRoom, Room room)
    {
        Stair stair = inRoom.Stair;
        if (stair.IsFlight)
        {
            StairLeg[] legs = stair.Legs;
            legs[0] = legs[0].Lengthened(LongestThreshold, after: 0);
            legs[^1] = legs[^1].Lengthened(before: 0, LongestThreshold);
            return legs.Select(leg => (leg.Corners(stair.Width), leg));
        }

        // A ladder passes a wall only where it is left at its head.
        Vec2[] hole = stair.Footprint;
        (Vec2 From, Vec2 To) edge = stair.Upper == room.Id ? inRoom.Landing!.Value : (hole[3], hole[2]);
        Vec2 back = (edge.To - edge.From).Unit.Inward * (LongestThreshold / 2);
        Vec2[] threshold = ThresholdBefore(edge);
        var wayOff = new StairLeg(Beyond(edge, 0), Beyond(edge, LongestThreshold), stair.Run);
        return [([edge.From - back, edge.To - back, threshold[2], threshold[3]], wayOff)];
    }

    static Vec2[] ThresholdBefore((Vec2 From, Vec2 To) edge)
    {
        Vec2 away = (edge.To - edge.From).Unit.Inward * LongestThreshold;
        return [edge.From, edge.To, edge.To + away, edge.From + away];
    }

    /// <summary>The height in the world of the slope that the steps stand on, or of a ladder's head.</summary>
    static double HeightAt(Stair stair, StairLeg leg, Vec2 point)
    {
        if (!stair.IsFlight)
            return stair.Top;
        double share = Math.Clamp((leg.Start + (point - leg.From).Dot(leg.Up)) / stair.Run, 0, 1);
        return stair.Bottom + share * (stair.Top - stair.Bottom);
    }

    /// <summary>The part of a line that is on the inward side of every edge of a ring.</summary>
    static (Vec2 From, Vec2 To)? Clip(Vec2 from, Vec2 to, Vec2[] ring)
    {
        double start = 0;
        double end = 1;
        foreach (var (a, b) in Rings.Edges(ring))
        {
            double depthAtFrom = (b - a).Cross(from - a);
            double depthAtTo = (b - a).Cross(to - a);
            if (depthAtFrom < 0 && depthAtTo < 0)
                return null;
            if (depthAtFrom < 0)
                start = Math.Max(start, depthAtFrom / (depthAtFrom - depthAtTo));
            else if (depthAtTo < 0)
                end = Math.Min(end, depthAtFrom / (depthAtFrom - depthAtTo));
        }

        Vec2 line = to - from;
        return (end - start) * line.Length < LeastGap ? null : (from + line * start, from + line * end);
    }
}
