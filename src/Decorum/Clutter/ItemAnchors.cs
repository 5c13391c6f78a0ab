namespace Decorum.Clutter;

/// <summary>Adds the anchors of one item of a space to a list.</summary>
internal readonly struct ItemAnchors(Space space, int index, RefList<AnchorPoint> into)
{
    /// <summary>Between an item and what is put beside it.</summary>
    const double SideGap = 0.025;

    /// <summary>Between the edge of a top and what is put on it.</summary>
    const double Rim = 0.03;

    /// <summary>On a round top, the share of the way to its edge at which a side's anchor lies.</summary>
    const double RoundSideShare = 0.85;

    /// <summary>The same for a corner's anchor, where the edge is at 0.707 of the rectangle around the top.</summary>
    const double RoundCornerShare = 0.65;

    /// <summary>A prop's anchor this near to the height of one of its surfaces is meant to be on it.</summary>
    const double SurfaceHeightTolerance = 0.03;

    /// <summary>It may also be this far over the edge.</summary>
    const double SurfaceEdgeTolerance = 0.01;

    /// <summary>How far beyond the front of a seat the table may be for the seat to get a place at it.</summary>
    const double SeatReach = 0.5;

    /// <summary>The step by which the edge of the table is looked for.</summary>
    const double SeatSearchStep = 0.02;

    /// <summary>Each with its direction from the middle, in the prop's frame.</summary>
    static readonly (string Name, Vec2 Side)[] Sides =
    [
        ("left", new(-1, 0)),
        ("right", new(1, 0)),
        ("front", new(0, 1)),
        ("back", new(0, -1)),
    ];

    /// <inheritdoc cref="Sides"/>
    static readonly (string Name, Vec2 Side)[] OnTop =
    [
        ("top", new(0, 0)),
        ("top-back", new(0, -1)),
        ("top-front", new(0, 1)),
        ("top-left", new(-1, 0)),
        ("top-right", new(1, 0)),
        ("top-back-left", new(-1, -1)),
        ("top-back-right", new(1, -1)),
    ];

    public static IEnumerable<string> Names =>
        ["below", "inside", "place", .. Sides.Concat(OnTop).Select(anchor => anchor.Name)];

    public void AddAll()
    {
        ref readonly Placement item = ref space.Items[index];
        Body body = item.Body;
        if (!body.Upright)
            return;

        AddPropAnchors(item);
        if (item.Mount is Mount.Floor or Mount.Surface)
            AddSides(item);
        if (item.Mount is Mount.Wall or Mount.Ceiling)
            into.Add(new AnchorPoint("below", item.Pose with { Y = 0 }, index, Host: -1, Surface: null));
        foreach (Surface surface in body.Surfaces)
        {
            if (!ReferenceEquals(surface, body.Top))
                AddOnSurface("inside", item.Pose, surface, surface.Centre.Flat);
        }

        if (body.Top is not { } top)
            return;
        AddOnTop(item.Pose, top);
        // The floor of a crate or a basket is its top surface and its inside at once.
        if (top.Centre.Y < body.Size.Y * 0.5 && body.Surfaces.Length == 1)
            AddOnSurface("inside", item.Pose, top, top.Centre.Flat);
        AddPlaces(item.Pose, top);
    }

    /// <summary>
    /// The anchors that the kit gives. One on none of the prop's surfaces is on whatever holds the item.
    /// </summary>
    void AddPropAnchors(in Placement item)
    {
        IReadOnlyList<Anchor> anchors = item.Body.Prop.Anchors;
        for (int i = 0; i < anchors.Count; i++)
        {
            Anchor anchor = anchors[i];
            Surface? under = SurfaceAt(item.Body, anchor.At);
            double height = under?.Centre.Y ?? anchor.At.Y;
            Pose pose = item.Pose.Then(anchor.At.Flat, height, Vec2.Toward(anchor.Facing));
            if (under is null)
                into.Add(new AnchorPoint(anchor.Name, pose, index, item.Host, item.Surface));
            else
                into.Add(new AnchorPoint(anchor.Name, pose, index, Host: index, under));
        }
    }

    static Surface? SurfaceAt(Body body, Vec3 at)
    {
        foreach (Surface surface in body.Surfaces)
        {
            bool level = Math.Abs(surface.Centre.Y - at.Y) < SurfaceHeightTolerance;
            if (level && surface.Holds(at.Flat, SurfaceEdgeTolerance))
                return surface;
        }
        return null;
    }

    void AddSides(in Placement item)
    {
        Vec3 size = item.Body.Size;
        foreach (var (name, side) in Sides)
        {
            var offset = new Vec2(side.X * (size.X / 2 + SideGap), side.Z * (size.Z / 2 + SideGap));
            Pose pose = item.Pose with { At = item.Pose.Point(offset) };
            into.Add(new AnchorPoint(name, pose, index, item.Host, item.Surface, Push: side));
        }
    }

    void AddOnTop(in Pose itemPose, Surface top)
    {
        foreach (var (name, side) in OnTop)
        {
            double share = ShareToEdge(top, side);
            double x = side.X * (top.Size.X / 2 * share - Rim);
            double z = side.Z * (top.Size.Z / 2 * share - Rim);
            AddOnSurface(name, itemPose, top, top.Centre.Flat + new Vec2(x, z), push: -side);
        }
    }

    static double ShareToEdge(Surface top, Vec2 side)
    {
        if (!top.Round)
            return 1;
        bool isCorner = side.X != 0 && side.Z != 0;
        return isCorner ? RoundCornerShare : RoundSideShare;
    }

    /// <summary>An anchor at a point of the prop's frame, which faces as the item does.</summary>
    void AddOnSurface(string name, in Pose itemPose, Surface surface, Vec2 at, Vec2 push = default)
    {
        Pose pose = itemPose.Then(at, surface.Centre.Y, new Vec2(0, 1));
        into.Add(new AnchorPoint(name, pose, index, Host: index, surface, push));
    }

    /// <summary>A place at the edge of the table for each seat that is drawn up to it, facing that seat.</summary>
    void AddPlaces(in Pose table, Surface top)
    {
        // Companions come after their parent.
        for (int i = index + 1; i < space.Items.Count; i++)
        {
            ref readonly Placement seat = ref space.Items[i];
            bool isSeat = seat.Parent == index && seat.Stands && seat.Body.Uses.Length > 0;
            if (!isSeat || EdgeBefore(seat, table, top) is not { } edge)
                continue;
            var pose = new Pose(edge, table.Y + top.Centre.Y, -seat.Home.Forward);
            into.Add(new AnchorPoint("place", pose, index, Host: index, top, Push: new Vec2(0, -1)));
        }
    }

    /// <summary>
    /// The first point within the rim of a top, straight ahead of where a seat stood before disorder.
    /// </summary>
    static Vec2? EdgeBefore(in Placement seat, in Pose table, Surface top)
    {
        // A round edge falls away to both sides of what is laid there.
        double rim = top.Round ? 2 * Rim : Rim;
        double furthest = seat.Body.Size.Z / 2 + SeatReach;
        for (double ahead = 0; ahead < furthest; ahead += SeatSearchStep)
        {
            Vec2 at = seat.Home.At + seat.Home.Forward * ahead;
            if (top.Holds(table.Local(at), -rim))
                return at;
        }
        return null;
    }
}
