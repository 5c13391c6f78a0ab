namespace Decorum.Clutter;

/// <summary>Fires a net until no transition is live.</summary>
internal sealed class NetRunner(Space space)
{
    /// <summary>A token is an index into <see cref="anchors"/>, or this.</summary>
    const int Plain = -1;

    readonly RefList<AnchorPoint> anchors = new();
    readonly List<RefList<int>> marking = [];
    readonly RefList<int> taken = new();
    Net net = null!;
    Setting setting = null!;
    Draws runDraws;
    double skew;

    /// <summary>The important thing that the last run could not place, in words.</summary>
    public string? Missed { get; private set; }

    /// <summary>The list to which the caller adds the anchors that the next run starts with.</summary>
    public RefList<AnchorPoint> Begin()
    {
        anchors.Count = 0;
        return anchors;
    }

    /// <summary>The anchor names of the tokens in a place after a run, with null for a plain token.</summary>
    public IEnumerable<string?> TokensIn(int place) =>
        marking[place].Span.ToArray().Select(token => token == Plain ? null : anchors[token].Name);

    /// <summary>False when something important did not fit.</summary>
    public bool Run(Net toRun, Setting within, double jitterShare, Draws draws, int owner = -1)
    {
        (net, setting, skew, runDraws, Missed) = (toRun, within, jitterShare, draws, null);
        Mark();
        List<Firing>? firings = space.Journal is null ? null : [State(-1)];
        int[]? late = null;
        for (int firing = 0; Pick(draws.For(firing)) is >= 0 and var live; firing++)
        {
            if (firing >= Limits.Firings / 2)
                (late ??= new int[net.Transitions.Count])[live]++;
            if (firing == Limits.Firings)
                throw NeverStops(late!);
            Fire(net.Transitions[live], draws.For(firing).For("fire"));
            firings?.Add(State(live));
        }
        space.Journal?.Runs.Add(new NetRun(net.Name, owner, firings!));
        // An important item whose transition never fired for want of an anchor is missing too.
        foreach (Transition transition in net.Transitions)
        {
            foreach (Edge edge in transition.Inputs)
            {
                if (edge.Important && Starved(transition, edge))
                    Missed ??= $"the net \"{net.Name}\" found no anchor for {edge.Create}";
            }
        }
        return Missed is null;
    }

    Firing State(int fired) =>
        new(fired, [.. net.Places.Select((_, place) => TokensIn(place).ToArray())], space.Items.Count);

    void Mark()
    {
        for (int place = 0; place < net.Places.Count; place++)
        {
            if (marking.Count == place)
                marking.Add(new RefList<int>());
            marking[place].Count = 0;
            for (int i = 0; i < net.Places[place].Tokens; i++)
                marking[place].Add(Plain);
        }
        for (int i = 0; i < anchors.Count; i++)
            marking[net.Start].Add(i);
    }

    /// <summary>The transition waits on this edge alone, and a plain token is there to say that it was meant to fire.</summary>
    bool Starved(Transition transition, Edge edge) =>
        transition.Chance > 0
        && transition.Inputs.Length > 1
        && !Inhibited(transition)
        && Find(edge, 0) < 0
        && transition.Inputs.All(other =>
            ReferenceEquals(other, edge) || (Find(other, 0) is >= 0 and var at && marking[other.From][at] == Plain)
        );

    /// <summary>
    /// Picking a live transition evenly, and firing it by its chance or else picking again, comes to one weighted race.
    /// </summary>
    int Pick(Draws draws)
    {
        int winner = -1;
        double best = double.PositiveInfinity;
        for (int i = 0; i < net.Transitions.Count; i++)
        {
            Transition transition = net.Transitions[i];
            taken.Count = 0;
            if (
                transition.Chance > 0
                && !Inhibited(transition)
                && Bind(transition, 0, draws)
                && draws.For(transition.Key).Race(transition.Chance) is var time
                && time < best
            )
                (winner, best) = (i, time);
        }
        return winner;
    }

    bool Inhibited(Transition transition)
    {
        foreach (Edge edge in transition.Inhibitors)
        {
            if (Find(edge, 0) >= 0)
                return true;
        }
        return false;
    }

    /// <summary>Finds a different token for each input from this one on, and leaves their positions in <see cref="taken"/>.</summary>
    bool Bind(Transition transition, int input, Draws draws)
    {
        if (input == transition.Inputs.Length)
            return true;
        Edge edge = transition.Inputs[input];
        RefList<int> tokens = marking[edge.From];
        int passed = 0;
        for (
            int step = 0, start = draws.For(input).Below(tokens.Count), stride = Stride(tokens.Count, draws);
            step < tokens.Count;
            step++
        )
        {
            int at = (int)((start + (long)step * stride) % tokens.Count);
            if (!Lets(edge, tokens[at]) || IsTaken(transition, input, at))
                continue;
            taken.Add(at);
            if (Bind(transition, input + 1, draws))
                return true;
            taken.Count--;
            // Another token can only help when a later edge draws on the same place, and no more are needed than there are edges.
            if (++passed > transition.Inputs.Length || !DrawsAgain(transition, input))
                break;
        }
        return false;
    }

    /// <summary>A step that visits every token once, in an order that favours none of them for following a run of others.</summary>
    static int Stride(int count, Draws draws)
    {
        for (int stride = 1 + draws.For("stride").Below(count); ; stride++)
        {
            int a = stride,
                b = count;
            while (b > 0)
                (a, b) = (b, a % b);
            if (a == 1 || count == 0)
                return stride;
        }
    }

