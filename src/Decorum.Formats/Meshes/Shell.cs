using Decorum.Formats.Levels;

namespace Decorum.Formats.Meshes;

/// <summary>Builds the floor and the walls of a room, in the world, with its openings cut out and framed.</summary>
internal sealed class Shell
{
    const double Slab = 0.08,
        Trim = 0.05,
        Proud = 0.002;
    static readonly Paint Cap = new("wall-top", Rgb.Parse("#4b4550")!.Value),
        Frame = new("frame", Rgb.Parse("#f1ece2")!.Value),
        Timber = new("timber", Rgb.Parse("#5f4330")!.Value);
    static readonly Paint Glass = new("pane", Rgb.Parse("#cfe8f3")!.Value) { Opacity = 0.55, Glows = true };
    readonly List<(Paint Paint, Vec3 Corner, Vec2 Uv)> corners = [];
    readonly Room room;
    readonly Paint wall,
        frame;
    readonly double thickness;
    readonly Vec2 origin;

    Shell(SceneRoom furnished, double wallThickness, Vec2 origin)
    {
        // Each room builds its own half of a wall.
        (room, thickness, this.origin) = (furnished.Room, Math.Max(0.02, wallThickness / 2), origin);
        wall = Patterns.Paint(furnished.WallMaterial ?? new Material("plaster", "#e6dfd2", "plain"));
        frame = furnished.WallMaterial?.Pattern is "bricks" or "flags" or "planks" ? Timber : Frame;
    }

    Paint? Outside { get; init; }

    public static MeshPart[] Floor(SceneRoom room, double wallThickness, Vec2 origin)
    {
        var shell = new Shell(room, wallThickness, origin);
        Paint floor = Patterns.Paint(room.FloorMaterial ?? new Material("boards", "#c9a878", "planks"));
        Vec2[] flat = [.. Shapes.Triangles(Shapes.Polygon(room.Room.Outline, room.Room.Holes))];
        for (int i = 0; i < flat.Length; i += 3)
            shell.Level(floor, 0, flat[i], flat[i + 1], flat[i + 2]);
        foreach (Opening way in room.Room.Openings.Where(opening => opening.Sill <= 0))
            shell.Level(
                floor,
                0,
                way.From,
                way.To,
                way.To - (way.To - way.From).Unit.Inward * shell.thickness,
                way.From - (way.To - way.From).Unit.Inward * shell.thickness
            );
        return shell.Parts();
    }

    /// <param name="room">The room.</param>
    /// <param name="wallThickness">Of a whole wall.</param>
    /// <param name="origin">The point of the plan that the mesh is measured from.</param>
    /// <param name="heightOf">How high to build the wall on an edge, for a cutaway; null for every wall whole.</param>
    /// <param name="outside">The paint of the walls' outer faces, if it is not that of the inner.</param>
    public static MeshPart[] Walls(
        SceneRoom room,
        double wallThickness,
        Vec2 origin,
        Func<Vec2, Vec2, double>? heightOf = null,
        Paint? outside = null
    )
    {
        var shell = new Shell(room, wallThickness, origin) { Outside = outside };
        foreach (IReadOnlyList<Vec2> ring in room.Room.AllRings)
        {
            bool pillar = Rings.SignedArea(ring) is < 0 and > -1.5;
            double Height(Vec2 from, Vec2 to) =>
                Math.Min(
                    room.Room.Height,
                    (pillar ? heightOf?.Invoke(ring[0], ring[0]) : heightOf?.Invoke(from, to)) ?? double.MaxValue
                );
            for (int i = 0; i < ring.Count; i++)
                shell.Edge(ring, i, Height(ring[i], ring[(i + 1) % ring.Count]));
            Vec2[] top = pillar ? [.. Shapes.Triangles(Shapes.Polygon(ring))] : [];
            for (int i = 0; i < top.Length; i += 3)
                shell.Level(Cap, Height(default, default) + Proud, top[i], top[i + 1], top[i + 2]);
        }
        return shell.Parts();
    }

    /// <summary>The wall on one edge alone, built to some height.</summary>
    public static MeshPart[] Wall(
        SceneRoom room,
        double wallThickness,
        Vec2 origin,
        IReadOnlyList<Vec2> ring,
        int edge,
        double height
    )
    {
        var shell = new Shell(room, wallThickness, origin);
        shell.Edge(ring, edge, height);
        return shell.Parts();
    }

    MeshPart[] Parts() =>
        [
            .. corners
                .GroupBy(corner => corner.Paint)
                .Select(same => new MeshPart(same.Key, [.. same.Select(corner => corner.Corner)])
                {
                    Uvs = same.Key.Texture is null ? null : [.. same.Select(corner => corner.Uv)],
                }),
        ];

