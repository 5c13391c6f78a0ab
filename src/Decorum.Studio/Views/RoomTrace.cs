namespace Decorum.Studio.Views;

/// <summary>Something that was left out of a room.</summary>
/// <param name="What">The rule, after the item that it was for, if any.</param>
/// <param name="Reason">In words.</param>
/// <param name="Unmet">Whether it was required.</param>
/// <param name="After">How many items had been placed by then.</param>
/// <param name="Rejected">The last poses that were tried for it.</param>
internal sealed record OmissionTrace(string What, string? Reason, bool Unmet, int After, object[] Rejected);

/// <summary>What the solver knew of one room, copied out before its space is used again.</summary>
internal sealed class RoomTrace
{
    /// <summary>The most rejected poses to show for one omission. More would only hide each other.</summary>
    const int MaxRejected = 80;

    /// <summary>The owner of a zone that is the room's own.</summary>
    const int NoItem = -1;

    /// <summary>From the frame that the room is solved in to the plan's.</summary>
    readonly Pose toWorld;

    public RoomTrace(Space space, Recipe recipe)
    {
        toWorld = space.Site.World;
        Ids = ItemIds.Of(space, deleted: []);
        Items = space.Items.Span.ToArray();
        Runs = space.Journal!.Runs;
        Zones = [.. ZonesOf(space)];
        Walkways = [.. space.Walkways.Reach.Runs().Select(run => Array.ConvertAll(run, toWorld.Point))];
        Anchors = AnchorsOf(space, recipe);
        Omissions = Array.ConvertAll(space.Notes.Span.ToArray(), note => DescribeOmission(note, space));
    }

    /// <summary>The ids of the items, in the order in which they were placed.</summary>
    public string[] Ids { get; }

    /// <summary>In the same order.</summary>
    public Placement[] Items { get; }

    public List<NetRun> Runs { get; }

    /// <summary>The claims that are worth drawing.</summary>
    public object[] Zones { get; }

    /// <summary>The floor that a character can reach, as rectangles.</summary>
    public Vec2[][] Walkways { get; }

    public object[] Anchors { get; }

    public OmissionTrace[] Omissions { get; }

    /// <summary>The place among <see cref="Items"/> of each item that the scene has for the room, by its id.</summary>
    public Dictionary<string, int> OrderOf(string[] sceneIds)
    {
        // A kept item brings its id along. The new ones get theirs later, and keep their order.
        var unseen = new Queue<string>(sceneIds.Except(Items.Select(item => item.Id).OfType<string>()));
        return Items.Index().ToDictionary(placed => placed.Item.Id ?? unseen.Dequeue(), placed => placed.Index);
    }

    /// <summary>The corners of a box of the room, in the plan's frame.</summary>
    public Vec2[] Corners(Box box) =>
        [.. Enumerable.Range(0, 4).Select(corner => toWorld.Point(box.Corner(corner)).Rounded)];

    /// <summary>A pose of the room, in the plan's frame.</summary>
    public Pose InWorld(Pose pose) => toWorld.Then(pose.At, pose.Y, pose.Forward);

    IEnumerable<Zone> ZonesOf(Space space)
    {
        for (int i = 0; i < space.Claims.Count; i++)
        {
            Claim claim = space.Claims[i];
            if (!IsDrawn(claim))
                continue;
            yield return claim.IsFixed
                ? new Zone(claim.Kind, Corners(claim.InnerHalf), NoItem)
                : new Zone(claim.Kind, Corners(claim.Box), claim.Owner);
        }

        // These are drawn as the designer outlined them, and not as the boxes that stand for them.
        foreach (var area in space.Site.Room.KeepClear)
            yield return new Zone(ClaimKind.KeptClear, [.. area], NoItem);
    }

    bool IsDrawn(Claim claim) =>
        claim.Kind switch
        {
            ClaimKind.KeptClear or ClaimKind.Pane => false,
            // What rests on another item takes up no more floor.
            ClaimKind.Solid => Items[claim.Owner].Host < 0,
            _ => true,
        };

    object[] AnchorsOf(Space space, Recipe recipe)
    {
        var anchors = new RefList<AnchorPoint>();
        Clutter.Anchors.OfRoom(space.Site, recipe.Spacing, anchors);
        for (int index = 0; index < Items.Length; index++)
        {
            Placement item = Items[index];
            bool hasAnchors = item.Body.Top is not null || item.Body.Prop.Anchors.Count > 0;
            if (item.Host < 0 && hasAnchors)
                Clutter.Anchors.OfItem(space, index, anchors);
        }
        return Array.ConvertAll(anchors.Span.ToArray(), DescribeAnchor);
    }

    object DescribeAnchor(AnchorPoint anchor)
    {
        Pose pose = InWorld(anchor.Pose);
        return new
        {
            anchor.Name,
            At = pose.At.AtHeight(pose.Y).Rounded,
            Item = anchor.Owner,
        };
    }

    OmissionTrace DescribeOmission(Note note, Space space)
    {
        string what = note.What;
        if (note.Parent >= 0)
            what = $"{ItemIds.Within(space.Site.Room, Ids[note.Parent])}/{what}";

        IEnumerable<Rejection> tried = space.Journal!.Rejected[note.Rejected].Distinct().TakeLast(MaxRejected);
        return new OmissionTrace(what, note.Reason, note.Unmet, note.Items, [.. tried.Select(DescribeRejection)]);
    }

    object DescribeRejection(Rejection rejection) =>
        new
        {
            Corners = Corners(rejection.Box),
            rejection.Box.Low,
            rejection.Box.High,
            Why = rejection.Why.InWords(),
        };

    /// <summary>The outline of a claim, and the item that made it.</summary>
    sealed record Zone(ClaimKind Kind, Vec2[] Corners, int Item);
}
