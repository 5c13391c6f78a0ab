namespace Decorum.Spaces;

/// <summary>
/// The rugs of a space that would swallow the feet of furniture. A thing stands on such a rug or beside it, and never
/// across its edge. What comes later is set on top of it, and what was there before is raised.
/// </summary>
internal sealed class ThickRugs(Space space, Collisions collisions)
{
    /// <summary>A thing is steady on a rug that lies under this share of its width and of its depth.</summary>
    const double SteadyShare = 0.6;

    /// <summary>Metres by which the numbers of a stored scene may put a thing off the top of its rug.</summary>
    const double RestGap = 0.005;

    readonly RefList<int> rugs = new();

    /// <summary>What each rug raised when it came, so that this can be undone.</summary>
    readonly RefList<(int Rug, int Item)> raised = new();

    public bool Any => rugs.Count > 0;

    /// <summary>Whether an item is one that a rug could be under.</summary>
    public static bool IsOnFloor(in Placement item) =>
        item is { Mount: Mount.Floor, Host: < 0, IsRug: false } && item.Pose.Y <= Body.ThickestRug + RestGap;

    public void Reset()
    {
        rugs.Count = 0;
        raised.Count = 0;
    }

    public void Add(int rug) => rugs.Add(rug);

    /// <summary>An item on top of the rug that is under it, or on the bare floor if none is.</summary>
    public Placement Seated(in Placement item) =>
        IsOnFloor(item) ? item with { Pose = item.Pose with { Y = LevelUnder(item.Bounds) } } : item;

    /// <summary>Whether a rug holds up a thing with some bounds.</summary>
    public bool Hold(in Box bounds) => Any && Math.Abs(LevelUnder(bounds) - bounds.Low) < RestGap;

    /// <summary>
    /// Raises what stands where the newest item, a rug, has come. After a refusal, the caller rolls back.
    /// </summary>
    public Refusal RaiseOnto(int rug)
    {
        Box bounds = space.Items[rug].Bounds;
        int first = raised.Count;
        for (int index = 0; index < rug; index++)
        {
            ref readonly Placement item = ref space.Items[index];
            bool isCarriedUp = item.Host >= 0 && WasRaised(item.Host, first);
            if (!isCarriedUp && !item.Bounds.Overlaps(bounds))
                continue;
            if (!isCarriedUp && !(IsOnFloor(item) && Carries(space.Items[rug], item.Bounds)))
                return Refusal.Overlap;
            raised.Add((rug, index));
            Shift(index, bounds.High);
        }

        for (int nth = first; nth < raised.Count; nth++)
        {
            Refusal refusal = TestRaised(raised[nth].Item, first);
            if (refusal != Refusal.None)
                return refusal;
        }
        return Refusal.None;
    }

    /// <summary>Forgets the rugs from an index on, and lowers what they raised.</summary>
    public void CutBack(int items)
    {
        while (raised.Count > 0 && raised[raised.Count - 1].Rug >= items)
        {
            var (rug, item) = raised[raised.Count - 1];
            Shift(item, -space.Items[rug].Body.Size.Y);
            raised.Count--;
        }
        while (rugs.Count > 0 && rugs[rugs.Count - 1] >= items)
            rugs.Count--;
    }

    /// <summary>Lowers all that stands on the rugs that the designer has removed from the finished room.</summary>
    public void LowerOffRemoved()
    {
        foreach (int rug in rugs.Span)
        {
            for (int index = 0; space.Items[rug].Removed && index < space.Items.Count; index++)
            {
                ref readonly Placement lowest = ref space.Items[LowestUnder(index)];
                if (IsOnFloor(lowest) && Carries(space.Items[rug], lowest.Bounds))
                    Shift(index, -space.Items[rug].Body.Size.Y);
            }
        }
    }

    static bool Carries(in Placement rug, in Box bounds)
    {
        Box core = bounds with
        {
            HalfWidth = bounds.HalfWidth * SteadyShare,
            HalfDepth = bounds.HalfDepth * SteadyShare,
        };
        // A rug of several boxes does not fill its corners.
        bool isRound = rug.Body.IsRound || rug.Body.Boxes.Length > 1;
        Vec2 half = rug.Body.Size.Flat / 2;
        for (int corner = 0; corner < 4; corner++)
        {
            Vec2 point = rug.Pose.Local(core.Corner(corner));
            var share = new Vec2(Math.Abs(point.X) / half.X, Math.Abs(point.Z) / half.Z);
            double outwards = isRound ? share.Length : Math.Max(share.X, share.Z);
            if (outwards > 1)
                return false;
        }
        return true;
    }

    double LevelUnder(in Box bounds)
    {
        foreach (int rug in rugs.Span)
        {
            if (Carries(space.Items[rug], bounds))
                return space.Items[rug].Body.Size.Y;
        }
        return 0;
    }

    int LowestUnder(int item) => space.Items[item].Host < 0 ? item : LowestUnder(space.Items[item].Host);

    bool WasRaised(int item, int first)
    {
        for (int nth = first; nth < raised.Count; nth++)
        {
            if (raised[nth].Item == item)
                return true;
        }
        return false;
    }

    /// <summary>
    /// Whether an item has been raised into something. What rose with it is as far from it as before.
    /// </summary>
    Refusal TestRaised(int index, int first)
    {
        ref readonly Placement item = ref space.Items[index];
        Box bounds = item.Bounds.Grown(-Space.KeepSlack);
        if (bounds.High > space.Site.Height)
            return Refusal.TooTall;
        foreach (int near in space.Claims.Near(bounds))
        {
            ref readonly Claim claim = ref space.Claims[near];
            bool roseWithIt = claim.Kind == ClaimKind.Solid && WasRaised(claim.Owner, first);
            if (roseWithIt || claim.Kind is ClaimKind.View or ClaimKind.Padding or ClaimKind.Water)
                continue;
            Refusal refusal = collisions.Against(claim, item, bounds, index);
            if (refusal != Refusal.None)
                return refusal;
        }
        return Refusal.None;
    }

    void Shift(int index, double up)
    {
        ref Placement item = ref space.Items[index];
        item.Pose = item.Pose with { Y = item.Pose.Y + up };
        item.Home = item.Home with { Y = item.Home.Y + up };
        space.Claims.Replace(item.Claim, item.Bounds);
    }
}
