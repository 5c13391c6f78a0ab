namespace Decorum.Plans;

/// <summary>Makes room for a wall between two rooms that were drawn edge to edge.</summary>
internal static class SharedWalls
{
    /// <summary>Edges that are nearer to each other than this were meant to be one line.</summary>
    const double SameLine = 0.02;

    /// <summary>Edges that run together for no more than this only meet at a corner.</summary>
    const double LeastShared = 0.05;

    /// <summary>Square metres by which even the smallest rooms may overlap, through rounding.</summary>
    const double OverlapSlack = 0.01;

    /// <summary>A strip reaches this far outside its room, so that rounding leaves no sliver of floor there.</summary>
    const double Overshoot = 0.001;

    /// <summary>A bend with a sine under this is part of a curve, where strips meet well enough as they are.</summary>
    const double SlightBend = 0.3;

    /// <summary>The room less a strip along each edge that it shares with a neighbour.</summary>
    public static Room SetBack(Room room, List<Room> neighbours, double by)
    {
        foreach (Room neighbour in neighbours)
            CheckApart(room, neighbour);
        if (neighbours.Count == 0 || by == 0)
            return room;

        (Vec2 From, Vec2 To)[] theirEdges = [.. neighbours.SelectMany(other => other.AllRings).SelectMany(Rings.Edges)];
        var strips = new List<IReadOnlyList<Vec2>>();
        foreach (IReadOnlyList<Vec2> ring in room.AllRings)
        {
            for (int edge = 0; edge < ring.Count; edge++)
            {
                (Vec2, Vec2) mine = (ring[edge], ring[(edge + 1) % ring.Count]);
                if (theirEdges.Any(theirs => Coincide(mine, theirs)))
                    strips.Add(Strip(ring, edge, by));
            }
        }
        return strips.Count == 0 ? room : Outlines.Standard(Outlines.Cut(room, strips));
    }

    static void CheckApart(Room room, Room other)
    {
        // They may overlap by a shared edge that was drawn a little off, about as long as a side of the smaller.
        double side = Math.Sqrt(Math.Min(room.Area, other.Area));
        double overlap = Outlines.SharedArea(room.AllRings, other.AllRings);
        if (overlap > OverlapSlack + SameLine * side)
        {
            throw room.Error(
                Invariant($"it overlaps room \"{other.Id}\" by {overlap:0.##} m². ")
                    + "Move one with \"at\", or lift it with \"floor\", which is a height in metres."
            );
        }
    }

    /// <summary>
    /// Whether two edges are the sides of one wall. Rooms are wound alike, so these run opposite ways.
    /// </summary>
    static bool Coincide((Vec2 From, Vec2 To) a, (Vec2 From, Vec2 To) b)
    {
        Vec2 along = (a.To - a.From).Unit;
        double start = Math.Max(0, (b.To - a.From).Dot(along));
        double end = Math.Min((a.To - a.From).Length, (b.From - a.From).Dot(along));
        return end - start > LeastShared
            && Rings.Distance(b.From, b.To, a.From + along * start) < SameLine
            && Rings.Distance(b.From, b.To, a.From + along * end) < SameLine;
    }

    /// <summary>
    /// The half wall along an edge. It runs on to meet the next wall's line, so that it leaves no sliver or notch.
    /// </summary>
    static Vec2[] Strip(IReadOnlyList<Vec2> ring, int edge, double depth)
    {
        Vec2 previous = ring[(edge + ring.Count - 1) % ring.Count];
        Vec2 from = ring[edge];
        Vec2 to = ring[(edge + 1) % ring.Count];
        Vec2 next = ring[(edge + 2) % ring.Count];

        Vec2 along = (to - from).Unit;
        Vec2 start = from - along * RunOn((from - previous).Unit, along, depth);
        Vec2 end = to + along * RunOn(along, (next - to).Unit, depth);
        Vec2 outside = along.Inward * -Overshoot;
        Vec2 inside = along.Inward * depth;
        return [start + outside, end + outside, end + inside, start + inside];
    }

    /// <summary>How far a strip runs past a corner at which the outline turns from one direction to another.</summary>
    static double RunOn(Vec2 wayIn, Vec2 wayOut, double depth)
    {
        double sine = wayIn.Cross(wayOut);

        // In a corner of the room that is wider than square, the next wall slants away from the end of the strip.
        if (sine > SlightBend)
            return depth * Math.Max(0, wayIn.Dot(wayOut)) / sine + Overshoot;

        // At a corner that juts into the room, two strips would leave a notch between them.
        if (sine < -SlightBend)
            return depth * -sine;
        return 0;
    }
}
