namespace Decorum.Blackboard;

/// <summary>
/// Finds things by area, in a sparse grid. What covers very many cells is kept in one list that every search goes
/// through.
/// </summary>
internal sealed class AreaIndex<T>(double cellSize)
    where T : class
{
    /// <summary>An area of more cells than this is vast, and is not worth listing in each of them.</summary>
    const int MostCells = 400;

    /// <summary>
    /// A cell's key is its row times this, plus its column. A long is hashed by folding its halves together, so with
    /// 2^32 here whole diagonals of the grid would collide.
    /// </summary>
    const long RowStride = 4_294_901_971L;

    readonly Dictionary<long, List<T>> cells = [];
    readonly List<T> vast = [];

    public void Add(T thing, Rect area)
    {
        if (IsVast(area))
        {
            vast.Add(thing);
            return;
        }
        foreach (long key in CellKeys(area))
        {
            if (!cells.TryGetValue(key, out List<T>? things))
            {
                things = [];
                cells[key] = things;
            }
            things.Add(thing);
        }
    }

    /// <summary>The area must be the one with which it was added.</summary>
    public void Remove(T thing, Rect area)
    {
        if (IsVast(area))
        {
            vast.Remove(thing);
            return;
        }
        foreach (long key in CellKeys(area))
        {
            List<T> things = cells[key];
            things.Remove(thing);
            if (things.Count == 0)
                cells.Remove(key);
        }
    }

    /// <summary>At least everything that meets an area, some of it more than once.</summary>
    public List<T> Near(Rect area)
    {
        List<T> found = [.. vast];
        if (cells.Count == 0)
            return found;

        long[] keys = IsVast(area) ? [.. cells.Keys] : CellKeys(area);
        foreach (long key in keys)
        {
            if (cells.TryGetValue(key, out List<T>? things))
                found.AddRange(things);
        }
        return found;
    }

    bool IsVast(Rect area)
    {
        double columns = (area.Max.X - area.Min.X) / cellSize + 1;
        double rows = (area.Max.Z - area.Min.Z) / cellSize + 1;
        // Written so that an area which is not a number counts as vast.
        return !(columns * rows <= MostCells);
    }

    long[] CellKeys(Rect area)
    {
        int firstColumn = Portable.Floor(area.Min.X / cellSize);
        int firstRow = Portable.Floor(area.Min.Z / cellSize);
        int columns = Math.Max(0, Portable.Floor(area.Max.X / cellSize) - firstColumn + 1);
        int rows = Math.Max(0, Portable.Floor(area.Max.Z / cellSize) - firstRow + 1);
        long[] keys = new long[columns * rows];
        for (int i = 0; i < keys.Length; i++)
            keys[i] = (firstRow + i / columns) * RowStride + firstColumn + i % columns;
        return keys;
    }
}
