namespace Decorum.Furnishing;

/// <summary>Makes one attempt at a room. It follows a recipe's rules in order, and lends them its tools.</summary>
internal sealed class Solver
{
    /// <summary>
    /// A required rule makes do with these shares of its props' padding, in turn, before it gives up.
    /// </summary>
    static readonly double[] PaddingShares = [1, 0.5, 0];

    /// <summary>However much fixtures cover, the rest of the floor gets this share of its usual furniture.</summary>
    const double LeastShareBesideFixtures = 0.3;

    readonly Turns turns;
    readonly ErrandRunner errands;

    Setting setting = null!;
    Draws fate;

    public Solver(Space space, Dresser dresser)
    {
        Space = space;
        Dresser = dresser;
        Pins = new PinnedItems(space);
        Relations = new RelationScorer(space);
        Slots = new CompanionSlots(space);
        Props = new PropPlacer(this);
        Runs = new RunPlacer(this);
        errands = new ErrandRunner(this);
        turns = new Turns(space);
    }

    public Space Space { get; }

    public Dresser Dresser { get; }

    public PinnedItems Pins { get; }

    public RelationScorer Relations { get; }

    public CompanionSlots Slots { get; }

    public PropPlacer Props { get; }

    public RunPlacer Runs { get; }

    /// <summary>Null unless the room has been furnished before.</summary>
    public Mender? Mender { get; private set; }

    public Recipe Recipe { get; private set; } = null!;

    /// <summary>How deep companions nest.</summary>
    public int MaxDepth { get; private set; }

    /// <summary>The room's usual attempts have all left something unmet, so this one is to be unlike them.</summary>
    public bool IsRetry { get; private set; }

    /// <summary>How many wanted companions the room lacks.</summary>
    public int Lacking { get; private set; }

    /// <summary>Furniture and fixtures cover as much of the floor as the recipe allows.</summary>
    public bool IsFull => IsAsFullAs(1);

    /// <summary>How many refused poses the journal holds.</summary>
    public int RejectedSoFar => Space.Journal?.Rejected.Count ?? 0;

    public Mark Now => new(Space.Now, Pins.AdoptedCount);

    /// <summary>Whether furniture and fixtures cover some share of what the recipe allows.</summary>
    public bool IsAsFullAs(double share)
    {
        double area = Space.Site.Area;
        double fixtures = Space.Site.Fixtures.Covered;
        double least = LeastShareBesideFixtures * Recipe.Full * (area - fixtures);
        return Space.Covered >= share * Math.Max(least, Recipe.Full * area - fixtures);
    }

    public void Rollback(in Mark mark)
    {
        Space.Rollback(mark.Space);
        Pins.AdoptedCount = mark.Adopted;
    }

    /// <summary>Whether an item has been placed or adopted since a mark.</summary>
    public bool HasAddedSince(in Mark mark) => Space.Items.Count > mark.Space.Items || Pins.AdoptedCount > mark.Adopted;

    /// <summary>Follows a recipe, pausing after each of its rules to give that rule's name.</summary>
    public IEnumerable<string> Run(RoomJob job, FurnishOptions options, int attempt)
    {
        Recipe = job.Recipe;
        MaxDepth = options.Depth;
        IsRetry = attempt >= options.Attempts;
        Lacking = 0;
        setting = job.Setting;
        fate = job.Draws.For("fate");
        foreach (Quota quota in job.Quotas)
            Space.Conditions.Limit(quota);

        Draws draws = job.Draws.For(attempt);
        Mender = job.Kept is null ? null : job.Mender ?? new Mender(job.Kept, job, this);
        Pins.Reset(setting, Recipe, job.Kept?.Deleted);
        if (Mender is null)
            Pins.Place(setting, draws);
        Brief brief = Mender?.Begin(draws) ?? job.Brief;
        Space.Warnings.AddRange(job.Brief.Warnings);
        if (Space.Site.Room.IsLeftAlone)
            yield break;
        if (brief.Concealer is not null)
            Concealment.Hang(this, brief.Concealer, OfRoom(draws));
        errands.PlaceNoted(brief, OfRoom(draws));

        Rule[] rules =
            brief.Errands.Count == 0 ? Recipe.Rules : [.. ErrandRunner.FurnitureRules(brief, setting), .. Recipe.Rules];
        foreach (Rule rule in RulesInTurn(Mender?.Lacking(rules) ?? rules, brief, draws))
        {
            Lacking += Follow(rule, draws);
            yield return rule.Name;
        }
        foreach (int pin in Pins.NotAdopted())
            LayRequiredOnPin(pin);
        Mender?.Finish(OfRoom(draws));
        errands.PlaceSmallThings(brief, OfRoom(draws));
        PlaceCertainSmallThings(draws);
    }

