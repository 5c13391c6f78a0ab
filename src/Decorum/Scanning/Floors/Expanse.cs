namespace Decorum.Scanning;

/// <summary>
/// The cells of a floor as far as its walls: where one can stand, and what the furniture on it covers.
/// </summary>
internal sealed class Expanse
{
    /// <summary>
    /// Air is followed over furniture from spots with this many metres of headroom, which a doorway lacks.
    /// </summary>
    const double LeastHeadroom = 2.15;

    /// <summary>Metres under a ceiling in which cornices and fittings are not taken for walls.</summary>
    const double UnderCeiling = 0.15;

    /// <summary>The least metres of air over a piece of furniture.</summary>
    const double LeastAir = 0.1;

    /// <summary>
    /// Metres above the floor up to which that air must be open, so that a tall window does not pass for it.
    /// </summary>
    const double HighestLintel = 3.2;

    /// <summary>Furniture is followed this many cells beyond the floor that can be stood on.</summary>
    const int Margin = 40;

    /// <summary>An island of up to these square metres is a post, which is a fixture and not a hole.</summary>
    const double LargestPost = 0.16;

    /// <summary>So is one of up to these without a wall in it, such as a pit or a table under a lamp.</summary>
    const double LargestIsland = 30;

    readonly Structure structure;
    readonly Floor floor;
    readonly bool[] cells;

    public Expanse(Structure structure, Floor floor)
    {
        this.structure = structure;
        this.floor = floor;
        Range = floor.Range.Grown(Margin);
        cells = new bool[Range.Count];
        foreach (Spot spot in floor.Spots)
            cells[Range.IndexOf(spot.Cell)] = true;
        CoverFurniture();
    }

    public CellRange Range { get; }

    public bool Holds(Cell cell) => Range.Holds(cell) && cells[Range.IndexOf(cell)];

    /// <summary>
    /// The rings round it and round its holes, as the cells inside them with the step that leads out of each. They are
    /// wound so that the floor is on their inward side.
    /// </summary>
    public List<List<(Cell Cell, Cell Outwards)>> Borders()
    {
        List<List<(Cell, Cell)>> borders = [];
        HashSet<Cell> traced = [];
        Cell back = Cell.Steps[^1];
        foreach (Cell cell in Range)
        {
            if (!Holds(cell) || Holds(cell + back) || traced.Contains(cell))
                continue;
            List<(Cell Cell, Cell Outwards)> border = Trace(cell, side: Cell.Steps.Length - 1);
            traced.UnionWith(border.Where(edge => edge.Outwards == back).Select(edge => edge.Cell));
            if (!IsFixture(border))
                borders.Add(border);
        }
        return borders;
    }

    /// <summary>Follows the air that is above all furniture. Walls stop it, and so do the lintels of windows.</summary>
    void CoverFurniture()
    {
        var waiting = new Queue<(Cell Cell, Air Air)>();
        foreach (Spot spot in floor.Spots)
        {
            double headroom = structure.Columns.Ceiling(spot) - floor.Level;
            if (headroom < LeastHeadroom)
                continue;
            double high = Math.Min(headroom, HighestLintel) - UnderCeiling;
            double low = Math.Min(floor.WallHeight, high) - LeastAir;
            Spread(
                spot.Cell,
                new Air(floor.Level + low, floor.Level + high, IsRoofed: !double.IsInfinity(headroom)),
                waiting
            );
        }
        while (waiting.TryDequeue(out var next))
            Spread(next.Cell, next.Air, waiting);
    }

    void Spread(Cell from, Air air, Queue<(Cell, Air)> waiting)
    {
        foreach (Cell step in Cell.Steps)
        {
            Cell cell = from + step;
            if (!Range.Holds(cell) || cells[Range.IndexOf(cell)] || !TryCover(cell, air))
                continue;
            cells[Range.IndexOf(cell)] = true;
            waiting.Enqueue((cell, air));
        }
    }

    bool TryCover(Cell cell, Air air)
    {
        if (structure.Columns.Under(cell, air.High) is not { } top || structure.Columns.Top(top.Slab) > air.Low)
            return false;

        // Air that gets out through a window or a chink in the roof has left the room.
        if (air.IsRoofed && double.IsInfinity(structure.Columns.Ceiling(top)))
            return false;
        if (structure.Flights.Of(top) is { } flight)
            return flight.IsInRooms && (flight.Lower == floor || flight.Upper == floor);
        bool standsOnFloor = structure.Columns.Top(top.Slab) >= floor.Level - Floor.Relief;
        return standsOnFloor && structure.Floors.Of(top) is null && structure.CoveredSlabs.Add(top.Slab);
    }

    List<(Cell, Cell)> Trace(Cell start, int side)
    {
        int sides = Cell.Steps.Length;
        List<(Cell, Cell)> border = [];
        (Cell Cell, int Side) edge = (start, side);
        do
        {
            Cell outwards = Cell.Steps[edge.Side];
            Cell ahead = edge.Cell + Cell.Steps[(edge.Side + 1) % sides];
            border.Add((edge.Cell, outwards));
            if (!Holds(ahead))
                edge = (edge.Cell, (edge.Side + 1) % sides);
            else if (Holds(ahead + outwards))
                edge = (ahead + outwards, (edge.Side + sides - 1) % sides);
            else
                edge = (ahead, edge.Side);
        } while (edge != (start, side));
        return border;
    }

    bool IsFixture(List<(Cell Cell, Cell Outwards)> border)
    {
        Vec2[] ring = [.. border.Select(edge => edge.Cell.Middle + edge.Outwards.Direction / 2)];
        double islandArea = -Rings.SignedArea(ring) * Heightfield.CellArea;
        if (islandArea is <= 0 or > LargestIsland)
            return false;
        return islandArea <= LargestPost || !border.Exists(edge => IsWallBeyond(edge.Cell, edge.Outwards));
    }

    bool IsWallBeyond(Cell cell, Cell outwards) =>
        structure.Surroundings.WallTop(cell, outwards, floor.Level) >= floor.Level + floor.WallHeight;

    /// <summary>A band of heights in the world that is open over a spot, and whether that spot has a roof.</summary>
    readonly record struct Air(double Low, double High, bool IsRoofed);
}
