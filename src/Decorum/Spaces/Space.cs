namespace Decorum.Spaces;

/// <summary>
/// A room's floor, walls and ceiling, and every surface in it, with the claims on them. Recipes, fills and nets propose
/// items; this alone decides. Anything since a <see cref="Mark"/> is tentative, and is undone in time proportional to
/// itself.
/// </summary>
internal sealed class Space
{
    /// <summary>The cells of empty floor that an optional item may close off.</summary>
    const int MayStrand = 30;

    /// <summary>The camera must see a door at its middle, and at this share of the way to each side.</summary>
    const double WatchedDoorShare = 0.7;

    /// <summary>The metres by which kept items may overlap, since their numbers have been rounded.</summary>
    public const double KeepSlack = 0.001;

    readonly Collisions collisions;
    readonly Collisions lenient;

    public Space()
    {
        collisions = new Collisions(this);
        lenient = new Collisions(this, KeepSlack);
        Rugs = new ThickRugs(this, lenient);
        Conditions = new RoomConditions(this);
        Layout = new RoomLayout(this);
    }

    public Site Site { get; private set; } = null!;

    /// <summary>In the order of placing. An item is known by its index here.</summary>
    public RefList<Placement> Items { get; } = new();

    public ClaimIndex Claims { get; } = new();

    public Walkways Walkways { get; } = new();

    public RoomConditions Conditions { get; }

    public ThickRugs Rugs { get; }

    /// <summary>The room as constraints and score terms see it.</summary>
    public RoomLayout Layout { get; }

    /// <summary>Working memory for a relation that is being tested.</summary>
    public RefList<RelationTarget> Targets { get; } = new();

    /// <summary>
    /// What a recipe or the plan asked for in vain. They are not taken back, as no other pose would help.
    /// </summary>
    public List<Remark> Warnings { get; } = [];

    /// <summary>The points that the camera must see, with the item that each is on, or -1 for a door.</summary>
    public RefList<(Vec3 Point, int Owner)> Watched { get; } = new();

    /// <summary>What was left out.</summary>
    public RefList<Note> Notes { get; } = new();

    /// <summary>How many of each prop of the catalogue the room holds.</summary>
    public int[] Used { get; private set; } = [];

    /// <summary>The family of a prop that is in no catalogue.</summary>
    public int SpareFamily => Used.Length - 1;

    /// <summary>Square metres of floor under standing items.</summary>
    public double Covered { get; private set; }

    /// <summary>Reasons are being put into words.</summary>
    public bool Tracing { get; private set; }

    public Journal? Journal { get; set; }

    /// <summary>The keys of the decisions that the designer wants drawn again.</summary>
    public HashSet<ulong> Rerolled { get; } = [];

    /// <summary>How many required things were left out.</summary>
    public int Unmet
    {
        get
        {
            int unmet = 0;
            foreach (ref readonly Note note in Notes.Span)
            {
                if (note.Unmet)
                    unmet++;
            }
            return unmet;
        }
    }

    /// <summary>The present state, to which <see cref="Rollback"/> can return.</summary>
    public Mark Now =>
        new(Items.Count, Claims.Count, Watched.Count, Notes.Count, Walkways.Now, Conditions.Now, Covered);

    /// <summary>Starts again from an empty room.</summary>
    /// <param name="site">The room.</param>
    /// <param name="props">How many props the catalogue has.</param>
    /// <param name="tracing">Whether to put reasons into words.</param>
    public void Reset(Site site, int props, bool tracing)
    {
        // A kit may have far more props than a room has items, so only the counts in use are cleared.
        foreach (ref readonly Placement item in Items.Span)
            Used[item.Body.Family] = 0;
        if (Used.Length <= props)
            Used = new int[props + 1];

        Site = site;
        Tracing = tracing;
        Covered = 0;
        Items.Count = 0;
        Watched.Count = 0;
        Notes.Count = 0;
        Warnings.Clear();
        Conditions.Reset();
        Rugs.Reset();

        Claims.Reset(site.Size);
        foreach (Claim claim in site.Claims)
            Claims.Add(claim);
        Walkways.Reset(site.Ways);
        if (site.Eye is not null)
            WatchDoors();
    }

    /// <summary>The draws of a decision, after its re-rolls.</summary>
    public Draws Rolled(Draws draws)
    {
        while (Rerolled.Count > 0 && Rerolled.Contains(draws.Key))
            draws = draws.For("again");
        return draws;
    }

    /// <summary>Records that something was left out.</summary>
    public void Note(in Note note) => Notes.Add(note with { Items = Items.Count });

    /// <summary>Records that something which was written had no effect, unless that has been said already.</summary>
    public void Warn(Source at, string message)
    {
        var remark = new Remark(at, message);
        if (!Warnings.Contains(remark))
            Warnings.Add(remark);
    }

    /// <summary>Records a pose that was refused, if a journal is being kept.</summary>
    public void Reject(Body body, in Pose pose, Refusal why) =>
        Journal?.Rejected.Add(new Rejection(pose.Place(body.Bounds), why));

