namespace Decorum.Spaces;

/// <summary>
/// Slides a thing that was put at a wall out of that wall's linings. Poses are worked out from the bare walls, and so
/// need know nothing of plinths.
/// </summary>
internal static class Flush
{
    /// <summary>One for the wall behind, and one for each wall of a recess.</summary>
    const int MostSlides = 3;

    /// <summary>Moves an item until it stands against the deepest lining that it was in, if it was in any.</summary>
    public static void SlideOut(Space space, ref Placement item)
    {
        if (!space.Site.Fixtures.HasLinings || item.Mount is not (Mount.Floor or Mount.Wall))
            return;
        for (int slide = 0; slide < MostSlides && NextSlide(space, item) is { } move; slide++)
        {
            item.Pose = item.Pose.Moved(move);
            item.StoodOff += move.Dot(item.Pose.Forward);
        }
    }

    /// <summary>The wall that is most squarely behind goes first, since clearing that may clear the others.</summary>
    static Vec2? NextSlide(Space space, in Placement item)
    {
        bool hangs = item.Mount == Mount.Wall;
        double deepest = hangs ? SiteFixtures.DeepestRelief : SiteFixtures.DeepestLining;
        double gap = hangs ? space.Site.HungGap(item.Body.Size.Z) : FreeWall.Gap;
        Box bounds = item.Bounds;
        // What clears one lining by a hair would otherwise stay nearer to it than its neighbours stand.
        Box reach = bounds.Grown(gap / 2);

        Vec2? best = null;
        (double Squareness, double Distance) bestRank = (double.MinValue, 0);
        foreach (int index in space.Claims.Near(reach))
        {
            ref readonly Claim claim = ref space.Claims[index];
            if (claim.Kind != ClaimKind.Fixture || !claim.Box.Overlaps(reach))
                continue;
            foreach (Lining lining in space.Site.Fixtures[claim.Owner].Linings)
            {
                ref readonly Wall wall = ref space.Site.Walls[lining.Wall];
                double nearest = wall.Away(bounds).Min;
                var rank = (Squareness: wall.Normal.Dot(bounds.Forward), Distance: lining.Depth + gap - nearest);
                bool canSlide = lining.Depth <= deepest && nearest > -Box.Touch && rank.Distance > Box.Touch;
                if (!canSlide || rank.CompareTo(bestRank) <= 0)
                    continue;
                bestRank = rank;
                best = wall.Normal * rank.Distance;
            }
        }
        return best;
    }
}
