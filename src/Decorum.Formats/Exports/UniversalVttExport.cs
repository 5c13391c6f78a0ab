using Decorum.Formats.Levels;
using Decorum.Formats.Pictures;
using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Exports;

/// <summary>
/// Writes a Universal VTT map: a picture from above, walls, doors, windows, and a light for each prop that gives one.
/// The format measures in cells of its grid, and calls a door or a window a portal. What it has no word for is in
/// fields named "decorum", which other programs pass over. A scene that was furnished from such a map is written as
/// that map, with the props drawn on its picture.
/// </summary>
internal sealed class UniversalVttExport
{
    /// <summary>The side of a cell, in metres.</summary>
    const double Cell = UniversalVttMap.Cell;

    /// <summary>The least space round the rooms, in cells, so that their walls are in the picture.</summary>
    const double LeastMargin = 0.2;

    // These keep the picture to a size that a browser loads readily.
    const int LargestPictureSide = 4096;
    const int MostPixelsPerCell = 128;

    /// <summary>In metres. Openings no farther apart than this and a wall's thickness are two sides of one.</summary>
    const double TwinTolerance = 0.1;

    /// <summary>A piece of wall that is smaller than this is left out.</summary>
    const double LeastWall = 0.001;

    // How far a light reaches, in cells. One that stands on furniture is a candle or a small lamp.
    const int LightRange = 4;
    const int SmallLightRange = 2;

    // Alpha, red, green and blue.
    const string White = "ffffffff";
    const string WarmLight = "ffffd9a0";

    readonly Scene scene;
    readonly Storeys storeys;

    readonly OwnersMap? owners;

    /// <summary>The point of the plan from which the map counts its cells.</summary>
    readonly Vec2 origin;

    /// <summary>The part of the plan that the picture shows.</summary>
    readonly Rect area;
    readonly int pixelsPerCell;

    /// <summary>In cells.</summary>
    readonly List<Vec2[]> walls = [];

    // Each as JSON.
    readonly List<string> portals = [];
    readonly List<string> passages = [];

    UniversalVttExport(Scene scene)
    {
        this.scene = scene;
        storeys = Storeys.AlongX(scene);
        owners = OwnersMap.Of(scene);
        area = owners?.Area ?? OnWholeCells(storeys.Extent());
        origin = owners is null ? area.Min : default;
        int mostThatFit = (int)(LargestPictureSide / Math.Max(SizeInCells.X, SizeInCells.Z));
        pixelsPerCell = owners?.PixelsPerCell ?? Math.Clamp(mostThatFit, 1, MostPixelsPerCell);
    }

    Vec2 SizeInCells => ((area.Max - area.Min) / Cell).Rounded;

    public static string Write(Scene scene)
    {
        var export = new UniversalVttExport(scene);
        export.AddRooms();
        return export.WriteMap();
    }

    /// <summary>A dungeon that was drawn on the grid stays on it.</summary>
    static Rect OnWholeCells((Vec2 Min, Vec2 Max) extent)
    {
        Rect cells = new Rect(extent.Min / Cell, extent.Max / Cell).Grown(LeastMargin);
        var min = new Vec2(Math.Floor(cells.Min.X), Math.Floor(cells.Min.Z));
        var max = new Vec2(Math.Ceiling(cells.Max.X), Math.Ceiling(cells.Max.Z));
        return new Rect(min * Cell, max * Cell);
    }

    static string WriteXy(Vec2 cells) => Map(("x", Number(cells.X)), ("y", Number(cells.Z)));

    string WriteMap()
    {
        string resolution = Map(
            ("map_origin", WriteXy((area.Min - origin) / Cell)),
            ("map_size", WriteXy(SizeInCells)),
            ("pixels_per_grid", Number(pixelsPerCell))
        );
        IEnumerable<string> lights = scene.Items.Where(item => Query.Has(item.Prop.Tags, "light")).Select(WriteLight);
        IEnumerable<string> lines = JoinedLines.Of(owners?.Walls ?? walls).Select(line => List(line, WriteXy));
        (string Key, string? Value)[] fields =
        [
            ("format", "0.3"),
            ("resolution", resolution),
            ("line_of_sight", Lines(depth: 1, lines)),
            ("objects_line_of_sight", "[]"),
            ("portals", Lines(depth: 1, owners is null ? portals : [])),
            ("environment", Map(("baked_lighting", "false"), ("ambient_light", Quote(White)))),
            ("lights", Lines(depth: 1, [.. owners?.Lights ?? [], .. lights])),
            ("decorum", WriteGameData()),
            ("image", WritePicture()),
        ];
        return Block(depth: 0, [.. owners?.Over(fields, "line_of_sight", "lights", "decorum", "image") ?? fields])
            + "\n";
    }

    /// <summary>Points are in cells, as in the rest of the map. Other lengths are in metres.</summary>
    string WriteGameData()
    {
        Room[] rooms = [.. scene.Rooms.Select(room => room.Room)];
        return Block(
            depth: 1,
            ("passages", Lines(depth: 2, passages)),
            ("stairs", Lines(depth: 2, storeys.Stairs().Select(shown => WriteStair(shown.Stair, shown.Room)))),
            ("notes", Lines(depth: 2, rooms.SelectMany(room => room.Notes.Select(note => WriteNote(note, room))))),
            ("items", Lines(depth: 2, scene.Items.Where(GameData.Concerns).Select(WriteItem)))
        );
    }

    string WriteStair(Stair stair, Room room) =>
        Map([.. GameData.Of(stair).JsonFields, ("bounds", WriteLine(stair.From, stair.To, room))]);

