using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;

namespace Decorum.Formats.Levels;

using Shape = NetTopologySuite.Geometries.Geometry;

/// <summary>
/// Finds the rooms of a painted storey, whether it comes from Tiled, from LDtk or from an ASCII grid.
/// </summary>
internal static class PaintedRooms
{
    /// <summary>Floor that is narrower than twice this is a chink between two things that were meant to meet.</summary>
    const double ChinkRadius = 0.15;

    /// <summary>
    /// Where floor touches floor only at a corner, an outline would pinch. A nick of this many metres keeps it simple.
    /// </summary>
    const double Nick = 0.1;

    /// <summary>
    /// In tiles. A door that is drawn high on a wall, or marked on the floor before it, is this near.
    /// </summary>
    const double OpeningReach = 1.05;

    /// <summary>Square metres. Less of water or of an area to keep clear is a sliver.</summary>
    const double LeastArea = 0.05;

    /// <summary>A room with more of its floor kept clear, as by a flight of stairs, is only walked through.</summary>
    const double MostlyClear = 0.6;

    /// <summary>The rooms in reading order, and then the corridors. There may be none.</summary>
    /// <param name="painting">The storey.</param>
    /// <param name="outsideRemedy">What the user can do if floor is wrongly taken for outside.</param>
    public static List<Room> Find(Painting painting, string outsideRemedy)
    {
        MapReading reading = painting.Reading;
        reading.Reserve(painting.Openings.Select(opening => opening.Like.Id));

        Shape floor = Shapes.Less(painting[MapRole.Floor], painting[MapRole.Wall]);
        Doorway[] doorways = DoorwaysIn(floor, painting.Openings);
        Shape parted = Tidied(Shapes.Less(floor, Covering(doorways.Select(doorway => doorway.Box))));
        List<Room> rooms = RoomsOn(
            [.. Shapes.Polygons(parted).Where(FloorParts.IsWideEnough)],
            painting,
            outsideRemedy
        );

        AddOpenings(rooms, doorways, painting);
        rooms.RemoveAll(FloorParts.SeemsSolid);
        IEnumerable<Room> ordered = rooms.OrderBy(room => room.IsCorridor).ThenBy(FirstCorner);
        return FloorParts.Checked([.. ordered.Select(room => Finished(room, painting))], reading);
    }

    static Shape Covering(IEnumerable<Rect> boxes) =>
        Offsets.Filled(boxes.Select(box => Rings.Rectangle(box.Min, box.Max)));

    static Doorway[] DoorwaysIn(Shape floor, List<MapOpening> openings)
    {
        // One half of a double door is as good as wall to the other.
        MapOpening[] ways = [.. openings.Where(opening => opening.Like.IsWay)];
        Shape plain = Shapes.Less(floor, Covering(ways.Select(way => way.Box)));
        if (plain.IsEmpty)
            return [];
        var locator = new IndexedPointInAreaLocator(plain);
        return [.. ways.Select(way => Doorway.Of(way, IsFloor)).OfType<Doorway>()];

        bool IsFloor(Vec2 point) => locator.Locate(Shapes.At(point)) == Location.Interior;
    }

    /// <summary>A floor without chinks and pinches.</summary>
    static Shape Tidied(Shape floor)
    {
        Shape wide = Shapes.Shared(floor, floor.Grown(-ChinkRadius).Grown(ChinkRadius));

        // A ring ends with its first corner again.
        IEnumerable<Vec2> corners = Shapes
            .Polygons(wide)
            .SelectMany(polygon => polygon.InteriorRings.Prepend(polygon.ExteriorRing))
            .SelectMany(ring => ring.Coordinates.Skip(1).Select(Shapes.Point));
        IEnumerable<Vec2> pinches = corners.GroupBy(at => at).Where(same => same.Count() > 1).Select(same => same.Key);
        return Shapes.Less(wide, Offsets.Filled(pinches.Select(Diamond)));

        static Vec2[] Diamond(Vec2 at) => [.. GridCell.Steps.Select(step => at + step.ToVec2() * Nick)];
    }

