using System.Numerics;
using SharpGLTF.Schema2;
using static Decorum.Formats.Meshes.Singles;
using Part = Decorum.Formats.Meshes.MeshPart;

namespace Decorum.Formats.Gltf;

/// <summary>Writes binary glTF. Items of one prop share a mesh, and its finishes share their vertices.</summary>
internal sealed class GlbWriter
{
    readonly ModelRoot model = ModelRoot.CreateModel();
    readonly MaterialTable materials;
    readonly Dictionary<(string, string?), SharpGLTF.Schema2.Mesh> meshes = [];
    readonly Dictionary<Vec3[], (Accessor Indices, List<(string, Accessor)> Attributes)> vertices = [];
    readonly SharpGLTF.Schema2.Scene root;

    GlbWriter()
    {
        (materials, root) = (new MaterialTable(model), model.UseScene("scene"));
        (model.DefaultScene, model.Asset.Generator) = (root, "Decorum");
    }

    /// <param name="scene">Its outdoor items are instanced on the GPU.</param>
    /// <param name="scenery">Meshes that are not items, such as terrain, each with its name and the origin that it is measured from.</param>
    /// <param name="outside">The paint of the outer faces of walls.</param>
    public static byte[] Write(
        Scenes.Scene scene,
        IEnumerable<(string Name, Vec2 Origin, Part[] Parts)>? scenery = null,
        Paint? outside = null
    )
    {
        var writer = new GlbWriter();
        // Names are kept apart from the ids of items, which hold no colon unless the room's does.
        HashSet<string> ids = [.. scene.Items.Select(item => item.Id)];
        ILookup<string?, Item> byRoom = scene.Items.ToLookup(item => item.Room);
        foreach (SceneRoom room in scene.Rooms)
        {
            SharpGLTF.Schema2.Node group = writer.root.CreateNode(Free(room.Room.Id));
            Vec2 origin = room.Room.Outline[0];
            foreach (
                var (name, parts) in new[]
                {
                    ("floor", Shell.Floor(room, scene.WallThickness, origin)),
                    ("walls", Shell.Walls(room, scene.WallThickness, origin, null, outside)),
                }
            )
                writer.Add(group.CreateNode(Free($"{room.Room.Id}:{name}")), origin, parts);
            foreach (Item item in byRoom[room.Room.Id])
                writer.Add(group.CreateNode(JsonText.Printable(item.Id)), item, room.Finish);
        }
        foreach (var (name, origin, parts) in scenery ?? [])
            writer.Add(writer.root.CreateNode(Free(name)), origin, parts);
        foreach (var same in byRoom[null].GroupBy(item => item.Prop.FullName))
            writer.Add(writer.root.CreateNode(Free($"all:{same.Key}")), [.. same]);
        return writer.Bytes();

        string Free(string name) => ids.Contains(name) ? Free(name + "'") : JsonText.Printable(name);
    }

    /// <summary>One prop alone, as its model file would be.</summary>
    public static byte[] Write(Prop prop, Finish? finish)
    {
        var writer = new GlbWriter();
        writer.Add(
            writer.root.CreateNode(JsonText.Printable(prop.Name)),
            new Item("", prop, default, Quat.Identity) { Scale = 1 },
            finish
        );
        return writer.Bytes();
    }

    byte[] Bytes() =>
        model.WriteGLB(new WriteSettings { Validation = SharpGLTF.Validation.ValidationMode.Skip }).AsSpan().ToArray();

    void Add(SharpGLTF.Schema2.Node node, Item item, Finish? finish)
    {
        Meshes.Mesh look = Meshes.Mesh.Of(item.Prop);
        Quat turn = item.Rotation.Unit;
        finish =
            look.TakesFinish && look.Parts.Any(part => finish?.Paint.ContainsKey(part.Paint.Name) == true)
                ? finish
                : null;
        node.LocalTransform = new SharpGLTF.Transforms.AffineTransform(
            new Vector3((float)item.Scale),
            new Quaternion((float)turn.X, (float)turn.Y, (float)turn.Z, (float)turn.W),
            Vector(item.Position)
        );
        node.Mesh = meshes.TryGetValue((item.Prop.FullName, finish?.Name), out var known)
            ? known
            : meshes[(item.Prop.FullName, finish?.Name)] = Mesh(
                item.Prop.FullName,
                look.Parts.Select(part => (part, look.PaintOf(part, finish)))
            );
    }

