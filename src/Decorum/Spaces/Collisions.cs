namespace Decorum.Spaces;

/// <summary>The rules of what may be where. Placing and checking both ask here.</summary>
/// <param name="space">The room.</param>
/// <param name="slack">By how much items may overlap, which lets a check pass a scene with rounded numbers.</param>
internal sealed partial class Collisions(Space space, double slack = 0)
{
    /// <summary>A picture does not crowd the bed beside it, but a shelf that is deeper than this does.</summary>
    public const double ShallowDepth = 0.16;

    /// <summary>How far a corner may overhang the surface that it rests on.</summary>
    const double SurfaceSlack = 0.002;

    /// <summary>The air kept clear before a hung item that asks for no padding of its own.</summary>
    const double ViewDepth = 0.45;

    /// <summary>Padding ends this far below head height, so that things may hang over it.</summary>
    const double PaddingBelowHead = 0.1;

    /// <summary>An item this near to the floor or the ceiling is held by it.</summary>
    public const double ContactGap = 0.015;

    /// <summary>
    /// A flat thing may lie on a rug if a quarter of its footprint is no more square metres than this.
    /// </summary>
    const double SmallQuarterArea = 0.03;

    /// <summary>The camera looks for the upper part of an item, at this share of its height.</summary>
    const double SeenShare = 0.75;

    /// <summary>What an item keeps clear around itself: the air before it if it hangs, or else its padding.</summary>
    public static Box? Surround(in Placement item)
    {
        Vec3 size = item.Body.Size;
        if (item.Mount == Mount.Wall)
        {
            bool isGiven = item.KeepsClear || item.Padding.Front > 0;
            Padding view = isGiven ? item.Padding : item.Padding with { Front = ViewDepth };
            return item.Pose.Place(view.Around(size, 0, size.Y));
        }

        bool keepsRoom = item.KeepsClear || (item.Stands && !item.Padding.IsNone);
        if (!keepsRoom)
            return null;
        double height = item.Mount == Mount.Floor ? item.Body.Clearances.Headroom - PaddingBelowHead : size.Y;
        return item.Pose.Place(item.Padding.Around(size, 0, height));
    }

    /// <summary>The point of an item that the camera must see, if the item is kept in view.</summary>
    public static Vec3 SeenAt(in Placement item) => item.Pose.At.AtHeight(item.Pose.Y + item.Body.Size.Y * SeenShare);

    /// <summary>The first rule that an item would break, walkways aside.</summary>
    /// <param name="item">The item.</param>
    /// <param name="self">Its index, whose own claims do not count.</param>
    public Refusal Test(in Placement item, int self)
    {
        Box bounds = item.Bounds;
        Refusal refusal = Support(item, bounds);
        if (refusal != Refusal.None)
            return refusal;

        foreach (int index in space.Claims.Near(bounds))
        {
            refusal = Against(space.Claims[index], item, bounds, self);
            if (refusal != Refusal.None)
                return refusal;
        }

        if (ShunsOpenEdges(item) && BacksOnOpenEdge(bounds))
            return Refusal.OpenEdge;

        // The designer may pin an item where it has no room around it.
        if (!item.Pinned && Surround(item) is { } surround)
        {
            refusal = TestSurround(item, surround, self);
            if (refusal != Refusal.None)
                return refusal;
        }

        return space.Site.Eye is { } eye && BreaksView(eye, item, self) ? Refusal.Camera : Refusal.None;
    }

    /// <summary>The first fault that a check would find with a new item, walkways aside.</summary>
    public Refusal TestKept(in Placement item, bool mayWade)
    {
        int self = space.Items.Count;
        Box shrunk = item.Bounds.Grown(-slack);
        Refusal refusal = Support(item, Shaved(shrunk));
        if (refusal != Refusal.None)
            return refusal;

        foreach (int index in space.Claims.Near(shrunk))
        {
            ref readonly Claim claim = ref space.Claims[index];
            if (claim.Kind is ClaimKind.View or ClaimKind.Padding || (claim.Kind == ClaimKind.Water && mayWade))
                continue;
            refusal = Against(claim, item, shrunk, self);
            if (refusal != Refusal.None)
                return refusal;
        }
        return space.Site.Eye is { } eye && BreaksView(eye, item, self) ? Refusal.Camera : Refusal.None;
    }

    /// <summary>Whether the item lies within the space it is mounted in, and is held there.</summary>
    public Refusal Support(in Placement item, in Box bounds)
    {
        Site site = space.Site;
        if (bounds.High > site.Height + Box.Touch)
            return Refusal.TooTall;
        if (item.Surface is { } surface)
            return SupportOn(surface, item, bounds);

        // At a shallow angle, even what only touches a level's wall has centimetres of an edge in it.
        bool keepsOffWalls = site.Room.IsBuilt && item.Mount != Mount.Wall;
        if (bounds.Low < -Box.Touch || !site.Holds(keepsOffWalls ? bounds.Grown(Box.Touch) : bounds))
            return Refusal.Outside;
        if (item.Mount == Mount.Ceiling && !site.Room.HasCeiling)
            return Refusal.NoCeiling;
        bool held = item.Mount switch
        {
            Mount.Wall => site.Backs(bounds) || RestsOnRelief(bounds),
            Mount.Ceiling => bounds.High > site.Height - ContactGap,
            _ when item.Host >= 0 || bounds.Low < ContactGap => true,
            _ => item.IsOnFixture ? RestsOnFixture(bounds) : space.Rugs.Hold(item.Bounds),
        };
        return held ? Refusal.None : Refusal.Unsupported;
    }