    /// <summary>Applies a rule that nothing above it can make room for, and lists it as unmet if it fails.</summary>
    public Outcome Insist(Rule rule, in Request request)
    {
        Mark before = Now;
        Outcome outcome = ApplyWithLessPadding(rule, request, before);
        if (outcome.Failed && Space.Site.Fixtures.OpenEdges.Length > 0)
            outcome = ApplyWithLessPadding(rule, request with { IsLastResort = true }, before);
        if (!outcome.Failed)
            return outcome;
        NoteUnmet(rule, parent: -1, outcome);
        return outcome with { Lacking = 0 };
    }

    Outcome ApplyWithLessPadding(Rule rule, in Request request, in Mark before)
    {
        Outcome outcome = default;
        foreach (double share in PaddingShares)
        {
            // The last try is not taken back: three of five required chairs are better than none.
            Rollback(before);
            outcome = rule.Apply(this, request with { PaddingShare = share });
            // A net keeps no padding, so it has none to give up.
            if (!outcome.Failed || rule is NetRule)
                break;
        }
        return outcome;
    }

    /// <summary>A pin stays even if it cannot hold what its fill requires.</summary>
    public void LayRequiredOnPin(int pin)
    {
        if (Space.Items[pin].IsDressed)
            return;
        Laid laid = Dresser.LayRequired(pin);
        if (laid.Failed)
            Space.Note(new Note(pin, "fill", Unmet: true, laid.Reason));
    }

    /// <summary>Records that a required rule has failed.</summary>
    public void NoteUnmet(Rule rule, int parent, in Outcome outcome) =>
        Space.Note(new Note(parent, rule.Name, Unmet: true, outcome.Reason, rule.Asks) { Rejected = outcome.Rejected });

    /// <summary>Records that something optional was left out, if anyone is going to ask.</summary>
    public void NoteSkipped(Rule rule, int parent, in Outcome outcome)
    {
        if (!Space.Tracing)
            return;
        var note = new Note(parent, rule.Name, Unmet: false, outcome.Reason, rule.Asks);
        Space.Note(note with { Rejected = outcome.Rejected });
    }

    /// <summary>
    /// The recipe's rules, stage by stage. One that waits for something comes as soon as that is there.
    /// </summary>
    IEnumerable<Rule> RulesInTurn(Rule[] rules, Brief brief, Draws draws)
    {
        turns.Reset(setting);
        for (Stage stage = Stage.Essential; stage <= Stage.Decoration; stage++)
        {
            foreach (Rule rule in turns.OfStage(rules, stage))
                yield return rule;
            if (stage != Stage.Essential)
                continue;
            PlaceCertainFurniture(draws);
            if (brief.Concealer is not null)
                Concealment.HangDecoys(this, brief.Concealer, OfRoom(draws));
        }
        foreach (Rule rule in turns.Rest())
            yield return rule;
    }

    /// <summary>Follows a line of the recipe, and returns how many companions its items lack.</summary>
    int Follow(Rule rule, Draws draws) => Insist(rule, OfRoom(draws)).Lacking;

    /// <summary>The request that the lines of the recipe serve.</summary>
    Request OfRoom(Draws draws) => new(setting, draws) { Essential = true, Fate = fate };

    /// <summary>Props with an affinity of 1 appear whether or not the recipe names them.</summary>
    void PlaceCertainFurniture(Draws draws)
    {
        foreach (Prop prop in setting.Always)
        {
            if (prop.Mount == Mount.Surface || prop.CompanionOnly || IsInRoom(prop))
                continue;
            Want want = setting.Catalogue.WantFor(prop);
            var rule = new RoomPropRule(prop.Name, Draws.Hash(prop.Name), default, want) { Required = true };
            Follow(rule, draws.For("always"));
        }
    }

    /// <summary>Small props with an affinity of 1 go on the first surface that takes them.</summary>
    void PlaceCertainSmallThings(Draws draws)
    {
        foreach (Prop prop in setting.Always)
        {
            if (prop.Mount != Mount.Surface || IsInRoom(prop))
                continue;
            var rule = new CompanionRule(prop.Name, Draws.Hash(prop.Name), default, setting.Catalogue.WantFor(prop))
            {
                Required = true,
                At = [Where.On],
                Align = Align.End,
            };
            if (!TryOnAnySurface(rule, draws))
                NoteUnmet(rule, parent: -1, Outcome.Failure("its affinity is 1, but no surface has room for it"));
        }
    }

    bool TryOnAnySurface(CompanionRule rule, Draws draws)
    {
        for (int host = 0; host < Space.Items.Count; host++)
        {
            var request = new Request(setting, draws.For(host)) { Parent = host };
            if (Space.Items[host].Body.Top is not null && !rule.Apply(this, request).Failed)
                return true;
        }
        return false;
    }

    bool IsInRoom(Prop prop) =>
        Space.Used[setting.Catalogue.Find(prop.Name)!.Family] > 0 || Pins.IsDeleted(setting.Catalogue.WantFor(prop));

    /// <summary>A moment to which the attempt can be taken back.</summary>
    internal readonly record struct Mark(Space.Mark Space, int Adopted);
}
