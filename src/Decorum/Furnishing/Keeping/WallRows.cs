namespace Decorum.Furnishing;

/// <summary>
/// Plans how the furniture along each wall could shuffle up, so that what a wall or a door displaces pushes its
/// neighbours along and is not lost. The plan is only a wish: the space still tests every pose.
/// </summary>
/// <param name="kept">The room's items.</param>
/// <param name="space">Holds the designer's items, which nothing pushes.</param>
internal sealed class WallRows(KeptRoom kept, Space space)
{
    /// <summary>Things that are closer than this many metres touch.</summary>
    const double Touching = 0.03;

    /// <summary>An item belongs to no wall that is more metres than this from its back.</summary>
    const double FarthestWall = 3;

    /// <summary>Packing takes the square of a row's length, so a hall of lockers is left to plain nudging.</summary>
    const int LongestRow = 40;

    // What it costs to leave an item out of its row, as the metres by which one item would sooner be slid. Any but a
    // unit of a run may still find a place elsewhere.
    const double OrdinaryWorth = 1.5;
    const double WorthOfLoad = 0.1;
    const double SpareUnitWorth = 3;
    const double NeededWorth = 30;

    readonly Site site = space.Site;

    /// <summary>Gives items their <see cref="KeptItem.Slid"/> poses. False means that no row would change.</summary>
    public bool TryPlan()
    {
        IGrouping<int, KeptItem>[] rows = [.. kept.Items.Where(MaySlide).GroupBy(WallOf).Where(row => row.Key >= 0)];
        foreach (IGrouping<int, KeptItem> row in rows)
        {
            foreach (KeptItem item in row)
            {
                item.Slid = BackedTo(site.Walls[row.Key], item);
                item.FirstTrouble = item.Trouble;
            }
        }
        bool isChanged = false;
        foreach (KeptItem root in kept.Items.Where(item => item is { Leader: null, WasAtWall: false }))
            isChanged |= GroupPush.TryPlan(root, site);
        foreach (IGrouping<int, KeptItem> row in rows.Where(row => row.Count() <= LongestRow))
            isChanged |= Pack(site.Walls[row.Key], [.. row]);
        return isChanged;
    }

    public void Undo()
    {
        foreach (KeptItem item in kept.Items)
        {
            item.Slid = null;
            item.IsSqueezedOut = false;
        }
    }

    static bool MaySlide(KeptItem item) =>
        item is { WasAtWall: true, Body: not null, Barred: null, Rank: not Rank.Given }
        && (item.Leader is null || (MaySlide(item.Leader) && FacesAlike(item, item.Leader)));

    static bool FacesAlike(KeptItem one, KeptItem other) =>
        one.Pose.Forward.Dot(other.Pose.Forward) > Hanging.SquareCosine;

    static Box BoundsOf(KeptItem item) => (item.Slid ?? item.Pose).Place(item.Body!.Bounds);

    static Box FormerBounds(KeptItem item) => item.Start.Place(item.Was.Bounds);

    static Interval SpanOf(in Wall wall, in Box box)
    {
        double middle = (box.Centre - wall.From).Dot(wall.Along);
        return new Interval(middle - box.Reach(wall.Along), middle + box.Reach(wall.Along));
    }

    static bool Meet(Interval one, Interval other) =>
        one.Min < other.Max - Box.Touch && other.Min < one.Max - Box.Touch;

    /// <summary>The nearest wall that an item faces away from, or -1.</summary>
    int WallOf(KeptItem item)
    {
        Vec2 back = item.Pose.Point(new Vec2(0, -item.Body!.Size.Z / 2));
        int nearest = -1;
        double least = FarthestWall;
        for (int index = 0; index < site.Walls.Length; index++)
        {
            Wall wall = site.Walls[index];
            double distance = Rings.Distance(wall.From, wall.To, back);
            if (distance >= least || wall.Normal.Dot(item.Pose.Forward) <= Hanging.SquareCosine)
                continue;
            nearest = index;
            least = distance;
        }
        return nearest;
    }

    /// <summary>An item's pose once it has followed its wall in or out.</summary>
    Pose BackedTo(in Wall wall, KeptItem item)
    {
        Box bounds = item.Pose.Place(item.Body!.Bounds);
        double gap = wall.Away(bounds).Min;
        if (gap >= 0 && site.Backs(bounds, Restorer.AtWall))
            return item.Pose;
        var backed = new Placement(item.Body, item.Pose.Moved(wall.Normal * (FreeWall.Gap - gap)), item.Name, null!);
        Flush.SlideOut(space, ref backed);
        return backed.Pose;
    }

