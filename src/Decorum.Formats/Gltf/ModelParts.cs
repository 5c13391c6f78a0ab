using System.Numerics;
using SharpGLTF.Schema2;
using GltfMaterial = SharpGLTF.Schema2.Material;
using GltfNode = SharpGLTF.Schema2.Node;
using Texture = Decorum.Formats.Meshes.Texture;

namespace Decorum.Formats.Gltf;

/// <summary>Turns a parsed glTF model into triangles, with every node's transform applied.</summary>
internal static class ModelParts
{
    /// <summary>A part for each primitive that has triangles.</summary>
    public static IEnumerable<MeshPart> Of(ModelRoot model)
    {
        var paintsByMaterial = new Dictionary<int, Paint>();
        foreach (GltfNode node in ShownNodes(model).Where(node => node.Mesh is not null))
        {
            foreach (MeshPrimitive primitive in node.Mesh.Primitives)
            {
                if (primitive.GetVertexAccessor("POSITION") is null)
                    continue;
                MeshPart part = ToPart(primitive, node.WorldMatrix, SharedPaint(primitive.Material, paintsByMaterial));
                if (part.Corners.Length > 0)
                    yield return part;
            }
        }
    }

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

    /// <summary>Those of the default scene, or else of the first, or with no scene all of them.</summary>
    static IEnumerable<GltfNode> ShownNodes(ModelRoot model)
    {
        var scene = model.DefaultScene ?? model.LogicalScenes.ElementAtOrDefault(0);
        return scene is null ? model.LogicalNodes : GltfNode.Flatten(scene);
    }

    static MeshPart ToPart(MeshPrimitive primitive, Matrix4x4 world, Paint paint)
    {
        int[] vertexOfCorner = TriangleVertices(primitive, isMirrored: world.GetDeterminant() < 0);
        // Under an uneven scale, normals stay square to their faces only by the inverse transpose.
        Matrix4x4 forNormals = Matrix4x4.Invert(world, out Matrix4x4 inverse) ? Matrix4x4.Transpose(inverse) : world;

        var positions = primitive.GetVertexAccessor("POSITION").AsVector3Array();
        var normals = primitive.GetVertexAccessor("NORMAL")?.AsVector3Array();
        var part = new MeshPart(paint, PerCorner(vertexOfCorner, positions, point => Transform(point, w: 1, world))!)
        {
            Normals = PerCorner(vertexOfCorner, normals, normal => Transform(normal, w: 0, forNormals).Unit),
        };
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

    static TOut[]? PerCorner<TIn, TOut>(int[] vertexOfCorner, IReadOnlyList<TIn>? perVertex, Func<TIn, TOut> convert)
    {
        if (perVertex is null)
            return null;
        // Many primitives may share one long list of vertices, and each use a few.
        if (perVertex.Count > vertexOfCorner.Length)
            return Array.ConvertAll(vertexOfCorner, vertex => convert(perVertex[vertex]));
        TOut[] converted = [.. perVertex.Select(convert)];
        return Array.ConvertAll(vertexOfCorner, vertex => converted[vertex]);
    }

    /// <summary>Three for each triangle. A mirror turns triangles inside out, so they are wound back.</summary>
    static int[] TriangleVertices(MeshPrimitive primitive, bool isMirrored)
    {
        var vertices = new List<int>();
        foreach (var (a, b, c) in primitive.GetTriangleIndices())
        {
            vertices.Add(a);
            vertices.Add(isMirrored ? c : b);
            vertices.Add(isMirrored ? b : c);
        }
        return [.. vertices];
    }

    /// <summary>
    /// In doubles and in a fixed order, so that measurements are the same on every processor. W is 1 for a point and 0
    /// for a direction.
    /// </summary>
    static Vec3 Transform(Vector3 v, double w, in Matrix4x4 m) =>
        new(
            (double)v.X * m.M11 + (double)v.Y * m.M21 + (double)v.Z * m.M31 + w * m.M41,
            (double)v.X * m.M12 + (double)v.Y * m.M22 + (double)v.Z * m.M32 + w * m.M42,
            (double)v.X * m.M13 + (double)v.Y * m.M23 + (double)v.Z * m.M33 + w * m.M43
        );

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
