namespace Decorum.Furnishing;

/// <summary>Finds how a room has been moved and turned, so that its items can follow.</summary>
internal static class RoomShift
{
    /// <summary>Points within this many metres of each other are the same.</summary>
    const double Tolerance = 0.003;

    /// <summary>A cave has hundreds of corners, and a few show as well as all where it has gone.</summary>
    const int CornersTried = 8;

    public static Pose None => new(default, 0, new Vec2(0, 1));

    /// <summary>The frame in which the earlier room's points are those of the present one.</summary>
    public static Pose Between(Room was, Room now)
    {
        Vec2 turn = Vec2.Toward(now.Turn - was.Turn);
        bool isTurned = (turn - None.Forward).Length > 1e-6;
        if (!isTurned && Coincide(was, now, None))
            return None;

        // Of the ways to lay one outline on the other, the doors tell which is meant, and then the plan's own turn.
        Pose[] exact = [.. Overlays(was, now).Where(shift => Coincide(was, now, shift))];
        bool hasStayed = !isTurned && (SharedCorners(was, now, None) > 1 || HoldsMiddle(was, now));
        if (exact.Length > 0)
        {
            Pose asTurned = exact.OrderByDescending(shift => shift.Forward.Dot(turn)).First();
            bool fitsTurn = (asTurned.Forward - turn).Length < Tolerance;
            foreach (Pose shift in exact.OrderByDescending(shift => shift.Forward.Dot(turn)))
            {
                bool takesEveryOpening = SharedOpenings(was, now, shift) == was.Openings.Count;
                if (takesEveryOpening && !(isTurned && fitsTurn))
                    return shift;
            }
            if (fitsTurn || !hasStayed)
                return asTurned;
        }
        return hasStayed && !CarriedRoom.Is(was, now) ? None : BestOverlap(was, now, turn);
    }

    /// <summary>Whether nothing that bears on where things can be has changed, once the room is shifted.</summary>
    public static bool IsSameShape(Room was, Room now, Pose shift) =>
        Math.Abs(was.Height - now.Height) < Tolerance
        && Coincide(was, now, shift)
        && was.Openings.Count == now.Openings.Count
        && SharedOpenings(was, now, shift) == was.Openings.Count
        && AreSame(PointsOf(was), PointsOf(now), shift);

    /// <summary>Whether two lists have the same points. A ring that has been turned may start from another.</summary>
    public static bool AreSame(IEnumerable<Vec2> was, IEnumerable<Vec2> now, Pose shift)
    {
        Vec2[] shifted = [.. was.Select(shift.Point)];
        Vec2[] points = [.. now];
        return shifted.Length == points.Length && Enumerable.Range(0, points.Length).All(IsThere);

        bool IsThere(int index) =>
            IsAt(shifted[index], points[index]) || Array.Exists(points, point => IsAt(shifted[index], point));
    }

    static IEnumerable<Vec2> PointsOf(Room room) =>
        room
            .Holes.Concat(room.KeepClear)
            .Concat(room.Reach)
            .Concat(room.Water)
            .SelectMany(ring => ring)
            .Concat(room.Fixtures.SelectMany(fixture => new[] { fixture.Box.Corner(0), fixture.Box.Corner(2) }))
            .Concat(room.Stairs.Select(inRoom => inRoom.Stair.From));

    static bool IsAt(Vec2 one, Vec2 other) => (one - other).LengthSquared < Tolerance * Tolerance;

    static bool HoldsMiddle(Room was, Room now) => Rings.Contains(now.Outline, Rings.Centroid(was.Outline));

    static bool Coincide(Room was, Room now, Pose shift) =>
        was.Outline.Count == now.Outline.Count && was.Outline.All(corner => HasCorner(now, shift.Point(corner)));

    static bool HasCorner(Room room, Vec2 point) => room.Outline.Any(corner => IsAt(corner, point));

    static int SharedCorners(Room was, Room now, Pose shift) =>
        was.Outline.Count(corner => HasCorner(now, shift.Point(corner)));

    static int SharedOpenings(Room was, Room now, Pose shift) =>
        was.Openings.Count(old =>
            now.Openings.Any(opening =>
                opening.Kind == old.Kind
                && IsAt(shift.Point(old.Middle), opening.Middle)
                && Math.Abs(opening.Width - old.Width) < Tolerance
            )
        );

    /// <summary>Each shift that lays the earlier room's longest wall on a wall of that length.</summary>
    static IEnumerable<Pose> Overlays(Room was, Room now)
    {
        var (from, to) = Rings.Edges(was.Outline).OrderByDescending(edge => (edge.To - edge.From).Length).First();
        foreach (var (start, end) in Rings.Edges(now.Outline))
        {
            if (Math.Abs((end - start).Length - (to - from).Length) > Tolerance)
                continue;
            Vec2 turn = (end - start).Unit.Turned(None.Forward.Unturned((to - from).Unit));
            yield return new Pose(start - from.Turned(turn), 0, turn);
        }
    }

    /// <summary>For a room that was both moved and reshaped: corner to corner, where most else agrees.</summary>
    static Pose BestOverlap(Room was, Room now, Vec2 turn)
    {
        Vec2 byMiddles = Rings.Centroid(now.Outline) - Rings.Centroid(was.Outline).Turned(turn);
        return was
            .Outline.Take(CornersTried)
            .Select(old =>
                now.Outline.Select(corner => corner - old.Turned(turn)).OrderBy(by => (by - byMiddles).Length).First()
            )
            .Select(by => new Pose(by, 0, turn))
            .OrderByDescending(shift => SharedCorners(was, now, shift) + SharedOpenings(was, now, shift))
            .First();
    }
}
