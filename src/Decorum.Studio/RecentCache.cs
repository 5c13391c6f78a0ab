namespace Decorum.Studio;

/// <summary>Keeps the values that were asked for last.</summary>
/// <param name="capacity">How many.</param>
internal sealed class RecentCache<T>(int capacity = 12)
{
    /// <summary>The one that was asked for longest ago comes first.</summary>
    readonly OrderedDictionary<string, T> values = [];

    public T Get(string key, Func<T> make)
    {
        // Taking a value out and putting it back moves it to the end.
        T value = values.Remove(key, out T? kept) ? kept : make();
        values[key] = value;
        if (values.Count > capacity)
            values.RemoveAt(0);
        return value;
    }
}
