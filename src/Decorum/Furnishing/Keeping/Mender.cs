namespace Decorum.Furnishing;

/// <summary>How much of a room gives way to what it lacks.</summary>
internal enum Yielding
{
    /// <summary>Everything that can stay does, and the rest makes do with the room that is left.</summary>
    Nothing,

    /// <summary>What is required finds its place before ordinary items get theirs back.</summary>
    Ordinary,

    /// <summary>What is required is placed afresh, around the designer's items alone.</summary>
    Essential,
}

/// <summary>
/// Makes one attempt at mending a room: it places the kept items again in order of rank, lets each rule count those
/// that it made, and follows the rules for what is still lacking.
/// </summary>
internal sealed class Mender(KeptRoom kept, RoomJob job, Solver solver)
{
    readonly Space space = solver.Space;
    readonly Restorer restorer = new(solver.Space, job.Setting)
    {
        MayWade = kept.HasSameWater,
        IsTrusting = kept.IsOnlyMoved,
    };

    readonly Census census = new(solver, job.Setting);

    /// <summary>The rules that could have made each item of this attempt, once they have been looked for.</summary>
    List<PropRule>[]? makers;

    public KeptRoom Kept => kept;

    public Reviewer Reviewer { get; } = new(kept, job, solver.Space);

    public Yielding Yielding { get; set; }

    /// <summary>Whether kept items are held to their rules.</summary>
    public bool IsReviewing { get; set; }

    /// <summary>
    /// Places the pins and the kept items that go before the rules, and returns what the level still asks.
    /// </summary>
    public Brief Begin(Draws draws)
    {
        Reviewer.HasBarred = false;
        makers = null;
        space.Walkways.Reset(space.Site.Ways, Space.KeepSlack);
        foreach (KeptItem item in kept.Items)
        {
            item.Index = -1;
            item.Trouble = null;
            item.HasMetWalkway = false;
        }

        solver.Pins.Place(job.Setting, draws, kept.NewPins, small: false);
        Rank last = Yielding switch
        {
            Yielding.Nothing => Rank.Ordinary,
            Yielding.Ordinary => Rank.Essential,
            _ => Rank.Given,
        };
        Restore(item => RankOfGroup(item) <= last);
        if (kept.IsOnlyMoved)
            space.Rewalk(Space.KeepSlack);
        foreach (KeptItem item in kept.Items.Where(item => item.Index >= 0))
        {
            space.Items[item.Index].Draws = job.Draws.For(item.Item.Id);
            space.Items[item.Index].IsDressed = !kept.HasNewClutter;
        }
        solver.Pins.Place(job.Setting, draws, kept.NewPins, small: true);
        return job.Brief.With(job.Brief.Errands.Where(errand => !IsRun(errand)));
    }

    /// <summary>The rules that are to be followed, since they lack something or there may be new room for it.</summary>
    public Rule[] Lacking(Rule[] rules)
    {
        if (kept.Afresh is not null)
            return rules;

        if (Yielding == Yielding.Nothing && IsReviewing && !kept.Earlier.IsSaved)
        {
            makers = census.Makers(job.Recipe.Rules);
            Reviewer.Review(makers);
        }
        bool hasNewFloor = Yielding == Yielding.Nothing && kept.NewFloor is { Any: true };
        List<Rule> lacking = [];
        foreach (Rule rule in rules)
        {
            int before = solver.Pins.AdoptedCount;
            bool isShort = !kept.IsOnlyMoved && !census.IsMet(rule) && IsWorthTrying(rule);
            bool mayGrow = (hasNewFloor && !rule.Required) || HasNewPin(rule, before);
            if (isShort || mayGrow || Census.PropRules(rule).Any(Reviewer.IsToReplace))
            {
                solver.Pins.AdoptedCount = before;
                lacking.Add(rule);
            }
        }
        return Reviewer.HasBarred ? [] : [.. lacking];
    }

    /// <summary>Gives the items that had to wait for the rules what room is left, and all what they require.</summary>
    /// <param name="room">The request that the lines of the recipe serve.</param>
    public void Finish(in Request room)
    {
        if (Yielding == Yielding.Ordinary)
            Restore(item => item.Index < 0 && item.Trouble is null);
        else if (Yielding == Yielding.Essential)
            Restore(item => RankOfGroup(item) == Rank.Ordinary);
        if (kept.Afresh is null && !kept.Earlier.IsSaved && !Reviewer.HasBarred)
            new Completer(kept, solver, census).Run(makers ?? census.Makers(job.Recipe.Rules), room);
    }

    /// <summary>Whether a rule may look for a place for a new item at all.</summary>
    public bool MaySeek(PropRule rule, in Request request) => IsOwed(rule, request) || kept.NewFloor is { Any: true };

    /// <summary>
    /// Whether a new item may go somewhere. One that nothing requires goes only where there is new room.
    /// </summary>
    public bool MayAdd(PropRule rule, in Request request, in Box bounds) =>
        IsOwed(rule, request) || (kept.NewFloor is { Any: true } floor && floor.Holds(bounds));

    /// <summary>Whether something that is unmet now was met before, or was not asked for.</summary>
    public bool IsNew(in Note note) => note.Unmet && !kept.WasUnmet(note.What);

    static Rank RankOfGroup(KeptItem item) =>
        item.Leader is { } leader ? (Rank)Math.Min((int)item.Rank, (int)RankOfGroup(leader)) : item.Rank;

    bool IsOwed(PropRule rule, in Request request) =>
        kept.Afresh is not null
        || request.Essential
        || IsNewItem(request.Parent)
        || IsNewItem(request.Group)
        || Reviewer.IsToReplace(rule);

    /// <summary>The first unit of a run is its group before it is there.</summary>
    bool IsNewItem(int index) => index >= 0 && (index >= space.Items.Count || !space.Items[index].IsKept);

    /// <summary>
    /// Whether a pin that has just been placed stands for one of a rule's items, and so is owed companions.
    /// </summary>
    /// <param name="rule">A rule that the census has just counted.</param>
    /// <param name="adoptedBefore">How many items had been adopted before that.</param>
    bool HasNewPin(Rule rule, int adoptedBefore)
    {
        if (kept.NewPins.Count == 0)
            return false;
        if (rule.Required)
            return solver.Pins.AdoptedSince(adoptedBefore).Any(IsNewItem);
        return Census.PropRules(rule).Any(lead => solver.Pins.FindFor(lead, parent: -1) is { } pin && IsNewItem(pin));
    }

    /// <summary>The room that a hand edit has freed is not taken for what never fitted.</summary>
    bool IsWorthTrying(Rule rule) =>
        !kept.IsSameShape || !kept.Earlier.IsEdited || !rule.AllRules.Any(inner => kept.WasUnmet(inner.Name));

    /// <summary>A row that has moved up goes before what stands free, which can give way in any direction.</summary>
    void Restore(Func<KeptItem, bool> isDue) =>
        restorer.Restore([.. kept.Items.Where(isDue).OrderBy(item => item.Rank).ThenByDescending(IsInShuffledRow)]);

    static bool IsInShuffledRow(KeptItem item) => item is { WasAtWall: true, Slid: not null };

    /// <summary>Whether the room holds what the level has sent it to place.</summary>
    bool IsRun(Errand errand)
    {
        foreach (PropRule lead in Census.PropRules(errand.Rule))
        {
            if (solver.Pins.FindForErrand(lead, mayBeTaken: kept.Earlier.IsSaved) is not { } found)
                continue;
            solver.Pins.Adopt(found, lead);
            if (found >= 0)
                space.Items[found].Role = lead.Role;
            return true;
        }
        return false;
    }
}
