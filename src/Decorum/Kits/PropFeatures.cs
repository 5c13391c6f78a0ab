namespace Decorum.Kits;

/// <summary>A level rectangle or ellipse on a prop, in the prop's frame.</summary>
/// <param name="Centre">Its middle, at the height on which things rest.</param>
/// <param name="Size">Its width and depth.</param>
/// <param name="Headroom">The clear height above it; infinity where nothing of the prop is overhead.</param>
/// <param name="Round">It is the ellipse inside that rectangle.</param>
public sealed record Surface(Vec3 Centre, Vec2 Size, double Headroom = double.PositiveInfinity, bool Round = false)
{
    internal bool IsOpen => double.IsPositiveInfinity(Headroom);

    internal double Area => Size.X * Size.Z * (Round ? Math.PI / 4 : 1);

    [MethodImpl(AggressiveInlining)]
    internal bool Holds(Vec2 point, double slack)
    {
        double x = Math.Abs(point.X - Centre.X) / (Size.X / 2 + slack),
            z = Math.Abs(point.Z - Centre.Z) / (Size.Z / 2 + slack);
        return Round ? x * x + z * z <= 1 : x <= 1 && z <= 1;
    }
}

/// <summary>A named point at which an item may be put, on a prop or in a room.</summary>
/// <param name="Name">Need not be unique.</param>
/// <param name="At">In the prop's frame, or on the plan with Y above the room's floor.</param>
/// <param name="Facing">Where the item's front points, in degrees about Y: 0 is +Z and 90 is +X.</param>
public sealed record Anchor(string Name, Vec3 At, double Facing = 0);

/// <summary>A line in a prop's frame, anywhere on which a character may stand to use it. Equal ends make a point.</summary>
public readonly record struct UseSpot(Vec2 From, Vec2 To);

/// <summary>Metres to keep free on each side of a prop. Left and right are those of someone looking at its front.</summary>
public readonly record struct Padding(double Front, double Back, double Left, double Right)
{
    internal bool IsNone => Front + Back + Left + Right <= 0;

    internal Padding Times(double share) => new(Front * share, Back * share, Left * share, Right * share);

    internal Bounds Around(Vec3 size, double low, double high) =>
        new(new(-size.X / 2 - Left, low, -size.Z / 2 - Back), new(size.X / 2 + Right, high, size.Z / 2 + Front));
}