    /// <summary>What one claim has against an item.</summary>
    [MethodImpl(AggressiveInlining)]
    public Refusal Against(in Claim claim, in Placement item, in Box bounds, int self)
    {
        if (!claim.Box.Overlaps(bounds))
            return Refusal.None;
        bool isOwn = claim.Owner == self && !claim.IsFixed;
        return isOwn ? Refusal.None : Entering(claim, item, bounds);
    }

    /// <summary>Whether no fixture is in a box, and no solid but two items and what rests on them.</summary>
    public bool IsClear(in Box box, int first, int second)
    {
        foreach (int index in space.Claims.Near(box))
        {
            ref readonly Claim claim = ref space.Claims[index];
            if (StandsOut(claim) && claim.Box.Overlaps(box))
                return false;
            if (claim.Kind != ClaimKind.Solid || !claim.Box.Overlaps(box))
                continue;
            if (!space.RestsOn(claim.Owner, first) && !space.RestsOn(claim.Owner, second))
                return false;
        }
        return true;
    }

    /// <summary>Whether the item hides what the camera must see, or must be seen itself and is hidden.</summary>
    public bool BreaksView(Vec3 eye, in Placement item, int self)
    {
        if (HidesWatchedPoint(eye, item, self))
            return true;
        return space.Site.KeepsInView(item.Body.Prop) && IsHidden(eye, item, self);
    }

    [MethodImpl(AggressiveInlining)]
    Refusal SupportOn(Surface surface, in Placement item, in Box bounds)
    {
        if (item.Body.Size.Y > surface.Headroom + Box.Touch)
            return Refusal.TooTall;
        ref readonly Pose host = ref space.Items[item.Host].Pose;
        for (int corner = 0; corner < 4; corner++)
        {
            if (!surface.Holds(host.Local(bounds.Corner(corner)), SurfaceSlack))
                return Refusal.Outside;
        }
        return Refusal.None;
    }

    /// <summary>What a claim has against an item whose bounds overlap it.</summary>
    Refusal Entering(in Claim claim, in Placement item, in Box bounds) =>
        claim.Kind switch
        {
            ClaimKind.Solid when Hits(item, claim) => Refusal.Overlap,
            ClaimKind.Rug when CoversFloor(item, bounds) || space.Items[claim.Owner].IsThickRug => Refusal.Overlap,
            ClaimKind.Door when !MayStandInDoorway(item, claim.Owner) => Refusal.Door,
            ClaimKind.Fixture when claim.Box.Overlaps(Shaved(bounds)) => Refusal.Fixture,
            ClaimKind.Gap when item.Mount is Mount.Wall or Mount.Ceiling => Refusal.Gap,
            ClaimKind.Flight => Refusal.Stairs,
            ClaimKind.Landing when !item.IsRug && !item.Body.IsMarker => Refusal.Stairs,
            ClaimKind.Water when !item.MayWade && EntersArea(bounds, space.Site.Water[claim.Owner]) => Refusal.Water,
            ClaimKind.Window => Refusal.Window,
            ClaimKind.Pane when item.Mount == Mount.Wall => Refusal.Window,
            ClaimKind.KeptClear when !item.Pinned && EntersArea(bounds, space.Site.KeptClear[claim.Owner]) =>
                Refusal.KeptClear,
            ClaimKind.Padding when Crowds(item, claim.Owner) => Refusal.Crowds,
            ClaimKind.View when !MayStandInView(item, claim.Owner) => Refusal.Hides,
            _ => Refusal.None,
        };

    /// <summary>What hides a secret door hangs across it, and is walked through.</summary>
    bool MayStandInDoorway(in Placement item, int opening) =>
        item is { IsRug: true, IsThickRug: false }
        || item.Body.IsMarker
        || (item.Mount == Mount.Wall && item.Body.IsPassable && space.Site.Room.Openings[opening].IsSecret);

    /// <summary>Whether an item collides with a solid, part by part: a chair may be tucked under a table.</summary>
    bool Hits(in Placement item, in Claim solid)
    {
        if (item.IsRug || space.RestsOn(item.Host, solid.Owner))
            return false;
        ref readonly Placement other = ref space.Items[solid.Owner];
        // Nobody can stand on a marker that is tucked under a table.
        if (item.Body.IsMarker || other.Body.IsMarker)
            return true;
        foreach (ref readonly Bounds part in item.Body.Boxes.AsSpan())
        {
            Box placed = item.Pose.Place(part).Grown(-slack);
            if (!placed.Overlaps(solid.Box))
                continue;
            foreach (ref readonly Bounds otherPart in other.Body.Boxes.AsSpan())
            {
                if (placed.Overlaps(other.Pose.Place(otherPart)))
                    return true;
            }
        }
        return false;
    }

