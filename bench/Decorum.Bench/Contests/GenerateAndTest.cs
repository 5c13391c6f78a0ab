using Decorum.Formats.Meshes;
using NetTopologySuite.Geometries.Prepared;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace Decorum.Bench;

/// <summary>
/// The baseline: throws each prop of a furnished room at random until NetTopologySuite accepts it. It is told for free
/// which props there are, which stand against a wall, where companions go and what rests on what, and it scores
/// nothing. It uses prepared geometry, tests heights and envelopes first, and updates the walkable area an obstacle at
/// a time.
/// </summary>
internal sealed class GenerateAndTest
{
    const int Tries = 50;

    /// <summary>The segments in a quarter circle of a buffer.</summary>
    const int ArcSegments = 2;

    // In metres.
    const double WallGap = 0.01;
    const double UseReach = 0.12;
    const double CompanionSpread = 0.05;
    const double Overhang = 0.02;
    const double Touching = 0.001;

    // The keys of the solids that rest on no item.
    const string OnFloor = "";
    const string Rugs = "rugs";

    readonly Site site;
    readonly Wish[] wishes;

    public GenerateAndTest(Scene scene)
    {
        Space space = Validity.Rebuild(scene.Rooms[0].Room, scene.Items, scene.CharacterRadius, []);
        Placement[] items = space.Items.Span.ToArray();
        site = space.Site;
        wishes = [.. scene.Items.Select(item => WishFor(item, items))];
    }

    public int Wanted => wishes.Length;

    /// <summary>Returns how many props found a place.</summary>
    public int Place()
    {
        var random = new Random(1);
        Shape floor = Shapes.Polygon(
            [.. site.Room.Outline.Select(site.Local)],
            site.Room.Holes.Select(hole => hole.Select(site.Local).ToArray())
        );
        IPreparedGeometry room = PreparedGeometryFactory.Prepare(floor);
        Shape open = floor.Buffer(-site.Ways.Radius, ArcSegments);
        List<Shape> goals = [.. site.Ways.Gates.Select(gate => Outline(gate.Step))];
        List<Solid> zones =
        [
            .. site.Claims.Where(claim => claim.Kind != ClaimKind.Pane).Select(claim => new Solid(claim.Box)),
        ];
        Dictionary<string, List<Solid>> solids = new() { [OnFloor] = zones, [Rugs] = [] };
        Dictionary<string, Pose> poses = [];
        foreach (Wish wish in wishes)
        {
            bool lacksOwner = wish.Owner is { } owner && !poses.ContainsKey(owner.Name);
            if (lacksOwner)
                continue;
            List<Solid> rivals = solids[RestsOn(wish)];
            for (int i = 0; i < Tries; i++)
            {
                if (TryPlace(wish, rivals))
                    break;
            }
        }
        return poses.Count;

        bool TryPlace(Wish wish, List<Solid> rivals)
        {
            Body body = wish.Item.Body;
            var (pose, surface) = wish.Owner is { } owner
                ? ThrowNear(wish.Item, owner, poses[owner.Name], random)
                : (ThrowInRoom(wish, random), null);
            var bounds = new Solid(pose.Place(body.Bounds));
            bool inside = surface?.Contains(bounds.Shape) ?? room.Contains(bounds.Shape);
            if (!inside)
                return false;
            Solid[] parts =
                body.Boxes.Length == 1 ? [bounds] : [.. body.Boxes.Select(box => new Solid(pose.Place(box)))];
            if (rivals.Exists(rival => rival.Hits(bounds) && (parts.Length == 1 || Array.Exists(parts, rival.Hits))))
                return false;
            if (wish.Item.IsObstacle && !TryKeepWays(body, pose, bounds.Shape))
                return false;
            rivals.AddRange(parts);
            poses[wish.Id] = pose;
            solids[wish.Id] = [];
            return true;
        }

        // Takes a footprint out of the open floor, if one piece of that still reaches every door and use point.
        bool TryKeepWays(Body body, Pose pose, Shape footprint)
        {
            Shape[] uses =
            [
                .. body.Uses.Select(spot =>
                    Outline(Box.Along(pose.Point(spot.From), pose.Point(spot.To), 0, 0, 0).Grown(UseReach))
                ),
            ];
            List<Shape> all = uses.Length == 0 ? goals : [.. goals, Shapes.Factory.BuildGeometry(uses)];
            Shape left = open.Difference(footprint.Buffer(site.Ways.Radius, ArcSegments));
            IPreparedGeometry? joined = Shapes
                .Polygons(left)
                .Select(PreparedGeometryFactory.Prepare)
                .FirstOrDefault(part => all.TrueForAll(part.Intersects));
            if (joined is null)
                return false;
            open = joined.Geometry;
            goals = all;
            return true;
        }
    }

