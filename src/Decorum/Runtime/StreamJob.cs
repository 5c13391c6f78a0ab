namespace Decorum.Runtime;

/// <summary>The making of one node, which either thread may step. Its results are only read once it is done.</summary>
internal sealed class StreamJob
{
    readonly IEnumerator<bool> steps;
    volatile bool cancelled;

    /// <summary>Set after the results, so that a thread which sees it sees them too.</summary>
    volatile bool done;

    public StreamJob(Streamable place, Furnisher furnisher, long seed) =>
        steps = Steps(place, furnisher, seed).GetEnumerator();

    public bool InBackground { get; private set; }

    public bool IsDone => done;

    /// <summary>The result for a group.</summary>
    public List<StreamNode> Parts { get; } = [];

    /// <summary>The result for a room.</summary>
    public (SceneRoom Room, Item[] Items)? Furnished { get; private set; }

    /// <summary>What stopped it, kept to be raised on the streamer's thread.</summary>
    public Exception? Error { get; private set; }

    /// <summary>Stops the background thread at the end of its step.</summary>
    public void Cancel() => cancelled = true;

    /// <summary>Does one small piece of the work, on the caller's thread.</summary>
    public void Step()
    {
        try
        {
            done = !steps.MoveNext();
        }
        catch (Exception error)
        {
            Error = error;
            done = true;
        }
    }

    public void StartInBackground()
    {
        InBackground = true;
        Task.Run(() =>
        {
            while (!done && !cancelled)
                Step();
        });
    }

    /// <summary>Each yield is a point at which the work can pause. Its value means nothing.</summary>
    IEnumerable<bool> Steps(Streamable place, Furnisher furnisher, long seed)
    {
        foreach (Streamable part in place.Parts?.Invoke(furnisher, seed) ?? [])
        {
            Parts.Add(new StreamNode(part));
            yield return true;
        }
        foreach (var furnished in place.Furnish?.Invoke(furnisher, seed) ?? [])
        {
            Furnished = furnished;
            yield return true;
        }
    }
}
