namespace Decorum.Blackboard;

/// <summary>What has become of an object.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Before">Null if it was added.</param>
/// <param name="After">Null if it was deleted.</param>
public sealed record Change(string Id, object? Before, object? After);

/// <summary>
/// Typed objects, and the modules that make more from them. After any series of edits, <see cref="Settle"/> leaves what a
/// new board with the same inputs would hold, having redone only what depends on those edits. Use it from one thread.
/// </summary>
public sealed class Board
{
    readonly Dictionary<Type, Table> tables = [];
    readonly List<Fact> touched = [];
    readonly double cell;

    /// <param name="modules">Where dependencies leave the order open, they run as listed.</param>
    /// <param name="threads">How many runs of a module go at once. It changes no result.</param>
    /// <param name="indexCell">The side of a cell of the spatial index: about that of a usual query.</param>
    public Board(IEnumerable<Module> modules, int threads = 1, double indexCell = 256)
    {
        cell =
            indexCell > 0 && threads > 0
                ? indexCell
                : throw new DecorumException("a board's threads and index cell must be above 0.");
        Scheduler = new Scheduler(this, [.. modules.Select((module, i) => new Runner(module, i))], threads);
        foreach (Runner runner in Scheduler.Runners)
        {
            Table table = TableOf(runner.Module.Input);
            runner.Stage = table.Revisers.Count;
            (runner.Module.Revises ? table.Revisers : table.Consumers).Add(runner);
        }
        // Collectors run once, with the board as their input.
        Put("", this);
        Forget();
    }

    internal Scheduler Scheduler { get; }

    /// <summary>Adds or replaces an object. It overrides one of the same type and id that a module makes.</summary>
    public void Put<T>(string id, T value)
        where T : class => Claim(FactOf(typeof(T), id), null, value);

    /// <summary>Takes back what was put.</summary>
    public void Remove<T>(string id)
        where T : class => Claim(FactOf(typeof(T), id), null, null);

    /// <summary>Runs modules until nothing is left to do, and returns the net changes since the last call.</summary>
    /// <exception cref="DecorumException">Modules in a cycle never come to rest.</exception>
    public IReadOnlyList<Change> Settle()
    {
        Scheduler.Run();
        Change[] changes =
        [
            .. touched
                .Where(fact => !Equals(fact.Before.Value, fact.Value))
                .Select(fact => new Change(fact.Id, fact.Before.Value, fact.Value)),
        ];
        Forget();
        return changes;
    }

    /// <summary>The object of a type and an id, if there is one.</summary>
    public T? Find<T>(string id)
        where T : class => (T?)Existing(typeof(T))?.Facts.GetValueOrDefault(id)?.Value;

    /// <summary>Every object of a type, in order of id.</summary>
    public IReadOnlyList<T> All<T>()
        where T : class => Table.Values<T>(Existing(typeof(T))?.Facts.Values);

    /// <summary>The objects of a type whose areas meet a rectangle, in order of id.</summary>
    public IReadOnlyList<T> Within<T>(Rect area)
        where T : class, IPlaced => Existing(typeof(T))?.Within<T>(area) ?? [];

    /// <summary>The modules and the types between them in Graphviz's DOT language, with how often each has run and for how long.</summary>
    public string ToDot() => ModuleGraph.Dot(Scheduler.Runners);

    internal Table? Existing(Type type) => tables.GetValueOrDefault(type);

    internal Table TableOf(Type type) => Existing(type) ?? (tables[type] = new Table(type, cell));

    /// <summary>Takes in what a run read, in place of what the last one did.</summary>
    internal void Listen(Activation activation, Work work)
    {
        foreach (Watch watch in activation.Reads)
            tables[watch.Type].End(watch);
        foreach (Watch watch in activation.Reads = work.Reads)
        {
            watch.Asker = activation;
            TableOf(watch.Type).Begin(watch);
        }
    }

