using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.OverlayNG;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace Decorum.Tests;

/// <summary>Judges a room with polygon booleans, which the solver does not use.</summary>
static class Oracle
{
    // In metres.
    const double Slack = 0.003;
    const double RestingGap = 0.02;
    const double RugHeight = 0.06;
    const double HeadHeight = 1.8;
    const double DoorDepth = 0.55;

    /// <summary>How much farther than a character's radius the open floor may be from a door.</summary>
    const double DoorReach = 0.15;

    static readonly GeometryFactory Factory = new();

    public static IEnumerable<string> Faults(Scene scene, double radius = 0.28) =>
        scene.Rooms.SelectMany(room => Faults(room, [.. scene.Items.Where(item => item.Room == room.Room.Id)], radius));

    public static Polygon Floor(Room room) => Factory.CreatePolygon(Ring(room.Outline), [.. room.Holes.Select(Ring)]);

    public static Shape Footprint(Item item) => PrismOf(item, Bounds.Standing(item.Prop.Size)).Plan;

    static IEnumerable<string> Faults(SceneRoom furnished, Item[] items, double radius)
    {
        Room room = furnished.Room;
        Shape floor = Floor(room);
        Shape grown = floor.Buffer(Slack);
        Solid[] solids = [.. items.Select(SolidOf).Where(solid => solid.Whole.High > room.Floor + RugHeight)];
        foreach (Solid solid in solids)
        {
            string id = solid.Item.Id;
            if (!grown.Covers(solid.Whole.Plan) || solid.Whole.High > room.Floor + room.Height + Slack)
                yield return $"{id} pokes out";
            if (!IsHeld(solid, room, floor, items))
                yield return $"{id} floats";
            if (BlocksDoor(solid, room))
                yield return $"{id} blocks a door";
            foreach (Solid other in solids.Where(other => AreCompared(solid, other) && Overlap(solid, other)))
                yield return $"{id} overlaps {other.Item.Id}";
        }
        if (furnished.Unmet.Any(omission => omission.What == "walkway"))
            yield break;
        if (!IsJoined(OpenFloor(room, floor, solids, radius), room, items, radius))
            yield return $"{room.Id}: no one stretch of floor joins its doors and use points";
        foreach (Item item in items.Where(LacksUsePoint))
            yield return $"{item.Id} has no use point";
    }

    static bool IsHeld(Solid solid, Room room, Shape floor, Item[] items)
    {
        Prism whole = solid.Whole;
        return solid.Item.Mount switch
        {
            Mount.Floor => Math.Abs(whole.Low - room.Floor) < Slack,
            Mount.Wall => whole.Plan.Distance(floor.Boundary) < RestingGap,
            Mount.Ceiling => Math.Abs(whole.High - room.Floor - room.Height) < Slack,
            _ => items.Any(host => host != solid.Item && Carries(host, whole)),
        };
    }

    static bool Carries(Item host, Prism load) =>
        Footprint(host).Covers(load.Plan.Centroid)
        && host.Prop.Surfaces.Any(surface => Math.Abs(host.ToWorld(surface.Centre).Y - load.Low) < RestingGap);

    static bool BlocksDoor(Solid solid, Room room)
    {
        bool inTheWay = !solid.IsClutter && solid.Whole.Low < room.Floor + HeadHeight;
        return inTheWay
            && Doors(room).Any(door => door.Buffer(DoorDepth, EndCapStyle.Flat).Intersects(solid.Whole.Plan));
    }

    /// <summary>
    /// What rests inside another item lies within that one's coarse boxes, so only things on a par are compared, each
    /// pair once.
    /// </summary>
    static bool AreCompared(Solid solid, Solid other)
    {
        bool inOrder = string.CompareOrdinal(other.Item.Id, solid.Item.Id) < 0;
        bool restsOnOther = solid.IsClutter && solid.Item.Id.StartsWith(other.Item.Id + "/", StringComparison.Ordinal);
        return inOrder && solid.IsClutter == other.IsClutter && !restsOnOther;
    }

