namespace Decorum.Runtime;

/// <summary>
/// Converts between Decorum's axes and Unity's by negating X, as glTFast and UnityGLTF do to the models that they
/// import. Each conversion is its own inverse.
/// </summary>
public static class LeftHanded
{
    // Subtracting from zero, unlike negating, never gives minus zero.

    /// <summary>A position or a direction.</summary>
    public static Vec3 Of(Vec3 point) => point with { X = 0 - point.X };

    /// <summary>A rotation.</summary>
    public static Quat Of(Quat rotation) => rotation with { Y = 0 - rotation.Y, Z = 0 - rotation.Z };
}