    void Add(SharpGLTF.Schema2.Node node, Vec2 origin, Part[] parts) =>
        (node.LocalTransform, node.Mesh) = (
            new(Quaternion.Identity, Vector(origin.AtHeight(0))),
            Mesh(node.Name, parts.Select(part => (part, part.Paint)))
        );

    void Add(SharpGLTF.Schema2.Node node, Item[] instances)
    {
        Add(node, new Item("", instances[0].Prop, default, Quat.Identity) { Scale = 1 }, null);
        MeshGpuInstancing instancing = node.UseGpuInstancing();
        instancing.SetAccessor(
            "TRANSLATION",
            Floats(Array.ConvertAll(instances, item => Vector(item.Position)), DimensionType.VEC3, null)
        );
        instancing.SetAccessor(
            "ROTATION",
            Floats(
                Array.ConvertAll(instances, item =>
                    item.Rotation.Unit is var q ? new Vector4((float)q.X, (float)q.Y, (float)q.Z, (float)q.W) : default
                ),
                DimensionType.VEC4,
                null
            )
        );
        instancing.SetAccessor(
            "SCALE",
            Floats(Array.ConvertAll(instances, item => new Vector3((float)item.Scale)), DimensionType.VEC3, null)
        );
    }

    SharpGLTF.Schema2.Mesh Mesh(string name, IEnumerable<(Part Part, Paint Paint)> parts)
    {
        SharpGLTF.Schema2.Mesh mesh = model.CreateMesh(JsonText.Printable(name));
        foreach (var (part, paint) in parts.Where(pair => pair.Part.Corners.Length > 0))
        {
            MeshPrimitive primitive = mesh.CreatePrimitive();
            var (indices, attributes) = vertices.TryGetValue(part.Corners, out var known)
                ? known
                : vertices[part.Corners] = Weld(part);
            primitive.Material = materials.Of(paint, part.Uvs is not null);
            primitive.SetIndexAccessor(indices);
            foreach (var (attribute, accessor) in attributes)
                primitive.SetVertexAccessor(attribute, accessor);
        }
        return mesh;
    }

    (Accessor, List<(string, Accessor)>) Weld(Part part)
    {
        var welded = new Welded(part);
        uint[] indices = welded.Indices;
        List<(string, Accessor)> attributes =
        [
            ("POSITION", Floats(welded.Positions, DimensionType.VEC3)),
            ("NORMAL", Floats(welded.Normals, DimensionType.VEC3)),
        ];
        if (welded.Uvs is not null)
            attributes.Add(("TEXCOORD_0", Floats(welded.Uvs, DimensionType.VEC2)));
        if (welded.Tints is not null)
            attributes.Add(("COLOR_0", Floats(welded.Tints, DimensionType.VEC3)));
        bool small = welded.Positions.Length < ushort.MaxValue;
        Accessor order = model.CreateAccessor();
        order.SetIndexData(
            small
                ? View(Array.ConvertAll(indices, index => (ushort)index), BufferMode.ELEMENT_ARRAY_BUFFER)
                : View(indices, BufferMode.ELEMENT_ARRAY_BUFFER),
            0,
            indices.Length,
            small ? IndexEncodingType.UNSIGNED_SHORT : IndexEncodingType.UNSIGNED_INT
        );
        return (order, attributes);
    }

    Accessor Floats<T>(T[] values, DimensionType dimensions, BufferMode? mode = BufferMode.ARRAY_BUFFER)
        where T : struct
    {
        Accessor accessor = model.CreateAccessor();
        accessor.SetData(
            View(values, mode),
            0,
            values.Length,
            new SharpGLTF.Memory.AttributeFormat(dimensions, EncodingType.FLOAT)
        );
        return accessor;
    }

    BufferView View<T>(T[] values, BufferMode? mode)
        where T : struct =>
        model.UseBufferView(
            System.Runtime.InteropServices.MemoryMarshal.AsBytes(values.AsSpan()).ToArray(),
            0,
            null,
            0,
            mode
        );
}
