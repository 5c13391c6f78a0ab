namespace Decorum.Furnishing;

/// <summary>What came of a rule.</summary>
/// <param name="Placed">How many things it placed.</param>
/// <param name="Lacking">How many things it wanted and did not get, their companions included.</param>
/// <param name="Failed">It is required, and placed fewer than its least count.</param>
internal readonly record struct Outcome(int Placed, int Lacking, bool Failed);

/// <summary>Makes one attempt at a room: decides which rules apply and how often, and has each thing placed.</summary>
internal sealed class Solver
{
    readonly Space space;
    readonly Dresser dresser;
    readonly RunPlacer runs;
    readonly RefList<Slot> slots = new();
    Recipe recipe = null!;
    Draws fate;

    /// <summary>The poses of the journal that were tried for the last thing that failed.</summary>
    Range rejected;

    public Solver(Space space, Dresser dresser)
    {
        (this.space, this.dresser) = (space, dresser);
        Items = new ItemPlacer(space, this, dresser);
        runs = new RunPlacer(space, this);
    }

    public ItemPlacer Items { get; }

    /// <summary>Why the last thing that failed did. Only worded while tracing.</summary>
    public string? Failure { get; set; }

    /// <summary>The pinned items that a rule has taken as its own.</summary>
    public RefList<int> Adopted { get; } = new();

    /// <summary>How many wanted companions the room lacks.</summary>
    public int Lacking { get; private set; }

    /// <summary>Follows a recipe, pausing after each of its rules to give that rule's name.</summary>
    public IEnumerable<string> Run(Recipe toFollow, Setting setting, int maxDepth, Draws room, int attempt)
    {
        (recipe, fate, rejected, Adopted.Count) = (toFollow, room.For("fate"), default, 0);
        Draws draws = room.For(attempt);
        Items.Reset(recipe.Spacing, maxDepth);
        Pins.Place(space, setting, draws);
        Lacking = 0;
        for (Stage stage = Stage.Essential; stage <= Stage.Decoration; stage++)
        {
            foreach (Rule rule in recipe.Rules)
            {
                if (rule.Stage != stage)
                    continue;
                Lacking += Follow(rule, setting, draws);
                yield return rule.Name;
            }
            if (stage == Stage.Essential)
                PlaceAlways(setting, draws, onSurfaces: false);
        }
        PlaceAlways(setting, draws, onSurfaces: true);
    }

    /// <summary>Places as many as a rule asks for, if it applies.</summary>
    /// <param name="rule">The rule.</param>
    /// <param name="above">The request that this one serves. Its parent is this one's parent.</param>
    public Outcome Apply(Rule rule, in Request above)
    {
        Draws draws = above.Draws.For(rule.Key);
        if (!Applies(rule, above.Setting))
            return default;
        if (
            !rule.Required
            && !above.Fate.For(rule.Key).For("chance").Chance(rule.Chance)
            && !(above.Parent < 0 && HasPinFor(rule))
        )
        {
            rejected = default;
            Skip(rule, above.Parent, space.Tracing ? Invariant($"its chance of {rule.Chance} did not come up") : null);
            return default;
        }
        var request = above with
        {
            Rule = rule,
            Setting = above.Setting.With(rule.Change),
            Draws = draws,
            Fate = above.Fate.For(rule.Key),
            Same = null,
            Essential = above.Essential && rule.Required,
        };
        return above.Parent >= 0 && rule.Kind == RuleKind.Item ? InSlots(request) : Repeatedly(request);
    }

    public bool Applies(Rule rule, Setting setting) =>
        rule.Area.Holds(space.Site.Area)
        && rule.If?.Matches(setting.Style) != false
        && !(rule.Unless is { } unless && Holds(unless));

    /// <summary>Notes that a required rule has just failed.</summary>
    public void Miss(Rule rule, int parent) =>
        space.Note(new Note(parent, rule.Name, Unmet: true, Failure, rule.Want) { Rejected = rejected });

    /// <summary>A pinned item that answers a rule for a parent and that no other rule has taken, or -1.</summary>
    public int PinFor(Rule rule, int parent = -1)
    {
        for (int i = 0; i < space.Items.Count && space.Items[i].Pinned; i++)
        {
            if (
                space.Items[i].Parent == parent
                && Adopted.Span.IndexOf(i) < 0
                && rule.Want?.Matches(space.Items[i].Body.Prop) == true
            )
                return i;
        }
        return -1;
    }

    bool HasPinFor(Rule rule) =>
        space.Site.Room.Pins.Count > 0 && (rule.Kind == RuleKind.Item ? PinFor(rule) >= 0 : rule.Parts.Any(HasPinFor));

    bool Holds(Query query)
    {
        foreach (ref readonly Placement item in space.Items.Span)
        {
            if (query.Matches(item.Body.Prop))
                return true;
        }
        return false;
    }

