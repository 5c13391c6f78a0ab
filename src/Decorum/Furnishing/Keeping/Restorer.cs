namespace Decorum.Furnishing;

/// <summary>Puts kept items back into a space: each where it was, or else close by, with what belongs to it.</summary>
internal sealed class Restorer(Space space, Setting setting)
{
    /// <summary>An item that moves by fewer metres than this is as good as in its place, whatever taste says.</summary>
    const double SlightMove = 0.15;

    /// <summary>How many poses that fit are compared for the companions that can come along.</summary>
    const int Compared = 8;

    /// <summary>A thing that is no further than this many metres from a wall has its back to it.</summary>
    public const double AtWall = 0.05;

    /// <summary>Water is a matter of taste, so what stood in it may stay unless it has spread.</summary>
    public bool MayWade { get; init; } = true;

    /// <summary>Every item is taken as it is, untested. The caller works the walkways out afterwards.</summary>
    public bool IsTrusting { get; init; }

    /// <summary>Places all that can stay where they are, so that the others move into what room is left.</summary>
    public void Restore(IReadOnlyList<KeptItem> items)
    {
        foreach (KeptItem item in items)
            Stay(item);
        HashSet<KeptItem> tried = [];
        // A spare counter must not take the place that the sink needs.
        foreach (KeptItem item in items.OrderBy(item => item.Root.IsSpareUnit))
            Move(item, tried);
    }

    /// <summary>Places an item with its leader, or as near to that as it can be.</summary>
    public bool TryFollow(KeptItem item) => TryAt(item, CarriedPose(item)) || TryReseat(item);

    /// <summary>Places an item at a pose, if the room is valid with it there.</summary>
    Verdict Put(KeptItem item, in Placement placement)
    {
        if (IsTrusting)
            space.Add(placement);
        Verdict verdict = IsTrusting ? default : space.TryKeep(placement, MayWade);
        if (verdict.Accepted)
            item.Index = space.Items.Count - 1;
        return verdict;
    }

    static bool IsOut(KeptItem item) => item.Barred is not null || item.Body is null;

    void Stay(KeptItem item)
    {
        if (item.Index >= 0 || item.Trouble is not null || IsOut(item))
            return;
        if (item.Leader is { } leader)
        {
            Stay(leader);
            if (leader.Index < 0)
                return;
        }

        Pose pose = CarriedPose(item);
        if (item.IsSqueezedOut)
            item.Trouble = item.FirstTrouble ?? "had no room left in the row along its wall";
        else if (HasLostWall(item, pose))
            item.Trouble = "no longer had a wall at its back";
        else
            TryAt(item, pose);
    }

    void Move(KeptItem item, HashSet<KeptItem> tried)
    {
        if (item.Index >= 0 || IsOut(item) || !tried.Add(item))
            return;
        if (item.Leader is { } leader)
            Move(leader, tried);
        if (item.Leader is { Index: < 0 })
        {
            if (item.IsGiven)
                PutOnFloor(item);
            else if (IsStillInItsGroup(item))
                TryAt(item, item.Pose);
            return;
        }

        Stay(item);
        if (item.Index >= 0 || TryReseat(item))
            return;
        if (item.Host is null)
            FindPlace(item);
        if (item.Index < 0 && item.IsGiven && item.Item.Mount == Mount.Surface)
            PutOnFloor(item);
    }

    void FindPlace(KeptItem item)
    {
        // A companion that cannot follow its parent a short way may still be right where it was.
        double carried = (CarriedPose(item).At - item.Pose.At).Length;
        if (carried is > 0 and < NearPoses.CompanionReach && !HasLostWall(item, item.Pose) && TryAt(item, item.Pose))
            return;
        if (item is { IsSqueezedOut: true, IsSpareUnit: true })
            return;
        // What has only lost its wall is still valid, if it finds no other.
        if (!TryNear(item) && (carried < NearPoses.CompanionReach || IsStillInItsGroup(item)))
            TryAt(item, item.Pose);
    }

    /// <summary>An armchair by a coffee table is still by the sofa when that table has gone.</summary>
    bool IsStillInItsGroup(KeptItem item) =>
        item is { Host: null, Leader.Leader: not null, Root: { Index: >= 0 } root }
        && (space.Items[root.Index].Pose.At - root.Start.At).Length < NearPoses.CompanionReach;

