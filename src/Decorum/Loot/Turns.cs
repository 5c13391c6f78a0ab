using NetTopologySuite.Algorithm;

namespace Decorum.Loot;

/// <summary>Says which way three points turn, however nearly they are in line.</summary>
internal static class Turns
{
    /// <summary>Rounding moves a cross product by less than this share of its two terms.</summary>
    const double RelativeError = 1e-15;

    /// <summary>The sign of the turn from a through b to c: 1 to the left, -1 to the right, and 0 for none.</summary>
    public static int Side(Vec2 a, Vec2 b, Vec2 c)
    {
        double left = (b.X - a.X) * (c.Z - a.Z);
        double right = (b.Z - a.Z) * (c.X - a.X);
        double error = RelativeError * (Math.Abs(left) + Math.Abs(right));
        if (left - right > error)
            return 1;
        if (right - left > error)
            return -1;
        if (b == c || error == 0)
            return 0;

        // Doubles cannot be sure, so it is worked out in twice their precision.
        return CGAlgorithmsDD.OrientationIndex(a.X, a.Z, b.X, b.Z, c.X, c.Z);
    }
}
