using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Polygonize;

namespace Decorum.Formats.Levels;

using Segment = (Decorum.Geometry.Vec2 From, Decorum.Geometry.Vec2 To);
using Shape = NetTopologySuite.Geometries.Geometry;

/// <summary>Universal VTT maps give walls and portals, in cells of five feet. Rooms are the areas that these enclose.</summary>
internal static class UniversalVttPlan
{
    public const double Cell = 1.524;

    /// <summary>A wall that stops short of another by less was meant to meet it. A gap between two wall ends up to a doorway's width is a passage.</summary>
    const double Slip = 0.5,
        Doorway = 3.2;

    /// <summary>An area with no room for a circle of this radius is the inside of a wall.</summary>
    const double Narrowest = 0.4;

    public static Plan Read(Node root)
    {
        Segment[] walls = [.. root.All("line_of_sight").SelectMany(Segments)];
        if (walls.Length == 0)
            throw root.Error(
                "this map has no walls (\"line_of_sight\" is empty), so it has no rooms to furnish. Draw its walls with the editor's wall tool, and export it again."
            );
        List<Opening> openings = [.. root.All("portals").Select(Portal).Where(portal => portal.Width > 0.05)];
        List<Segment> lines = [.. walls, .. openings.Select(opening => (opening.From, opening.To))];
        CloseGaps(lines, openings, root.Source);

        var polygonizer = new Polygonizer();
        polygonizer.Add(Shapes.Union(lines.Select(line => Shapes.Line(line.From, line.To))));
        IEnumerable<Shape> loose = polygonizer
            .GetDangles()
            .Concat(polygonizer.GetCutEdges())
            .Where(line => line.Length > 0.1);
        Shape solid = Shapes.Union(
            loose
                .Select(line => line.Buffer(0.06, new BufferParameters(1, EndCapStyle.Square, JoinStyle.Mitre, 2)))
                .Concat(
                    root.All("objects_line_of_sight")
                        .Where(ring => ring.Items.Count > 3)
                        .Select(ring => Shapes.Polygon([.. ring.Items.Select(Point)]).Buffer(0))
                )
        );
        Polygon? crop = root["resolution"] is { } resolution ? Crop(resolution) : null;
        Room[] rooms =
        [
            .. polygonizer
                .GetPolygons()
                .Where(face => crop is null || face.Intersection(crop).Area > face.Area / 2)
                .SelectMany(face =>
                    Shapes
                        .Polygons(solid.IsEmpty ? face : face.Difference(solid))
                        .OrderByDescending(part => part.Area)
                        .Take(1)
                )
                .Where(face => !face.Buffer(-Narrowest, 2).IsEmpty)
                .OrderBy(face => face.EnvelopeInternal.MinY)
                .ThenBy(face => face.EnvelopeInternal.MinX)
                .Select(face => Shapes.Room("", face, root.Source))
                .Select(room =>
                    room with
                    {
                        Height = 3,
                        Openings = [.. openings.Where(opening => LiesOn(room, opening))],
                    }
                )
                .Where(room => room.Openings.Count > 0 || room.Area > 6),
        ];
        if (rooms.Length == 0)
            throw root.Error(
                "the walls of this map enclose no room within its picture. Join them into closed loops, with a door in each gap."
            );
        // Editors export a window as an open portal, so an open one with nothing behind it is taken for a window.
        return new Plan([
            .. rooms.Select(
                (room, i) =>
                    room with
                    {
                        Id = Invariant($"room-{i + 1}"),
                        Openings =
                        [
                            .. room.Openings.Select(opening =>
                                opening.Kind == OpeningKind.Window
                                && rooms.Count(other => other.Openings.Contains(opening)) > 1
                                    ? opening with
                                    {
                                        Kind = OpeningKind.Door,
                                        Sill = 0,
                                    }
                                    : opening
                            ),
                        ],
                    }
            ),
        ]);
    }

    static Vec2 Point(Node node) =>
        node.Point is { Length: < 100_000 } point
            ? (point * Cell).Rounded
            : throw node.Expected("a point within 100000 cells of the origin");

