namespace Decorum.Clutter;

/// <summary>Fires a net until no transition is live.</summary>
internal sealed class NetRunner(Dresser dresser)
{
    readonly Space space = dresser.Space;
    readonly NetItems items = new(dresser);

    public Marking Marking { get; } = new(dresser.Space);

    /// <summary>The list to which the caller adds the anchors that the next run starts with.</summary>
    public RefList<AnchorPoint> Begin()
    {
        Marking.Anchors.Count = 0;
        return Marking.Anchors;
    }

    /// <summary>After a failure, the caller rolls back.</summary>
    public Laid Run(NetJob job)
    {
        int firstItem = space.Items.Count;
        job = job with { MatchFrom = job.MatchFrom ?? firstItem };
        Marking.Reset(job.Net);
        foreach (Edge edge in job.Net.Creators)
            space.Conditions.Limit(edge.Quota);

        Laid fired = FireAll(job);
        if (fired.Failed)
            return fired;
        Laid important = ImportantEdges.Check(job.Net, Marking, space, firstItem);
        if (important.Failed || !job.MustCreate || space.Items.Count > firstItem)
            return important;
        return Laid.Lacks($"the net \"{job.Net.Name}\" created nothing, for want of anchors, props or room");
    }

    /// <summary>Returns the first failure of an important edge.</summary>
    Laid FireAll(in NetJob job)
    {
        Net net = job.Net;
        List<Firing>? firings = space.Journal is null ? null : [State(net, fired: -1)];
        HashSet<int>? stillFiring = null;
        Laid first = default;
        for (int step = 0; Pick(net, job.Draws.For(step)) is { } live; step++)
        {
            // What fires in the second half of a run that never stops is its loop.
            if (step >= Limits.Firings / 2)
            {
                stillFiring ??= [];
                stillFiring.Add(live);
            }
            if (step == Limits.Firings)
                throw NeverStops(net, stillFiring!);

            Laid laid = Fire(job, net.Transitions[live], job.Draws.For(step).For("fire"));
            first = first.Failed ? first : laid;
            firings?.Add(State(net, live));
        }
        space.Journal?.Runs.Add(new NetRun(net.Name, job.Owner, firings!));
        return first;
    }

    /// <summary>
    /// Picking a live transition evenly, and firing it by its chance or else picking again, comes to one weighted race.
    /// </summary>
    int? Pick(Net net, Draws draws)
    {
        int? winner = null;
        double bestTime = double.PositiveInfinity;
        for (int index = 0; index < net.Transitions.Length; index++)
        {
            Transition transition = net.Transitions[index];
            if (!Marking.IsLive(transition, draws))
                continue;
            double time = draws.For(transition.Key).Race(transition.Chance);
            if (time < bestTime)
            {
                winner = index;
                bestTime = time;
            }
        }
        return winner;
    }

    Laid Fire(in NetJob job, Transition transition, Draws draws)
    {
        Span<int> tokens = stackalloc int[transition.Inputs.Length];
        Marking.Take(transition, draws, tokens);

        Laid first = default;
        for (int input = 0; input < tokens.Length; input++)
        {
            Edge edge = transition.Inputs[input];
            if (edge.Create is null)
            {
                Marking.Give(edge.To, tokens[input]);
                continue;
            }
            Laid laid = Create(job, transition, edge, tokens[input], draws.For(input));
            first = first.Failed ? first : laid;
        }
        foreach (int place in transition.Makes)
            Marking.GivePlain(place);
        return first;
    }

    /// <summary>It is only a failure if an important edge creates nothing.</summary>
    Laid Create(in NetJob job, Transition transition, Edge edge, int token, Draws draws)
    {
        int item = space.Items.Count;
        if (edge.Quota is { } quota && space.Conditions.IsFull(quota))
            return default;

        RefusalTally? refusals = edge.Important && space.Tracing ? new RefusalTally() : null;
        var order = new NetItems.Order(job, transition, edge, refusals);
        bool placed = items.TryLand(order, Marking.Anchors[token], draws);
        if (!placed && edge.Important)
            placed = TryOtherAnchors(order, token, draws);

        if (placed)
            Marking.GiveAnchorsOf(item, edge.To);
        if (placed || !edge.Important)
            return default;
        if (refusals is null)
            return Laid.Lacks(null);
        string cause = refusals.IsEmpty ? WhyNoProp(job, edge) : refusals.ToString();
        return Laid.Lacks($"the net \"{job.Net.Name}\" could not place {edge.Create}: {cause}");
    }

    /// <summary>
    /// Tries each anchor that an edge could have taken. The one that serves is swapped for the one that did not.
    /// </summary>
    bool TryOtherAnchors(in NetItems.Order order, int token, Draws draws)
    {
        int from = 0;
        while (Marking.Find(order.Edge, from) is { } position)
        {
            AnchorPoint anchor = Marking.Anchors[Marking.TokenAt(order.Edge, position)];
            if (items.TryLand(order, anchor, draws.For(position)))
            {
                Marking.TokenAt(order.Edge, position) = token;
                return true;
            }
            from = position + 1;
        }
        return false;
    }

    string WhyNoProp(in NetJob job, Edge edge)
    {
        Choice[] choices = job.Setting.Choices(edge.Create!);
        bool anyLeft = choices.Any(choice => !choice.Unique || space.Used[choice.Family] == 0);
        return anyLeft ? "every prop for it is too tall for its anchors" : EmptyAnswer.Why(job.Setting, edge.Create!);
    }

    Firing State(Net net, int fired) =>
        new(fired, [.. Enumerable.Range(0, net.Places.Count).Select(Marking.NamesIn)], space.Items.Count);

    static DecorumException NeverStops(Net net, HashSet<int> stillFiring)
    {
        IEnumerable<string> loop = net.Transitions.Where((_, index) => stillFiring.Contains(index)).Select(t => t.Name);
        return new DecorumException(
            net.Source,
            Invariant($"the net \"{net.Name}\" was still firing after {Limits.Firings} steps, ")
                + $"in the loop {string.Join(" > ", loop)}. Make one of these use up a token, or give it an \"unless\"."
        );
    }
}
