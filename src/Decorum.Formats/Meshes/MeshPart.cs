namespace Decorum.Formats.Meshes;

/// <summary>Triangles of one paint, as three corners each, wound anticlockwise when seen from outside.</summary>
internal sealed record MeshPart(Paint Paint, Vec3[] Corners)
{
    /// <summary>For each corner. Without them, faces are flat.</summary>
    public Vec3[]? Normals { get; init; }

    /// <summary>For each corner, its place on the texture.</summary>
    public Vec2[]? Uvs { get; init; }

    /// <summary>For each corner, a colour that multiplies the paint, in linear light.</summary>
    public Vec3[]? Tints { get; init; }

    /// <summary>The normal of the triangle that starts at a corner, twice as long as its area.</summary>
    public Vec3 Face(int first) => TriangleList.Normal(Corners, first);
}
