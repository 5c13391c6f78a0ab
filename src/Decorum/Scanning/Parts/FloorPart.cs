namespace Decorum.Scanning;

/// <summary>A room or a corridor of a floor that has been parted.</summary>
/// <param name="Outline">Wound so that the floor is on the inward side of each edge.</param>
/// <param name="Holes">Pillars and other islands, wound likewise.</param>
/// <param name="Ways">Where it was parted from the rest.</param>
/// <param name="IsCorridor">It has a corridor's shape.</param>
internal sealed record FloorPart(Vec2[] Outline, Vec2[][] Holes, FloorWay[] Ways, bool IsCorridor)
{
    public IEnumerable<Vec2[]> AllRings => Holes.Prepend(Outline);

    public double Area => AllRings.Sum(Rings.SignedArea);

    /// <summary>The width of the rectangle that has its area and its perimeter.</summary>
    public double Breadth
    {
        get
        {
            double quarter = AllRings.SelectMany(Rings.Edges).Sum(edge => (edge.To - edge.From).Length) / 4;
            return quarter - Math.Sqrt(Math.Max(0, quarter * quarter - Area));
        }
    }

    public bool Contains(Vec2 point) =>
        Rings.Contains(Outline, point) && !Array.Exists(Holes, hole => Rings.Contains(hole, point));
}

/// <summary>One side of a doorway or a narrow place. It runs along the edge of its part, the same way.</summary>
/// <param name="From">One jamb.</param>
/// <param name="To">The other.</param>
/// <param name="Number">The same on both sides. A way that ends within its wall has only one side.</param>
internal readonly record struct FloorWay(Vec2 From, Vec2 To, int Number)
{
    public Vec2 Middle => (From + To) / 2;

    public double Width => (To - From).Length;
}
