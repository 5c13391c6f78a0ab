namespace Decorum.Geometry;

/// <summary>Triangles that are listed as three corners each.</summary>
internal static class TriangleList
{
    /// <summary>The normal of the triangle that starts at a corner, twice as long as its area.</summary>
    public static Vec3 Normal(Vec3[] corners, int first) =>
        (corners[first + 1] - corners[first]).Cross(corners[first + 2] - corners[first]);
}
