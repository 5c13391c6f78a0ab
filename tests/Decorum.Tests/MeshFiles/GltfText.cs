using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;

namespace Decorum.Tests;

/// <summary>Writes a glTF file by hand, as the specification has it, with no help from the product's library.</summary>
sealed class GltfText
{
    public const int Floats = 5126;
    public const int Bytes = 5121;
    public const int Shorts = 5122;

    /// <summary>A cube from -1 to 1, with its faces outwards. The bits of a corner's index choose X, Y and Z.</summary>
    static readonly byte[] CubeCorners =
    [
        .. new[] { "0462", "1375", "0154", "2673", "0231", "4576" }.SelectMany(face =>
            new[] { 0, 1, 2, 0, 2, 3 }.Select(corner => (byte)(face[corner] - '0'))
        ),
    ];

    readonly List<byte> data = [];

    /// <summary>Mesh 0 is a cube of two units, as Blender's is.</summary>
    public GltfText()
    {
        float[] vertices = [.. Enumerable.Range(0, 24).Select(i => ((i / 3) >> (i % 3) & 1) * 2f - 1)];
        AddMesh(
            AddAccessor(vertices, Floats, "VEC3", 8),
            $"\"indices\": {AddAccessor(CubeCorners, Bytes, "SCALAR", 36)}"
        );
    }

    public JsonObject Root { get; } = JsonNode.Parse("""{"asset": {"version": "2.0"}}""").AsObject();

    /// <summary>The node of a box between two corners.</summary>
    public static string Box(string name, Vec3 min, Vec3 max, string more = "")
    {
        string middle = JsonText.Point((min + max) * 0.5);
        string half = JsonText.Point((max - min) * 0.5);
        string rest = more == "" ? "" : ", " + more;
        string quoted = JsonText.Quote(name);
        return $$"""{"name": {{quoted}}, "mesh": 0, "translation": {{middle}}, "scale": {{half}}{{rest}}}""";
    }

    /// <summary>Adds to one of the file's lists, and returns the index there.</summary>
    public int Add(string list, string json)
    {
        JsonArray items = (Root[list] ??= new JsonArray()).AsArray();
        items.Add(JsonNode.Parse(json));
        return items.Count - 1;
    }

    public GltfText With(params string[] nodes)
    {
        foreach (string node in nodes)
            Add("nodes", node);
        return this;
    }

    public int AddView<T>(T[] values)
        where T : struct
    {
        int offset = data.Count;
        data.AddRange(MemoryMarshal.AsBytes(values.AsSpan()));
        int view = Add(
            "bufferViews",
            $$"""{"buffer": 0, "byteOffset": {{offset}}, "byteLength": {{data.Count - offset}}}"""
        );
        data.AddRange(new byte[-data.Count & 3]);
        return view;
    }

    public int AddAccessor<T>(T[] values, int component, string type, int count, string more = "")
        where T : struct =>
        Add(
            "accessors",
            $$"""
            {"bufferView": {{AddView(values)}}, "componentType": {{component}},
             "type": "{{type}}", "count": {{count}}{{more}}}
            """
        );

    public int AddMesh(int positions, string more = "\"mode\": 4", string attributes = "") =>
        Add("meshes", $$"""{"primitives": [{"attributes": {"POSITION": {{positions}}{{attributes}}}, {{more}}}]}""");

    public string ToJson()
    {
        string address = "data:application/octet-stream;base64," + Convert.ToBase64String([.. data]);
        Root["buffers"] = new JsonArray(new JsonObject { ["byteLength"] = data.Count, ["uri"] = address });
        return Root.ToJsonString();
    }

    public byte[] ToGlb()
    {
        Root["buffers"] = new JsonArray(new JsonObject { ["byteLength"] = data.Count });
        byte[] json = Encoding.UTF8.GetBytes(Root.ToJsonString());
        json = [.. json, .. Enumerable.Repeat((byte)' ', -json.Length & 3)];
        return
        [
            .. "glTF"u8,
            .. BitConverter.GetBytes(2),
            .. BitConverter.GetBytes(28 + json.Length + data.Count),
            .. BitConverter.GetBytes(json.Length),
            .. "JSON"u8,
            .. json,
            .. BitConverter.GetBytes(data.Count),
            .. "BIN\0"u8,
            .. data,
        ];
    }
}
