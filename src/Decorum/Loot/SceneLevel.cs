using Area = NetTopologySuite.Geometries.Geometry;

namespace Decorum.Loot;

/// <summary>Makes a level of rooms and their furniture.</summary>
internal static class SceneLevel
{
    /// <summary>Furniture that reaches this high blocks sight.</summary>
    const double EyeHeight = 1.5;

    /// <summary>It must be this wide too: a lamp or a coat stand is tall, and hides nothing.</summary>
    const double HidingWidth = 0.55;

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
    /// <param name="floor">The height of the one storey to use, if it is given.</param>
    public static Level Of(Room[] all, double wall, Scene? scene, double? floor)
    {
        var graph = new LevelGraph(all, wall);
        bool climbs = floor is null && graph.Links.Any(way => LeadsUp(way, all));
        Storey[] storeys = climbs
            ? Storey.SideBySide(all)
            : [Storey.At(all, floor ?? all.Select(room => room.Floor).DefaultIfEmpty().Min())];

        scene = scene is null ? null : LootProps.WithoutLoot(scene);
        ILookup<string?, Item> itemsByRoom = (scene?.Items ?? []).ToLookup(item => item.Room);
        var sheet = new Sheet();
        foreach (Storey storey in storeys)
        {
            AddRooms(sheet, storey, wall);
            AddDeepDoorways(sheet, storey, graph);
            foreach (Room room in storey.Rooms)
            {
                AddFixtures(sheet, storey, room);
                AddFurniture(sheet, storey, room, itemsByRoom[room.Id]);
            }
        }

        Area open = Areas.Subtract(sheet.Floors, [.. sheet.Screens, .. sheet.TallFlights]);
        Area ground = Areas.Subtract(sheet.Floors, sheet.Obstacles);
        bool isInDoubt = sheet.ShutDoorways.Count + sheet.TallFlights.Count > 0;
        Area? widest = isInDoubt ? Areas.Subtract([.. sheet.Floors, .. sheet.ShutDoorways], sheet.Screens) : null;
        return new Level(open, ground, widest)
        {
            Storeys = storeys,
            Graph = graph,
            Wall = wall,
            Scene = scene,
        };
    }

    /// <summary>Whether a way is a stair between two rooms, or a step that leaves the lowest storey.</summary>
    static bool LeadsUp(Connection way, Room[] rooms)
    {
        if (way.LeadsOutside || way.Stair is not null)
            return !way.LeadsOutside;
        double first = rooms[way.First].Floor;
        double second = rooms[way.Second].Floor;
        if (first == second || !Storey.AreOne(first, second))
            return false;
        double lowest = rooms.Min(room => room.Floor);
        return Storey.AreOne(first, lowest) != Storey.AreOne(second, lowest);
    }

    /// <summary>The floor through walls so thick that only an id joins the two sides of a door.</summary>
    static void AddDeepDoorways(Sheet sheet, Storey storey, LevelGraph graph)
    {
        foreach (Connection link in graph.Links)
        {
            if (link is not { Opening: { } near, FarSide: { } far })
                continue;
            if (!storey.Holds(graph.Rooms[link.First]) || !storey.Holds(graph.Rooms[link.Second]))
                continue;
            Vec2[] floor = Outward([.. JustInside(near), .. JustInside(far)]);
            (Crossing.Shuts(near.Lock, near.Tags) ? sheet.ShutDoorways : sheet.Floors).Add(storey.ToSheet(floor));
        }

        static Vec2[] JustInside(Opening side)
        {
            Vec2 inwards = (side.To - side.From).Unit.Inward * ThresholdOverlap;
            return [side.From, side.From + inwards, side.To + inwards, side.To];
        }
    }

