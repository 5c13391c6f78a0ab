namespace Decorum.Formats.Levels;

/// <summary>Decorum's own plan format. A scene holds its rooms in the same words.</summary>
internal static class OwnPlan
{
    public const string Format = "decorum-plan";
    public const int Version = 1;
    public const string RoomKeys =
        "id purpose height floor outline size at holes openings keep-clear items "
        + "seed variant reroll remove anchors style clutter disorder camera";

    /// <summary>Of a room whose file gives none, in this format and in others.</summary>
    public const double UsualHeight = 2.6;

    public const double UsualWallThickness = 0.12;

    // A circle becomes a polygon. One as small as a pillar looks round with fewer corners.
    const double SmallCircleRadius = 0.6;
    const int SmallCircleCorners = 12;
    const int CircleCorners = 32;

    public static Plan Read(Node root)
    {
        root.CheckFormat(Format, Version);
        root.Allow("format version rooms wall-thickness style clutter disorder camera");
        IReadOnlyList<Node> rooms = root.All("rooms");
        if (rooms.Count == 0)
            throw root.Error("a plan needs at least one room under \"rooms\".");

        return new Plan([.. rooms.Select((room, index) => ReadRoom(room.Allow(RoomKeys), index))])
        {
            WallThickness = root["wall-thickness"]?.Within(0, 2) ?? UsualWallThickness,
            Style = ReadStyle(root["style"]),
            Clutter = root["clutter"]?.Within(0, 1),
            Disorder = root["disorder"]?.Within(0, 1),
            Camera = ReadCamera(root["camera"]),
        };
    }

    /// <summary>Everything in a room but its camera is measured from its "at".</summary>
    public static Room ReadRoom(Node node, int index)
    {
        Vec2 origin = node["at"]?.Point ?? default;
        Vec2[] outline = ReadOutline(node, origin);
        string id = node["id"]?.Text ?? Invariant($"room-{index + 1}");
        return new Room(id, node["purpose"]?.Text, outline)
        {
            Source = node.Source,
            PurposeSource = node["purpose"]?.Source ?? default,
            Height = node["height"]?.Number ?? UsualHeight,
            Floor = node["floor"]?.Within(-Limits.Coordinate, Limits.Coordinate) ?? 0,
            Holes = [.. node.All("holes").Select(hole => ReadRing(hole, origin))],
            KeepClear = [.. node.All("keep-clear").Select(area => ReadRing(area, origin))],
            Openings = [.. node.All("openings").Select(opening => ReadOpening(opening, origin))],
            Pins = [.. node.All("items").Select(pin => ReadPin(pin, origin))],
            Seed = node["seed"]?.Long,
            Variant = node["variant"]?.Whole(0, int.MaxValue) ?? 0,
            Rerolls = ReadRerolls(node),
            Removals = [.. node.All("remove").Select(item => item.Text)],
            Anchors = [.. node.All("anchors").Select(anchor => ReadAnchor(anchor, origin))],
            Style = ReadStyle(node["style"]),
            Clutter = node["clutter"]?.Within(0, 1),
            Disorder = node["disorder"]?.Within(0, 1),
            Camera = ReadCamera(node["camera"]),
        };
    }

    static Vec2[] ReadOutline(Node room, Vec2 origin)
    {
        Node? size = room["size"];
        Node? outline = room["outline"];
        if (outline is not null && size is null)
            return ReadRing(outline, origin);
        if (outline is not null || size is null)
            throw room.Error("a room needs either \"outline\", a list of corners, or \"size: [width, depth]\".");

        if (size.Point is not { X: > 0, Z: > 0 } span)
            throw size.Expected("a width and a depth above 0");
        return Rings.Rectangle(origin, origin + span);
    }

    static Vec2[] ReadRing(Node node, Vec2 origin) => [.. ReadShape(node).Select(corner => corner + origin)];

    /// <summary>A list of corners, a rectangle between two of them, or a circle.</summary>
    static Vec2[] ReadShape(Node node)
    {
        if (!node.IsMap)
            return [.. node.Items.Select(corner => corner.Point)];
        if (node.Has("from"))
        {
            node.Allow("from to");
            return Rings.Rectangle(node.Need("from").Point, node.Need("to").Point);
        }

        node.Allow("centre radius");
        double radius = node.Need("radius").Within(0.01, Limits.RoomSpan);
        int corners = radius < SmallCircleRadius ? SmallCircleCorners : CircleCorners;
        return Rings.Ellipse(node.Need("centre").Point, new Vec2(radius, radius), corners);
    }

    static Opening ReadOpening(Node node, Vec2 origin)
    {
        node.Allow("kind from to sill top entrance");
        OpeningKind kind = node.Need("kind").Choice<OpeningKind>();
        var usual = new Opening(kind, node.Need("from").Point + origin, node.Need("to").Point + origin);
        return usual with
        {
            Sill = node["sill"]?.Number ?? usual.Sill,
            Top = node["top"]?.Number ?? usual.Top,
            IsEntrance = node["entrance"]?.Flag ?? false,
            Source = node.Source,
        };
    }

    static Pin ReadPin(Node node, Vec2 origin)
    {
        node.Allow("prop at facing id for height");
        string prop = node.Need("prop").Text;
        Vec2 at = node.Need("at").Point + origin;
        return new Pin(prop, at, PropShapes.ReadHeading(node["facing"]))
        {
            Id = node["id"]?.Text,
            For = node["for"]?.Text,
            Height = node["height"]?.Within(0, 100),
            Source = node.Source,
        };
    }

    static string[] ReadRerolls(Node room)
    {
        IReadOnlyList<Node> items = room.All("reroll");
        if (items.Count > Limits.Rerolls)
        {
            string message =
                Invariant($"a room has at most {Limits.Rerolls} re-rolls. ")
                + "Pin the items that you like, and clear this list.";
            throw room.Need("reroll").Error(message);
        }
        return [.. items.Select(item => item.Text)];
    }

    static Anchor ReadAnchor(Node node, Vec2 origin)
    {
        Anchor anchor = PropShapes.ReadAnchor(node);
        return anchor with { At = anchor.At + origin.AtHeight(0) };
    }

    /// <summary>A word that the vocabulary knows becomes its own name for that quality.</summary>
    static string[] ReadStyle(Node? node)
    {
        string[] words = node?.Words ?? [];
        return [.. words.Select(word => Vocabulary.Shipped.Quality(word) ?? word)];
    }

    static Camera? ReadCamera(Node? node)
    {
        if (node is null)
            return null;
        node.Allow("at keep");
        Vec3 at = node.Need("at").Triple;
        string? kept = node["keep"] is { } keep ? Recipes.Requests.Query(keep).Text : null;
        return new Camera(at, kept);
    }
}
