using NetTopologySuite.Geometries;

namespace Decorum.Formats.Levels;

using Segment = (Decorum.Geometry.Vec2 From, Decorum.Geometry.Vec2 To);

/// <summary>Universal VTT maps give walls and portals. Rooms are the areas that these enclose.</summary>
internal static class UniversalVttPlan
{
    /// <summary>Five feet, in metres.</summary>
    public const double Cell = 1.524;

    /// <summary>The format has no heights, and its maps are mostly of halls and dungeons.</summary>
    const double RoomHeight = 3;

    /// <summary>A portal that is no wider is a slip of the mouse.</summary>
    const double NarrowestPortal = 0.05;

    /// <summary>
    /// An area with no opening is taken for solid, such as a pillar, unless it has more square metres.
    /// </summary>
    const double LargestSolid = 6;

    // An opening is in a wall if two points of it are this near. They are in from its ends, which may overshoot.
    const double OnWall = 0.03;
    const double FirstProbe = 0.2;
    const double SecondProbe = 0.8;

    public static Plan Read(Node root)
    {
        Segment[] walls = ReadWalls(root);
        Opening[] portals = [.. root.All("portals").Select(ReadPortal).Where(portal => portal.Width > NarrowestPortal)];
        Polygon[] obstacles = ReadObstacles(root);
        Polygon? picture = root["resolution"] is { } resolution ? ReadPictureArea(resolution) : null;

        Segment[] drawn = [.. walls, .. portals.Select(portal => (portal.From, portal.To))];
        var (patches, doorways) = WallGaps.Close(drawn);
        Opening[] openings = [.. portals, .. doorways.Select(doorway => PassageAt(doorway, root.Source))];

        Room[] rooms =
        [
            .. EnclosedAreas
                .Find([.. drawn, .. patches], obstacles, picture)
                .Select(area => RoomOf(area, openings, root.Source))
                .Where(room => room.Openings.Count > 0 || room.Area > LargestSolid),
        ];
        if (rooms.Length == 0)
        {
            throw root.Error(
                "the walls of this map enclose no room within its picture. "
                    + "Join them into closed loops, with a door in each gap."
            );
        }
        return new Plan([.. rooms.Select(Finish)]);

        Room Finish(Room room, int index) =>
            room with
            {
                Id = Invariant($"room-{index + 1}"),
                Openings = [.. room.Openings.Select(opening => AsDoorIfInner(opening, rooms))],
            };
    }

    static Segment[] ReadWalls(Node root)
    {
        Segment[] walls = [.. root.All("line_of_sight").SelectMany(ReadSegments)];
        if (walls.Length == 0)
        {
            throw root.Error(
                "this map has no walls (\"line_of_sight\" is empty), so it has no rooms to furnish. "
                    + "Draw its walls with the editor's wall tool, and export it again."
            );
        }
        return walls;
    }

    static IEnumerable<Segment> ReadSegments(Node line)
    {
        IReadOnlyList<Node> points = line.Items;
        for (int i = 1; i < points.Count; i++)
        {
            Vec2 from = ReadPoint(points[i - 1]);
            Vec2 to = ReadPoint(points[i]);
            if (from != to)
                yield return (from, to);
        }
    }

    /// <summary>
    /// Editors export a window as an open portal, so each open one is a window until it proves a door.
    /// </summary>
    static Opening ReadPortal(Node node)
    {
        if (node.All("bounds") is not [var from, var to])
            throw node.Error("a portal needs the two ends of its \"bounds\".");
        bool isClosed = node["closed"]?.Flag ?? true;
        OpeningKind kind = isClosed ? OpeningKind.Door : OpeningKind.Window;
        return new Opening(kind, ReadPoint(from), ReadPoint(to)) { Source = node.Source };
    }

    /// <summary>The objects that block sight, such as pillars. A ring repeats its first corner at its end.</summary>
    static Polygon[] ReadObstacles(Node root)
    {
        IEnumerable<Node> rings = root.All("objects_line_of_sight").Where(ring => ring.Items.Count > 3);
        return [.. rings.Select(ring => Shapes.Polygon([.. ring.Items.Select(ReadPoint)]))];
    }

    /// <summary>A cropped export keeps the walls of the whole map, and this is the part that it shows.</summary>
    static Polygon ReadPictureArea(Node resolution)
    {
        Vec2 origin = resolution["map_origin"] is { } given ? ReadPoint(given) : default;
        Vec2 size = ReadPoint(resolution.Need("map_size"));
        return Shapes.Polygon(Rings.Rectangle(origin, origin + size));
    }

    /// <summary>From cells to metres.</summary>
    static Vec2 ReadPoint(Node node)
    {
        if (node.Point is not { Length: < 100_000 } point)
            throw node.Expected("a point within 100000 cells of the origin");
        return (point * Cell).Rounded;
    }

    static Opening PassageAt(Segment doorway, Source source) =>
        new(OpeningKind.Passage, doorway.From, doorway.To) { Source = source };

    /// <summary>It has no id, since those that are kept are numbered afterwards.</summary>
    static Room RoomOf(Polygon area, Opening[] openings, Source source)
    {
        Room room = Shapes.Room("", area, source);
        return room with { Height = RoomHeight, Openings = [.. openings.Where(opening => IsInWall(opening, room))] };
    }

    static bool IsInWall(Opening opening, Room room)
    {
        Vec2 span = opening.To - opening.From;
        Vec2 first = opening.From + span * FirstProbe;
        Vec2 second = opening.From + span * SecondProbe;
        return room.AllRings.SelectMany(Rings.Edges).Any(wall => Touches(wall, first) && Touches(wall, second));

        static bool Touches(Segment wall, Vec2 point) => Rings.Distance(wall.From, wall.To, point) < OnWall;
    }

    /// <summary>An open portal with a room on each side is no window, but a door that was left open.</summary>
    static Opening AsDoorIfInner(Opening opening, Room[] rooms)
    {
        if (opening.Kind != OpeningKind.Window)
            return opening;
        bool isInner = rooms.Count(room => room.Openings.Contains(opening)) > 1;
        return isInner ? opening with { Kind = OpeningKind.Door, Sill = 0 } : opening;
    }
}