    /// <summary>Undoes everything since a mark.</summary>
    public void Rollback(in Mark mark)
    {
        Journal?.CutBack(mark.Items);
        if (Rugs.Any)
            Rugs.CutBack(mark.Items);
        for (int i = mark.Items; i < Items.Count; i++)
            Used[Items[i].Body.Family]--;
        Claims.CutBack(mark.Claims);
        Walkways.Rollback(mark.Walkways);
        Conditions.Rollback(mark.Conditions);
        Items.Count = mark.Items;
        Watched.Count = mark.Watched;
        Notes.Count = mark.Notes;
        Covered = mark.Covered;
    }

    /// <summary>Adds the item as the last of <see cref="Items"/>, or changes nothing and says why not.</summary>
    public Verdict TryPlace(in Placement item) => Rugs.Any ? TryPlaceSeated(Rugs.Seated(item)) : TryPlaceSeated(item);

    Verdict TryPlaceSeated(in Placement item)
    {
        if (Items.Count >= Limits.ItemsInRoom)
            return new Verdict(Refusal.Full);
        Refusal refusal = collisions.Test(item, Items.Count);
        if (refusal != Refusal.None)
            return new Verdict(refusal);
        Verdict verdict = Conditions.Admit(item);
        if (!verdict.Accepted)
            return verdict;

        return Join(item, mayNarrow: false);
    }

    /// <summary>
    /// The same for an item that already has its place. Only what would make the room invalid counts against it, and no
    /// matter of taste.
    /// </summary>
    public Verdict TryKeep(in Placement item, bool mayWade, bool isExact = false)
    {
        if (Items.Count >= Limits.ItemsInRoom)
            return new Verdict(Refusal.Full);
        // What stood on a thick rug may be put back before that is, and is then raised again.
        Placement seated = Rugs.Any || item.Pose.Y > item.Body.Clearances.RugHeight ? Rugs.Seated(item) : item;
        Refusal refusal = (isExact ? collisions : lenient).TestKept(seated, mayWade);
        return refusal == Refusal.None ? Join(seated with { Essential = true }, mayNarrow: true) : new Verdict(refusal);
    }

    /// <summary>Adds an item that collides with nothing, unless it breaks a condition or a walkway.</summary>
    Verdict Join(in Placement item, bool mayNarrow)
    {
        Mark before = Now;
        Add(item);
        Refusal underfoot = item.IsThickRug ? Rugs.RaiseOnto(before.Items) : Refusal.None;
        Verdict verdict = underfoot == Refusal.None ? Conditions.Welcome(before.Items) : new Verdict(underfoot);
        // Walkways last: the dearest test.
        if (verdict.Accepted && (item.IsObstacle || item.Body.Uses.Length > 0 || item.MustBeReached))
            verdict = new Verdict(JoinWalkways(item, before.Items, mayNarrow));
        if (!verdict.Accepted)
            Rollback(before);
        return verdict;
    }

    /// <summary>Keeps the air between an item and a target clear, if it is clear now.</summary>
    /// <param name="from">The item.</param>
    /// <param name="target">The bounds of the target.</param>
    /// <param name="to">The target's index, or -1 if it is a part of the room.</param>
    public bool TryKeepSight(int from, in Box target, int to)
    {
        if (SightLine.Between(Items[from].Bounds, target) is not { } sight)
            return true;
        // A line that meets a window at a slant has one corner in the wall, so only its middle must be in the room.
        Box inRoom = to < 0 ? SightLine.MiddleOf(sight) : sight;
        if (!collisions.IsClear(sight, from, to) || !Site.Holds(inRoom))
            return false;
        Claims.Add(new Claim(sight, ClaimKind.View, -1));
        return true;
    }

    /// <summary>
    /// Moves or tips an item on which nothing rests, if the room stays valid. It cannot be rolled back, and the floor
    /// that the item leaves stays out of the walkways until <see cref="Rewalk"/>.
    /// </summary>
    public bool TryMove(int index, Body body, in Pose pose)
    {
        Placement original = Items[index];
        if (original.IsThickRug)
            return false;
        Padding padding = original.KeepsClear ? original.Padding : default;
        Placement moved = original with { Body = body, Pose = pose, Careless = true, Padding = padding };
        if (collisions.Test(moved, index) != Refusal.None || Site.KeepsInView(body.Prop))
            return false;
        Items[index] = moved;
        if (!Conditions.SurviveMove(index))
        {
            Items[index] = original;
            return false;
        }

        // What can be reached with the item in both places can be reached with it in one, and that is far quicker to
        // ask. Only if that fails are the walkways worked out afresh.
        Walkways.Dismiss(index);
        AddToWalkways(moved, index);
        if (TestWalkways(index) != Refusal.None)
            Rewalk();
        if (TestWalkways(index) == Refusal.None)
        {
            Claims.Replace(original.Claim, moved.Bounds);
            // The claim on what an item keeps clear comes straight after its own.
            if (moved.KeepsClear)
                Claims.Replace(original.Claim + 1, Collisions.Surround(moved)!.Value);
            return true;
        }

        Items[index] = original;
        Rewalk();
        return false;
    }

