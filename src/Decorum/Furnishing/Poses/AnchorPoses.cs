namespace Decorum.Furnishing;

/// <summary>Finds poses on the room's anchors of one name.</summary>
internal sealed class AnchorPoses(Space space)
{
    /// <summary>Half the width of the spot that is tested to see whether an anchor is taken, in metres.</summary>
    const double SpotRadius = 0.01;

    readonly RefList<AnchorPoint> anchors = new();

    public void Find(in PoseSearch search, AnchorSpacing spacing)
    {
        RoomPropRule rule = search.Rule;
        Body body = search.Body;
        anchors.Count = 0;
        Anchors.OfRoom(space.Site, spacing, anchors);
        for (int index = 0; index < anchors.Count; index++)
        {
            AnchorPoint anchor = anchors[index];
            if (anchor.Name != rule.Anchor || IsTaken(search, anchor))
                continue;

            for (int landing = 0; landing < Jitter.Tries; landing++)
            {
                Pose pose = rule.Landing(space.Site, anchor, body, landing, search.Draws.For(index));
                // Every anchor's first landing is tried before the later ones of any.
                search.Add(pose, -landing);
            }
        }
    }

    bool IsTaken(in PoseSearch search, in AnchorPoint anchor)
    {
        if (search.Body.IsRug)
            return false;

        Pose pose = anchor.Shifted(search.Rule.Shift).Landing(search.Body, default, search.Draws);
        double low = search.Underside;
        var spot = new Box(pose.At, pose.Forward, SpotRadius, SpotRadius, low, low + search.Body.Size.Y);
        foreach (int index in space.Claims.Near(spot))
        {
            ref readonly Claim claim = ref space.Claims[index];
            bool isPillar = claim.Kind == ClaimKind.Fixture && space.Site.TakesElbowRoom(claim);
            if ((isPillar || claim.Kind is ClaimKind.Solid or ClaimKind.Door) && claim.Box.Overlaps(spot))
                return true;
        }
        return false;
    }
}
