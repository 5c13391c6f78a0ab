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
}
