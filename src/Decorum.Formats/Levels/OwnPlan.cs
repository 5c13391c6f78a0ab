namespace Decorum.Formats.Levels;

/// <summary>Decorum's own plan format. A scene holds its rooms in the same words.</summary>
internal static class OwnPlan
{
    public const string Format = "decorum-plan";
    public const int Version = 1;
    public const string RoomKeys =
        "id purpose height floor outline size at holes openings keep-clear items seed variant reroll remove anchors style clutter disorder camera";

    public static Plan Read(Node root)
    {
        root.CheckFormat(Format, Version);
        root.Allow("format version rooms wall-thickness style clutter disorder camera");
        return new Plan(
            root.All("rooms") is { Count: > 0 } rooms
                ? [.. rooms.Select((room, i) => ReadRoom(room.Allow(RoomKeys), i))]
                : throw root.Error("a plan needs at least one room under \"rooms\".")
        )
        {
            WallThickness = root["wall-thickness"]?.Within(0, 2) ?? 0.12,
            Style = Style(root["style"]),
            Clutter = root["clutter"]?.Within(0, 1),
            Disorder = root["disorder"]?.Within(0, 1),
            Camera = ReadCamera(root["camera"]),
        };
    }

    /// <summary>Everything in a room but its camera is measured from its "at".</summary>
    public static Room ReadRoom(Node node, int index)
    {
        Vec2 at = node["at"]?.Point ?? default;
        if (node["size"] is null == node["outline"] is null)
            throw node.Error("a room needs either \"outline\", a list of corners, or \"size: [width, depth]\".");
        Vec2[] outline =
            node["size"] is not { } size ? Ring(node.Need("outline"))
            : size.Point is { X: > 0, Z: > 0 } span ? Rings.Rectangle(at, at + span)
            : throw size.Expected("a width and a depth above 0");
        return new Room(node["id"]?.Text ?? Invariant($"room-{index + 1}"), node["purpose"]?.Text, outline)
        {
            Source = node.Source,
            PurposeSource = node["purpose"]?.Source ?? default,
            Height = node["height"]?.Number ?? 2.6,
            Floor = node["floor"]?.Within(-Limits.Coordinate, Limits.Coordinate) ?? 0,
            Holes = [.. node.All("holes").Select(Ring)],
            KeepClear = [.. node.All("keep-clear").Select(Ring)],
            Openings = [.. node.All("openings").Select(opening => ReadOpening(opening, at))],
            Pins = [.. node.All("items").Select(pin => ReadPin(pin, at))],
            Seed = node["seed"]?.Long,
            Variant = node["variant"]?.Whole(0, int.MaxValue) ?? 0,
            Rerolls =
                node.All("reroll").Count <= Limits.Rerolls
                    ? [.. node.All("reroll").Select(id => id.Text)]
                    : throw node.Need("reroll")
                        .Error(
                            Invariant(
                                $"a room has at most {Limits.Rerolls} re-rolls. Pin the items that you like, and clear this list."
                            )
                        ),
            Removals = [.. node.All("remove").Select(id => id.Text)],
            Anchors =
            [
                .. node.All("anchors")
                    .Select(PropShapes.ReadAnchor)
                    .Select(anchor => anchor with { At = anchor.At + at.AtHeight(0) }),
            ],
            Style = Style(node["style"]),
            Clutter = node["clutter"]?.Within(0, 1),
            Disorder = node["disorder"]?.Within(0, 1),
            Camera = ReadCamera(node["camera"]),
        };

        Vec2[] Ring(Node ring) => [.. Shape(ring).Select(corner => corner + at)];
    }

    static string[] Style(Node? words) =>
        [.. (words?.Words ?? []).Select(word => Vocabulary.Shipped.Quality(word) ?? word)];

    /// <summary>A list of corners, a rectangle between two of them, or a circle.</summary>
    static Vec2[] Shape(Node node)
    {
        if (!node.IsMap)
            return [.. node.Items.Select(corner => corner.Point)];
        if (node.Has("from"))
            return Rings.Rectangle(node.Allow("from to").Need("from").Point, node.Need("to").Point);
        double radius = node.Allow("centre radius").Need("radius").Within(0.01, Limits.RoomSpan);
        return Rings.Ellipse(node.Need("centre").Point, new Vec2(radius, radius), radius < 0.6 ? 12 : 32);
    }

    static Opening ReadOpening(Node node, Vec2 at)
    {
        var opening = new Opening(
            node.Allow("kind from to sill top entrance").Need("kind").Choice<OpeningKind>(),
            node.Need("from").Point + at,
            node.Need("to").Point + at
        );
        return opening with
        {
            Sill = node["sill"]?.Number ?? opening.Sill,
            Top = node["top"]?.Number ?? opening.Top,
            IsEntrance = node["entrance"]?.Flag ?? false,
            Source = node.Source,
        };
    }

    static Pin ReadPin(Node node, Vec2 at) =>
        new(
            node.Allow("prop at facing id for height").Need("prop").Text,
            node.Need("at").Point + at,
            PropShapes.ReadHeading(node["facing"])
        )
        {
            Id = node["id"]?.Text,
            For = node["for"]?.Text,
            Height = node["height"]?.Within(0, 100),
            Source = node.Source,
        };

    static Camera? ReadCamera(Node? node) =>
        node is null
            ? null
            : new Camera(
                node.Allow("at keep").Need("at").Triple,
                node["keep"] is { } keep ? Recipes.Requests.Query(keep).Text : null
            );
}
