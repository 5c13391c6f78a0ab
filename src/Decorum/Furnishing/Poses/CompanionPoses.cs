namespace Decorum.Furnishing;

/// <summary>Lists the poses at which a companion could stand in its slot by its parent, best first.</summary>
internal sealed class CompanionPoses(Space space)
{
    /// <summary>Metres behind a parent within which a wall is its wall, on which companions hang.</summary>
    const double WallReach = 0.3;

    // A seat that will not tuck in stands this far out. At a round table its corners need more.
    const double JustClear = 0.02;
    const double JustClearOfRound = 0.2;

    /// <summary>Metres by which a parent is moved to make room before or behind it: about a seat's depth.</summary>
    const double ShoveForSeat = 0.4;

    // A lamp over a parent leaves this much air above it, and hangs no lower than the eyes of someone seated.
    const double AirUnderLamp = 0.6;
    const double LowestLamp = 1.5;

    /// <summary>Metres by which what hangs over a parent may be wider than it, and still look as if it belongs.</summary>
    const double Overhang = 0.25;

    /// <summary>A parent no wider than this, such as a post, sets no limit on the width of what hangs over it.</summary>
    const double NarrowParent = 0.3;

    /// <summary>Metres between the top of a parent and what hangs over it, unless the rule gives a gap.</summary>
    const double UsualLift = 0.12;

    /// <summary>A flat thing that does not fit is tried this much higher, over whatever stands on the parent.</summary>
    const double SecondLift = 0.25;

    /// <summary>Metres by which a rug is brought out beyond the back of its parent, to clear the wall.</summary>
    const double RugOffWall = 0.1;

    /// <summary>Metres that a companion keeps from the edge of the surface that it is on.</summary>
    const double Rim = 0.02;

    /// <summary>Half the side of the square inside a round top, as a share of its diameter.</summary>
    const double RoundHalfShare = 0.35;

    /// <summary>How far back a thing at the end of a top stands, as a share of its play.</summary>
    const double TowardsBack = -0.7;

    /// <summary>The cosine beyond which a wall is square enough to be opposite.</summary>
    const double SquareOn = -0.95;

    /// <summary>From the parent, unless the rule gives a gap: close, and not touching.</summary>
    static readonly Interval UsualGap = new(0.03, 0.06);

    /// <summary>Metres to either side at which the opposite wall is tried, when the spot straight across is taken.</summary>
    static readonly double[] OppositeOffsets = [0, 0.25, -0.25, 0.5, -0.5];

    static readonly Vec2 Ahead = new(0, 1);

    readonly RefList<AnchorPoint> anchors = new();

    /// <summary>Lists an item's anchors of one name, and returns how many there are.</summary>
    public static int NamedAnchors(Space space, int item, string name, RefList<AnchorPoint> into)
    {
        into.Count = 0;
        Anchors.OfItem(space, item, into);
        int kept = 0;
        for (int index = 0; index < into.Count; index++)
        {
            if (into[index].Name == name)
                into[kept++] = into[index];
        }
        into.Count = kept;
        return kept;
    }

    public void Find(CompanionRule rule, in Request request, Body body, RefList<Candidate> into)
    {
        ref readonly Placement parent = ref space.Items[request.Parent];
        switch (request.Slot.Where)
        {
            case Where.Above:
                Above(rule, request.Slot, parent, body, into);
                break;
            case Where.Below:
                Below(rule, parent, body, into);
                break;
            case Where.On:
                On(rule, request, parent, body, into);
                break;
            case Where.Opposite:
                Opposite(rule, parent, body, into);
                break;
            case Where.Anchor:
                OnAnchor(rule, request, body, into);
                break;
            default:
                Beside(rule, request, parent, body, into);
                break;
        }
    }

    /// <summary>The move of the parent that would make room for a companion at one of its sides.</summary>
    public Vec2? ShoveFor(CompanionRule rule, in Request request, Body body)
    {
        Slot slot = request.Slot;
        if (slot.Side is not (Where.Left or Where.Right or Where.Front or Where.Back))
            return null;
        double gap = Math.Max(UsualGap.Min, rule.Gap?.Max ?? UsualGap.Max);
        double distance = slot.IsFlank ? body.Size.X + gap : ShoveForSeat;
        return -slot.Outward.Turned(space.Items[request.Parent].Pose.Forward) * distance;
    }

    static void Add(RefList<Candidate> into, in Pose pose, Where where, int host = -1, Surface? surface = null) =>
        into.Add(new Candidate(pose, where, Score: -into.Count, Merit: 0, host, surface));

