using System.Numerics;
using System.Text.Json.Nodes;
using SharpGLTF.Schema2;
using SharpGLTF.Transforms;
using SharpGLTF.Validation;
using static Decorum.Formats.Meshes.Singles;
using GltfNode = SharpGLTF.Schema2.Node;
using GltfScene = SharpGLTF.Schema2.Scene;
using Scene = Decorum.Scenes.Scene;

namespace Decorum.Formats.Gltf;

/// <summary>
/// Writes binary glTF, with a node for each room and under it one for each of its items, and a node for each opening
/// and each stair. What a game needs to know of them is in their extras.
/// </summary>
internal sealed class GlbWriter
{
    readonly ModelRoot model = ModelRoot.CreateModel();
    readonly GltfScene root;
    readonly MeshTable meshes;
    readonly CarriedMaterials materials;
    readonly CarriedLights lights = new();

    /// <summary>The ids of items, and then of ways, which no other node may have as its name.</summary>
    readonly HashSet<string> reservedNames;

    GlbWriter(IEnumerable<Item> items)
    {
        reservedNames = [.. items.Select(item => item.Id)];
        materials = new CarriedMaterials(model);
        meshes = new MeshTable(model, materials);
        root = model.UseScene("scene");
        model.DefaultScene = root;
        model.Asset.Generator = "Decorum";
    }

    /// <param name="scene">Its outdoor items are instanced on the GPU.</param>
    /// <param name="scenery">
    /// Meshes that are not items, such as terrain, each with its name and the origin that it is measured from.
    /// </param>
    /// <param name="outside">The paint of the outer faces of walls.</param>
    public static byte[] Write(
        Scene scene,
        IEnumerable<(string Name, Vec2 Origin, MeshPart[] Parts)>? scenery = null,
        Paint? outside = null
    )
    {
        var writer = new GlbWriter(scene.Items);
        foreach (Way way in WaysOf(scene))
            writer.AddWay(way);
        ILookup<string?, Item> itemsByRoom = scene.Items.ToLookup(item => item.Room);
        foreach (SceneRoom room in scene.Rooms)
            writer.AddRoom(scene, room, itemsByRoom[room.Room.Id], outside);
        foreach (var (name, origin, parts) in scenery ?? [])
            writer.AddScenery(writer.root, name, origin, parts);
        writer.AddOutdoors(itemsByRoom[null]);
        return writer.ToBytes();
    }

    /// <summary>The rooms of a scene without their items, and without what its ways have of their own.</summary>
    public static byte[] WriteRooms(Scene scene)
    {
        var writer = new GlbWriter(items: []);
        foreach (SceneRoom room in scene.Rooms)
            writer.AddRoom(scene, room, items: [], outside: null);
        return writer.ToBytes();
    }

    /// <summary>A level that is built has its own stairs and doors, so its ways are only places with data.</summary>
    public static Way[] WaysOf(Scene scene)
    {
        Way[] ways = Way.AllOf(scene);
        return scene.IsBuilt ? Array.ConvertAll(ways, way => way with { Parts = [], Hatch = [] }) : ways;
    }

    /// <summary>One way alone, in its own frame.</summary>
    public static byte[] Write(Way way)
    {
        var writer = new GlbWriter(items: []);
        writer.AddWay(way with { Position = default, Forward = new Vec2(0, 1) });
        return writer.ToBytes();
    }

    /// <summary>One prop alone, as its model file would be.</summary>
    public static byte[] Write(Prop prop, Finish? finish)
    {
        var writer = new GlbWriter(items: []);
        writer.AddModel(writer.root, JsonText.Printable(prop.Name), AtOrigin(prop), finish);
        return writer.ToBytes();
    }

    static Item AtOrigin(Prop prop) => new("", prop, default, Quat.Identity) { Scale = 1 };

    static Quaternion RotationOf(Item item) => RotationOf(item.Rotation);

    static Quaternion RotationOf(Quat rotation)
    {
        Quat unit = rotation.Unit;
        return new Quaternion((float)unit.X, (float)unit.Y, (float)unit.Z, (float)unit.W);
    }

    static IReadOnlyList<ModelLight> LightsOf(Item item) => (item.Prop.Look as Meshes.Mesh)?.Lights() ?? [];

    static Vector3 ScaleOf(Item item) => new((float)item.Scale);

    void AddRoom(Scene scene, SceneRoom room, IEnumerable<Item> items, Paint? outside)
    {
        GltfNode group = root.CreateNode(Unreserved(room.Room.Id));
        group.Extras = JsonNode.Parse(GameData.Of(room.Room).Json);
        if (!scene.IsBuilt)
            AddShell(group, room, scene.WallThickness, outside);
        foreach (Item item in items)
            AddItem(group, item, room.Finish);
    }

