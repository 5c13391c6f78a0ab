namespace Decorum.Blackboard;

/// <summary>One run of a module. Whatever it reads through this is recorded, so that it runs again when that changes. Lists are in order of id.</summary>
public sealed class Work
{
    readonly Board board;
    readonly Fact input;

    internal Work(Board board, Fact input) => (this.board, this.input) = (board, input);

    /// <summary>The id of the input.</summary>
    public string Id => input.Id;

    internal List<Watch> Reads { get; } = [];

    internal List<(Type Type, string Id, object Value)> Made { get; } = [];

    internal object? Revised { get; set; }

    /// <summary>Puts an object on the board. It must not change afterwards. If it equals what the last run made, nothing else is disturbed.</summary>
    public void Make<T>(string id, T value)
        where T : class => Made.Add((typeof(T), id, value));

    /// <summary>The object of a type and an id, if there is one.</summary>
    public T? Find<T>(string id)
        where T : class
    {
        Reads.Add(new Watch(typeof(T), id, null, null));
        return board.Find<T>(id);
    }

    /// <summary>Every object of a type. Changes to those that fail the filter do not disturb this module.</summary>
    public IReadOnlyList<T> All<T>(Func<T, bool>? where = null)
        where T : class => Filtered(board.All<T>(), null, where);

    /// <summary>The objects of a type whose areas meet a rectangle.</summary>
    public IReadOnlyList<T> Within<T>(Rect area, Func<T, bool>? where = null)
        where T : class, IPlaced => Filtered(board.Within<T>(area), area, where);

    /// <summary>The nearest object of a type among those that the input was made from, at any remove.</summary>
    public T? Ancestor<T>()
        where T : class
    {
        var passed = new HashSet<Fact>();
        for (Fact? above = input.Parent; above is not null && passed.Add(above); above = above.Parent)
        {
            Reads.Add(new Watch(above.Table.Type, above.Id, null, null));
            if (above.Value is T found)
                return found;
        }
        return null;
    }

    /// <summary>The objects of a type that other modules made from this input.</summary>
    public IReadOnlyList<T> Children<T>()
        where T : class
    {
        Reads.Add(new Watch(typeof(T), input, null, null));
        return Table.Values<T>(
            input
                .Table.Revisers.Concat(input.Table.Consumers)
                .SelectMany(runner => runner.Activations.GetValueOrDefault(input.Id)?.Made ?? [])
                .Where(fact => fact.Table.Type == typeof(T) && fact.Parent == input)
                .Distinct()
        );
    }

    IReadOnlyList<T> Filtered<T>(IReadOnlyList<T> found, Rect? area, Func<T, bool>? where)
    {
        Reads.Add(new Watch(typeof(T), null, area, where is null ? null : value => where((T)value)));
        return where is null ? found : [.. found.Where(where)];
    }
}
