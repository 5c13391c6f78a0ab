using NetTopologySuite.Geometries;

namespace Decorum.Formats.Levels;

/// <summary>Parts the floor of a map into rooms and corridors, by the code that parts the floor of a mesh.</summary>
internal static class FloorParts
{
    /// <summary>Maps have no heights, so every way is as high as this.</summary>
    public const double WayHeight = 2.2;

    /// <summary>An area with no room for a circle of this radius is the inside of a wall.</summary>
    const double LeastRadius = 0.4;

    /// <summary>
    /// An area with no opening is taken for solid, such as a pillar, unless it has more square metres.
    /// </summary>
    const double LargestSolid = 6;

    /// <summary>Exports fill a doorway that is no deeper with the floors of its two rooms.</summary>
    const double ThinWall = 0.125;

    const double Overlap = 0.01;

    /// <summary>The rooms of one connected floor, with passages between them. They have no ids yet.</summary>
    public static List<Room> Of(Polygon floor, MapReading reading)
    {
        Room whole = Shapes.Room("", floor, reading.Source);
        Dictionary<int, string> wayIds = [];
        List<Room> rooms = [.. Parting.Part([.. whole.AllRings], isFramed: null).Select(RoomOf)];
        foreach (var sides in SidesOfWays(rooms))
        {
            if (sides.ToArray() is [var first, var second])
                FillDoorway(rooms, first, second);
        }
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

    /// <summary>
    /// Gives the floor of a doorway through a thick wall to a corridor, or else to the smaller room. A map has no floor
    /// of its own, so one that is in no room would be missing from every export.
    /// </summary>
    /// <param name="rooms">Two of them have the two sides of the way, and afterwards both have it on one line.</param>
    /// <param name="first">One side.</param>
    /// <param name="second">The other, which runs the opposite way.</param>
    /// <param name="doorway">The floor between them; by default, as wide as they are.</param>
    public static void FillDoorway(List<Room> rooms, WaySide first, WaySide second, Vec2[]? doorway = null)
    {
        if ((first.Opening.Middle - second.Opening.Middle).Length < ThinWall)
            return;
        WaySide[] sides = [first, second];
        WaySide near = sides.OrderBy(side => !rooms[side.Room].IsCorridor).ThenBy(side => rooms[side.Room].Area).First();
        Opening far = (near == first ? second : first).Opening;

        // It reaches a little into the room, so that rounding cannot leave the two apart.
        Opening own = near.Opening;
        Vec2 overlap = (own.Middle - far.Middle).Unit * Overlap;
        doorway ??= [own.From + overlap, own.From, far.To, far.From, own.To, own.To + overlap];
        if (Widened(rooms[near.Room], doorway) is { } room)
            rooms[near.Room] = room with { Openings = [.. room.Openings.Select(way => way == own ? far : way)] };
    }

    /// <summary>A room with some more floor; null if the two do not meet.</summary>
    public static Room? Widened(Room room, Vec2[] more)
    {
        var both = Shapes.Union([ShapeOf(room), .. Shapes.Polygons(Shapes.Covered([more]))]);
        if (Shapes.Polygons(both).ToArray() is not [var whole])
            return null;
        Room shape = Shapes.Room(room.Id, whole, room.Source);
        return room with { Outline = shape.Outline, Holes = shape.Holes };
    }

    public static Opening Passage(Vec2 from, Vec2 to, Source source) =>
        new(OpeningKind.Passage, from, to) { Top = WayHeight, Source = source };

    public static Polygon ShapeOf(Room room) => Shapes.Polygon(room.Outline, room.Holes);

    public static bool IsWideEnough(Polygon area) => HoldsCircle(area, LeastRadius);

    public static bool HoldsCircle(Polygon area, double radius) => !area.Buffer(-radius, quadrantSegments: 2).IsEmpty;

    public static bool SeemsSolid(Room room) => room.Openings.Count == 0 && room.Area <= LargestSolid;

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

    static ILookup<string?, WaySide> SidesOfWays(List<Room> rooms) =>
        rooms
            .SelectMany((room, index) => room.Openings.Select(opening => new WaySide(index, opening)))
            .ToLookup(side => side.Opening.Id);
}