    static bool Overlap(Solid solid, Solid other)
    {
        bool eitherCarries = solid.Item.Prop.Surfaces.Count > 0 || other.Item.Prop.Surfaces.Count > 0;
        bool stacked = solid.IsClutter && eitherCarries && Math.Abs(solid.Whole.Low - other.Whole.Low) > 0.001;
        if (stacked || !Meet(solid.Whole, other.Whole))
            return false;
        return solid.Boxes.Any(mine => other.Boxes.Any(theirs => Meet(mine, theirs)));
    }

    /// <summary>Where the middle of a character can be.</summary>
    static Shape OpenFloor(Room room, Shape floor, Solid[] solids, double radius)
    {
        IEnumerable<Shape> obstacles = solids
            .Where(solid => !solid.IsClutter)
            .SelectMany(solid => solid.Boxes)
            .Where(box => box.Low < room.Floor + HeadHeight)
            .Select(box => box.Plan.Buffer(radius));
        Shape blocked = OverlayNGRobust.Union(Factory.BuildGeometry(obstacles));
        Shape inner = floor.Buffer(-radius);
        return blocked is null || blocked.IsEmpty ? inner : inner.Difference(blocked);
    }

    static bool IsJoined(Shape open, Room room, Item[] items, double radius)
    {
        Shape[] doors = [.. Doors(room)];
        Shape[] uses =
        [
            .. items.SelectMany(item => item.Use).Select(at => Factory.CreatePoint(new Coordinate(at.X, at.Z))),
        ];
        return Enumerable.Range(0, open.NumGeometries).Select(open.GetGeometryN).Any(ReachesAll);

        bool ReachesAll(Shape part) =>
            doors.All(door => part.Distance(door) < radius + DoorReach) && uses.All(use => part.Distance(use) < 0.01);
    }

    static bool LacksUsePoint(Item item)
    {
        bool upright = item.Attitude.Rotate(new Vec3(0, 1, 0)).Y > 0.9;
        bool needsOne = item.Prop.Uses.Count > 0 && item.Mount != Mount.Surface && upright;
        return needsOne && item.Use.Count == 0;
    }

    static bool Meet(Prism a, Prism b) =>
        a.Low < b.High - Slack
        && b.Low < a.High - Slack
        && a.Plan.EnvelopeInternal.Intersects(b.Plan.EnvelopeInternal)
        && a.Plan.Buffer(-0.002).Intersects(b.Plan);

    static Solid SolidOf(Item item)
    {
        Bounds whole = Bounds.Standing(item.Prop.Size);
        Prism[] boxes = [.. item.Prop.Boxes.DefaultIfEmpty(whole).Select(box => PrismOf(item, box))];
        return new Solid(item, boxes, PrismOf(item, whole));
    }

    static Prism PrismOf(Item item, Bounds box)
    {
        Vec3[] corners = [.. Enumerable.Range(0, 8).Select(i => item.ToWorld(box.Corner(i)))];
        Coordinate[] flat =
        [
            .. corners.Select(corner => new Coordinate(Math.Round(corner.X, 6), Math.Round(corner.Z, 6))),
        ];
        Shape plan = Factory.CreateMultiPointFromCoords(flat).ConvexHull();
        return new Prism(plan, corners.Min(corner => corner.Y), corners.Max(corner => corner.Y));
    }

    static IEnumerable<LineString> Doors(Room room) =>
        room.Openings.Where(door => door.IsWay).Select(door => Line(door.From, door.To));

    static LineString Line(Vec2 from, Vec2 to) => Factory.CreateLineString([new(from.X, from.Z), new(to.X, to.Z)]);

    static LinearRing Ring(IReadOnlyList<Vec2> ring) =>
        Factory.CreateLinearRing([.. ring.Append(ring[0]).Select(point => new Coordinate(point.X, point.Z))]);

    sealed record Prism(Shape Plan, double Low, double High);

    /// <summary>An item as its boxes, and as one box around them.</summary>
    sealed record Solid(Item Item, Prism[] Boxes, Prism Whole)
    {
        public bool IsClutter => Item.Mount == Mount.Surface;
    }
}
