using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;

namespace Decorum.Formats.Levels;

using Segment = (Decorum.Geometry.Vec2 From, Decorum.Geometry.Vec2 To);
using Shape = NetTopologySuite.Geometries.Geometry;

/// <summary>
/// Where a map ends and no wall stands. Floor that reaches it is either the ground round a building, or a room that
/// runs off the map.
/// </summary>
/// <param name="lines">The open stretches of the edge.</param>
/// <param name="reading">Takes the warnings.</param>
internal sealed class MapEdge(Shape lines, MapReading reading)
{
    /// <summary>An outline that is this near to the edge lies on it.</summary>
    const double OnEdge = 0.02;

    /// <summary>A shorter stretch is only where a wall meets the edge.</summary>
    const double LeastStretch = 0.3;

    // Shares of an outline that lie on the edge. Under the first it is a room's, and over the second it is not.
    const double RoomShare = 0.3;
    const double GroundShare = 0.9;

    /// <summary>Floor that fills less of its convex hull wraps round a building.</summary>
    const double WrappingShare = 0.85;

    /// <summary>A strip along the edge that cannot hold a circle of this radius is a margin.</summary>
    const double MarginRadius = 1.6;

    /// <summary>A wider gap is no way in or out, but a missing wall.</summary>
    const double WidestWay = 3.2;

    /// <summary>Of the box that keeps things from being hung where a wall is missing.</summary>
    const double GapDepth = 0.3;

    /// <summary>A tenth of a millimetre. An overlay without a grid fails on Mono.</summary>
    static readonly PrecisionModel Grid = new(10_000);

    readonly Shape band = lines.Thickened(OnEdge);
    double outsideArea;

    /// <summary>Counts a floor as left out if it is the ground round a building.</summary>
    /// <param name="floor">It may reach the edge.</param>
    /// <param name="seemsRoom">Something else speaks for it, which settles a doubt.</param>
    public bool LeavesOut(Polygon floor, bool seemsRoom)
    {
        bool isOutside = IsOutside(floor, seemsRoom);
        if (isOutside)
            outsideArea += floor.Area;
        return isOutside;
    }

    /// <summary>
    /// The rooms in a floor that was left out. A building whose doorway has no door is of one piece with the ground.
    /// </summary>
    public List<Room> RoomsWithin(Polygon floor)
    {
        List<Room> rooms = FloorParts.Of(floor, reading);
        List<Room> outside = rooms.FindAll(room => StretchesOf(room.Outline).Any());
        while (outside.Count > 0)
        {
            rooms.RemoveAll(outside.Contains);
            HashSet<string?> waysOut = [.. outside.SelectMany(room => room.Openings).Select(way => way.Id)];
            outside = rooms.FindAll(room => IsOpenAir(room, waysOut));
        }
        outsideArea -= rooms.Sum(room => room.Area);
        return rooms;
    }

    /// <summary>A room with a passage or a missing wall wherever it runs off the map.</summary>
    public Room Opened(Room room)
    {
        Segment[] stretches =
        [
            .. StretchesOf(room.Outline).Where(stretch => LengthOf(stretch) > FloorParts.NarrowestWay),
        ];
        IEnumerable<Opening> passages = stretches
            .Where(stretch => LengthOf(stretch) <= WidestWay)
            .Select(stretch => FloorParts.Passage(stretch.From, stretch.To, room.Source));
        IEnumerable<Fixture> gaps = stretches
            .Where(stretch => LengthOf(stretch) > WidestWay)
            .Select(stretch => GapAlong(stretch, room.Height));
        return room with { Openings = [.. room.Openings, .. passages], Fixtures = [.. room.Fixtures, .. gaps] };
    }

    /// <summary>Warns if far more was left out than was kept.</summary>
    public void WarnOfOutside(IEnumerable<Room> kept, string remedy)
    {
        const int FarMore = 2;
        double keptArea = kept.Sum(room => room.Area);
        if (outsideArea <= FarMore * keptArea)
            return;
        double percent = 100 * outsideArea / (outsideArea + keptArea);
        reading.Warn(
            Invariant($"{percent:0}% of the floor is open to the edge of the map, so it was taken for outside ")
                + $"and left bare. {remedy}"
        );
    }

    static double LengthOf(Segment segment) => (segment.To - segment.From).Length;

    static bool IsOpenAir(Room room, HashSet<string?> waysOut) =>
        room.Openings.Any(way => waysOut.Contains(way.Id) && way.Width > WidestWay);

    static Fixture GapAlong(Segment stretch, double height)
    {
        var size = new Vec2(LengthOf(stretch), GapDepth);
        return new Fixture(((stretch.From + stretch.To) / 2).Rounded, size.Rounded, Low: 0, height)
        {
            Facing = (stretch.To - stretch.From).Unit.Inward.Heading,
            Kind = FixtureKind.Gap,
        };
    }

    bool IsOutside(Polygon floor, bool seemsRoom)
    {
        List<Vec2> outline = Shapes.Corners(floor.ExteriorRing);
        double share = StretchesOf(outline).Sum(LengthOf) / floor.ExteriorRing.Length;
        if (share < RoomShare)
            return false;

        bool wraps = Math.Abs(Rings.SignedArea(outline)) < WrappingShare * floor.ConvexHull().Area;
        if (!seemsRoom || share > GroundShare || wraps || !FloorParts.HoldsCircle(floor, MarginRadius))
            return true;

        Vec2 place = Shapes.Point(floor.InteriorPoint.Coordinate);
        reading.Warn($"the floor at {place} runs off the map, and was taken for a room. It may be outside.");
        return false;
    }

    /// <summary>The straight pieces of an outline that lie on the edge.</summary>
    IEnumerable<Segment> StretchesOf(IReadOnlyList<Vec2> outline)
    {
        IEnumerable<LineString> sides = Rings.Edges(outline).Select(side => Shapes.Line(side.From, side.To));
        return sides
            .SelectMany(side =>
                LineStringExtracter.GetLines(OverlayNG.Overlay(side, band, OverlayNG.INTERSECTION, Grid))
            )
            .Where(line => line.Length > LeastStretch)
            .Select(line => (Shapes.Point(line.Coordinates[0]).Rounded, Shapes.Point(line.Coordinates[^1]).Rounded));
    }
}
