namespace Decorum.Tests.Greybox;

/// <summary>Compares a scanned plan with the house that its triangles were built from.</summary>
public static class HouseOracle
{
    /// <summary>Metres by which a corner may be off its true place.</summary>
    const double Tolerance = 0.015;

    /// <summary>An opening is on the face of its wall, and so this far at most from the wall's middle.</summary>
    const double HalfWall = 0.35;

    public static IEnumerable<string> Faults(RandomHouse house, Plan plan)
    {
        if (plan.Rooms.Count != house.Outlines.Count())
            yield return $"{plan.Rooms.Count} rooms for {house.Outlines.Count()}";
        foreach (
            Vec2[] outline in house.Outlines.Where(outline => !plan.Rooms.Any(room => AreSame(room.Outline, outline)))
        )
            yield return $"no room has the outline {string.Join(' ', outline)}";
        foreach (Room room in plan.Rooms)
        {
            bool isLevel = Math.Abs(room.Floor - house.Level.Origin.Y) < 0.02;
            if (!isLevel || Math.Abs(room.Height - RandomHouse.Height) > 0.02 || room.HasCeiling != house.HasRoof)
                yield return $"{room.Id} is at {room.Floor}, {room.Height} high, and has a ceiling: {room.HasCeiling}";
        }

        Opening[] openings = [.. plan.Rooms.SelectMany(room => room.Openings)];
        int Near(Vec2 point, OpeningKind kind) =>
            openings.Count(o => o.Kind == kind && (o.Middle - point).Length < HalfWall);
        foreach (Vec2 door in house.Doors.Where((door, index) => Near(door, OpeningKind.Door) != (index == 0 ? 1 : 2)))
            yield return $"the door at {door} was seen {Near(door, OpeningKind.Door)} times";
        foreach (Vec2 window in house.Windows.Where(window => Near(window, OpeningKind.Window) != 1))
            yield return $"the window at {window} was missed";
        if (openings.Length != 2 * house.Doors.Count - 1 + house.Windows.Count)
            yield return $"there are {openings.Length} openings";
        if (new LevelGraph(PlanResolver.Resolve(plan), plan.WallThickness).Steps.Contains(null))
            yield return "a room is not joined to the rest";
        foreach (string warning in plan.Warnings)
            yield return warning;
    }

    /// <summary>Each has all its corners on the other's edges.</summary>
    static bool AreSame(IReadOnlyList<Vec2> found, Vec2[] truth) => IsOn(found, truth) && IsOn(truth, found);

    static bool IsOn(IReadOnlyList<Vec2> corners, IReadOnlyList<Vec2> ring) =>
        corners.All(corner => Rings.Edges(ring).Any(edge => Rings.Distance(edge.From, edge.To, corner) <= Tolerance));
}
