namespace Decorum.Plans;

/// <summary>Finds the edge by which a stair is left into a room.</summary>
internal static class Landings
{
    /// <summary>A landing may lose the rest of its area to a wall's set-back or a pillar.</summary>
    const double LeastLandingShare = 0.8;

    /// <summary>The most metres between a built stair's end and the room that it leads to.</summary>
    const double FarthestBuiltEnd = 2.5;

    /// <summary>Steps are left by their end. A ladder is left by whichever side of its hole has floor.</summary>
    public static (Vec2 From, Vec2 To) Of(Stair stair, Room room, Stair[] all)
    {
        bool atHead = stair.Upper == room.Id;
        StairLeg leg = atHead ? stair.Legs[^1] : stair.Legs[0];
        // Each edge is turned round, so that its inward side is away from the stair.
        (Vec2 From, Vec2 To)[] edges = [.. Rings.Edges(leg.Corners(stair.Width)).Select(edge => (edge.To, edge.From))];
        int own = Array.FindIndex(edges, edge => IsMiddle(edge, atHead ? leg.To : leg.From));
        int sidesToTry = stair.IsFlight ? 1 : edges.Length;
        Stair[] others = [.. all.Where(other => !ReferenceEquals(other, stair) && TakesFloorOf(other, room))];

        string cause = "";
        for (int turn = 0; turn < sidesToTry; turn++)
        {
            var edge = WithinWall(edges[(own + turn) % edges.Length], room);
            if (WhyNoLanding(Stairs.LandingBefore(edge), room, others) is not { } why)
                return edge;
            cause = turn == 0 ? why : cause;
        }

        // A level that is built has what landing it has.
        if (room.IsBuilt)
            return WithinWall(edges[own], room);

        string end = atHead ? $"head at {stair.To}" : $"foot at {stair.From}";
        throw stair.Error(
            Invariant($"its {end} needs {Stairs.LandingDepth} m of the floor of \"{room.Id}\" before it, and {cause}. ")
                + "Its points are those of the plan, not measured from a room's \"at\". "
                + "Move it, or swap \"from\" and \"to\" if it climbs the other way."
        );
    }

    /// <summary>A flight that ends in the thickness of a wall is left at the wall's face.</summary>
    static (Vec2 From, Vec2 To) WithinWall((Vec2 From, Vec2 To) edge, Room room)
    {
        Vec2 middle = (edge.From + edge.To) / 2;
        if (room.Contains(middle))
            return edge;
        Vec2 away = (edge.To - edge.From).Unit.Inward;
        Vec2 beyond = middle + away * (room.IsBuilt ? FarthestBuiltEnd : Openings.Snap);
        // The well of a built stair is still a hole in its room.
        IEnumerable<IReadOnlyList<Vec2>> rings = room.IsBuilt ? room.AllRings : [room.Outline];
        Vec2? nearest = rings
            .SelectMany(Rings.Edges)
            .Select(wall => Rings.Meeting(middle - away * Box.Touch, beyond, wall.From, wall.To))
            .Where(meeting => meeting is not null)
            .OrderBy(meeting => (meeting!.Value - middle).LengthSquared)
            .FirstOrDefault();
        return nearest is { } face ? (edge.From + face - middle, edge.To + face - middle) : edge;
    }

    static bool IsMiddle((Vec2 From, Vec2 To) edge, Vec2 point) =>
        ((edge.From + edge.To) / 2 - point).Length < Box.Touch;

    static bool TakesFloorOf(Stair stair, Room room) =>
        stair.Lower == room.Id || stair.Upper == room.Id || Stairs.PassesThrough(stair, room);

    static string? WhyNoLanding(Vec2[] landing, Room room, Stair[] others)
    {
        double needed = LeastLandingShare * Math.Abs(Rings.SignedArea(landing));
        double inRoom = Outlines.SharedArea(room.AllRings, [landing]);
        if (inRoom < needed)
            return inRoom > Stairs.AreaSlack ? "a wall is in the way" : "that lies outside the room";
        Stair? across = Array.Find(others, other =>
            inRoom - Outlines.SharedArea([other.Footprint], [landing]) < needed
        );
        return across is null ? null : $"{across.Label} is in the way";
    }
}
