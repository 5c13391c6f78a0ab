namespace Decorum.Furnishing;

/// <summary>
/// Places one prop with its companions. When something does not fit it tries other poses, slides the prop to make room for
/// a companion, and tries other props; a failure here makes the parent's placer do the same, and so on up the chain.
/// </summary>
internal sealed class ItemPlacer
{
    const string Overfull = "its surfaces cannot hold what its fill requires";

    readonly Space space;
    readonly Solver solver;
    readonly Dresser dresser;
    readonly RoomPoses room;
    readonly List<RefList<Candidate>> candidatesByDepth = [];
    int maxDepth;

    /// <summary>The move of its parent that would have made room for the first companion that did not fit.</summary>
    Vec2? shove;

    /// <summary>How often a prop has failed to hold or to seat what it must, which a larger one might do.</summary>
    int outgrown;

    public ItemPlacer(Space space, Solver solver, Dresser dresser)
    {
        (this.space, this.solver, this.dresser) = (space, solver, dresser);
        Judge = new Judge(space);
        room = new RoomPoses(space, Judge);
        Companions = new CompanionPoses(space);
    }

    public Judge Judge { get; }

    public CompanionPoses Companions { get; }

    /// <summary>How much of their padding props insist on.</summary>
    public double PaddingShare { get; set; } = 1;

    public void Reset(AnchorSpacing spacing, int depth) => (room.Spacing, maxDepth, shove) = (spacing, depth, null);

    public Padding PaddingOf(Rule rule, Body body) => (rule.Clear ?? body.Prop.Padding).Times(PaddingShare);

    public Picks PicksFor(in Request request) =>
        new(request.Setting.Choices(request.Rule.Want!), request.Choosing.For("what"), space.Used)
        {
            Varied = !request.Rule.Matching,
            Alone = request.Parent < 0,
            Width =
                request.Rule.Flush && request.Parent >= 0 && space.Items[request.Parent].Body.Size.X is var width
                    ? new Interval(width - 0.09, width + 0.002)
                    : Interval.Any,
        };

    /// <summary>The request after its re-rolls.</summary>
    public Request Rolled(in Request request) =>
        space.Rolled(request.Draws) is var draws && draws.Key == request.Draws.Key
            ? request
            : request with
            {
                Draws = draws,
                Choosing = draws,
                Fate = request.Fate.For(draws.Key),
                Same = null,
            };

    /// <summary>How many wanted companions the item lacks, or null if it could not be placed.</summary>
    public int? Place(in Request request)
    {
        if (request.Parent < 0 && TryAdopt(request) is { } adopted)
            return adopted;
        Tally? tally = space.Tracing ? new Tally() : null;
        Picks picks = PicksFor(request);
        // An optional item gives up early. One that the room needs goes through the whole kit.
        int props =
            request.Same is not null ? 1
            : request.Essential ? 64
            : request.Parent >= 0 ? 4
            : 3;
        Body? tried = null;
        for (int i = 0; i < props && (request.Same ?? picks.Next()) is { } body; i++)
        {
            int before = outgrown;
            if (PlaceBody(request, body, tally) is { } lacking)
                return lacking;
            // After a few, only what is smaller in some way is worth a try, so that a large kit is little slower than a small one.
            if (request.Essential && i >= 2 && outgrown == before)
                (picks.TooLarge ??= []).Add(body.Size);
            tried = tried is null || body.Size.X < tried.Size.X ? body : tried;
        }
        if (tried is not null && request.Parent >= 0)
            shove ??= ShoveFor(request, tried);
        solver.Failure = tally?.Explain(
            request,
            tried,
            space,
            room,
            tried is null ? default : PaddingOf(request.Rule, tried)
        );
        return null;
    }

