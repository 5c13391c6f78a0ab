using System.Numerics;
using SharpGLTF.Schema2;
using GltfMaterial = SharpGLTF.Schema2.Material;

namespace Decorum.Formats.Gltf;

/// <summary>The materials of a glTF file that is being written. An imported model's are carried whole.</summary>
internal sealed class MaterialTable(ModelRoot model, CarriedMaterials carried)
{
    /// <summary>Nearly matt, as wood, cloth and plaster are.</summary>
    const float Roughness = 0.85f;

    readonly Dictionary<(Paint Paint, int UvSets), GltfMaterial> materials = [];

    /// <param name="paint">What it looks like.</param>
    /// <param name="uvSets">How many sets of coordinates the mesh has. With none, it can have no textures.</param>
    public GltfMaterial Of(Paint paint, int uvSets)
    {
        if (materials.TryGetValue((paint, uvSets), out GltfMaterial? known))
            return known;

        GltfMaterial material = model.CreateMaterial(JsonText.Printable(paint.Name));
        materials[(paint, uvSets)] = material;
        if (paint.Original is { } original)
            carried.Add(material.LogicalIndex, original, uvSets);
        else
            Describe(material, paint, hasUvs: uvSets > 0);
        return material;
    }

    void Describe(GltfMaterial material, Paint paint, bool hasUvs)
    {
        material.InitializePBRMetallicRoughness();
        material.Alpha = paint.Opacity < 1 ? AlphaMode.BLEND : AlphaMode.OPAQUE;
        Vector3 light = Singles.Vector(paint.Colour.Linear);
        MaterialChannel baseColour = material.FindChannel("BaseColor")!.Value;
        baseColour.Color = new Vector4(light, (float)paint.Opacity);
        if (hasUvs && paint.Texture is { } texture)
            baseColour.SetTexture(0, model.UseImage(texture.AsPngOrJpeg.Bytes));

        MaterialChannel surface = material.FindChannel("MetallicRoughness")!.Value;
        surface.SetFactor("MetallicFactor", 0);
        surface.SetFactor("RoughnessFactor", Roughness);
        if (paint.Glows && material.FindChannel("Emissive") is { } glow)
            glow.Color = new Vector4(light, 1);
    }
}
