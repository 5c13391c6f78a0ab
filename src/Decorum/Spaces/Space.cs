namespace Decorum.Spaces;

/// <summary>Something that was left out. Its reason is only worded while the space is tracing.</summary>
internal readonly record struct Note(int Parent, string What, bool Unmet, string? Reason, Want? Want = null)
{
    /// <summary>How many items the room held at the time.</summary>
    public int Items { get; init; }

    /// <summary>The poses of the journal that were tried for it.</summary>
    public Range Rejected { get; init; }
}

/// <summary>
/// A room's floor, walls and ceiling, and every surface in it, with the claims on them. Recipes, fills and nets propose
/// items; this alone decides. Anything since a <see cref="Mark"/> is tentative, and is undone in time proportional to itself.
/// </summary>
internal sealed class Space
{
    /// <summary>The cells of empty floor that an optional item may close off.</summary>
    const int MayStrand = 30;

    readonly Collisions collisions;

    public Space() => collisions = new Collisions(this);

    public Site Site { get; private set; } = null!;

    public RefList<Placement> Items { get; } = new();

    public ClaimIndex Claims { get; } = new();

    public Walkways Walkways { get; } = new();

    /// <summary>The points that the camera must see, with the item that each is on, or -1 for a door.</summary>
    public RefList<(Vec3 Point, int Owner)> Watched { get; } = new();

    public RefList<Note> Notes { get; } = new();

    /// <summary>How many of each prop of the catalogue the room holds.</summary>
    public int[] Used { get; private set; } = [];

    /// <summary>Square metres of floor under standing items.</summary>
    public double Covered { get; private set; }

    public bool Tracing { get; private set; }

    public Journal? Journal { get; set; }

    /// <summary>The keys of the decisions that the designer wants drawn again.</summary>
    public HashSet<ulong> Rerolled { get; } = [];

    public int Unmet
    {
        get
        {
            int unmet = 0;
            foreach (ref readonly Note note in Notes.Span)
                unmet += note.Unmet ? 1 : 0;
            return unmet;
        }
    }

    public Mark Now => new(Items.Count, Claims.Count, Watched.Count, Notes.Count, Walkways.Mark, Covered);

    public void Reset(Site site, int props, bool tracing)
    {
        foreach (ref readonly Placement item in Items.Span)
            Used[item.Body.Family] = 0;
        if (Used.Length < props)
            Used = new int[props];
        (Site, Tracing, Covered) = (site, tracing, 0);
        Items.Count = Watched.Count = Notes.Count = 0;
        Claims.Reset(site.Size);
        foreach (Claim claim in site.Claims)
            Claims.Add(claim);
        Walkways.Reset(site.Ways);
        for (int i = 0; site.Eye is not null && i < site.Openings.Length; i++)
        {
            Box door = site.Openings[i];
            for (int side = -1; side <= 1 && site.Room.Openings[i].IsWay; side++)
                Watched.Add(
                    (
                        (door.Centre + door.Forward.Right * (side * 0.7 * door.HalfWidth)).AtHeight(
                            (door.Low + door.High) / 2
                        ),
                        -1
                    )
                );
        }
    }

    /// <summary>The draws of a decision, after its re-rolls.</summary>
    public Draws Rolled(Draws draws)
    {
        while (Rerolled.Count > 0 && Rerolled.Contains(draws.Key))
            draws = draws.For("again");
        return draws;
    }

    public void Note(in Note note) => Notes.Add(note with { Items = Items.Count });

    public void Reject(Body body, in Pose pose, Refusal why) =>
        Journal?.Rejected.Add(new Rejection(pose.Place(body.Bounds), why));

    public void Rollback(in Mark mark)
    {
        Journal?.CutBack(mark.Items);
        for (int i = mark.Items; i < Items.Count; i++)
            Used[Items[i].Body.Family]--;
        Claims.CutBack(mark.Claims);
        Walkways.Rollback(mark.Walkways);
        (Items.Count, Watched.Count, Notes.Count, Covered) = (mark.Items, mark.Watched, mark.Notes, mark.Covered);
    }

    /// <summary>Adds the item as the last of <see cref="Items"/>, or leaves the space as it was and says why not.</summary>
    public Refusal TryPlace(in Placement item)
    {
        Refusal refusal = Items.Count >= Limits.ItemsInRoom ? Refusal.Full : collisions.Test(item, Items.Count);
        if (refusal != Refusal.None)
            return refusal;
        // Walkways last: the dearest test.
        if (item.IsObstacle || item.Body.Uses.Length > 0)
        {
            var before = Walkways.Mark;
            refusal =
                Walk(item, Items.Count) > MayStrand && !item.Essential ? Refusal.CutsWalkway : Unserved(Items.Count);
            if (refusal != Refusal.None)
            {
                Walkways.Rollback(before);
                return refusal;
            }
        }
        Add(item);
        return Refusal.None;
    }

