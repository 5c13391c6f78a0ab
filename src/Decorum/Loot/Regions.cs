namespace Decorum.Loot;

/// <summary>A stretch of reachable ground that the same paths see.</summary>
/// <param name="Viewers">Those paths.</param>
/// <param name="Area">In square metres.</param>
/// <param name="Key">Keys its luck.</param>
/// <param name="Cells">Its cells.</param>
internal sealed record Region(int[] Viewers, double Area, int Key, ArraySegment<int> Cells);

/// <summary>Cuts an overlay into regions, and ranks the spots in each.</summary>
internal sealed class Regions
{
    const int Tried = 300;

    /// <summary>Metres from the edge of its region past which a spot is no better.</summary>
    const double WellInside = 2;
    readonly Overlay overlay;
    readonly byte[] depths;
    readonly Dictionary<int, int[]> ranked = [];

    public Regions(Overlay overlay, bool[] reachable, double minArea)
    {
        (this.overlay, depths) = (overlay, Depths(overlay));
        int[] order = new int[overlay.Open.Length],
            steps = [1, -1, overlay.Columns, -overlay.Columns];
        // A region runs on over the furniture in it, so that a table top is part of the floor around it.
        bool[] left = [.. overlay.Open];
        for (int seed = 0, end = 0; seed < left.Length; seed++)
        {
            if (!left[seed])
                continue;
            int start = end;
            (order[end++], left[seed]) = (seed, false);
            for (int i = start; i < end; i++)
            {
                foreach (int step in steps)
                {
                    if (order[i] + step is var next && left[next] && overlay.Labels[next] == overlay.Labels[seed])
                        (order[end++], left[next]) = (next, false);
                }
            }
            int kept = start;
            for (int i = start; i < end; i++)
            {
                if (reachable[order[i]])
                    order[kept++] = order[i];
            }
            end = kept;
            if ((end - start) * overlay.Cell * overlay.Cell is var area && area >= minArea && end > start)
                All.Add(
                    new Region(
                        overlay.Viewers[overlay.Labels[seed]],
                        area,
                        seed,
                        new ArraySegment<int>(order, start, end - start)
                    )
                );
        }
    }

    public List<Region> All { get; } = [];

    /// <summary>Some cells of a region, best first: deep inside it, tucked by a wall, and on furniture where there is any.</summary>
    public int[] Spots(Region region, ICollection<int> onFurniture, Draws draws)
    {
        if (ranked.TryGetValue(region.Key, out int[]? known))
            return known;
        Vec2[] around = Rings.Ellipse(default, new Vec2(1.2, 1.2) * Math.Max(1, overlay.Cell * 2), 8);
        IEnumerable<int> some =
            region.Cells.Count <= Tried
                ? region.Cells
                : Enumerable
                    .Range(0, Tried)
                    .Select(i => region.Cells[draws.For(region.Key).For(i).Below(region.Cells.Count)]);
        return ranked[region.Key] = [
            .. some.Concat(onFurniture.Count == 0 ? [] : region.Cells.Where(onFurniture.Contains))
                .Distinct()
                .OrderByDescending(cell =>
                    2 * Math.Min(1, depths[cell] * overlay.Cell / WellInside)
                    + (onFurniture.Contains(cell) ? 2 : 0)
                    + 0.2 * around.Count(offset => !overlay.Open[overlay.CellAt(overlay.Point(cell) + offset)])
                    + 0.6 * draws.For(cell).Unit
                ),
        ];
    }

    /// <summary>For each cell, how many cells it is from one that other paths see.</summary>
    static byte[] Depths(Overlay overlay)
    {
        var depths = new byte[overlay.Labels.Length];
        Array.Fill(depths, (byte)250);
        foreach (int way in new[] { 1, -1 })
        {
            for (int i = 0, cell = way > 0 ? 0 : depths.Length - 1; i < depths.Length; i++, cell += way)
            {
                if (overlay.Open[cell])
                    depths[cell] = Math.Min(
                        depths[cell],
                        Math.Min(By(cell, cell - way), By(cell, cell - way * overlay.Columns))
                    );
            }
        }
        return depths;

        byte By(int cell, int other) =>
            (byte)(
                !overlay.Open[other] ? 250
                : overlay.Labels[other] != overlay.Labels[cell] ? 0
                : depths[other] + 1
            );
    }
}