    /// <summary>Places a body at one pose, with its companions, or leaves the space as it was.</summary>
    public Refusal TryAt(in Request request, Body body, in Candidate candidate, out int lacking)
    {
        Space.Mark before = space.Now;
        lacking = 0;
        Refusal refusal = space.TryPlace(Proposal(request, body, candidate));
        if (refusal != Refusal.None)
        {
            space.Reject(body, candidate.Pose, refusal);
            return refusal;
        }
        int item = before.Items;
        if (
            (request.Rule.Sight && request.Parent >= 0 && !space.TryKeepSight(item, request.Parent))
            || !Judge.TryKeepSights(request.Rule, item)
        )
            refusal = Refusal.Hidden;
        else if (PlaceCompanions(request, item) is { } lacks)
            lacking = lacks;
        else
            refusal = Refusal.Companion;
        if (refusal != Refusal.None)
        {
            space.Rollback(before);
            space.Reject(body, candidate.Pose, refusal);
        }
        else if (space.Tracing)
        {
            space.Items[item].Why = Why(request, candidate.Where, item);
        }
        return refusal;
    }

    /// <summary>A pinned item stands for the one that a rule asks for, and gets its companions.</summary>
    public int? TryAdopt(in Request request)
    {
        if (solver.PinFor(request.Rule, request.Parent) is not (>= 0 and var pin))
            return null;
        solver.Adopted.Add(pin);
        space.Items[pin].Fill = request.Rule.Fill ?? space.Items[pin].Fill;
        int lacking = 0;
        foreach (Rule companion in request.Rule.With)
        {
            Outcome outcome = solver.Apply(companion, Below(request, pin));
            lacking += outcome.Lacking;
            if (outcome.Failed)
                solver.Miss(companion, pin);
        }
        if (!dresser.LayRequired(pin))
            space.Note(new Note(pin, "fill", Unmet: true, dresser.Missed ?? Overfull));
        return lacking;
    }

    int? PlaceBody(in Request request, Body body, Tally? tally)
    {
        RefList<Candidate> candidates = Find(request, body, tally);
        bool alone = request.Parent < 0;
        int tries = request.Essential ? 60
            : alone ? 10
            : 6,
            compromises = alone ? 4 : 1,
            fewest = int.MaxValue,
            found = candidates.Count;
        Candidate best = default;
        Vec2? outer = shove;
        for (int i = 0; i < candidates.Count && i < tries && compromises > 0; i++)
        {
            Candidate candidate = Candidate.TakeBest(candidates, i);
            Space.Mark before = space.Now;
            shove = null;
            Refusal refusal = TryAt(request, body, candidate, out int lacking);
            tally?.Count(refusal, solver.Failure);
            if (refusal == Refusal.None && (lacking == 0 || (--compromises == 0 && lacking <= fewest)))
            {
                shove = outer ?? shove;
                return lacking;
            }
            if (refusal == Refusal.None && lacking < fewest)
                (best, fewest) = (candidate, lacking);
            space.Rollback(before);
            if (alone && shove is { } move && candidates.Count < found + 6)
                Slide(request.Rule, body, candidate, move, candidates);
        }
        shove = outer ?? (alone ? null : shove);
        return fewest < int.MaxValue && TryAt(request, body, best, out fewest) == Refusal.None ? fewest : null;
    }

    RefList<Candidate> Find(in Request request, Body body, Tally? tally)
    {
        while (candidatesByDepth.Count <= request.Depth)
            candidatesByDepth.Add(new RefList<Candidate>());
        RefList<Candidate> candidates = candidatesByDepth[request.Depth];
        candidates.Count = 0;
        if (request.Parent >= 0)
        {
            Companions.Find(request, body, candidates);
            return candidates;
        }
        room.Find(
            request.Rule,
            body,
            PaddingOf(request.Rule, body),
            request.Draws.For("where"),
            request.Fate.For("way"),
            candidates
        );
        for (int i = 0; tally is not null && i < room.BrokeRelation; i++)
            tally.Count(Refusal.Relation, null);
        return candidates;
    }

