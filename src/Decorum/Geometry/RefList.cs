namespace Decorum.Geometry;

/// <summary>
/// A list that hands out references to its items and is cut back in constant time, for work that is undone often.
/// </summary>
internal sealed class RefList<T>
{
    T[] items = new T[16];

    /// <summary>Lower it to drop the newest items.</summary>
    public int Count { get; set; }

    public Span<T> Span => items.AsSpan(0, Count);

    public ref T this[int index] => ref items[index];

    /// <summary>Returns the index of the new item.</summary>
    [MethodImpl(AggressiveInlining)]
    public int Add(in T item)
    {
        if (Count == items.Length)
            Grow();
        items[Count] = item;
        return Count++;
    }

    /// <summary>Kept apart, so that <see cref="Add"/> is small enough to inline.</summary>
    void Grow() => Array.Resize(ref items, Count * 2);
}
