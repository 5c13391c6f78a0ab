namespace Decorum.Furnishing;

/// <summary>Finds a companion's poses at a side of its parent or around it, on whatever the parent rests on.</summary>
internal static class SidePoses
{
    // A seat that will not tuck in stands this far out. At a round table its corners need more.
    const double JustClear = 0.02;
    const double JustClearOfRound = 0.2;

    /// <summary>From the parent, unless the rule gives a gap: close, and not touching.</summary>
    public static Interval UsualGap => new(0.03, 0.06);

    public static void Find(in CompanionSearch search)
    {
        Slot slot = search.Slot;
        Body body = search.Body;
        ref readonly Placement parent = ref search.Parent;
        Vec2 outward = slot.Outward;
        Vec2 along = slot.IsFlank ? CompanionSearch.Ahead : outward.Right;
        Vec2 forward = Heading(search.Rule, slot, outward);

        // Both boxes are in the parent's frame, about its middle.
        Box own = new Pose(default, 0, forward).Place(body.Bounds);
        Box theirs = new Pose(default, 0, CompanionSearch.Ahead).Place(parent.Body.Bounds);
        double touching = (slot.IsOnCircle ? theirs.HalfWidth : theirs.Reach(outward)) + own.Reach(outward);
        double offset = OffsetAlongSide(search, along, theirs.Reach(along), own.Reach(along));

        foreach (double gap in GapsToTry(search, stackalloc double[3]))
        {
            Pose pose = parent.Pose.Then(outward * (touching + gap) + along * offset + search.Rule.Shift, 0, forward);
            if (body.Prop.Mount != Mount.Wall)
            {
                search.Add(pose with { Y = parent.Host >= 0 ? pose.Y : 0 }, parent.Host, parent.Surface);
                continue;
            }

            Pose raised = pose with { Y = search.Underside };
            double reach = parent.Body.Size.Z + CompanionSearch.WallReach;
            if (Hanging.OnWallBehind(search.Space.Site, body, raised, reach) is { } hung)
                search.Add(hung);
        }
    }

    /// <summary>
    /// The gap that was drawn, then both ends of the range; or, for a seat that tucks in, less and less so.
    /// </summary>
    static Span<double> GapsToTry(scoped in CompanionSearch search, Span<double> gaps)
    {
        Interval range = search.Rule.Gap ?? UsualGap;
        gaps[0] = search.Request.Choosing.For("gap").In(range);
        if (range.Min >= 0)
        {
            gaps[1] = range.Min;
            gaps[2] = range.Max;
            return gaps;
        }

        // A seat that will not tuck in, for its arms or for a table leg, stands just clear.
        gaps[1] = gaps[0] / 2;
        gaps[2] = Math.Max(range.Max, search.Slot.IsOnCircle ? JustClearOfRound : JustClear);
        return gaps;
    }

    /// <summary>Where a companion's front points, in the parent's frame.</summary>
    static Vec2 Heading(CompanionRule rule, Slot slot, Vec2 outward)
    {
        Facing usual = slot.IsFlank ? Facing.Same : Facing.Parent;
        Facing facing = rule.Facing == Facing.Usual ? usual : rule.Facing;
        Vec2 forward = facing switch
        {
            Facing.Parent => -outward,
            Facing.Away => outward,
            _ => CompanionSearch.Ahead,
        };
        if (rule.Turn == 0)
            return forward;

        // The two flanks turn opposite ways, so that a pair of chairs both turn in towards the parent's front.
        double flankWay = facing == Facing.Same ? -outward.X : outward.X;
        double way = slot.IsFlank ? flankWay : 1;
        return Vec2.Toward(rule.Turn * way).Turned(forward);
    }

    /// <summary>Metres from the middle of the parent's side to the middle of the companion.</summary>
    static double OffsetAlongSide(in CompanionSearch search, Vec2 along, double halfSide, double halfOwn)
    {
        Slot slot = search.Slot;
        if (slot.IsOnCircle)
            return 0;
        if (slot.Of > 1)
            return slot.Share * 2 * halfSide;

        // At a flank it stands back against the wall that the parent backs on.
        Align usual = slot.IsFlank ? Align.Back : Align.Centre;
        double play = halfSide - halfOwn;
        // Left and right are the parent's, so behind it they run the other way.
        double rightwards = along.X < 0 ? -play : play;
        return (search.Rule.Align == Align.Any ? usual : search.Rule.Align) switch
        {
            // A flank is put back at the bare wall, and slides out as far as the lining behind itself asks.
            Align.Back when slot.IsFlank => -play - search.Parent.StoodOff,
            Align.Back => -play,
            Align.Front => play,
            Align.Left => -rightwards,
            Align.Right => rightwards,
            Align.End => search.Request.Draws.Coin ? play : -play,
            _ => 0,
        };
    }
}