    /// <summary>Makes the next pose to try this one, moved away from the companion that did not fit.</summary>
    void Slide(Rule rule, Body body, in Candidate start, Vec2 move, RefList<Candidate> candidates)
    {
        if (start.Where is Where.Wall or Where.Corner && rule.Facing is not (Facing.Room or Facing.Along))
            move = start.Pose.Forward.Right * move.Dot(start.Pose.Forward.Right);
        if (move.LengthSquared < 0.01 || start.Where == Where.Anchor)
            return;
        Judge.Prepare(rule);
        Pose moved = start.Pose.Moved(move);
        if (Judge.Merit(moved.Place(body.Bounds)) is var merit && !double.IsNaN(merit))
            candidates.Add(start with { Pose = moved, Merit = merit, Score = start.Score + 2 * (merit - start.Merit) });
    }

    Vec2? ShoveFor(in Request request, Body body)
    {
        if (request.Slot.Side is not (Where.Left or Where.Right or Where.Front or Where.Back))
            return null;
        bool flank = request.Slot.Where is Where.Left or Where.Right;
        double needs = flank ? body.Size.X + Math.Max(0.03, request.Rule.Gap?.Max ?? 0.06) : 0.4;
        return -CompanionPoses.Outward(request.Slot.Side).Turned(space.Items[request.Parent].Pose.Forward) * needs;
    }

    Placement Proposal(in Request request, Body body, in Candidate candidate)
    {
        var item = new Placement(body, candidate.Pose, request.Rule.Name, request.Setting)
        {
            NamedBy = request.Rule.Unnamed ? request.Rule.Want : null,
            Parent = request.Parent,
            Host = candidate.Host,
            Surface = candidate.Surface,
            Group = request.Group,
            Padding = PaddingOf(request.Rule, body),
            Essential = request.Essential,
            Deviation = request.Rule.Deviation,
            Origin = request.Draws,
            Draws = request.Draws.For("on it"),
            Merit = candidate.Merit,
        };
        item.Fill = request.Rule.Fill ?? item.Fill;
        item.Mount =
            candidate.Host >= 0 ? Mount.Surface
            : item.Mount == Mount.Surface ? Mount.Floor
            : item.Mount;
        if (candidate.Where is Where.Wall or Where.Corner or Where.Opposite)
            item.Padding = item.Padding with { Back = 0 };
        return item;
    }

    Request Below(in Request request, int item) =>
        request with
        {
            Parent = item,
            Group = space.Items[item].Group,
            Depth = request.Depth + 1,
        };

    int? PlaceCompanions(in Request request, int item)
    {
        int lacking = 0;
        foreach (Rule companion in request.Depth < maxDepth ? request.Rule.With : [])
        {
            Outcome outcome = solver.Apply(companion, Below(request, item));
            lacking += outcome.Lacking;
            if (!outcome.Failed)
                continue;
            outgrown +=
                companion.Kind != RuleKind.Item
                || companion.At[0] is Where.On or Where.Around or Where.Anchor or Where.Above
                    ? 1
                    : 0;
            solver.Failure = space.Tracing ? $"{companion.Name}: {solver.Failure}" : null;
            return null;
        }
        if (dresser.LayRequired(item))
            return lacking;
        (solver.Failure, outgrown) = (dresser.Missed ?? Overfull, outgrown + 1);
        return null;
    }

    string Why(in Request request, Where where, int item)
    {
        string parent = request.Parent < 0 ? "" : $"the {space.Items[request.Parent].Label}";
        string place = where switch
        {
            Where.Wall => space.Items[item].Mount == Mount.Wall ? "on a wall" : "against a wall",
            Where.Corner => "in a corner",
            Where.Centre => "in the centre",
            Where.Free => "in the open",
            Where.Ceiling => "on the ceiling",
            Where.Anchor => $"on a \"{request.Rule.Anchor}\" anchor",
            Where.Left or Where.Right => $"{where.ToString().ToLowerInvariant()} of {parent}",
            Where.Front => $"in front of {parent}",
            Where.Back => $"behind {parent}",
            _ => $"{where.ToString().ToLowerInvariant()} {parent}",
        };
        string asker = request.Rule.Source.File is null
            ? "its affinity of 1"
            : $"the rule \"{request.Rule.Name}\" ({request.Rule.Source})";
        return $"{asker} asks for {request.Rule.Want}; it is {string.Join(", ", Judge.Met(request.Rule, item).Select(met => met.ToString()).Prepend(place))}";
    }
}
