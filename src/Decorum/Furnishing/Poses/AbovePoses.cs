namespace Decorum.Furnishing;

/// <summary>Finds a companion's poses under the ceiling over its parent, or on the wall behind it.</summary>
internal static class AbovePoses
{
    // A lamp over a parent leaves this much air above it, and hangs no lower than the eyes of someone seated.
    const double AirUnderLamp = 0.6;
    const double LowestLamp = 1.5;

    /// <summary>
    /// Metres by which what hangs over a parent may be wider than it, and still look as if it belongs.
    /// </summary>
    const double Overhang = 0.25;

    /// <summary>
    /// A parent no wider than this, such as a post, sets no limit on the width of what hangs over it.
    /// </summary>
    const double NarrowParent = 0.3;

    /// <summary>A flat thing that does not fit is tried this much higher, over whatever stands on the parent.</summary>
    const double SecondLift = 0.25;

    /// <summary>Metres between the top of a parent and what hangs over it, unless the rule gives a gap.</summary>
    static readonly Interval UsualGap = new(0.12, double.PositiveInfinity);

    public static bool IsTooWide(Body body, Slot slot, Body parent) =>
        body.Size.X * slot.Of > parent.Size.X + Overhang && parent.Size.X > NarrowParent;

    public static void Find(in CompanionSearch search)
    {
        ref readonly Placement parent = ref search.Parent;
        double parentTop = parent.Pose.Y + parent.Body.Size.Y;
        Pose over = parent.Pose.Then(new Vec2(Across(search), 0) + search.Rule.Shift, 0, CompanionSearch.Ahead);
        if (search.Body.Prop.Mount == Mount.Ceiling)
            AddUnderCeiling(search, over, parentTop);
        else if (!IsTooWide(search.Body, search.Slot, parent.Body))
            AddOnWall(search, over, parentTop);
    }

    static void AddUnderCeiling(in CompanionSearch search, in Pose over, double parentTop)
    {
        double air = search.Underside - parentTop;
        bool leavesRoom = search.Rule.Gap?.Holds(air) ?? (air > AirUnderLamp && search.Underside > LowestLamp);
        if (leavesRoom)
            search.Add(over with { Y = search.Underside });
    }

    static void AddOnWall(in CompanionSearch search, in Pose over, double parentTop)
    {
        Interval gaps = search.Rule.Gap ?? UsualGap;
        double gap = gaps.Clamp(search.Underside - parentTop);
        bool isFlat = search.Body.Size.Z <= Collisions.ShallowDepth;
        bool mayRise = search.Rule.Hang is null && isFlat && gaps.Holds(gap + SecondLift);

        double reach = search.Parent.Body.Size.Z / 2 + CompanionSearch.WallReach;
        for (int lift = 0; lift < (mayRise ? 2 : 1); lift++)
        {
            Pose raised = over with { Y = parentTop + gap + SecondLift * lift };
            if (Hanging.OnWallBehind(search.Space.Site, search.Body, raised, reach) is { } hung)
                search.Add(hung);
        }
    }

    /// <summary>Metres to the right of the parent's middle.</summary>
    static double Across(in CompanionSearch search)
    {
        double parentWidth = search.Parent.Body.Size.X;
        if (search.Slot.Of > 1)
            return search.Slot.Share * parentWidth;

        double play = (parentWidth - search.Body.Size.X) / 2;
        return search.Rule.Align switch
        {
            Align.Left => -play,
            Align.Right => play,
            Align.End => search.Request.Draws.Coin ? play : -play,
            _ => 0,
        };
    }
}