    /// <summary>Works the walkways out afresh from the items.</summary>
    /// <param name="slack">Lets a check pass a scene whose numbers have been rounded.</param>
    public void Rewalk(double slack = 0)
    {
        Walkways.Reset(Site.Ways, slack);
        for (int i = 0; i < Items.Count; i++)
        {
            KeepReachable(Items[i], i);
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
        added.Home = item.Pose;
        added.Claim = Claims.Count;
        if (item.Group < 0)
            added.Group = index;

        Used[item.Body.Family]++;
        if (item.Stands)
            Covered += item.Body.Area;
        if (item.IsThickRug)
            Rugs.Add(index);

        Claims.Add(new Claim(item.Bounds, item.IsRug ? ClaimKind.Rug : ClaimKind.Solid, index));
        if (Collisions.Surround(item) is { } surround)
            Claims.Add(new Claim(surround, item.Mount == Mount.Wall ? ClaimKind.View : ClaimKind.Padding, index));
        if (Site.KeepsInView(item.Body.Prop))
            Watched.Add((Collisions.SeenAt(item), index));
    }

    /// <summary>Whether an item is another, or rests on it at any remove.</summary>
    public bool RestsOn(int item, int other)
    {
        for (int below = item; below >= 0; below = Items[below].Host)
        {
            if (below == other)
                return true;
        }
        return false;
    }

    /// <summary>Whether an item is another, or was placed for it at any remove.</summary>
    public bool BelongsTo(int item, int other)
    {
        for (int above = item; above >= 0; above = Items[above].Parent)
        {
            if (above == other)
                return true;
        }
        return false;
    }

    /// <summary>Whether anything in the room answers a query.</summary>
    public bool Holds(Query query)
    {
        foreach (ref readonly Placement item in Items.Span)
        {
            if (query.Matches(item.Body))
                return true;
        }
        return false;
    }

    /// <summary>The prop of the first item from an index on that was placed for a request, if there is one.</summary>
    public Body? FirstFor(Want want, int from)
    {
        for (int item = from; item < Items.Count; item++)
        {
            if (ReferenceEquals(Items[item].Want, want))
                return Items[item].Body.Standing;
        }
        return null;
    }

    public Footprint FootprintOf(int item) =>
        new(Site, Items[item].Bounds, Items[item].Body.Prop) { HasFallen = !Items[item].Body.Upright };

    void WatchDoors()
    {
        for (int i = 0; i < Site.Openings.Length; i++)
        {
            if (!Site.Room.Openings[i].IsWay)
                continue;
            Box door = Site.Openings[i];
            double height = (door.Low + door.High) / 2;
            for (int side = -1; side <= 1; side++)
            {
                Vec2 point = door.Centre + door.Forward.Right * (side * WatchedDoorShare * door.HalfWidth);
                Watched.Add((point.AtHeight(height), -1));
            }
        }
    }

    /// <summary>Adds an item to the walkways, and says what that spoils. The caller then rolls back.</summary>
    Refusal JoinWalkways(in Placement item, int index, bool mayNarrow)
    {
        int stranded = AddToWalkways(item, index);
        if (mayNarrow)
            Walkways.AllowNarrowing();
        return stranded > MayStrand && !item.Essential ? Refusal.CutsWalkway : TestWalkways(index);
    }

    /// <summary>Returns how many cells of empty floor the item closes off.</summary>
    int AddToWalkways(in Placement item, int index)
    {
        KeepReachable(item, index);
        return item.IsObstacle ? Walkways.Block(item.Body, item.Pose) : 0;
    }

    /// <summary>Makes an item a goal of the walkways, if a character has to get to it.</summary>
    void KeepReachable(in Placement item, int index)
    {
        bool usedFromFloor = item.Body.Uses.Length > 0 && item.Host < 0 && !item.IsOnFixture;
        // That a thing with no use can be got to is a matter of taste, which does not bind what has its place already.
        bool isLookedAfter = item.Stands && item.IsObstacle && !item.IsKept && !item.IsByHand;
        if (usedFromFloor || item.MustBeReached || isLookedAfter)
            Walkways.AddGoal(index, item.Body, item.Pose);
    }

    /// <summary>Whether every door and item can be reached, now that one item has come or moved.</summary>
    Refusal TestWalkways(int newcomer)
    {
        if (Walkways.FirstUnreachable() is not { } owner)
            return Refusal.None;
        return owner == newcomer ? Refusal.Unreachable : Refusal.CutsWalkway;
    }

    /// <summary>A state of a space. Its lists only grow, so their lengths are enough to return to it.</summary>
    internal readonly record struct Mark(
        int Items,
        int Claims,
        int Watched,
        int Notes,
        Walkways.Mark Walkways,
        RoomConditions.Mark Conditions,
        double Covered
    );
}
