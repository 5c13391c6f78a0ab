namespace Decorum.Furnishing;

/// <summary>
/// One line of a recipe. This type decides whether the line applies and how many copies it asks for. Each kind of rule
/// derives from it, and says how one copy is proposed.
/// </summary>
/// <param name="Name">What it is called in ids and in reports.</param>
/// <param name="Key">Keys its randomness. It follows the name, so a new line leaves the others' draws alone.</param>
/// <param name="Source">Where it was written.</param>
internal abstract record Rule(string Name, ulong Key, Source Source)
{
    public bool Required { get; init; }

    public Stage Stage { get; init; } = Stage.Furniture;

    public double Chance { get; init; } = 1;

    /// <summary>Its odds among the choices of a one-of.</summary>
    public double Weight { get; init; } = 1;

    public Interval? Count { get; init; }

    /// <summary>Square metres of room for each copy.</summary>
    public double? Per { get; init; }

    /// <summary>The most items of this name that a room holds.</summary>
    public int Most { get; init; } = int.MaxValue;

    /// <summary>The room areas in which it applies.</summary>
    public Interval Area { get; init; } = Interval.Any;

    /// <summary>The room styles in which it applies.</summary>
    public Query? If { get; init; }

    /// <summary>It does not apply once the room holds something that matches.</summary>
    public Query? Unless { get; init; }

    /// <summary>What this rule, its companions and its surfaces change of the room's setting.</summary>
    public SettingChange? Change { get; init; }

    /// <summary>The rules that are written inside this one: its parts, or its companions.</summary>
    public virtual IEnumerable<Rule> Inner => [];

    /// <summary>This rule and those inside it, at any depth.</summary>
    public IEnumerable<Rule> AllRules => Inner.SelectMany(rule => rule.AllRules).Prepend(this);

    /// <summary>What it asks of the kit itself, for reports.</summary>
    public virtual Want? Asks => null;

    /// <summary>After so many copies in a row or apart have failed, no more are tried.</summary>
    protected virtual int Patience => 1;

    /// <summary>Places as many copies as the rule asks for, if it applies.</summary>
    /// <param name="solver">The attempt at the room.</param>
    /// <param name="above">The request that this rule serves. Its parent is this rule's parent.</param>
    public Outcome Apply(Solver solver, in Request above)
    {
        if (!AppliesIn(solver.Space, above.Setting))
            return Outcome.Nothing(reason: null);

        // A pinned item is there whatever the odds, and should get its companions.
        bool comesUp = Required || ComesUp(above.Fate) || (!above.HasParent && HasPin(solver));
        if (!comesUp)
        {
            string? reason = solver.Space.Tracing ? Invariant($"its chance of {Chance} did not come up") : null;
            solver.NoteSkipped(this, above.Parent, Outcome.Nothing(reason));
            return Outcome.Nothing(reason: null);
        }

        Request request = above with
        {
            Setting = above.Setting.With(Change),
            Draws = above.Draws.For(Key),
            Fate = above.Fate.For(Key),
            Same = null,
            Essential = above.Essential && Required,
        };
        return PlaceCopies(solver, request);
    }

    /// <summary>Whether the room is of a size and a style for it, and lacks what would rule it out.</summary>
    public bool AppliesIn(Space space, Setting setting)
    {
        if (!Area.Holds(space.Site.Area))
            return false;
        if (If is not null && !If.Matches(setting.Style))
            return false;
        return Unless is null || !Holds(space, Unless);
    }

    /// <summary>Whether its chance comes up, given the fate of the request that it serves.</summary>
    public bool ComesUp(Draws fate) => fate.For(Key).For("chance").Chance(Chance);

    /// <summary>Whether the designer has pinned an item that could stand for one of this rule's.</summary>
    public abstract bool HasPin(Solver solver);

    /// <summary>Proposes one copy. What a failed copy leaves in the space is taken back by the caller.</summary>
    protected abstract Outcome PlaceCopy(Solver solver, in Request request);

