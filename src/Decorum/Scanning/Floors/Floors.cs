namespace Decorum.Scanning;

/// <summary>The floors of a level, from the lowest up.</summary>
internal sealed class Floors
{
    /// <summary>Square metres of the smallest floor.</summary>
    const double LeastArea = 0.6;

    /// <summary>A floor has a square of this many cells a side, which a tread or the top of a wall lacks.</summary>
    const int LeastBreadth = 6;

    /// <summary>A patch that rises more for each metre is a strip of a ramp.</summary>
    const double MostSlope = 0.012;

    /// <summary>Heights are counted in bands of these metres.</summary>
    const double Band = 0.01;

    readonly Heightfield columns;

    /// <summary>For each slab, the floor that its top is part of.</summary>
    readonly Floor?[] owners;

    public Floors(Heightfield columns)
    {
        this.columns = columns;
        owners = new Floor?[columns.SlabCount];

        // The commonest heights go first, or the foot of a ramp could carry off the floor before it.
        var isTaken = new bool[columns.SlabCount];
        var bands = columns.Footholds().GroupBy(spot => Math.Floor(columns.Top(spot.Slab) / Band + 0.5));
        List<Floor> found = [];
        foreach (Spot seed in bands.OrderByDescending(band => band.Count()).SelectMany(band => band))
        {
            if (isTaken[seed.Slab])
                continue;
            List<Spot> patch = Spread(seed, isTaken);
            if (patch.Count * Heightfield.CellArea >= LeastArea && IsLevel(patch))
                found.Add(new Floor(columns.Top(seed.Slab), patch));
        }

        foreach (Floor floor in found)
            Assign(floor, floor);
        All = [.. found.OrderBy(floor => floor.Level)];
        Remove([.. All.Where(floor => !IsBroad(floor))]);
    }

    public List<Floor> All { get; }

    /// <summary>The floor that a spot is part of, if any.</summary>
    public Floor? Of(Spot spot) => owners[spot.Slab];

    /// <summary>The spot of a floor in a cell, if it has one there.</summary>
    public Spot? SpotOf(Floor floor, Cell cell) =>
        columns.Under(cell, floor.Level + 2 * Floor.Relief) is { } spot && Of(spot) == floor ? spot : null;

    /// <summary>Leaves out some that have turned out to be furniture or landings.</summary>
    public void Remove(HashSet<Floor> floors)
    {
        foreach (Floor floor in floors)
            Assign(floor, owner: null);
        All.RemoveAll(floors.Contains);
    }

    void Assign(Floor floor, Floor? owner)
    {
        foreach (Spot spot in floor.Spots)
            owners[spot.Slab] = owner;
    }

    List<Spot> Spread(Spot seed, bool[] isTaken)
    {
        double level = columns.Top(seed.Slab);
        List<Spot> patch = [seed];
        isTaken[seed.Slab] = true;
        for (int next = 0; next < patch.Count; next++)
        {
            foreach (Cell step in Cell.Steps)
            {
                if (columns.StepFrom(patch[next], step, 2 * Floor.Relief) is not { } spot || isTaken[spot.Slab])
                    continue;

                // A floor of level faces ends where a ramp starts. One that is rough all over takes in any face.
                bool isRamp = columns.IsLevel(seed.Slab) && !columns.IsLevel(spot.Slab);
                if (Math.Abs(columns.Top(spot.Slab) - level) > (isRamp ? Band : Floor.Relief))
                    continue;
                isTaken[spot.Slab] = true;
                patch.Add(spot);
            }
        }
        return patch;
    }

    /// <summary>Most of it is at one height, or else the plane that fits it best is level.</summary>
    bool IsLevel(List<Spot> patch)
    {
        double level = columns.Top(patch[0].Slab);
        if (Tally.Share(patch, spot => Math.Abs(columns.Top(spot.Slab) - level) < Band / 2) > 0.5)
            return true;

        Vec2 middle = patch.Aggregate(default(Vec2), (sum, spot) => sum + spot.Cell.Middle) / patch.Count;
        Vec2 rise = default;
        Vec2 spread = default;
        double skew = 0;
        foreach (Spot spot in patch)
        {
            Vec2 offset = (spot.Cell.Middle - middle) * Heightfield.CellSide;
            rise += offset * (columns.Top(spot.Slab) - level);
            spread += new Vec2(offset.X * offset.X, offset.Z * offset.Z);
            skew += offset.X * offset.Z;
        }
        Vec2 slope = new Vec2(rise.X * spread.Z - rise.Z * skew, rise.Z * spread.X - rise.X * skew);
        return slope.Length < MostSlope * (spread.X * spread.Z - skew * skew);
    }

    bool IsBroad(Floor floor) => floor.Spots.Exists(spot => HasSquareAt(floor, spot.Cell));

    bool HasSquareAt(Floor floor, Cell corner)
    {
        foreach (Cell cell in new CellRange(corner, corner + new Cell(1, 1) * (LeastBreadth - 1)))
        {
            if (SpotOf(floor, cell) is null)
                return false;
        }
        return true;
    }
}