    /// <summary>Where the outer faces of two walls meet.</summary>
    Vec2 Mitre(IReadOnlyList<Vec2> ring, int index)
    {
        Vec2 at = ring[index % ring.Count],
            before = (at - ring[(index + ring.Count - 1) % ring.Count]).Unit.Inward,
            after = (ring[(index + 1) % ring.Count] - at).Unit.Inward;
        return at - (before + after) * (thickness / Math.Max(0.3, 1 + before.Dot(after)));
    }

    void Edge(IReadOnlyList<Vec2> ring, int index, double height)
    {
        Vec2 from = ring[index],
            to = ring[(index + 1) % ring.Count],
            along = (to - from).Unit;
        double length = (to - from).Length;
        var gaps = room
            .Openings.Where(gap => Rings.Distance(from, to, gap.From) < 0.01 && Rings.Distance(from, to, gap.To) < 0.01)
            .Select(gap => (Start: (gap.From - from).Dot(along), End: (gap.To - from).Dot(along), Gap: gap))
            .ToList();
        double[] cuts =
        [
            .. gaps.SelectMany(gap => new[] { gap.Start, gap.End })
                .Where(cut => cut > 0.001 && cut < length - 0.001)
                .Append(0)
                .Append(length)
                .Distinct()
                .OrderBy(cut => cut),
        ];
        for (int i = 1; i < cuts.Length; i++)
        {
            double low = -Slab,
                middle = (cuts[i - 1] + cuts[i]) / 2;
            Vec2[] plan =
            [
                Inner(cuts[i - 1]),
                Inner(cuts[i]),
                i == cuts.Length - 1 ? Mitre(ring, index + 1) : Outer(cuts[i]),
                i == 1 ? Mitre(ring, index) : Outer(cuts[i - 1]),
            ];
            foreach (
                Opening gap in gaps.Where(gap => gap.Start < middle && middle < gap.End)
                    .Select(gap => gap.Gap)
                    .OrderBy(gap => gap.Sill)
            )
            {
                Prism(wall, plan, low, Math.Min(gap.Sill - Proud, height), gap.Sill > height ? Cap : frame);
                low = Math.Max(low, gap.Top);
            }
            Prism(wall, plan, low, height, Cap);
        }
        foreach (var (start, end, gap) in gaps.Where(gap => gap.Gap.Kind != OpeningKind.Passage))
        {
            Bar(frame, start - Proud, start + Trim, gap.Sill, gap.Top);
            Bar(frame, end - Trim, end + Proud, gap.Sill, gap.Top);
            Bar(frame, start + Trim, end - Trim, gap.Top - Trim, gap.Top + Proud);
            if (gap.IsWay)
                continue;
            Bar(frame, start + Trim, end - Trim, gap.Sill, gap.Sill + Trim);
            Bar(frame, (start + end) / 2 - 0.015, (start + end) / 2 + 0.015, gap.Sill + Trim, gap.Top - Trim);
            Bar(Glass, start + Trim, end - Trim, gap.Sill + Trim, gap.Top - Trim, 0.45);
        }

        Vec2 Inner(double at) => from + along * at;
        Vec2 Outer(double at) => Inner(at) - along.Inward * thickness;
        void Bar(Paint paint, double start, double end, double low, double high, double inset = -0.02)
        {
            Vec2 step = along.Inward * (thickness * inset);
            Prism(
                paint,
                [Inner(start) - step, Inner(end) - step, Outer(end) + step, Outer(start) + step],
                low,
                Math.Min(high, height + Proud),
                paint
            );
        }
    }

    /// <summary>An upright solid over four corners, the first two of which run along the inner face of the wall.</summary>
    void Prism(Paint sides, Vec2[] plan, double low, double high, Paint top)
    {
        if (high - low < 0.001)
            return;
        foreach (var (a, b) in Rings.Edges(plan).Where(edge => (edge.To - edge.From).Length > 0.0001))
        {
            foreach (var (at, y) in new[] { (a, low), (b, low), (b, high), (a, low), (b, high), (a, high) })
                corners.Add(
                    (
                        sides == wall && a == plan[2] ? Outside ?? wall : sides,
                        (at - origin).AtHeight(room.Floor + y),
                        new Vec2((at - room.Outline[0]).Dot((b - a).Unit), -y) / Patterns.Metres
                    )
                );
        }
        Level(top, high, plan);
        if (low > 0)
            Level(top, low, plan, up: false);
    }

    void Level(Paint paint, double y, params Vec2[] fan) => Level(paint, y, fan, up: true);

    void Level(Paint paint, double y, Vec2[] fan, bool up)
    {
        for (int i = 2; i < fan.Length; i++)
        {
            double area = (fan[i - 1] - fan[0]).Cross(fan[i] - fan[0]);
            foreach (
                Vec2 at in Math.Abs(area) < 1e-8 ? []
                : area < 0 == up ? new[] { fan[0], fan[i - 1], fan[i] }
                : [fan[0], fan[i], fan[i - 1]]
            )
                corners.Add((paint, (at - origin).AtHeight(room.Floor + y), (at - room.Outline[0]) / Patterns.Metres));
        }
    }
}
