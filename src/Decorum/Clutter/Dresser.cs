namespace Decorum.Clutter;

/// <summary>Puts small things on the surfaces of a room's items by their fills, and runs nets.</summary>
internal sealed class Dresser(Space space)
{
    /// <summary>
    /// One for each net that is running: what a net places may have a fill that requires another net.
    /// </summary>
    readonly List<NetRunner> runners = [];

    IReadOnlyDictionary<string, Fill> fills = null!;
    int maxDepth;
    int running;

    /// <summary>How many required fills are being laid, one inside another.</summary>
    int nesting;

    public Space Space => space;

    public Dials Dials { get; private set; }

    public void Reset(IReadOnlyDictionary<string, Fill> knownFills, Dials dials, int depth)
    {
        fills = knownFills;
        Dials = dials;
        maxDepth = depth;
        running = 0;
        nesting = 0;
    }

    /// <summary>Places an item with what its fill requires, or leaves the space as it was.</summary>
    public Verdict TryPlace(in Placement item)
    {
        if (FillNamed(item.Fill) is not { Layers.HasRequired: true })
            return space.TryPlace(item);

        Space.Mark before = space.Now;
        Verdict verdict = space.TryPlace(item);
        if (!verdict.Accepted)
            return verdict;
        Laid laid = LayRequired(before.Items);
        if (!laid.Failed)
            return verdict;
        space.Rollback(before);
        return new Verdict(Refusal.Fill, laid.Reason);
    }

    /// <summary>Lays the required layers of an item's fill. After a failure, the caller rolls back.</summary>
    public Laid LayRequired(int item)
    {
        if (FillNamed(space.Items[item].Fill) is not { Layers.HasRequired: true } fill)
            return default;
        if (nesting > maxDepth)
        {
            string reason = Invariant($"required fills nest more than {maxDepth} deep here; raise the depth");
            space.Note(new Note(item, fill.Name, Unmet: true, reason));
            return default;
        }

        nesting++;
        Laid laid = fill.Layers.LayRequired(JobFor(fill, item) with { Dials = Dials.ForRequired });
        nesting--;
        return laid;
    }

    /// <summary>
    /// Lays every optional layer in the room, and then those of the things that this adds. It pauses after each fill,
    /// to give its name.
    /// </summary>
    public IEnumerable<string> LayTheRest()
    {
        for (int item = 0; Dials.Clutter > 0 && item < space.Items.Count; item++)
        {
            if (space.Items[item] is { IsDressed: true } or { Body.Surfaces.Length: 0 } || HostsUnder(item) >= maxDepth)
                continue;
            if (LayOptional(item) is { } fill)
                yield return fill.Name;
        }
    }

    /// <summary>Lays the optional layers of an item's fill, and returns that fill if it has one.</summary>
    public Fill? LayOptional(int item)
    {
        Fill? fill = FillNamed(space.Items[item].Fill);
        fill?.Layers.LayOptional(JobFor(fill, item));
        return fill;
    }

    public bool HasFill(string name) => fills.ContainsKey(name);

    /// <summary>Runs a net over the room's anchors, and those of every item in it.</summary>
    public Laid RunOnRoom(in NetJob job, AnchorSpacing spacing)
    {
        RefList<AnchorPoint> start = NextRunner().Begin();
        Anchors.OfRoom(space.Site, spacing, start);
        for (int item = 0; item < space.Items.Count; item++)
            Anchors.OfItem(space, item, start);
        return Run(job);
    }

    /// <summary>
    /// Runs a net over the anchors of the item that owns the job, or over those on one surface of it.
    /// </summary>
    public Laid RunOnItem(in NetJob job, Surface? only)
    {
        RefList<AnchorPoint> start = NextRunner().Begin();
        Anchors.OfItem(space, job.Owner, start);
        for (int index = start.Count - 1; only is not null && index >= 0; index--)
        {
            if (ReferenceEquals(start[index].Surface, only))
                continue;
            start.Count--;
            start[index] = start[start.Count];
        }
        return Run(job);
    }

    NetRunner NextRunner()
    {
        if (runners.Count == running)
            runners.Add(new NetRunner(this));
        return runners[running];
    }

    /// <summary>A net that lacks something important is undone.</summary>
    Laid Run(in NetJob job)
    {
        Space.Mark before = space.Now;
        NetRunner runner = runners[running];
        running++;
        Laid laid = runner.Run(job);
        running--;
        if (laid.Failed)
            space.Rollback(before);
        return laid;
    }

    FillJob JobFor(Fill fill, int item) =>
        new(this, fill, item, space.Items[item].Setting, Dials, space.Items[item].Draws);

    public Fill? FillNamed(string? name) => name is not null && fills.TryGetValue(name, out Fill? fill) ? fill : null;

    int HostsUnder(int item) => space.Items[item].Host < 0 ? 0 : 1 + HostsUnder(space.Items[item].Host);
}