    static void AddFixtures(Sheet sheet, Storey storey, Room room)
    {
        foreach (Fixture fixture in room.Fixtures.Where(fixture => fixture.Kind != FixtureKind.Gap))
        {
            if (!room.Clearances.AreInTheWay(fixture.Low, fixture.High))
                continue;
            // What sticks out through the room's walls takes no floor from the next.
            Vec2[][] inRoom = [.. Outlines.Shared([room.Outline], [fixture.Footprint]).Select(storey.ToSheet)];
            sheet.Obstacles.AddRange(inRoom);
            if (fixture.Low < EyeHeight && fixture.High >= EyeHeight)
                sheet.Screens.AddRange(inRoom);
        }
    }

    static void AddRooms(Sheet sheet, Storey storey, double wall)
    {
        sheet.Floors.AddRange(storey.Rooms.SelectMany(room => FloorOf(room, wall)).Select(storey.ToSheet));
        foreach (var (threshold, isShut) in Thresholds(storey.Rooms, wall))
            (isShut ? sheet.ShutDoorways : sheet.Floors).Add(storey.ToSheet(threshold));

        foreach (Room room in storey.Rooms)
        {
            foreach (var (stair, _) in room.Stairs)
            {
                sheet.Obstacles.Add(storey.ToSheet(Outward(stair.Footprint)));
                foreach (StairLeg tall in AboveEyes(stair, room.Floor))
                    sheet.TallFlights.Add(storey.ToSheet(Outward(tall.Corners(stair.Width))));
            }
        }
    }

    /// <summary>The parts of a flight that are too high to see over.</summary>
    static IEnumerable<StairLeg> AboveEyes(Stair stair, double floor)
    {
        double eyes = floor + EyeHeight;
        if (!stair.IsFlight || stair.Top <= eyes)
            return [];
        double lowRun = stair.Run * Math.Max(0, (eyes - stair.Bottom) / (stair.Top - stair.Bottom));
        return stair
            .FullLegs.Where(leg => leg.Start + leg.Length > lowRun)
            .Select(leg => leg.Lengthened(before: Math.Min(0, leg.Start - lowRun), after: 0));
    }

    static void AddFurniture(Sheet sheet, Storey storey, Room room, IEnumerable<Item> items)
    {
        foreach (Item item in items.Where(item => BlocksWalking(item, room.Floor, room.Clearances)))
        {
            sheet.Obstacles.AddRange(FootprintsOfParts(item).Select(storey.ToSheet));
            if (BlocksSight(item, room.Floor))
                sheet.Screens.Add(storey.ToSheet(WholeFootprint(item)));
        }
    }

    /// <summary>A character steps over what is low, and passes under what is high.</summary>
    static bool BlocksWalking(Item item, double floor, Clearances clearances)
    {
        if (item.Mount == Mount.Surface || item.Prop.IsPassable || item.Prop.IsLowRug)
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
    static IEnumerable<(Vec2[] Floor, bool IsShut)> Thresholds(Room[] rooms, double wall)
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
                        yield return (threshold, Crossing.Shuts(way.Lock, way.Tags));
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
        return Outward(Faces.Select(FromAbove).OrderByDescending(face => Math.Abs(Rings.SignedArea(face))).First());

        Vec2[] FromAbove(int[] face) => [.. face.Select(corner => item.ToWorld(box.Corner(corner)).Flat)];
    }

    /// <summary>Wound as an outline, so that it does not cancel another that it overlaps.</summary>
    static Vec2[] Outward(Vec2[] ring) => Rings.SignedArea(ring) > 0 ? ring : [.. Enumerable.Reverse(ring)];

    /// <summary>The rings of all the storeys, side by side.</summary>
    sealed class Sheet
    {
        public List<Vec2[]> Floors { get; } = [];

        /// <summary>Those that are locked, barred or secret.</summary>
        public List<Vec2[]> ShutDoorways { get; } = [];

        /// <summary>What blocks walking.</summary>
        public List<Vec2[]> Obstacles { get; } = [];

        /// <summary>The furniture and the fixtures that block sight.</summary>
        public List<Vec2[]> Screens { get; } = [];

        public List<Vec2[]> TallFlights { get; } = [];
    }
}