    void OnAnchor(CompanionRule rule, in Request request, Body body, RefList<Candidate> into)
    {
        if (request.Slot.Index >= NamedAnchors(space, request.Parent, rule.Anchor!, anchors))
            return;

        AnchorPoint anchor = anchors[request.Slot.Index];
        for (int landing = 0; landing < Jitter.Tries; landing++)
        {
            // The last try is square on the anchor, where a snug fit has its best chance.
            Jitter jitter = landing < Jitter.Tries - 1 ? rule.Jitter : default;
            Pose pose = anchor.Landing(body, jitter, request.Draws.For(landing)).Turned(rule.Turn);
            Pose mounted = Hanging.At(space.Site, body, pose, body.Prop.Mount, anchor.Pose.Forward);
            Add(into, mounted, Where.Anchor, anchor.Host, anchor.Surface);
        }
    }

    /// <summary>At a side of the parent or around it, on whatever the parent rests on.</summary>
    void Beside(CompanionRule rule, in Request request, in Placement parent, Body body, RefList<Candidate> into)
    {
        Slot slot = request.Slot;
        Vec2 outward = slot.Outward;
        Vec2 along = slot.IsFlank ? Ahead : outward.Right;
        Vec2 forward = HeadingBeside(rule, slot, outward);

        // Both boxes are in the parent's frame, about its middle.
        Box own = new Pose(default, 0, forward).Place(body.Bounds);
        Box theirs = new Pose(default, 0, Ahead).Place(parent.Body.Bounds);
        double touching = (slot.IsOnCircle ? theirs.HalfWidth : theirs.Reach(outward)) + own.Reach(outward);
        double offset = OffsetAlongSide(rule, request, theirs.Reach(along), own.Reach(along));

        foreach (double gap in GapsToTry(rule, request, stackalloc double[3]))
        {
            Pose pose = parent.Pose.Then(outward * (touching + gap) + along * offset + rule.Shift, 0, forward);
            if (body.Prop.Mount != Mount.Wall)
            {
                Add(into, pose with { Y = parent.Host >= 0 ? pose.Y : 0 }, slot.Where, parent.Host, parent.Surface);
                continue;
            }

            Pose raised = pose with { Y = rule.UndersideOf(body, space.Site) };
            if (Hanging.OnWallBehind(space.Site, body, raised, parent.Body.Size.Z + WallReach) is { } hung)
                Add(into, hung, slot.Where);
        }
    }

    /// <summary>The gap that was drawn, then both ends of the range; or, for a seat that tucks in, less and less so.</summary>
    static Span<double> GapsToTry(CompanionRule rule, in Request request, Span<double> gaps)
    {
        Interval range = rule.Gap ?? UsualGap;
        gaps[0] = request.Choosing.For("gap").In(range);
        if (range.Min >= 0)
        {
            gaps[1] = range.Min;
            gaps[2] = range.Max;
            return gaps;
        }

        // A seat that will not tuck in, for its arms or for a table leg, stands just clear.
        gaps[1] = gaps[0] / 2;
        gaps[2] = Math.Max(range.Max, request.Slot.IsOnCircle ? JustClearOfRound : JustClear);
        return gaps;
    }

    /// <summary>Where a companion's front points, in the parent's frame.</summary>
    static Vec2 HeadingBeside(CompanionRule rule, Slot slot, Vec2 outward)
    {
        Facing usual = slot.IsFlank ? Facing.Same : Facing.Parent;
        Facing facing = rule.Facing == Facing.Usual ? usual : rule.Facing;
        Vec2 forward = facing switch
        {
            Facing.Parent => -outward,
            Facing.Away => outward,
            _ => Ahead,
        };
        if (rule.Turn == 0)
            return forward;

        // The two flanks turn opposite ways, so that a pair of chairs both turn in towards the parent's front.
        double flankWay = facing == Facing.Same ? -outward.X : outward.X;
        double way = slot.IsFlank ? flankWay : 1;
        return Vec2.Toward(rule.Turn * way).Turned(forward);
    }

    /// <summary>Metres from the middle of the parent's side to the middle of the companion.</summary>
    static double OffsetAlongSide(CompanionRule rule, in Request request, double halfSide, double halfOwn)
    {
        Slot slot = request.Slot;
        if (slot.IsOnCircle)
            return 0;
        if (slot.Of > 1)
            return slot.Share * 2 * halfSide;

        // At a flank it stands back against the wall that the parent backs on.
        Align usual = slot.IsFlank ? Align.Back : Align.Centre;
        double play = halfSide - halfOwn;
        return (rule.Align == Align.Any ? usual : rule.Align) switch
        {
            Align.Back or Align.Left => -play,
            Align.Front or Align.Right => play,
            Align.End => request.Draws.Coin ? play : -play,
            _ => 0,
        };
    }

