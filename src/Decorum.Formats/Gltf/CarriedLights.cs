using System.Numerics;
using System.Text.Json.Nodes;
using SharpGLTF.Transforms;
using GltfNode = SharpGLTF.Schema2.Node;

namespace Decorum.Formats.Gltf;

/// <summary>Copies the lights of models into a file that is being written.</summary>
internal sealed class CarriedLights
{
    readonly List<(int Node, string Json)> lights = [];

    public bool IsEmpty => lights.Count == 0;

    /// <param name="node">An empty node under that of the light's model.</param>
    /// <param name="light">What it is to be.</param>
    public void Add(GltfNode node, ModelLight light)
    {
        node.LocalTransform = new AffineTransform(Aimed(light.Frame.Z), Singles.Vector(light.Frame.Origin));
        lights.Add((node.LogicalIndex, light.Json));
    }

    public void WriteInto(JsonObject root)
    {
        if (IsEmpty)
            return;
        JsonObject described = [];
        foreach (var (node, json) in lights)
        {
            int index = JsonLists.Use(described, "lights", json);
            Extend(root["nodes"]![node]!, new JsonObject { ["light"] = index });
        }
        Extend(root, described);
        JsonLists.Use(root, "extensionsUsed", JsonText.Quote(GltfLooks.LightsExtension));
    }

    static void Extend(JsonNode owner, JsonObject value) =>
        (owner["extensions"] ??= new JsonObject())[GltfLooks.LightsExtension] = value;

    /// <summary>A turn that takes +Z to a direction. A light is the same all round that axis.</summary>
    static Quaternion Aimed(Vec3 back)
    {
        var halfWay = new Quaternion((float)-back.Y, (float)back.X, 0, (float)(back.Length + back.Z));
        bool isTurnedRightRound = !(halfWay.Length() > 0);
        return isTurnedRightRound ? new Quaternion(0, 1, 0, 0) : Quaternion.Normalize(halfWay);
    }
}
