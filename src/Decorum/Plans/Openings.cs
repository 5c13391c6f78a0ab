namespace Decorum.Plans;

/// <summary>Gives a room its doors and windows: its own, and those of its neighbours that open into it.</summary>
internal static class Openings
{
    /// <summary>How far off its wall an opening may be drawn.</summary>
    public const double Snap = 0.3;

    /// <summary>An opening that is narrower than this has both its sides at one point, by mistake.</summary>
    const double LeastWidth = 0.05;

    /// <summary>An opening must have this share of its width on one wall of its own room.</summary>
    const double OwnShare = 0.5;

    /// <summary>A smaller share will do next door, since a wide opening may lead into several rooms.</summary>
    const double NeighbourShare = 0.2;

    /// <summary>Two openings run the same way if the cosine between them is over this.</summary>
    const double Parallel = 0.999;

    /// <summary>By how many metres two openings may be out of line, or run into each other, through rounding.</summary>
    const double Slack = 0.01;

    /// <summary>The room with each opening exactly on a wall.</summary>
    /// <param name="final">The room with its walls set back.</param>
    /// <param name="drawn">The room as it was drawn.</param>
    /// <param name="neighbours">The rooms near it, as they were drawn.</param>
    /// <param name="wall">The thickness of a wall.</param>
    public static Room Attach(Room final, Room drawn, List<Room> neighbours, double wall)
    {
        var openings = new List<Opening>();
        foreach (Opening opening in drawn.Openings)
        {
            Check(drawn, opening);
            final = WallFitting.Flattened(final, opening);
            Opening fitted = WallFitting.OnWall(final, opening, wall / 2 + Snap, OwnShare)
                ?? throw OffWall(drawn, opening);
            Merge(openings, fitted, final.Height);
        }

        foreach (Room neighbour in neighbours)
        {
            foreach (Opening theirs in neighbour.Openings)
            {
                if (FromThisSide(final, neighbour, theirs, wall) is { } mine)
                    Merge(openings, mine, final.Height);
            }
        }
        return final with { Openings = openings };
    }

    /// <summary>A neighbour's opening as it is on a wall of this room, or null if it leads somewhere else.</summary>
    static Opening? FromThisSide(Room room, Room neighbour, Opening theirs, double wall)
    {
        if (WallFitting.OnWall(neighbour, theirs, Snap, OwnShare) is not { } onTheirWall)
            return null;

        // Every room is wound the same way, so the two sides of a wall run opposite ways.
        Vec2 opposite = (onTheirWall.From - onTheirWall.To).Unit;
        if (WallFitting.OnWall(room, onTheirWall, wall + Snap, NeighbourShare, opposite) is not { } mine)
            return null;

        double lift = neighbour.Floor - room.Floor;
        return mine with { Sill = Math.Max(0, mine.Sill + lift), Top = mine.Top + lift };
    }

    /// <summary>Adds an opening, cut off at the ceiling. One that was drawn in both rooms is kept only once.</summary>
    static void Merge(List<Opening> openings, Opening opening, double ceiling)
    {
        opening = opening with { Top = Math.Min(opening.Top, ceiling) };
        int same = openings.FindIndex(known => AreOne(known, opening));
        if (same >= 0)
            openings[same] = Joined(openings[same], opening);
        else if (opening.Top > opening.Sill)
            openings.Add(opening);
    }

    /// <summary>Whether two ways, or two windows, share some of one wall.</summary>
    static bool AreOne(Opening a, Opening b)
    {
        Vec2 along = (a.To - a.From).Unit;
        bool inLine = along.Dot((b.To - b.From).Unit) > Parallel && Math.Abs(along.Cross(b.Middle - a.From)) < Slack;
        bool widthsOverlap = (a.Middle - b.Middle).Length < (a.Width + b.Width) / 2 - Slack;
        bool heightsOverlap = a.Sill < b.Top && b.Sill < a.Top;
        return a.IsWay == b.IsWay && inLine && widthsOverlap && heightsOverlap;
    }

    /// <summary>As wide as both, and a door if either is.</summary>
    static Opening Joined(Opening a, Opening b)
    {
        Vec2 along = a.To - a.From;
        bool startsEarlier = (b.From - a.From).Dot(along) < 0;
        bool endsLater = (b.To - a.To).Dot(along) > 0;
        return WayNames.Joined(a, b) with
        {
            Kind = b.Kind == OpeningKind.Door ? b.Kind : a.Kind,
            From = startsEarlier ? b.From : a.From,
            To = endsLater ? b.To : a.To,
        };
    }

    static void Check(Room room, Opening opening)
    {
        // Asked this way round, NaN fails too.
        bool hasWidth = opening.Width >= LeastWidth;
        if (!hasWidth)
            throw room.Error(
                $"{opening.Label} has no width. Give \"from\" and \"to\" as its two sides.",
                opening.Source
            );

        bool sillIsInPlace = opening.Sill >= 0 && opening.Top > opening.Sill && opening.Sill < room.Height;
        if (!sillIsInPlace)
        {
            throw room.Error(
                Invariant($"{opening.Label} has its sill at {opening.Sill} m and its top at {opening.Top} m. ")
                    + "The sill must lie between the floor and the top, and under the ceiling.",
                opening.Source
            );
        }
    }

    static DecorumException OffWall(Room room, Opening opening) =>
        room.Error(
            $"{opening.Label} does not lie along a wall. Put both of its ends on one edge of the outline.",
            opening.Source
        );
}
