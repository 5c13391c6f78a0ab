namespace Decorum.Blackboard;

/// <summary>Finds things by area, in a sparse grid. What covers very many cells is kept in one list that every search goes through.</summary>
internal sealed class AreaIndex<T>(double cell)
    where T : class
{
    const int MostCells = 400;
    readonly Dictionary<long, List<T>> cells = [];
    readonly List<T> vast = [];

    public void Add(T thing, Rect area)
    {
        if (IsVast(area))
        {
            vast.Add(thing);
            return;
        }
        foreach (long key in Keys(area))
            (cells.TryGetValue(key, out List<T>? list) ? list : cells[key] = []).Add(thing);
    }

    public void Remove(T thing, Rect area)
    {
        if (IsVast(area))
        {
            vast.Remove(thing);
            return;
        }
        foreach (long key in Keys(area))
        {
            if (cells[key].Remove(thing) && cells[key].Count == 0)
                cells.Remove(key);
        }
    }

    /// <summary>At least everything that meets an area, some of it more than once.</summary>
    public List<T> Near(Rect area)
    {
        List<T> found = [.. vast];
        foreach (
            long key in cells.Count == 0 ? []
            : IsVast(area) ? [.. cells.Keys]
            : Keys(area)
        )
        {
            if (cells.TryGetValue(key, out List<T>? list))
                found.AddRange(list);
        }
        return found;
    }

    bool IsVast(Rect area) =>
        !(((area.Max.X - area.Min.X) / cell + 1) * ((area.Max.Z - area.Min.Z) / cell + 1) <= MostCells);

    long[] Keys(Rect area)
    {
        int x = Portable.Floor(area.Min.X / cell),
            z = Portable.Floor(area.Min.Z / cell),
            across = Math.Max(0, Portable.Floor(area.Max.X / cell) - x + 1);
        long[] keys = new long[across * Math.Max(0, Portable.Floor(area.Max.Z / cell) - z + 1)];
        for (int i = 0; i < keys.Length; i++)
            keys[i] = (z + i / across) * 4_294_901_971L + x + i % across;
        return keys;
    }
}
