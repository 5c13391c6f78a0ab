namespace Decorum.Formats.Pictures;

/// <summary>A part of a mesh that has been given to a <see cref="Renderer"/>.</summary>
/// <param name="Part">Its triangles.</param>
/// <param name="Paint">What they look like.</param>
/// <param name="Place">Takes one of its corners into the world.</param>
/// <param name="FirstCorner">Where its corners start among the renderer's.</param>
/// <param name="CastsShadow">Whether it stops the sun.</param>
internal sealed record DrawnPart(MeshPart Part, Paint Paint, Func<Vec3, Vec3> Place, int FirstCorner, bool CastsShadow)
{
    /// <summary>Whether its colour changes across a triangle, by tints or by a texture.</summary>
    public bool IsPatterned => Part.Tints is not null || (Paint.Texture is not null && Part.Uvs is not null);
}
