using NetTopologySuite.Geometries;

namespace Decorum.Formats.Levels;

using Shape = NetTopologySuite.Geometries.Geometry;

/// <summary>
/// Gives the floor within thick walls to the rooms beside it. Parting leaves it out, which suits a mesh. A map has no
/// floor of its own, so what is in no room would be missing from every export.
/// </summary>
internal static class WayFloors
{
    /// <summary>Exports fill a doorway that is no deeper with the floors of its two rooms.</summary>
    const double ThinWall = 0.125;

    /// <summary>Added floor reaches this far into its room, so that rounding cannot leave the two apart.</summary>
    const double Overlap = 0.01;

    /// <summary>Square metres that rounding may leave between two outlines.</summary>
    const double Sliver = 0.01;

    /// <summary>Fills the doorways and the niches of a floor that has just been parted into some rooms.</summary>
    public static void GiveBack(Polygon floor, List<Room> rooms)
    {
        ILookup<string?, WaySide> ways = rooms
            .SelectMany((room, index) => room.Openings.Select(opening => new WaySide(index, opening)))
            .ToLookup(side => side.Opening.Id);
        var parts = rooms.Select(FloorParts.ShapeOf).ToArray();
        var leftOver = new Lazy<Polygon[]>(() => [.. Shapes.Polygons(Shapes.Less(floor, Shapes.Union(parts)))]);
        foreach (WaySide[] sides in ways.Select(way => way.ToArray()))
        {
            if (sides is [var first, var second])
                FillDoorway(rooms, first, second);
            else if (sides is [var only])
                FillNiche(rooms, only, leftOver.Value, floor);
        }
        for (int i = 0; i < rooms.Count; i++)
            rooms[i] = rooms[i] with
            {
                Openings = [.. rooms[i].Openings.Where(way => way.Width > FloorParts.NarrowestWay)],
            };
    }

    /// <summary>
    /// Gives the floor of a doorway through a thick wall to a corridor, or else to the smaller room.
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
        WaySide near = sides
            .OrderBy(side => !rooms[side.Room].IsCorridor)
            .ThenBy(side => rooms[side.Room].Area)
            .First();
        Opening far = (near == first ? second : first).Opening;

        Opening own = near.Opening;
        Vec2 overlap = (own.Middle - far.Middle).Unit * Overlap;
        doorway ??= [own.From + overlap, own.From, far.To, far.From, own.To, own.To + overlap];
        if (Widened(rooms, near.Room, Offsets.Filled([doorway])) is { } room)
            rooms[near.Room] = room with { Openings = [.. room.Openings.Select(way => way == own ? far : way)] };
    }

    /// <summary>One of some rooms, with the part of an area that no other has; null if the two do not meet.</summary>
    public static Room? Widened(List<Room> rooms, int index, Shape more)
    {
        IEnumerable<Polygon> others = rooms.Where((_, other) => other != index).Select(FloorParts.ShapeOf);
        Shape free = Shapes.Less(
            more,
            Shapes.Union(others.Where(other => other.EnvelopeInternal.Intersects(more.EnvelopeInternal)))
        );
        Shape both = Shapes.Union([FloorParts.ShapeOf(rooms[index]), .. Shapes.Polygons(free)]);
        Polygon[] pieces = [.. Shapes.Polygons(both).Where(piece => piece.Area > Sliver)];
        return pieces is [var whole] ? FloorParts.Reshaped(rooms[index], whole) : null;
    }

    /// <summary>
    /// A way with one side ends within its wall. It leads somewhere only if the map has a door there.
    /// </summary>
    static void FillNiche(List<Room> rooms, WaySide side, Polygon[] leftOver, Polygon floor)
    {
        Opening mouth = side.Opening;
        Room room = rooms[side.Room];
        Vec2 within = mouth.Middle - (mouth.To - mouth.From).Unit.Inward * Overlap;
        if (Array.Find(leftOver, piece => FloorParts.Holds(piece, within)) is { } niche)
        {
            room = Widened(rooms, side.Room, Shapes.Shared(niche.Grown(Overlap), floor)) ?? room;
        }
        rooms[side.Room] = room with { Openings = [.. room.Openings.Where(way => way != mouth)] };
    }
}
