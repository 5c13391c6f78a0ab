namespace Decorum.Runtime;

/// <summary>Writes or reads the rotations of one record, in the manner of <see cref="ContentsCodec"/>.</summary>
internal sealed class RotationCodec(BitStream bits)
{
    /// <summary>The parts of a quaternion are stored in millionths, to which items are rounded.</summary>
    const double StepsPerUnit = 1e6;

    // The sizes of number for which the codes are shortest.
    const int UsualIndexBits = 2;
    const int UsualLesserPartBits = 18;
    const int UsualPartBits = 19;

    /// <summary>Most items are square to a wall, so a room has few rotations, and repeats them.</summary>
    readonly List<Quat> seen = [];

    /// <summary>One that the record has had already, a turn about Y, or all four parts.</summary>
    public Quat Code(Quat given)
    {
        int index = seen.IndexOf(given);
        if (bits.Flag(index >= 0))
            return seen[(int)bits.Unsigned(index, UsualIndexBits)];

        bool isYaw = bits.Flag(ToSteps(given.X) == 0 && ToSteps(given.Z) == 0);
        Quat rotation = isYaw ? CodeYaw(ToSteps(given.Y), ToSteps(given.W)) : CodeAllParts(given);
        seen.Add(rotation);
        return rotation;
    }

    /// <summary>
    /// The squares of Y and W add up to 1, so the lesser of them nearly fixes the greater. That then needs only its
    /// sign and a small correction.
    /// </summary>
    Quat CodeYaw(long y, long w)
    {
        bool yIsLesser = bits.Flag(Math.Abs(y) < Math.Abs(w));
        long lesser = yIsLesser ? y : w;
        long greater = yIsLesser ? w : y;

        int sign = bits.Flag(greater < 0) ? -1 : 1;
        lesser = bits.Signed(lesser, UsualLesserPartBits);
        double expectedSquare = Math.Max(0, StepsPerUnit * StepsPerUnit - (double)lesser * lesser);
        long expected = (long)Math.Floor(Math.Sqrt(expectedSquare) + 0.5);
        long correction = bits.Signed(Math.Abs(greater) - expected, 0);
        greater = sign * (expected + correction);

        return yIsLesser
            ? new Quat(0, lesser / StepsPerUnit, 0, greater / StepsPerUnit)
            : new Quat(0, greater / StepsPerUnit, 0, lesser / StepsPerUnit);
    }

    Quat CodeAllParts(Quat given) => new(CodePart(given.X), CodePart(given.Y), CodePart(given.Z), CodePart(given.W));

    double CodePart(double given) => bits.Signed(ToSteps(given), UsualPartBits) / StepsPerUnit;

    static long ToSteps(double part) => (long)Math.Floor(part * StepsPerUnit + 0.5);
}
