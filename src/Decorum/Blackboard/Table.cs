namespace Decorum.Blackboard;

/// <summary>
/// The objects of one type, the modules that take them, and the queries that have been asked of them.
/// </summary>
internal sealed class Table(Type type, double indexCell)
{
    readonly AreaIndex<Fact> factsByArea = new(indexCell);
    readonly AreaIndex<Watch> watchesByArea = new(indexCell);

    /// <summary>By an id, or by the fact whose children were asked for.</summary>
    readonly Dictionary<object, List<Watch>> watchesByKey = [];

    readonly HashSet<Watch> watchesOfAll = [];

    public Type Type { get; } = type;

    /// <summary>By id.</summary>
    public Dictionary<string, Fact> Facts { get; } = [];

    /// <summary>How many times anything in it has been made or taken back.</summary>
    public long Version { get; set; }

    /// <summary>The modules that change each object before readers see it, in the order in which they do.</summary>
    public List<Runner> Modifiers { get; } = [];

    /// <summary>The other modules whose input is of this type.</summary>
    public List<Runner> Consumers { get; } = [];

    /// <summary>Adds a module whose input is of this type. That must be before there are any facts.</summary>
    public void Subscribe(Runner runner)
    {
        if (runner.Module.IsModifier)
        {
            runner.Stage = Modifiers.Count;
            Modifiers.Add(runner);
        }
        else
        {
            Consumers.Add(runner);
        }
    }

    /// <summary>The fact of an id, which is made if there is none.</summary>
    public Fact FactOf(string id)
    {
        if (!Facts.TryGetValue(id, out Fact? fact))
        {
            fact = new Fact(this, id);
            Facts[id] = fact;
        }
        return fact;
    }

    public T[] All<T>() => Fact.ValuesOf<T>(Facts.Values);

    public T[] Within<T>(Rect area)
    {
        List<Fact> near = factsByArea.Near(area);
        if (near.Count == 0)
            return [];
        IEnumerable<Fact> meeting = near.Where(fact => ((IPlaced)fact.Value!).Area.Meets(area));
        return Fact.ValuesOf<T>(meeting.Distinct());
    }

    public void AddWatch(Watch watch)
    {
        if (watch.Area is { } area)
            watchesByArea.Add(watch, area);
        else if (watch.Key is null)
            watchesOfAll.Add(watch);
        else if (watchesByKey.TryGetValue(watch.Key, out List<Watch>? watches))
            watches.Add(watch);
        else
            watchesByKey[watch.Key] = [watch];
    }

    public void RemoveWatch(Watch watch)
    {
        if (watch.Area is { } area)
        {
            watchesByArea.Remove(watch, area);
        }
        else if (watch.Key is null)
        {
            watchesOfAll.Remove(watch);
        }
        else
        {
            List<Watch> watches = watchesByKey[watch.Key];
            watches.Remove(watch);
            if (watches.Count == 0)
                watchesByKey.Remove(watch.Key);
        }
    }

    /// <summary>Shows readers a new value, and returns the queries whose answers that changes.</summary>
    public List<Watch> Publish(Fact fact, object? value, Fact? parent)
    {
        object? old = fact.Value;
        List<Watch> affected = [.. watchesOfAll];
        CollectWatchesOn(fact.Id, affected);
        CollectWatchesOn(fact.Parent, affected);
        CollectWatchesOn(parent, affected);
        if (old is IPlaced before)
        {
            factsByArea.Remove(fact, before.Area);
            affected.AddRange(watchesByArea.Near(before.Area));
        }
        if (value is IPlaced after)
        {
            factsByArea.Add(fact, after.Area);
            affected.AddRange(watchesByArea.Near(after.Area));
        }
        fact.Value = value;
        fact.Parent = parent;
        affected.RemoveAll(watch => !watch.Matches(old) && !watch.Matches(value));
        return affected;
    }

    void CollectWatchesOn(object? key, List<Watch> into)
    {
        if (key is not null && watchesByKey.TryGetValue(key, out List<Watch>? watches))
            into.AddRange(watches);
    }
}
