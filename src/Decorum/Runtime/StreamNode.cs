namespace Decorum.Runtime;

/// <summary>How much of a place is wanted.</summary>
internal enum Detail
{
    None,
    Furniture,
    Clutter,
}

/// <summary>A streamable that a streamer has come upon, with as much of it as has been made.</summary>
internal sealed class StreamNode(Streamable place)
{
    public Streamable Place { get; } = place;

    public double Distance { get; set; }

    public Detail Wanted { get; set; }

    public List<StreamNode>? Children { get; set; }

    public Contents? Contents { get; set; }

    /// <summary>Every holding before this one is shown or hidden as it should be.</summary>
    public int Settled { get; set; }

    public Job? Job { get; set; }

    /// <summary>Making it failed, and is not tried again until the players have left.</summary>
    public bool Failed { get; set; }
}

/// <summary>The making of one node, which either thread may step. Its results are only read once it is done.</summary>
internal sealed class Job
{
    readonly IEnumerator<bool> steps;
    volatile bool cancelled,
        done;

    public Job(Streamable place, Furnisher furnisher, long seed) =>
        steps = Steps(place, furnisher, seed).GetEnumerator();

    public bool InBackground { get; private set; }

    public bool IsDone => done;

    public List<StreamNode> Parts { get; } = [];

    public (SceneRoom Room, Item[] Items)? Made { get; private set; }

    public Exception? Error { get; private set; }

    public void Cancel() => cancelled = true;

    public void Step()
    {
        try
        {
            done = !steps.MoveNext();
        }
        catch (Exception error)
        {
            (Error, done) = (error, true);
        }
    }

    public void Start()
    {
        InBackground = true;
        Task.Run(() =>
        {
            while (!done && !cancelled)
                Step();
        });
    }

    IEnumerable<bool> Steps(Streamable place, Furnisher furnisher, long seed)
    {
        foreach (Streamable part in place.Parts?.Invoke(furnisher, seed) ?? [])
        {
            Parts.Add(new StreamNode(part));
            yield return true;
        }
        foreach (var made in place.Make?.Invoke(furnisher, seed) ?? [])
        {
            Made = made;
            yield return true;
        }
    }
}