    string WriteNote(RoomNote note, Room room) =>
        Map(("room", Quote(room.Id)), ("text", Quote(note.Text)), ("position", WritePoint(note.At, room.Id)));

    string WriteItem(Item item) =>
        Map([.. GameData.Of(item).JsonFields, ("position", WritePoint(item.WorldBounds.Centre.Flat, item.Room))]);

    void AddRooms()
    {
        Room[] rooms = [.. scene.Rooms.Select(room => room.Room)];
        List<Room>[] neighbours = PlanResolver.Neighbours(rooms, scene.WallThickness + Openings.Snap);
        for (int i = 0; i < rooms.Length; i++)
        {
            Room room = rooms[i];
            foreach (var (from, to) in room.AllRings.SelectMany(Rings.Edges))
                AddWallBetweenOpenings(from, to, room);

            foreach (Opening opening in room.Openings)
            {
                // Two rooms each have the opening between them, and the first draws it.
                var twin = FindTwin(opening, neighbours[i]);
                bool isDrawn = twin is not null && Array.IndexOf(rooms, twin.Value.Room) < i;
                if (!isDrawn)
                    AddOpening(opening, twin, room);
            }
        }
    }

    /// <summary>Adds what is left of an edge of a room once its openings are cut out.</summary>
    void AddWallBetweenOpenings(Vec2 from, Vec2 to, Room room)
    {
        Vec2 edge = to - from;
        Vec2 start = from;
        // A stair that joins two rooms of one storey must not be walled off.
        IEnumerable<Opening> flights = Flights.GapsIn(room, from, to).Where(gap => gap.Top > room.Clearances.Headroom);
        IEnumerable<Opening> openings = WallBuilder.OpeningsIn(room, from, to).Concat(flights);
        foreach (Opening opening in openings.OrderBy(opening => (opening.From - from).Length))
        {
            if ((opening.From - start).Dot(edge) > LeastWall)
                walls.Add(InCells(start, opening.From, room));
            // An opening may end within the one before it, as a window over a door does.
            if ((opening.To - start).Dot(edge) > 0)
                start = opening.To;
        }
        if ((to - start).Length > LeastWall)
            walls.Add(InCells(start, to, room));
    }

    /// <summary>The same opening as the room on its other side has it, if there is one.</summary>
    (Room Room, Opening Opening)? FindTwin(Opening opening, List<Room> neighbours)
    {
        foreach (Room neighbour in neighbours)
        {
            foreach (Opening other in neighbour.Openings)
            {
                bool isNear = (other.Middle - opening.Middle).Length < scene.WallThickness + TwinTolerance;
                if (isNear && other.IsWay == opening.IsWay)
                    return (neighbour, other);
            }
        }
        return null;
    }

    void AddOpening(Opening opening, (Room Room, Opening Opening)? otherSide, Room room)
    {
        if (otherSide?.Opening is { } twin)
        {
            // Jambs close the hollow between the two rooms' walls. The twin runs the other way.
            walls.Add(InCells(opening.From, twin.To, room));
            walls.Add(InCells(opening.To, twin.From, room));
        }

        GameData data = GameData.Of(opening, otherSide is { } side ? [room.Id, side.Room.Id] : [room.Id]);
        bool isShut = opening.IsSecret || opening.Lock is not null || opening.Tags.Contains(WayTags.Barred);
        if (opening.Kind != OpeningKind.Passage || isShut)
            portals.Add(WritePortal(opening, room, data));
        else
            passages.Add(Map([.. data.JsonFields, ("bounds", WriteLine(opening.From, opening.To, room))]));
    }

    /// <summary>A door is closed, and so blocks sight. A window is a portal that is open.</summary>
    string WritePortal(Opening opening, Room room, GameData data)
    {
        Vec2 along = opening.To - opening.From;
        return Map(
            ("position", WritePoint(opening.Middle, room.Id)),
            ("bounds", WriteLine(opening.From, opening.To, room)),
            ("rotation", Number(Portable.Atan2(along.Z, along.X))),
            ("closed", Flag(opening.IsWay)),
            ("freestanding", "false"),
            ("decorum", data.Json)
        );
    }

    string WriteLight(Item item) =>
        Map(
            ("position", WritePoint(item.WorldBounds.Centre.Flat, item.Room)),
            ("range", Number(item.Mount == Mount.Surface ? SmallLightRange : LightRange)),
            ("intensity", "1"),
            ("color", Quote(WarmLight)),
            ("shadows", "true")
        );

    string WritePicture()
    {
        byte[] png = owners is { HasPicture: true } ? owners.PictureWith(scene) : OwnPicture();
        return $"\"{Convert.ToBase64String(png)}\"";
    }

    byte[] OwnPicture()
    {
        Vec2 size = SizeInCells * pixelsPerCell;
        if (size.X * size.Z > Limits.Pixels)
        {
            throw new DecorumException(
                Invariant($"the map's picture would have over {Limits.Pixels} pixels. Give it fewer to the cell.")
            );
        }
        int width = Math.Max(1, (int)Math.Round(size.X));
        int height = Math.Max(1, (int)Math.Round(size.Z));
        return SceneView.FromAbove(scene, storeys, area.Min, width, height, zoom: pixelsPerCell / Cell);
    }

    string WriteLine(Vec2 from, Vec2 to, Room room) => List(InCells(from, to, room), WriteXy);

    string WritePoint(Vec2 point, string? roomId) => WriteXy(InCells(point, roomId));

    Vec2[] InCells(Vec2 from, Vec2 to, Room room) => [InCells(from, room.Id), InCells(to, room.Id)];

    Vec2 InCells(Vec2 point, string? roomId) => (point + storeys.OffsetOf(roomId) - origin) / Cell;
}
