namespace Decorum.Formats.Levels;

/// <summary>
/// ProcTHOR and Holodeck houses. They are left-handed, so z is negated, and their own furniture is ignored.
/// </summary>
internal static class ProcThorPlan
{
    // An open wall is a room's if it is this near to one of its edges, which holds this share of it.
    const double OnWall = 0.02;
    const double LeastShare = 0.5;

    public static Plan Read(Node root)
    {
        IReadOnlyList<Node> walls = root.All("walls");
        ILookup<string, Node> wallsById = walls.ToLookup(wall => wall.Need("id").Text);
        ILookup<string, Node> wallsByRoom = walls.ToLookup(wall => wall["roomId"]?.Text ?? "");

        IEnumerable<Hole> doors = root.All("doors").Select(door => ReadHole(door, KindOfDoor(door), wallsById));
        IEnumerable<Hole> windows = root.All("windows")
            .Select(window => ReadHole(window, OpeningKind.Window, wallsById));
        ILookup<string, Opening> openingsByRoom = doors
            .Concat(windows)
            .ToLookup(hole => hole.Room, hole => hole.Opening);

        var reading = new MapReading(root.Source);
        bool isHolodeck = root.Has("wall_height") || root.Has("query");
        IReadOnlyList<Node> openWalls = root["open_walls"] is { IsMap: true } open ? open.All("segments") : [];
        return reading.PlanOf(root.All("rooms").Select(Whole));

        Room Whole(Node node)
        {
            Room room = WithOpenWalls(ReadRoom(node, wallsByRoom, openingsByRoom), openWalls);
            return room with { Purpose = PurposeOf(node["roomType"], isHolodeck, reading) };
        }
    }

    /// <summary>
    /// ProcTHOR has a few fixed types of room. Holodeck names rooms in free text, such as "master bedroom".
    /// </summary>
    static string? PurposeOf(Node? type, bool isHolodeck, MapReading reading)
    {
        if (type is null)
            return null;
        if (!isHolodeck && !type.Text.Contains(' '))
            return type.Text;

        string? purpose = MapWords.PurposeOf(type.Text);
        if (purpose is null)
            reading.Warn($"\"{type.Text}\" is no known kind of room, so --purpose decides what it is.", type.Source);
        return purpose;
    }

    /// <summary>Holodeck deletes the wall between rooms that are open to each other, and lists where it was.</summary>
    static Room WithOpenWalls(Room room, IReadOnlyList<Node> segments)
    {
        IEnumerable<Opening> passages = segments
            .Select(segment => WallFitting.OnWall(room, PassageAt(segment, room.Height), OnWall, LeastShare))
            .OfType<Opening>();
        return room with { Openings = [.. room.Openings, .. passages] };
    }

    static Opening PassageAt(Node segment, double height)
    {
        if (segment.Items is not [{ Point: var from }, { Point: var to }])
            throw segment.Expected("the two ends of an open wall");
        return new Opening(OpeningKind.Passage, new(from.X, 0 - from.Z), new(to.X, 0 - to.Z))
        {
            Top = height,
            Source = segment.Source,
        };
    }

    static Room ReadRoom(Node node, ILookup<string, Node> wallsByRoom, ILookup<string, Opening> openingsByRoom)
    {
        string id = node.Need("id").Text;
        double height = HeightOf(wallsByRoom[id]);
        Vec2[] outline = [.. node.All("floorPolygon").Select(ReadPoint)];

        // Every house numbers its rooms alike, so the shape is what keeps them from being furnished alike.
        ulong salt = Draws.Hash(JsonText.List(outline, JsonText.Point) + JsonText.Number(height));
        IEnumerable<Node> emptyWalls = wallsByRoom[id].Where(wall => wall["empty"]?.Flag == true);
        return new Room(id.Replace('|', '-'), null, outline)
        {
            Source = node.Source,
            Salt = salt,
            Height = Portable.Round(height),
            Openings = [.. openingsByRoom[id], .. emptyWalls.Select(wall => PassageAlong(wall, height))],
        };
    }

    /// <summary>A room has no height of its own, so it is that of the highest corner of its walls.</summary>
    static double HeightOf(IEnumerable<Node> walls)
    {
        IEnumerable<Node> corners = walls.SelectMany(wall => wall.All("polygon"));
        return corners.Select(corner => corner.Need("y").Number).DefaultIfEmpty(OwnPlan.UsualHeight).Max();
    }

    static Opening PassageAlong(Node wall, double height)
    {
        var (from, to) = EndsOf(wall);
        return new Opening(OpeningKind.Passage, from, to) { Top = height, Source = wall.Source };
    }

    /// <summary>A door frame has no leaf.</summary>
    static OpeningKind KindOfDoor(Node door)
    {
        string asset = door["assetId"]?.Text ?? "";
        return asset.StartsWith("Doorframe", StringComparison.Ordinal) ? OpeningKind.Passage : OpeningKind.Door;
    }

    static Hole ReadHole(Node node, OpeningKind kind, ILookup<string, Node> wallsById)
    {
        Node wallId = node.Need("wall0");
        if (wallsById[wallId.Text].FirstOrDefault() is not { } wall)
            throw wallId.Error($"no wall has the id \"{wallId.Text}\". Export the house again.");
        if (node.All("holePolygon") is not [var low, .., var high])
            throw node.Error("a door or window needs the two corners of its \"holePolygon\".");

        // The hole's x runs along the wall from its first corner, and its y is height.
        var (start, end) = EndsOf(wall);
        string room = wall.Need("roomId").Text;
        Vec2 along = (end - start).Unit;
        Vec2 from = start + along * low.Need("x").Number;
        Vec2 to = start + along * high.Need("x").Number;

        bool isWindow = kind == OpeningKind.Window;
        var opening = new Opening(kind, from, to)
        {
            Sill = isWindow ? Portable.Round(low.Need("y").Number) : 0,
            Top = Portable.Round(high.Need("y").Number),
            IsEntrance = !isWindow && (IsExterior(wallId) || IsExterior(node["wall1"])),
            Source = node.Source,
        };
        return new Hole(room, opening);
    }

    static bool IsExterior(Node? wallId) => wallId?.Text.Contains("exterior") == true;

    /// <summary>ProcTHOR lists a wall's lower corners first, and Holodeck those of its first end.</summary>
    static (Vec2 From, Vec2 To) EndsOf(Node wall)
    {
        if (wall.All("polygon").Select(ReadPoint).Distinct().ToArray() is not [var from, var to, ..])
            throw wall.Error("a wall needs the corners at both ends of its \"polygon\".");
        return (from, to);
    }

    /// <summary>Its z is taken from 0, since negating it would make a negative zero.</summary>
    static Vec2 ReadPoint(Node corner) => new(corner.Need("x").Number, 0 - corner.Need("z").Number);

    /// <summary>A door or a window, with the id of the room in whose wall it is.</summary>
    readonly record struct Hole(string Room, Opening Opening);
}
