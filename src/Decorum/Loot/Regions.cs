namespace Decorum.Loot;

/// <summary>Cuts an overlay into regions, and ranks the spots in each.</summary>
internal sealed class Regions
{
    /// <summary>A larger region has only this many of its cells ranked, drawn at random.</summary>
    const int MostSpots = 300;

    /// <summary>Metres from the edge of its region past which a spot is no better.</summary>
    const double WellInside = 2;

    /// <summary>The worth of being well inside. Near the edge, a small change to a path changes who sees it.</summary>
    const double DepthWeight = 2;

    /// <summary>The worth of being on furniture, where things are usually left.</summary>
    const double FurnitureWeight = 2;

    /// <summary>The worth of each direction in which a wall is near. Loot in the open looks dropped.</summary>
    const double WallWeight = 0.2;

    /// <summary>The most that luck adds: enough to choose among good spots, and not to make a poor one win.</summary>
    const double LuckWeight = 0.6;

    /// <summary>A wall is near at this many metres, or more on a coarse grid.</summary>
    const double WallDistance = 1.2;

    /// <summary>Walls are sought in this many directions.</summary>
    const int WallDirections = 8;

    /// <summary>Depths stop here, so that one more still fits in a byte.</summary>
    const byte Deepest = 250;

    readonly Overlay overlay;

    /// <summary>For each cell, how many cells it is from one that other paths see.</summary>
    readonly byte[] depths;

    /// <summary>From a spot, the places where a wall is sought.</summary>
    readonly Vec2[] wallProbes;

    /// <summary>The spots of each region that has been asked for, by its key.</summary>
    readonly Dictionary<int, int[]> rankedSpots = [];

    public Regions(Overlay overlay, bool[] reachable, double minArea)
    {
        this.overlay = overlay;
        depths = MeasureDepths();
        Vec2 probeRadii = new Vec2(WallDistance, WallDistance) * Math.Max(1, overlay.CellSize * 2);
        wallProbes = Rings.Ellipse(default, probeRadii, WallDirections);
        All = Cut(reachable, minArea);
    }

    public List<Region> All { get; }

    /// <summary>Some cells of a region, best first: deep inside it, tucked by a wall, and on any furniture.</summary>
    public int[] Spots(Region region, ICollection<int> onFurniture, Draws draws)
    {
        if (rankedSpots.TryGetValue(region.Key, out int[]? known))
            return known;

        IEnumerable<int> cells = Sample(region, draws.For(region.Key));
        // Furniture covers so few cells that the sample might miss them all.
        if (onFurniture.Count > 0)
            cells = cells.Concat(region.Cells.Where(onFurniture.Contains));

        int[] spots = [.. cells.Distinct().OrderByDescending(cell => Score(cell, onFurniture.Contains(cell), draws))];
        rankedSpots[region.Key] = spots;
        return spots;
    }

    static IEnumerable<int> Sample(Region region, Draws draws)
    {
        ArraySegment<int> cells = region.Cells;
        if (cells.Count <= MostSpots)
            return cells;
        return Enumerable.Range(0, MostSpots).Select(i => cells[draws.For(i).Below(cells.Count)]);
    }

    double Score(int cell, bool onFurniture, Draws draws)
    {
        double depth = Math.Min(1, depths[cell] * overlay.CellSize / WellInside);
        double furniture = onFurniture ? FurnitureWeight : 0;
        int walls = wallProbes.Count(offset => !overlay.Open[overlay.CellAt(overlay.Point(cell) + offset)]);
        double luck = draws.For(cell).Unit;
        return DepthWeight * depth + furniture + WallWeight * walls + LuckWeight * luck;
    }

    List<Region> Cut(bool[] reachable, double minArea)
    {
        var regions = new List<Region>();
        bool[] unclaimed = [.. overlay.Open];

        // The regions keep their cells one after another in a single array.
        var store = new int[unclaimed.Length];
        int stored = 0;
        for (int seed = 0; seed < unclaimed.Length; seed++)
        {
            if (!unclaimed[seed])
                continue;

            // A region runs on over the furniture in it, so that a table top is part of the floor around it. Only then
            // are the cells that cannot be reached left out.
            int flooded = FloodFrom(seed, unclaimed, store.AsSpan(stored));
            int count = KeepReachable(store.AsSpan(stored, flooded), reachable);
            var cells = new ArraySegment<int>(store, stored, count);
            stored += count;

            double area = count * overlay.CellSize * overlay.CellSize;
            if (count > 0 && area >= minArea)
                regions.Add(new Region(overlay.Viewers[overlay.Labels[seed]], area, seed, cells));
        }
        return regions;
    }

    /// <summary>Claims and lists the cells that are joined to a seed and have its label. Returns how many.</summary>
    int FloodFrom(int seed, bool[] unclaimed, Span<int> found)
    {
        Span<int> steps = [1, -1, overlay.Columns, -overlay.Columns];
        int[] labels = overlay.Labels;
        unclaimed[seed] = false;
        found[0] = seed;
        int count = 1;
        for (int i = 0; i < count; i++)
        {
            foreach (int step in steps)
            {
                int next = found[i] + step;
                if (!unclaimed[next] || labels[next] != labels[seed])
                    continue;
                unclaimed[next] = false;
                found[count++] = next;
            }
        }
        return count;
    }

    /// <summary>Moves the reachable cells to the front, in order. Returns how many.</summary>
    static int KeepReachable(Span<int> cells, bool[] reachable)
    {
        int kept = 0;
        foreach (int cell in cells)
        {
            if (reachable[cell])
                cells[kept++] = cell;
        }
        return kept;
    }

    /// <summary>
    /// A distance transform: one pass forwards and one backwards, each learning from cells behind it.
    /// </summary>
    byte[] MeasureDepths()
    {
        bool[] open = overlay.Open;
        int[] labels = overlay.Labels;
        int columns = overlay.Columns;
        var found = new byte[open.Length];
        Array.Fill(found, Deepest);
        for (int cell = 0; cell < open.Length; cell++)
        {
            if (open[cell])
                found[cell] = Math.Min(found[cell], Math.Min(By(cell, cell - 1), By(cell, cell - columns)));
        }
        for (int cell = open.Length - 1; cell >= 0; cell--)
        {
            if (open[cell])
                found[cell] = Math.Min(found[cell], Math.Min(By(cell, cell + 1), By(cell, cell + columns)));
        }
        return found;

        // A cell's depth by way of a neighbour. A wall is no edge, as a spot beside one is no less sure.
        byte By(int cell, int neighbour)
        {
            if (!open[neighbour])
                return Deepest;
            if (labels[neighbour] != labels[cell])
                return 0;
            return (byte)(found[neighbour] + 1);
        }
    }
}