    /// <summary>The same for what it made.</summary>
    internal void Commit(Activation activation, Work work)
    {
        List<Fact> old = activation.Made;
        activation.Made = work.Made.ConvertAll(made => FactOf(made.Type, made.Id));
        for (int i = 0; i < work.Made.Count; i++)
            Claim(activation.Made[i], activation, work.Made[i].Value);
        foreach (Fact dropped in old.Count == 0 ? old : old.Except(activation.Made))
            Claim(dropped, activation, null);
        if (activation.Runner.Module.Revises)
            SetStage(activation.Input, activation.Runner.Stage + 1, work.Revised);
    }

    /// <summary>Undoes a module's work on an input. A run that was waiting is cancelled.</summary>
    internal void Retire(Runner runner, Fact input)
    {
        if (!runner.Activations.Remove(input.Id, out Activation? activation))
            return;
        runner.Merged += activation.Waiting ? 1 : 0;
        activation.Waiting = false;
        var nothing = new Work(this, input);
        Listen(activation, nothing);
        Commit(activation, nothing);
    }

    /// <summary>Has a module run on an input. If it is waiting to already, the two runs are one.</summary>
    internal static void Wake(Runner runner, Fact input)
    {
        Activation activation = runner.Activations.TryGetValue(input.Id, out Activation? known)
            ? known
            : runner.Activations[input.Id] = new Activation(runner, input);
        if (activation.Waiting)
            runner.Merged++;
        else
            runner.Queue.Add(activation);
        activation.Waiting = true;
    }

    void Touch(Fact fact)
    {
        if (fact.Before.Changed)
            return;
        fact.Before = (true, fact.Value);
        touched.Add(fact);
    }

    void Forget()
    {
        foreach (Fact fact in touched)
        {
            fact.Before = default;
            if (fact.Claims.Count == 0)
                fact.Table.Facts.Remove(fact.Id);
        }
        touched.Clear();
    }

    Fact FactOf(Type type, string id) =>
        TableOf(type) is var table && table.Facts.TryGetValue(id, out Fact? known)
            ? known
            : table.Facts[id] = new Fact(table, id);

    void Claim(Fact fact, Activation? maker, object? value)
    {
        Touch(fact);
        fact.Table.Stirrings++;
        Activation? was = fact.Claims.Count > 0 ? fact.Claims[0].Maker : null;
        int rank = 0;
        while (
            maker is not null
            && rank < fact.Claims.Count
            && (fact.Claims[rank].Maker is not { } rival || Precedes(rival, maker))
        )
            rank++;
        if (rank < fact.Claims.Count && fact.Claims[rank].Maker == maker)
            fact.Claims.RemoveAt(rank);
        if (value is not null)
            fact.Claims.Insert(rank, (maker, value));
        var (winner, made) = fact.Claims.Count > 0 ? fact.Claims[0] : default;
        SetStage(fact, 0, made);
        if (winner != was && fact.Value is not null)
            Publish(fact, fact.Value);

        static bool Precedes(Activation a, Activation b) =>
            a.Runner == b.Runner ? string.CompareOrdinal(a.Input.Id, b.Input.Id) < 0 : a.Runner.Index < b.Runner.Index;
    }

    void SetStage(Fact fact, int stage, object? value)
    {
        if (Equals(fact.Stages[stage], value))
            return;
        fact.Stages[stage] = value;
        if (stage == fact.Table.Revisers.Count)
            Publish(fact, value);
        else if (value is null)
            Retire(fact.Table.Revisers[stage], fact);
        else
            Wake(fact.Table.Revisers[stage], fact);
    }

    void Publish(Fact fact, object? value)
    {
        Fact? parent = value is null ? null : fact.Claims.FirstOrDefault().Maker?.Input;
        if (ReferenceEquals(value, fact.Value) && parent == fact.Parent)
            return;
        Touch(fact);
        foreach (Watch watch in fact.Table.Publish(fact, value, parent))
            Wake(watch.Asker.Runner, watch.Asker.Input);
        foreach (Runner consumer in fact.Table.Consumers)
        {
            if (value is null)
                Retire(consumer, fact);
            else
                Wake(consumer, fact);
        }
    }
}
