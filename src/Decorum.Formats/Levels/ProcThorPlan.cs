namespace Decorum.Formats.Levels;

/// <summary>ProcTHOR houses. They are left-handed, so z is negated, and their own furniture is ignored.</summary>
internal static class ProcThorPlan
{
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

        return new Plan([.. root.All("rooms").Select(room => ReadRoom(room, wallsByRoom, openingsByRoom))]);
    }

    static Room ReadRoom(Node node, ILookup<string, Node> wallsByRoom, ILookup<string, Opening> openingsByRoom)
    {
        string id = node.Need("id").Text;
        double height = HeightOf(wallsByRoom[id]);
        string? purpose = node["roomType"]?.Text;
        Vec2[] outline = [.. node.All("floorPolygon").Select(ReadPoint)];

        // Every house numbers its rooms alike, so the shape is what keeps them from being furnished alike.
        ulong salt = Draws.Hash(JsonText.List(outline, JsonText.Point) + JsonText.Number(height));
        IEnumerable<Node> emptyWalls = wallsByRoom[id].Where(wall => wall["empty"]?.Flag == true);
        return new Room(id.Replace('|', '-'), purpose, outline)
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
            IsEntrance = !isWindow && node["wall1"]?.Text.Contains("exterior") == true,
            Source = node.Source,
        };
        return new Hole(room, opening);
    }

    static (Vec2 From, Vec2 To) EndsOf(Node wall)
    {
        if (wall.All("polygon") is not [var from, var to, ..])
            throw wall.Error("a wall needs the corners of its \"polygon\".");
        return (ReadPoint(from), ReadPoint(to));
    }

    /// <summary>Its z is taken from 0, since negating it would make a negative zero.</summary>
    static Vec2 ReadPoint(Node corner) => new(corner.Need("x").Number, 0 - corner.Need("z").Number);

    /// <summary>A door or a window, with the id of the room in whose wall it is.</summary>
    readonly record struct Hole(string Room, Opening Opening);
}