    /// <summary>Under the ceiling over the parent, or on the wall behind it.</summary>
    void Above(CompanionRule rule, Slot slot, in Placement parent, Body body, RefList<Candidate> into)
    {
        Vec3 parentSize = parent.Body.Size;
        double parentTop = parent.Pose.Y + parentSize.Y;
        double underside = rule.UndersideOf(body, space.Site);
        Pose over = parent.Pose.Then(new Vec2(slot.Share * parentSize.X, 0) + rule.Shift, 0, Ahead);
        if (body.Prop.Mount == Mount.Ceiling && underside > Math.Max(parentTop + AirUnderLamp, LowestLamp))
            Add(into, over with { Y = underside }, Where.Above);

        bool tooWide = body.Size.X * slot.Of > parentSize.X + Overhang && parentSize.X > NarrowParent;
        if (body.Prop.Mount != Mount.Wall || tooWide)
            return;

        double lowest = Math.Max(underside, parentTop + (rule.Gap?.Min ?? UsualLift));
        bool mayRise = rule.Hang is null && body.Size.Z <= 0.16;
        for (int lift = 0; lift < (mayRise ? 2 : 1); lift++)
        {
            Pose raised = over with { Y = lowest + SecondLift * lift };
            if (Hanging.OnWallBehind(space.Site, body, raised, parentSize.Z / 2 + WallReach) is { } hung)
                Add(into, hung, Where.Above);
        }
    }

    static void Below(CompanionRule rule, in Placement parent, Body body, RefList<Candidate> into)
    {
        Add(into, parent.Pose.Then(rule.Shift, 0, Ahead) with { Y = 0 }, Where.Below);

        // A rug that is too deep to lie centred under something against a wall comes forward until it fits.
        double clearOfWall = Math.Max(rule.Shift.Z, (body.Size.Z - parent.Body.Size.Z) / 2 + RugOffWall);
        Add(into, parent.Pose.Then(rule.Shift with { Z = clearOfWall }, 0, Ahead) with { Y = 0 }, Where.Below);
    }

    static void On(CompanionRule rule, in Request request, in Placement parent, Body body, RefList<Candidate> into)
    {
        if (parent.Body.Top is not { } top)
            return;

        Vec2 half = top.Size * (top.Round ? RoundHalfShare : 0.5);
        Vec2 play = Vec2.Max(default, half - body.Size.Flat / 2 - new Vec2(Rim, Rim));
        Vec2 share = ShareOfTop(rule.Align, request);
        Vec2 forward = rule.Facing == Facing.Away ? -Ahead : Ahead;
        foreach (double side in (Span<double>)[1, -1])
        {
            Vec2 at = top.Centre.Flat + new Vec2(share.X * play.X * side, share.Z * play.Z);
            Add(into, parent.Pose.Then(at, top.Centre.Y, forward), Where.On, request.Parent, top);
        }
    }

    /// <summary>Where on a top a companion goes, from -1 to 1 across it and from back to front.</summary>
    static Vec2 ShareOfTop(Align align, in Request request)
    {
        Slot slot = request.Slot;
        double spread = slot.Of > 1 ? 2.0 * slot.Index / (slot.Of - 1) - 1 : 0;
        double eitherEnd = request.Draws.Coin ? 1 : -1;
        return align switch
        {
            Align.Back => new(spread, -1),
            Align.Front => new(spread, 1),
            Align.Left => new(-1, TowardsBack),
            Align.Right => new(1, TowardsBack),
            Align.End => new(slot.Of > 1 ? spread : eitherEnd, TowardsBack),
            _ => new(spread, 0),
        };
    }

    /// <summary>With its back to the wall that the parent faces.</summary>
    void Opposite(CompanionRule rule, in Placement parent, Body body, RefList<Candidate> into)
    {
        Site site = space.Site;
        Vec2 across = parent.Pose.Forward;
        foreach (double aside in OppositeOffsets)
        {
            Vec2 from = parent.Pose.Point(new Vec2(aside, 0));
            int wall = site.Cast(from, across, out double distance);
            if (wall < 0 || site.Walls[wall].Normal.Dot(across) > SquareOn)
                continue;
            double gap = distance - parent.Body.Size.Z / 2 - body.Size.Z;
            if (rule.Gap is { } allowed && !allowed.Holds(gap))
                continue;

            Vec2 normal = site.Walls[wall].Normal;
            Vec2 at = from + across * distance + normal * (body.Size.Z / 2 + WallPoses.GapBehind(body));
            Add(into, new Pose(at, rule.UndersideOf(body, site), normal), Where.Opposite);
        }
    }
}
