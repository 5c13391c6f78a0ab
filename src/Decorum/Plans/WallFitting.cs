namespace Decorum.Plans;

/// <summary>Puts an opening exactly on the wall that it was drawn near, and straightens a curved wall for it.</summary>
internal static class WallFitting
{
    /// <summary>A wall runs a given way if the cosine between them is at least this: about 18 degrees.</summary>
    const double SameHeading = 0.95;

    /// <summary>A wall needs no straightening if one edge holds this share of the opening.</summary>
    const double StraightShare = 0.9;

    /// <summary>The sine between that edge and the opening must be under this too: about 3 degrees.</summary>
    const double StraightSine = 0.05;

    /// <summary>A bend with a cosine over this is part of a curve. The 45 degrees of an octagon just pass.</summary>
    const double GentleBend = 0.69;

    /// <summary>The opening on the edge that holds most of it, running the way that edge does, or null.</summary>
    /// <param name="room">Whose edges to try.</param>
    /// <param name="opening">The opening as it is.</param>
    /// <param name="within">How far its ends may be from the line of the edge.</param>
    /// <param name="share">The least share of its width that the edge must hold.</param>
    /// <param name="heading">The way that the edge must run, if it matters.</param>
    public static Opening? OnWall(Room room, Opening opening, double within, double share, Vec2? heading = null)
    {
        Opening? best = null;
        double bestFit = double.MinValue;
        foreach (var (from, to) in room.AllRings.SelectMany(Rings.Edges))
        {
            Vec2 along = (to - from).Unit;
            if (heading is { } way && way.Dot(along) < SameHeading)
                continue;

            // How far the opening's ends are from the edge's line, and the stretch of the edge between them.
            Vec2 oneEnd = opening.From - from;
            Vec2 otherEnd = opening.To - from;
            double off = Math.Max(Math.Abs(along.Cross(oneEnd)), Math.Abs(along.Cross(otherEnd)));
            double start = Math.Max(0, Math.Min(oneEnd.Dot(along), otherEnd.Dot(along)));
            double end = Math.Min((to - from).Length, Math.Max(oneEnd.Dot(along), otherEnd.Dot(along)));

            double held = end - start;
            double fit = held - off;
            if (off > within || held < opening.Width * share || fit <= bestFit)
                continue;
            bestFit = fit;
            best = opening with { From = (from + along * start).Rounded, To = (from + along * end).Rounded };
        }
        return best;
    }

    /// <summary>
    /// A door in a curved wall spans several edges. They are replaced by one straight edge, which the door fills.
    /// </summary>
    public static Room Flattened(Room room, Opening opening)
    {
        if (IsOnStraightWall(room, opening))
            return room;

        IReadOnlyList<Vec2> ring = room.Outline;
        int count = ring.Count;
        Foot first = FootOf(opening.From, ring);
        Foot last = FootOf(opening.To, ring);

        // The door takes the shorter way round.
        if (CornersBetween(first, last, count) > count / 2)
            (first, last) = (last, first);
        int spanned = CornersBetween(first, last, count);
        if (spanned == 0 || Math.Max(first.Distance, last.Distance) > Openings.Snap)
            return room;
        if (!Enumerable.Range(first.Edge + 1, spanned).All(corner => IsOnCurve(ring, corner, first.Point, last.Point)))
            return room;

        IEnumerable<Vec2> rest = Enumerable
            .Range(last.Edge + 1, count - spanned)
            .Select(corner => ring[corner % count]);
        return room with { Outline = Rings.Tidy([first.Point.Rounded, last.Point.Rounded, .. rest]) };
    }

    static bool IsOnStraightWall(Room room, Opening opening)
    {
        if (OnWall(room, opening, Openings.Snap, StraightShare) is not { } fitted)
            return false;
        double sine = (fitted.To - fitted.From).Unit.Cross((opening.To - opening.From).Unit);
        return Math.Abs(sine) < StraightSine;
    }

    /// <summary>Whether a corner is a slight bend near a chord, so that the room would hardly miss it.</summary>
    static bool IsOnCurve(IReadOnlyList<Vec2> ring, int corner, Vec2 chordFrom, Vec2 chordTo)
    {
        Vec2 before = ring[(corner - 1) % ring.Count];
        Vec2 at = ring[corner % ring.Count];
        Vec2 after = ring[(corner + 1) % ring.Count];
        bool nearChord = Rings.Distance(chordFrom, chordTo, at) <= Openings.Snap;
        return nearChord && (at - before).Unit.Dot((after - at).Unit) > GentleBend;
    }

    static int CornersBetween(Foot first, Foot last, int count) => (last.Edge - first.Edge + count) % count;

    static Foot FootOf(Vec2 point, IReadOnlyList<Vec2> ring) =>
        Rings
            .Edges(ring)
            .Select(edge => Rings.Nearest(edge.From, edge.To, point))
            .Select((nearest, edge) => new Foot(edge, nearest, (nearest - point).Length))
            .OrderBy(foot => foot.Distance)
            .First();

    /// <summary>The point of a ring that is nearest to one side of an opening.</summary>
    readonly record struct Foot(int Edge, Vec2 Point, double Distance);
}
