using System.Numerics;

namespace Decorum.Formats.Gltf;

/// <summary>A part's triangles as three indices each, and the attributes of its vertices, with each one once.</summary>
internal sealed record WeldedPart(
    uint[] Indices,
    Vector3[] Positions,
    Vector3[] Normals,
    Vector2[][] UvSets,
    Vector3[]? Tints
);