    /// <summary>Whether an item lies as flat as a rug, and is too large to lie on one.</summary>
    static bool CoversFloor(in Placement item, in Box bounds) =>
        item.Mount == Mount.Floor
        && (bounds.High <= item.Body.Clearances.RugHeight || item.IsThickRug)
        && bounds.HalfWidth * bounds.HalfDepth > SmallQuarterArea;

    /// <summary>Tests the outline of an area, whose claim is only the rectangle around it.</summary>
    static bool EntersArea(in Box box, Vec2[] outline)
    {
        int previous = outline.Length - 1;
        for (int i = 0; i < outline.Length; i++)
        {
            if (box.Crosses(outline[previous], outline[i]))
                return true;
            previous = i;
        }
        return Rings.Contains(outline, box.Centre);
    }

    /// <summary>Whether an item is unwelcome in the padding of another.</summary>
    bool Crowds(in Placement item, int owner)
    {
        ref readonly Placement keeper = ref space.Items[owner];
        if (item.Pinned || (item.Careless && !keeper.KeepsClear))
            return false;
        if (keeper.Mount == Mount.Floor)
            return NeedsFloor(item) && keeper.Group != item.Group;
        return AreOnOneLevel(item, keeper) && item.Parent != owner;
    }

    /// <summary>Both hang from the ceiling, or both rest on the same item.</summary>
    static bool AreOnOneLevel(in Placement item, in Placement other) =>
        item.Mount == other.Mount && item.Host == other.Host;

    static bool NeedsFloor(in Placement item) =>
        item.Stands || (item.Mount == Mount.Wall && item.Body.Size.Z > ShallowDepth);

    /// <summary>Whether an item is welcome in the air before another or, for -1, in a line of sight.</summary>
    bool MayStandInView(in Placement item, int owner)
    {
        if (item.IsRug || item.Pinned)
            return true;
        if (owner < 0)
            return false;
        // Things on a shelf are before it by right, and cupboards of one run meet in a corner.
        return space.RestsOn(item.Host, owner) || (item.Mount == Mount.Wall && space.Items[owner].Group == item.Group);
    }

    /// <summary>Whether what the item keeps clear is clear now.</summary>
    Refusal TestSurround(in Placement item, in Box surround, int self)
    {
        // What is kept clear on a table may reach over its edge.
        if (item.Host < 0 && !space.Site.Holds(surround))
            return Refusal.Cramped;
        foreach (int index in space.Claims.Near(surround))
        {
            ref readonly Claim claim = ref space.Claims[index];
            if (claim.Kind == ClaimKind.Flight && item.Mount == Mount.Floor && claim.Box.Overlaps(surround))
                return Refusal.Cramped;
            if (StandsOut(claim) && claim.Box.Overlaps(BesideItem(item, surround)))
                return item.Mount == Mount.Wall ? Refusal.Hidden : Refusal.Cramped;
            if (claim.Kind != ClaimKind.Solid || claim.Owner == self || !claim.Box.Overlaps(surround))
                continue;
            if (IsUnwelcomeAround(item, claim.Owner))
                return item.Mount == Mount.Wall ? Refusal.Hidden : Refusal.Cramped;
        }
        return Refusal.None;
    }

    /// <summary>Whether an earlier item may not be in what a new one keeps clear.</summary>
    bool IsUnwelcomeAround(in Placement item, int earlier)
    {
        ref readonly Placement other = ref space.Items[earlier];
        bool sameGroup = other.Group == item.Group;
        return item.Mount switch
        {
            // Only what hangs with it, such as the next cupboard of a run, may be before a hung item.
            Mount.Wall => other.Mount != Mount.Wall || !sameGroup,
            Mount.Floor => !sameGroup && NeedsFloor(other),
            _ => AreOnOneLevel(item, other) && item.Parent != earlier,
        };
    }

    bool HidesWatchedPoint(Vec3 eye, in Placement item, int self)
    {
        foreach (var (point, owner) in space.Watched.Span)
        {
            if (!space.RestsOn(item.Host, owner) && owner != self && BlocksLine(item, eye, point))
                return true;
        }
        return false;
    }

    bool IsHidden(Vec3 eye, in Placement item, int self)
    {
        Vec3 point = SeenAt(item);
        foreach (SiteFixture fixture in space.Site.Fixtures.All)
        {
            if (fixture.IsSolid && fixture.Box.Crosses(eye, point))
                return true;
        }
        for (int i = 0; i < space.Items.Count; i++)
        {
            if (i != self && !space.RestsOn(i, self) && BlocksLine(space.Items[i], eye, point))
                return true;
        }
        return false;
    }

    static bool BlocksLine(in Placement item, Vec3 from, Vec3 to)
    {
        foreach (ref readonly Bounds box in item.Body.Boxes.AsSpan())
        {
            if (item.Pose.Place(box).Crosses(from, to))
                return true;
        }
        return false;
    }
}