    void AddShell(GltfNode group, SceneRoom room, double wallThickness, Paint? outside)
    {
        string id = room.Room.Id;
        // Measured from a corner of its own, a room far from the origin keeps its detail in single precision.
        Vec2 origin = room.Room.Outline[0];
        AddScenery(group, $"{id}:floor", origin, Shell.Floor(room, wallThickness, origin));
        AddScenery(group, $"{id}:walls", origin, Shell.Walls(room, wallThickness, origin, outside: outside));
        AddScenery(group, $"{id}:wells", origin, Shell.Wells(room, origin));
        AddScenery(group, $"{id}:water", origin, Shell.Water(room.Room, origin));
    }

    void AddWay(Way way)
    {
        GltfNode node = root.CreateNode(Unreserved(way.Name));
        reservedNames.Add(node.Name);
        node.LocalTransform = new AffineTransform(RotationOf(way.Rotation), Vector(way.Position));
        node.Extras = JsonNode.Parse(way.Data.Json);
        if (way.Parts.Length > 0)
            node.Mesh = meshes.Add(node.Name, way.Parts);
        AddScenery(node, $"{way.Name}:hatch", origin: default, way.Hatch);
    }

    /// <summary>Instances cannot carry data or lights, so an item that has some keeps a node of its own.</summary>
    void AddOutdoors(IEnumerable<Item> items)
    {
        ILookup<bool, Item> byConcern = items.ToLookup(item => GameData.Concerns(item) || LightsOf(item).Count > 0);
        foreach (Item item in byConcern[true])
            AddItem(root, item, finish: null);
        foreach (IGrouping<string, Item> sameProp in byConcern[false].GroupBy(item => item.Prop.FullName))
            AddInstances($"all:{sameProp.Key}", [.. sameProp]);
    }

    void AddScenery(IVisualNodeContainer parent, string name, Vec2 origin, MeshPart[] parts)
    {
        if (parts.Length == 0)
            return;
        GltfNode node = parent.CreateNode(Unreserved(name));
        node.LocalTransform = new AffineTransform(Quaternion.Identity, Vector(origin.AtHeight(0)));
        node.Mesh = meshes.Add(node.Name, parts);
    }

    void AddItem(IVisualNodeContainer parent, Item item, Finish? finish)
    {
        string name = JsonText.Printable(item.Id);
        GltfNode node = item.Prop.IsMarker ? AddEmpty(parent, name, item) : AddModel(parent, name, item, finish);
        if (GameData.Concerns(item))
            node.Extras = JsonNode.Parse(GameData.Of(item).Json);
    }

    GltfNode AddModel(IVisualNodeContainer parent, string name, Item item, Finish? finish)
    {
        GltfNode node = AddEmpty(parent, name, item);
        node.Mesh = meshes.Of(item.Prop, finish);
        foreach (var (light, index) in LightsOf(item).Select((light, index) => (light, index)))
            lights.Add(node.CreateNode(Unreserved(Invariant($"{name}:light-{index + 1}"))), light);
        return node;
    }

    static GltfNode AddEmpty(IVisualNodeContainer parent, string name, Item item)
    {
        GltfNode node = parent.CreateNode(name);
        node.LocalTransform = new AffineTransform(ScaleOf(item), RotationOf(item), Vector(item.Position));
        return node;
    }

    /// <summary>Adds one node for many items of one prop.</summary>
    void AddInstances(string name, Item[] items)
    {
        Vector3[] positions = Array.ConvertAll(items, item => Vector(item.Position));
        Quaternion[] rotations = Array.ConvertAll(items, RotationOf);
        Vector3[] scales = Array.ConvertAll(items, ScaleOf);

        GltfNode node = AddModel(root, Unreserved(name), AtOrigin(items[0].Prop), finish: null);
        MeshGpuInstancing instancing = node.UseGpuInstancing();
        instancing.SetAccessor("TRANSLATION", Accessors.ForInstances(model, positions, DimensionType.VEC3));
        instancing.SetAccessor("ROTATION", Accessors.ForInstances(model, rotations, DimensionType.VEC4));
        instancing.SetAccessor("SCALE", Accessors.ForInstances(model, scales, DimensionType.VEC3));
    }

    /// <summary>A name for a node that is no item, so that a game can find each item and way by its id.</summary>
    string Unreserved(string name)
    {
        while (reservedNames.Contains(name))
            name += "'";
        return JsonText.Printable(name);
    }

    byte[] ToBytes()
    {
        var settings = new WriteSettings { Validation = ValidationMode.Skip };
        ReadOnlySpan<byte> glb = model.WriteGLB(settings);
        return materials.IsEmpty && lights.IsEmpty ? glb.ToArray() : GlbLayout.WithJson(glb, WithWhatIsCarried);
    }

    string WithWhatIsCarried(string json)
    {
        JsonObject document = JsonNode.Parse(json)!.AsObject();
        materials.WriteInto(document);
        lights.WriteInto(document);
        return document.ToJsonString();
    }
}
