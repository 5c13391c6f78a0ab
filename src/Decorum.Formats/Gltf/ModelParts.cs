using System.Numerics;
using SharpGLTF.Schema2;

namespace Decorum.Formats.Gltf;

/// <summary>Gives the corners of a glTF primitive their places on textures, and their tints.</summary>
internal static class ModelParts
{
    /// <summary>No engine takes more sets of texture coordinates.</summary>
    const int MostUvSets = 8;

    /// <param name="part">The primitive's paint and corners.</param>
    /// <param name="vertices">The primitive that has its vertices.</param>
    /// <param name="vertexOfCorner">The index of each corner among those.</param>
    /// <param name="colour">The base colour of its material.</param>
    public static MeshPart WithPattern(
        MeshPart part,
        MeshPrimitive vertices,
        int[] vertexOfCorner,
        MaterialChannel? colour
    )
    {
        Vec2[][] uvSets = [.. UvSets(vertices, vertexOfCorner)];
        var tints = vertices.GetVertexAccessor("COLOR_0")?.AsColorArray();
        return part with
        {
            UvSets = uvSets,
            Uvs = OnColourTexture(uvSets, colour),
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

    static IEnumerable<Vec2[]> UvSets(MeshPrimitive primitive, int[] vertexOfCorner)
    {
        for (int set = 0; set < MostUvSets; set++)
        {
            if (primitive.GetVertexAccessor(Invariant($"TEXCOORD_{set}")) is not { } uvs)
                yield break;
            yield return PerCorner(vertexOfCorner, uvs.AsVector2Array(), uv => new Vec2(uv.X, uv.Y))!;
        }
    }

    static Vec2[]? OnColourTexture(Vec2[][] uvSets, MaterialChannel? colour)
    {
        TextureTransform? transform = colour?.TextureTransform;
        Vec2[]? uvs = uvSets.ElementAtOrDefault(transform?.TextureCoordinateOverride ?? colour?.TextureCoordinate ?? 0);
        if (uvs is null || transform?.Matrix is not { IsIdentity: false } matrix)
            return uvs;
        return Array.ConvertAll(uvs, uv =>
        {
            Vector2 moved = Vector2.Transform(Singles.Vector(uv), matrix);
            return new Vec2(moved.X, moved.Y);
        });
    }
}
