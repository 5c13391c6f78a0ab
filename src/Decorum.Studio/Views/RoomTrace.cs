namespace Decorum.Studio.Views;

/// <summary>What the solver knew of one room, copied out before its space is used again.</summary>
internal sealed class RoomTrace
{
    const int MostRejected = 80;
    readonly Pose world;

    public RoomTrace(Space space, Recipe recipe)
    {
        world = space.Site.World;
        (Ids, Items, Runs) = (RoomResult.Ids(space), space.Items.Span.ToArray(), space.Journal!.Runs);
        Claim[] claims = [.. Enumerable.Range(0, space.Claims.Count).Select(i => space.Claims[i])];
        Zones =
        [
            .. claims
                .Where(claim =>
                    claim.Kind is not (ClaimKind.KeptClear or ClaimKind.Pane)
                    && (claim.Kind != ClaimKind.Solid || Items[claim.Owner].Host < 0)
                )
                .Select(claim => new
                {
                    claim.Kind,
                    Corners = Corners(claim.IsFixed ? claim.InnerHalf : claim.Box),
                    Item = claim.IsFixed ? -1 : claim.Owner,
                }),
            .. space.Site.Room.KeepClear.Select(area => new
            {
                Kind = ClaimKind.KeptClear,
                Corners = area.ToArray(),
                Item = -1,
            }),
        ];
        Walkways = [.. space.Walkways.Reach.Runs().Select(run => run.Select(world.Point).ToArray())];
        Anchors = AnchorsOf(space, recipe);
        Omissions =
        [
            .. space
                .Notes.Span.ToArray()
                .Select(note => new
                {
                    What = note.Parent < 0
                        ? note.What
                        : $"{Ids[note.Parent][(space.Site.Room.Id.Length + 1)..]}/{note.What}",
                    note.Reason,
                    note.Unmet,
                    After = note.Items,
                    Rejected = space
                        .Journal.Rejected[note.Rejected]
                        .Distinct()
                        .TakeLast(MostRejected)
                        .Select(pose => new
                        {
                            Corners = Corners(pose.Box),
                            pose.Box.Low,
                            pose.Box.High,
                            Why = pose.Why.InWords(),
                        })
                        .ToArray(),
                }),
        ];
    }

    /// <summary>In the order in which they were placed.</summary>
    public string[] Ids { get; }

    public Placement[] Items { get; }

    public List<NetRun> Runs { get; }

    public object[] Zones { get; }

    public Vec2[][] Walkways { get; }

    public object[] Anchors { get; }

    public object[] Omissions { get; }

    public Vec2[] Corners(Box box) =>
        [.. Enumerable.Range(0, 4).Select(corner => world.Point(box.Corner(corner)).Rounded)];

    public Pose InWorld(Pose pose) => world.Then(pose.At, pose.Y, pose.Forward);

    object[] AnchorsOf(Space space, Recipe recipe)
    {
        var found = new RefList<AnchorPoint>();
        Clutter.Anchors.OfRoom(space.Site, recipe.Spacing, found);
        for (int item = 0; item < Items.Length; item++)
        {
            if (Items[item].Host < 0 && (Items[item].Body.Top is not null || Items[item].Body.Prop.Anchors.Count > 0))
                Clutter.Anchors.OfItem(space, item, found);
        }
        return
        [
            .. found
                .Span.ToArray()
                .Select(anchor => new
                {
                    anchor.Name,
                    At = InWorld(anchor.Pose) is var pose ? pose.At.AtHeight(pose.Y).Rounded : default,
                    Item = anchor.Owner,
                }),
        ];
    }
}
