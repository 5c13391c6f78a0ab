namespace Decorum.Furnishing;

/// <summary>
/// Finds poses along walls and in corners: at the ends and the middle of each free stretch, and a few more.
/// </summary>
internal sealed class WallPoses(Space space)
{
    /// <summary>The bonus for standing at the end of a free stretch, which leaves no useless gap.</summary>
    const double TidyBonus = 0.45;

    /// <summary>The bonus for the middle of a stretch, when the rule or the prop wants to be centred.</summary>
    const double CentredBonus = 2 * TidyBonus;

    /// <summary>For a hung prop at the end of a stretch.</summary>
    const double OffCentrePenalty = -0.6;

    /// <summary>
    /// For a pose that goes against a rule's alignment. It outweighs all else, so it is a last resort.
    /// </summary>
    const double MisalignedPenalty = -10;

    /// <summary>Metres between the poses of a thorough search.</summary>
    const double ThoroughStep = 0.2;

    /// <summary>For a pose at no particular point of a stretch. It is there for variety.</summary>
    const double AnywherePenalty = 0.2;

    /// <summary>
    /// The share of its bonus that the middle of a stretch with no play earns. Play earns it the rest.
    /// </summary>
    const double SnugMiddleShare = 0.4;

    /// <summary>Metres from a corner within which a prop counts as in it.</summary>
    const double CornerReach = 0.3;

    /// <summary>
    /// On a curve, an edge that is not this much longer than a prop is too short to have free stretches.
    /// </summary>
    const double CurveSpare = 0.3;

    /// <summary>Metres added to a prop's width on a curve, so that its back corners do not graze the wall.</summary>
    const double CurveSlack = 0.004;

    // The metres of play in a stretch from which its two ends, its middle, and a random point are different poses.
    const double PlayForEnds = 0.05;
    const double PlayForMiddle = 0.1;
    const double PlayForAnywhere = 1.2;

    /// <summary>Metres between the walls and a prop that stands across a corner.</summary>
    const double AcrossCornerGap = 0.05;

    /// <summary>A second pose across a corner stands this far out, to leave room for companions at its sides.</summary>
    const double PulledOut = 0.25;
    const double PulledOutPenalty = -0.8;

    /// <summary>A hung prop needs air before it to be seen, and a hand's breadth from its neighbours.</summary>
    static readonly Padding AroundHung = new(Front: 0.45, Back: 0, Left: 0.12, Right: 0.12);

    readonly FreeWall freeWall = new(space);
    readonly FreeStretches stretches = new(space);

    /// <summary>Metres between a prop's back and its wall.</summary>
    public static double GapBehind(Body body, Site site) =>
        body.Prop.Mount == Mount.Wall ? site.HungGap(body.Size.Z) : FreeWall.Gap;

    public void Find(in PoseSearch search)
    {
        int walls = space.Site.Walls.Length;
        if (search.Where == Where.Corner && search.Rule.Facing == Facing.Room)
        {
            for (int index = 0; index < walls; index++)
                AddAcrossCorner(search, index);
            return;
        }

        Stance stance = StanceOf(search);
        var question = new FreeWall.Question(stance.Size, stance.Underside, stance.Padding, stance.Hangs);
        stretches.Find(question with { MayBackOnOpenEdge = search.MayBackOnOpenEdge });
        for (int index = 0; index < walls; index++)
        {
            if (search.Where == Where.Wall)
                AddOnCurve(search, stance, index);
            foreach (Interval free in stretches[index])
            {
                if (search.Where == Where.Corner)
                    AddInCorners(search, stance, index, free);
                else
                    AddAlongStretch(search, stance, index, free);
            }
        }
    }

    Stance StanceOf(in PoseSearch search)
    {
        Body body = search.Body;
        bool hangs = body.Prop.Mount == Mount.Wall;
        bool sideways = search.Rule.Facing == Facing.Along && !hangs;
        Vec3 size = sideways ? new Vec3(body.Size.Z, body.Size.Y, body.Size.X) : body.Size;
        Padding standing = sideways ? default : search.Padding;

        Padding aroundHung = search.Rule.Clear is null ? AroundHung : search.Padding;
        return new Stance
        {
            Size = size,
            Padding = hangs ? aroundHung : standing,
            Underside = search.Underside,
            Away = size.Z / 2 + GapBehind(body, space.Site),
            Hangs = hangs,
            Sideways = sideways,
            Bonus = BonusesFor(search.Rule.Align, hangs),
        };
    }

    static Bonuses BonusesFor(Align align, bool hangs) =>
        align switch
        {
            Align.Centre => new(MisalignedPenalty, CentredBonus, MisalignedPenalty, MisalignedPenalty),
            Align.End => new(TidyBonus, MisalignedPenalty, MisalignedPenalty, MisalignedPenalty),
            _ when hangs => new(OffCentrePenalty, CentredBonus, CentredBonus / 2 - AnywherePenalty, CentredBonus),
            _ => new(TidyBonus, Middle: 0, -AnywherePenalty, ByTarget: 0),
        };

