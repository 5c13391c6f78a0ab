namespace Decorum.Geometry;

/// <summary>A queue of numbers by least cost. netstandard2.1 has none, and ties must break alike on every runtime.</summary>
internal sealed class Heap
{
    readonly RefList<(double Cost, int Item)> entries = new();

    public void Add(int item, double cost)
    {
        int at = entries.Add(default);
        for (; at > 0 && entries[(at - 1) / 2].Cost > cost; at = (at - 1) / 2)
            entries[at] = entries[(at - 1) / 2];
        entries[at] = (cost, item);
    }

    public bool TryTake(out int item, out double cost)
    {
        (cost, item) = entries.Count == 0 ? default : entries[0];
        if (entries.Count == 0)
            return false;
        var last = entries[entries.Count - 1];
        int at = 0,
            count = --entries.Count;
        for (int child = 1; child < count; child = 2 * at + 1)
        {
            child += child + 1 < count && entries[child + 1].Cost < entries[child].Cost ? 1 : 0;
            if (entries[child].Cost >= last.Cost)
                break;
            (entries[at], at) = (entries[child], child);
        }
        if (count > 0)
            entries[at] = last;
        return true;
    }
}
