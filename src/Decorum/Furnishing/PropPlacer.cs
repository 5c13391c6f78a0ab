namespace Decorum.Furnishing;

/// <summary>
/// Places one prop with its companions. When something does not fit it tries other poses, slides the prop to make room
/// for a companion, and tries other props. A failure here makes the parent's placer do the same, and so on up the
/// chain.
/// </summary>
internal sealed class PropPlacer(Solver solver)
{
    /// <summary>
    /// How many props an essential item tries freely, before it passes over those that are no smaller.
    /// </summary>
    const int PropsOfAnySize = 2;

    /// <summary>
    /// The most poses that sliding adds for one prop, which keeps it from creeping along a wall for ever.
    /// </summary>
    const int MostSlides = 6;

    /// <summary>A slide shorter than 10 cm is not going to make room for anything.</summary>
    const double ShortestSlideSquared = 0.01;

    readonly Space space = solver.Space;
    readonly RoomPoses roomPoses = new(solver);
    readonly CompanionPoses companionPoses = new(solver);
    readonly Companions companions = new(solver);

    /// <summary>
    /// A list for each depth, since a parent's poses are still being tried while its companions' are.
    /// </summary>
    readonly List<RefList<Candidate>> candidatesByDepth = [];

    /// <summary>Places one item for a rule, or says why none could be.</summary>
    public Outcome Place(SinglePropRule rule, in Request request)
    {
        if (!request.HasParent && solver.Pins.FindFor(rule, parent: -1) is { } pin)
            return Adopt(rule, request, pin);

        if (solver.Mender?.MaySeek(rule, request) == false)
            return Outcome.Failure("the room is kept as it was");

        FailureReport? report = space.Tracing ? new FailureReport(solver, rule, request) : null;
        var effort = Effort.For(rule, request);
        Body? same = rule.MatchFor(solver, request);
        Picks picks = rule.PicksFor(space, request);
        Hints hints = default;
        Body? narrowest = null;
        for (int tried = 0; tried < (same is null ? effort.Props : 1); tried++)
        {
            Body? body = same is null
                ? NextAdmitted(ref picks, rule, request, report)
                : Admitted(same, rule, request, report);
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
    public Outcome TryAt(PropRule rule, in Request request, Body body, in Candidate candidate) =>
        TryAt(rule, request, body, candidate, solver.Now);

    Outcome TryAt(PropRule rule, in Request request, Body body, in Candidate candidate, in Solver.Mark before)
    {
        int item = space.Items.Count;
        Placement proposal = rule.Proposal(request, body, candidate);
        Flush.SlideOut(space, ref proposal);
        bool isUnwanted = solver.Mender?.MayAdd(rule, request, proposal.Bounds) == false;
        Verdict verdict = isUnwanted ? new Verdict(Refusal.Kept) : space.TryPlace(proposal);
        if (!verdict.Accepted)
        {
            space.Reject(body, candidate.Pose, verdict.Refusal);
            return Outcome.Refused(verdict);
        }

        Outcome outcome = companions.Place(rule, request, item);
        if (outcome.Failed)
        {
            solver.Rollback(before);
            space.Reject(body, candidate.Pose, outcome.Verdict.Refusal);
            return outcome;
        }

        if (space.Tracing)
            space.Items[item].Why = PlacementReason.Of(space, rule, candidate.Where, item);
        return outcome with { Merit = outcome.Merit + candidate.Merit };
    }

    /// <summary>Lets a pinned item stand for one that a rule asks for, and gives it the rule's companions.</summary>
    public Outcome Adopt(PropRule rule, in Request request, int pin)
    {
        solver.Pins.Adopt(pin, rule);
        // What was deleted needs nothing, and nor does what the designer has placed in a room that is kept.
        if (pin < 0 || (space.Items[pin].IsByHand && solver.Mender?.Kept.Afresh is null))
            return Outcome.One(lacking: 0);
        space.Items[pin].Fill = rule.Fill ?? space.Items[pin].Fill;

        // The designer has the last word on where it stands.
        Verdict verdict = space.Conditions.Hold(pin, rule.Conditions);
        if (!verdict.Accepted)
            solver.Pins.WarnOf(pin, verdict);
        return companions.PlaceByPin(rule, request, pin);
    }

    /// <summary>
    /// The next prop that the room may have at all. No pose is sought for one of which it has its fill.
    /// </summary>
    Body? NextAdmitted(ref Picks picks, PropRule rule, in Request request, FailureReport? report)
    {
        while (picks.Next() is { } body)
        {
            if (Admitted(body, rule, request, report) is not null)
                return body;
        }
        return null;
    }

    Body? Admitted(Body body, PropRule rule, in Request request, FailureReport? report)
    {
        var nowhere = new Placement(body, default, rule.Name, request.Setting) { Want = rule.Want, Role = rule.Role };
        Verdict verdict = space.Conditions.Admit(nowhere);
        if (verdict.Accepted)
            return body;
        report?.NoteBarred(verdict);
        return null;
    }

    /// <summary>Tries a prop's poses, best first, for one that takes all its companions or else the most.</summary>
    Outcome PlaceBody(SinglePropRule rule, in Request request, Body body, Effort effort, FailureReport? report)
    {
        RefList<Candidate> candidates = FindCandidates(rule, request, body, report);
        int mostCandidates = candidates.Count + MostSlides;
        int compromisesLeft = effort.Compromises;
        Compromise? best = null;
        Hints hints = default;
        Solver.Mark before = solver.Now;
        for (int index = 0; index < candidates.Count && index < effort.Poses && compromisesLeft > 0; index++)
        {
            Candidate candidate = Candidate.TakeBest(candidates, index);
            Outcome outcome = TryAt(rule, request, body, candidate, before);
            report?.Count(outcome.Verdict);
            // A shove is about one pose, so only the latest counts.
            hints = new Hints(outcome.Hints.Shove, hints.Outgrown || outcome.Hints.Outgrown);
            if (!outcome.Failed)
            {
                compromisesLeft--;
                var fit = Compromise.Of(rule, candidate, outcome);
                bool cannotBeBettered = outcome.Lacking == 0 && !rule.CompanionsHaveRelations;
                bool isLastAndBest = compromisesLeft == 0 && best?.Beats(fit) != true;
                if (cannotBeBettered || isLastAndBest)
                    return outcome with { Hints = hints };
                if (best is null || fit.Beats(best.Value))
                    best = fit;
                solver.Rollback(before);
            }
            if (!request.HasParent && hints.Shove is { } shove && candidates.Count < mostCandidates)
                AddSlide(rule, body, candidate, shove, candidates);
        }

        if (best is null)
            return Outcome.Failure(null, hints);
        Outcome settled = TryAt(rule, request, body, best.Value.Candidate, before);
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
        RelationScorer.Rating rating = solver.Relations.Rate(body, moved);
        if (rating.Broken is not null)
            return;
        double score = start.Score + Candidate.MeritWeight * (rating.Merit - start.Merit);
        candidates.Add(start with { Pose = moved, Merit = rating.Merit, Score = score });
    }

    /// <summary>
    /// A pose that fits, with how many companions it lacks and how well those that it has are placed.
    /// </summary>
    readonly record struct Compromise(Candidate Candidate, int Lacking, double Appeal)
    {
        public static Compromise Of(PropRule rule, in Candidate candidate, in Outcome outcome)
        {
            double companionsMerit = outcome.Merit - candidate.Merit;
            double appeal = candidate.Score + Candidate.MeritWeight * companionsMerit;
            return new Compromise(candidate, outcome.Lacking, rule.CompanionsHaveRelations ? appeal : 0);
        }

        public bool Beats(in Compromise other) =>
            Lacking == other.Lacking ? Appeal > other.Appeal : Lacking < other.Lacking;
    }
}
