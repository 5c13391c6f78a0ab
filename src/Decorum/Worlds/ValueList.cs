using System.Collections;

namespace Decorum.Worlds;

/// <summary>
/// A list that equals another with the same items, so that a module which makes the same again disturbs nothing.
/// </summary>
internal sealed class ValueList<T>(T[] items) : IReadOnlyList<T>
    where T : IEquatable<T>
{
    /// <summary>The array itself, for hot loops.</summary>
    public T[] Items { get; } = items;

    public int Count => Items.Length;

    public T this[int index] => Items[index];

    public override bool Equals(object? obj) => obj is ValueList<T> other && Items.AsSpan().SequenceEqual(other.Items);

    public override int GetHashCode() => Items.Length;

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)Items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
