using System.Numerics;
using SharpGLTF.Schema2;
using SharpGLTF.Transforms;
using SharpGLTF.Validation;
using static Decorum.Formats.Meshes.Singles;
using GltfNode = SharpGLTF.Schema2.Node;
using GltfScene = SharpGLTF.Schema2.Scene;
using Scene = Decorum.Scenes.Scene;

namespace Decorum.Formats.Gltf;

/// <summary>Writes binary glTF, with a node for each room and under it one for each of its items.</summary>
internal sealed class GlbWriter
{
    readonly ModelRoot model = ModelRoot.CreateModel();
    readonly GltfScene root;
    readonly MeshTable meshes;
    readonly HashSet<string> itemIds;

    GlbWriter(IEnumerable<Item> items)
    {
        itemIds = [.. items.Select(item => item.Id)];
        meshes = new MeshTable(model);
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
        ILookup<string?, Item> itemsByRoom = scene.Items.ToLookup(item => item.Room);
        foreach (SceneRoom room in scene.Rooms)
            writer.AddRoom(room, itemsByRoom[room.Room.Id], scene.WallThickness, outside);
        foreach (var (name, origin, parts) in scenery ?? [])
            writer.AddScenery(writer.root, name, origin, parts);
        foreach (IGrouping<string, Item> sameProp in itemsByRoom[null].GroupBy(item => item.Prop.FullName))
            writer.AddInstances($"all:{sameProp.Key}", [.. sameProp]);
        return writer.ToBytes();
    }

    /// <summary>One prop alone, as its model file would be.</summary>
    public static byte[] Write(Prop prop, Finish? finish)
    {
        var writer = new GlbWriter(items: []);
        writer.AddItem(writer.root, JsonText.Printable(prop.Name), AtOrigin(prop), finish);
        return writer.ToBytes();
    }

    static Item AtOrigin(Prop prop) => new("", prop, default, Quat.Identity) { Scale = 1 };

    static Quaternion RotationOf(Item item)
    {
        Quat unit = item.Rotation.Unit;
        return new Quaternion((float)unit.X, (float)unit.Y, (float)unit.Z, (float)unit.W);
    }

    static Vector3 ScaleOf(Item item) => new((float)item.Scale);

    void AddRoom(SceneRoom room, IEnumerable<Item> items, double wallThickness, Paint? outside)
    {
        string id = room.Room.Id;
        GltfNode group = root.CreateNode(UnlikeAnyItem(id));
        // Measured from a corner of its own, a room far from the origin keeps its detail in single precision.
        Vec2 origin = room.Room.Outline[0];
        AddScenery(group, $"{id}:floor", origin, Shell.Floor(room, wallThickness, origin));
        AddScenery(group, $"{id}:walls", origin, Shell.Walls(room, wallThickness, origin, outside: outside));
        foreach (Item item in items)
            AddItem(group, JsonText.Printable(item.Id), item, room.Finish);
    }

    void AddScenery(IVisualNodeContainer parent, string name, Vec2 origin, MeshPart[] parts)
    {
        GltfNode node = parent.CreateNode(UnlikeAnyItem(name));
        node.LocalTransform = new AffineTransform(Quaternion.Identity, Vector(origin.AtHeight(0)));
        node.Mesh = meshes.Add(node.Name, parts);
    }

    GltfNode AddItem(IVisualNodeContainer parent, string name, Item item, Finish? finish)
    {
        GltfNode node = parent.CreateNode(name);
        node.LocalTransform = new AffineTransform(ScaleOf(item), RotationOf(item), Vector(item.Position));
        node.Mesh = meshes.Of(item.Prop, finish);
        return node;
    }

    /// <summary>Adds one node for many items of one prop.</summary>
    void AddInstances(string name, Item[] items)
    {
        Vector3[] positions = Array.ConvertAll(items, item => Vector(item.Position));
        Quaternion[] rotations = Array.ConvertAll(items, RotationOf);
        Vector3[] scales = Array.ConvertAll(items, ScaleOf);

        GltfNode node = AddItem(root, UnlikeAnyItem(name), AtOrigin(items[0].Prop), finish: null);
        MeshGpuInstancing instancing = node.UseGpuInstancing();
        instancing.SetAccessor("TRANSLATION", Accessors.ForInstances(model, positions, DimensionType.VEC3));
        instancing.SetAccessor("ROTATION", Accessors.ForInstances(model, rotations, DimensionType.VEC4));
        instancing.SetAccessor("SCALE", Accessors.ForInstances(model, scales, DimensionType.VEC3));
    }

    /// <summary>A name for a node that is no item, so that a game can find each item by its id.</summary>
    string UnlikeAnyItem(string name)
    {
        while (itemIds.Contains(name))
            name += "'";
        return JsonText.Printable(name);
    }

    byte[] ToBytes()
    {
        var settings = new WriteSettings { Validation = ValidationMode.Skip };
        return model.WriteGLB(settings).AsSpan().ToArray();
    }
}
