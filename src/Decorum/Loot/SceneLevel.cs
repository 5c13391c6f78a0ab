using Area = NetTopologySuite.Geometries.Geometry;

namespace Decorum.Loot;

/// <summary>Makes a level of rooms and their furniture.</summary>
internal static class SceneLevel
{
    /// <summary>Furniture that reaches this high blocks sight.</summary>
    const double EyeHeight = 1.5;

    /// <summary>It must be this wide too: a lamp or a coat stand is tall, and hides nothing.</summary>
    const double HidingWidth = 0.55;

    /// <summary>Floors that differ by less than this are a few steps apart, on one storey.</summary>
    const double SameStorey = 0.5;

    /// <summary>A wall no thicker than this counts as having no thickness.</summary>
    const double ThinWall = 0.01;

    /// <summary>Rooms with such walls are shrunk by this much, or they would melt into one.</summary>
    const double ThinWallGap = 0.001;

    /// <summary>Rounding may put the two sides of a doorway this much nearer or farther than they should be.</summary>
    const double DoorwaySlack = 0.01;

    /// <summary>A threshold runs this far into each room, so that it is sure to join their floors.</summary>
    const double ThresholdOverlap = 0.03;

    /// <summary>The underside, the back and a side of a box, as numbers for <see cref="Bounds.Corner"/>.</summary>
    static readonly int[][] Faces =
    [
        [0, 1, 5, 4],
        [0, 1, 3, 2],
        [0, 2, 6, 4],
    ];

    /// <param name="all">The rooms of every storey.</param>
    /// <param name="wall">The thickness of a wall.</param>
    /// <param name="scene">Their furniture, if they have any.</param>
    /// <param name="floor">The height of the storey; by default the lowest.</param>
    public static Level Of(Room[] all, double wall, Scene? scene, double? floor)
    {
        double height = floor ?? all.Select(room => room.Floor).DefaultIfEmpty().Min();
        Room[] rooms = [.. all.Where(room => OnStorey(room, height))];
        if (rooms.Length == 0)
        {
            string heights = string.Join(", ", all.Select(room => Invariant($"{room.Floor}")).Distinct());
            throw new DecorumException(Invariant($"no room has its floor at {height} m. The floors are at {heights}."));
        }

        List<IReadOnlyList<Vec2>> floors =
        [
            .. rooms.SelectMany(room => FloorOf(room, wall)),
            .. Thresholds(rooms, wall),
        ];

        ILookup<string?, Room> roomsById = rooms.ToLookup(string? (room) => room.Id);
        IEnumerable<Item> items = scene?.Items ?? [];
        Item[] obstacles =
        [
            .. items.Where(item => roomsById[item.Room].Any(room => BlocksWalking(item, height, room.Clearances))),
        ];

        Area open = Areas.Subtract(floors, obstacles.Where(item => BlocksSight(item, height)).Select(WholeFootprint));
        Area ground = Areas.Subtract(floors, obstacles.SelectMany(FootprintsOfParts));
        return new Level(open, ground) { Floor = height, Scene = scene };
    }

    public static bool OnStorey(Room room, double floor) => Math.Abs(room.Floor - floor) < SameStorey;

    /// <summary>A character steps over what is low, and passes under what is high.</summary>
    static bool BlocksWalking(Item item, double floor, Clearances clearances)
    {
        if (item.Mount == Mount.Surface)
            return false;
        Bounds box = item.WorldBounds;
        return box.Min.Y < floor + clearances.Headroom && box.Max.Y > floor + clearances.StepHeight;
    }

    static bool BlocksSight(Item item, double floor) =>
        item.Mount == Mount.Floor
        && item.WorldBounds.Max.Y >= floor + EyeHeight
        && Math.Max(item.Prop.Size.X, item.Prop.Size.Z) >= HidingWidth;

    static IEnumerable<IReadOnlyList<Vec2>> FloorOf(Room room, double wall)
    {
        if (wall > ThinWall)
            return room.AllRings;
        IReadOnlyList<Vec2>[] polygon = [.. room.AllRings];
        return Areas.RingsOf(Areas.Shrink(Areas.Of([polygon]), ThinWallGap));
    }

    /// <summary>The floor through the wall at each doorway between two rooms.</summary>
    static IEnumerable<Vec2[]> Thresholds(Room[] rooms, double wall)
    {
        List<Room>[] neighbours = PlanResolver.Neighbours(rooms, wall + Openings.Snap);
        for (int i = 0; i < rooms.Length; i++)
        {
            Opening[] theirWays = [.. neighbours[i].SelectMany(room => room.Openings).Where(other => other.IsWay)];
            foreach (Opening way in rooms[i].Openings.Where(opening => opening.IsWay))
            {
                foreach (Opening twin in theirWays)
                {
                    if (Threshold(way, twin, wall) is { } threshold)
                        yield return threshold;
                }
            }
        }
    }

    /// <summary>The floor between two openings, or null unless they face each other across a wall.</summary>
    static Vec2[]? Threshold(Opening way, Opening twin, double wall)
    {
        Vec2 along = (way.To - way.From).Unit;
        Vec2 outward = -along.Inward;
        double depth = (twin.Middle - way.Middle).Dot(outward);
        double start = Math.Max(0, (twin.To - way.From).Dot(along));
        double end = Math.Min(way.Width, (twin.From - way.From).Dot(along));

        // Every room is wound the same way, so the two sides of a wall run opposite ways.
        bool opposite = (twin.To - twin.From).Dot(along) < 0;
        bool acrossWall = depth > -DoorwaySlack && depth < wall + Openings.Snap + DoorwaySlack;
        if (!(opposite && acrossWall && end > start))
            return null;

        Vec2 from = way.From + along * start;
        Vec2 to = way.From + along * end;
        Vec2 beyond = outward * (depth + ThresholdOverlap);
        Vec2 behind = outward * ThresholdOverlap;
        return [from + beyond, to + beyond, to - behind, from - behind];
    }

    static Vec2[] WholeFootprint(Item item) => Footprint(item, Bounds.Standing(item.Prop.Size));

    static IEnumerable<Vec2[]> FootprintsOfParts(Item item) =>
        new Body(item.Prop, 0, Clearances.Usual).Footprint.Select(box => Footprint(item, box));

    /// <summary>The floor under a box that is given in an item's frame.</summary>
    static Vec2[] Footprint(Item item, Bounds box)
    {
        // A toppled item stands on another face, so the one that is largest from above is taken.
        Vec2[] ring = Faces.Select(FromAbove).OrderByDescending(face => Math.Abs(Rings.SignedArea(face))).First();
        return Rings.SignedArea(ring) > 0 ? ring : [.. Enumerable.Reverse(ring)];

        Vec2[] FromAbove(int[] face) => [.. face.Select(corner => item.ToWorld(box.Corner(corner)).Flat)];
    }
}