    static bool DrawsAgain(Transition transition, int input)
    {
        for (int later = input + 1; later < transition.Inputs.Length; later++)
        {
            if (transition.Inputs[later].From == transition.Inputs[input].From)
                return true;
        }
        return false;
    }

    bool IsTaken(Transition transition, int input, int at)
    {
        for (int earlier = 0; earlier < input; earlier++)
        {
            if (transition.Inputs[earlier].From == transition.Inputs[input].From && taken[earlier] == at)
                return true;
        }
        return false;
    }

    int Find(Edge edge, int from)
    {
        RefList<int> tokens = marking[edge.From];
        for (int at = from; at < tokens.Count; at++)
        {
            if (Lets(edge, tokens[at]))
                return at;
        }
        return -1;
    }

    bool Lets(Edge edge, int token)
    {
        if (token == Plain)
            return edge.Anchors.Length == 0 && edge.Of is null && edge.Create is null;
        ref readonly AnchorPoint anchor = ref anchors[token];
        return (edge.Anchors.Length == 0 || Array.IndexOf(edge.Anchors, anchor.Name) >= 0)
            && (edge.Of is null || (anchor.Owner >= 0 && edge.Of.Matches(space.Items[anchor.Owner].Body.Prop)));
    }

    void Fire(Transition transition, Draws draws)
    {
        taken.Count = 0;
        Bind(transition, 0, draws);
        Span<int> tokens = stackalloc int[transition.Inputs.Length];
        for (int i = 0; i < tokens.Length; i++)
        {
            RefList<int> place = marking[transition.Inputs[i].From];
            tokens[i] = place[taken[i]];
            place[taken[i]] = place[--place.Count];
            for (int later = i + 1; later < tokens.Length; later++)
            {
                if (transition.Inputs[later].From == transition.Inputs[i].From && taken[later] == place.Count)
                    taken[later] = taken[i];
            }
        }
        for (int i = 0; i < tokens.Length; i++)
        {
            Edge edge = transition.Inputs[i];
            if (edge.Create is null)
                Give(edge.To, tokens[i]);
            else
                Create(transition, edge, tokens[i], draws.For(i));
        }
        foreach (int place in transition.Makes)
            Give(place, Plain);
    }

    void Give(int place, int token)
    {
        if (place >= 0)
            marking[place].Add(token);
    }

    void Create(Transition transition, Edge edge, int token, Draws draws)
    {
        bool placed = Land(transition, edge, anchors[token], draws);
        // An important item tries the other anchors that its edge could have taken.
        for (int at = 0; !placed && edge.Important && (at = Find(edge, at)) >= 0; at++)
        {
            if (placed = Land(transition, edge, anchors[marking[edge.From][at]], draws.For(at)))
                marking[edge.From][at] = token;
        }
        if (!placed)
        {
            Missed ??= edge.Important ? $"the net \"{net.Name}\" could not place {edge.Create}" : null;
            return;
        }
        int first = anchors.Count;
        if (edge.To >= 0)
            Anchors.OfItem(space, space.Items.Count - 1, anchors);
        for (int i = first; i < anchors.Count; i++)
            Give(edge.To, i);
    }

    bool Land(Transition transition, Edge edge, AnchorPoint anchor, Draws draws)
    {
        Draws choosing = space.Rolled(edge.Matching ? runDraws.For(transition.Key) : draws.For("what"));
        var picks = new Picks(setting.Choices(edge.Create!), choosing, space.Used)
        {
            Room = anchor.Surface is { } surface ? new Vec3(9, surface.Headroom, 9) : new Vec3(1e9, 1e9, 1e9),
        };
        anchor = anchor with { Pose = anchor.Pose with { At = anchor.Pose.Point(edge.Shift) } };
        for (int pick = 0; pick < (edge.Important ? 8 : 2) && picks.Next() is { } body; pick++)
        {
            for (int attempt = 0; attempt < Jitter.Tries; attempt++)
            {
                // The last try is square on the anchor, where a snug fit has its best chance.
                Pose pose = anchor
                    .Landing(body, attempt < Jitter.Tries - 1 ? edge.Jitter.Times(skew) : default, draws.For(attempt))
                    .Turned(edge.Turn);
                Placement item = Mounted(body, pose, anchor, draws);
                (item.Fill, item.Origin) = (edge.Fill ?? item.Fill, choosing);
                item.Why = space.Tracing
                    ? $"\"{transition.Name}\" of the net \"{net.Name}\" ({edge.Source}) put {edge.Create} on a \"{anchor.Name}\" anchor"
                    : null;
                if (space.TryPlace(item) == Refusal.None)
                    return true;
            }
        }
        return false;
    }

    Placement Mounted(Body body, Pose pose, in AnchorPoint anchor, Draws draws)
    {
        Mount mount =
            anchor.Host >= 0 ? Mount.Surface
            : body.Prop.Mount is Mount.Wall or Mount.Ceiling ? body.Prop.Mount
            : Mount.Floor;
        return new Placement(
            body,
            Hanging.At(space.Site, body, pose, mount, anchor.Pose.Forward),
            body.Prop.Name,
            setting
        )
        {
            Mount = mount,
            Parent = anchor.Owner,
            Host = anchor.Host,
            Surface = anchor.Surface,
            Group = anchor.Owner < 0 ? -1 : space.Items[anchor.Owner].Group,
            Draws = draws.For("on it"),
        };
    }

    DecorumException NeverStops(int[] late) =>
        new(
            net.Source,
            Invariant(
                $"the net \"{net.Name}\" was still firing after {Limits.Firings} steps, in the loop {string.Join(" > ", net.Transitions.Where((_, i) => late[i] > 0).Select(transition => transition.Name))}. Make one of these use up a token, or give it an \"unless\"."
            )
        );
}