    static IEnumerable<Segment> Segments(Node line) =>
        line
            .Items.Skip(1)
            .Select((to, i) => (From: Point(line.Items[i]), To: Point(to)))
            .Where(segment => segment.From != segment.To);

    static Opening Portal(Node node) =>
        node.All("bounds") is [var from, var to]
            ? new Opening(node["closed"]?.Flag == false ? OpeningKind.Window : OpeningKind.Door, Point(from), Point(to))
            {
                Source = node.Source,
            }
            : throw node.Error("a portal needs the two ends of its \"bounds\".");

    static Polygon Crop(Node resolution)
    {
        Vec2 origin = resolution["map_origin"] is { } given ? Point(given) : default;
        return Shapes.Polygon(Rings.Rectangle(origin, origin + Point(resolution.Need("map_size"))));
    }

    static bool LiesOn(Room room, Opening opening) =>
        room
            .AllRings.SelectMany(Rings.Edges)
            .Any(edge =>
                Rings.Distance(edge.From, edge.To, opening.From + (opening.To - opening.From) * 0.2) < 0.03
                && Rings.Distance(edge.From, edge.To, opening.From + (opening.To - opening.From) * 0.8) < 0.03
            );

    static void CloseGaps(List<Segment> lines, List<Opening> openings, Source source)
    {
        var index = new STRtree<int>();
        for (int i = 0; i < lines.Count; i++)
            index.Insert(new Envelope(Shapes.At(lines[i].From), Shapes.At(lines[i].To)), i);
        var ends = new List<(Vec2 At, Vec2 Heading)>();
        for (int i = 0, drawn = lines.Count; i < drawn; i++)
        {
            foreach (var (behind, end) in new[] { lines[i], (lines[i].To, lines[i].From) })
            {
                Segment[] near =
                [
                    .. index
                        .Query(new Envelope(end.X - Slip, end.X + Slip, end.Z - Slip, end.Z + Slip))
                        .Where(other => other != i)
                        .OrderBy(other => other)
                        .Select(other => lines[other]),
                ];
                if (near.Any(line => line.From == end || line.To == end))
                    continue;
                // The wall's own last pieces lie behind its end, and are no target.
                Vec2[] targets =
                [
                    .. near.Select(line => Rings.Nearest(line.From, line.To, end))
                        .Where(at =>
                            (at - end).Length is var gap
                            && gap < Slip
                            && (gap < 0.05 || (at - end).Unit.Dot((end - behind).Unit) > -0.5)
                        )
                        .OrderBy(at => (at - end).Length),
                ];
                if (targets.Length == 0)
                    ends.Add((end, (end - behind).Unit));
                else if (targets[0] != end)
                    lines.Add((end, targets[0] + (targets[0] - end).Unit * 0.0005));
            }
        }
        ends.Sort((a, b) => (a.At.X, a.At.Z).CompareTo((b.At.X, b.At.Z)));
        var facing = ends.SelectMany(
                (a, i) =>
                    Enumerable
                        .Range(i + 1, ends.Count - i - 1)
                        .TakeWhile(j => ends[j].At.X - a.At.X < Doorway)
                        .Select(j => (a, b: ends[j]))
            )
            .Where(pair =>
                pair.b.At - pair.a.At is { Length: < Doorway } way
                && way.Unit.Dot(pair.a.Heading) > -0.1
                && way.Unit.Dot(pair.b.Heading) < 0.1
            );
        var closed = new HashSet<Vec2>();
        foreach (
            var (a, b) in facing
                .OrderBy(pair => (pair.b.At - pair.a.At).Length)
                .Where(pair => !closed.Contains(pair.a.At) && !closed.Contains(pair.b.At))
        )
        {
            closed.UnionWith([a.At, b.At]);
            lines.Add((a.At, b.At));
            if ((b.At - a.At).Length > 0.65)
                openings.Add(new Opening(OpeningKind.Passage, a.At, b.At) { Source = source });
        }
    }
}