    static List<Room> RoomsOn(Polygon[] floors, Painting painting, string outsideRemedy)
    {
        MapReading reading = painting.Reading;
        if (painting.Bounds.Count == 0 || !painting.Has(MapRole.Wall))
            return AllRooms();

        var edge = new MapEdge(Covering(painting.Bounds).Boundary, reading);
        List<Room> inside = [.. floors.SelectMany(RoomsInside)];
        if (inside.TrueForAll(FloorParts.SeemsSolid) && floors.Any(floor => floor.Area > inside.Sum(room => room.Area)))
        {
            reading.Warn("the walls of this map enclose no room, so its edge was taken for a wall.");
            return AllRooms();
        }
        edge.WarnOfOutside(inside, outsideRemedy);
        return [.. inside.Select(edge.Opened)];

        List<Room> RoomsInside(Polygon floor) =>
            edge.LeavesOut(floor, !painting.IsFloorImplied) ? edge.RoomsWithin(floor) : FloorParts.Of(floor, reading);

        List<Room> AllRooms() => [.. floors.SelectMany(floor => FloorParts.Of(floor, reading))];
    }

    static void AddOpenings(List<Room> rooms, Doorway[] doorways, Painting painting)
    {
        HashSet<MapOpening> placed = [];
        foreach (Doorway doorway in doorways)
        {
            if (doorway.Open(rooms, painting.Reading))
                placed.Add(doorway.Door);
        }

        List<MapOpening> lost = [];
        foreach (MapOpening opening in painting.Openings.Where(opening => !placed.Contains(opening)))
        {
            if (!opening.AddToNearest(rooms, OpeningReach * painting.MetresPerTile))
                lost.Add(opening);
        }
        if (lost is not [var first, ..])
            return;

        // Where a door lies on open floor, a player still has to get to it.
        foreach (MapOpening way in lost.Where(opening => opening.Like.IsWay))
            painting.Add(MapRole.KeepClear, way.Box.Grown(painting.MetresPerTile / 2));
        string others = lost.Count > 1 ? Invariant($", and nor are {lost.Count - 1} more openings") : "";
        painting.Reading.Warn(
            $"the {first.Like.KindWord} at {first.Middle} is not on the wall of any room{others}. Move it on to one.",
            first.Like.Source
        );
    }

    static (double Z, double X) FirstCorner(Room room) => room.Outline.Min(corner => (corner.Z, corner.X));

    static Room Finished(Room room, Painting painting)
    {
        Polygon floor = FloorParts.ShapeOf(room);
        IEnumerable<string> purposes = painting.Labels.Where(one => room.Contains(one.At)).Select(one => one.Purpose);
        IReadOnlyList<Vec2>[] clear = [.. room.KeepClear, .. AreasOn(floor, painting.PiecesOf(MapRole.KeepClear))];
        return room with
        {
            Id = painting.Reading.NextId(room.IsCorridor ? "corridor" : "room"),
            IsCorridor =
                room.IsCorridor || clear.Sum(area => Math.Abs(Rings.SignedArea(area))) > MostlyClear * room.Area,
            Purpose = purposes.FirstOrDefault(),
            KeepClear = clear,
            Water = [.. AreasOn(floor, painting.PiecesOf(MapRole.Water))],
        };
    }

    /// <summary>
    /// The pieces that lie on a floor, joined. Those round an island stay apart, as a ring has no hole.
    /// </summary>
    static IEnumerable<IReadOnlyList<Vec2>> AreasOn(Polygon floor, IReadOnlyList<Polygon> pieces)
    {
        Polygon[] near = [.. pieces.Where(piece => piece.EnvelopeInternal.Intersects(floor.EnvelopeInternal))];
        if (near.Length == 0)
            return [];

        Polygon outline = Shapes.Factory.CreatePolygon(floor.Shell);
        return Shapes
            .Polygons(Shapes.Union(near))
            .SelectMany(joined =>
                joined.NumInteriorRings == 0
                    ? [joined]
                    : near.Where(piece => FloorParts.Holds(joined, Shapes.Point(piece.InteriorPoint.Coordinate)))
            )
            .SelectMany(area => Shapes.Polygons(Shapes.Shared(area, outline)))
            .Where(area => Shapes.Shared(area, floor).Area > LeastArea)
            .Select(area => Shapes.Corners(area.ExteriorRing))
            .Where(ring => ring.Count > 2);
    }
}
