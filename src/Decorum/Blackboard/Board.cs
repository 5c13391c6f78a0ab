namespace Decorum.Blackboard;

/// <summary>
/// Typed objects, and the modules that make more from them. After any series of edits, <see cref="Settle"/> leaves what
/// a new board with the same inputs would hold, having redone only what depends on those edits. Use it from one thread.
/// </summary>
public sealed partial class Board
{
    readonly Dictionary<Type, Table> tables = [];

    /// <summary>The facts that may have changed since the board was last settled.</summary>
    readonly List<Fact> touched = [];

    readonly double indexCell;

    /// <param name="modules">Where dependencies leave the order open, they run as listed.</param>
    /// <param name="threads">How many runs of a module go at once. It changes no result.</param>
    /// <param name="indexCell">The side of a cell of the spatial index: about that of a usual query.</param>
    public Board(IEnumerable<Module> modules, int threads = 1, double indexCell = 256)
    {
        if (!(indexCell > 0 && threads > 0))
            throw new DecorumException("a board's threads and index cell must be above 0.");
        this.indexCell = indexCell;

        Runner[] runners = [.. modules.Select((module, index) => new Runner(module, index))];
        Scheduler = new Scheduler(this, runners, threads);
        foreach (Runner runner in runners)
            TableOf(runner.Module.Input).Subscribe(runner);

        // Collectors run once, with the board as their input. That is no change to report.
        Put("", this);
        ForgetChanges();
    }

    internal Scheduler Scheduler { get; }

    /// <summary>Adds or replaces an object. It overrides one of the same type and id that a module makes.</summary>
    public void Put<T>(string id, T value)
        where T : class => SetClaim(FactOf(typeof(T), id), maker: null, value);

    /// <summary>Takes back what was put.</summary>
    public void Remove<T>(string id)
        where T : class => SetClaim(FactOf(typeof(T), id), maker: null, value: null);

    /// <summary>Runs modules until nothing is left to do, and returns the net changes since the last call.</summary>
    /// <exception cref="DecorumException">Modules in a cycle never come to rest.</exception>
    public IReadOnlyList<Change> Settle()
    {
        Scheduler.RunUntilSettled();
        IEnumerable<Fact> changed = touched.Where(fact => !Equals(fact.SettledValue, fact.Value));
        Change[] changes = [.. changed.Select(fact => new Change(fact.Id, fact.SettledValue, fact.Value))];
        ForgetChanges();
        return changes;
    }

    /// <summary>The object of a type and an id, if there is one.</summary>
    public T? Find<T>(string id)
        where T : class => (T?)FindTable(typeof(T))?.Facts.GetValueOrDefault(id)?.Value;

    /// <summary>Every object of a type, in order of id.</summary>
    public IReadOnlyList<T> All<T>()
        where T : class => FindTable(typeof(T))?.All<T>() ?? [];

    /// <summary>The objects of a type whose areas meet a rectangle, in order of id.</summary>
    public IReadOnlyList<T> Within<T>(Rect area)
        where T : class, IPlaced => FindTable(typeof(T))?.Within<T>(area) ?? [];

    /// <summary>
    /// The modules and the types between them in Graphviz's DOT language, with how often each has run and for how long.
    /// </summary>
    public string ToDot() => DotWriter.Write(Scheduler.Runners);

    /// <summary>The table of a type, which is made if there is none.</summary>
    internal Table TableOf(Type type)
    {
        if (!tables.TryGetValue(type, out Table? table))
        {
            table = new Table(type, indexCell);
            tables[type] = table;
        }
        return table;
    }

    /// <summary>Makes no table, so that modules on several threads can read at once.</summary>
    Table? FindTable(Type type) => tables.GetValueOrDefault(type);

    Fact FactOf(Type type, string id) => TableOf(type).FactOf(id);

    /// <summary>Notes what readers see of a fact, before its first change since the board was settled.</summary>
    void Touch(Fact fact)
    {
        if (fact.IsTouched)
            return;
        fact.IsTouched = true;
        fact.SettledValue = fact.Value;
        touched.Add(fact);
    }

    /// <summary>Starts a new list of changes, and lets go of the facts that nothing makes any more.</summary>
    void ForgetChanges()
    {
        foreach (Fact fact in touched)
        {
            fact.IsTouched = false;
            fact.SettledValue = null;
            if (!fact.IsClaimed)
                fact.Table.Facts.Remove(fact.Id);
        }
        touched.Clear();
    }
}
