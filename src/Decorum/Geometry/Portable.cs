namespace Decorum.Geometry;

/// <summary>
/// Maths built from the operations that IEEE 754 fixes exactly. The platform's sine and logarithm differ in the last
/// bit between runtimes, and one bit is enough to change a room.
/// </summary>
internal static class Portable
{
    /// <summary>In radians.</summary>
    public const double Degree = Math.PI / 180;

    const double Ln2 = 0.6931471805599453;

    /// <summary>A file stores a length to a tenth of a millimetre.</summary>
    const double StepsPerMetre = 1e4;

    /// <summary>The bits of a double that lie below its exponent.</summary>
    const int MantissaBits = 52;

    /// <summary>The bits of the double that is nearest to the square root of a half.</summary>
    const long RootHalfBits = 0x3FE6A09E667F3BCD;

    /// <summary>To a tenth of a millimetre, and never minus zero.</summary>
    public static double Round(double metres) => Math.Floor(metres * StepsPerMetre + 0.5) / StepsPerMetre;

    /// <summary>Rounds to the six decimal places that files hold.</summary>
    public static double RoundAsWritten(double value) => Math.Floor(value * 1e6 + 0.5) / 1e6;

    [MethodImpl(AggressiveInlining)]
    public static int Floor(double value) => Whole(Math.Floor(value));

    [MethodImpl(AggressiveInlining)]
    public static int Ceiling(double value) => Whole(Math.Ceiling(value));

    /// <summary>
    /// Cuts the fraction off a number within the range of an int. A cast would spend time on those outside it.
    /// </summary>
#if NET
    public static int Whole(double value) => double.ConvertToIntegerNative<int>(value);
#else
    public static int Whole(double value) => (int)value;
#endif

    /// <summary>Exact at every multiple of 90 degrees.</summary>
    public static double SinDegrees(double degrees)
    {
        // The series are accurate only near zero, so the angle is measured from the nearest quarter turn.
        double quarters = Math.Floor(degrees / 90 + 0.5);
        double rest = (degrees - quarters * 90) * Degree;
        long quarter = (long)quarters & 3;
        double value = (quarter & 1) == 0 ? SinNearZero(rest) : CosNearZero(rest);

        // Subtracting never gives minus zero, as negating would.
        return quarter < 2 ? value : 0 - value;
    }

    /// <summary>The angle from the x axis to a point, in radians from -π to π.</summary>
    public static double Atan2(double y, double x)
    {
        double absX = Math.Abs(x);
        double absY = Math.Abs(y);
        if (absX + absY == 0)
            return 0;

        // The point is mirrored into the first eighth of the circle, and its angle is mirrored back.
        double angle = AtanUpToOne(Math.Min(absX, absY) / Math.Max(absX, absY));
        if (absY > absX)
            angle = Math.PI / 2 - angle;
        if (x < 0)
            angle = Math.PI - angle;
        return y < 0 ? -angle : angle;
    }

    /// <summary>The natural logarithm of a positive number.</summary>
    public static double Log(double value)
    {
        // The value is split into a power of two and a mantissa from √½ to √2, where the series is quick.
        long bits = BitConverter.DoubleToInt64Bits(value);
        int exponent = (int)((bits - RootHalfBits) >> MantissaBits);
        double mantissa = BitConverter.Int64BitsToDouble(bits - ((long)exponent << MantissaBits));

        // The mantissa's logarithm is 2(s + s³/3 + s⁵/5 + ...).
        double s = (mantissa - 1) / (mantissa + 1);
        double square = s * s;
        double sum = 1.0 / 13;
        sum = 1.0 / 11 + square * sum;
        sum = 1.0 / 9 + square * sum;
        sum = 1.0 / 7 + square * sum;
        sum = 1.0 / 5 + square * sum;
        sum = 1.0 / 3 + square * sum;
        sum = 1 + square * sum;
        return exponent * Ln2 + 2 * s * sum;
    }

    /// <summary>x - x³/3! + x⁵/5! - ..., summed from its smallest term.</summary>
    [MethodImpl(AggressiveInlining)]
    static double SinNearZero(double x)
    {
        double square = x * x;
        double sum = 1.0 / 6227020800;
        sum = -1.0 / 39916800 + square * sum;
        sum = 1.0 / 362880 + square * sum;
        sum = -1.0 / 5040 + square * sum;
        sum = 1.0 / 120 + square * sum;
        sum = -1.0 / 6 + square * sum;
        return x * (1 + square * sum);
    }

    /// <summary>1 - x²/2! + x⁴/4! - ..., summed from its smallest term.</summary>
    [MethodImpl(AggressiveInlining)]
    static double CosNearZero(double x)
    {
        double square = x * x;
        double sum = -1.0 / 87178291200;
        sum = 1.0 / 479001600 + square * sum;
        sum = -1.0 / 3628800 + square * sum;
        sum = 1.0 / 40320 + square * sum;
        sum = -1.0 / 720 + square * sum;
        sum = 1.0 / 24 + square * sum;
        sum = -1.0 / 2 + square * sum;
        return 1 + square * sum;
    }

    /// <summary>t - t³/3 + t⁵/5 - ..., for a tangent from 0 to 1.</summary>
    [MethodImpl(AggressiveInlining)]
    static double AtanUpToOne(double t)
    {
        // Halving the angle twice brings the series to full precision in nine terms, the last of which is t¹⁷/17.
        t /= 1 + Math.Sqrt(1 + t * t);
        t /= 1 + Math.Sqrt(1 + t * t);
        double sum = 0;
        for (int power = 17; power > 0; power -= 2)
            sum = 1.0 / power - t * t * sum;
        return 4 * t * sum;
    }
}
