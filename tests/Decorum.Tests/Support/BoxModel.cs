using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;

namespace Decorum.Tests;

/// <summary>Writes a glTF file of boxes, in the words of the specification and without the product's writer.</summary>
sealed class BoxModel
{
    const int Float = 5126;

    /// <summary>Of a box's corners, whose bits are their X, Y and Z, those of each triangle.</summary>
    const string Faces = "046062137175015054267273023031457476";

    readonly List<byte> buffer = [];

    public JsonObject Json { get; } = Parse("""{"asset": {"version": "2.0"}, "scenes": [{"nodes": []}]}""");

    public static JsonObject Parse(string json) => JsonNode.Parse(json).AsObject();

    /// <summary>Three corners for each triangle of a box that stands on a point.</summary>
    public static Vec3[] Corners(Vec3 size, Vec3 foot = default) =>
        [
            .. Faces
                .Select(digit => digit - '0')
                .Select(bits =>
                    foot + new Vec3(((bits & 1) - 0.5) * size.X, (bits >> 1 & 1) * size.Y, ((bits >> 2) - 0.5) * size.Z)
                ),
        ];

    /// <summary>Appends to a list at the top of the file, and returns the index.</summary>
    public int Add(string list, string json)
    {
        JsonArray items = (Json[list] ??= new JsonArray()).AsArray();
        items.Add(JsonNode.Parse(json));
        return items.Count - 1;
    }

    public int View(ReadOnlySpan<byte> bytes)
    {
        int view = Add(
            "bufferViews",
            $$"""{"buffer": 0, "byteOffset": {{buffer.Count}}, "byteLength": {{bytes.Length}}}"""
        );
        buffer.AddRange(bytes);
        buffer.AddRange(new byte[-bytes.Length & 3]);
        return view;
    }

    public int Accessor(string type, int count, byte[] bytes, int component)
    {
        string layout = $"\"componentType\": {component}, \"count\": {count}, \"type\": \"{type}\"";
        return Add("accessors", $$"""{"bufferView": {{View(bytes)}}, {{layout}} }""");
    }

    public int Floats(string type, int count, IEnumerable<double> values)
    {
        float[] singles = [.. values.Select(value => (float)value)];
        return Accessor(type, count, MemoryMarshal.AsBytes(singles.AsSpan()).ToArray(), Float);
    }

    public int Points(params Vec3[] points) =>
        Floats("VEC3", points.Length, points.SelectMany(p => new[] { p.X, p.Y, p.Z }));

    /// <summary>Adds the mesh of a box, and returns its index.</summary>
    public int Mesh(Vec3 size, Vec3 foot = default) =>
        Add("meshes", $$"""{"primitives": [{"attributes": {"POSITION": {{Points(Corners(size, foot))}} } }]}""");

    /// <summary>Adds a node to the scene or to a parent, and returns its index.</summary>
    public int Node(string name, int? mesh = null, Vec3 at = default, int? parent = null)
    {
        int node = Add("nodes", $$"""{"name": {{JsonText.Quote(name)}}, "translation": {{JsonText.Point(at)}}}""");
        if (mesh is not null)
            Json["nodes"][node]["mesh"] = mesh;
        JsonNode siblings = parent is { } index
            ? Json["nodes"][index]["children"] ??= new JsonArray()
            : Json["scenes"][0]["nodes"];
        siblings.AsArray().Add(node);
        return node;
    }

    public BoxModel With(string name, Vec3 size, Vec3 at = default, int? parent = null)
    {
        Node(name, Mesh(size), at, parent);
        return this;
    }

    /// <summary>As a .gltf whose buffer is within it.</summary>
    public byte[] ToBytes()
    {
        JsonObject whole = Json.DeepClone().AsObject();
        string uri = "data:application/octet-stream;base64," + Convert.ToBase64String([.. buffer]);
        JsonArray buffers = (whole["buffers"] ??= new JsonArray()).AsArray();
        buffers.Insert(0, Parse($$"""{"uri": "{{uri}}", "byteLength": {{buffer.Count}}}"""));
        return Encoding.UTF8.GetBytes(whole.ToJsonString());
    }
}