    bool HasLostWall(KeptItem item, in Pose pose)
    {
        bool followsWall = item is { WasAtWall: true, IsGiven: false, Host: null, Item.Mount: Mount.Floor };
        Box bounds = pose.Place(item.Body!.Bounds);
        return followsWall && !IsTrusting && !space.Site.Backs(bounds, AtWall) && space.Site.Holds(bounds);
    }

    Pose CarriedPose(KeptItem item)
    {
        if (item.Slid is { } slid)
            return slid;
        if (item.Leader is null || item.Redirected is not null)
            return item.Pose;
        Pose carried = space.Items[item.Leader.Index].Pose.Then(item.Seat.At, item.Seat.Y, item.Seat.Forward);
        if (item.Host is null)
            carried = carried with { Y = item.Pose.Y };
        return KeptItem.AreSame(carried, item.Pose) ? item.Pose : carried;
    }

    bool TryAt(KeptItem item, in Pose pose)
    {
        // A host that has become another prop, or another size, may have no surface there.
        if (item.Host is { } host && (host.Body != host.Was || item.Body != item.Was))
        {
            if (!RoomCheck.Carries(host.Body!, space.Items[host.Index].Pose, item.Body!, pose))
            {
                item.Trouble ??= Refusal.Unsupported.InWords();
                return false;
            }
        }
        Placement placement = item.PlacementAt(pose, space, setting);
        Verdict verdict = Put(item, placement);
        if (!verdict.Accepted && item.Trouble is null)
        {
            item.Trouble = Obstacle.Of(space, placement, verdict).Words;
            item.HasMetWalkway = verdict.Refusal is Refusal.CutsWalkway or Refusal.Unreachable;
        }
        return verdict.Accepted;
    }

    /// <summary>Finds a small thing another spot on what it rested on, or else on what it was placed for.</summary>
    bool TryReseat(KeptItem item)
    {
        if (item.Item.Mount != Mount.Surface || item.Leader is not { } host)
            return false;
        Pose at = space.Items[host.Index].Pose;
        foreach (var (pose, surface) in Nudges.OnSurfaces(host.Body!, at, ScaledSeat(item, host)))
        {
            Placement seated = item.PlacementAt(pose, space, setting) with { Host = host.Index, Surface = surface };
            if (Put(item, seated).Accepted)
                return true;
        }
        return false;
    }

    static Pose ScaledSeat(KeptItem item, KeptItem host)
    {
        Vec3 was = host.Was.Size;
        Vec3 now = host.Body!.Size;
        var at = new Vec2(item.Seat.At.X * now.X / was.X, item.Seat.At.Z * now.Z / was.Z);
        return new Pose(at, item.Seat.Y * now.Y / was.Y, item.Seat.Forward);
    }

    /// <summary>What someone has placed is not lost with the thing under it.</summary>
    void PutOnFloor(KeptItem item)
    {
        item.Trouble ??= "lost what it rested on";
        foreach (Pose pose in Nudges.Around(item.Pose with { Y = 0 }, NearPoses.ReachOf(Rank.Given)))
        {
            if (Put(item, item.PlacementAt(pose, space, setting) with { Mount = Mount.Floor, Host = -1 }).Accepted)
                return;
        }
    }

    /// <summary>Takes the nearest pose that fits, unless one a little further takes more of its companions.</summary>
    bool TryNear(KeptItem item)
    {
        KeptItem[] companions = [.. item.Followers.Where(follower => follower.Host is null && !IsOut(follower))];
        Placement? best = null;
        int mostCompanions = -1;
        int compared = 0;
        Pose wished = CarriedPose(item);
        foreach (Pose pose in NearPoses.Of(item, wished, space.Site))
        {
            Space.Mark before = space.Now;
            Placement moved = item.PlacementAt(pose, space, setting) with { Essential = item.Rank != Rank.Ordinary };
            moved.Padding = moved.Padding.Times(0.5);
            Flush.SlideOut(space, ref moved);
            bool isSlight = (pose.At - wished.At).Length < SlightMove;
            Verdict verdict = isSlight ? space.TryKeep(moved, MayWade, isExact: true) : space.TryPlace(moved);
            if (!verdict.Accepted)
                continue;

            item.Index = before.Items;
            int fitting = companions.Count(companion =>
                space.TryKeep(companion.PlacementAt(CarriedPose(companion), space, setting), MayWade).Accepted
            );
            item.Index = -1;
            space.Rollback(before);
            if (fitting > mostCompanions)
            {
                best = moved;
                mostCompanions = fitting;
            }
            if (fitting == companions.Length || ++compared == Compared)
                break;
        }
        return best is { } chosen && Put(item, chosen).Accepted;
    }
}
