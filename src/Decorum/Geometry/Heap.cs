namespace Decorum.Geometry;

/// <summary>
/// A queue of numbers by least cost. netstandard2.1 has none, and ties must break alike on every runtime.
/// </summary>
internal sealed class Heap
{
    /// <summary>A binary heap: entry i costs no more than its children, which are entries 2i + 1 and 2i + 2.</summary>
    readonly RefList<(double Cost, int Item)> entries = new();

    public void Add(int item, double cost)
    {
        // A gap at the end rises past every parent that costs more.
        int gap = entries.Add(default);
        while (gap > 0)
        {
            int parent = (gap - 1) / 2;
            if (!(entries[parent].Cost > cost))
                break;
            entries[gap] = entries[parent];
            gap = parent;
        }
        entries[gap] = (cost, item);
    }

    /// <summary>Takes out the cheapest item, if there is any.</summary>
    public bool TryTake(out int item, out double cost)
    {
        if (entries.Count == 0)
        {
            item = 0;
            cost = 0;
            return false;
        }
        (cost, item) = entries[0];

        // The gap at the top sinks past every child that costs less than the last entry, which then fills it.
        int count = --entries.Count;
        var last = entries[count];
        int gap = 0;
        for (int child = 1; child < count; child = 2 * gap + 1)
        {
            bool siblingIsCheaper = child + 1 < count && entries[child + 1].Cost < entries[child].Cost;
            child += siblingIsCheaper ? 1 : 0;
            if (entries[child].Cost >= last.Cost)
                break;
            entries[gap] = entries[child];
            gap = child;
        }
        entries[gap] = last;
        return true;
    }
}