    /// <summary>Keeps the air between two items clear, if it is clear now.</summary>
    public bool TryKeepSight(int from, int to)
    {
        const double OverLowTables = 0.75,
            EyeLevel = 1.6;
        Box a = Items[from].Bounds,
            b = Items[to].Bounds;
        Vec2 way = (b.Centre - a.Centre).Unit,
            start = a.Centre + way * (a.Reach(way) + 0.02),
            end = b.Centre - way * (b.Reach(way) + 0.02);
        Box sight = Box.Along(start, end, Math.Min(a.HalfWidth, b.HalfWidth) * 0.7, OverLowTables, EyeLevel);
        if ((end - start).Dot(way) <= 0)
            return true;
        if (!collisions.IsClear(sight, from, to) || !Site.Holds(sight))
            return false;
        Claims.Add(new Claim(sight, ClaimKind.View, -1));
        return true;
    }

    /// <summary>
    /// Moves or tips an item on which nothing rests, if the room stays valid. It cannot be rolled back, and the floor that
    /// the item leaves stays out of the walkways until <see cref="Rewalk"/>.
    /// </summary>
    public bool TryMove(int index, Body body, in Pose pose)
    {
        Placement was = Items[index],
            moved = was with { Body = body, Pose = pose, Careless = true, Padding = default };
        if (collisions.Test(moved, index) != Refusal.None || Site.KeptInView?.Matches(body.Prop) == true)
            return false;
        Items[index] = moved;
        // What can be reached with the item in both places can be reached with it in one, and that is far quicker to ask.
        Walkways.Dismiss(index);
        Walk(moved, index);
        if (Unserved(index) != Refusal.None)
            Rewalk();
        if (Unserved(index) == Refusal.None)
        {
            Claims.Replace(was.Claim, moved.Bounds);
            return true;
        }
        Items[index] = was;
        Rewalk();
        return false;
    }

    /// <summary>Works the walkways out afresh from the items.</summary>
    public void Rewalk(double slack = 0)
    {
        Walkways.Reset(Site.Ways, slack);
        for (int i = 0; i < Items.Count; i++)
        {
            Serve(Items[i], i);
            if (Items[i].IsObstacle)
                Walkways.Cover(Items[i].Body, Items[i].Pose);
        }
        Walkways.Reflood();
    }

    /// <summary>Adds an item without asking whether it fits, and without touching the walkways.</summary>
    public void Add(in Placement item)
    {
        int index = Items.Add(item);
        ref Placement added = ref Items[index];
        (added.Home, added.Claim, added.Group) = (item.Pose, Claims.Count, item.Group < 0 ? index : item.Group);
        Used[item.Body.Family]++;
        Covered += item.Stands ? item.Body.Area : 0;
        Claims.Add(new Claim(item.Bounds, item.IsRug ? ClaimKind.Rug : ClaimKind.Solid, index));
        if (Collisions.Surround(item) is { } surround)
            Claims.Add(new Claim(surround, item.Mount == Mount.Wall ? ClaimKind.View : ClaimKind.Padding, index));
        if (Site.KeptInView?.Matches(item.Body.Prop) == true)
            Watched.Add((Collisions.SeenAt(item), index));
    }

    /// <summary>Whether an item is another, or rests on it at any remove.</summary>
    public bool RestsOn(int item, int other)
    {
        for (; item >= 0; item = Items[item].Host)
        {
            if (item == other)
                return true;
        }
        return false;
    }

    void Serve(in Placement item, int index)
    {
        if ((item.Body.Uses.Length > 0 && item.Host < 0) || (item.Stands && item.IsObstacle))
            Walkways.Serve(index, item.Body, item.Pose);
    }

    int Walk(in Placement item, int index)
    {
        Serve(item, index);
        return item.IsObstacle ? Walkways.Block(item.Body, item.Pose) : 0;
    }

    Refusal Unserved(int newcomer)
    {
        int from = 0;
        return Walkways.Unserved(ref from) is not { } owner ? Refusal.None
            : owner == newcomer ? Refusal.Unreachable
            : Refusal.CutsWalkway;
    }

    internal readonly record struct Mark(
        int Items,
        int Claims,
        int Watched,
        int Notes,
        (int, int) Walkways,
        double Covered
    );
}
