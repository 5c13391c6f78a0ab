namespace Decorum.Runtime;

/// <summary>A list that only grows, in which each value has one index.</summary>
internal sealed class InternTable<T>
    where T : notnull
{
    readonly Dictionary<T, int> indexes = [];
    readonly List<T> values = [];

    /// <summary>In order of index.</summary>
    public IReadOnlyList<T> Values => values;

    public T this[int index] => values[index];

    /// <summary>The index of a value, which is added if it is new.</summary>
    public int Intern(T value)
    {
        if (indexes.TryAdd(value, values.Count))
            values.Add(value);
        return indexes[value];
    }
}
