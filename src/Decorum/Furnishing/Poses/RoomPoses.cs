namespace Decorum.Furnishing;

/// <summary>Lists the poses at which a rule without a parent could put a prop.</summary>
internal sealed class RoomPoses(Solver solver)
{
    /// <summary>
    /// What each later place of a rule's list loses. It is less than luck can make up, so the list is a preference.
    /// </summary>
    const double LaterPlacePenalty = 0.7;

    static readonly Where[] AnywhereOnFloor = [Where.Wall, Where.Free];

    readonly Space space = solver.Space;
    readonly RelationScorer relations = solver.Relations;
    readonly WallPoses walls = new(solver.Space);
    readonly OpenPoses open = new(solver.Space);
    readonly AnchorPoses anchors = new(solver.Space);

    public void Find(
        RoomPropRule rule,
        in Request request,
        Body body,
        AnchorSpacing spacing,
        RefList<Candidate> into,
        FailureReport? report
    )
    {
        relations.Prepare(rule);
        bool isWatched = space.Conditions.Watch(body);
        bool isConstrained = isWatched || rule.Conditions.Length > 0;
        // A game's own constraint cannot be foreseen, so its item needs many poses from the start.
        bool thorough = isConstrained && (request.Essential || rule.HasOwnConstraint);
        var sought = new Sought(rule, body, spacing, into, report, isWatched);
        Where[] places = rule.PlacesFor(body);
        Search(sought, request, places, thorough);
        if (isConstrained && !thorough && into.Count == 0)
            Search(sought, request, places, thorough: true);

        // A rule that names no place leaves it to its conditions, if the prop's usual one breaks them.
        bool mayGoElsewhere = rule.At.Length == 0 && body.Prop.Mount is not (Mount.Wall or Mount.Ceiling);
        if (mayGoElsewhere && rule.Conditions.Length > 0 && into.Count == 0)
            Search(sought, request, [.. AnywhereOnFloor.Except(places)], thorough: true);
    }

    void Search(in Sought sought, in Request request, Where[] places, bool thorough)
    {
        var (rule, body, spacing, into, report, isWatched) = sought;
        Draws draws = request.Draws.For("where");
        Draws fate = (solver.IsRetry ? request.Draws : request.Fate).For("way");
        double rank = 0;
        foreach (Where where in places)
        {
            var search = new PoseSearch
            {
                Space = space,
                Relations = relations,
                Rule = rule,
                Body = body,
                Padding = rule.PaddingOf(body, request),
                Where = where,
                Rank = rank,
                Draws = draws.For((int)where),
                Fate = fate,
                Found = into,
                Report = report,
                IsWatched = isWatched,
                IsThorough = thorough,
                MayBackOnOpenEdge = request.MayBackOnOpenEdge,
            };
            if (where is Where.Wall or Where.Corner)
                walls.Find(search);
            else if (where == Where.Anchor)
                anchors.Find(search, spacing);
            else if (body.Prop.Mount != Mount.Wall)
                open.Find(search);
            rank -= LaterPlacePenalty;
        }
    }

    /// <summary>What both rounds of a search share.</summary>
    readonly record struct Sought(
        RoomPropRule Rule,
        Body Body,
        AnchorSpacing Spacing,
        RefList<Candidate> Into,
        FailureReport? Report,
        bool IsWatched
    );
}
