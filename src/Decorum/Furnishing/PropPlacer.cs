namespace Decorum.Furnishing;

/// <summary>
/// Places one prop with its companions. When something does not fit it tries other poses, slides the prop to make room
/// for a companion, and tries other props. A failure here makes the parent's placer do the same, and so on up the chain.
/// </summary>
internal sealed class PropPlacer(Solver solver)
{
    const string Overfull = "its surfaces cannot hold what its fill requires";

    /// <summary>How many props an essential item tries freely, before it passes over those that are no smaller.</summary>
    const int PropsOfAnySize = 2;

    /// <summary>The most poses that sliding adds for one prop, which keeps it from creeping along a wall for ever.</summary>
    const int MostSlides = 6;

    /// <summary>A slide shorter than this, in metres, is not going to make room for anything.</summary>
    const double ShortestSlideSquared = 0.01;

    readonly Space space = solver.Space;
    readonly RoomPoses roomPoses = new(solver.Space, solver.Relations);
    readonly CompanionPoses companionPoses = new(solver.Space);

    /// <summary>A list for each depth, since a parent's poses are still being tried while its companions' are.</summary>
    readonly List<RefList<Candidate>> candidatesByDepth = [];

    /// <summary>Places one item for a rule, or says why none could be.</summary>
    public Outcome Place(SinglePropRule rule, in Request request)
    {
        int pin = request.HasParent ? -1 : solver.Pins.FindFor(rule, parent: -1);
        if (pin >= 0)
            return Adopt(rule, request, pin);

        FailureReport? report = space.Tracing ? new FailureReport(space, rule, request) : null;
        var effort = Effort.For(request);
        Picks picks = rule.PicksFor(space, request);
        Hints hints = default;
        Body? narrowest = null;
        for (int tried = 0; tried < effort.Props; tried++)
        {
            Body? body = request.Same ?? picks.Next();
            if (body is null)
                break;

            Outcome outcome = PlaceBody(rule, request, body, effort, report);
            hints = hints.Then(outcome.Hints);
            if (!outcome.Failed)
                return outcome with { Hints = hints };

            // Only what is smaller in some way is worth a try now, so a large kit is little slower than a small one.
            if (request.Essential && tried >= PropsOfAnySize && !outcome.Hints.Outgrown)
            {
                picks.TooLarge ??= [];
                picks.TooLarge.Add(body.Size);
            }
            if (narrowest is null || body.Size.X < narrowest.Size.X)
                narrowest = body;
        }

        if (narrowest is not null && rule is CompanionRule companion)
            hints = hints.Then(new Hints(companionPoses.ShoveFor(companion, request, narrowest), Outgrown: false));
        return Outcome.Failure(report?.Explain(narrowest), hints);
    }

    /// <summary>Places a prop at one pose, with its companions, or leaves the space as it was.</summary>
    public Outcome TryAt(PropRule rule, in Request request, Body body, in Candidate candidate)
    {
        Space.Mark before = space.Now;
        Refusal refusal = space.TryPlace(Proposal(rule, request, body, candidate));
        if (refusal != Refusal.None)
        {
            space.Reject(body, candidate.Pose, refusal);
            return Outcome.Refused(refusal);
        }

        int item = before.Items;
        bool inSight = TryKeepSights(rule, request, item);
        Outcome outcome = inSight ? PlaceCompanions(rule, request, item) : Outcome.Refused(Refusal.Hidden);
        if (outcome.Failed)
        {
            space.Rollback(before);
            space.Reject(body, candidate.Pose, outcome.Refusal);
        }
        else if (space.Tracing)
        {
            space.Items[item].Why = PlacementReason.Of(solver, rule, candidate.Where, item);
        }
        return outcome;
    }

    /// <summary>Lets a pinned item stand for one that a rule asks for, and gives it the rule's companions.</summary>
    public Outcome Adopt(PropRule rule, in Request request, int pin)
    {
        solver.Pins.Adopt(pin);
        space.Items[pin].Fill = rule.Fill ?? space.Items[pin].Fill;
        int lacking = 0;
        foreach (Rule companion in rule.With)
        {
            // The pin stays whatever becomes of its companions, so one that is required can only be reported.
            Outcome outcome = companion.Apply(solver, request.ForCompanionsOf(pin, space));
            lacking += outcome.Lacking;
            if (outcome.Failed)
                solver.NoteUnmet(companion, pin, outcome);
        }
        if (!solver.Dresser.LayRequired(pin))
            space.Note(new Note(pin, "fill", Unmet: true, solver.Dresser.Missed ?? Overfull));
        return Outcome.One(lacking);
    }