    /// <summary>Follows a line of the recipe. One that is required makes do with less and less padding before it gives up.</summary>
    int Follow(Rule rule, Setting setting, Draws draws)
    {
        var room = new Request(rule, -1, setting, draws, draws) { Essential = true, Fate = fate };
        for (double share = 1; ; share -= 0.5)
        {
            Items.PaddingShare = share;
            var (before, adopted) = (space.Now, Adopted.Count);
            Outcome outcome = Apply(rule, room);
            Items.PaddingShare = 1;
            if (!outcome.Failed)
                return outcome.Lacking;
            if (share <= 0 || rule.Kind == RuleKind.Net)
            {
                Miss(rule, -1);
                return 0;
            }
            space.Rollback(before);
            Adopted.Count = adopted;
        }
    }

    /// <summary>Props with an affinity of 1 appear whether or not the recipe names them.</summary>
    void PlaceAlways(Setting setting, Draws draws, bool onSurfaces)
    {
        foreach (Prop prop in setting.Always)
        {
            if (
                prop.Mount == Mount.Surface != onSurfaces
                || space.Used[setting.Catalogue.Find(prop.Name)!.Family] > 0
                || (prop.CompanionOnly && !onSurfaces)
            )
                continue;
            var rule = new Rule(prop.Name, Draws.Hash(prop.Name), default)
            {
                Want = setting.Catalogue.WantFor(prop),
                Required = true,
                At = onSurfaces ? [Where.On] : [],
                Align = onSurfaces ? Align.End : Align.Any,
            };
            if (!onSurfaces)
                Follow(rule, setting, draws.For("always"));
            else if (
                !Enumerable
                    .Range(0, space.Items.Count)
                    .Any(host =>
                        space.Items[host].Body.Top is not null
                        && !Apply(rule, new Request(rule, host, setting, draws.For(host), draws)).Failed
                    )
            )
                space.Note(
                    new Note(-1, prop.Name, Unmet: true, "its affinity is 1, but no surface has room for it", rule.Want)
                );
        }
    }

    Outcome Repeatedly(in Request request)
    {
        Rule rule = request.Rule;
        int wanted = Wanted(rule, request.Fate) ?? 1,
            placed = 0,
            lacking = 0,
            least = Math.Min(wanted, (int)(rule.Count?.Min ?? 1));
        Body? same = null;
        for (
            int i = 0, misses = 0;
            placed < wanted && misses < (rule.Kind == RuleKind.OneOf && wanted > 1 ? 2 : 1);
            i++
        )
        {
            bool needed = rule.Required && placed < least;
            if (
                !needed
                && request.Parent < 0
                && rule.Stage != Stage.Decoration
                && space.Covered >= recipe.Full * space.Site.Area
                && !HasPinFor(rule)
            )
            {
                (Failure, rejected) = ("the room is full", default);
                break;
            }
            int first = space.Items.Count;
            Draws draws = request.Draws.For(i);
            if (
                Place(
                    request with
                    {
                        Draws = draws,
                        Choosing = rule.Matching ? request.Draws : draws,
                        Fate = request.Fate.For(i),
                        Same = same,
                        Essential = request.Essential && needed,
                    }
                )
                is not { } lacks
            )
            {
                misses++;
                continue;
            }
            (placed, lacking) = (placed + 1, lacking + lacks);
            same ??=
                rule.Matching
                && rule.Kind == RuleKind.Item
                && space.Items.Count > first
                && space.Items[first].Parent < 0
                    ? space.Items[first].Body
                    : null;
        }
        return Sum(request, placed, wanted, least, lacking + (request.Parent >= 0 ? wanted - placed : 0));
    }

    Outcome InSlots(in Request request)
    {
        Rule rule = request.Rule;
        int? asked = Wanted(rule, request.Fate);
        int start = slots.Count,
            placed = 0,
            lacking = 0;
        Items.Companions.Slots(rule, request.Parent, asked ?? rule.At.Length, request.Draws.For("side"), slots);
        int there = slots.Count - start,
            wanted = Math.Min(asked ?? there, Math.Max(there, 1));
        Body? same = null;
        for (; placed < wanted && PinFor(rule, request.Parent) is >= 0 and var pin; placed++)
            (lacking, same) = (lacking + Items.TryAdopt(request)!.Value, rule.Matching ? space.Items[pin].Body : null);
        (Failure, rejected) = ("its parent has no such place", default);
        for (int i = 0; i < there && placed < wanted; i++)
        {
            int first = space.Items.Count;
            Draws draws = request.Draws.For(i);
            if (
                Place(
                    request with
                    {
                        Draws = draws,
                        Choosing = rule.Matching ? request.Draws : draws,
                        Fate = request.Fate.For(i),
                        Same = same,
                        Slot = slots[start + i],
                    }
                )
                is not { } lacks
            )
                continue;
            (placed, lacking) = (placed + 1, lacking + lacks);
            same ??= rule.Matching ? space.Items[first].Body : null;
        }
        slots.Count = start;
        int least = (int)(rule.Count?.Min ?? (rule.At[0] == Where.Around ? 2 : Math.Max(1, wanted)));
        // No pose of the parent will find what the kit does not have.
        return Sum(
            request,
            placed,
            wanted,
            least,
            request.Setting.Choices(rule.Want!).Length == 0 ? 0 : lacking + wanted - placed
        );
    }

