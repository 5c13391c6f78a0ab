namespace Decorum.Blackboard;

/// <summary>A query that was asked: for one key, in an area, or with neither, of everything of a type.</summary>
internal sealed class Watch(Type type, object? key = null, Rect? area = null, Func<object, bool>? filter = null)
{
    public Type Type { get; } = type;

    /// <summary>An id, or the <see cref="Fact"/> whose children were asked for.</summary>
    public object? Key { get; } = key;

    public Rect? Area { get; } = area;

    /// <summary>What runs again when the answer changes. It is set when the run that asked is taken in.</summary>
    public Activation Asker { get; set; } = null!;

    /// <summary>Whether a value is within the query's area and passes its filter.</summary>
    public bool Matches(object? value)
    {
        if (value is null)
            return false;
        if (Area is { } within && !within.Meets(((IPlaced)value).Area))
            return false;
        return filter is null || filter(value);
    }
}
