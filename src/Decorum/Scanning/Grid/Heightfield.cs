namespace Decorum.Scanning;

/// <summary>The top of a slab, on which someone might stand.</summary>
/// <param name="Cell">Its column.</param>
/// <param name="Slab">Its number among all the level's slabs.</param>
internal readonly record struct Spot(Cell Cell, int Slab);

/// <summary>
/// A level as columns of solid slabs and open air. A cell is solid wherever any face touches it, so that cracks are
/// closed. It serves to find things; their places are taken from the triangles.
/// </summary>
internal sealed class Heightfield
{
    /// <summary>In metres.</summary>
    public const double CellSide = 0.1;

    public const double CellArea = CellSide * CellSide;

    /// <summary>Along the side of a tile.</summary>
    public const int TileCells = 1 << TileShift;

    /// <summary>The metres of air over a spot that count as room to be in. An attic's floor ends there.</summary>
    public const double LeastHeadroom = 1;

    const int TileShift = 4;

    readonly CellRange tiles;

    /// <summary>For each tile, the number of its first column, or -1 if it is not looked at.</summary>
    readonly int[] firstColumns;

    /// <summary>For each column, the number of its first slab; and then how many slabs there are.</summary>
    readonly RefList<int> firstSlabs = new();
    readonly RefList<Slab> slabs = new();

    /// <summary>Slabs are measured from this height, so that floats are exact enough on a mountain too.</summary>
    readonly double datum;

    public Heightfield(ScanArea area, TriangleBins bins, Diagnosis diagnosis)
    {
        datum = area.Datum;
        tiles = area.Range;
        Lattice = area.Tiles with { Side = CellSide };
        firstColumns = new int[tiles.Count];

        var builder = new ColumnBuilder(Lattice, datum);
        foreach (Cell tile in tiles)
        {
            firstColumns[tiles.IndexOf(tile)] = area.Uses(tile) ? firstSlabs.Count : -1;
            if (area.Uses(tile))
                Array.ForEach(builder.Build(tile, bins), Append);
            if (slabs.Count > Limits.LevelSlabs)
                throw diagnosis.TooLarge(area.SquareMetres);
        }
        firstSlabs.Add(slabs.Count);
    }

    public Lattice Lattice { get; }

    public int SlabCount => slabs.Count;

    public double Top(int slab) => datum + slabs[slab].High;

    public Vec3 PointOf(Spot spot) => Lattice.MiddleOf(spot.Cell).AtHeight(Top(spot.Slab));

    public bool IsLevel(int slab) => slabs[slab].Lie == Lie.Level;

    public double Underside(int slab) => datum + slabs[slab].Low;

    /// <summary>The numbers of a cell's slabs, from the lowest up to one after the highest.</summary>
    public (int First, int End) SlabsOf(Cell cell)
    {
        var tile = new Cell(cell.X >> TileShift, cell.Z >> TileShift);
        int firstColumn = tiles.Holds(tile) ? firstColumns[tiles.IndexOf(tile)] : -1;
        if (firstColumn < 0)
            return default;
        int column = firstColumn + ((cell.Z & (TileCells - 1)) << TileShift) + (cell.X & (TileCells - 1));
        return (firstSlabs[column], firstSlabs[column + 1]);
    }

    /// <summary>The underside of what is over a spot; infinite under the sky.</summary>
    public double Ceiling(Spot spot) => CeilingOf(spot.Slab, SlabsOf(spot.Cell).End);

    /// <summary>Every spot on which one can stand.</summary>
    public IEnumerable<Spot> Footholds()
    {
        var tileCells = new CellRange(default, new Cell(TileCells - 1, TileCells - 1));
        foreach (Cell tile in tiles)
        {
            if (firstColumns[tiles.IndexOf(tile)] < 0)
                continue;
            foreach (Cell within in tileCells)
            {
                Cell cell = tile * TileCells + within;
                var (first, end) = SlabsOf(cell);
                for (int slab = first; slab < end; slab++)
                {
                    if (slabs[slab].Lie != Lie.Steep && CeilingOf(slab, end) - Top(slab) >= LeastHeadroom)
                        yield return new Spot(cell, slab);
                }
            }
        }
    }

    /// <summary>Where one comes to by a step from a spot, up or down by no more than some metres.</summary>
    public Spot? StepFrom(Spot spot, Cell step, double climb)
    {
        double from = Top(spot.Slab);
        Cell cell = spot.Cell + step;
        var (first, end) = SlabsOf(cell);
        for (int slab = first; slab < end; slab++)
        {
            double to = Top(slab);
            if (Math.Abs(to - from) > climb || slabs[slab].Lie == Lie.Steep)
                continue;
            if (Math.Min(Ceiling(spot), CeilingOf(slab, end)) - Math.Max(from, to) >= LeastHeadroom)
                return new Spot(cell, slab);
        }
        return null;
    }

    /// <summary>The highest slab of a cell that starts below some height.</summary>
    public Spot? Under(Cell cell, double height)
    {
        var (first, end) = SlabsOf(cell);
        for (int slab = end - 1; slab >= first; slab--)
        {
            if (Underside(slab) < height)
                return new Spot(cell, slab);
        }
        return null;
    }

    /// <summary>Whether a cell has anything between two heights.</summary>
    public bool IsSolid(Cell cell, double low, double high) => Under(cell, high) is { } spot && Top(spot.Slab) > low;

    /// <summary>The lowest thing in a cell that is over some height, or that height if it is in something.</summary>
    public double CeilingOver(Cell cell, double height)
    {
        var (first, end) = SlabsOf(cell);
        for (int slab = first; slab < end; slab++)
        {
            if (Top(slab) > height)
                return Math.Max(height, Underside(slab));
        }
        return double.PositiveInfinity;
    }

    double CeilingOf(int slab, int end) => slab + 1 < end ? Underside(slab + 1) : double.PositiveInfinity;

    void Append(RefList<Slab> column)
    {
        firstSlabs.Add(slabs.Count);
        foreach (Slab slab in column.Span)
            slabs.Add(slab);
    }
}
