namespace Decorum.Plans;

/// <summary>Puts doors and windows exactly on the walls they were drawn near.</summary>
internal static class Openings
{
    /// <summary>How far off its wall an opening may be drawn.</summary>
    public const double Snap = 0.3;

    /// <summary>The final room with its own openings, and with those of its neighbours that open into it.</summary>
    public static Room Attach(Room final, Room drawn, List<Room> neighbours, double wall)
    {
        var openings = new List<Opening>();
        foreach (Opening opening in drawn.Openings)
        {
            Check(drawn, opening);
            final = Flattened(final, opening);
            Add(
                OnWall(final, opening, wall / 2 + Snap, 0.5)
                    ?? throw drawn.Error(
                        $"{opening.Label} does not lie along a wall. Put both of its ends on one edge of the outline.",
                        opening.Source
                    )
            );
        }
        foreach (Room other in neighbours)
        {
            foreach (Opening theirs in other.Openings)
            {
                if (
                    OnWall(other, theirs, Snap, 0.5) is not { } placed
                    || OnWall(final, placed, wall + Snap, 0.2, (placed.From - placed.To).Unit) is not { } mine
                )
                    continue;
                double lift = other.Floor - final.Floor;
                Add(mine with { Sill = Math.Max(0, mine.Sill + lift), Top = mine.Top + lift });
            }
        }
        return final with { Openings = openings };

        void Add(Opening opening)
        {
            opening = opening with { Top = Math.Min(opening.Top, final.Height) };
            int same = openings.FindIndex(known =>
                known.IsWay == opening.IsWay
                && known.Sill < opening.Top
                && opening.Sill < known.Top
                && Overlap(known, opening)
            );
            if (same >= 0)
                openings[same] = Joined(openings[same], opening);
            else if (opening.Top > opening.Sill)
                openings.Add(opening);
        }
    }

    static bool Overlap(Opening a, Opening b) =>
        (a.To - a.From).Unit.Dot((b.To - b.From).Unit) > 0.999
        && Math.Abs((a.To - a.From).Unit.Cross(b.Middle - a.From)) < 0.01
        && (a.Middle - b.Middle).Length < (a.Width + b.Width) / 2 - 0.01;

    static Opening Joined(Opening a, Opening b) =>
        a with
        {
            Kind = b.Kind == OpeningKind.Door ? b.Kind : a.Kind,
            From = (b.From - a.From).Dot(a.To - a.From) < 0 ? b.From : a.From,
            To = (b.To - a.To).Dot(a.To - a.From) > 0 ? b.To : a.To,
            IsEntrance = a.IsEntrance || b.IsEntrance,
        };

    static void Check(Room room, Opening opening)
    {
        if (!(opening.Width >= 0.05))
            throw room.Error(
                $"{opening.Label} has no width. Give \"from\" and \"to\" as its two sides.",
                opening.Source
            );
        if (!(opening.Sill >= 0 && opening.Top > opening.Sill && opening.Sill < room.Height))
            throw room.Error(
                Invariant(
                    $"{opening.Label} has its sill at {opening.Sill} m and its top at {opening.Top} m. The sill must lie between the floor and the top, and under the ceiling."
                ),
                opening.Source
            );
    }

    /// <summary>The opening on the edge that holds most of it, running the way that edge does; null if none holds the given share.</summary>
    static Opening? OnWall(Room room, Opening opening, double within, double share, Vec2? heading = null)
    {
        Opening? best = null;
        double bestFit = double.MinValue;
        foreach (var (from, to) in room.AllRings.SelectMany(Rings.Edges))
        {
            Vec2 along = (to - from).Unit;
            double off = Math.Max(Math.Abs(along.Cross(opening.From - from)), Math.Abs(along.Cross(opening.To - from)));
            double a = (opening.From - from).Dot(along),
                b = (opening.To - from).Dot(along);
            double start = Math.Max(0, Math.Min(a, b)),
                end = Math.Min((to - from).Length, Math.Max(a, b));
            if (
                off > within
                || end - start < opening.Width * share
                || end - start - off <= bestFit
                || (heading is { } way && way.Dot(along) < 0.95)
            )
                continue;
            bestFit = end - start - off;
            best = opening with { From = (from + along * start).Rounded, To = (from + along * end).Rounded };
        }
        return best;
    }

    /// <summary>A door in a curved wall spans several edges. They are replaced by one straight edge, which the door fills.</summary>
    static Room Flattened(Room room, Opening opening)
    {
        if (
            OnWall(room, opening, Snap, 0.9) is { } fit
            && Math.Abs((fit.To - fit.From).Unit.Cross((opening.To - opening.From).Unit)) < 0.05
        )
            return room;
        IReadOnlyList<Vec2> ring = room.Outline;
        int n = ring.Count;
        var (first, last) = (Foot(opening.From), Foot(opening.To));
        if ((last.Edge - first.Edge + n) % n > n / 2)
            (first, last) = (last, first);
        int spanned = (last.Edge - first.Edge + n) % n;
        bool gentle = Enumerable
            .Range(first.Edge + 1, spanned)
            .All(i =>
                Rings.Distance(first.Point, last.Point, ring[i % n]) <= Snap
                && (ring[i % n] - ring[(i + n - 1) % n]).Unit.Dot((ring[(i + 1) % n] - ring[i % n]).Unit) > 0.69
            );
        if (spanned == 0 || !gentle || Math.Max(first.Off, last.Off) > Snap)
            return room;
        List<Vec2> outline = Rings.Tidy([
            first.Point.Rounded,
            last.Point.Rounded,
            .. Enumerable.Range(last.Edge + 1, n - spanned).Select(i => ring[i % n]),
        ]);
        return room with { Outline = outline };

        (int Edge, Vec2 Point, double Off) Foot(Vec2 point) =>
            Rings
                .Edges(ring)
                .Select(
                    (edge, i) =>
                        (i, Rings.Nearest(edge.From, edge.To, point), Rings.Distance(edge.From, edge.To, point))
                )
                .OrderBy(foot => foot.Item3)
                .First();
    }
}
