namespace Decorum.Blackboard;

/// <summary>
/// One run of a module. Whatever it reads through this is recorded, so that it runs again when that changes. Lists are
/// in order of id.
/// </summary>
public sealed class Work
{
    readonly Board board;
    readonly Fact input;

    internal Work(Board board, Fact input)
    {
        this.board = board;
        this.input = input;
    }

    /// <summary>The id of the input.</summary>
    public string Id => input.Id;

    internal List<Watch> Reads { get; } = [];

    /// <summary>What it has made, which reaches the board only once its whole batch has run.</summary>
    internal List<Output> Outputs { get; } = [];

    /// <summary>For a modifier, what its input has become; null if that is removed.</summary>
    internal object? Modified { get; set; }

    /// <summary>
    /// Puts an object on the board. It must not change afterwards. If it equals what the last run made, nothing else is
    /// disturbed.
    /// </summary>
    public void Make<T>(string id, T value)
        where T : class => Outputs.Add(new Output(typeof(T), id, value));

    /// <summary>The object of a type and an id, if there is one.</summary>
    public T? Find<T>(string id)
        where T : class
    {
        Reads.Add(new Watch(typeof(T), key: id));
        return board.Find<T>(id);
    }

    /// <summary>Every object of a type. Changes to those that fail the filter do not disturb this module.</summary>
    public IReadOnlyList<T> All<T>(Func<T, bool>? where = null)
        where T : class => WatchAndFilter(board.All<T>(), area: null, where);

    /// <summary>The objects of a type whose areas meet a rectangle.</summary>
    public IReadOnlyList<T> Within<T>(Rect area, Func<T, bool>? where = null)
        where T : class, IPlaced => WatchAndFilter(board.Within<T>(area), area, where);

    /// <summary>The nearest object of a type among those that the input was made from, at any remove.</summary>
    public T? Ancestor<T>()
        where T : class
    {
        // In a cycle of modules, a fact can be its own ancestor.
        var visited = new HashSet<Fact>();
        Fact? ancestor = input.Parent;
        while (ancestor is not null && visited.Add(ancestor))
        {
            Reads.Add(new Watch(ancestor.Table.Type, key: ancestor.Id));
            if (ancestor.Value is T found)
                return found;
            ancestor = ancestor.Parent;
        }
        return null;
    }

    /// <summary>The objects of a type that other modules made from this input.</summary>
    public IReadOnlyList<T> Children<T>()
        where T : class
    {
        Reads.Add(new Watch(typeof(T), key: input));
        IEnumerable<Runner> runners = input.Table.Modifiers.Concat(input.Table.Consumers);
        IEnumerable<Fact> made = runners.SelectMany(runner => runner.Activations.GetValueOrDefault(Id)?.Made ?? []);
        // What was made from this input may have lost to another claim, and then has another parent.
        IEnumerable<Fact> children = made.Where(fact => fact.Table.Type == typeof(T) && fact.Parent == input);
        return Fact.ValuesOf<T>(children.Distinct());
    }

    IReadOnlyList<T> WatchAndFilter<T>(IReadOnlyList<T> found, Rect? area, Func<T, bool>? where)
    {
        if (where is null)
        {
            Reads.Add(new Watch(typeof(T), area: area));
            return found;
        }
        Reads.Add(new Watch(typeof(T), area: area, filter: value => where((T)value)));
        return [.. found.Where(where)];
    }

    /// <summary>An object that a run has made.</summary>
    internal readonly record struct Output(Type Type, string Id, object Value);
}
