namespace Decorum.Blackboard;

/// <summary>One object of a board, through all its versions.</summary>
internal sealed class Fact(Table table, string id)
{
    public Table Table { get; } = table;

    public string Id { get; } = id;

    /// <summary>Who has made it, and as what. One put by hand has no maker and comes first, then that of the earliest module.</summary>
    public List<(Activation? Maker, object Value)> Claims { get; } = new(1);

    /// <summary>As it was made, and then after each modifier of its type.</summary>
    public object?[] Stages { get; } = new object[table.Revisers.Count + 1];

    /// <summary>What readers see.</summary>
    public object? Value { get; set; }

    /// <summary>It is among the board's changes, and this is what readers saw before them.</summary>
    public (bool Changed, object? Value) Before { get; set; }

    /// <summary>The input from which it was made.</summary>
    public Fact? Parent { get; set; }
}

/// <summary>A module with one input: what it read and made when it last ran.</summary>
internal sealed class Activation(Runner runner, Fact input)
{
    public Runner Runner { get; } = runner;

    public Fact Input { get; } = input;

    public List<Watch> Reads { get; set; } = [];

    public List<Fact> Made { get; set; } = [];

    public bool Waiting { get; set; }
}

/// <summary>A query that was asked: for one key, in an area, or of everything.</summary>
internal sealed class Watch(Type type, object? key, Rect? area, Func<object, bool>? filter)
{
    public Type Type { get; } = type;

    public object? Key { get; } = key;

    public Rect? Area { get; } = area;

    public Activation Asker { get; set; } = null!;

    public bool Minds(object? value) =>
        value is not null
        && (Area is not { } within || within.Meets(((IPlaced)value).Area))
        && filter?.Invoke(value) != false;
}

/// <summary>A module on a board, with its activations and what it has been seen to read and make.</summary>
internal sealed class Runner(Module module, int index)
{
    public Module Module { get; } = module;

    public int Index { get; } = index;

    public Dictionary<string, Activation> Activations { get; } = [];

    public List<Activation> Queue { get; } = [];

    public HashSet<Type> Reads { get; } = [];

    public HashSet<Type> Makes { get; } = [];

    /// <summary>For a modifier, its place among those of its type.</summary>
    public int Stage { get; set; }

    public int Runs { get; set; }

    public int Merged { get; set; }

    public TimeSpan Time { get; set; }
}
