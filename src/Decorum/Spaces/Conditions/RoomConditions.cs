namespace Decorum.Spaces;

/// <summary>
/// The conditions and quotas in force in a space. Every item passes here, whether a rule, a run, a fill or a net has
/// proposed it, so what holds when an item is placed holds in the finished room.
/// </summary>
internal sealed class RoomConditions(Space space)
{
    readonly RefList<Held> held = new();
    readonly List<Quota> quotas = [];

    /// <summary>One for each copy of a group that has a quota, and no item by which to be counted.</summary>
    readonly RefList<Quota> copies = new();

    public Span<Held> All => held.Span;

    public Mark Now => new(held.Count, copies.Count);

    public void Reset()
    {
        quotas.Clear();
        Rollback(default);
    }

    /// <summary>Quotas stay in force, since none depends on an item.</summary>
    public void Rollback(in Mark mark)
    {
        held.Count = mark.Held;
        copies.Count = mark.Copies;
    }

    /// <summary>Puts a quota in force.</summary>
    public void Limit(Quota? quota)
    {
        if (quota is not null && !quotas.Contains(quota))
            quotas.Add(quota);
    }

    public void AddCopy(Quota quota) => copies.Add(quota);

    /// <summary>A large budget is seldom near its end, and then nothing needs counting.</summary>
    public bool IsFull(Quota quota) => space.Items.Count + copies.Count >= quota.Most && Count(quota) >= quota.Most;

    public int Count(Quota quota)
    {
        int count = 0;
        foreach (ref readonly Placement item in space.Items.Span)
        {
            if (quota.Counts(item))
                count++;
        }
        foreach (Quota copy in copies.Span)
        {
            if (quota.SharesCopiesWith(copy))
                count++;
        }
        return count;
    }

    /// <summary>Whether the room can take an item at all, wherever it might be put.</summary>
    public Verdict Admit(in Placement item)
    {
        // What the designer has pinned answers no request. It counts towards the limits, and is not bound by them.
        if (item.Want is not { } want)
            return default;
        if (!want.ToleratesSize(item.Body.Prop))
            return new Verdict(Refusal.Size);
        if (item.Body.Prop.Unique && space.Used[item.Body.Family] > 0)
            return new Verdict(Refusal.Unique);
        foreach (Quota quota in quotas)
        {
            if (quota.Counts(item) && IsFull(quota))
                return new Verdict(Refusal.TooMany, quota);
        }
        return default;
    }

    /// <summary>Tests the conditions of earlier items against the newest, and then takes on its own.</summary>
    public Verdict Welcome(int newcomer)
    {
        foreach (Held earlier in held.Span)
        {
            if (!earlier.Condition.SurvivesArrival(space, earlier.Owner, newcomer))
                return new Verdict(Refusal.Intrudes, earlier.Condition);
        }
        return Hold(newcomer, space.Items[newcomer].Conditions);
    }

    /// <summary>Keeps some conditions true of an item from now on. After a refusal, the caller rolls back.</summary>
    public Verdict Hold(int owner, Condition[] conditions)
    {
        foreach (Condition condition in conditions)
        {
            if (!condition.Holds(space, owner))
                return new Verdict(Refusal.Relation, condition);
            if (!condition.TryClaim(space, owner))
                return new Verdict(Refusal.Hidden, condition);
            held.Add(new Held(owner, condition));
        }
        return default;
    }

    /// <summary>Whether every condition still holds, now that an item has moved.</summary>
    public bool SurviveMove(int moved)
    {
        foreach (Held one in held.Span)
        {
            if (!one.Condition.SurvivesMove(space, one.Owner, moved))
                return false;
        }
        return true;
    }

    /// <summary>Whether the conditions of earlier items bar a prop from some places.</summary>
    public bool Watch(Body body)
    {
        foreach (Held one in held.Span)
        {
            if (one.Condition.Watches(body))
                return true;
        }
        return false;
    }

    /// <summary>The condition of an earlier item that a prop with no parent would break at a pose, if any.</summary>
    public Condition? Forbidding(Body body, in Pose pose)
    {
        var newcomer = new Footprint(space.Site, pose.Place(body.Bounds), body.Prop);
        foreach (Held one in held.Span)
        {
            if (one.Condition.Watches(body) && one.Condition.Forbids(space, one.Owner, newcomer))
                return one.Condition;
        }
        return null;
    }

    /// <summary>A condition, and the item of which it must stay true.</summary>
    internal readonly record struct Held(int Owner, Condition Condition);

    /// <summary>A state to which the conditions can be taken back.</summary>
    internal readonly record struct Mark(int Held, int Copies);
}
