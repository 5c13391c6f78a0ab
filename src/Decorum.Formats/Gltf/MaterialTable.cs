using System.Numerics;
using SharpGLTF.Schema2;
using GltfMaterial = SharpGLTF.Schema2.Material;

namespace Decorum.Formats.Gltf;

/// <summary>
/// The materials of a glTF file that is being written. An imported model's keep their factors and textures.
/// </summary>
internal sealed class MaterialTable(ModelRoot model)
{
    /// <summary>Nearly matt, as wood, cloth and plaster are.</summary>
    const float Roughness = 0.85f;

    readonly Dictionary<(Paint Paint, bool HasUvs), GltfMaterial> materials = [];

    /// <param name="paint">What it looks like.</param>
    /// <param name="hasUvs">The mesh has texture coordinates, without which it can have no textures.</param>
    public GltfMaterial Of(Paint paint, bool hasUvs)
    {
        if (!materials.TryGetValue((paint, hasUvs), out GltfMaterial? material))
        {
            material = Add(paint, hasUvs);
            materials[(paint, hasUvs)] = material;
        }
        return material;
    }

    GltfMaterial Add(Paint paint, bool hasUvs)
    {
        GltfMaterial material = model.CreateMaterial(JsonText.Printable(paint.Name));
        if (paint.Original?.Unlit == true)
            material.InitializeUnlit();
        else
            material.InitializePBRMetallicRoughness();
        SetFactors(material, paint);

        // An original's own base colour is copied below, with its texture and its sampler.
        bool originalHasBaseColour = paint.Original?.FindChannel("BaseColor") is not null;
        if (hasUvs && !originalHasBaseColour && paint.Texture is { } texture)
            material.FindChannel("BaseColor")!.Value.SetTexture(0, model.UseImage(texture.Bytes));
        if (paint.Original is { } original)
            Copy(original, material, hasUvs);
        return material;
    }

    /// <summary>An unlit material has only a base colour.</summary>
    static void SetFactors(GltfMaterial material, Paint paint)
    {
        Vector3 light = Singles.Vector(paint.Colour.Linear);
        MaterialChannel baseColour = material.FindChannel("BaseColor")!.Value;
        baseColour.Color = new Vector4(light, (float)paint.Opacity);
        material.Alpha = paint.Opacity < 1 ? AlphaMode.BLEND : AlphaMode.OPAQUE;
        if (material.FindChannel("MetallicRoughness") is { } surface)
        {
            surface.SetFactor("MetallicFactor", 0);
            surface.SetFactor("RoughnessFactor", Roughness);
        }
        if (paint.Glows && material.FindChannel("Emissive") is { } glow)
            glow.Color = new Vector4(light, 1);
    }

    void Copy(GltfMaterial from, GltfMaterial to, bool hasUvs)
    {
        to.Alpha = from.Alpha;
        to.AlphaCutoff = from.AlphaCutoff;
        to.DoubleSided = from.DoubleSided;

        // Meshes keep the coordinates of the base colour alone.
        int keptCoordinates = from.FindChannel("BaseColor")?.TextureCoordinate ?? 0;
        foreach (MaterialChannel channel in from.Channels)
        {
            if (to.FindChannel(channel.Key) is not { } copy)
                continue;
            CopyParameters(channel, copy);
            if (hasUvs && channel.TextureCoordinate == keptCoordinates)
                CopyTexture(channel, copy);
        }
    }

    static void CopyParameters(MaterialChannel from, MaterialChannel to)
    {
        // Here even glTF's defaults are copied, since they replace the factors that a plain paint is given.
        bool copiesDefaults = from.Key == "MetallicRoughness";
        foreach (IMaterialParameter parameter in from.Parameters)
        {
            if (copiesDefaults || !parameter.IsDefault)
                to.Parameters.First(own => own.Name == parameter.Name).Value = parameter.Value;
        }
    }

    void CopyTexture(MaterialChannel from, MaterialChannel to)
    {
        if (from.Texture?.PrimaryImage is not { } image)
            return;
        TextureSampler? sampler = from.Texture.Sampler;
        to.SetTexture(
            texCoord: 0,
            model.UseImage(image.Content.Content.ToArray()),
            fallbackImg: null,
            sampler?.WrapS ?? TextureWrapMode.REPEAT,
            sampler?.WrapT ?? TextureWrapMode.REPEAT,
            sampler?.MinFilter ?? TextureMipMapFilter.DEFAULT,
            sampler?.MagFilter ?? TextureInterpolationFilter.DEFAULT
        );
    }
}
