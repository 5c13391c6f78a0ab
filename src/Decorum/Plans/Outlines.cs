using Clipper2Lib;

namespace Decorum.Plans;

/// <summary>Checks the shape of a room and puts it in its one standard form.</summary>
internal static class Outlines
{
    /// <summary>The room with tidy rings, wound so that <see cref="Vec2.Inward"/> of every edge points at floor.</summary>
    public static Room Standard(Room room)
    {
        if (room.Height is not (>= 1 and <= 100))
            throw room.Error(Invariant($"a height of {room.Height} is not between 1 and 100. Heights are in metres."));
        if (room.Pins.Count > Limits.Pins)
            throw room.Error(
                Invariant($"it has over {Limits.Pins} pinned items. Split the room, or leave more to its recipe.")
            );
        Room tidy = room with
        {
            Outline = Ring(room, room.Outline, "the outline", 1),
            Holes = [.. room.Holes.Select(hole => Ring(room, hole, "a hole", -1))],
            KeepClear = [.. room.KeepClear.Select(area => Ring(room, area, "an area to keep clear", 1))],
        };
        var (min, max) = Rings.Extent(tidy.Outline);
        Vec2 size = max - min;
        if (tidy.Area > Limits.RoomArea || Math.Max(size.X, size.Z) > Limits.RoomSpan)
            throw room.Error(
                Invariant(
                    $"it measures {size.X:0} by {size.Z:0} m, over the limit of {Limits.RoomArea} m² and {Limits.RoomSpan} m a side. If the plan is in centimetres or millimetres, convert it to metres; otherwise split the room."
                )
            );
        if (tidy.AllRings.Sum(ring => ring.Count) > Limits.RoomCorners)
            throw TooManyCorners(room);
        for (int i = 0; i < tidy.Holes.Count; i++)
        {
            IReadOnlyList<Vec2> hole = tidy.Holes[i];
            if (SharedArea([hole], [tidy.Outline]) < -Rings.SignedArea(hole) - 0.001)
                throw room.Error(
                    $"the hole at {hole[0]} is not inside the outline. Move it in, or cut it out of the outline."
                );
            if (tidy.Holes.Take(i).Any(other => SharedArea([hole], [other]) > 0.001))
                throw room.Error($"the hole at {hole[0]} overlaps another. Join them into one.");
        }
        return tidy.Holes.Count == 0 ? tidy : WithoutTouchingHoles(tidy);
    }

    public static double SharedArea(IEnumerable<IReadOnlyList<Vec2>> a, IEnumerable<IReadOnlyList<Vec2>> b) =>
        Math.Abs(Clipper.Area(Clipper.Intersect(Paths(a), Paths(b), FillRule.EvenOdd))) / 1e8;

    /// <summary>The largest piece of a room that is left when areas are cut out of it.</summary>
    public static Room Cut(Room room, IEnumerable<IReadOnlyList<Vec2>> areas)
    {
        List<Vec2>[] rings =
        [
            .. Clipper
                .Difference(
                    Paths([room.Outline]),
                    Paths(room.Holes.Select(hole => hole.Reverse().ToArray()).Concat(areas)),
                    FillRule.NonZero
                )
                .Select(path => Rings.Tidy(path.Select(point => new Vec2(point.X / 1e4, point.Y / 1e4))))
                .Where(ring => ring.Count > 2),
        ];
        List<Vec2> outline = rings.OrderByDescending(Rings.SignedArea).FirstOrDefault()
            ?? throw room.Error("no floor is left between its walls. Make it larger.");
        return room with
        {
            Outline = outline,
            Holes = [.. rings.Where(ring => Rings.SignedArea(ring) < 0 && SharedArea([ring], [outline]) > 0)],
        };
    }

    /// <summary>A pillar drawn against a wall becomes part of that wall.</summary>
    static Room WithoutTouchingHoles(Room room) =>
        room.Holes.Any(hole =>
            hole.Any(point => Rings.Edges(room.Outline).Any(edge => Rings.Distance(edge.From, edge.To, point) < 0.0001))
        )
            ? Cut(room, [])
            : room;

    static Paths64 Paths(IEnumerable<IReadOnlyList<Vec2>> rings) =>
        [
            .. rings.Select(ring => new Path64(
                ring.Select(point => new Point64(
                    (long)Math.Floor(point.X * 1e4 + 0.5),
                    (long)Math.Floor(point.Z * 1e4 + 0.5)
                ))
            )),
        ];

    static List<Vec2> Ring(Room room, IReadOnlyList<Vec2> points, string what, int sign)
    {
        if (points.Count > Limits.RoomCorners)
            throw TooManyCorners(room);
        if (points.Any(point => !(Math.Abs(point.X) <= Limits.Coordinate && Math.Abs(point.Z) <= Limits.Coordinate)))
            throw room.Error(
                Invariant($"{what} has a corner over {Limits.Coordinate:0} m from the origin. Move it nearer.")
            );
        List<Vec2> ring = Rings.Tidy(points.Select(point => point.Rounded));
        if (ring.Count < 3)
            throw room.Error($"{what} encloses no area. Give at least three corners that are not in line.");
        if (Rings.SelfCrossing(ring) is { } crossing)
            throw room.Error($"{what} crosses itself at {crossing}. List the corners in order around it.");
        if (Rings.SignedArea(ring) * sign < 0)
            ring.Reverse();
        // Starting at the least corner makes the result independent of how the ring was listed.
        int first = ring.IndexOf(ring.OrderBy(point => point.Z).ThenBy(point => point.X).First());
        return [.. ring.Skip(first), .. ring.Take(first)];
    }

    static DecorumException TooManyCorners(Room room) =>
        room.Error(Invariant($"it has over {Limits.RoomCorners} corners. Simplify its curves."));
}