    void AddInCorners(in PoseSearch search, in Stance stance, int index, Interval free)
    {
        Site site = space.Site;
        ref readonly Wall wall = ref site.Walls[index];
        bool reachesStart = free.Min < stance.Size.X / 2 + stance.Padding.Left + CornerReach;
        bool reachesEnd = free.Max > wall.Length - stance.Size.X / 2 - stance.Padding.Right - CornerReach;
        if (reachesStart && site.EndsInCorner(wall.Previous))
            Add(search, stance, wall, free.Min, stance.Bonus.End);
        if (reachesEnd && site.EndsInCorner(index))
            Add(search, stance, wall, free.Max, stance.Bonus.End);
    }

    void AddAlongStretch(in PoseSearch search, in Stance stance, int index, Interval free)
    {
        ref readonly Wall wall = ref space.Site.Walls[index];
        Add(search, stance, wall, free.Min, stance.Bonus.End);
        if (free.Length > PlayForEnds)
            Add(search, stance, wall, free.Max, stance.Bonus.End);
        if (free.Length < PlayForMiddle)
            return;

        double roominess = Math.Min(1, SnugMiddleShare + free.Length / 2);
        Add(search, stance, wall, free.Middle, stance.Bonus.Middle * roominess);

        double wallMiddle = wall.Length / 2;
        if (free.Holds(wallMiddle) && Math.Abs(free.Middle - wallMiddle) > PlayForMiddle)
            Add(search, stance, wall, wallMiddle, stance.Bonus.Middle);

        if (free.Length > PlayForAnywhere)
        {
            double anywhere = free.At(search.Draws.For(index).For("any").Unit);
            Add(search, stance, wall, anywhere, stance.Bonus.Anywhere);
        }

        for (double along = free.Min + ThoroughStep; search.IsThorough && along < free.Max; along += ThoroughStep)
            Add(search, stance, wall, along, stance.Bonus.Anywhere);

        // The point level with a target is the nearest to it, and the one that faces it or is under it.
        foreach (ref readonly RelationTarget target in search.Relations.Targets)
        {
            double level = (target.Footprint.Box.Centre - wall.From).Dot(wall.Along);
            if (!target.Relation.Kind.ToEveryTarget && free.Holds(level))
                Add(search, stance, wall, level, stance.Bonus.ByTarget);
        }
    }

    /// <summary>
    /// A prop that is wider than one edge of a curved wall stands across several, a little out from them.
    /// </summary>
    void AddOnCurve(in PoseSearch search, in Stance stance, int index)
    {
        ref readonly Wall wall = ref space.Site.Walls[index];
        if (wall.Length >= stance.Size.X + CurveSpare || !space.Site.CurvesOn(index))
            return;
        if (freeWall.CurveGap(index, stance.Size.X + CurveSlack) is { } gap)
            Add(search, stance with { Away = stance.Away + gap }, wall, wall.Length / 2, bonus: 0);
    }

    /// <summary>At a slant in the corner that ends a wall, as an armchair stands.</summary>
    void AddAcrossCorner(in PoseSearch search, int index)
    {
        Site site = space.Site;
        if (!site.EndsInCorner(index))
            return;

        Wall wall = site.Walls[index];
        Vec2 forward = (wall.Normal + site.Walls[wall.Next].Normal).Unit;
        Box slanted = new Pose(default, 0, forward).Place(search.Body.Bounds);
        double fromCorner = (slanted.Reach(wall.Normal) + AcrossCornerGap) / forward.Dot(wall.Normal);
        search.Add(new Pose(wall.To + forward * fromCorner, 0, forward), bonus: 0);
        search.Add(new Pose(wall.To + forward * (fromCorner + PulledOut), 0, forward), PulledOutPenalty);
    }

    void Add(in PoseSearch search, in Stance stance, in Wall wall, double along, double bonus)
    {
        Vec2 at = wall.Point(along, stance.Away);
        Vec2 forward = wall.Normal;
        if (stance.Sideways)
        {
            // It has its back to the nearer end of the wall, as a bed has its head.
            bool centreIsRight = (space.Site.Centre - at).Dot(forward.Right) > 0;
            forward = centreIsRight ? forward.Right : -forward.Right;
        }
        search.Add(new Pose(at, stance.Underside, forward), bonus);
    }

    /// <summary>How a prop stands at any wall, with its size and padding as the wall sees them.</summary>
    readonly record struct Stance(
        Vec3 Size,
        Padding Padding,
        double Underside,
        double Away,
        bool Hangs,
        bool Sideways,
        Bonuses Bonus
    );

    /// <summary>
    /// For a pose at an end of a stretch, at its middle, at no particular point, and level with a target.
    /// </summary>
    readonly record struct Bonuses(double End, double Middle, double Anywhere, double ByTarget);
}