    /// <summary>Places copies until there are enough, the room is full, or they stop fitting.</summary>
    protected virtual Outcome PlaceCopies(Solver solver, in Request request)
    {
        int wanted = DrawCount(solver.Space.Site, request.Fate) ?? 1;
        int least = Math.Min(wanted, (int)(Count?.Min ?? 1));
        int patience = wanted > 1 ? Patience : 1;
        Outcome total = default;
        Body? same = null;
        int misses = 0;
        for (int index = 0; total.Placed < wanted && misses < patience; index++)
        {
            bool needed = Required && total.Placed < least;
            if (!needed && StopsForFullRoom(solver, request))
            {
                total = total.Plus(Outcome.Failure("the room is full"));
                break;
            }

            int first = solver.Space.Items.Count;
            Request one = request.ForCopy(index, Matches, same) with { Essential = request.Essential && needed };
            Outcome copy = TryCopy(solver, one);
            total = total.Plus(copy);
            if (copy.Failed)
                misses++;
            else if (Matches && solver.Space.Items.Count > first && solver.Space.Items[first].Parent < 0)
                same ??= solver.Space.Items[first].Body;
        }

        int missing = request.HasParent ? wanted - total.Placed : 0;
        return Conclude(solver, request, total with { Lacking = total.Lacking + missing }, wanted, least);
    }

    /// <summary>All its copies are the same prop.</summary>
    protected virtual bool Matches => false;

    /// <summary>Places one copy, or leaves the space as it was.</summary>
    protected Outcome TryCopy(Solver solver, in Request request)
    {
        if (Most < int.MaxValue && CountNamesakes(solver.Space) >= Most)
            return Outcome.Failure("the room has as many as it may");

        Solver.Mark before = solver.Now;
        int firstRejected = solver.RejectedSoFar;
        Outcome copy = PlaceCopy(solver, request);
        if (!copy.Failed)
            return copy;

        solver.Rollback(before);
        return copy with { Rejected = firstRejected..solver.RejectedSoFar };
    }

    /// <summary>How many copies the count or the room's area asks for; null if the rule gives neither.</summary>
    protected int? DrawCount(Site site, Draws fate)
    {
        Draws draws = fate.For("count");
        if (Per is not { } share)
            return Count is { } count ? draws.Whole(count) : null;

        // The fraction of a share that is left over gives the odds of one more.
        double byArea = Math.Floor(site.Area / share + draws.Unit);
        Interval bounds = Count ?? new Interval(Required ? 1 : 0, Limits.Count);
        return (int)bounds.Clamp(byArea);
    }

    /// <summary>Decides whether the copies that were placed are enough, and notes any shortfall.</summary>
    protected Outcome Conclude(Solver solver, in Request request, Outcome total, int wanted, int least)
    {
        total = total with { Failed = Required && total.Placed < least };
        if (total.Placed >= wanted)
            return total;

        if (solver.Space.Tracing && total.Placed > 0)
        {
            string reason = Invariant($"{total.Placed} of {wanted} were placed; for the next, {total.Reason}");
            total = total with { Reason = reason };
        }
        if (!total.Failed)
            solver.NoteSkipped(this, request.Parent, total);
        return total;
    }

    bool StopsForFullRoom(Solver solver, in Request request) =>
        !request.HasParent && Stage != Stage.Decoration && solver.IsFull && !HasPin(solver);

    int CountNamesakes(Space space)
    {
        int count = 0;
        foreach (ref readonly Placement item in space.Items.Span)
        {
            if (item.Parent < 0 && item.Name == Name)
                count++;
        }
        return count;
    }

    static bool Holds(Space space, Query query)
    {
        foreach (ref readonly Placement item in space.Items.Span)
        {
            if (query.Matches(item.Body.Prop))
                return true;
        }
        return false;
    }
}
