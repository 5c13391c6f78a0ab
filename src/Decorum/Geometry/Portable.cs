namespace Decorum.Geometry;

/// <summary>
/// Maths built from the operations that IEEE 754 fixes exactly. The platform's sine and logarithm differ in the last bit
/// between runtimes, and one bit is enough to change a room.
/// </summary>
internal static class Portable
{
    public const double Degree = Math.PI / 180;
    const double Ln2 = 0.6931471805599453;

    /// <summary>To a tenth of a millimetre, and never minus zero.</summary>
    public static double Round(double metres) => Math.Floor(metres * 1e4 + 0.5) / 1e4;

    [MethodImpl(AggressiveInlining)]
    public static int Floor(double value) => Whole(Math.Floor(value));

    [MethodImpl(AggressiveInlining)]
    public static int Ceiling(double value) => Whole(Math.Ceiling(value));

    /// <summary>Cuts the fraction off a number within the range of an int. A cast would spend time on those outside it.</summary>
#if NET
    public static int Whole(double value) => double.ConvertToIntegerNative<int>(value);
#else
    public static int Whole(double value) => (int)value;
#endif

    /// <summary>Exact at every multiple of 90 degrees.</summary>
    public static double SinDegrees(double degrees)
    {
        double quarters = Math.Floor(degrees / 90 + 0.5);
        double x = (degrees - quarters * 90) * Degree,
            xx = x * x;
        long quarter = (long)quarters & 3;
        double value =
            (quarter & 1) == 0
                ? x
                    * (
                        1
                        + xx
                            * (
                                -1.0 / 6
                                + xx
                                    * (
                                        1.0 / 120
                                        + xx
                                            * (
                                                -1.0 / 5040
                                                + xx * (1.0 / 362880 + xx * (-1.0 / 39916800 + xx * (1.0 / 6227020800)))
                                            )
                                    )
                            )
                    )
                : 1
                    + xx
                        * (
                            -0.5
                            + xx
                                * (
                                    1.0 / 24
                                    + xx
                                        * (
                                            -1.0 / 720
                                            + xx
                                                * (
                                                    1.0 / 40320
                                                    + xx
                                                        * (
                                                            -1.0 / 3628800
                                                            + xx * (1.0 / 479001600 - xx * (1.0 / 87178291200))
                                                        )
                                                )
                                        )
                                )
                        );
        return quarter < 2 ? value : 0 - value;
    }

    public static double Atan2(double y, double x)
    {
        double ax = Math.Abs(x),
            ay = Math.Abs(y);
        if (ax + ay == 0)
            return 0;
        double t = Math.Min(ax, ay) / Math.Max(ax, ay);
        // Halving the angle twice brings the series to full precision in nine terms.
        t /= 1 + Math.Sqrt(1 + t * t);
        t /= 1 + Math.Sqrt(1 + t * t);
        double sum = 0;
        for (int k = 17; k > 0; k -= 2)
            sum = 1.0 / k - t * t * sum;
        double angle = 4 * t * sum;
        angle = ay > ax ? Math.PI / 2 - angle : angle;
        angle = x < 0 ? Math.PI - angle : angle;
        return y < 0 ? -angle : angle;
    }

    /// <summary>The natural logarithm of a positive number.</summary>
    public static double Log(double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(value);
        int exponent = (int)((bits - 0x3FE6A09E667F3BCD) >> 52);
        double mantissa = BitConverter.Int64BitsToDouble(bits - ((long)exponent << 52));
        double s = (mantissa - 1) / (mantissa + 1),
            ss = s * s;
        return exponent * Ln2
            + 2
                * s
                * (
                    1
                    + ss
                        * (
                            1.0 / 3
                            + ss * (1.0 / 5 + ss * (1.0 / 7 + ss * (1.0 / 9 + ss * (1.0 / 11 + ss * (1.0 / 13)))))
                        )
                );
    }
}
