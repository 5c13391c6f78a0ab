namespace Decorum.Scanning;

/// <summary>Looks over a floor for its lintels and its staircases.</summary>
internal sealed class FloorHints(Structure structure, Floor floor) : IFloorHints
{
    /// <summary>
    /// The least metres of air under a lintel, and the least by which it hangs below the ceiling beside it.
    /// </summary>
    const double Lowest = 1.6;

    const double LeastDrop = 0.1;

    /// <summary>The ceiling beside a lintel is looked at this many metres from it, and twice as many.</summary>
    const double Beside = 0.25;

    /// <summary>The side of a staircase is up to this many cells from where it can be walked on.</summary>
    const int StairReach = 4;

    /// <summary>The shares of the way across an opening at which its lintel is looked for.</summary>
    static readonly double[] Across = [0.2, 0.5, 0.8];

    public bool IsFramed(Vec2 from, Vec2 to)
    {
        Vec2 aside = (to - from).Unit.Inward;
        return Array.TrueForAll(Across, share => IsUnderLintel(from + (to - from) * share, aside));
    }

    public bool IsStaircase(Vec2 point)
    {
        Cell cell = structure.CellAt(point);
        foreach (Cell near in new CellRange(cell, cell).Grown(StairReach))
        {
            if (structure.Flights.Over(near, floor) is { IsInRooms: true })
                return true;
        }
        return false;
    }

    bool IsUnderLintel(Vec2 point, Vec2 aside)
    {
        Vec2 within = aside * (Heightfield.CellSide / 2);
        double lintel = Math.Min(Headroom(point + within), Headroom(point - within));

        // A shut leaf may fill the very cell that is looked at, up to its lintel and beyond.
        if (lintel < Lowest)
            return structure.Columns.IsSolid(
                structure.CellAt(point),
                floor.Level + floor.WallHeight - LeastDrop,
                floor.Level + floor.WallHeight
            );
        return !double.IsInfinity(lintel) && (StepsUp(lintel, point, aside) || StepsUp(lintel, point, -aside));
    }

    /// <summary>A vault rises too, but goes on rising.</summary>
    bool StepsUp(double lintel, Vec2 point, Vec2 away)
    {
        double near = Headroom(point + away * Beside);
        double far = Headroom(point + away * (2 * Beside));
        double slope = double.IsInfinity(far) ? 0 : Math.Max(0, far - near);
        return near >= lintel + LeastDrop + 2 * slope;
    }

    double Headroom(Vec2 point) =>
        structure.Columns.CeilingOver(structure.CellAt(point), floor.Level + Heightfield.LeastHeadroom) - floor.Level;
}