    /// <summary>Tries a prop's poses, best first, for one that takes all its companions or else the most.</summary>
    Outcome PlaceBody(SinglePropRule rule, in Request request, Body body, Effort effort, FailureReport? report)
    {
        RefList<Candidate> candidates = FindCandidates(rule, request, body, report);
        int mostCandidates = candidates.Count + MostSlides;
        int compromisesLeft = effort.Compromises;
        Candidate? compromise = null;
        int fewestLacking = int.MaxValue;
        Hints hints = default;
        for (int index = 0; index < candidates.Count && index < effort.Poses && compromisesLeft > 0; index++)
        {
            Candidate candidate = Candidate.TakeBest(candidates, index);
            Space.Mark before = space.Now;
            Outcome outcome = TryAt(rule, request, body, candidate);
            report?.Count(outcome);
            // A shove is about one pose, so only the latest counts.
            hints = new Hints(outcome.Hints.Shove, hints.Outgrown || outcome.Hints.Outgrown);
            if (!outcome.Failed)
            {
                compromisesLeft--;
                bool isLastAndBest = compromisesLeft == 0 && outcome.Lacking <= fewestLacking;
                if (outcome.Lacking == 0 || isLastAndBest)
                    return outcome with { Hints = hints };
                if (outcome.Lacking < fewestLacking)
                {
                    compromise = candidate;
                    fewestLacking = outcome.Lacking;
                }
                space.Rollback(before);
            }
            if (!request.HasParent && hints.Shove is { } shove && candidates.Count < mostCandidates)
                AddSlide(rule, body, candidate, shove, candidates);
        }

        if (compromise is not { } best)
            return Outcome.Failure(null, hints);
        Outcome settled = TryAt(rule, request, body, best);
        return settled with { Hints = hints.Then(settled.Hints) };
    }

    RefList<Candidate> FindCandidates(SinglePropRule rule, in Request request, Body body, FailureReport? report)
    {
        while (candidatesByDepth.Count <= request.Depth)
            candidatesByDepth.Add(new RefList<Candidate>());
        RefList<Candidate> candidates = candidatesByDepth[request.Depth];
        candidates.Count = 0;

        if (rule is CompanionRule companion)
            companionPoses.Find(companion, request, body, candidates);
        else
            roomPoses.Find((RoomPropRule)rule, request, body, solver.Recipe.Spacing, candidates, report);
        return candidates;
    }

    /// <summary>Makes the next pose to try this one, moved away from the companion that did not fit.</summary>
    void AddSlide(SinglePropRule rule, Body body, in Candidate start, Vec2 move, RefList<Candidate> candidates)
    {
        bool backsOnWall =
            start.Where is Where.Wall or Where.Corner && rule.Facing is not (Facing.Room or Facing.Along);
        if (backsOnWall)
        {
            Vec2 alongWall = start.Pose.Forward.Right;
            move = alongWall * move.Dot(alongWall);
        }
        if (move.LengthSquared < ShortestSlideSquared || start.Where == Where.Anchor)
            return;

        Pose moved = start.Pose.Moved(move);
        solver.Relations.Prepare(rule);
        if (solver.Relations.Merit(moved.Place(body.Bounds)) is not { } merit)
            return;
        double score = start.Score + Candidate.MeritWeight * (merit - start.Merit);
        candidates.Add(start with { Pose = moved, Merit = merit, Score = score });
    }

    static Placement Proposal(PropRule rule, in Request request, Body body, in Candidate candidate)
    {
        var item = new Placement(body, candidate.Pose, rule.Name, request.Setting)
        {
            NamedBy = rule.Unnamed ? rule.Want : null,
            Parent = request.Parent,
            Host = candidate.Host,
            Surface = candidate.Surface,
            Group = request.Group,
            Padding = rule.PaddingOf(body, request),
            Essential = request.Essential,
            Deviation = rule.Deviation,
            Origin = request.Draws,
            Draws = request.Draws.For("on it"),
            Merit = candidate.Merit,
            Fill = rule.Fill ?? body.Prop.Fill,
        };
        if (candidate.Host >= 0)
            item.Mount = Mount.Surface;
        else if (item.Mount == Mount.Surface)
            item.Mount = Mount.Floor;

        // A wall is behind it, where its padding would be.
        if (candidate.Where is Where.Wall or Where.Corner or Where.Opposite)
            item.Padding = item.Padding with { Back = 0 };
        return item;
    }

    bool TryKeepSights(PropRule rule, in Request request, int item)
    {
        if (rule is CompanionRule { Sight: true } && !space.TryKeepSight(item, request.Parent))
            return false;
        return solver.Relations.TryKeepSights(rule, item);
    }

    /// <summary>Places an item's companions, and what its fill requires.</summary>
    Outcome PlaceCompanions(PropRule rule, in Request request, int item)
    {
        int lacking = 0;
        Hints hints = default;
        foreach (Rule companion in request.Depth < solver.MaxDepth ? rule.With : [])
        {
            Outcome outcome = companion.Apply(solver, request.ForCompanionsOf(item, space));
            lacking += outcome.Lacking;
            hints = hints.Then(outcome.Hints);
            if (!outcome.Failed)
                continue;

            bool outgrown = companion is not CompanionRule { DependsOnParentSize: false };
            string? reason = space.Tracing ? $"{companion.Name}: {outcome.Reason}" : null;
            return LacksCompanion(reason, hints.Then(new Hints(null, outgrown)));
        }

        if (!solver.Dresser.LayRequired(item))
            return LacksCompanion(solver.Dresser.Missed ?? Overfull, hints with { Outgrown = true });
        return Outcome.One(lacking, hints);
    }

    static Outcome LacksCompanion(string? reason, Hints hints) =>
        Outcome.Failure(reason, hints) with
        {
            Refusal = Refusal.Companion,
        };
}
