namespace Decorum.Spaces;

// What the level's own fixtures have against an item, and how they hold one.
internal sealed partial class Collisions
{
    /// <summary>Whether a claim is that of a solid fixture which is more than a part of a wall's face.</summary>
    bool StandsOut(in Claim claim) => claim.Kind == ClaimKind.Fixture && !space.Site.Fixtures[claim.Owner].LinesWall;

    bool RestsOnRelief(in Box bounds) =>
        space.Site.Fixtures.HasLinings
        && space.Site.Backs(bounds, SiteFixtures.DeepestRelief)
        && TouchesFixture(bounds.Grown(ContactGap) with { Low = bounds.Low - slack, High = bounds.High + slack });

    /// <summary>Whether the top of a fixture is under the middle of a box.</summary>
    bool RestsOnFixture(in Box bounds)
    {
        foreach (int index in space.Claims.Near(bounds))
        {
            ref readonly Claim claim = ref space.Claims[index];
            bool isLevel = claim.Kind == ClaimKind.Fixture && Math.Abs(claim.Box.High - bounds.Low) < ContactGap;
            if (isLevel && claim.Box.DistanceSquared(bounds.Centre) == 0)
                return true;
        }
        return false;
    }

    bool TouchesFixture(in Box box)
    {
        foreach (int index in space.Claims.Near(box))
        {
            if (space.Claims[index].Kind == ClaimKind.Fixture && space.Claims[index].Box.Overlaps(box))
                return true;
        }
        return false;
    }

    /// <summary>It is a matter of taste, so it binds neither the designer nor a scene that is being checked.</summary>
    static bool ShunsOpenEdges(in Placement item) =>
        item.Mount == Mount.Floor
        && item.Body.Size.Y > OpenEdge.TallestThing
        && !(item.Pinned || item.MayBackOnOpenEdge || item.Body.IsMarker);

    bool BacksOnOpenEdge(in Box bounds)
    {
        foreach (Box strip in space.Site.Fixtures.OpenEdges)
        {
            if (OpenEdge.IsBehind(strip, bounds.Forward) && strip.Overlaps(bounds))
                return true;
        }
        return false;
    }

    /// <summary>A box less the slack above and below, as what rests on a fixture may be rounded into it.</summary>
    Box Shaved(in Box box) => box with { Low = box.Low + slack, High = box.High - slack };

    /// <summary>
    /// The part of what an item keeps clear in which no fixture may be. A bump in the floor is stepped on, and a
    /// ceiling may slope down over a low bed.
    /// </summary>
    static Box BesideItem(in Placement item, in Box surround) =>
        surround with
        {
            Low = Math.Max(surround.Low, item.Body.Clearances.StepHeight),
            High = item.Pose.Y + item.Body.Size.Y,
        };
}
