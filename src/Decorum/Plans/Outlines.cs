using Clipper2Lib;

namespace Decorum.Plans;

/// <summary>Checks the shape of a room and puts it in its one standard form.</summary>
internal static class Outlines
{
    /// <summary>Nobody can enter a lower room.</summary>
    const double LeastHeight = 1;

    /// <summary>A greater height was probably given in centimetres.</summary>
    const double MostHeight = 100;

    /// <summary>Square metres by which rings that only touch may seem to overlap, through rounding.</summary>
    const double AreaSlack = 0.001;

    /// <summary>A corner this near to an edge is on it: points are rounded to as much.</summary>
    const double Touching = 0.0001;

    /// <summary>
    /// The room with tidy rings, wound so that <see cref="Vec2.Inward"/> of every edge points at floor.
    /// </summary>
    public static Room Standard(Room room)
    {
        CheckHeightAndPins(room);
        FixtureCheck.Run(room);
        Room tidy = room with
        {
            Outline = StandardRing(room, room.Outline, "the outline", sign: 1),
            Holes = [.. room.Holes.Select(hole => StandardRing(room, hole, "a hole", sign: -1))],
            KeepClear = [.. room.KeepClear.Select(area => StandardRing(room, area, "an area to keep clear", sign: 1))],
            Reach = [.. room.Reach.Select(area => StandardRing(room, area, "an area to reach", sign: 1))],
            Water = [.. room.Water.Select(area => StandardRing(room, area, "an area of water", sign: 1))],
        };
        CheckSize(tidy);
        CheckHoles(tidy);

        // A pillar drawn against a wall becomes part of that wall.
        return tidy.Holes.Any(hole => Touches(hole, tidy.Outline)) ? Cut(tidy, []) : tidy;
    }

    /// <summary>The square metres that two shapes have in common. Each is an outline and its holes.</summary>
    public static double SharedArea(IEnumerable<IReadOnlyList<Vec2>> a, IEnumerable<IReadOnlyList<Vec2>> b)
    {
        Paths64 shared = Clipper.Intersect(ClipperPaths.Of(a), ClipperPaths.Of(b), FillRule.EvenOdd);
        return Math.Abs(Clipper.Area(shared)) / (ClipperPaths.PerMetre * ClipperPaths.PerMetre);
    }

    /// <summary>The rings of what two shapes have in common.</summary>
    public static IEnumerable<Vec2[]> Shared(IEnumerable<IReadOnlyList<Vec2>> a, IEnumerable<IReadOnlyList<Vec2>> b) =>
        Clipper
            .Intersect(ClipperPaths.Of(a), ClipperPaths.Of(b), FillRule.EvenOdd)
            .Select(path => ClipperPaths.Corners(path).ToArray());

    /// <summary>The outline of some areas that are joined to each other, and are all wound alike.</summary>
    public static Vec2[] Around(IEnumerable<IReadOnlyList<Vec2>> areas)
    {
        Path64 outer = Clipper.Union(ClipperPaths.Of(areas), FillRule.NonZero).OrderByDescending(Clipper.Area).First();
        return [.. Rings.Tidy(ClipperPaths.Corners(outer))];
    }

    /// <summary>The largest piece of a room that is left when areas are cut out of it.</summary>
    public static Room Cut(Room room, IEnumerable<IReadOnlyList<Vec2>> areas)
    {
        // The holes are wound as the areas are, or the two would cancel where they overlap.
        IEnumerable<IReadOnlyList<Vec2>> holes = room.Holes.Select(hole => hole.Reverse().ToArray());
        Paths64 floor = ClipperPaths.Of([room.Outline]);
        Paths64 left = Clipper.Difference(floor, ClipperPaths.Of(holes.Concat(areas)), FillRule.NonZero);

        List<Vec2>[] rings =
        [
            .. left.Select(path => Rings.Tidy(ClipperPaths.Corners(path))).Where(ring => ring.Count > 2),
        ];
        if (rings.Length == 0)
            throw room.Error("no floor is left between its walls. Make it larger.");
        List<Vec2> outline = rings.OrderByDescending(Rings.SignedArea).First();
        return room with { Outline = outline, Holes = [.. rings.Where(IsHoleInOutline)] };

        bool IsHoleInOutline(List<Vec2> ring) => Rings.SignedArea(ring) < 0 && SharedArea([ring], [outline]) > 0;
    }

    /// <summary>A ring rounded, tidied, wound so that its area has a sign, and starting at its least corner.</summary>
    static List<Vec2> StandardRing(Room room, IReadOnlyList<Vec2> points, string what, int sign)
    {
        if (points.Count > Limits.RoomCorners)
            throw TooManyCorners(room);
        if (!points.All(IsInRange))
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
        Vec2 least = ring.OrderBy(point => point.Z).ThenBy(point => point.X).First();
        int first = ring.IndexOf(least);
        return [.. ring.Skip(first), .. ring.Take(first)];
    }

    static bool IsInRange(Vec2 point) =>
        Math.Abs(point.X) <= Limits.Coordinate && Math.Abs(point.Z) <= Limits.Coordinate;

    static bool Touches(IReadOnlyList<Vec2> hole, IReadOnlyList<Vec2> outline) =>
        hole.Any(corner => Rings.Edges(outline).Any(edge => Rings.Distance(edge.From, edge.To, corner) < Touching));

    static void CheckHeightAndPins(Room room)
    {
        if (room.Height is not (>= LeastHeight and <= MostHeight))
        {
            throw room.Error(
                Invariant($"a height of {room.Height} is not between {LeastHeight} and {MostHeight}. ")
                    + "Heights are in metres."
            );
        }
        if (room.Pins.Count > Limits.Pins)
        {
            throw room.Error(
                Invariant($"it has over {Limits.Pins} pinned items. Split the room, or leave more to its recipe.")
            );
        }
    }

    static void CheckSize(Room room)
    {
        var (min, max) = Rings.Extent(room.Outline);
        Vec2 size = max - min;
        if (room.Area > Limits.RoomArea || Math.Max(size.X, size.Z) > Limits.RoomSpan)
        {
            throw room.Error(
                Invariant($"it measures {size.X:0} by {size.Z:0} m, ")
                    + Invariant($"over the limit of {Limits.RoomArea} m² and {Limits.RoomSpan} m a side. ")
                    + "If the plan is in centimetres or millimetres, convert it to metres; otherwise split the room."
            );
        }
        if (room.AllRings.Sum(ring => ring.Count) > Limits.RoomCorners)
            throw TooManyCorners(room);
    }

    static void CheckHoles(Room room)
    {
        for (int i = 0; i < room.Holes.Count; i++)
        {
            IReadOnlyList<Vec2> hole = room.Holes[i];
            double area = -Rings.SignedArea(hole);
            if (SharedArea([hole], [room.Outline]) < area - AreaSlack)
            {
                throw room.Error(
                    $"the hole at {hole[0]} is not inside the outline. Move it in, or cut it out of the outline."
                );
            }
            if (room.Holes.Take(i).Any(earlier => SharedArea([hole], [earlier]) > AreaSlack))
                throw room.Error($"the hole at {hole[0]} overlaps another. Join them into one.");
        }
    }

    static DecorumException TooManyCorners(Room room) =>
        room.Error(Invariant($"it has over {Limits.RoomCorners} corners. Simplify its curves."));
}
