namespace Decorum.Blackboard;

/// <summary>A module on a board, with its activations and what it has been seen to read and make.</summary>
internal sealed class Runner(Module module, int index)
{
    public Module Module { get; } = module;

    /// <summary>Its place in the board's list of modules.</summary>
    public int Index { get; } = index;

    /// <summary>By the id of their input.</summary>
    public Dictionary<string, Activation> Activations { get; } = [];

    /// <summary>The activations that have been woken since it last ran.</summary>
    public List<Activation> Queue { get; } = [];

    public bool IsWaiting => Queue.Exists(activation => activation.Waiting);

    public HashSet<Type> Reads { get; } = [];

    public HashSet<Type> Makes { get; } = [];

    /// <summary>For a modifier, its place among those of its type.</summary>
    public int Stage { get; set; }

    public int Runs { get; set; }

    /// <summary>How many runs were saved by being cancelled, or folded into one that was waiting.</summary>
    public int MergedRuns { get; set; }

    /// <summary>All the time spent in its module.</summary>
    public TimeSpan Time { get; set; }

    /// <summary>What its module is given of a fact. A modifier sees it as the one before left it.</summary>
    public object? InputFrom(Fact fact) => Module.IsModifier ? fact.Stages[Stage] : fact.Value;

    /// <summary>Has the module run on an input. If it is waiting to already, the two runs are one.</summary>
    public void Wake(Fact input)
    {
        if (!Activations.TryGetValue(input.Id, out Activation? activation))
        {
            activation = new Activation(this, input);
            Activations[input.Id] = activation;
        }
        if (activation.Waiting)
            MergedRuns++;
        else
            Queue.Add(activation);
        activation.Waiting = true;
    }

    /// <summary>Notes the types that a run read and made, and says whether any is new.</summary>
    public bool LearnDependencies(Work work)
    {
        bool anyNew = false;
        foreach (Watch watch in work.Reads)
            anyNew |= Reads.Add(watch.Type);
        foreach (Work.Output output in work.Outputs)
            anyNew |= Makes.Add(output.Type);
        return anyNew;
    }
}
