using System.Numerics;
using System.Text.Json;
using SharpGLTF.Schema2;
using GltfMaterial = SharpGLTF.Schema2.Material;
using Texture = Decorum.Formats.Meshes.Texture;

namespace Decorum.Formats.Gltf;

/// <summary>The paints and the lights of a glTF file.</summary>
internal sealed class GltfLooks
{
    public const string LightsExtension = "KHR_lights_punctual";

    readonly JsonElement[] materials;
    readonly JsonElement[] textures;
    readonly JsonElement[] samplers;
    readonly Lazy<Texture>[] images;
    readonly bool isConverted;
    readonly Dictionary<int, Paint> paintsByMaterial = [];

    public GltfLooks(JsonElement json, ModelRoot model, bool isConverted)
    {
        this.isConverted = isConverted;
        materials = ListAt(json, "materials");
        textures = ListAt(json, "textures");
        samplers = ListAt(json, "samplers");
        images = [.. model.LogicalImages.Select(image => image.Content.Content).Select(Shared)];
        Lights = [.. ListAt(json, "extensions", LightsExtension, "lights").Select(light => light.GetRawText())];

        static Lazy<Texture> Shared(ReadOnlyMemory<byte> bytes) => new(() => Texture.Shared(bytes.Span));
    }

    /// <summary>The JSON of each.</summary>
    public string[] Lights { get; }

    /// <summary>The older specular-glossiness materials call it "Diffuse".</summary>
    public static MaterialChannel? ColourChannel(GltfMaterial? material) =>
        material?.FindChannel("BaseColor") ?? material?.FindChannel("Diffuse");

    public Paint PaintOf(GltfMaterial? material)
    {
        const int NoMaterial = -1;
        int index = material?.LogicalIndex ?? NoMaterial;
        if (!paintsByMaterial.TryGetValue(index, out Paint? paint))
            paintsByMaterial[index] = paint = ToPaint(material);
        return paint;
    }

    /// <summary>Copied, so that the rest of the document can be let go.</summary>
    static JsonElement[] ListAt(JsonElement json, params string[] keys)
    {
        foreach (string key in keys)
        {
            if (json.ValueKind != JsonValueKind.Object || !json.TryGetProperty(key, out json))
                return [];
        }
        return json.ValueKind == JsonValueKind.Array ? [.. json.Clone().EnumerateArray()] : [];
    }

    Paint ToPaint(GltfMaterial? material)
    {
        MaterialChannel? channel = ColourChannel(material);
        Vector4 colour = channel?.Color ?? Vector4.One;
        // Where there are two, the fallback is the one that can surely be decoded.
        Image? image = channel?.Texture?.FallbackImage ?? channel?.Texture?.PrimaryImage;
        return new Paint(material?.Name ?? "material", Rgb.FromLinear(new Vec3(colour.X, colour.Y, colour.Z)))
        {
            Texture = image is null ? null : images[image.LogicalIndex].Value,
            Opacity = material?.Alpha == AlphaMode.BLEND ? colour.W : 1,
            Original = material is null ? null : Imported(material.LogicalIndex),
        };
    }

    ImportedMaterial Imported(int index) =>
        new(materials[index].GetRawText(), textures, samplers, images) { IsConverted = isConverted };
}
