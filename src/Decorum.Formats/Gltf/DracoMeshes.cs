using System.Text;
using Decorum.Formats.Converters;
using SharpGLTF.Schema2;
using SharpGLTF.Validation;
using static Decorum.Formats.Documents.JsonText;
using Node = Decorum.Documents.Node;

namespace Decorum.Formats.Gltf;

/// <summary>
/// Has Assimp unpack the primitives that Draco compresses. It is given a file with nothing but those, each in a node of
/// its own, so that the model's nodes, materials and lights stay as they are.
/// </summary>
internal sealed class DracoMeshes
{
    public const string Extension = "KHR_draco_mesh_compression";

    readonly GltfFile file;
    readonly List<string> buffers = [];
    readonly List<string> views = [];
    readonly List<string> accessors = [];
    readonly List<string> meshes = [];

    DracoMeshes(GltfFile file) => this.file = file;

    /// <summary>For each compressed primitive, one that has its triangles.</summary>
    public static Dictionary<MeshPrimitive, MeshPrimitive> Unpack(GltfFile file, string path)
    {
        var packed = new DracoMeshes(file);
        List<MeshPrimitive> primitives = [];
        foreach (MeshPrimitive primitive in file.Model.LogicalMeshes.SelectMany(mesh => mesh.Primitives))
        {
            Node mesh = file.Root.All("meshes")[primitive.LogicalParent.LogicalIndex];
            if (packed.TryAdd(mesh.All("primitives")[primitive.LogicalIndex]))
                primitives.Add(primitive);
        }
        if (primitives.Count == 0)
            return [];

        var conversion = new Conversion(path, Encoding.UTF8.GetBytes(packed.ToJson()), [Converter.Assimp])
        {
            ContentName = "packed.gltf",
            Need = $"it is compressed with Draco ({Extension})",
            ByHand = $"npx @gltf-transform/cli copy \"{path}\" \"{Path.ChangeExtension(path, null)}-plain.glb\"",
        };
        var settings = new ReadSettings { Validation = ValidationMode.Skip };
        ModelRoot plain = ModelRoot.ParseGLB(conversion.Run().Glb, settings);
        var byName = plain.LogicalNodes.Where(node => node.Mesh is not null).ToDictionary(node => node.Name);
        return Enumerable
            .Range(0, primitives.Count)
            .ToDictionary(index => primitives[index], index => byName[NodeName(index)].Mesh.Primitives[0]);
    }

    static string NodeName(int index) => Invariant($"primitive-{index}");

    /// <summary>Assimp gives joints back only with their skin.</summary>
    static bool IsKept(Entry attribute) =>
        attribute.Key.Split('_')[0] is "POSITION" or "NORMAL" or "TEXCOORD" or "COLOR";

    static string Inline(ArraySegment<byte> bytes) =>
        Quote("data:application/octet-stream;base64," + Convert.ToBase64String(bytes));

    bool TryAdd(Node primitive)
    {
        if (primitive["extensions"]?[Extension] is not { } draco)
            return false;
        Entry[] kept = [.. draco.Need("attributes").Entries.Where(IsKept)];
        string ids = Map([.. kept.Select(id => (id.Key, (string?)Number(id.Value.Number)))]);
        string compression = Map(("bufferView", AddView(draco.Need("bufferView"))), ("attributes", ids));

        Node own = primitive.Need("attributes");
        string copy = Map(
            ("attributes", Map([.. kept.Select(id => (id.Key, (string?)AddAttribute(own.Need(id.Key))))])),
            ("indices", primitive["indices"] is { } indices ? AddIndices(indices, own.Need("POSITION")) : null),
            ("extensions", Map((Extension, compression)))
        );
        meshes.Add(Map(("primitives", $"[{copy}]")));
        return true;
    }

    string AddView(Node index)
    {
        ArraySegment<byte> bytes = GltfFile.At(file.Model.LogicalBufferViews, index).Content;
        buffers.Add(Map(("uri", Inline(bytes)), ("byteLength", Number(bytes.Count))));
        views.Add(Map(("buffer", Number(buffers.Count - 1)), ("byteLength", Number(bytes.Count))));
        return Number(views.Count - 1);
    }

    Node AccessorAt(Node index) => GltfFile.At(file.Root.All("accessors"), index);

    string AddAttribute(Node index) => AddAccessor(AccessorAt(index), AccessorAt(index).Need("componentType").Number);

    /// <summary>Assimp 5.2 loses indices of 32 bits, so they are asked for in 16 wherever those are enough.</summary>
    string AddIndices(Node index, Node positions)
    {
        bool areFew = AccessorAt(positions).Need("count").Number <= ushort.MaxValue;
        return AddAccessor(AccessorAt(index), (int)(areFew ? EncodingType.UNSIGNED_SHORT : EncodingType.UNSIGNED_INT));
    }

    string AddAccessor(Node accessor, double componentType)
    {
        accessors.Add(
            Map(
                ("componentType", Number(componentType)),
                ("count", Number(accessor.Need("count").Whole(0, 3 * Limits.Triangles))),
                ("type", Quote(accessor.Need("type").Text)),
                ("normalized", Flag(accessor["normalized"]?.Flag ?? false))
            )
        );
        return Number(accessors.Count - 1);
    }

    string ToJson()
    {
        int[] indices = [.. Enumerable.Range(0, meshes.Count)];
        return Map(
            ("asset", Map(("version", Quote("2.0")))),
            ("extensionsUsed", List([Extension], Quote)),
            ("extensionsRequired", List([Extension], Quote)),
            ("scene", Number(0)),
            ("scenes", $"[{Map(("nodes", List(indices, index => Number(index))))}]"),
            ("nodes", List(indices, index => Map(("name", Quote(NodeName(index))), ("mesh", Number(index))))),
            ("meshes", List(meshes, json => json)),
            ("accessors", List(accessors, json => json)),
            ("bufferViews", List(views, json => json)),
            ("buffers", List(buffers, json => json))
        );
    }
}
