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
    /// <summary>If it applies and its chance comes up, its least count is placed, or else it has failed.</summary>
    public bool Required { get; init; }

    /// <summary>
    /// It is required only because something inside it is, so it does not fail when that does not apply.
    /// </summary>
    public bool Promoted { get; init; }

    /// <summary>
    /// It holds something that the room must not lack, so an item that has it as a companion is required too.
    /// </summary>
    public bool Important { get; init; }

    public Stage Stage { get; init; } = Stage.Furniture;

    public ByDepth Chance { get; init; } = ByDepth.One;

    /// <summary>Its odds among the choices of a one-of.</summary>
    public ByDepth Weight { get; init; } = ByDepth.One;

    public Interval? Count { get; init; }

    /// <summary>Square metres of room for each copy.</summary>
    public double? Per { get; init; }

    /// <summary>It adds no optional copy once the room is this full, as a share of what the recipe allows.</summary>
    public double? Until { get; init; }

    /// <summary>All its copies are alike.</summary>
    public bool Matching { get; init; }

    /// <summary>The most of it that a room holds.</summary>
    public Quota? Quota { get; init; }

    /// <summary>The room areas in which it applies.</summary>
    public Interval Area { get; init; } = Interval.Any;

    /// <summary>The depths in the level at which it applies.</summary>
    public Interval Depth { get; init; } = Interval.Any;

    /// <summary>The room styles in which it applies, and what the level must make of the room.</summary>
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

    /// <summary>The requests for its own items, as against their companions.</summary>
    public abstract IEnumerable<Want> Leads { get; }

    /// <summary>The quotas of the fill or the net that it names.</summary>
    protected virtual IEnumerable<Quota> NamedQuotas => [];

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
        double depth = solver.Space.Site.Room.Depth;
        bool comesUp = ComesUp(above.Fate, depth) || (!above.HasParent && HasPin(solver));
        if (!comesUp)
        {
            string? reason = solver.Space.Tracing
                ? Invariant($"its chance of {Chance.At(depth):0.###} did not come up")
                : null;
            solver.NoteSkipped(this, above.Parent, Outcome.Nothing(reason));
            return Outcome.Nothing(reason: null);
        }

        int? firstToMatch = Matching ? solver.Space.Items.Count : null;
        Request request = above with
        {
            Setting = above.Setting.With(Change),
            Draws = above.Draws.For(Key),
            Fate = above.Fate.For(Key),
            MatchFrom = above.MatchFrom ?? firstToMatch,
            Essential = above.Essential && Required,
        };
        return PlaceCopies(solver, request);
    }

    /// <summary>Whether the room is of a size and a style for it, and lacks what would rule it out.</summary>
    public bool AppliesIn(Space space, Setting setting) =>
        Suits(space.Site, setting) && (Unless is null || !space.Holds(Unless));

    /// <summary>
    /// Adds its quotas, and those of the rules inside it, if the room is of a size and a style for it.
    /// </summary>
    public void ListQuotas(Site site, Setting above, List<Quota> into)
    {
        if (!Suits(site, above))
            return;
        if (Quota is not null)
            into.Add(Quota);
        into.AddRange(NamedQuotas);
        foreach (Rule inner in Inner)
            inner.ListQuotas(site, above.With(Change), into);
    }

    /// <summary>Whether it, or a rule inside it, has a quota.</summary>
    public bool HasQuotas() => AllRules.Any(rule => rule.Quota is not null || rule.NamedQuotas.Any());

    /// <summary>What it must stand in relation to, if the room does not hold that yet.</summary>
    public virtual Query? Awaited(Space space, Setting setting) => null;

    /// <summary>Whether it, or a rule inside it, could place something that answers a query.</summary>
    public bool Supplies(Query query, Setting setting)
    {
        IEnumerable<Choice> choices = AllRules.SelectMany(rule => rule.Leads).SelectMany(want => setting.Choices(want));
        return choices.Any(choice => choice.Forms.Any(query.Matches));
    }

    /// <summary>Whether its chance comes up, given the fate of the request that it serves.</summary>
    public bool ComesUp(Draws fate, double depth) =>
        Chance.At(depth) >= 1 || fate.For(Key).For("chance").Chance(Chance.At(depth));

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
        int misses = 0;
        for (int index = 0; total.Placed < wanted && misses < patience; index++)
        {
            bool needed = Required && total.Placed < least;
            if (!needed && StopsForFullRoom(solver, request))
            {
                total = total.Plus(Outcome.Failure("the room is full"));
                break;
            }

            if (!needed && Until is { } share && solver.IsAsFullAs(share))
                return total;

            Request one = request.ForCopy(index, Matching) with { Essential = request.Essential && needed };
            Outcome copy = TryCopy(solver, one);
            total = total.Plus(copy);
            if (copy.Failed)
                misses++;
        }

        int missing = request.HasParent && !IsAtLimit(solver.Space) ? wanted - total.Placed : 0;
        return Conclude(solver, request, total with { Lacking = total.Lacking + missing }, wanted, least);
    }

    /// <summary>Places one copy, or leaves the space as it was.</summary>
    protected Outcome TryCopy(Solver solver, in Request request)
    {
        RoomConditions conditions = solver.Space.Conditions;
        int counted = Quota is null ? 0 : conditions.Count(Quota);
        bool standsForPin = !request.HasParent && HasPin(solver);
        if (counted >= Quota?.Most && !standsForPin)
            return Outcome.Failure(solver.Space.Tracing ? $"the room has as many as it may, by {Quota}" : null);

        Solver.Mark before = solver.Now;
        int firstRejected = solver.RejectedSoFar;
        Outcome copy = PlaceCopy(solver, request);
        if (copy.Failed)
        {
            solver.Rollback(before);
            return copy with { Rejected = firstRejected..solver.RejectedSoFar };
        }

        // A group has no one item by which to be counted.
        if (Quota is not null && !standsForPin && conditions.Count(Quota) == counted)
            conditions.AddCopy(Quota);
        return copy;
    }

    protected bool IsAtLimit(Space space) => Quota is not null && space.Conditions.IsFull(Quota);

    /// <summary>How many copies the count or the room's area asks for; null if the rule gives neither.</summary>
    protected int? DrawCount(Site site, Draws fate)
    {
        if (Per is null && Count is null)
            return null;
        Draws draws = fate.For("count");
        if (Per is not { } share)
            return draws.Whole(Count!.Value);

        // The fraction of a share that is left over gives the odds of one more.
        double byArea = Math.Floor(site.Area / share + draws.Unit);
        Interval bounds = Count ?? new Interval(Required && !Promoted ? 1 : 0, Limits.Count);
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

    bool Suits(Site site, Setting setting) =>
        Area.Holds(site.Area)
        && Depth.Holds(site.Room.Depth)
        && (If is null || If.Matches(site.Room.WordsWith(setting.Style)));
}
