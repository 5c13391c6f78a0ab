namespace Decorum.Furnishing;

/// <summary>Lists the poses at which a rule without a parent could put a prop.</summary>
internal sealed class RoomPoses(Space space, RelationScorer relations)
{
    /// <summary>
    /// What each later place of a rule's list loses. It is less than luck can make up, so the list is a preference.
    /// </summary>
    const double LaterPlacePenalty = 0.7;

    readonly WallPoses walls = new(space);
    readonly OpenPoses open = new(space);
    readonly AnchorPoses anchors = new(space);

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
        Search(sought, request, thorough);
        if (isConstrained && !thorough && into.Count == 0)
            Search(sought, request, thorough: true);
    }

    void Search(in Sought sought, in Request request, bool thorough)
    {
        var (rule, body, spacing, into, report, isWatched) = sought;
        Draws draws = request.Draws.For("where");
        Draws fate = request.Fate.For("way");
        double rank = 0;
        foreach (Where where in rule.PlacesFor(body))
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
