using Decorum.Formats.Levels;

namespace Decorum.Formats.SceneJson;

/// <summary>Reads scene.json. Fields that it does not know are passed over, since tools add their own.</summary>
internal static class SceneReader
{
    public static Scene Read(Node root)
    {
        if (!root.Has("format"))
            throw root.Error(
                $"this is not a scene: it has no \"format\": \"{SceneWriter.Format}\". Name a scene.json that \"decorum furnish\" wrote."
            );
        root.CheckFormat(SceneWriter.Format, SceneWriter.Version);
        ILookup<string, Prop> props = root.All("props").Select(Prop).ToLookup(prop => prop.Name);
        return new Scene(
            root["seed"]?.Long ?? 0,
            [.. root.All("rooms").Select(Room)],
            [.. root.All("items").Select(item => Item(item, props))]
        )
        {
            CharacterRadius = root["characterRadius"]?.Within(0.1, 2) ?? 0.3,
            WallThickness = root["wallThickness"]?.Within(0, 2) ?? 0.12,
        };
    }

    static SceneRoom Room(Node node, int index)
    {
        Node drawn = node["pins"] is { } pins
            ? new Node(node.Source, entries: [new Entry("items", pins, pins.Source), .. node.Entries])
            : node;
        // Resolving a room that is resolved changes nothing, and one edited by hand gets its winding and openings right.
        return new SceneRoom(PlanResolver.Resolve(new Plan([OwnPlan.ReadRoom(drawn, index)]))[0])
        {
            FloorMaterial = Material(node["floorMaterial"]),
            WallMaterial = Material(node["wallMaterial"]),
            Finish = node["finish"] is { } finish
                ? new Finish(finish.Text, [], new Dictionary<string, string>())
                : null,
            Unmet = [.. node.All("unmet").Select(Omission)],
            Skipped = [.. node.All("skipped").Select(Omission)],
        };
    }

    static Material? Material(Node? node) =>
        node is null
            ? null
            : new Material(
                node.Need("name").Text,
                Rgb.Read(node.Need("colour")).ToString(),
                node["pattern"]?.Word ?? "plain"
            );

    static Omission Omission(Node node) =>
        new(node.Need("what").Text, node["reason"]?.Text ?? "") { Query = node["query"]?.Text };

    static Prop Prop(Node node) =>
        new(
            node.Need("name").Text,
            node.Need("size").Triple is { X: > 0, Y: > 0, Z: > 0, Longest: < 1000 } size
                ? size
                : throw node.Need("size").Expected("three numbers above 0 and below 1000")
        )
        {
            Variation = node["variation"]?.Text,
            KitName = node["kit"]?.Text ?? "",
            Model = node["model"]?.Text,
            Tags = node["tags"]?.Words ?? [],
            Mount = node["mount"]?.Choice<Mount>() ?? Mount.Floor,
            Scale = node["scale"]?.Within(0.000001, 10_000) ?? 1,
            Front = PropShapes.ReadHeading(node["front"]),
            Pivot = node["pivot"]?.Triple ?? default,
            Boxes = [.. node.All("boxes").Select(PropShapes.ReadBox)],
            Surfaces = [.. node.All("surfaces").Select(PropShapes.ReadSurface)],
            Anchors = [.. node.All("anchors").Select(PropShapes.ReadAnchor)],
            Uses = [.. node.All("use").Select(PropShapes.ReadUse)],
        };

    static Item Item(Node node, ILookup<string, Prop> props)
    {
        Node name = node.Need("prop");
        Prop prop = props[name.Text].FirstOrDefault(form => form.Variation == node["variation"]?.Text)
            ?? throw name.Error(
                $"the scene's \"props\" has no \"{name.Text}\"{(node["variation"] is { } form ? $" in the variation \"{form.Text}\"" : "")}.{Spelling.DidYouMean(name.Text, props.Select(same => same.Key).Where(other => other != name.Text))} Copy its line from a scene that has one."
            );
        Vec3 position = node.Need("position").Triple is { Length: < 2 * Limits.Coordinate } at
            ? at
            : throw node.Need("position").Expected("a place within 10000 km of the origin");
        return new Item(
            node.Need("id").Text,
            prop,
            position,
            node["rotation"] is { } rotation ? Rotation(rotation) : Quat.Identity
        )
        {
            Room = node["room"]?.Text,
            Parent = node["parent"]?.Text,
            Mount = node["mount"]?.Choice<Mount>() ?? prop.Mount,
            Scale = node["scale"]?.Within(prop.Scale / 1000, prop.Scale * 1000) ?? prop.Scale,
            Use = [.. node.All("use").Select(point => point.Point)],
            Why = node["why"]?.Text,
        };
    }

    /// <summary>A rotation typed by hand is seldom of unit length.</summary>
    static Quat Rotation(Node node) =>
        node.Items is [var x, var y, var z, var w]
        && new Quat(x.Number, y.Number, z.Number, w.Number) is { Length: > 0.001 and < 1000 } turn
            ? Math.Abs(turn.Length - 1) < 1e-5
                ? turn
                : turn.Unit
            : throw node.Expected("a quaternion [x, y, z, w], such as [0, 0.7071, 0, 0.7071] for a quarter turn");
}
