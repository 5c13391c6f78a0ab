using NetTopologySuite.Geometries;

namespace Decorum.Formats.Levels;

using Segment = (Decorum.Geometry.Vec2 From, Decorum.Geometry.Vec2 To);
using Shape = NetTopologySuite.Geometries.Geometry;

/// <summary>Universal VTT maps give walls and portals. Rooms are the areas that these enclose.</summary>
internal sealed class UniversalVttPlan
{
    /// <summary>The format has no heights, and its maps are mostly of halls and dungeons.</summary>
    const double RoomHeight = 3;

    /// <summary>An opening is in a wall that is this near to it.</summary>
    const double OnWall = 0.03;

    /// <summary>A wall that is this near to the edge of the picture closes it.</summary>
    const double WallAtEdge = 0.05;

    /// <summary>Square metres of the largest sealed area that is taken for solid without a warning.</summary>
    const double LargestPillar = 25;

    /// <summary>The share of a room's outline that follows the grid.</summary>
    const double BuiltShare = 0.8;

    /// <summary>A picture shows a wall about this thick, half on each side of its line.</summary>
    const double PaintedWall = 0.3;

    readonly UniversalVttMap map;
    readonly MapReading reading;
    readonly Segment[] walls;
    readonly Opening[] openings;
    readonly MapEdge edge;

    UniversalVttPlan(UniversalVttMap map)
    {
        this.map = map;
        reading = new MapReading(map.Root.Source);
        Segment[] frame = map.Picture is { } box ? [.. Rings.Edges(Rings.Rectangle(box.Min, box.Max))] : [];
        Segment[] drawn = [.. map.Walls, .. map.Portals.Select(portal => (portal.From, portal.To))];
        var (patches, doorways) = WallGaps.Close([.. drawn, .. frame]);
        walls = [.. drawn, .. patches];
        openings = [.. map.Portals, .. doorways.Select(gap => FloorParts.Passage(gap.From, gap.To, reading.Source))];
        edge = new MapEdge(frame.Length == 0 ? LinesOf([]) : LinesOf(frame).Difference(WallsAtEdge()), reading);

        Shape WallsAtEdge() => LinesOf(walls).Thickened(WallAtEdge);
    }

    public static Plan Read(Node root)
    {
        var map = new UniversalVttMap(root);
        if (map.Walls.Length == 0)
        {
            throw root.Error(
                "this map has no walls (\"line_of_sight\" is empty), so it has no rooms to furnish. "
                    + "Draw its walls with the editor's wall tool, and export it again."
            );
        }
        Plan plan = new UniversalVttPlan(map).FindRooms();
        return plan with { Origin = root.Source.File is { } path ? new Origin(path) : null };
    }

    static MultiLineString LinesOf(Segment[] segments) =>
        Shapes.Factory.CreateMultiLineString([.. segments.Select(line => Shapes.Line(line.From, line.To))]);

    static bool IsInWall(Opening opening, Room room) =>
        WallFitting.OnWall(room, opening, OnWall, FloorParts.LeastShare) is not null;

    /// <summary>Whether an area fills a hole in another, or lies wholly between others.</summary>
    static bool IsAmong(Polygon area, IEnumerable<Polygon> others)
    {
        IEnumerable<Polygon> beside = others.Where(other => area.IsWithinDistance(other, OnWall));
        Shape near = Shapes.Union(beside.Select(other => other.Grown(OnWall)));
        return !near.IsEmpty && near.Covers(area.ExteriorRing);
    }

    /// <summary>A room within the faces of its walls. One that would fall in two stays as it is.</summary>
    static Room OffPaintedWalls(Room room)
    {
        Shape within = FloorParts.ShapeOf(room).Grown(-PaintedWall / 2);
        return Shapes.Polygons(within).Where(FloorParts.IsWideEnough).ToArray() is [var floor]
            ? FloorParts.Reshaped(room, floor)
            : room;
    }

