namespace Decorum.Kits;

/// <summary>A level rectangle or ellipse on a prop, in the prop's frame.</summary>
/// <param name="Centre">Its middle, at the height on which things rest.</param>
/// <param name="Size">Its width and depth.</param>
/// <param name="Headroom">The clear height above it; infinity where nothing of the prop is overhead.</param>
/// <param name="Round">It is the ellipse inside that rectangle.</param>
public sealed record Surface(Vec3 Centre, Vec2 Size, double Headroom = double.PositiveInfinity, bool Round = false)
{
    /// <summary>Nothing of the prop is overhead.</summary>
    internal bool IsOpen => double.IsPositiveInfinity(Headroom);

    internal double Area => Size.X * Size.Z * (Round ? Math.PI / 4 : 1);

    /// <summary>Whether a point is on it, with its edges moved out by some slack.</summary>
    [MethodImpl(AggressiveInlining)]
    internal bool Holds(Vec2 point, double slack)
    {
        // Each is 0 at the middle and 1 at the edge.
        double x = Math.Abs(point.X - Centre.X) / (Size.X / 2 + slack);
        double z = Math.Abs(point.Z - Centre.Z) / (Size.Z / 2 + slack);
        return Round ? x * x + z * z <= 1 : x <= 1 && z <= 1;
    }
}
