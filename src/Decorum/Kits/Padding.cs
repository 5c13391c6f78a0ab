namespace Decorum.Kits;

/// <summary>
/// Metres to keep free on each side of a prop. Left and right are those of someone looking at its front.
/// </summary>
public readonly record struct Padding(double Front, double Back, double Left, double Right)
{
    internal bool IsNone => Front + Back + Left + Right <= 0;

    internal Padding Times(double share) => new(Front * share, Back * share, Left * share, Right * share);

    /// <summary>The padded footprint of a prop of some size, in its own frame and between two heights.</summary>
    internal Bounds Around(Vec3 size, double low, double high)
    {
        var min = new Vec3(-size.X / 2 - Left, low, -size.Z / 2 - Back);
        var max = new Vec3(size.X / 2 + Right, high, size.Z / 2 + Front);
        return new Bounds(min, max);
    }
}
