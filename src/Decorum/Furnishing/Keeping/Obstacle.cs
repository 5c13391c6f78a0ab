namespace Decorum.Furnishing;

/// <summary>What keeps an item from a place.</summary>
/// <param name="Words">What the item did there, to follow "it".</param>
/// <param name="Item">The id of the item that it hit or would have shut in, if there is one.</param>
internal readonly record struct Obstacle(string Words, string? Item)
{
    /// <summary>Looks into a refusal. A space keeps no note of the cause, since most refusals are never told.</summary>
    public static Obstacle Of(Space space, in Placement item, in Verdict verdict) =>
        verdict.Refusal switch
        {
            Refusal.CutsWalkway => OfWalkway(space, item, verdict),
            Refusal.Overlap or Refusal.Door or Refusal.Window => OfClaim(space, item, verdict),
            _ => new Obstacle(verdict.InWords(), Item: null),
        };

    static Obstacle OfClaim(Space space, in Placement item, in Verdict verdict)
    {
        var collisions = new Collisions(space);
        Box bounds = item.Bounds;
        foreach (int index in space.Claims.Near(bounds))
        {
            Claim claim = space.Claims[index];
            if (collisions.Against(claim, item, bounds, space.Items.Count) != verdict.Refusal)
                continue;
            if (!claim.IsFixed)
                return new Obstacle($"hit {NameOf(space, claim.Owner)}", space.Items[claim.Owner].Id);
            string verb = verdict.Refusal == Refusal.Door ? "blocked" : "covered";
            return new Obstacle($"{verb} {space.Site.Room.Openings[claim.Owner].Label}", Item: null);
        }
        return new Obstacle(verdict.InWords(), Item: null);
    }

    static Obstacle OfWalkway(Space space, in Placement item, in Verdict verdict)
    {
        Space.Mark before = space.Now;
        space.Walkways.Block(item.Body, item.Pose);
        space.Walkways.AllowNarrowing();
        int? shutIn = space.Walkways.FirstUnreachable();
        space.Rollback(before);
        return shutIn switch
        {
            null => new Obstacle(verdict.InWords(), Item: null),
            < 0 and int gate => new Obstacle($"cut the walkway to {space.Site.Gates[~gate].Label}", Item: null),
            int other => new Obstacle($"cut the walkway to {NameOf(space, other)}", space.Items[other].Id),
        };
    }

    /// <summary>What has only just been placed has no id yet.</summary>
    static string NameOf(Space space, int item) => space.Items[item].Id ?? $"the new {space.Items[item].Label}";
}
