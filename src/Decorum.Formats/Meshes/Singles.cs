using System.Numerics;

namespace Decorum.Formats.Meshes;

/// <summary>Single precision, which files of meshes and the renderer use.</summary>
internal static class Singles
{
    public static Vector3 Vector(Vec3 v) => new((float)v.X, (float)v.Y, (float)v.Z);

    public static Vector2 Vector(Vec2 v) => new((float)v.X, (float)v.Z);
}
