using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace Decorum.Tests;

/// <summary>Judges a room with polygon booleans, which the solver does not use.</summary>
static class Oracle
{
    static readonly GeometryFactory Factory = new();

    public static IEnumerable<string> Faults(Scene scene, double radius = 0.28) =>
        scene.Rooms.SelectMany(room => Faults(room, [.. scene.Items.Where(item => item.Room == room.Room.Id)], radius));

    public static Polygon Floor(Room room) => Factory.CreatePolygon(Ring(room.Outline), [.. room.Holes.Select(Ring)]);

    public static Shape Footprint(Item item) => Solid(item, Bounds.Standing(item.Prop.Size)).Plan;

    static IEnumerable<string> Faults(SceneRoom furnished, Item[] items, double radius)
    {
        Room room = furnished.Room;
        Shape floor = Floor(room),
            grown = floor.Buffer(0.003);
        var solids = items
            .Select(item =>
                (
                    Item: item,
                    Boxes: item.Prop.Boxes.DefaultIfEmpty(Bounds.Standing(item.Prop.Size))
                        .Select(box => Solid(item, box))
                        .ToArray(),
                    Whole: Solid(item, Bounds.Standing(item.Prop.Size))
                )
            )
            .Where(solid => solid.Whole.High > room.Floor + 0.06)
            .ToArray();
        foreach (var (item, boxes, whole) in solids)
        {
            if (!grown.Covers(whole.Plan) || whole.High > room.Floor + room.Height + 0.003)
                yield return $"{item.Id} pokes out";
            bool held = item.Mount switch
            {
                Mount.Floor => Math.Abs(whole.Low - room.Floor) < 0.003,
                Mount.Wall => whole.Plan.Distance(floor.Boundary) < 0.02,
                Mount.Ceiling => Math.Abs(whole.High - room.Floor - room.Height) < 0.003,
                _ => items.Any(host =>
                    host != item
                    && Footprint(host).Covers(whole.Plan.Centroid)
                    && host.Prop.Surfaces.Any(surface => Math.Abs(host.ToWorld(surface.Centre).Y - whole.Low) < 0.02)
                ),
            };
            if (!held)
                yield return $"{item.Id} floats";
            if (
                item.Mount != Mount.Surface
                && room.Openings.Any(door =>
                    door.IsWay
                    && whole.Low < room.Floor + 1.8
                    && Line(door.From, door.To)
                        .Buffer(0.55, NetTopologySuite.Operation.Buffer.EndCapStyle.Flat)
                        .Intersects(whole.Plan)
                )
            )
                yield return $"{item.Id} blocks a door";
            // What rests inside another item lies within that one's coarse boxes, so only things on a par are compared.
            foreach (
                var other in solids.Where(other =>
                    string.CompareOrdinal(other.Item.Id, item.Id) < 0
                    && other.Item.Mount == Mount.Surface == (item.Mount == Mount.Surface)
                    && !item.Id.StartsWith(other.Item.Id + "/", StringComparison.Ordinal) | item.Mount != Mount.Surface
                )
            )
            {
                if (
                    Meet(whole, other.Whole)
                    && boxes.Any(mine => other.Boxes.Any(theirs => Meet(mine, theirs)))
                    && !(
                        item.Mount == Mount.Surface
                        && (item.Prop.Surfaces.Count > 0 || other.Item.Prop.Surfaces.Count > 0)
                        && Math.Abs(whole.Low - other.Whole.Low) > 0.001
                    )
                )
                    yield return $"{item.Id} overlaps {other.Item.Id}";
            }
        }
        if (furnished.Unmet.Any(omission => omission.What == "walkway"))
            yield break;
        Shape blocked = OverlayNGRobust.Union(
            Factory.BuildGeometry(
                solids
                    .Where(solid => solid.Item.Mount != Mount.Surface)
                    .SelectMany(solid => solid.Boxes)
                    .Where(box => box.Low < room.Floor + 1.8)
                    .Select(box => box.Plan.Buffer(radius))
            )
        );
        Shape open =
            blocked is null || blocked.IsEmpty ? floor.Buffer(-radius) : floor.Buffer(-radius).Difference(blocked);
        Shape[] doors = [.. room.Openings.Where(door => door.IsWay).Select(door => Line(door.From, door.To))];
        if (
            !Enumerable
                .Range(0, open.NumGeometries)
                .Select(open.GetGeometryN)
                .Any(part =>
                    doors.All(door => part.Distance(door) < radius + 0.15)
                    && items
                        .SelectMany(item => item.Use)
                        .All(point => part.Distance(Factory.CreatePoint(new Coordinate(point.X, point.Z))) < 0.01)
                )
        )
        {
            yield return $"{room.Id}: no one stretch of floor joins its doors and use points";
        }
        foreach (
            Item item in items.Where(item =>
                item.Prop.Uses.Count > 0
                && item.Use.Count == 0
                && item.Mount != Mount.Surface
                && item.Attitude.Rotate(new Vec3(0, 1, 0)).Y > 0.9
            )
        )
            yield return $"{item.Id} has no use point";
    }

    static bool Meet((Shape Plan, double Low, double High) a, (Shape Plan, double Low, double High) b) =>
        a.Low < b.High - 0.003
        && b.Low < a.High - 0.003
        && a.Plan.EnvelopeInternal.Intersects(b.Plan.EnvelopeInternal)
        && a.Plan.Buffer(-0.002).Intersects(b.Plan);

    static (Shape Plan, double Low, double High) Solid(Item item, Bounds box)
    {
        Vec3[] corners = [.. Enumerable.Range(0, 8).Select(i => item.ToWorld(box.Corner(i)))];
        return (
            Factory
                .CreateMultiPointFromCoords([
                    .. corners.Select(corner => new Coordinate(Math.Round(corner.X, 6), Math.Round(corner.Z, 6))),
                ])
                .ConvexHull(),
            corners.Min(corner => corner.Y),
            corners.Max(corner => corner.Y)
        );
    }

    static LineString Line(Vec2 from, Vec2 to) => Factory.CreateLineString([new(from.X, from.Z), new(to.X, to.Z)]);

    static LinearRing Ring(IReadOnlyList<Vec2> ring) =>
        Factory.CreateLinearRing([.. ring.Append(ring[0]).Select(point => new Coordinate(point.X, point.Z))]);
}
