namespace Decorum.Blackboard;

/// <summary>The objects of one type, and the queries that have been asked of them.</summary>
internal sealed class Table(Type type, double cell)
{
    readonly AreaIndex<Fact> byArea = new(cell);
    readonly AreaIndex<Watch> watchedAreas = new(cell);
    readonly Dictionary<string, HashSet<Watch>> watchedKeys = [];
    readonly HashSet<Watch> watchingAll = [];

    public Type Type { get; } = type;

    public Dictionary<string, Fact> Facts { get; } = [];

    /// <summary>By the input that they were made from.</summary>
    public Dictionary<string, HashSet<Fact>> Families { get; } = [];

    public List<Runner> Revisers { get; } = [];

    public List<Runner> Consumers { get; } = [];

    public static string FamilyKey(Fact parent) => $"\0{parent.Table.Type.FullName}\0{parent.Id}";

    public static T[] Values<T>(IEnumerable<Fact>? facts) => [.. (facts ?? []).Where(fact => fact.Value is not null).OrderBy(fact => fact.Id, StringComparer.Ordinal).Select(fact => (T)fact.Value!)];

    public T[] Within<T>(Rect area) => byArea.Near(area) is { Count: > 0 } near ? Values<T>(near.Where(fact => ((IPlaced)fact.Value!).Area.Meets(area)).Distinct()) : [];

    public void Begin(Watch watch)
    {
        if (watch.Area is { } area)
            watchedAreas.Add(watch, area);
        else
            (watch.Key is null ? watchingAll : SetOf(watchedKeys, watch.Key)).Add(watch);
    }

    public void End(Watch watch)
    {
        if (watch.Area is { } area)
            watchedAreas.Remove(watch, area);
        else if (watch.Key is null)
            watchingAll.Remove(watch);
        else
            Drop(watchedKeys, watch.Key, watch);
    }

    /// <summary>Shows readers a new value, and returns the queries whose answers that changes.</summary>
    public List<Watch> Publish(Fact fact, object? value, Fact? parent)
    {
        object? old = fact.Value;
        List<Watch> asked = [.. watchingAll, .. watchedKeys.GetValueOrDefault(fact.Id) ?? []];
        if (fact.Parent is not null && FamilyKey(fact.Parent) is var was)
        {
            Drop(Families, was, fact);
            asked.AddRange(watchedKeys.GetValueOrDefault(was) ?? []);
        }
        if (parent is not null && FamilyKey(parent) is var now)
        {
            SetOf(Families, now).Add(fact);
            asked.AddRange(watchedKeys.GetValueOrDefault(now) ?? []);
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

    static HashSet<T> SetOf<T>(Dictionary<string, HashSet<T>> sets, string key) => sets.TryGetValue(key, out HashSet<T>? set) ? set : sets[key] = [];

    static void Drop<T>(Dictionary<string, HashSet<T>> sets, string key, T member)
    {
        if (sets[key].Remove(member) && sets[key].Count == 0)
            sets.Remove(key);
    }
}
