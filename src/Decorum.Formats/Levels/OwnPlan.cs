namespace Decorum.Formats.Levels;

/// <summary>Decorum's own plan format. A scene holds its rooms in the same words.</summary>
internal static class OwnPlan
{
    public const string Format = "decorum-plan";
    public const int Version = 1;
    public const string RoomKeys =
        "id purpose height floor outline size at turn repeat holes openings keep-clear reach water notes items "
        + "seed variant reroll remove anchors style clutter disorder camera "
        + "fixtures ceiling corridor leave-alone turned salt";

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
        root.Allow(
            "format version rooms stairs character wall-thickness style clutter disorder camera "
                + "level built salt furnish"
        );
        // They are not part of the plan, but a mistake in them is one in its file.
        PlanSettings.Read(root);
        IReadOnlyList<Node> rooms = root.All("rooms");
        if (rooms.Count == 0)
            throw root.Error("a plan needs at least one room under \"rooms\".");

        Origin? origin = OwnLevel.ReadOrigin(root);
        Node? character = root["character"]?.Allow("radius height");
        IEnumerable<Node> shaped = rooms.Select(room => WithShape(room.Allow(RoomKeys), rooms));
        return new Plan([.. shaped.Select((room, index) => ReadRoom(room, index, root["salt"]))])
        {
            Origin = origin,
            Warnings = LevelChecksum.Warnings(origin, root["level"]?.Source ?? default),
            IsBuilt = OwnLevel.ReadIsBuilt(root),
            Stairs = [.. root.All("stairs").Select(OwnWays.ReadStair)],
            CharacterRadius = character?["radius"]?.Within(FurnishOptions.LeastRadius, FurnishOptions.MostRadius),
            CharacterHeight = character?["height"]?.Within(FurnishOptions.LeastHeight, FurnishOptions.MostHeight),
            WallThickness = root["wall-thickness"]?.Within(0, 2) ?? UsualWallThickness,
            Style = ReadStyle(root["style"]),
            Clutter = root["clutter"]?.Within(0, 1),
            Disorder = root["disorder"]?.Within(0, 1),
            Camera = ReadCamera(root["camera"]),
        };
    }

    /// <summary>Everything in a room but its camera is turned by its "turn", and measured from its "at".</summary>
    /// <param name="node">The room.</param>
    /// <param name="index">Its place among the rooms.</param>
    /// <param name="salt">The plan's, for a room that has none.</param>
    public static Room ReadRoom(Node node, int index, Node? salt = null)
    {
        double turn = PropShapes.ReadHeading(node["turn"]);
        var frame = new Pose(node["at"]?.Point ?? default, 0, Vec2.Toward(turn));
        return new Room(IdOf(node, index), node["purpose"]?.Text, ReadOutline(node, frame))
        {
            // The points of a room that is "turned" are given as they lie.
            Turn = turn + PropShapes.ReadHeading(node["turned"]),
            Salt = unchecked((ulong)((node["salt"] ?? salt)?.Long ?? 0)),
            Fixtures = OwnLevel.ReadFixtures(node, frame, turn),
            HasCeiling = node["ceiling"]?.Flag ?? true,
            IsCorridor = node["corridor"]?.Flag ?? false,
            IsLeftAlone = node["leave-alone"]?.Flag ?? false,
            Repeats = node["repeat"]?.Text,
            Source = node.Source,
            PurposeSource = node["purpose"]?.Source ?? default,
            Height = node["height"]?.Number ?? UsualHeight,
            Floor = node["floor"]?.Within(-Limits.Coordinate, Limits.Coordinate) ?? 0,
            Holes = [.. node.All("holes").Select(hole => ReadRing(hole, frame))],
            KeepClear = [.. node.All("keep-clear").Select(area => ReadRing(area, frame))],
            Reach = [.. node.All("reach").Select(area => ReadRing(area, frame))],
            Water = [.. node.All("water").Select(area => ReadRing(area, frame))],
            Notes = [.. node.All("notes").Select(note => ReadNote(note, frame, ReadOutline(node, frame)))],
            Openings = [.. node.All("openings").Select(opening => OwnWays.ReadOpening(opening, frame))],
            Pins = [.. node.All("items").Select(pin => ReadPin(pin, frame, turn))],
            Seed = node["seed"]?.Long,
            Variant = node["variant"]?.Whole(0, int.MaxValue) ?? 0,
            Rerolls = ReadRerolls(node),
            Removals = [.. node.All("remove").Select(item => item.Text)],
            Anchors = [.. node.All("anchors").Select(anchor => ReadAnchor(anchor, frame, turn))],
            Style = ReadStyle(node["style"]),
            Clutter = node["clutter"]?.Within(0, 1),
            Disorder = node["disorder"]?.Within(0, 1),
            Camera = ReadCamera(node["camera"]),
        };
    }

    static string IdOf(Node room, int index) => room["id"]?.Text ?? Invariant($"room-{index + 1}");

    /// <summary>
    /// A room that repeats another and has no outline of its own takes all that it lacks from that one.
    /// </summary>
    static Node WithShape(Node room, IReadOnlyList<Node> rooms)
    {
        Node? name = room["repeat"];
        for (int steps = 0; name is not null && !room.Has("outline") && !room.Has("size"); steps++)
        {
            string[] ids = [.. rooms.Select(IdOf)];
            int model = Array.IndexOf(ids, name.Text);
            if (model < 0)
                throw name.Error($"no room has the id \"{name.Text}\".{Spelling.DidYouMean(name.Text, ids)}");
            if (steps > rooms.Count)
                throw name.Error("this room repeats itself, or a room that does. Name one that has an outline.");
            room = room.Over(Copied(rooms[model]));
            name = rooms[model]["repeat"];
        }
        return room;
    }

    /// <summary>A room less its place, and less what a level has only one of.</summary>
    static Node Copied(Node room)
    {
        Node[] openings = [.. room.All("openings").Select(CopiedOpening)];
        Node[] pins = [.. room.All("items").Where(pin => !pin.Has("opens"))];
        Entry[] own =
        [
            new("openings", new Node(room.Source, items: openings), room.Source),
            new("items", new Node(room.Source, items: pins), room.Source),
        ];
        return new Node(room.Source, entries: own).Over(room.Without("id", "at", "turn", "floor", "camera"));
    }

    static Node CopiedOpening(Node opening)
    {
        IEnumerable<string> tags = (opening["tags"]?.Words ?? []).Except([WayTags.Entrance, WayTags.Exit]);
        var list = new Node(opening.Source, items: [.. tags.Select(tag => new Node(opening.Source, tag))]);
        return Recipes.Line.Single("tags", list).Over(opening.Without("id", "entrance"));
    }

    static Vec2[] ReadOutline(Node room, Pose frame)
    {
        Node? size = room["size"];
        Node? outline = room["outline"];
        if (outline is not null && size is null)
            return ReadRing(outline, frame);
        if (outline is not null || size is null)
            throw room.Error("a room needs either \"outline\", a list of corners, or \"size: [width, depth]\".");

        if (size.Point is not { X: > 0, Z: > 0 } span)
            throw size.Expected("a width and a depth above 0");
        return [.. Rings.Rectangle(default, span).Select(frame.Point)];
    }

    static Vec2[] ReadRing(Node node, Pose frame) => [.. ReadShape(node).Select(frame.Point)];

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

    /// <summary>A bare text is about the middle of its room.</summary>
    static RoomNote ReadNote(Node node, Pose frame, Vec2[] outline)
    {
        if (node.IsText)
            return new RoomNote(node.Text, Rings.Centroid(outline));
        string text = node.Allow("text at").Need("text").Text;
        return new RoomNote(text, node["at"] is { } at ? frame.Point(at.Point) : Rings.Centroid(outline));
    }

    static Pin ReadPin(Node node, Pose frame, double turn)
    {
        node.Allow("prop at facing id for height opens properties");
        string prop = node.Need("prop").Text;
        Vec2 at = frame.Point(node.Need("at").Point);
        return new Pin(prop, at, PropShapes.ReadHeading(node["facing"]) + turn)
        {
            Id = node["id"]?.Text,
            For = node["for"]?.Text,
            Opens = node["opens"]?.Text,
            Properties = Properties.Read(node["properties"]),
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

    static Anchor ReadAnchor(Node node, Pose frame, double turn)
    {
        Anchor anchor = PropShapes.ReadAnchor(node);
        return anchor with { At = frame.Point(anchor.At.Flat).AtHeight(anchor.At.Y), Facing = anchor.Facing + turn };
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
