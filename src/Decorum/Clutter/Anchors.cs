namespace Decorum.Clutter;

/// <summary>Makes the anchors of a room and of the items in it.</summary>
internal static class Anchors
{
    const double Beside = 0.025,
        Rim = 0.03;

    static readonly (string Name, Vec2 Side)[] Sides =
    [
        ("left", new(-1, 0)),
        ("right", new(1, 0)),
        ("front", new(0, 1)),
        ("back", new(0, -1)),
    ];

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

    /// <summary>Of the anchors that are always there.</summary>
    public static IEnumerable<string> Names =>
        [
            "corner",
            "wall",
            "head",
            "centre",
            "grid",
            "below",
            "inside",
            "place",
            .. Sides.Concat(OnTop).Select(anchor => anchor.Name),
        ];

    public static void OfRoom(Site site, AnchorSpacing spacing, RefList<AnchorPoint> into)
    {
        foreach (Anchor anchor in site.Room.Anchors)
            into.Add(
                new(
                    anchor.Name,
                    new Pose(site.Local(anchor.At.Flat), anchor.At.Y, site.LocalHeading(anchor.Facing)),
                    -1,
                    -1,
                    null
                )
            );
        for (int i = 0; i < site.Walls.Length; i++)
        {
            Wall wall = site.Walls[i];
            if (site.EndsInCorner(wall.Previous))
                into.Add(
                    new(
                        "corner",
                        new Pose(wall.Point(FreeWall.Gap, FreeWall.Gap), 0, wall.Normal),
                        -1,
                        -1,
                        null,
                        new Vec2(1, 1)
                    )
                );
            for (int k = 0, count = (int)(wall.Length / spacing.Wall); k < count; k++)
                into.Add(AtWall("wall", wall, wall.Length * (k + 0.5) / count));
        }
        Wall head = Head(site);
        into.Add(AtWall("head", head, head.Length / 2));
        // The grid faces the head wall, as a class or a congregation does.
        var middle = new Pose(site.Size / 2, 0, -head.Normal);
        Vec2 span = site.Size.Unturned(middle.Forward);
        int across = Fit(Math.Abs(span.X), spacing.Grid.X),
            down = Fit(Math.Abs(span.Z) - spacing.Margin, spacing.Grid.Z);
        into.Add(new("centre", middle with { At = site.Centre }, -1, -1, null));
        for (int cell = 0; cell < across * down; cell++)
        {
            Vec2 at = middle.Point(
                new Vec2(
                    (cell % across - (across - 1) / 2.0) * spacing.Grid.X,
                    ((down - 1) / 2.0 - cell / across) * spacing.Grid.Z - spacing.Margin / 2
                )
            );
            if (site.Holds(new Box(at, middle.Forward, spacing.Margin * 0.7, spacing.Margin * 0.7, 0, 1)))
                into.Add(new("grid", middle with { At = at }, -1, -1, null));
        }

        int Fit(double length, double step) => Math.Max(1, 1 + (int)((length - 2 * spacing.Margin) / step));
    }

    /// <summary>The prop's own anchors, one at each side, some on each surface, and a place before each companion drawn up to it.</summary>
    public static void OfItem(Space space, int index, RefList<AnchorPoint> into)
    {
        ref readonly Placement item = ref space.Items[index];
        Body body = item.Body;
        if (!body.Upright)
            return;
        for (int i = 0; i < body.Prop.Anchors.Count; i++)
        {
            Anchor anchor = body.Prop.Anchors[i];
            Surface? under = Under(body, anchor.At);
            Pose pose = item.Pose.Then(anchor.At.Flat, under?.Centre.Y ?? anchor.At.Y, Vec2.Toward(anchor.Facing));
            into.Add(
                under is null
                    ? new(anchor.Name, pose, index, item.Host, item.Surface)
                    : new(anchor.Name, pose, index, index, under)
            );
        }
        foreach (var (name, side) in item.Mount is Mount.Floor or Mount.Surface ? Sides : [])
        {
            var at = new Vec2(side.X * (body.Size.X / 2 + Beside), side.Z * (body.Size.Z / 2 + Beside));
            into.Add(new(name, item.Pose with { At = item.Pose.Point(at) }, index, item.Host, item.Surface, side));
        }
        if (item.Mount is Mount.Wall or Mount.Ceiling)
            into.Add(new("below", item.Pose with { Y = 0 }, index, -1, null));
        foreach (Surface surface in body.Surfaces)
        {
            if (!ReferenceEquals(surface, body.Top))
                into.Add(
                    new(
                        "inside",
                        item.Pose.Then(surface.Centre.Flat, surface.Centre.Y, new Vec2(0, 1)),
                        index,
                        index,
                        surface
                    )
                );
        }
        if (body.Top is not { } top)
            return;
        foreach (var (name, side) in OnTop)
        {
            double pull = top.Round
                ? side.X * side.Z != 0
                    ? 0.65
                    : 0.85
                : 1;
            Vec2 at =
                top.Centre.Flat
                + new Vec2(side.X * (top.Size.X / 2 * pull - Rim), side.Z * (top.Size.Z / 2 * pull - Rim));
            into.Add(new(name, item.Pose.Then(at, top.Centre.Y, new Vec2(0, 1)), index, index, top, -side));
        }
        // The floor of a crate or a basket is its top surface and its inside at once.
        if (top.Centre.Y < body.Size.Y * 0.5 && body.Surfaces.Length == 1)
            into.Add(new("inside", item.Pose.Then(top.Centre.Flat, top.Centre.Y, new Vec2(0, 1)), index, index, top));
        Places(space, index, top, into);
    }

    static Surface? Under(Body body, Vec3 at)
    {
        foreach (Surface surface in body.Surfaces)
        {
            if (Math.Abs(surface.Centre.Y - at.Y) < 0.03 && surface.Holds(at.Flat, 0.01))
                return surface;
        }
        return null;
    }

    static void Places(Space space, int index, Surface top, RefList<AnchorPoint> into)
    {
        Pose table = space.Items[index].Pose;
        for (int i = index + 1; i < space.Items.Count; i++)
        {
            ref readonly Placement seat = ref space.Items[i];
            if (seat.Parent != index || !seat.Stands || seat.Body.Uses.Length == 0)
                continue;
            for (double ahead = 0; ahead < seat.Body.Size.Z / 2 + 0.5; ahead += 0.02)
            {
                Vec2 at = seat.Home.At + seat.Home.Forward * ahead;
                if (!top.Holds(table.Local(at), top.Round ? -2 * Rim : -Rim))
                    continue;
                into.Add(
                    new(
                        "place",
                        new Pose(at, table.Y + top.Centre.Y, -seat.Home.Forward),
                        index,
                        index,
                        top,
                        new Vec2(0, -1)
                    )
                );
                break;
            }
        }
    }

    static AnchorPoint AtWall(string name, in Wall wall, double along) =>
        new(name, new Pose(wall.Point(along, FreeWall.Gap), 0, wall.Normal), -1, -1, null, new Vec2(0, 1));

    /// <summary>The wall that a room is turned towards: long, and with no opening near its middle.</summary>
    static Wall Head(Site site) =>
        site
            .Walls.OrderByDescending(wall =>
            {
                Vec2 middle = wall.Point(wall.Length / 2, 0);
                double clear = site
                    .Openings.Select(gap => Math.Sqrt(gap.DistanceSquared(middle)))
                    .DefaultIfEmpty(9)
                    .Min();
                return Math.Min(wall.Length, 3.5) + Math.Min(clear, 1.5) * 2 + clear * 0.1;
            })
            .First();
}
