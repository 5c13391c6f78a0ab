using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.Levels;

using Field = (string Key, string? Value);

/// <summary>The openings and the stairs of Decorum's own plans and scenes.</summary>
internal static class OwnWays
{
    const string OfAnyWay = "id tags entrance lock keys";

    /// <summary>The side of a ladder's hole, in metres, unless it gives a width.</summary>
    const double UsualHatch = 0.8;

    const double UsualStairWidth = 1;

    /// <param name="node">The opening.</param>
    /// <param name="frame">That of its room.</param>
    public static Opening ReadOpening(Node node, Pose frame)
    {
        node.Allow("kind from to sill top " + OfAnyWay);
        OpeningKind kind = node.Need("kind").Choice<OpeningKind>();
        var usual = new Opening(kind, frame.Point(node.Need("from").Point), frame.Point(node.Need("to").Point));
        return usual with
        {
            Sill = node["sill"]?.Number ?? usual.Sill,
            Top = node["top"]?.Number ?? usual.Top,
            Id = node["id"]?.Text,
            Tags = ReadTags(node),
            Lock = ReadLock(node),
            Source = node.Source,
        };
    }

    public static Stair ReadStair(Node node)
    {
        node.Allow("kind from to bends at facing width rooms rise " + OfAnyWay);
        StairKind kind = node["kind"]?.Choice<StairKind>() ?? StairKind.Stairs;
        double width = node["width"]?.Number ?? (IsWalked(kind) ? UsualStairWidth : UsualHatch);
        var (from, to) = ReadEnds(node, kind, width);

        Node rooms = node.Need("rooms");
        if (rooms.Items.Count != 2)
            throw rooms.Expected("the lower room and then the upper, with null for a way out");
        return new Stair(from, to, RoomId(rooms.Items[0]), RoomId(rooms.Items[1]))
        {
            Kind = kind,
            Bends = ReadBends(node, kind),
            Width = width,
            Rise = node["rise"]?.Number,
            Id = node["id"]?.Text,
            Tags = ReadTags(node),
            Lock = ReadLock(node),
            Source = node.Source,
        };
    }

    /// <summary>As JSON, which YAML reads too.</summary>
    public static string Write(Stair stair) =>
        Map([
            ("kind", Quote(stair.Kind.ToString().ToLowerInvariant())),
            ("from", Point(stair.From)),
            ("to", Point(stair.To)),
            ("bends", Some(stair.Bends, Point)),
            ("width", Number(stair.Width)),
            ("rooms", List([stair.Lower, stair.Upper], Quote)),
            ("rise", NumberIfGiven(stair.Rise)),
            .. Identity(stair.Id, stair.Tags, stair.Lock),
        ]);

    /// <summary>The fields that doors and stairs have alike. Those whose value is null are left out.</summary>
    public static Field[] Identity(string? id, IEnumerable<string> tags, DoorLock? doorLock) =>
        [
            ("id", QuoteIfGiven(id)),
            ("tags", Some(tags, Quote)),
            ("lock", QuoteIfGiven(doorLock?.Key)),
            ("keys", doorLock is { Keys: > 1 } ? Number(doorLock.Keys) : null),
        ];

    static bool IsWalked(StairKind kind) => kind is StairKind.Stairs or StairKind.Ramp;

    static Vec2[] ReadBends(Node stair, StairKind kind)
    {
        if (stair["bends"] is not { } bends)
            return [];
        if (!IsWalked(kind))
            throw bends.Error("only stairs and ramps can bend. Remove \"bends\".");
        if (bends.Items.Count > Limits.Count)
            throw bends.Expected(Invariant($"at most {Limits.Count} points"));
        return [.. bends.Items.Select(bend => bend.Point)];
    }

    static string? RoomId(Node node) => node.IsNull ? null : node.Text;

    /// <summary>A ladder may give the middle of its hole, and the way that someone faces to climb it.</summary>
    static (Vec2 From, Vec2 To) ReadEnds(Node node, StairKind kind, double width)
    {
        if (node["at"] is not { } at)
        {
            if (node["facing"] is { } facing)
                throw facing.Error("\"from\" and \"to\" already say which way it climbs. Remove \"facing\".");
            return (node.Need("from").Point, node.Need("to").Point);
        }
        if (IsWalked(kind) || node.Has("from") || node.Has("to"))
            throw at.Error(
                "\"at\" is for a ladder or a trapdoor, in place of \"from\" and \"to\". Give one or the other."
            );

        Vec2 half = Vec2.Toward(PropShapes.ReadHeading(node["facing"])) * (width / 2);
        return (at.Point - half, at.Point + half);
    }

    static string[] ReadTags(Node node)
    {
        IEnumerable<string> entrance = node["entrance"] is { Flag: true } ? [WayTags.Entrance] : [];
        return [.. (node["tags"]?.Words ?? []).Union(entrance)];
    }

    static DoorLock? ReadLock(Node node) => ReadLock(node["lock"], node["keys"]);

    /// <summary>From the values of "lock" and "keys", either of which may be missing.</summary>
    public static DoorLock? ReadLock(Node? key, Node? keys)
    {
        if (key is null || key.Word == "false")
            return keys is null ? null : throw keys.Error("\"keys\" needs a lock. Add \"lock: key\".");

        string query = key.Word == "true" ? "key" : Recipes.Requests.Query(key).Text;
        return new DoorLock(query, keys?.Whole(1, Limits.Count) ?? 1);
    }
}
