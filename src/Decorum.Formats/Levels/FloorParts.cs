using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;

namespace Decorum.Formats.Levels;

/// <summary>Parts the floor of a map into rooms and corridors, by the code that parts the floor of a mesh.</summary>
internal static class FloorParts
{
    /// <summary>Maps have no heights, so every way is as high as this.</summary>
    public const double WayHeight = 2.2;

    /// <summary>Nobody gets through a narrower gap.</summary>
    public const double NarrowestWay = 0.5;

    /// <summary>An area with no room for a circle of this radius is the inside of a wall.</summary>
    const double LeastRadius = 0.4;

    /// <summary>
    /// An area with no opening is taken for solid, such as a pillar, unless it has more square metres.
    /// </summary>
    const double LargestSolid = 6;

    /// <summary>The share of an opening that one wall must hold.</summary>
    public const double LeastShare = 0.55;

    /// <summary>The rooms of one connected floor, with passages between them. They have no ids yet.</summary>
    public static List<Room> Of(Polygon floor, MapReading reading)
    {
        Room whole = Shapes.Room("", floor, reading.Source);
        Dictionary<int, string> wayIds = [];
        List<Room> rooms = [.. Parting.Part([.. whole.AllRings]).Select(RoomOf)];
        WayFloors.GiveBack(floor, rooms);
        return rooms;

        Room RoomOf(FloorPart part) =>
            whole with
            {
                Outline = part.Outline,
                Holes = [.. part.Holes],
                IsCorridor = part.IsCorridor,
                Openings = [.. part.Ways.Select(PassageOf)],
            };

        Opening PassageOf(FloorWay way)
        {
            if (!wayIds.TryGetValue(way.Number, out string? id))
                wayIds[way.Number] = id = reading.NextId("passage");
            return Passage(way.From, way.To, reading.Source) with { Id = id };
        }
    }

    public static Opening Passage(Vec2 from, Vec2 to, Source source) =>
        new(OpeningKind.Passage, from, to) { Top = WayHeight, Source = source };

    public static Polygon ShapeOf(Room room) => Shapes.Polygon(room.Outline, room.Holes);

    public static Room Reshaped(Room room, Polygon floor)
    {
        Room shape = Shapes.Room(room.Id, floor, room.Source);
        return room with { Outline = shape.Outline, Holes = shape.Holes };
    }

    public static bool Holds(Polygon area, Vec2 point) => SimplePointInAreaLocator.IsContained(Shapes.At(point), area);

    public static bool IsWideEnough(Polygon area) => HoldsCircle(area, LeastRadius);

    public static bool HoldsCircle(Polygon area, double radius) => !area.Grown(-radius).IsEmpty;

    public static bool SeemsSolid(Room room) => room.Openings.Count == 0 && room.Area <= LargestSolid;

    /// <summary>
    /// The rooms of one storey, less any opening that is left without a wall once shared walls are set back. The user
    /// has not drawn these rooms, and so could do nothing about an error.
    /// </summary>
    public static List<Room> Checked(List<Room> rooms, MapReading reading)
    {
        rooms.ForEach(CheckSize);
        double wall = new Plan([]).WallThickness;
        Room[] standard = [.. rooms.Select(Outlines.Standard)];
        List<Room>[] neighbours = PlanResolver.Neighbours(standard, wall);
        return [.. rooms.Select(WithOpeningsThatFit)];

        Room WithOpeningsThatFit(Room room, int index)
        {
            Room setBack = SharedWalls.SetBack(standard[index], neighbours[index], wall / 2);
            ILookup<bool, Opening> byFit = room.Openings.ToLookup(opening =>
                WallFitting.OnWall(setBack, opening, Openings.Snap, LeastShare) is not null
            );
            foreach (Opening lost in byFit[false])
                reading.Warn(
                    $"{lost.Label} was left out, since the wall there is too crooked. Straighten it.",
                    lost.Source
                );
            return room with { Openings = [.. byFit[true]] };
        }
    }

    /// <summary>Refuses a room that is too large with a cause that fits a map, whose unit is a cell.</summary>
    public static void CheckSize(Room room)
    {
        if (room.Area <= Limits.RoomArea)
            return;
        throw new DecorumException(
            room.Source,
            Invariant($"the floor at {room.Outline[0]} covers over {Limits.RoomArea} m². ")
                + "Part it with walls or doors, or make the cells smaller."
        );
    }
}
