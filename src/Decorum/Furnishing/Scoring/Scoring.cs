namespace Decorum.Furnishing;

/// <summary>Says which of several attempts at a room is the best.</summary>
internal static class Scoring
{
    public static double Score(Space space, FreeFloor floor, Recipe recipe, int lacking)
    {
        Site site = space.Site;
        double merit = 0,
            weight = 0;
        Vec2 moment = default;
        foreach (ref readonly Placement item in space.Items.Span)
        {
            double area = item.Stands ? item.Body.Area : 0;
            (merit, weight, moment) = (
                merit + item.Merit * area,
                weight + area,
                moment + (item.Pose.At - site.Centre) * area
            );
        }
        double fullness = Math.Min(space.Covered / site.Area, recipe.Full) / recipe.Full;
        double lopsided = weight == 0 ? 0 : (moment / weight).Length / Math.Sqrt(site.Area);
        double passable =
            space.Walkways.Reach.Count() * BitGrid.Step * BitGrid.Step / Math.Max(1, site.Area - space.Covered);
        return -1000 * space.Unmet
            - 0.15 * lacking
            + (weight == 0 ? 0 : merit / weight)
            + 8 * fullness
            - 4 * lopsided
            + 1.5 * passable
            - 0.8 * Bareness(floor);
    }

    /// <summary>By how many metres the largest empty square is wider than a room needs for walking about.</summary>
    static double Bareness(FreeFloor floor)
    {
        floor.Find(new Vec3(2, 1, 2), 0.1, default, new Vec2(0, 1), isRug: false);
        int peeled = 0;
        while (peeled < 30 && floor.Cells.Erode())
            peeled++;
        return 2 * peeled * BitGrid.Step;
    }
}
