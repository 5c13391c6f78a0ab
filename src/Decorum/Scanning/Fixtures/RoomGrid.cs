namespace Decorum.Scanning;

/// <summary>A grid that is square to a room's longest wall, which knows how far inside the room a point is.</summary>
internal sealed class RoomGrid
{
    /// <summary>A point that is more metres from every edge is simply inside or outside.</summary>
    public const double NearWall = 0.2;

    /// <summary>
    /// Two edges are equally near to a point within these metres, as they are off their shared corner.
    /// </summary>
    const double Tie = 1e-9;

    readonly bool[] isInside;

    /// <summary>For each cell, the edges that any point of it may be near to.</summary>
    readonly List<int>?[] nearEdges;

    public RoomGrid(FloorPart part)
    {
        Edges = [.. part.AllRings.SelectMany(Rings.Edges).Select(edge => WallLine.Between(edge.From, edge.To))];
        WallLine longest = Edges.OrderByDescending(edge => edge.Length).First();
        Lattice = new Lattice(longest.From, longest.Along.Inward, Heightfield.CellSide);
        Range = Lattice.Around(part.Outline);
        Inside = Lattice.Inside(part.AllRings);
        isInside = new bool[Range.Count];
        foreach (Cell cell in Inside)
            isInside[Range.IndexOf(cell)] = true;

        nearEdges = new List<int>?[Range.Count];
        double reach = NearWall + Lattice.Side;
        for (int index = 0; index < Edges.Length; index++)
        {
            WallLine edge = Edges[index];
            foreach (
                Cell cell in Lattice
                    .Around([edge.From, edge.To])
                    .Grown(Portable.Ceiling(reach / Lattice.Side))
                    .Within(Range)
            )
            {
                if (Rings.Distance(edge.From, edge.To, Lattice.MiddleOf(cell)) <= reach)
                    (nearEdges[Range.IndexOf(cell)] ??= []).Add(index);
            }
        }
    }

    public Lattice Lattice { get; }

    public CellRange Range { get; }

    /// <summary>Those of the outline, and then those of the holes.</summary>
    public WallLine[] Edges { get; }

    /// <summary>The cells whose middles are in the room.</summary>
    public List<Cell> Inside { get; }

    /// <summary>How far inside the room a point of a cell is, and its nearest edge; or -1 if none is near.</summary>
    public (double Depth, int Edge) DepthAt(Cell cell, Vec2 point)
    {
        if (nearEdges[Range.IndexOf(cell)] is not { } near)
            return (isInside[Range.IndexOf(cell)] ? double.PositiveInfinity : double.NegativeInfinity, -1);

        int nearest = -1;
        double least = double.MaxValue;
        double side = 0;
        foreach (int index in near)
        {
            WallLine edge = Edges[index];
            double distance = Rings.Distance(edge.From, edge.To, point);
            double inward = edge.Along.Cross(point - edge.From);

            // Off a corner, the edge whose line is farther from the point tells its side truly.
            if (distance > least + Tie || (distance >= least - Tie && Math.Abs(inward) <= Math.Abs(side)))
                continue;
            nearest = index;
            least = distance;
            side = inward;
        }
        return (side > 0 ? least : -least, nearest);
    }
}
