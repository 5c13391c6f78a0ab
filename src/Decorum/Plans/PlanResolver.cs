namespace Decorum.Plans;

/// <summary>Turns a plan as it was drawn into rooms that stand alone: walls set back, and every opening on its final wall.</summary>
internal static class PlanResolver
{
    const double SameLine = 0.02;

    public static Room[] Resolve(Plan plan)
    {
        if (plan.WallThickness is not (>= 0 and <= 2))
            throw new DecorumException(
                Invariant($"a wall thickness of {plan.WallThickness} is not between 0 and 2 metres.")
            );
        var ids = new HashSet<string>();
        if (plan.Rooms.FirstOrDefault(room => !ids.Add(room.Id)) is { } twice)
            throw twice.Error("another room has this id. Give each room its own.");
        Room[] drawn = [.. plan.Rooms.Select(Outlines.Standard)];
        List<Room>[] near = Neighbours(drawn, plan.WallThickness + Openings.Snap);
        return
        [
            .. drawn.Select(
                (room, i) =>
                    Openings.Attach(
                        SetBack(room, near[i], plan.WallThickness / 2),
                        room,
                        near[i],
                        plan.WallThickness
                    ) with
                    {
                        Style = [.. room.Style.Concat(plan.Style).Distinct()],
                        Clutter = room.Clutter ?? plan.Clutter,
                        Disorder = room.Disorder ?? plan.Disorder,
                        Camera = room.Camera ?? plan.Camera,
                    }
            ),
        ];
    }

    /// <summary>For each room, the rooms on its storey that come within a distance of its bounds, in plan order.</summary>
    public static List<Room>[] Neighbours(IReadOnlyList<Room> rooms, double distance)
    {
        var extents = rooms.Select(room => Rings.Extent(room.Outline)).ToArray();
        int[] order = [.. Enumerable.Range(0, rooms.Count).OrderBy(i => extents[i].Min.X)];
        List<int>[] near = [.. rooms.Select(_ => new List<int>())];
        for (int i = 0; i < order.Length; i++)
        {
            for (
                int j = i + 1, a = order[i];
                j < order.Length && extents[order[j]].Min.X <= extents[a].Max.X + distance;
                j++
            )
            {
                int b = order[j];
                if (
                    extents[b].Min.Z > extents[a].Max.Z + distance
                    || extents[a].Min.Z > extents[b].Max.Z + distance
                    || !rooms[a].SharesHeightWith(rooms[b])
                )
                    continue;
                near[a].Add(b);
                near[b].Add(a);
            }
        }
        return [.. near.Select(list => list.OrderBy(i => i).Select(i => rooms[i]).ToList())];
    }

    static Room SetBack(Room room, List<Room> near, double by)
    {
        var strips = new List<IReadOnlyList<Vec2>>();
        foreach (Room other in near)
        {
            if (
                Outlines.SharedArea(room.AllRings, other.AllRings) is var area
                && area > 0.01 + SameLine * Math.Sqrt(Math.Min(room.Area, other.Area))
            )
                throw room.Error(
                    Invariant(
                        $"it overlaps room \"{other.Id}\" by {area:0.##} m². Move one with \"at\", or lift it with \"floor\", which is a height in metres."
                    )
                );
        }
        foreach (IReadOnlyList<Vec2> ring in near.Count == 0 || by == 0 ? [] : room.AllRings)
        {
            bool[] shared =
            [
                .. Rings
                    .Edges(ring)
                    .Select(edge =>
                        near.Any(other => other.AllRings.SelectMany(Rings.Edges).Any(theirs => Coincide(edge, theirs)))
                    ),
            ];
            for (int i = 0; i < ring.Count; i++)
            {
                if (shared[i])
                    strips.Add(Strip(ring, i, by));
            }
        }
        return strips.Count == 0 ? room : Outlines.Standard(Outlines.Cut(room, strips));
    }

    /// <summary>The half wall along an edge. It runs on to meet the next wall's line, so that it leaves no sliver or notch.</summary>
    static Vec2[] Strip(IReadOnlyList<Vec2> ring, int edge, double by)
    {
        Vec2 from = ring[edge],
            to = ring[(edge + 1) % ring.Count],
            along = (to - from).Unit;
        double before = RunOn((from - ring[(edge + ring.Count - 1) % ring.Count]).Unit, along),
            after = RunOn(along, (ring[(edge + 2) % ring.Count] - to).Unit);
        Vec2 outside = along.Inward * -0.001,
            inside = along.Inward * by;
        return
        [
            from - along * before + outside,
            to + along * after + outside,
            to + along * after + inside,
            from - along * before + inside,
        ];

        double RunOn(Vec2 first, Vec2 second) =>
            first.Cross(second) is var turn && turn > 0.3 ? by * Math.Max(0, first.Dot(second)) / turn + 0.001
            : turn < -0.3 ? by * -turn
            : 0;
    }

    static bool Coincide((Vec2 From, Vec2 To) a, (Vec2 From, Vec2 To) b)
    {
        Vec2 along = (a.To - a.From).Unit;
        double start = Math.Max(0, (b.To - a.From).Dot(along)),
            end = Math.Min((a.To - a.From).Length, (b.From - a.From).Dot(along));
        return end - start > 0.05
            && Rings.Distance(b.From, b.To, a.From + along * start) < SameLine
            && Rings.Distance(b.From, b.To, a.From + along * end) < SameLine;
    }
}
