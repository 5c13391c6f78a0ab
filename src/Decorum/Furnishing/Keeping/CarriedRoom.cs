namespace Decorum.Furnishing;

/// <summary>
/// Tells a room that was moved a little from one that was reshaped. A wall is set back only where it has a neighbour,
/// so a room that joins or leaves one does not keep its very outline.
/// </summary>
internal static class CarriedRoom
{
    /// <summary>The metres by which setting its walls back may change a room's width or depth.</summary>
    const double MostSetBack = 0.25;

    /// <summary>A side that is within this many metres of where it was has stayed.</summary>
    const double Tolerance = 0.003;

    /// <summary>Whether it has nearly its old size, and two opposite sides have gone the same way.</summary>
    public static bool Is(Room was, Room now)
    {
        var (oldMin, oldMax) = Rings.Extent(was.Outline);
        var (min, max) = Rings.Extent(now.Outline);
        Vec2 near = min - oldMin;
        Vec2 far = max - oldMax;
        bool keepsSize = Math.Abs(far.X - near.X) < MostSetBack && Math.Abs(far.Z - near.Z) < MostSetBack;
        return keepsSize && (GoTogether(near.X, far.X) || GoTogether(near.Z, far.Z));
    }

    static bool GoTogether(double one, double other) =>
        Math.Min(one, other) > Tolerance || Math.Max(one, other) < -Tolerance;
}
