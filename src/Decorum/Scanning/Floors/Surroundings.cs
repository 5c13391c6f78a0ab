namespace Decorum.Scanning;

/// <summary>
/// Looks at what bounds each floor: how high its walls are, and whether it is only the top of something.
/// </summary>
internal sealed class Surroundings(Heightfield columns, Floors floors)
{
    /// <summary>Metres up to which a thing can be furniture, in a room that is high enough.</summary>
    const double TallestFurniture = 2.5;

    /// <summary>The least metres of a wall. Some games cut their walls down, to be seen over.</summary>
    const double LowestWall = 0.85;

    /// <summary>A wall of these metres is of full height.</summary>
    const double FullWall = 2;

    /// <summary>If this share of a floor's edge has such walls, lower things are fences and furniture.</summary>
    const double FullWallShare = 0.15;

    /// <summary>But what is at least these metres high, on more than this share, is too much to be furniture.</summary>
    const double LowestScreen = 1.25;

    const double ScreenShare = 0.35;

    /// <summary>What reaches this share of the usual wall's height is wall too.</summary>
    const double WallShare = 0.9;

    /// <summary>A wall is looked for this many cells beyond a floor's edge, as it may stand behind a plinth.</summary>
    const int Reach = 4;

    /// <summary>
    /// The metres above a floor at which a wall is first looked for, and the most by which its pieces part.
    /// </summary>
    const double Knee = 0.42;

    const double Joint = 0.06;

    /// <summary>Square metres of the largest bed or table, and the metres of the lowest.</summary>
    const double LargestTable = 6;

    const double LowestTable = 0.35;

    /// <summary>A table in a corner has walls on this share of its edge at the most.</summary>
    const double TableWalledShare = 0.8;

    /// <summary>A dais has walls on less than this share of its edge.</summary>
    const double DaisWalledShare = 0.45;

    /// <summary>A dais is no larger than this share of the floor that it stands on.</summary>
    const double DaisAreaShare = 0.25;

    /// <summary>
    /// Gives each floor its wall height, and removes those that are furniture and have no mark on them.
    /// </summary>
    public void Survey(IReadOnlyList<LevelMark> marks)
    {
        HashSet<Floor?> marked = [.. marks.Where(mark => mark.Kind == MarkKind.Volume).Select(FloorOf)];
        HashSet<Floor> furniture = [];
        foreach (Floor floor in floors.All)
        {
            (Cell Cell, Cell Outwards)[] edge = [.. EdgeOf(floor)];
            double[] heights = [.. edge.Select(side => WallTop(side.Cell, side.Outwards, floor.Level) - floor.Level)];
            floor.WallHeight = WallHeightOf(heights, isOpenToSky: Tally.Share(floor.Spots, IsUnderSky) > 0.5);
            floor.LowWallHeight = LowWallHeightOf(heights);
            double walledShare = Tally.Share(heights, height => height >= LowestWall);
            if (!marked.Contains(floor) && IsFurniture(floor, edge, walledShare))
                furniture.Add(floor);
        }
        floors.Remove(furniture);
    }

    /// <summary>The top of the wall that stands just beyond a cell; the floor's own level if there is none.</summary>
    public double WallTop(Cell cell, Cell outwards, double level)
    {
        double start = level + Knee;
        double top = start;
        for (double before = level; top > before; )
        {
            before = top;
            for (int steps = 0; steps <= Reach; steps++)
            {
                if (columns.Under(cell + outwards * steps, top + Joint) is { } slab)
                    top = Math.Max(top, columns.Top(slab.Slab));
            }
        }
        return top > start ? top : level;
    }

    Floor? FloorOf(LevelMark volume) =>
        columns.Under(columns.Lattice.CellAt(volume.At.Flat), volume.At.Y + Knee) is { } spot ? floors.Of(spot) : null;

    IEnumerable<(Cell Cell, Cell Outwards)> EdgeOf(Floor floor)
    {
        foreach (Spot spot in floor.Spots)
        {
            foreach (Cell step in Cell.Steps)
            {
                if (floors.SpotOf(floor, spot.Cell + step) is null)
                    yield return (spot.Cell, step);
            }
        }
    }

    bool IsUnderSky(Spot spot) => double.IsInfinity(columns.Ceiling(spot));

    static double WallHeightOf(double[] heights, bool isOpenToSky)
    {
        // Under a roof, what is of this height may be its eaves.
        double[] screens = [.. heights.Where(height => height is >= LowestScreen and < FullWall)];
        if (isOpenToSky && screens.Length > ScreenShare * heights.Length)
            return WallShare * Tally.Median(screens);
        double least = Tally.Share(heights, height => height >= FullWall) >= FullWallShare ? FullWall : LowestWall;
        double[] walls = [.. heights.Where(height => height >= least)];
        return walls.Length == 0 ? TallestFurniture : Math.Min(TallestFurniture, WallShare * Tally.Median(walls));
    }

    static double LowWallHeightOf(double[] heights)
    {
        double[] walls = [.. heights.Where(height => height > 0)];
        double low = walls.Length == 0 ? FullWall : Tally.Quantile(walls, FullWallShare);
        return low < FullWall ? WallShare * low : double.PositiveInfinity;
    }

    bool IsFurniture(Floor floor, (Cell Cell, Cell Outwards)[] edge, double walledShare)
    {
        if (walledShare >= TableWalledShare || FloorBelow(floor, edge) is not { } below)
            return false;
        bool isTable = floor.Area <= LargestTable && floor.Level - below.Level >= LowestTable;
        bool isDais = walledShare < DaisWalledShare && floor.Area <= DaisAreaShare * below.Area;
        return isTable || isDais;
    }

    /// <summary>The largest floor that lies beside one, and no farther below it than furniture is high.</summary>
    Floor? FloorBelow(Floor floor, (Cell Cell, Cell Outwards)[] edge)
    {
        Floor? largest = null;
        foreach (var (cell, outwards) in edge)
        {
            // A wall or a railing parts the two, as it does a house from the ground outside.
            for (int steps = 1; steps <= Reach; steps++)
            {
                if (columns.Under(cell + outwards * steps, floor.Level + Knee) is not { } spot)
                    break;
                double drop = floor.Level - columns.Top(spot.Slab);
                if (drop < -Knee)
                    break;
                if (
                    drop is > Floor.Relief and < FullWall
                    && floors.Of(spot) is { } other
                    && other.Area > (largest?.Area ?? 0)
                )
                    largest = other;
            }
        }
        return largest;
    }
}
