namespace Decorum.Spaces;

/// <summary>The rules of what may be where. Placing and checking both ask here.</summary>
/// <param name="space">The room.</param>
/// <param name="slack">By how much items may overlap, which lets a check pass a scene whose numbers have been rounded.</param>
internal sealed class Collisions(Space space, double slack = 0)
{
    const double SurfaceSlack = 0.002,
        ViewDepth = 0.45;

    /// <summary>What an item keeps clear around itself: the air before it if it hangs, and otherwise its padding.</summary>
    public static Box? Surround(in Placement item)
    {
        Vec3 size = item.Body.Size;
        if (item.Mount == Mount.Wall)
            return item.Pose.Place(
                (item.Padding with { Front = item.Padding.Front > 0 ? item.Padding.Front : ViewDepth }).Around(
                    size,
                    0,
                    size.Y
                )
            );
        return item.Stands && !item.Padding.IsNone
            ? item.Pose.Place(item.Padding.Around(size, 0, Site.HeadHeight - 0.1))
            : null;
    }

    public static Vec3 SeenAt(in Placement item) => item.Pose.At.AtHeight(item.Pose.Y + item.Body.Size.Y * 0.75);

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
            if ((refusal = Against(space.Claims[index], item, bounds, self)) != Refusal.None)
                return refusal;
        }
        if (!item.Pinned && Surround(item) is { } surround && (refusal = Room(item, surround)) != Refusal.None)
            return refusal;
        return space.Site.Eye is { } eye && BreaksView(eye, item, self) ? Refusal.Camera : Refusal.None;
    }

    /// <summary>Whether the item lies within the space it is mounted in, and is held there.</summary>
    public Refusal Support(in Placement item, in Box bounds)
    {
        Site site = space.Site;
        if (bounds.High > site.Height + Box.Touch || item.Body.Size.Y > item.Surface?.Headroom + Box.Touch)
            return Refusal.TooTall;
        if (item.Surface is { } surface)
        {
            ref readonly Pose host = ref space.Items[item.Host].Pose;
            for (int corner = 0; corner < 4; corner++)
            {
                if (!surface.Holds(host.Local(bounds.Corner(corner)), SurfaceSlack))
                    return Refusal.Outside;
            }
            return Refusal.None;
        }
        if (bounds.Low < -Box.Touch || !site.Holds(bounds))
            return Refusal.Outside;
        bool held = item.Mount switch
        {
            Mount.Wall => site.Backs(bounds),
            Mount.Ceiling => bounds.High > site.Height - 0.015,
            _ => item.Host >= 0 || bounds.Low < 0.015,
        };
        return held ? Refusal.None : Refusal.Unsupported;
    }

    [MethodImpl(AggressiveInlining)]
    public Refusal Against(in Claim claim, in Placement item, in Box bounds, int self) =>
        !claim.Box.Overlaps(bounds) || (claim.Owner == self && !claim.IsFixed)
            ? Refusal.None
            : Entering(claim, item, bounds);

    Refusal Entering(in Claim claim, in Placement item, in Box bounds)
    {
        switch (claim.Kind)
        {
            case ClaimKind.Solid:
                return
                    !item.IsRug
                    && !space.RestsOn(item.Host, claim.Owner)
                    && Meet(item, space.Items[claim.Owner], claim.Box)
                    ? Refusal.Overlap
                    : Refusal.None;
            case ClaimKind.Rug:
                return
                    item.Mount == Mount.Floor
                    && bounds.High <= Body.StepHeight
                    && bounds.HalfWidth * bounds.HalfDepth > 0.03
                    ? Refusal.Overlap
                    : Refusal.None;
            case ClaimKind.Door:
                return item.IsRug ? Refusal.None : Refusal.Door;
            case ClaimKind.Window:
                return Refusal.Window;
            case ClaimKind.Pane:
                return item.Mount == Mount.Wall ? Refusal.Window : Refusal.None;
            case ClaimKind.KeptClear:
                return !item.Pinned && Enters(bounds, space.Site.KeptClear[claim.Owner])
                    ? Refusal.KeptClear
                    : Refusal.None;
            case ClaimKind.Padding:
                return
                    NeedsFloor(item) && !item.Careless && !item.Pinned && space.Items[claim.Owner].Group != item.Group
                    ? Refusal.Crowds
                    : Refusal.None;
            default:
                return !item.IsRug && !item.Pinned && !MayHide(item, claim.Owner) ? Refusal.Hides : Refusal.None;
        }
    }

    /// <summary>Whether no solid but two items, and what rests on them, is in a box.</summary>
    public bool IsClear(in Box box, int first, int second)
    {
        foreach (int index in space.Claims.Near(box))
        {
            ref readonly Claim claim = ref space.Claims[index];
            if (
                claim.Kind == ClaimKind.Solid
                && claim.Box.Overlaps(box)
                && !space.RestsOn(claim.Owner, first)
                && !space.RestsOn(claim.Owner, second)
            )
                return false;
        }
        return true;
    }

    /// <summary>Whether the item hides something that the camera must see, or must be seen itself and is hidden.</summary>
    public bool BreaksView(Vec3 eye, in Placement item, int self)
    {
        foreach (var (point, owner) in space.Watched.Span)
        {
            if (!space.RestsOn(item.Host, owner) && owner != self && Blocks(item, eye, point))
                return true;
        }
        if (space.Site.KeptInView?.Matches(item.Body.Prop) != true)
            return false;
        for (int i = 0; i < space.Items.Count; i++)
        {
            if (i != self && !space.RestsOn(i, self) && Blocks(space.Items[i], eye, SeenAt(item)))
                return true;
        }
        return false;
    }

    /// <summary>A picture does not crowd the bed beside it, but a deep shelf at chest height does.</summary>
    static bool NeedsFloor(in Placement item) => item.Stands || (item.Mount == Mount.Wall && item.Body.Size.Z > 0.16);

    static bool Blocks(in Placement item, Vec3 eye, Vec3 point)
    {
        foreach (ref readonly Bounds box in item.Body.Boxes.AsSpan())
        {
            if (item.Pose.Place(box).Crosses(eye, point))
                return true;
        }
        return false;
    }

    bool Meet(in Placement item, in Placement other, in Box otherBounds)
    {
        foreach (ref readonly Bounds part in item.Body.Boxes.AsSpan())
        {
            Box mine = item.Pose.Place(part).Grown(-slack);
            if (!mine.Overlaps(otherBounds))
                continue;
            foreach (ref readonly Bounds theirs in other.Body.Boxes.AsSpan())
            {
                if (mine.Overlaps(other.Pose.Place(theirs)))
                    return true;
            }
        }
        return false;
    }

    static bool Enters(in Box box, Vec2[] area)
    {
        for (int i = 0, j = area.Length - 1; i < area.Length; j = i++)
        {
            if (box.Crosses(area[j], area[i]))
                return true;
        }
        return Rings.Contains(area, box.Centre);
    }

    /// <summary>Things on a shelf are before it by right, and cupboards of one run meet in a corner.</summary>
    bool MayHide(in Placement item, int owner) =>
        owner >= 0
        && (space.RestsOn(item.Host, owner) || (item.Mount == Mount.Wall && space.Items[owner].Group == item.Group));

    /// <summary>Whether what the item keeps clear is clear now.</summary>
    Refusal Room(in Placement item, in Box surround)
    {
        bool hangs = item.Mount == Mount.Wall;
        if (!space.Site.Holds(surround))
            return Refusal.Cramped;
        foreach (int index in space.Claims.Near(surround))
        {
            ref readonly Claim claim = ref space.Claims[index];
            if (claim.Kind != ClaimKind.Solid || !claim.Box.Overlaps(surround))
                continue;
            ref readonly Placement other = ref space.Items[claim.Owner];
            if (
                hangs
                    ? other.Mount != Mount.Wall || other.Group != item.Group
                    : NeedsFloor(other) && other.Group != item.Group
            )
                return hangs ? Refusal.Hidden : Refusal.Cramped;
        }
        return Refusal.None;
    }
}
