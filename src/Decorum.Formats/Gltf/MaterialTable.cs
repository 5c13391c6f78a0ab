using System.Numerics;
using SharpGLTF.Schema2;
using Written = SharpGLTF.Schema2.Material;

namespace Decorum.Formats.Gltf;

/// <summary>The materials of a glTF file that is being written. An imported model's keep their factors and textures.</summary>
internal sealed class MaterialTable(ModelRoot model)
{
    readonly Dictionary<(Paint, bool), Written> made = [];

    /// <param name="paint">What it looks like.</param>
    /// <param name="mapped">The mesh has texture coordinates.</param>
    public Written Of(Paint paint, bool mapped) =>
        made.TryGetValue((paint, mapped), out Written? known) ? known : made[(paint, mapped)] = Make(paint, mapped);

    Written Make(Paint paint, bool mapped)
    {
        Written material = model.CreateMaterial(JsonText.Printable(paint.Name));
        if (paint.Original?.Unlit == true)
            material.InitializeUnlit();
        else
            material.InitializePBRMetallicRoughness();
        Vec3 light = paint.Colour.Linear;
        MaterialChannel colour = material.FindChannel("BaseColor")!.Value;
        colour.Color = new Vector4((float)light.X, (float)light.Y, (float)light.Z, (float)paint.Opacity);
        material.Alpha = paint.Opacity < 1 ? AlphaMode.BLEND : AlphaMode.OPAQUE;
        if (material.FindChannel("MetallicRoughness") is { } surface)
        {
            surface.SetFactor("MetallicFactor", 0);
            surface.SetFactor("RoughnessFactor", 0.85f);
        }
        if (paint.Glows && material.FindChannel("Emissive") is { } glow)
            glow.Color = new Vector4((float)light.X, (float)light.Y, (float)light.Z, 1);
        if (mapped && paint.Texture is { } texture && paint.Original?.FindChannel("BaseColor") is null)
            colour.SetTexture(0, model.UseImage(texture.Bytes));
        if (paint.Original is { } original)
            Copy(original, material, mapped);
        return material;
    }

    void Copy(Written from, Written to, bool mapped)
    {
        (to.Alpha, to.AlphaCutoff, to.DoubleSided) = (from.Alpha, from.AlphaCutoff, from.DoubleSided);
        int set = from.FindChannel("BaseColor")?.TextureCoordinate ?? 0;
        foreach (MaterialChannel channel in from.Channels)
        {
            if (to.FindChannel(channel.Key) is not { } copy)
                continue;
            foreach (
                IMaterialParameter parameter in channel.Parameters.Where(parameter =>
                    !parameter.IsDefault || channel.Key == "MetallicRoughness"
                )
            )
                copy.Parameters.First(mine => mine.Name == parameter.Name).Value = parameter.Value;
            // Meshes keep the coordinates of the base colour alone.
            if (
                mapped
                && channel.TextureCoordinate == set
                && channel.Texture is { PrimaryImage: { } image, Sampler: var sampler }
            )
            {
                copy.SetTexture(
                    0,
                    model.UseImage(image.Content.Content.ToArray()),
                    null,
                    sampler?.WrapS ?? TextureWrapMode.REPEAT,
                    sampler?.WrapT ?? TextureWrapMode.REPEAT,
                    sampler?.MinFilter ?? TextureMipMapFilter.DEFAULT,
                    sampler?.MagFilter ?? TextureInterpolationFilter.DEFAULT
                );
            }
        }
    }
}
