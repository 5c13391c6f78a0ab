namespace Decorum.Spaces;

/// <summary>A place that must stay joined to the rest of a room: a door, a landing, or an area to reach.</summary>
/// <param name="Box">For a door or a landing, its edge, facing into the room. For an area, the area.</param>
/// <param name="Subject">The <see cref="Opening"/> or the <see cref="Stair"/>; null for an area.</param>
/// <param name="At">Where it is on the plan.</param>
internal readonly record struct Gate(Box Box, object? Subject, Vec2 At)
{
    /// <summary>An area that fills less of the rectangle around it is reached at a point inside it.</summary>
    const double SquareShare = 0.9;

    /// <summary>Half the side of the square around that point, in which there is always a cell.</summary>
    const double AroundPoint = 0.1;

    public bool IsArea => Subject is null;

    /// <summary>How a message names it.</summary>
    public string Label =>
        Subject switch
        {
            Opening opening => opening.Label,
            Stair stair => stair.Label,
            _ => $"the area at {At}",
        };

    /// <summary>A room's doors and passages, then its landings, then its areas to reach.</summary>
    public static Gate[] Of(Site site)
    {
        Room room = site.Room;
        List<Gate> gates = [];
        for (int index = 0; index < site.Openings.Length; index++)
        {
            if (room.Openings[index].IsWay)
                gates.Add(new Gate(site.Openings[index], room.Openings[index], room.Openings[index].Middle));
        }
        foreach (var (stair, landing) in room.Stairs)
        {
            if (landing is var (from, to))
                gates.Add(
                    new Gate(Box.Along(site.Local(from), site.Local(to), 0, 0, room.Height), stair, (from + to) / 2)
                );
        }
        foreach (IReadOnlyList<Vec2> area in room.Reach)
            gates.Add(new Gate(Within([.. area.Select(site.Local)]), Subject: null, Rings.Centroid(area)));
        return [.. gates];
    }

    static Box Within(Vec2[] area)
    {
        var (min, max) = Rings.Extent(area);
        Vec2 half = (max - min) / 2;
        if (Math.Abs(Rings.SignedArea(area)) > SquareShare * 4 * half.X * half.Z)
            return new Box((min + max) / 2, new Vec2(0, 1), half.X, half.Z, 0, 1);

        // The centroid of a bent area may lie outside it, and then a point between two corners does not.
        IEnumerable<Vec2> points = area.SelectMany(first => area.Select(second => (first + second) / 2));
        Vec2 inside = points
            .Prepend(Rings.Centroid(area))
            .Where(point => Rings.Contains(area, point))
            .OrderByDescending(point => Rings.Edges(area).Min(edge => Rings.Distance(edge.From, edge.To, point)))
            .FirstOrDefault();
        return new Box(inside, new Vec2(0, 1), AroundPoint, AroundPoint, 0, 1);
    }
}
