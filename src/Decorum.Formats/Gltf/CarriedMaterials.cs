using System.Text.Json;
using System.Text.Json.Nodes;
using SharpGLTF.Schema2;
using Texture = Decorum.Formats.Meshes.Texture;

namespace Decorum.Formats.Gltf;

/// <summary>
/// Copies the materials of models into the JSON of a file that is being written, with their extensions and textures.
/// That is done on the JSON since the library drops the extensions that it does not know.
/// </summary>
internal sealed class CarriedMaterials(ModelRoot model)
{
    const string Glossiness = "KHR_materials_pbrSpecularGlossiness";
    const string Transform = "KHR_texture_transform";

    /// <summary>Each gives a texture a picture in a format that not every program reads.</summary>
    static readonly string[] PictureExtensions = ["KHR_texture_basisu", "EXT_texture_webp", "MSFT_texture_dds"];

    readonly Dictionary<int, JsonObject> materialsByIndex = [];
    readonly Dictionary<Texture, int> imageIndices = [];
    readonly SortedSet<string> extensionsUsed = new(StringComparer.Ordinal);

    /// <summary>Each without its sampler, and that. The library numbers its own first.</summary>
    readonly List<(string Texture, string? Sampler)> textures = [];

    /// <summary>Whatever names a texture, by its place in the list above.</summary>
    readonly List<(JsonObject Use, int Texture)> uses = [];

    public bool IsEmpty => materialsByIndex.Count == 0;

    /// <param name="index">Of the material that it is to replace.</param>
    /// <param name="original">What is copied.</param>
    /// <param name="uvSets">How many sets of coordinates the mesh has. A texture that needs more is left out.</param>
    public void Add(int index, ImportedMaterial original, int uvSets)
    {
        JsonObject material = JsonLists.Parse(original.Json) as JsonObject ?? [];
        // Other extensions name things of the file by indices, which mean nothing in this one.
        KeepExtensions(material, name => name.Contains("_materials_") && !original.IsConverted);
        AddPlainFallback(material);
        CopyTextures(material, original, uvSets);
        materialsByIndex[index] = material;
    }

    public void WriteInto(JsonObject root)
    {
        int[] placed = [.. textures.Select(Place)];
        foreach (var (use, texture) in uses)
            use["index"] = placed[texture];
        foreach (var (index, material) in materialsByIndex)
            root["materials"]![index] = material;
        foreach (string extension in extensionsUsed)
            JsonLists.Use(root, "extensionsUsed", JsonText.Quote(extension));

        int Place((string Texture, string? Sampler) copy)
        {
            JsonNode texture = JsonNode.Parse(copy.Texture)!;
            if (copy.Sampler is not null)
                texture["sampler"] = JsonLists.Use(root, "samplers", copy.Sampler);
            return JsonLists.Append(root, "textures", texture);
        }
    }

    /// <summary>Few programs still read specular-glossiness, and the rest would show bare metal.</summary>
    static void AddPlainFallback(JsonObject material)
    {
        if (
            material["extensions"]?[Glossiness] is not JsonObject glossy
            || material.ContainsKey("pbrMetallicRoughness")
        )
            return;
        var plain = new JsonObject { ["metallicFactor"] = 0 };
        if (glossy["diffuseFactor"] is { } colour)
            plain["baseColorFactor"] = colour.DeepClone();
        if (glossy["diffuseTexture"] is { } texture)
            plain["baseColorTexture"] = texture.DeepClone();
        material["pbrMetallicRoughness"] = plain;
    }

    /// <summary>An index under a key, if it is one of a list of some length.</summary>
    static int? IndexAt(JsonNode? owner, string key, int count)
    {
        int index = -1;
        bool isWhole = (owner as JsonObject)?[key] is JsonValue value && value.TryGetValue(out index);
        return isWhole && index >= 0 && index < count ? index : null;
    }

    static int UvSetOf(JsonObject use) =>
        IndexAt((use["extensions"] as JsonObject)?[Transform], "texCoord", int.MaxValue)
        ?? IndexAt(use, "texCoord", int.MaxValue)
        ?? 0;

    void KeepExtensions(JsonObject owner, Func<string, bool> isKept)
    {
        JsonObject extensions = owner["extensions"] as JsonObject ?? [];
        foreach (string name in extensions.Select(entry => entry.Key).Where(name => !isKept(name)).ToList())
            extensions.Remove(name);
        extensionsUsed.UnionWith(extensions.Select(entry => entry.Key));
        if (extensions.Count == 0)
            owner.Remove("extensions");
    }

    /// <summary>In glTF and all its extensions, the key of a use of a texture ends in that word.</summary>
    void CopyTextures(JsonObject owner, ImportedMaterial original, int uvSets)
    {
        foreach (var (key, value) in owner.Where(entry => entry.Key != "extras").ToList())
        {
            if (value is not JsonObject inner)
                continue;
            if (!key.EndsWith("Texture", StringComparison.Ordinal))
                CopyTextures(inner, original, uvSets);
            else if (UvSetOf(inner) >= uvSets || !TryCopyTexture(inner, original))
                owner.Remove(key);
        }
    }

    bool TryCopyTexture(JsonObject use, ImportedMaterial original)
    {
        if (IndexAt(use, "index", original.Textures.Length) is not { } index)
            return false;
        var texture = JsonLists.Parse(original.Textures[index].GetRawText()) as JsonObject;
        if (WithOwnImages(texture, original) is not { } copy)
            return false;

        JsonElement? sampler = IndexAt(texture, "sampler", original.Samplers.Length) is { } at
            ? original.Samplers[at]
            : null;
        (string, string?) entry = (copy.ToJsonString(), sampler?.GetRawText());
        if (!textures.Contains(entry))
            textures.Add(entry);
        uses.Add((use, textures.IndexOf(entry)));
        KeepExtensions(use, name => name == Transform);
        return true;
    }

    /// <summary>
    /// A texture with its pictures in this file. It always has a PNG or a JPEG, since a program refuses the whole of a
    /// file that requires a format which it lacks.
    /// </summary>
    JsonObject? WithOwnImages(JsonObject? texture, ImportedMaterial original)
    {
        Texture? plain = ImageOf(texture);
        JsonObject extensions = [];
        foreach (string name in PictureExtensions)
        {
            if (ImageOf((texture?["extensions"] as JsonObject)?[name]) is not { } special)
                continue;
            extensions[name] = new JsonObject { ["source"] = IndexOf(special) };
            extensionsUsed.Add(name);
            plain ??= special;
        }
        if (plain is null)
            return null;

        var copy = new JsonObject { ["source"] = IndexOf(plain.AsPngOrJpeg) };
        if (extensions.Count > 0)
            copy["extensions"] = extensions;
        return copy;

        Texture? ImageOf(JsonNode? owner) =>
            IndexAt(owner, "source", original.Images.Count) is { } source ? original.Images[source].Value : null;
    }

    int IndexOf(Texture image)
    {
        if (!imageIndices.TryGetValue(image, out int index))
            imageIndices[image] = index = model.UseImage(image.Bytes).LogicalIndex;
        return index;
    }
}