    static string RestsOn(Wish wish)
    {
        if (wish.Item.Host >= 0)
            return wish.Owner!.Value.Name;
        return wish.Item.IsRug ? Rugs : OnFloor;
    }

    static NetTopologySuite.Geometries.Polygon Outline(Box box) =>
        Shapes.Polygon([box.Corner(0), box.Corner(1), box.Corner(2), box.Corner(3)]);

    static Vec2 Spread(Random random, double x, double z) =>
        new((2 * random.NextDouble() - 1) * x, (2 * random.NextDouble() - 1) * z);

    /// <summary>
    /// A pose beside or on an owner that now stands at <paramref name="holder"/>, with the surface if on.
    /// </summary>
    static (Pose Pose, Shape? Surface) ThrowNear(Placement item, Placement owner, Pose holder, Random random)
    {
        Surface? nearest =
            item.Host < 0
                ? null
                : owner.Body.Surfaces.MinBy(level => Math.Abs(owner.Pose.Y + level.Centre.Y - item.Pose.Y));
        if (nearest is not { } top)
        {
            double depthSpread = item.Mount == Mount.Wall ? 0 : CompanionSpread;
            Vec2 beside = owner.Pose.Local(item.Pose.At) + Spread(random, CompanionSpread, depthSpread);
            Vec2 forward = item.Pose.Forward.Unturned(owner.Pose.Forward);
            return (holder.Then(beside, item.Pose.Y - holder.Y, forward), null);
        }
        Vec2 centre = top.Centre.Flat;
        var area = new Box(
            holder.Point(centre),
            holder.Forward,
            top.Size.X / 2 + Overhang,
            top.Size.Z / 2 + Overhang,
            0,
            0
        );
        double playX = Math.Max(0, top.Size.X - item.Body.Size.X) / 2;
        double playZ = Math.Max(0, top.Size.Z - item.Body.Size.Z) / 2;
        Pose pose = holder.Then(centre + Spread(random, playX, playZ), top.Centre.Y, new Vec2(0, 1));
        return (pose, Outline(area));
    }

    Pose ThrowInRoom(Wish wish, Random random)
    {
        Placement item = wish.Item;
        Wall wall = site.Walls[random.Next(site.Walls.Length)];
        if (!wish.Backed)
            return new Pose(site.Size / 2 + Spread(random, site.Size.X / 2, site.Size.Z / 2), item.Pose.Y, wall.Normal);
        Vec3 size = item.Body.Size;
        double along = wall.Length / 2 + Spread(random, (wall.Length - size.X) / 2, 0).X;
        return new Pose(wall.Point(along, size.Z / 2 + WallGap), item.Pose.Y, wall.Normal);
    }

    Wish WishFor(Item item, Placement[] items)
    {
        Placement placed = items.First(other => other.Name == item.Id);
        Placement? owner =
            placed.Host >= 0
                ? items[placed.Host]
                : items.Where(other => other.Name == item.Parent).Cast<Placement?>().FirstOrDefault();
        return new Wish(item.Id, placed, owner, site.Backs(placed.Bounds.Grown(WallGap)));
    }

    /// <summary>A prop to place, with what it rests on or belongs to, and whether its back is to a wall.</summary>
    sealed record Wish(string Id, Placement Item, Placement? Owner, bool Backed);

    sealed class Solid(Box box)
    {
        readonly Box box = box;

        public Shape Shape { get; } = Outline(box.Grown(-Touching));

        public bool Hits(Solid other) =>
            box.Low < other.box.High - Touching
            && other.box.Low < box.High - Touching
            && Shape.EnvelopeInternal.Intersects(other.Shape.EnvelopeInternal)
            && Shape.Intersects(other.Shape);
    }
}
