using Decorum.Formats.Meshes;
using NetTopologySuite.Geometries.Prepared;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace Decorum.Bench;

/// <summary>
/// The baseline: throws each prop of a furnished room at random until NetTopologySuite accepts it. It is told for free which
/// props there are, which stand against a wall, where companions go and what rests on what, and it scores nothing. It uses
/// prepared geometry, tests heights and envelopes first, and updates the walkable area an obstacle at a time.
/// </summary>
internal sealed class GenerateAndTest
{
    const int Tries = 50;

    readonly Site site;
    readonly Wish[] wishes;

    public GenerateAndTest(Scene scene)
    {
        Space space = Validity.Rebuild(scene.Rooms[0].Room, scene.Items, scene.CharacterRadius, []);
        Placement[] items = space.Items.Span.ToArray();
        site = space.Site;
        wishes =
        [
            .. scene
                .Items.Select(item => (Item: item, Placed: items.First(placed => placed.Name == item.Id)))
                .Select(pair => new Wish(
                    pair.Item.Id,
                    pair.Placed,
                    pair.Placed.Host >= 0
                        ? items[pair.Placed.Host]
                        : items.Where(other => other.Name == pair.Item.Parent).Cast<Placement?>().FirstOrDefault(),
                    site.Backs(pair.Placed.Bounds.Grown(0.01))
                )),
        ];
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
        Shape open = floor.Buffer(-site.Ways.Radius, 2);
        List<Shape> goals = [.. site.Ways.Gates.Select(gate => Outline(gate.Step))];
        List<Solid> zones =
        [
            .. site.Claims.Where(claim => claim.Kind != ClaimKind.Pane).Select(claim => new Solid(claim.Box)),
        ];
        Dictionary<string, List<Solid>> solids = new() { [""] = zones, ["rugs"] = [] };
        Dictionary<string, Pose> poses = [];
        foreach (Wish wish in wishes.Where(wish => wish.Owner is not { } owner || poses.ContainsKey(owner.Name)))
        {
            Placement item = wish.Item;
            List<Solid> rivals = solids[
                item.Host >= 0 ? wish.Owner!.Value.Name
                : item.IsRug ? "rugs"
                : ""
            ];
            for (int i = 0; i < Tries; i++)
            {
                Pose pose = Throw(wish, poses, random, out Shape? surface);
                var bounds = new Solid(pose.Place(item.Body.Bounds));
                if (!(surface?.Contains(bounds.Shape) ?? room.Contains(bounds.Shape)))
                    continue;
                Solid[] parts =
                    item.Body.Boxes.Length == 1
                        ? [bounds]
                        : [.. item.Body.Boxes.Select(box => new Solid(pose.Place(box)))];
                if (
                    rivals.Exists(rival => rival.Hits(bounds) && (parts.Length == 1 || Array.Exists(parts, rival.Hits)))
                    || (item.IsObstacle && !KeepsWays(item.Body, pose, bounds.Shape))
                )
                    continue;
                rivals.AddRange(parts);
                (poses[wish.Id], solids[wish.Id]) = (pose, []);
                break;
            }
        }
        return poses.Count;

        bool KeepsWays(Body body, Pose pose, Shape footprint)
        {
            Shape[] uses =
            [
                .. body.Uses.Select(spot =>
                    Outline(Box.Along(pose.Point(spot.From), pose.Point(spot.To), 0, 0, 0).Grown(0.12))
                ),
            ];
            List<Shape> all = uses.Length == 0 ? goals : [.. goals, Shapes.Factory.BuildGeometry(uses)];
            Shape? joined = Shapes
                .Polygons(open.Difference(footprint.Buffer(site.Ways.Radius, 2)))
                .Select(PreparedGeometryFactory.Prepare)
                .FirstOrDefault(part => all.TrueForAll(part.Intersects))
                ?.Geometry;
            (open, goals) = joined is null ? (open, goals) : (joined, all);
            return joined is not null;
        }
    }

    static NetTopologySuite.Geometries.Polygon Outline(Box box) =>
        Shapes.Polygon([box.Corner(0), box.Corner(1), box.Corner(2), box.Corner(3)]);

    Pose Throw(Wish wish, Dictionary<string, Pose> poses, Random random, out Shape? surface)
    {
        (Placement item, surface) = (wish.Item, null);
        Vec3 size = item.Body.Size;
        if (wish.Owner is { } owner)
        {
            Pose holder = poses[owner.Name];
            if (
                item.Host < 0
                || owner.Body.Surfaces.MinBy(level => Math.Abs(owner.Pose.Y + level.Centre.Y - item.Pose.Y))
                    is not { } top
            )
                return holder.Then(
                    owner.Pose.Local(item.Pose.At) + Spread(0.05, item.Mount == Mount.Wall ? 0 : 0.05),
                    item.Pose.Y - holder.Y,
                    item.Pose.Forward.Unturned(owner.Pose.Forward)
                );
            surface = Outline(
                new Box(
                    holder.Point(top.Centre.Flat),
                    holder.Forward,
                    top.Size.X / 2 + 0.02,
                    top.Size.Z / 2 + 0.02,
                    0,
                    0
                )
            );
            return holder.Then(
                top.Centre.Flat + Spread(Math.Max(0, top.Size.X - size.X) / 2, Math.Max(0, top.Size.Z - size.Z) / 2),
                top.Centre.Y,
                new Vec2(0, 1)
            );
        }
        Wall wall = site.Walls[random.Next(site.Walls.Length)];
        return wish.Backed
            ? new Pose(
                wall.Point(wall.Length / 2 + Spread((wall.Length - size.X) / 2, 0).X, size.Z / 2 + 0.01),
                item.Pose.Y,
                wall.Normal
            )
            : new Pose(site.Size / 2 + Spread(site.Size.X / 2, site.Size.Z / 2), item.Pose.Y, wall.Normal);

        Vec2 Spread(double x, double z) => new((2 * random.NextDouble() - 1) * x, (2 * random.NextDouble() - 1) * z);
    }

    sealed record Wish(string Id, Placement Item, Placement? Owner, bool Backed);

    sealed class Solid(Box box)
    {
        readonly Box box = box;

        public Shape Shape { get; } = Outline(box.Grown(-0.001));

        public bool Hits(Solid other) =>
            box.Low < other.box.High - 0.001
            && other.box.Low < box.High - 0.001
            && Shape.EnvelopeInternal.Intersects(other.Shape.EnvelopeInternal)
            && Shape.Intersects(other.Shape);
    }
}