    Plan FindRooms()
    {
        List<List<Room>> areas = [.. EnclosedAreas.Find(walls, map.Obstacles, map.Picture).Select(RoomsOf)];
        areas.RemoveAll(parts => parts.TrueForAll(FloorParts.SeemsSolid));
        Number(areas);
        RemovePillars(areas);

        List<Room> rooms = [.. areas.SelectMany(parts => parts)];
        if (rooms.Count == 0)
        {
            throw map.Root.Error(
                "the walls of this map enclose no room within its picture. "
                    + "Join them into closed loops, with a door in each gap."
            );
        }

        WarnOfLostPortals(rooms);
        rooms = OpenPortals.Settle(rooms, reading);
        edge.WarnOfOutside(rooms, "If it has rooms, close their walls.");
        if (!map.HasImage)
            return reading.PlanOf(FloorParts.Checked(rooms, reading));
        return reading.PlanOf(FloorParts.Checked(rooms.ConvertAll(OffPaintedWalls), reading)) with
        {
            WallThickness = PaintedWall,
        };
    }

    /// <summary>The main room of each area is numbered first, so that how one is parted renames no other.</summary>
    void Number(List<List<Room>> areas)
    {
        for (int i = 0; i < areas.Count; i++)
        {
            areas[i] = [.. areas[i].OrderByDescending(part => part.Area)];
            areas[i][0] = areas[i][0] with { Id = reading.NextId("room") };
        }
        foreach (List<Room> parts in areas)
        {
            for (int i = 1; i < parts.Count; i++)
                parts[i] = parts[i] with { Id = reading.NextId("room") };
        }
    }

    List<Room> RoomsOf((Polygon Floor, bool IsWalledIn) area)
    {
        if (!area.IsWalledIn && edge.LeavesOut(area.Floor, SeemsBuilt(area.Floor)))
            return [];
        List<Room> parts = FloorParts.Of(area.Floor, reading);
        return parts.ConvertAll(part => edge.Opened(WithOpenings(part with { Height = RoomHeight })));

        Room WithOpenings(Room room) =>
            room with
            {
                Openings = [.. openings.Where(opening => IsInWall(opening, room)), .. room.Openings],
            };
    }

    /// <summary>Cliffs and hedges are drawn as walls too, but a room's walls have a door and follow the grid.</summary>
    bool SeemsBuilt(Polygon floor)
    {
        Room whole = Shapes.Room("", floor, reading.Source);
        IEnumerable<Vec2> sides = Rings.Edges(whole.Outline).Select(side => side.To - side.From);
        double onGrid = sides
            .Where(side => Math.Min(Math.Abs(side.X), Math.Abs(side.Z)) < OnWall)
            .Sum(side => side.Length);
        return onGrid > BuiltShare * floor.ExteriorRing.Length && map.Portals.Any(portal => IsInWall(portal, whole));
    }

    /// <summary>
    /// An area that nothing opens into, with floor all round it, is a pillar or the rock between corridors.
    /// </summary>
    void RemovePillars(List<List<Room>> areas)
    {
        List<Room>[] shut = [.. areas.Where(IsSealed)];
        foreach (List<Room> parts in shut)
        {
            double size = parts.Sum(part => part.Area);
            IEnumerable<Polygon> floors = areas
                .Where(other => other != parts && (!shut.Contains(other) || other.Sum(part => part.Area) > size))
                .SelectMany(other => other.Select(FloorParts.ShapeOf));

            // Parting leaves a hair's breadth between the parts.
            Shape joined = Shapes.Union(parts.Select(part => FloorParts.ShapeOf(part).Grown(OnWall / 2)));
            Polygon[] whole = [.. Shapes.Polygons(joined)];
            if (!whole.All(piece => IsAmong(piece, floors)))
                continue;

            areas.Remove(parts);
            Vec2 place = Shapes.Point(whole[0].InteriorPoint.Coordinate);
            if (size > LargestPillar)
                reading.Warn(
                    $"nothing opens into the area at {place}, so it was taken for solid. If it is a room, add a door."
                );
        }

        // The passages between its own parts are each in two of them.
        static bool IsSealed(List<Room> parts) =>
            parts.TrueForAll(part => part.Fixtures.Count == 0)
            && parts.SelectMany(part => part.Openings).All(opening => opening.Id is not null);
    }

    void WarnOfLostPortals(List<Room> rooms)
    {
        HashSet<Opening> used = [.. rooms.SelectMany(room => room.Openings)];
        IEnumerable<Opening> shown = map.Portals.Where(portal => map.Picture?.Holds(portal.Middle) != false);
        if (shown.Where(portal => !used.Contains(portal)).ToArray() is not [var first, ..] lost)
            return;
        reading.Warn(
            Invariant($"{lost.Length} of the portals, such as that at {first.Middle}, are in the wall of no room. ")
                + "A room may be missing there; close its walls.",
            first.Source
        );
    }
}