    Outcome Sum(in Request request, int placed, int wanted, int least, int lacking)
    {
        bool failed = request.Rule.Required && placed < least;
        if (space.Tracing && placed > 0 && placed < wanted)
            Failure = Invariant($"{placed} of {wanted} were placed; for the next, {Failure}");
        if (!failed && placed < wanted)
            Skip(request.Rule, request.Parent, Failure);
        return new Outcome(placed, lacking, failed);
    }

    void Skip(Rule rule, int parent, string? reason)
    {
        if (space.Tracing)
            space.Note(new Note(parent, rule.Name, Unmet: false, reason, rule.Want) { Rejected = rejected });
    }

    int? Wanted(Rule rule, Draws draws)
    {
        if (rule.Per <= 0)
            return rule.Count is { } count ? draws.For("count").Whole(count) : null;
        return (int)
            (rule.Count ?? new Interval(rule.Required ? 1 : 0, Limits.Count)).Clamp(
                Math.Floor(space.Site.Area / rule.Per + draws.For("count").Unit)
            );
    }

    /// <summary>Places one, and returns how many of its companions it lacks; or null, with the space as it was.</summary>
    int? Place(in Request request)
    {
        Rule rule = request.Rule;
        if (rule.Most < int.MaxValue && Named(rule.Name) >= rule.Most)
        {
            (Failure, rejected) = ("the room has as many as it may", default);
            return null;
        }
        var (before, adopted, journalled) = (space.Now, Adopted.Count, space.Journal?.Rejected.Count ?? 0);
        int? lacking = rule.Kind switch
        {
            RuleKind.Item => space.Rerolled.Count == 0 ? Items.Place(request) : Items.Place(Items.Rolled(request)),
            RuleKind.Run => runs.Place(request),
            RuleKind.All => PlaceAll(request),
            RuleKind.Net => RunNet(request),
            _ => PlaceOne(request),
        };
        if (lacking is null)
        {
            rejected = journalled..(space.Journal?.Rejected.Count ?? 0);
            space.Rollback(before);
            Adopted.Count = adopted;
        }
        return lacking;
    }

    int Named(string name)
    {
        int count = 0;
        foreach (ref readonly Placement item in space.Items.Span)
            count += item.Parent < 0 && item.Name == name ? 1 : 0;
        return count;
    }

    int? RunNet(in Request request)
    {
        if (dresser.RunOnRoom(request.Rule.Net!, recipe.Spacing, request.Setting, request.Draws))
            return 0;
        Failure = dresser.Missed;
        return null;
    }

    int? PlaceAll(in Request request)
    {
        int lacking = 0,
            placed = 0;
        foreach (Rule part in request.Rule.Parts)
        {
            Outcome outcome = Apply(part, request);
            if (outcome.Failed)
            {
                Failure = space.Tracing ? $"{part.Name}: {Failure}" : null;
                return null;
            }
            (lacking, placed) = (lacking + outcome.Lacking, placed + outcome.Placed);
        }
        return placed > 0 || request.Rule.Required ? lacking : null;
    }

    int? PlaceOne(in Request request)
    {
        Rule[] parts = request.Rule.Parts;
        List<string>? reasons = space.Tracing ? [] : null;
        for (ulong tried = 0; NextPart(request, tried) is >= 0 and var index; tried |= 1UL << index)
        {
            Space.Mark before = space.Now;
            Failure = "it does not apply here";
            Outcome outcome = Apply(parts[index], request);
            if (outcome.Placed > 0 && !outcome.Failed)
                return outcome.Lacking;
            space.Rollback(before);
            reasons?.Add(parts[index].Name == request.Rule.Name ? $"{Failure}" : $"{parts[index].Name}: {Failure}");
        }
        Failure =
            reasons is null ? null
            : reasons.Count == 0 ? "none of its choices applies here"
            : request.Rule.Kind == RuleKind.FirstOf && request.Rule.Required ? reasons[^1]
            : string.Join(". Or ", reasons.Distinct().Take(3));
        return null;
    }

    /// <summary>A choice that makes use of a pinned item goes first.</summary>
    int NextPart(in Request request, ulong tried)
    {
        int winner = -1;
        double best = double.PositiveInfinity;
        for (int i = 0; i < request.Rule.Parts.Length; i++)
        {
            Rule part = request.Rule.Parts[i];
            if ((tried >> i & 1) != 0 || !part.Area.Holds(space.Site.Area))
                continue;
            double time =
                request.Rule.Kind == RuleKind.FirstOf ? i : request.Fate.For(part.Key).For("odds").Race(part.Weight);
            time -= request.Parent < 0 && HasPinFor(part) ? 1e6 : 0;
            if (time < best)
                (winner, best) = (i, time);
        }
        return winner;
    }
}