    bool Pack(Wall wall, KeptItem[] members)
    {
        KeptItem[] row = [.. members.OrderBy(item => SpanOf(wall, BoundsOf(item)).Middle)];
        bool hasFollowedWall = row.Any(item => !KeptItem.AreSame(item.Slid!.Value, item.Pose));
        RowPiece[] pieces = PiecesOf(wall, row);
        bool fits = pieces.All(piece => !piece.Blocked.Any(blocked => Meet(blocked, piece.Span)));
        if (fits && !row.Any(item => item.IsUnit))
            return hasFollowedWall;

        double?[] slides = new RowPacker(pieces).Pack();
        for (int index = 0; index < row.Length; index++)
        {
            row[index].IsSqueezedOut = slides[index] is null;
            row[index].Slid = row[index].Slid!.Value.Moved(wall.Along * (slides[index] ?? 0));
        }
        // A row that only loses a piece is no different from one that is nudged.
        return hasFollowedWall || slides.Any(slide => slide is not (null or 0));
    }

    RowPiece[] PiecesOf(Wall wall, KeptItem[] row)
    {
        int[] chains = new int[row.Length];
        for (int index = 1; index < row.Length; index++)
            chains[index] = chains[index - 1] + (BelongTogether(wall, row[index - 1], row[index]) ? 0 : 1);
        return [.. row.Select(PieceOf)];

        RowPiece PieceOf(KeptItem item, int index) =>
            new(SpanOf(wall, BoundsOf(item)), [.. Blocked(wall, item, row)])
            {
                Chain = chains[index],
                Worth = WorthOf(item),
                StartsSnug = WasSnug(row[Array.IndexOf(chains, chains[index])], -wall.Along),
                EndsSnug = WasSnug(row[Array.LastIndexOf(chains, chains[index])], wall.Along),
            };
    }

    /// <summary>They are of one group, as a bed and its nightstand are, or are units of one run.</summary>
    static bool BelongTogether(in Wall wall, KeptItem first, KeptItem next)
    {
        double gap = SpanOf(wall, FormerBounds(next)).Min - SpanOf(wall, FormerBounds(first)).Max;
        bool isAsLarge = first.Body == first.Was && next.Body == next.Was;
        return isAsLarge && (first.Root == next.Root || (first.IsUnit && next.IsUnit && gap < Touching));
    }

    static double WorthOf(KeptItem item)
    {
        if (item.IsSpareUnit)
            return SpareUnitWorth;
        if (item.IsUnit || item.Rank != Rank.Ordinary)
            return NeededWorth;
        double own = OrdinaryWorth + item.Body!.Size.X + WorthOfLoad * item.Followers.Count;
        return own + item.Followers.Where(MaySlide).Sum(WorthOf);
    }

    /// <summary>Whether a unit had a wall, or the other leg of its run, straight beside it.</summary>
    bool WasSnug(KeptItem item, Vec2 side)
    {
        if (!item.IsUnit)
            return false;
        Box beside = item.Start.Moved(side * Touching).Place(item.Was.Bounds);
        bool hadWall = !(kept.NewFloor?.WasInRoom(beside) ?? site.Holds(beside));
        return hadWall
            || kept.Items.Any(other => other.IsUnit && other != item && FormerBounds(other).Overlaps(beside));
    }

    IEnumerable<Interval> Blocked(Wall wall, KeptItem item, KeptItem[] row)
    {
        // One that stood nearer to the end than usual need not move for that.
        Box bounds = BoundsOf(item);
        Interval span = SpanOf(wall, bounds);
        double first = span.Min is >= 0 and < FreeWall.Gap ? span.Min : FreeWall.Gap;
        double last = wall.Length - span.Max is >= 0 and < FreeWall.Gap ? span.Max : wall.Length - FreeWall.Gap;
        yield return new Interval(double.NegativeInfinity, first);
        yield return new Interval(last, double.PositiveInfinity);

        Interval depth = wall.Away(bounds);
        foreach (Box box in Obstacles(wall, item, row).Where(box => box.Low < bounds.High && bounds.Low < box.High))
        {
            if (wall.Shadow(box, depth.Min + Box.Touch, depth.Max - Box.Touch) is { } shadow)
                yield return shadow;
        }
    }

    IEnumerable<Box> Obstacles(Wall wall, KeptItem item, KeptItem[] row)
    {
        foreach (Claim claim in site.Claims.Where(claim => Forbids(claim.Kind)))
            yield return claim.Box;
        for (int index = 0; index < space.Items.Count; index++)
        {
            if (space.Items[index] is { Pinned: true, Stands: true })
                yield return space.Items[index].Bounds;
        }

        // In a corner, the row that began beside the other gives way to it.
        Interval depth = wall.Away(FormerBounds(item));
        foreach (KeptItem other in kept.Items.Where(other => other is { Slid: not null, IsSqueezedOut: false }))
        {
            if (!row.Contains(other) && Meet(depth, wall.Away(FormerBounds(other))))
                yield return BoundsOf(other);
        }
    }

    static bool Forbids(ClaimKind kind) =>
        kind
            is ClaimKind.Door
                or ClaimKind.Window
                or ClaimKind.Flight
                or ClaimKind.Landing
                or ClaimKind.Fixture
                or ClaimKind.KeptClear;
}
