namespace Decorum.Blackboard;

/// <summary>The objects of one type, and the queries that have been asked of them.</summary>
internal sealed class Table(Type type, double cell)
{
    readonly AreaIndex<Fact> byArea = new(cell);
    readonly AreaIndex<Watch> watchedAreas = new(cell);

    /// <summary>By an id, or by the fact whose children were asked for.</summary>
    readonly Dictionary<object, List<Watch>> watchedKeys = [];
    readonly HashSet<Watch> watchingAll = [];

    public Type Type { get; } = type;

    public Dictionary<string, Fact> Facts { get; } = [];

    /// <summary>How many times anything in it has been made or taken back.</summary>
    public long Stirrings { get; set; }

    public List<Runner> Revisers { get; } = [];

    public List<Runner> Consumers { get; } = [];

    public static T[] Values<T>(IEnumerable<Fact>? facts) =>
        [
            .. (facts ?? [])
                .Where(fact => fact.Value is not null)
                .OrderBy(fact => fact.Id, StringComparer.Ordinal)
                .Select(fact => (T)fact.Value!),
        ];

    public T[] Within<T>(Rect area) =>
        byArea.Near(area) is { Count: > 0 } near
            ? Values<T>(near.Where(fact => ((IPlaced)fact.Value!).Area.Meets(area)).Distinct())
            : [];

    public void Begin(Watch watch)
    {
        if (watch.Area is { } area)
            watchedAreas.Add(watch, area);
        else if (watch.Key is null)
            watchingAll.Add(watch);
        else
            (
                watchedKeys.TryGetValue(watch.Key, out List<Watch>? others) ? others : watchedKeys[watch.Key] = new(1)
            ).Add(watch);
    }

    public void End(Watch watch)
    {
        if (watch.Area is { } area)
            watchedAreas.Remove(watch, area);
        else if (watch.Key is null)
            watchingAll.Remove(watch);
        else if (watchedKeys[watch.Key].Remove(watch) && watchedKeys[watch.Key].Count == 0)
            watchedKeys.Remove(watch.Key);
    }

    /// <summary>Shows readers a new value, and returns the queries whose answers that changes.</summary>
    public List<Watch> Publish(Fact fact, object? value, Fact? parent)
    {
        object? old = fact.Value;
        List<Watch> asked = [.. watchingAll];
        foreach (object? key in (Span<object?>)[fact.Id, fact.Parent, parent])
        {
            if (key is not null && watchedKeys.TryGetValue(key, out List<Watch>? watches))
                asked.AddRange(watches);
        }
        if (old is IPlaced { Area: var before })
        {
            byArea.Remove(fact, before);
            asked.AddRange(watchedAreas.Near(before));
        }
        if (value is IPlaced { Area: var after })
        {
            byArea.Add(fact, after);
            asked.AddRange(watchedAreas.Near(after));
        }
        (fact.Value, fact.Parent) = (value, parent);
        asked.RemoveAll(watch => !watch.Minds(old) && !watch.Minds(value));
        return asked;
    }
}
