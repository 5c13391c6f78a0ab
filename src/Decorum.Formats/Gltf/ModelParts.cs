using System.Numerics;
using SharpGLTF.Schema2;
using GltfMaterial = SharpGLTF.Schema2.Material;
using Texture = Decorum.Formats.Meshes.Texture;

namespace Decorum.Formats.Gltf;

/// <summary>Gives the triangles of a glTF file their paints.</summary>
internal static class ModelParts
{
    /// <summary>A primitive with its paint and no normals, whose corners are worked out already.</summary>
    /// <param name="primitive">The primitive.</param>
    /// <param name="corners">Three for each triangle.</param>
    /// <param name="vertexOfCorner">The index of each among the primitive's vertices.</param>
    /// <param name="paintsByMaterial">The paints that have been made so far.</param>
    public static MeshPart Painted(
        MeshPrimitive primitive,
        Vec3[] corners,
        int[] vertexOfCorner,
        Dictionary<int, Paint> paintsByMaterial
    )
    {
        var part = new MeshPart(SharedPaint(primitive.Material, paintsByMaterial), corners);
        return WithPattern(part, primitive, vertexOfCorner);
    }

    /// <summary>A part with the places of its corners on its texture, and their tints.</summary>
    static MeshPart WithPattern(MeshPart part, MeshPrimitive primitive, int[] vertexOfCorner)
    {
        MaterialChannel? colour = ColourChannel(primitive.Material);
        Matrix3x2 uvTransform = colour?.TextureTransform?.Matrix ?? Matrix3x2.Identity;
        var uvs = primitive
            .GetVertexAccessor(Invariant($"TEXCOORD_{colour?.TextureCoordinate ?? 0}"))
            ?.AsVector2Array();
        var tints = primitive.GetVertexAccessor("COLOR_0")?.AsColorArray();
        return part with
        {
            Uvs = PerCorner(vertexOfCorner, uvs, uv => Transform(uv, uvTransform)),
            Tints = PerCorner(vertexOfCorner, tints, tint => new Vec3(tint.X, tint.Y, tint.Z)),
        };
    }

    public static TOut[]? PerCorner<TIn, TOut>(
        int[] vertexOfCorner,
        IReadOnlyList<TIn>? perVertex,
        Func<TIn, TOut> convert
    )
    {
        if (perVertex is null)
            return null;
        // Many primitives may share one long list of vertices, and each use a few.
        if (perVertex.Count > vertexOfCorner.Length)
            return Array.ConvertAll(vertexOfCorner, vertex => convert(perVertex[vertex]));
        TOut[] converted = [.. perVertex.Select(convert)];
        return Array.ConvertAll(vertexOfCorner, vertex => converted[vertex]);
    }

    static Vec2 Transform(Vector2 uv, Matrix3x2 transform)
    {
        Vector2 moved = Vector2.Transform(uv, transform);
        return new Vec2(moved.X, moved.Y);
    }

    /// <summary>The older specular-glossiness materials call it "Diffuse".</summary>
    static MaterialChannel? ColourChannel(GltfMaterial? material) =>
        material?.FindChannel("BaseColor") ?? material?.FindChannel("Diffuse");

    static Paint SharedPaint(GltfMaterial? material, Dictionary<int, Paint> paintsByMaterial)
    {
        const int NoMaterial = -1;
        int index = material?.LogicalIndex ?? NoMaterial;
        if (!paintsByMaterial.TryGetValue(index, out Paint? paint))
        {
            paint = ToPaint(material);
            paintsByMaterial[index] = paint;
        }
        return paint;
    }

    static Paint ToPaint(GltfMaterial? material)
    {
        MaterialChannel? channel = ColourChannel(material);
        Vector4 colour = channel?.Color ?? Vector4.One;
        Image? image = channel?.Texture?.PrimaryImage;
        return new Paint(material?.Name ?? "material", Rgb.FromLinear(new Vec3(colour.X, colour.Y, colour.Z)))
        {
            Texture = image is null ? null : Texture.Shared(image.Content.Content.Span),
            Opacity = material?.Alpha == AlphaMode.BLEND ? colour.W : 1,
            Original = material,
        };
    }
}
